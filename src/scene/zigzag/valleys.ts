/** Objectives that make the eager rule bounce: a valley with steep sides, aimed into a corner or along a strip. */

import { perpendicular, turn } from "../../geometry/polygon.ts";
import {
  add,
  addScaled,
  between,
  distance,
  dot,
  largestEntry,
  norm,
  normalised,
  scale,
  subtract,
  type Vector,
} from "../../geometry/vector.ts";
import { footOn, type Wall } from "../../geometry/wall.ts";
import { DEFAULT_PARAMETERS } from "../../solver/problem.ts";
import { printSum } from "../editing/print-sum.ts";
import { snapTo } from "../editing/rounding.ts";
import { type Corner, type Edge, regionShapeOf } from "../editing/shape.ts";
import { snapStart } from "../editing/start.ts";

export interface Valley {
  objective: string;
  starts: Vector[];
}

const MOST_CORNERS = 6;
/** The cosine between the normals of two sides that make a channel. */
const FACING = -0.85;
/** Of the steepest side that (3.4) accepts. The steepest bounces most, but a small drag would undo it. */
const STEEPNESSES = [0.85, 0.65, 0.45];
/** How far the valley may miss the bisector, as a share of the angle. A rough aim has rounder coefficients; a true one bounces longer. */
const AIMS = [0.1, 0.02];
const LARGEST_COEFFICIENT = 200;

/** The smallest whole numbers that point within an angle of a direction. */
function wholeDirection(way: Vector, angle: number): Vector {
  const longest = largestEntry(way);
  for (let size = 1; size <= LARGEST_COEFFICIENT; size++) {
    const whole = way.map((value) => Math.round((size * value) / longest) + 0);
    if (Math.abs(turn(normalised(whole), way)) <= angle) return whole;
  }
  return way.map((value) => Number((value / longest).toPrecision(6)));
}

/** With as few digits as keep it within `slack` of its value. */
const roughly = (value: number, slack: number): number =>
  snapTo([value], 10 ** Math.floor(Math.log10(2 * slack)))[0];

/** k·|a·x − c|, where a is `across` and the kink passes within `slack` of a point. */
function ridge(k: number, across: Vector, through: Vector, slack: number): [number, string] {
  const a = scale(across, Math.sign(across[0] || across[1]));
  return [k, `|${printSum([a[0], "x"], [a[1], "y"], [-roughly(dot(a, through), slack * norm(a)), ""])}|`];
}

/**
 * Crossing between walls that close in at a slope T, f = k|n·x| − u·x falls by 1 + kT for each unit along u, and
 * (3.4) asks for m₁(1 + k²). These are round values of k below the largest that passes.
 */
function steepnesses(slope: number): number[] {
  const { m1 } = DEFAULT_PARAMETERS;
  const most = (slope + Math.sqrt(slope ** 2 + 4 * m1 * (1 - m1))) / (2 * m1);
  return [
    ...new Set(
      STEEPNESSES.map((share) => share * most).map((k) => (k < 4 ? Math.round(2 * k) / 2 : Math.round(k))),
    ),
  ];
}

function cornerValleys({ at, before, after }: Corner, walls: readonly Wall[], size: number): Valley[] {
  const [first, second] = [before, after].map(({ wall }) => walls[wall].normal);
  const sides = [
    { way: scale(perpendicular(first), -1), length: before.from ? distance(before.from, at) : size },
    { way: perpendicular(second), length: after.to ? distance(after.to, at) : size },
  ];
  const inwards = normalised(add(first, second));
  const halfAngle = Math.atan2(Math.abs(turn(inwards, sides[0].way)), -dot(inwards, sides[0].way));
  const reach = Math.min(...sides.map(({ length }) => length));
  const aims = AIMS.map((share) =>
    wholeDirection(inwards, share * Math.min(halfAngle, Math.PI / 2 - halfAngle)),
  );
  const step = 10 ** Math.floor(Math.log10(reach / 20));
  const starts = sides.flatMap(({ way, length }) =>
    [0.85 * Math.min(length, 1.2 * reach), 0.6 * reach].map((far) =>
      snapStart(walls, addScaled(at, far, way), step, 1e-6 * reach),
    ),
  );
  const distinct = aims.filter((along, i) => i === 0 || distance(along, aims[i - 1]) > 0);
  return distinct.flatMap((along) =>
    steepnesses(Math.tan(halfAngle)).map((k) => ({
      objective: printSum(
        ridge(k, perpendicular(along), at, 0.01 * reach * Math.sin(halfAngle)),
        [-along[0], "x"],
        [-along[1], "y"],
      ),
      starts,
    })),
  );
}

