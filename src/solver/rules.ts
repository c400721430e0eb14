import { norm } from "../geometry/vector.ts";
import type { DirectionEvent, RuleEvent, RuleTest } from "./events.ts";
import { lowestMultiplier } from "./multipliers.ts";
import type { Run } from "./run.ts";

type Met = Record<RuleTest, boolean>;

/** When to relax the wall whose multiplier is lowest. It relaxes if and only if the deciding test is met. */
export interface RelaxingRule {
  tests: readonly RuleTest[];
  deciding(met: Met): RuleTest;
}

/** The first of the tests that fails or, if none does, the last. */
const allOf = (met: Met, ...tests: RuleTest[]): RuleTest =>
  tests.find((test) => !met[test]) ?? tests[tests.length - 1];

const simpleRule = (...tests: RuleTest[]): RelaxingRule => ({
  tests,
  deciding: (met) => allOf(met, ...tests),
});

export const PANIER_RULE: RelaxingRule = {
  tests: ["negative", "within-alpha", "within-d-bar", "no-new-wall", "nothing-relaxed"],
  deciding: (met) =>
    met["within-alpha"]
      ? allOf(met, "negative", "within-alpha")
      : allOf(met, "negative", "within-d-bar", "nothing-relaxed", "no-new-wall"),
};

export const BYRD_SHULTZ_RULE: RelaxingRule = {
  tests: PANIER_RULE.tests,
  deciding: (met) =>
    met.negative && !met["nothing-relaxed"] ? "nothing-relaxed" : PANIER_RULE.deciding(met),
};

export const EAGER_RULE = simpleRule("negative");
export const EXHAUSTIVE_RULE = simpleRule("negative", "vanished");
export const ROSEN_RULE = simpleRule("negative", "nothing-relaxed", "within-d-bar");

/** Step 4. `newWall` says whether the step that arrived here added a wall. */
export function applyRule(
  run: Run,
  rule: RelaxingRule,
  { held, relaxed, multipliers, d, vanished }: DirectionEvent,
  shrunkAlpha: number,
  newWall: boolean,
): RuleEvent {
  const { dBar, tolerance } = run.parameters;
  // Below the tolerance, α would let the run stop with a negative multiplier.
  const alpha = Math.max(shrunkAlpha, tolerance);
  const length = norm(d);
  const candidate = lowestMultiplier(run.walls, held, multipliers);
  const met: Met = {
    negative: candidate !== null && candidate.multiplier < 0,
    "within-alpha": length <= alpha,
    "within-d-bar": length <= dBar,
    "no-new-wall": !newWall,
    "nothing-relaxed": relaxed.length === 0,
    vanished,
  };
  const decidedBy = rule.deciding(met);
  const relax = candidate && met[decidedBy] ? candidate.wall : null;
  if (relax !== null) run.relaxations++;
  const tests = rule.tests.map((test) => ({ test, met: met[test] }));
  return run.report({ kind: "rule", alpha, dBar, length, candidate, tests, decidedBy, relax });
}
