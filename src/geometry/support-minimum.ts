/** The inner step of `shortestCombination`: the same problem on a few terms, with the signs of their weights set free. */
import type { LinearSpan } from "./span.ts";
import { dot, scale, type Vector, vectorOf, zeros } from "./vector.ts";

export interface SupportTerm {
  vector: Vector;
  /** |vector| */
  size: number;
  error: number;
  /** The weights of the convex terms sum to 1. The others span a cone. */
  convex: boolean;
}

export interface Setting {
  /** Only the part of the sum at right angles to this span counts. */
  span: LinearSpan;
  price: number;
  budget: number;
}

export type SupportMinimum =
  | { weights: number[]; sum: Vector; s: number }
  /** The terms are dependent: the weights can move along `drift` without changing the sum. */
  | { drift: number[] };

/** What a unit of a term's weight adds to the error, once the anchor has given way to it. */
const rise = (term: SupportTerm, anchor: SupportTerm): number =>
  term.convex ? term.error - anchor.error : term.error;
function edge(term: SupportTerm, anchor: SupportTerm): number[] {
  const vector = term.vector.slice();
  if (term.convex) for (let i = 0; i < vector.length; i++) vector[i] -= anchor.vector[i];
  return vector;
}
const edgeSize = (term: SupportTerm, anchor: SupportTerm): number =>
  term.convex ? term.size + anchor.size : term.size;

/** How much a term changes the error for its size; 0 if only by rounding. */
function leverage(term: SupportTerm, anchor: SupportTerm): number {
  const change = Math.abs(rise(term, anchor));
  return change > 1e-14 * term.error ? change / edgeSize(term, anchor) : 0;
}

/** The term with the best score. The `current` one stays if it is nearly as good, which saves a factorisation. */
function bestTerm(
  terms: readonly SupportTerm[],
  current: SupportTerm | null,
  scoreOf: (k: number) => number,
): SupportTerm | null {
  let best: SupportTerm | null = null;
  let highest = 0;
  for (let k = 0; k < terms.length; k++) {
    const score = scoreOf(k) * (terms[k] === current ? 4 : 1);
    if (score > highest) {
      best = terms[k];
      highest = score;
    }
  }
  return best;
}

/**
 * The anchor's weight makes the convex weights sum to 1. If the budget is tight, a pivot's weight spends it
 * exactly. What is left is least squares in the other terms, whose factorisation is kept from call to call.
 */
export class SupportSolver {
  private pivot: SupportTerm | null = null;
  private factored: SupportTerm[] = [];
  private span: LinearSpan;

  constructor(
    public anchor: SupportTerm,
    private readonly setting: Setting,
  ) {
    this.span = setting.span.extension();
  }

  minimum(terms: readonly SupportTerm[], weights: Vector, tight: boolean): SupportMinimum {
    this.chooseRoles(terms, weights, tight);
    const dependent = this.factor(terms);
    if (dependent) return { drift: dependent };
    const { anchor, pivot, setting } = this;
    const costs = vectorOf(this.factored.length, (k) => setting.price * rise(this.factored[k], anchor));
    const base = pivot
      ? this.plusPivot(anchor.vector.slice(), pivot, setting.budget - anchor.error)
      : anchor.vector;
    const { coefficients, sum } = this.span.minimise(base, costs);
    return {
      weights: this.allWeights(terms, this.factored, coefficients, 1),
      sum,
      s: pivot ? -dot(edge(pivot, anchor), sum) / rise(pivot, anchor) : 0,
    };
  }

  /** Adds to the vector, in place, as much of the pivot's edge as changes the error by `error`. */
  private plusPivot(vector: number[], pivot: SupportTerm, error: number): number[] {
    const weight = error / rise(pivot, this.anchor);
    const along = edge(pivot, this.anchor);
    for (let i = 0; i < vector.length; i++) vector[i] += weight * along[i];
    return vector;
  }

  /** The anchor is a heavy term, and the pivot one that changes the error much for its size. */
  private chooseRoles(terms: readonly SupportTerm[], weights: Vector, tight: boolean): void {
    const anchor = bestTerm(terms, this.anchor, (k) => (terms[k].convex ? weights[k] : 0)) ?? this.anchor;
    const pivot = tight ? bestTerm(terms, this.pivot, (k) => leverage(terms[k], anchor)) : null;
    if (anchor === this.anchor && pivot === this.pivot) return;
    this.anchor = anchor;
    this.pivot = pivot;
    this.factored = [];
    this.span = this.setting.span.extension();
  }

  /** Brings the factorisation up to date. Returns a drift if a term depends on those before it. */
  private factor(terms: readonly SupportTerm[]): number[] | null {
    const { anchor, pivot, factored, span } = this;
    for (let k = factored.length - 1; k >= 0; k--) {
      if (terms.includes(factored[k])) continue;
      span.remove(this.setting.span.rank + k);
      factored.splice(k, 1);
    }
    for (const term of terms) {
      if (term === anchor || term === pivot || factored.includes(term)) continue;
      const vector = edge(term, anchor);
      let size = edgeSize(term, anchor);
      if (pivot) {
        this.plusPivot(vector, pivot, -rise(term, anchor));
        size += Math.abs(rise(term, anchor) / rise(pivot, anchor)) * edgeSize(pivot, anchor);
      }
      const dependence = span.add(vector, size);
      if (dependence) return this.allWeights(terms, [...factored, term], [...scale(dependence, -1), 1], 0);
      factored.push(term);
    }
    return null;
  }

  /** The weights of all the terms, from those of the `free` ones. `total` is 1 for a point and 0 for a drift. */
  private allWeights(
    terms: readonly SupportTerm[],
    free: readonly SupportTerm[],
    coefficients: Vector,
    total: 0 | 1,
  ): number[] {
    const { anchor, pivot, setting } = this;
    const weights = zeros(terms.length);
    let left: number = total;
    let spent = 0;
    for (let k = 0; k < free.length; k++) {
      const weight = coefficients[setting.span.rank + k];
      weights[terms.indexOf(free[k])] = weight;
      spent += weight * rise(free[k], anchor);
      if (free[k].convex) left -= weight;
    }
    if (pivot) {
      const weight = (total * (setting.budget - anchor.error) - spent) / rise(pivot, anchor);
      weights[terms.indexOf(pivot)] = weight;
      if (pivot.convex) left -= weight;
    }
    weights[terms.indexOf(anchor)] = left;
    return weights;
  }
}
