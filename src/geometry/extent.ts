/** How large a region is, in any dimension. */
import { minimiseLinear } from "./linear-program.ts";
import { boundingBox } from "./polygon.ts";
import { nearestFeasible } from "./projection.ts";
import { addScaled, distance, dot, norm, scale, type Vector, vectorOf, zeros } from "./vector.ts";
import type { Wall } from "./wall.ts";

export interface Extent {
  /** Points of the region that lie far apart. */
  extremes: Vector[];
  /** The diagonal of their box. */
  size: number;
  open: boolean;
  /** The sine of the smallest angle between two walls that are not parallel. */
  sharpness: number;
}

/** Each direction costs two linear programmes, and each pair of walls an angle. */
const MOST_DIRECTIONS = 5;
const MOST_WALLS_PAIRED = 200;

/** The axes or, if they are many, a few fixed mixtures of them. */
export const probingDirections = (dimension: number): Vector[] =>
  Array.from({ length: Math.min(dimension, MOST_DIRECTIONS) }, (_, k) =>
    vectorOf(dimension, (i) =>
      dimension > MOST_DIRECTIONS ? Math.cos(k * (i + 1) ** 2) / Math.sqrt(dimension) : Number(i === k),
    ),
  ).flatMap((way) => [way, scale(way, -1)]);

/** The feasible points nearest to those that lie `reach` from a centre in each of these directions. */
export const feasibleAround = (walls: readonly Wall[], centre: Vector, reach: number): Vector[] =>
  probingDirections(centre.length)
    .map((way) => nearestFeasible(walls, addScaled(centre, reach, way)))
    .filter((point) => point !== null);

function sharpnessOf(walls: readonly Wall[]): number {
  let least = 1;
  for (const [i, { normal }] of walls.slice(0, MOST_WALLS_PAIRED).entries()) {
    for (const other of walls.slice(0, i)) {
      const sine = norm(addScaled(normal, -dot(normal, other.normal), other.normal));
      if (sine > 1e-13) least = Math.min(least, sine);
    }
  }
  return least;
}

const known = new WeakMap<readonly Wall[], Extent>();

export function extentOf(walls: readonly Wall[], dimension: number): Extent {
  const kept = walls.length > 0 && known.get(walls);
  if (kept) return kept;
  const inside = nearestFeasible(walls, zeros(dimension));
  const ends = inside ? probingDirections(dimension).map((way) => minimiseLinear(way, walls, inside)) : [];
  const extremes = ends.flatMap((end) => (end.status === "optimal" ? [end.x] : []));
  const box = extremes.length > 0 ? boundingBox(extremes) : null;
  const extent = {
    extremes,
    size: box ? distance(box.min, box.max) : 0,
    open: extremes.length < ends.length,
    sharpness: sharpnessOf(walls),
  };
  known.set(walls, extent);
  return extent;
}
