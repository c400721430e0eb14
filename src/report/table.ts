/** The summary table: what each pass found and decided. */
import { ONE, opposite, type Real } from "../optimality/real.ts";
import type { EndEvent, StallCause } from "../solver/events.ts";
import { releasedBy } from "../solver/record.ts";
import { plusMultiple, type Reals } from "./exact/reals.ts";
import type { Pass } from "./passes.ts";
import type { WorkedRun } from "./worked-run.ts";
import { aimOf } from "./working/other-plans.ts";

/** Values are those of the user's own f, and multipliers those of the constraints as typed. */
export interface SummaryRow {
  x: Reals;
  f: Real;
  /** The aggregate subgradient, or else the one at x. */
  g: Reals;
  workingSet: readonly number[] | null;
  /** For a method without a line search, the way to the point that it aims at. */
  d: Reals | null;
  multipliers: readonly { wall: number; value: Real }[];
  decision: string;
  t: Real | null;
}

const ENDINGS: Record<EndEvent["status"], string> = {
  stationary: "stop",
  unbounded: "unbounded",
  infeasible: "infeasible",
  "iteration-limit": "iteration limit",
  stalled: "stalled",
};

const NOT_STALLED: Partial<Record<StallCause, string>> = {
  "not-quadratic": "does not apply",
  "awaiting-choice": "your choice",
};

const TOLERANCES = { ell: "ℓ", epsilon: "ε", reach: "reach", tolerance: "tolerance" };

function decisionOf({ label, textbook }: WorkedRun, { rule, shrink, step, end }: Pass): string {
  const named = (verb: string, walls: readonly number[] = []): string =>
    walls.length > 0 ? `${verb} ${walls.map(label).join(", ")}` : "";
  const negative = rule?.candidate && rule.candidate.multiplier < 0 ? [rule.candidate.wall] : [];
  const joining = step?.blocking === undefined ? [] : [step.blocking];
  return [
    rule && (named("relax", releasedBy(rule)) || (!textbook && named("keep", negative))),
    shrink && `${shrink.after < shrink.before ? "reduce" : "restore"} ${TOLERANCES[shrink.parameter]}`,
    step && (textbook || step.type === "blind" ? "step" : `${step.type} step`),
    named("add", joining),
    end && ((end.status === "stalled" && NOT_STALLED[end.cause]) || ENDINGS[end.status]),
  ]
    .filter(Boolean)
    .join("; ");
}

/** The run must have a start, which an empty region has not. */
export function summaryRow(worked: WorkedRun, pass: Pass): SummaryRow {
  const { plan, step, iteration } = pass;
  const { y: x, f, g } = worked.centre(iteration);
  const row = {
    x,
    f,
    g,
    workingSet: null,
    d: null,
    multipliers: [],
    decision: decisionOf(worked, pass),
    t: null,
  };
  if (!plan) return row;
  if (plan.kind !== "direction") return { ...row, d: plusMultiple(aimOf(worked, plan), opposite(ONE), x) };
  const found = worked.numbers.direction(plan);
  const multipliers = worked.write.uniform(found.multipliers);
  return {
    ...row,
    g: found.g.map(worked.own),
    workingSet: plan.held,
    d: found.d,
    multipliers: plan.held.map((wall, k) => ({ wall, value: multipliers[k] })),
    t: step ? worked.numbers.length(step) : null,
  };
}
