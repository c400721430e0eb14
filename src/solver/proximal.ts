/** The proximal bundle method, with the walls in its subproblem. */
import { addScaled, dot, norm } from "../geometry/vector.ts";
import { activeWalls, settle } from "../geometry/wall.ts";
import { resume } from "./auto-stop.ts";
import { concavityShown, cutsIn, linearisationError, type OracleAnswer } from "./bundle.ts";
import { certify } from "./certificate.ts";
import { doubtFirstTrials, doubtsStop } from "./distrust.ts";
import { sampleTowards } from "./domain.ts";
import { planOverRegion, proveOptimal, viewFrom } from "./region-plan.ts";
import type { Method } from "./run.ts";

/** The first step is as long as the start is far from the origin, and at least 1. */
const firstWeight = ({ y, g }: OracleAnswer): number => (norm(g) || 1) / Math.max(1, norm(y));

interface StepResult {
  serious: boolean;
  /** The true fall in f, and the fall that the cuts predicted. */
  fall: number;
  predicted: number;
  /** The linearisation error of the new cut at the old centre. */
  error: number;
}

/** The most by which one step may divide or multiply the weight. An automatic scale starts it near the mark. */
const PACES = { absolute: { fall: 10, rise: 3 }, auto: { fall: 3, rise: 1.5 } };

/** The weight moves towards the curvature of a parabola fitted along the step. */
function nextWeight(
  weight: number,
  { serious, fall, predicted, error }: StepResult,
  ell: number,
  pace: (typeof PACES)["auto"],
): number {
  // The error is small enough already, so only a longer step can bring the slope that the proof lacks.
  if (predicted < ell && error < ell) return weight / 10;
  const fitted = 2 * weight * (1 - fall / predicted);
  if (serious) return Math.min(weight, Math.max(fitted, weight / pace.fall));
  return error > 10 * predicted ? Math.min(fitted, pace.rise * weight) : weight;
}

export const proximal: Method = function* (run) {
  const { walls } = run;
  let weight = run.units ? 1 / run.plainStep : firstWeight(run.first);
  const pace = run.units ? PACES.auto : PACES.absolute;
  let last = { serious: false, predicted: Infinity };
  let nullSteps = 0;

  for (;;) {
    const { centre, parameters } = run;
    const { cuts, ids } = run.bundle;
    const view = viewFrom(run, centre);
    const certificate = proveOptimal(run, view);
    if (certificate && doubtsStop(run)) continue;
    if (certificate) {
      const shrink = resume(run, certificate);
      if (!shrink) return { status: "stationary", certificate };
      yield shrink;
      continue;
    }
    if (run.exhausted) return { status: "iteration-limit" };

    // With a lighter pull, a null step could go so far that its own cut is distrusted, and teach nothing.
    // Once the predicted fall is below ℓ, one step from each centre may go as far as cuts are trusted.
    const easing = last.serious ? Math.min(1, Math.sqrt(last.predicted / parameters.ellFinal)) : 1;
    weight = Math.max(weight, 2 * run.distrust * easing);
    const plan = planOverRegion(view, { price: weight });
    const on = plan.multipliers.map(({ wall }) => wall);
    const next = settle(walls, addScaled(centre.y, -1 / weight, plan.sum), on);
    const predicted = dot(plan.sum, plan.sum) / weight + certify(run, plan, plan.multipliers, 0).error;
    const required = parameters.m1 * predicted;
    if (!(predicted > 0 && predicted < Infinity)) return { status: "stalled", cause: "rounding" };
    yield run.report({
      kind: "proximal",
      bundle: ids,
      weights: plan.weights,
      weight,
      next,
      predicted,
      required,
    });

    const found = sampleTowards(run.evaluate, centre.y, next);
    if (!found) return { status: "stalled", cause: "domain" };
    const { sample, t } = found;
    const fall = centre.f - sample.f;
    const serious = fall >= t * required;
    const active = activeWalls(walls, sample.y, t === 1 ? on : []);
    yield run.take({ type: serious ? "serious" : "null", t, sample, active, search: null });

    // γ follows the bend of f where the run now is, so it fades as the centre moves on.
    const used = cutsIn(cuts, plan);
    const remembered = serious ? run.distrust / 2 : run.distrust;
    run.distrust = Math.max(remembered, concavityShown(used, sample), concavityShown([sample], centre));
    if (run.centre === run.first && !run.units) doubtFirstTrials(run);
    const error = linearisationError(sample, centre.y, centre.f, run.distrust);
    weight = nextWeight(
      weight / t,
      { serious, fall, predicted: t * predicted, error },
      parameters.ellFinal,
      pace,
    );
    // A cut that is lost in rounding leaves the plan as it was. Only a shorter step helps then.
    const repeats = !serious && !last.serious && predicted > 0.999 * last.predicted;
    if (repeats && error >= parameters.ellFinal) weight *= 4;
    last = { serious, predicted };
    // A resumed run can ask for a fall that is smaller than the rounding error inside f.
    nullSteps = serious ? 0 : nullSteps + 1;
    if (run.resumed && nullSteps > 30 + 10 * next.length) return { status: "stalled", cause: "rounding" };
    yield* run.compress(plan, centre);
  }
};
