/** What can be said of a quadratic f in closed form. */
import type { Ray } from "../../geometry/ray.ts";
import { dot, norm, normalised, type Vector, vectorOf } from "../../geometry/vector.ts";
import type { Outcome, StepEvent } from "../events.ts";
import { isUsable, type SolverState, type Step } from "../run.ts";
import { TIE } from "./working-set.ts";

export type Hessian = readonly Vector[];

/** |H|·|vector|, entry by entry: the size of the terms that make up the product, and so of its rounding error. */
export const termSizes = (hessian: Hessian, vector: Vector): number[] =>
  vectorOf(hessian.length, (i) => hessian[i].reduce((sum, value, j) => sum + Math.abs(value * vector[j]), 0));

/** The size of the terms that make up the gradient. x carries the rounding error of the step that led to it. */
export function gradientSize(
  { centre }: SolverState,
  hessian: Hessian | null,
  last: StepEvent | null,
): number {
  const reach = vectorOf(centre.y.length, (i) => Math.abs(centre.y[i]) + Math.abs(last?.from[i] ?? 0));
  return norm(centre.g) + (hessian ? norm(termSizes(hessian, reach)) : 0);
}

/** Steps to `least`, the t at which f is least along the ray, or to the constraint that comes first. */
export function stepToLeast(run: SolverState, ray: Ray, least: number): Step | Outcome {
  const blocked = least >= ray.limit * (1 - TIE);
  const t = blocked ? ray.limit : least;
  if (t === Infinity) return { status: "unbounded", ray: normalised(ray.d) };
  const sample = run.evaluate.at(ray.at(t));
  if (!isUsable(sample)) return { status: "stalled", cause: "domain" };
  const slope = dot(sample.g, ray.d);
  const p = Math.abs(run.centre.f - sample.f + t * slope);
  const trials = [{ t, f: sample.f, slope, p, decreases: true, flattens: !blocked, near: false }];
  return {
    type: blocked ? "maximal" : "serious",
    t,
    sample,
    active: ray.activeAt(t, sample.y),
    search: { wallLimit: ray.limit, multiplierLimit: Infinity, trials, accepted: 0, exact: true, least },
  };
}