/** Two long sides that face each other, as the funnel's do, have room for larger bounces than any corner has. */
function channelValleys(edges: readonly Edge[], walls: readonly Wall[]): Valley[] {
  const sides = edges
    .flatMap(({ wall, from, to }) =>
      from && to ? [{ from, to, normal: walls[wall].normal, length: distance(from, to) }] : [],
    )
    .sort((a, b) => b.length - a.length);
  const [first] = sides;
  const second = first && sides.find(({ normal }) => dot(normal, first.normal) < FACING);
  if (!second) return [];
  // Sides run anticlockwise, so these two run opposite ways.
  const [narrow, wide] = [
    [first.to, second.from],
    [first.from, second.to],
  ].sort((a, b) => distance(a[0], a[1]) - distance(b[0], b[1]));
  const width = distance(wide[0], wide[1]);
  const ways = [0, 1].map((side) => normalised(subtract(narrow[side], wide[side])));
  const way = normalised(add(ways[0], ways[1]));
  const slope = Math.abs(turn(way, ways[0]) / dot(way, ways[0]));
  const along = wholeDirection(way, (0.03 * width) / first.length);
  const across = normalised(perpendicular(way));
  // The line midway between the two, found across from the end of the shorter.
  const opposite = addScaled(
    narrow[1],
    dot(first.normal, subtract(first.from, narrow[1])) / dot(first.normal, across),
    across,
  );
  const step = 10 ** Math.floor(Math.log10(width / 20));
  const starts = [0, 1].map((side) =>
    snapStart(walls, between(wide[side], narrow[side], 0.08), step, 1e-6 * width),
  );
  return steepnesses(slope).map((k) => ({
    objective: printSum(
      ridge(k, perpendicular(along), between(narrow[1], opposite, 0.5), 0.01 * width),
      [-along[0], "x"],
      [-along[1], "y"],
    ),
    starts,
  }));
}

/** Between parallel walls there is no corner to aim at, so the valley has a lowest point of its own, some way along. */
function stripValleys(walls: readonly Wall[], start: Vector): Valley[] {
  const sides = regionShapeOf(walls).edges.map(({ wall }) => walls[wall]);
  if (sides.length !== 2) return [];
  const [near, far] = sides.map((wall) => footOn(wall, start));
  const width = distance(near, far);
  const along = wholeDirection(perpendicular(sides[0].normal), 0.01);
  const end = addScaled(between(near, far, 0.5), 5 * width, normalised(along));
  const step = 10 ** Math.floor(Math.log10(width / 20));
  return steepnesses(0).map((k) => ({
    objective: printSum(ridge(k, perpendicular(along), end, 0.01 * width), ridge(1, along, end, 0.1 * width)),
    starts: [near, far].map((point) => snapStart(walls, point, step, 1e-6 * width)),
  }));
}

/** `size` stands for the length of a side that has no end. */
export function valleysFor(walls: readonly Wall[], start: Vector, size: number): Valley[] {
  const { corners, edges } = regionShapeOf(walls);
  if (corners.length === 0) return stripValleys(walls, start);
  const bluntness = ({ before, after }: Corner): number =>
    dot(walls[before.wall].normal, walls[after.wall].normal);
  const inCorners = corners
    .toSorted((a, b) => bluntness(a) - bluntness(b))
    .slice(0, MOST_CORNERS)
    .flatMap((corner) => cornerValleys(corner, walls, size));
  return [...channelValleys(edges, walls), ...inCorners];
}
