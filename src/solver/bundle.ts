import { type Combination, convexTerm } from "../geometry/shortest-combination.ts";
import type { SupportTerm } from "../geometry/support-minimum.ts";
import { addScaled, distance, dot, mapped, norm, subtract, type Vector, zeros } from "../geometry/vector.ts";
import type { Cut, Weight } from "./events.ts";

/** What the oracle said at y. */
export type OracleAnswer = Omit<Cut, "id">;

/** The paper keeps every cut. Past this many, half of them give way to an aggregate. */
export const BUNDLE_CAPACITY = 200;

/**
 * p = f(x) − f(y) − ⟨g, x − y⟩. Its size is taken, since a nonconvex f can make it negative. A cut from very far
 * away also pays for its rounding error, or it could pass for one made at x. The result is at least
 * `distrust` times the squared distance.
 */
export function linearisationError(
  { y, f, g }: OracleAnswer,
  x: Vector,
  value: number,
  distrust = 0,
): number {
  let rise = 0;
  let size = 0;
  for (let i = 0; i < x.length; i++) {
    const part = g[i] * (x[i] - y[i]);
    rise += part;
    size += Math.abs(part);
  }
  const rounding = 2 * Number.EPSILON * size;
  const error = Math.abs(value - f - rise) + (rounding > 1e-12 ? rounding : 0);
  return distrust > 0 ? Math.max(error, distrust * distance(x, y) ** 2) : error;
}

/** How sharply f must bend downwards for the sample to lie beneath one of the cuts. It is 0 for convex f. */
export function concavityShown(cuts: readonly OracleAnswer[], sample: OracleAnswer): number {
  let concavity = 0;
  for (const { y, f, g } of cuts) {
    const rise = dot(g, subtract(sample.y, y));
    const excess = f + rise - sample.f;
    const rounding = 1e-9 * (Math.abs(f) + Math.abs(rise) + norm(g) * norm(y));
    if (excess > rounding) concavity = Math.max(concavity, excess / distance(sample.y, y) ** 2);
  }
  return concavity;
}

export const cutTerms = (
  cuts: readonly OracleAnswer[],
  x: Vector,
  value: number,
  distrust = 0,
): SupportTerm[] => mapped(cuts, (cut) => convexTerm(cut.g, linearisationError(cut, x, value, distrust)));

/** A convex combination of cuts, seen from one point. */
export interface Blend {
  weights: readonly Weight[];
  /** Σλᵢgᵢ */
  aggregate: Vector;
  /** Σλᵢpᵢ */
  error: number;
}

/** The cuts that have weight in a blend. */
export const cutsIn = (cuts: readonly Cut[], { weights }: Pick<Blend, "weights">): Cut[] =>
  cuts.filter(({ id }) => weights.some(({ cut }) => cut === id));

/** The cuts' share of a combination whose first terms stand for `cuts`. */
export function blendOf(
  cuts: readonly Cut[],
  terms: readonly SupportTerm[],
  { support, weights }: Pick<Combination, "support" | "weights">,
): Blend {
  const blend = { weights: [] as Weight[], aggregate: zeros(cuts[0].g.length), error: 0 };
  support.forEach((position, k) => {
    if (position >= cuts.length) return;
    const { vector, error } = terms[position];
    blend.weights.push({ cut: cuts[position].id, lambda: weights[k], p: error });
    blend.aggregate = addScaled(blend.aggregate, weights[k], vector);
    blend.error += weights[k] * error;
  });
  blend.weights.sort((a, b) => a.cut - b.cut);
  return blend;
}

/** The cuts that a method remembers. Both lists are replaced, never changed, so events can share them. */
export class Bundle {
  cuts: readonly Cut[] = [];
  ids: readonly number[] = [];
  private made = 0;

  add({ y, f, g }: OracleAnswer): Cut {
    const cut = { id: this.made++, y, f, g };
    this.cuts = [...this.cuts, cut];
    this.ids = [...this.ids, cut.id];
    return cut;
  }

  /** Keeps `count` cuts, the `wanted` ones and then the newest, and returns the ids of the rest. */
  keep(count: number, wanted: readonly number[]): number[] {
    const kept = new Set([...new Set([...wanted, ...this.ids.toReversed()])].slice(0, count));
    const dropped = this.ids.filter((id) => !kept.has(id));
    this.cuts = this.cuts.filter((cut) => kept.has(cut.id));
    this.ids = this.cuts.map((cut) => cut.id);
    return dropped;
  }
}
