/**
 * Tells an objective that falls for ever from one whose minimum is merely far away. A method cannot do that by
 * itself: the slope of −log x drops below any tolerance, and a short step never leaves a ridge behind.
 */

import { boxWalls, cubeAround } from "../geometry/polygon.ts";
import { convexTerm, shortestCombination, startAt } from "../geometry/shortest-combination.ts";
import { addScaled, dot, mapped, norm, scale, type Vector } from "../geometry/vector.ts";
import { settle } from "../geometry/wall.ts";
import { wallTerms } from "../geometry/wall-terms.ts";
import { cutTerms, type OracleAnswer } from "./bundle.ts";
import { minimiseCuts } from "./cut-model.ts";
import { sampleTowards } from "./domain.ts";
import { isUsable, type SolverState } from "./run.ts";

/** An objective that is still falling this far away counts as unbounded. */
export const HORIZON = 1e100;
/** A fall smaller than this, beside slope × distance, is lost in rounding error. */
const RESOLUTION = 1e-12;

/** The number of boxes after which the trend of the falls is trusted. */
const SETTLED = 12;

/** Each probe costs a linear programme, so a large problem gets fewer. */
const mostProbes = (dimension: number): number => Math.min(600, Math.max(50, 60_000 / dimension ** 2));

/** A direction that no wall blocks and along which every cut falls. If there is none, convex f is bounded below. */
function escapeRoute(run: SolverState, cuts: readonly OracleAnswer[]): Vector | null {
  const terms = [...mapped(cuts, ({ g }) => convexTerm(g)), ...wallTerms(run.walls, run.walls.keys())];
  const { sum } = shortestCombination(terms, {}, startAt(cuts.length - 1));
  return norm(sum) > 0 ? scale(sum, -1 / norm(sum)) : null;
}

/** Whether f fell `growth` times as much in the last boxes as in those before. For a bounded f, the falls die away. */
function keepsFalling(levels: readonly number[], noise: number, growth = 0.5): boolean {
  const span = Math.floor(levels.length / 3);
  const [early, middle, late] = [2, 1, 0].map((back) => levels[levels.length - 1 - back * span]);
  return span >= 2 && middle - late > noise && middle - late >= growth * (early - middle);
}

/** At the horizon f still falls at nearly its mean rate, and that rate is more than rounding error. */
function isSteady(far: OracleAnswer, first: OracleAnswer, route: Vector): boolean {
  const rate = (first.f - far.f) / HORIZON;
  return rate > 0.01 * RESOLUTION * norm(far.g) && dot(far.g, route) <= -rate / 2;
}

/** Looks to the horizon for a ray along which f falls at a steady rate. Each miss gives a cut that turns the next look. */
function findSteadyFall(run: SolverState, firstRoute: Vector): Vector | null {
  const { walls, first } = run;
  const cuts: OracleAnswer[] = [...run.bundle.cuts];
  let route: Vector | null = firstRoute;
  for (let looks = 10 + 3 * first.y.length; route && looks > 0; looks--) {
    const far = run.evaluate.at(settle(walls, addScaled(first.y, HORIZON, route), []));
    if (!isUsable(far)) return null;
    if (isSteady(far, first, route)) return route;
    cuts.push(far);
    route = escapeRoute(run, cuts);
  }
  return null;
}

/** Minimises f roughly, by cutting planes, in ever larger boxes about the start, and sees whether the falls last. */
function findSlowFall(run: SolverState, firstRoute: Vector): Vector | null {
  const cuts: OracleAnswer[] = [...run.bundle.cuts];
  let route: Vector | null = firstRoute;
  const origin = run.first.y;
  const lastProbe = run.evaluate.count + mostProbes(origin.length);
  let best: OracleAnswer = run.first;
  const levels = [best.f];

  let radius = 10 * Math.max(run.units?.size ?? 1, norm(origin));
  for (; route && radius < HORIZON; radius *= radius < 1e20 ? 10 : 1e5) {
    const before = best;
    const box = boxWalls(cubeAround(origin, radius));
    for (let probes = 0; route && probes < 10 + 6 * origin.length; probes++) {
      const model = minimiseCuts(cutTerms(cuts, best.y, best.f), [...run.walls, ...box], best.y);
      if (!model || model.fall <= 0.1 * (before.f - best.f)) break;
      const probe = sampleTowards(run.evaluate, best.y, model.point);
      if (!probe || run.evaluate.count > lastProbe) return null;
      cuts.push(probe.sample);
      if (probe.sample.f < best.f) best = probe.sample;
      // f falls so fast that it overflows.
      if (probe.t < 1 && best.f < -HORIZON) return route;
      route = escapeRoute(run, cuts);
    }
    if (best === before) return null;
    levels.push(best.f);
    if (before.f - best.f < RESOLUTION * radius * norm(best.g)) break;
    if (levels.length > SETTLED && !keepsFalling(levels, 0)) return null;
  }
  // A steady fall that rounding hides so soon, and that the horizon did not confirm, is a long, narrow valley.
  if (levels.length <= SETTLED && keepsFalling(levels, 0, 30)) return null;
  return route && keepsFalling(levels, 1e-9 * Math.abs(best.f)) ? route : null;
}

/** A ray along which f falls without bound, or null. It costs no evaluation if the cuts and walls prove a bound. */
export function findUnboundedRay(run: SolverState): Vector | null {
  const route = escapeRoute(run, run.bundle.cuts);
  return route && (findSteadyFall(run, route) ?? findSlowFall(run, route));
}
