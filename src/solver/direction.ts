import { shortestCombination, startAt } from "../geometry/shortest-combination.ts";
import { addScaled, dot, norm, subtract, type Vector, zeros } from "../geometry/vector.ts";
import { wallTerms } from "../geometry/wall-terms.ts";
import { blendOf, cutTerms } from "./bundle.ts";
import type { DirectionEvent } from "./events.ts";
import { type Face, heldMultipliers } from "./multipliers.ts";
import type { SolverState } from "./run.ts";

/** Steps 2 and 3: d from (3.3), then M from (3.8), and v. */
export function findDirection(
  run: SolverState,
  face: Face,
  relaxed: readonly number[],
  ell: number,
): DirectionEvent {
  const { walls, centre } = run;
  const { cuts, ids } = run.bundle;
  const terms = [...cutTerms(cuts, centre.y, centre.f, run.distrust), ...wallTerms(walls, relaxed)];
  const solution = shortestCombination(
    terms,
    { span: face.span, budget: ell },
    startAt(cuts.indexOf(centre)),
  );
  const { weights, aggregate, error } = blendOf(cuts, terms, solution);

  const nu = zeros(relaxed.length);
  let w = aggregate;
  let size = 0;
  solution.support.forEach((position, k) => {
    size += solution.weights[k] * terms[position].size;
    if (position < cuts.length) return;
    nu[position - cuts.length] = solution.weights[k];
    w = addScaled(w, solution.weights[k], terms[position].vector);
  });

  // 0 − value, so that no −0 is shown.
  const d = subtract(zeros(w.length), solution.sum);
  const direction: DirectionEvent = run.report({
    kind: "direction",
    ell,
    held: face.held,
    relaxed,
    bundle: ids,
    weights,
    nu,
    aggregate,
    error: Math.min(error, ell),
    w,
    d,
    vanished: norm(d) <= run.parameters.tolerance,
    s: solution.s,
    v: 0 - dot(d, d) - solution.s * ell,
    multipliers: heldMultipliers(walls, face, w, size),
  });
  if (run.distrust > 0) direction.distrust = run.distrust;
  return direction;
}

/** What a direction reports of the bundle when it comes from the newest subgradient alone. */
export const fromOneCut = (
  { centre, bundle }: SolverState,
  { held }: Face,
  relaxed: readonly number[],
  nu: Vector,
) => {
  const weights = [{ cut: centre.id, lambda: 1, p: 0 }];
  return {
    kind: "direction",
    ell: 0,
    held,
    relaxed,
    bundle: bundle.ids,
    weights,
    nu,
    aggregate: centre.g,
    error: 0,
  } as const;
};
