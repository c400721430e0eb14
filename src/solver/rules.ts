import { norm } from "../geometry/vector.ts";
import { findDirection } from "./direction.ts";
import type { Decision, DirectionEvent, RuleEvent, RuleTest } from "./events.ts";
import { faceOf, lowestMultiplier } from "./multipliers.ts";
import { releasedBy } from "./record.ts";
import { type Clauses, EAGER_RULE, PANIER_RULE, testsOf } from "./rule-parts.ts";
import type { SolverState } from "./run.ts";

/** What a rule knows besides the direction. */
interface RuleState {
  alpha: number;
  /** Whether the step that arrived here added a wall. */
  newWall: boolean;
  /** Whether the student says to relax. */
  chosen?: boolean;
  /** The constraint to consider, and whether others may go with it, where a method has its own way to choose. */
  candidate?: RuleEvent["candidate"];
  dropsAll?: boolean;
}

/** Step 4. It only gives the verdict, so a rule can also be asked what it would do. */
export function applyRule(
  run: SolverState,
  clauses: Clauses,
  { held, relaxed, multipliers, d, vanished }: DirectionEvent,
  state: RuleState,
): RuleEvent {
  const { newWall, chosen = false, dropsAll = run.changes.dropsAll } = state;
  const { dBar, tolerance } = run.parameters;
  // Below the tolerance, α would let the run stop with a negative multiplier.
  const alpha = Math.max(state.alpha, tolerance);
  const length = norm(d);
  const candidate = state.candidate ?? lowestMultiplier(run.walls, held, multipliers);
  const met: Record<RuleTest, boolean> = {
    negative: candidate !== null && candidate.multiplier < 0,
    "within-alpha": length <= alpha,
    "within-d-bar": length <= dBar,
    "no-new-wall": !newWall,
    "nothing-relaxed": relaxed.length === 0,
    vanished,
    chosen,
  };
  const passed = met.negative ? clauses.find((clause) => clause.every((test) => met[test])) : undefined;
  const failed = met.negative ? clauses.at(-1)?.find((test) => !met[test]) : undefined;
  const decidedBy = (passed ? passed.at(-1) : failed) ?? "negative";
  const relax = candidate && passed ? candidate.wall : null;
  const tests = testsOf(clauses).map((test) => ({ test, met: met[test] }));
  const verdict = { kind: "rule", alpha, dBar, length, candidate, tests, decidedBy, relax } as const;
  if (relax === null) return run.report(verdict);

  const alsoRelax = dropsAll
    ? held.filter((wall, k) => wall !== relax && multipliers[k] < 0 && !run.walls[wall].equality)
    : [];
  const event = run.report(alsoRelax.length > 0 ? { ...verdict, alsoRelax } : verdict);
  event.relaxations += 1 + alsoRelax.length;
  return event;
}

/** What `manual` puts to the student, or null if no multiplier is negative. It costs no evaluation. */
export function decisionAt(
  run: SolverState,
  keep: DirectionEvent,
  state: RuleState,
  index: number,
): Decision | null {
  const eager = applyRule(run, EAGER_RULE, keep, state);
  const released = releasedBy(eager);
  if (!eager.candidate || released.length === 0) return null;
  const face = faceOf(
    run.walls,
    keep.held.filter((wall) => !released.includes(wall)),
  );
  const relax = findDirection(run, face, [...keep.relaxed, ...released], keep.ell);
  relax.relaxations = eager.relaxations;
  return {
    index,
    ...eager.candidate,
    keep,
    relax,
    panier: applyRule(run, PANIER_RULE, keep, state),
  };
}
