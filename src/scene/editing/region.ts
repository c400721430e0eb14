/** Edits of a 2-D region. Each rewrites only the constraints that it must. One that cannot be done throws the reason. */

import { centroid, hullOf, perpendicular, turn } from "../../geometry/polygon.ts";
import {
  addScaled,
  between,
  distance,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
} from "../../geometry/vector.ts";
import { slack } from "../../geometry/wall.ts";
import { type CompiledScene, wallsIn } from "../compile.ts";
import { spelt } from "../names.ts";
import type { Scene } from "../schema.ts";
import { snapTo } from "./rounding.ts";
import { type Corner, type Edge, liesOn, regionShapeOf } from "./shape.ts";
import { carryStart } from "./start.ts";
import { printWall, smallNormal } from "./wall-text.ts";

/** The outward normal of a side that runs anticlockwise from one point to another. */
const outward = (from: Vector, to: Vector): Vector => perpendicular(subtract(from, to));

interface Line {
  text: string;
  /** The wall that it is written for. */
  replaces?: number;
}

/** Replaces each changed wall by some constraints. Extra lines go last, so that the others keep their numbers. */
function rewrite({ scene, walls }: CompiledScene, changes: Map<number, string[]>, step: number): Scene {
  const extra: Line[] = [];
  const touched = new Set([...changes.keys()].map((wall) => walls[wall].constraint));
  const kept = scene.constraints.flatMap((text, constraint): Line[] => {
    if (!touched.has(constraint)) return [{ text }];
    const lines = walls.flatMap(({ normal, offset, equality, constraint: own }, i) =>
      own !== constraint
        ? []
        : (changes.get(i) ?? [printWall(normal, scale(normal, offset), equality)]).map((line) => ({
            text: spelt(scene, line),
            replaces: i,
          })),
    );
    extra.push(...lines.slice(1));
    return lines.slice(0, 1);
  });
  const lines = [...kept, ...extra];
  const edited = { ...scene, constraints: lines.map(({ text }) => text) };
  const newWalls = wallsIn(edited);
  const moves = walls.flatMap((before, i) => {
    if (!changes.has(i)) return [{ before, after: before }];
    const nearestFirst = newWalls
      .filter(({ constraint }) => lines[constraint].replaces === i)
      .sort((a, b) => slack(a, scene.start) - slack(b, scene.start));
    return nearestFirst.slice(0, 1).map((after) => ({ before, after }));
  });
  return { ...edited, start: [...carryStart(scene.start, moves, newWalls, step)] };
}

/** The normals of two sides once they meet at a point, or null if the region would not be convex. */
function normalsVia(
  { walls }: CompiledScene,
  before: Edge,
  after: Edge,
  point: Vector,
  isSmall: boolean,
): [Vector, Vector] | null {
  const side = (from: Vector, to: Vector) => (isSmall ? smallNormal(outward(from, to)) : outward(from, to));
  const first = before.from ? side(before.from, point) : walls[before.wall].normal;
  const second = after.to ? side(point, after.to) : walls[after.wall].normal;
  const { corners } = regionShapeOf(walls);
  const previous = corners.find((corner) => corner.after.wall === before.wall)?.before;
  const next = corners.find((corner) => corner.before.wall === after.wall)?.after;
  const chain = [
    ...(previous ? [walls[previous.wall].normal] : []),
    first,
    second,
    ...(next ? [walls[next.wall].normal] : []),
  ];
  const convex = chain
    .slice(1)
    .every((normal, i) => turn(chain[i], normal) > 1e-9 * norm(chain[i]) * norm(normal));
  return convex ? [first, second] : null;
}

/**
 * The corner goes towards a point for as long as the region stays convex; `at` says how far that was. On a `grid`, its
 * sides get small coefficients, even if that shifts a neighbouring corner which is off the grid.
 */
