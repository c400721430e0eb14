import { add, addScaled, dot, norm, scale, type Vector } from "../../../src/geometry/vector.ts";
import type { Wall } from "../../../src/geometry/wall.ts";
import { type Random, times } from "./random.ts";

export const WALL_KINDS = ["general", "degenerate", "equalities", "near-parallel"] as const;
export type WallKind = (typeof WALL_KINDS)[number];

/** The wall with this normal that passes `gap` beyond a point. */
export function wallThrough(point: Vector, direction: Vector, gap = 0, equality = false): Wall {
  const length = norm(direction);
  return { normal: scale(direction, 1 / length), offset: dot(direction, point) / length + gap, equality };
}

export function randomNormal(random: Random, dimension: number, whole: boolean): Vector {
  const normal = random.vector(dimension, 2, whole);
  return norm(normal) > 0 ? normal : randomNormal(random, dimension, whole);
}

/** Walls that all admit `corner`. Those of the awkward kinds pass through it. */
export function randomWalls(random: Random, kind: WallKind, corner: Vector): Wall[] {
  const n = corner.length;
  const normal = () => randomNormal(random, n, kind === "degenerate" || kind === "equalities");
  const walls = times(random.integer(0, 2 * n + 2), () =>
    wallThrough(corner, normal(), random.chance(0.25) ? 0 : random.real(0, 3)),
  );
  const [a, b] = [normal(), normal()];
  if (kind === "degenerate") {
    const inwards = normal();
    const fan = times(n + random.integer(1, 3), normal).map((c) => scale(c, dot(c, inwards) > 0 ? -1 : 1));
    walls.push(...[...fan, scale(fan[0], 3)].map((c) => wallThrough(corner, c)));
  } else if (kind === "equalities") {
    const repeated = [a, scale(a, -7), ...(n > 2 ? [b, add(a, b)] : [])].filter((c) => norm(c) > 0);
    const asPair = random.chance(0.4);
    walls.push(...repeated.map((c) => wallThrough(corner, c, 0, !asPair)));
  } else if (kind === "near-parallel") {
    for (const side of [1, random.pick([1, -1]), random.pick([1, -1])]) {
      const angle = 10 ** random.real(-10, -3);
      walls.push(wallThrough(corner, addScaled(scale(a, side), angle, normal()), random.pick([0, angle])));
    }
  }
  return walls;
}
