/** The working of one row of the table, in the order in which a student writes it. */
import type { Pass } from "../passes.ts";
import type { WorkedRun, WorkingLine } from "../worked-run.ts";
import { bundleWorking } from "./bundle.ts";
import { directionWorking, workingSetWorking } from "./direction.ts";
import { endWorking, shrinkWorking } from "./ending.ts";
import { multiplierWorking } from "./multipliers.ts";
import { pointPlanWorking, pointStepWorking } from "./other-plans.ts";
import { pointWorking } from "./point.ts";
import { ruleWorking } from "./rule.ts";
import { limitWorking, moveWorking, searchWorking } from "./search.ts";

const TITLES = {
  point: "The point",
  "working-set": "Working set",
  errors: "Bundle",
  direction: "Direction",
  multipliers: "Multipliers",
  rule: "Relaxing rule",
  tolerance: "Tolerance",
  limits: "Longest step",
  search: "Step length",
  move: "Next point",
  end: "Conclusion",
};

export type WorkingTopic = keyof typeof TITLES;

export interface WorkingSection {
  topic: WorkingTopic;
  title: string;
  lines: readonly WorkingLine[];
}

type Topics = Partial<Record<WorkingTopic, false | undefined | (() => WorkingLine[])>>;

function planTopics(worked: WorkedRun, { plan, rule, step }: Pass): Topics {
  if (!plan) return {};
  if (plan.kind !== "direction")
    return {
      errors: plan.kind === "proximal" && (() => bundleWorking(worked, plan)),
      direction: () => pointPlanWorking(worked, plan),
      move: step && (() => pointStepWorking(worked, plan, step)),
    };
  return {
    "working-set": () => workingSetWorking(worked, plan),
    errors: plan.bundle.length > 1 && (() => bundleWorking(worked, plan)),
    direction: () => directionWorking(worked, plan),
    multipliers: plan.held.length > 0 && (() => multiplierWorking(worked, plan)),
    rule: rule && (() => ruleWorking(worked, plan, rule)),
    limits: step && (() => limitWorking(worked, plan, step)),
    search: step && (() => searchWorking(worked, plan, step)),
    move: step && (() => moveWorking(worked, plan, step)),
  };
}

/** By default, every topic that applies, with the point only in an iteration's first row. */
export function passWorking(worked: WorkedRun, pass: Pass, only?: readonly WorkingTopic[]): WorkingSection[] {
  const { iteration, opens, shrink, end } = pass;
  const topics: Topics = {
    point:
      (opens || only !== undefined) && worked.run.cuts.length > 0 && (() => pointWorking(worked, iteration)),
    ...planTopics(worked, pass),
    tolerance: shrink && (() => shrinkWorking(worked, shrink)),
    end: end && (() => endWorking(worked, pass, end)),
  };
  return (only ?? (Object.keys(TITLES) as WorkingTopic[])).flatMap((topic) => {
    const lines = (topics[topic] || null)?.() ?? [];
    return lines.length > 0 ? [{ topic, title: TITLES[topic], lines }] : [];
  });
}
