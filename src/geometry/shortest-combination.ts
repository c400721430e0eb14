/**
 * Minimise ½|P Σzₖ·vectorₖ|² + price·Σzₖ·errorₖ over z ≥ 0, where the convex terms' weights sum to 1 and
 * Σzₖ·errorₖ ≤ budget. This is (3.3), the proximal subproblem, and the projection onto a cone or a region.
 *
 * A primal active-set method on the weights. The support stays independent,
 * so it has at most n + 2 terms, and a singular Hessian does no harm.
 */

import { LinearSpan } from "./span.ts";
import { type Setting, SupportSolver, type SupportTerm } from "./support-minimum.ts";
import { copy, dot, mapped, norm, subtract, type Vector, zeros } from "./vector.ts";

export interface Combination {
  /** The positions of the terms that have weight, and those weights. */
  support: readonly number[];
  weights: Vector;
  /** P Σzₖ·vectorₖ; exactly 0 if only rounding error is left. */
  sum: Vector;
  /** The multiplier of the budget. */
  s: number;
  /** The objective falls for ever as the weights of `support` grow. That needs negative errors. */
  endless: boolean;
}

/** In place of a term's position: the unspent budget, which enters and leaves like a weight. */
const SPARE = -1;
const NONE = -2;

export const convexTerm = (vector: Vector, error = 0): SupportTerm => ({
  vector,
  size: norm(vector),
  error,
  convex: true,
});

/** Weights that meet the constraints, on terms that are independent. The answer for fewer terms will do. */
export type Start = Pick<Combination, "support" | "weights" | "s">;

/** All the weight on one term, which must be convex and within the budget. */
export const startAt = (position: number): Start => ({ support: [position], weights: [1], s: 0 });

export function shortestCombination(
  terms: readonly SupportTerm[],
  { span = new LinearSpan(), price = 0, budget = Infinity }: Partial<Setting> = {},
  start: Start = startAt(0),
): Combination {
  const support = start.support.slice();
  const solver = new SupportSolver(terms[support[0]], { span, price, budget });
  const weights = copy(start.weights);
  let tight = start.s > 0;
  let entering = NONE;
  // Terms that looked promising only through rounding error.
  let refused: number[] = [];
  let best: Combination = {
    support: start.support,
    weights: weights.slice(),
    sum: solver.anchor.vector,
    s: 0,
    endless: false,
  };

  for (let pivots = 100 + 40 * best.sum.length; pivots > 0; pivots--) {
    const chosen = mapped(support, (k) => terms[k]);
    const minimum = solver.minimum(chosen, weights, tight);
    const drifts = "drift" in minimum;
    const move = drifts ? minimum.drift : subtract(minimum.weights, weights);
    const { length, blocker } = ratioTest(chosen, weights, move, tight ? Infinity : budget, drifts);

    if (blocker !== NONE) {
      const leaving = blocker === SPARE ? SPARE : support[blocker];
      if (leaving === entering) refused.push(entering);
      for (let k = 0; k < weights.length; k++) weights[k] = Math.max(0, weights[k] + length * move[k]);
      if (blocker === SPARE) tight = true;
      else {
        support.splice(blocker, 1);
        weights.splice(blocker, 1);
      }
      entering = NONE;
      continue;
    }
    if (drifts) {
      const growing = significant(chosen, move);
      const fall = growing.reduce((sum, k) => sum - move[k] * chosen[k].error, 0);
      if (price * fall > 0) return { ...best, support: growing.map((k) => support[k]), endless: true };
      refused.push(support[support.length - 1]);
      support.pop();
      weights.pop();
      continue;
    }

    if (entering !== NONE) refused = [];
    entering = NONE;
    let size = 0;
    for (let k = 0; k < weights.length; k++) {
      weights[k] = Math.max(0, minimum.weights[k]);
      size += weights[k] * chosen[k].size;
    }
    // The anchor's weight is found by subtraction, so a light one is imprecise.
    if (weights[chosen.indexOf(solver.anchor)] < 1e-3) continue;
    const vanished = price === 0 && norm(minimum.sum) <= 2e-15 * size;
    best = {
      support: support.slice(),
      weights: weights.slice(),
      sum: vanished ? zeros(minimum.sum.length) : minimum.sum,
      s: vanished ? 0 : Math.max(0, minimum.s),
      endless: false,
    };
    if (vanished) break;

    if (minimum.s < 0 && !refused.includes(SPARE)) {
      entering = SPARE;
      tight = false;
      continue;
    }
    entering = mostPromising(terms, solver.anchor, best.sum, price + best.s, support.concat(refused));
    if (entering === NONE) break;
    support.push(entering);
    weights.push(0);
  }
  return best.weights.includes(0) ? withoutZeros(best) : best;
}

const withoutZeros = (combination: Combination): Combination => ({
  ...combination,
  support: combination.support.filter((_, k) => combination.weights[k] > 0),
  weights: combination.weights.filter((weight) => weight > 0),
});

/** The positions at which a drift is more than rounding error. */
function significant(terms: readonly SupportTerm[], drift: Vector): number[] {
  const sizes = terms.map((term, k) => Math.abs(drift[k]) * term.size);
  const floor = 1e-14 * Math.max(...sizes);
  return sizes.flatMap((size, k) => (size > floor || (terms[k].convex && drift[k] !== 0) ? [k] : []));
}

/** How far the weights can go along `move`, and what stops them first. A move that is no drift ends at 1. */
function ratioTest(
  terms: readonly SupportTerm[],
  weights: Vector,
  move: Vector,
  budget: number,
  drifts: boolean,
) {
  const counted = drifts ? significant(terms, move) : null;
  let length = drifts ? Infinity : 1;
  let blocker = NONE;
  let spare = budget;
  let spending = 0;
  for (let k = 0; k < terms.length; k++) {
    spare -= weights[k] * terms[k].error;
    spending += move[k] * terms[k].error;
    if (move[k] < 0 && weights[k] < -move[k] * length && (!counted || counted.includes(k))) {
      length = weights[k] / -move[k];
      blocker = k;
    }
  }
  const overspends = spending > 0 && spare < spending * length;
  return overspends ? { length: Math.max(0, spare) / spending, blocker: SPARE } : { length, blocker };
}

/** The term whose weight would lower the objective fastest for its size. */
function mostPromising(
  terms: readonly SupportTerm[],
  anchor: SupportTerm,
  sum: Vector,
  price: number,
  excluded: readonly number[],
): number {
  const length = norm(sum);
  const level = dot(anchor.vector, sum) + price * anchor.error;
  const levelSize = anchor.size * length + price * Math.abs(anchor.error);
  let best = NONE;
  let steepest = 0;
  for (let k = 0; k < terms.length; k++) {
    const { vector, size, error, convex } = terms[k];
    const slope = dot(vector, sum) + price * error - (convex ? level : 0);
    const rounding = 1e-14 * (size * length + price * Math.abs(error) + (convex ? levelSize : 0));
    if (slope >= -rounding) continue;
    const steepness = -slope / (convex ? size + anchor.size : size);
    if (steepness > steepest && !excluded.includes(k)) {
      best = k;
      steepest = steepness;
    }
  }
  return best;
}
