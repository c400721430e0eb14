import { minimiseLinear } from "../geometry/linear-program.ts";
import { scale, zeros } from "../geometry/vector.ts";
import type { TypedWall } from "./constraint.ts";
import { type AffineRange, shapeOf } from "./convexity/proof.ts";
import { findWitness, type SearchArea, type Witness } from "./convexity/witness.ts";
import { type Expression, number, power, product, sum } from "./expression.ts";
import { numberOf } from "./fractions.ts";
import { constantOf, variablesOfMonomial } from "./polynomial.ts";

export type Convexity =
  /** With `onRegion`, the proof holds for the feasible region alone. */
  | { verdict: "proved"; onRegion?: true }
  | { verdict: "unknown" }
  /** With `outside`, the chord leaves the feasible region, on which f may yet be convex. */
  | { verdict: "refuted"; witness: Witness; outside?: true };

/** Whether f is convex on its whole domain. Samples can refute that, but only the composition rules prove it. */
export function checkConvexity(expression: Expression, dimension: number, sample: SearchArea): Convexity {
  if (shapeOf(expression).convex) return { verdict: "proved" };
  const witness = findWitness(expression, dimension, sample);
  return witness ? { verdict: "refuted", witness } : { verdict: "unknown" };
}

/** Each range costs two linear programmes. Any more count as unbounded. */
const MOST_RANGES = 120;
const PENALTY = number(2 ** 40);

function rangesOn(walls: readonly TypedWall[], dimension: number): AffineRange {
  const known = new Map<string, readonly [number, number]>();
  const most = Math.min(MOST_RANGES, 20_000 / walls.length);
  return (affine) => {
    const cost = zeros(dimension);
    for (const [monomial, value] of affine)
      for (const i of variablesOfMonomial(monomial)) cost[i] = numberOf(value);
    const constant = numberOf(constantOf(affine));
    const extreme = (sign: number): number => {
      const result = minimiseLinear(scale(cost, sign), walls);
      if (result.status !== "optimal") return -sign * Infinity;
      const value = sign * result.value + constant;
      const size = cost.reduce((total, entry, i) => total + Math.abs(entry * result.x[i]), 0);
      return Math.abs(value) <= 1e-14 * size ? 0 : value;
    };
    const key = [...cost, constant].join();
    if (!known.has(key) && known.size < most) known.set(key, [extreme(1), extreme(-1)]);
    return known.get(key) ?? [-Infinity, Infinity];
  };
}

/** Whether the composition rules prove f convex on the region, once they know the sign of each affine part there. */
export function isConvexOn(expression: Expression, dimension: number, walls: readonly TypedWall[]): boolean {
  if (walls.length === 0) return false;
  // The square of an equality is 0 on the region, and a large multiple of it outweighs any concavity across it.
  const penalties = walls
    .filter(({ equality }) => equality)
    .map(({ excess }) => product([PENALTY, power(excess, number(2))]));
  return shapeOf(sum([expression, ...penalties]), rangesOn(walls, dimension)).convex;
}