export function moveCorner(
  compiled: CompiledScene,
  corner: Corner,
  wanted: Vector,
  step: number,
  grid?: number,
): { scene: Scene; at: Vector; stopped: boolean } {
  const { before, after } = corner;
  const pointAt = (share: number): Vector => snapTo(between(corner.at, wanted, share), grid ?? step);
  const normalsAt = (point: Vector) => normalsVia(compiled, before, after, point, grid !== undefined);
  const allowed = (share: number): boolean => normalsAt(pointAt(share)) !== null;
  const stopped = !allowed(1);
  let share = stopped ? 0 : 1;
  for (let stride = 0.5; stopped && stride > 1e-3; stride /= 2) if (allowed(share + stride)) share += stride;
  const at = pointAt(share);
  const normals = normalsAt(at);
  if (!normals) return { scene: compiled.scene, at: corner.at, stopped };
  const changes = new Map<number, string[]>();
  [before, after].forEach(({ wall }, i) => {
    if (!liesOn(compiled.walls[wall], at)) changes.set(wall, [printWall(normals[i], at)]);
  });
  return { scene: rewrite(compiled, changes, step), at, stopped };
}

/** Bends a side outwards at the middle of a stretch of it: at a point of the `grid`, if one there will do. */
export function addCorner(
  compiled: CompiledScene,
  edge: Edge,
  [from, to]: readonly Vector[],
  step: number,
  grid?: number,
): Scene {
  const { normal, equality } = compiled.walls[edge.wall];
  const pinned = { ...edge, from: edge.from ?? from, to: edge.to ?? to };
  const beyond = (bulge: number): Vector => addScaled(between(from, to, 0.5), bulge, normal);
  const places = grid ? [snapTo(beyond(0.75 * grid), grid)] : [];
  for (let bulge = 0.04 * distance(from, to); bulge > 1e-4 * distance(from, to); bulge /= 2)
    places.push(snapTo(beyond(bulge), Math.min(step, 10 ** Math.floor(Math.log10(bulge / 2)))));
  for (const [i, at] of equality ? [] : places.entries()) {
    const normals = normalsVia(compiled, pinned, pinned, at, grid !== undefined && i === 0);
    if (normals)
      return rewrite(compiled, new Map([[edge.wall, normals.map((side) => printWall(side, at))]]), step);
  }
  throw new Error("A corner here would not leave the region convex.");
}

/** Joins the corner's neighbours. Beside an open side, that side goes. */
export function deleteCorner(compiled: CompiledScene, { before, after }: Corner, step: number): Scene {
  if (!before.from || !after.to) return deleteWall(compiled, (before.from ? after : before).wall);
  const { corners, edges } = regionShapeOf(compiled.walls);
  if (corners.length === 3 && edges.length === 3)
    throw new Error("A closed region needs three corners. Delete a constraint to open it.");
  const [kept, dropped] = [before.wall, after.wall].sort((a, b) => a - b);
  return rewrite(
    compiled,
    new Map([
      [kept, [printWall(outward(before.from, after.to), before.from)]],
      [dropped, []],
    ]),
    step,
  );
}

export const deleteWall = (compiled: CompiledScene, wall: number): Scene =>
  rewrite(compiled, new Map([[wall, []]]), 1);

/** Puts a wall through a point, with a new outward normal if one is given. */
export function placeWall(
  compiled: CompiledScene,
  wall: number,
  through: Vector,
  step: number,
  normal = compiled.walls[wall].normal,
): Scene {
  if (norm(normal) === 0) return compiled.scene;
  return rewrite(
    compiled,
    new Map([[wall, [printWall(normal, through, compiled.walls[wall].equality)]]]),
    step,
  );
}

/** A wall through two points. It keeps the side on which most of the region lies. */
export function addHalfPlane({ scene, walls }: CompiledScene, a: Vector, b: Vector): Scene {
  if (distance(a, b) === 0) throw new Error("A constraint needs two different points.");
  const inside = centroid([scene.start, ...regionShapeOf(walls).corners.map((corner) => corner.at)]);
  const normal = dot(outward(a, b), subtract(inside, a)) > 0 ? outward(b, a) : outward(a, b);
  return { ...scene, constraints: [...scene.constraints, spelt(scene, printWall(normal, a))] };
}

/** Replaces the region by the convex hull of some points. */
export function drawRegion(scene: Scene, points: readonly Vector[]): Scene {
  const hull = hullOf(points);
  if (hull.length < 3) throw new Error("A region needs three corners that are not in line.");
  const constraints = hull.map((corner, i) =>
    spelt(scene, printWall(outward(corner, hull[(i + 1) % hull.length]), corner)),
  );
  return { ...scene, constraints };
}
