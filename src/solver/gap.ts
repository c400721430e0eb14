/** Proofs that f(x) − f* is small, for convex f. */
import { minimiseLinear } from "../geometry/linear-program.ts";
import { nearestFeasible } from "../geometry/projection.ts";
import { addScaled, dot, norm, scale, type Vector } from "../geometry/vector.ts";
import { slackRounding } from "../geometry/wall.ts";
import { cutTerms, linearisationError } from "./bundle.ts";
import { certify } from "./certificate.ts";
import { sampleTowards } from "./domain.ts";
import type { Certificate } from "./events.ts";
import { planOverRegion, viewFrom } from "./region-plan.ts";
import type { SolverState } from "./run.ts";

const MOST_PROBES = 40;

/** Slopes that differ by more than this factor belong to variables in unlike units. */
const LIKE_UNITS = 1e3;

/** A step that lands on a smooth minimum leaves the rounding error of the first slope. This is that slope, or 0. */
function inheritedSlope({ resumed, units, first, best, hessian }: SolverState, residual: Vector): number {
  const slopes = first.g.map(Math.abs).filter((slope) => slope > 0);
  // What is rounding error to the steepest variable can be a long way down for the flattest.
  if (resumed || Math.max(...slopes) > LIKE_UNITS * Math.min(...slopes)) return 0;
  // After a start high on an exponential, it can be as large as an ordinary slope. A quadratic has no such heights.
  const matters = norm(residual) * (units?.size ?? 1) > 1e-6 * Math.abs(best.f);
  return matters && !hessian() ? 0 : (units?.slope ?? norm(first.g));
}

const totalOf = ({ multipliers }: Certificate): number =>
  multipliers.reduce((sum, { value }) => sum + Math.abs(value), 0);

/** Whether the residual is a real slope in some variable, beside that variable's own slopes, however steep the others are. */
const slopesInOneVariable = (run: SolverState, certificate: Certificate): boolean =>
  certificate.residual.some((entry, i) => {
    const steepest = run.evaluate.recent.reduce((most, { g }) => Math.max(most, Math.abs(g[i]) || 0), 0);
    return Math.abs(entry) > 1e-10 * (steepest + totalOf(certificate));
  });

/** The length of the residual, or 0 if it is only the rounding error of the vectors that were added to make it. */
export function residualLength(run: SolverState, certificate: Certificate): number {
  const { aggregate, residual } = certificate;
  const slope = Math.max(norm(run.best.g), norm(aggregate), inheritedSlope(run, residual));
  const isReal =
    norm(residual) > 4e-15 * (slope + totalOf(certificate)) || slopesInOneVariable(run, certificate);
  return isReal ? norm(residual) : 0;
}

/** The full bound at the run's best point: the error, plus the most that the residual can hide in the region. */
export function gapOf(run: SolverState, certificate: Certificate): number {
  const length = residualLength(run, certificate);
  if (length === 0) return certificate.error;
  const unit = scale(certificate.residual, 1 / length);
  const lowest = minimiseLinear(unit, run.walls, run.best.y);
  if (lowest.status !== "optimal") return Infinity;
  return certificate.error + length * Math.max(0, dot(unit, run.best.y) - lowest.value);
}

/**
 * A certificate whose full bound is at most `gap`, or null. Where the bundle leaves a way down, `probing` evaluates
 * f along it. That closes the proof on an open region, and for a method that keeps one cut. The bundle is left alone.
 */
export function proveGap(
  run: SolverState,
  gap: number,
  probing: boolean,
): { certificate: Certificate; gap: number } | null {
  const { best, walls } = run;
  const budget = 0.9 * gap;
  const view = viewFrom(run, best);
  let cuts = view.cuts.includes(best) ? view.cuts : [...view.cuts, best];
  let reach = run.units?.size ?? 1;
  for (let probes = probing ? Math.min(MOST_PROBES, 6 + 3 * best.y.length) : 0; ; probes--) {
    const plan = planOverRegion({ ...view, cuts, onCuts: cutTerms(cuts, best.y, best.f) }, { budget });
    const certificate = certify(run, plan, plan.multipliers, gap, best);
    const slope = norm(plan.sum);
    // Nearly parallel constraints can have multipliers so large that the rounding error of a slack matters.
    const rounding = plan.multipliers.reduce(
      (sum, { wall, value }) => sum + Math.abs(value) * slackRounding(walls[wall], best.y),
      0,
    );
    const balances = slope === 0 && !slopesInOneVariable(run, certificate);
    const proved = rounding + (balances ? certificate.error : gapOf(run, certificate));
    if (proved <= gap) return { certificate, gap: proved };
    if (probes === 0 || slope === 0) return null;

    // Further than this, the slope that is left could use up the budget.
    const length = Math.min(reach, budget / (4 * slope));
    const inside = nearestFeasible(walls, addScaled(best.y, -length / slope, plan.sum));
    const sample = inside && sampleTowards(run.evaluate, best.y, inside)?.sample;
    if (!sample || sample.f < best.f - budget) return null;
    if (dot(sample.g, plan.sum) > 0) {
      if (length < reach) return null;
      reach *= 100;
    } else {
      // The next cut should have an error of about the budget, as it would on a parabola.
      const error = linearisationError(sample, best.y, best.f);
      reach = length * Math.max(0.01, Math.min(1, Math.sqrt(budget / error)));
    }
    cuts = [...cuts, { ...sample, id: -probes }];
  }
}
