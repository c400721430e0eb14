import { addScaled, copy, dot, type Vector } from "./vector.ts";

/** ⟨normal, x⟩ ≤ offset, or = offset for an equality. The normal has unit length and points out of the region. */
export interface Wall {
  normal: Vector;
  offset: number;
  equality: boolean;
}

/** The distance from x to the wall: positive inside, negative outside. */
export const slack = (wall: Wall, x: Vector): number => wall.offset - dot(wall.normal, x);

/** The point of the wall that is nearest to x. */
export const footOn = (wall: Wall, x: Vector): Vector => addScaled(x, slack(wall, x), wall.normal);

/** The size of the terms that make up a slack. */
export function slackSize({ normal, offset }: Wall, x: Vector): number {
  let size = Math.abs(offset);
  for (let i = 0; i < x.length; i++) size += Math.abs(normal[i] * x[i]);
  return size;
}

/** How much of a slack may be rounding error. It is no wider than that, or it would act as an ε band. */
export const slackRounding = (wall: Wall, x: Vector): number => 4 * Number.EPSILON * slackSize(wall, x);

/** By more than rounding error. */
export function violates(wall: Wall, x: Vector): boolean {
  const gap = slack(wall, x);
  return (wall.equality ? Math.abs(gap) : -gap) > slackRounding(wall, x);
}

/** The walls that x lies on: those `known` to be active, and any that it touches. */
export function activeWalls(walls: readonly Wall[], x: Vector, known: readonly number[] = []): number[] {
  const active: number[] = [];
  walls.forEach((wall, j) => {
    if (wall.equality || known.includes(j) || slack(wall, x) <= slackRounding(wall, x)) active.push(j);
  });
  return active;
}

const alongAxis = (wall: Wall): boolean => wall.normal.some((value) => Math.abs(value) === 1);

/**
 * Mends rounding error: puts x back on the walls `on`, and back inside the others. One wall at a time, since
 * solving for a corner would magnify the error. Bounds go last, so that they hold exactly.
 */
export function settle(walls: readonly Wall[], x: Vector, on: readonly number[]): Vector {
  const point = copy(x);
  for (const bounds of [false, true]) {
    walls.forEach((wall, j) => {
      const gap = slack(wall, point);
      if (gap === 0 || (gap > 0 && !on.includes(j)) || alongAxis(wall) !== bounds) return;
      for (let i = 0; i < point.length; i++) point[i] += gap * wall.normal[i];
    });
  }
  return point;
}

/**
 * The solver's multiplier belongs to the unit normal. This is the Lagrange multiplier of the constraint as it was
 * typed, whose row has the given `length`.
 */
export const typedMultiplier = ({ length }: { length: number }, scaled: number): number => scaled / length;
