/** Relaxing rules as data, and what is left of one when parts are taken out. */
import type { RuleTest } from "./events.ts";

/** A wall with a negative multiplier is relaxed if every test of some clause is met. */
export type Clauses = readonly (readonly RuleTest[])[];

export interface ActiveSetDesign {
  clauses: Clauses;
  /** Whether a negative multiplier limits the step to t². */
  limitsStep: boolean;
  /** Without memory, the bundle is the newest subgradient alone, ℓ is 0, and there are no null steps. */
  remembers: boolean;
}

/** The last clause's tests are in the order in which a refusal blames them. */
export const PANIER_RULE: Clauses = [["within-alpha"], ["within-d-bar", "nothing-relaxed", "no-new-wall"]];

/** It always relaxes. */
export const EAGER_RULE: Clauses = [[]];

/** Of the two methods that follow the textbooks. */
export const TEXTBOOK_RULE: ActiveSetDesign = {
  clauses: [["vanished"]],
  limitsStep: false,
  remembers: false,
};

const PAPER_ORDER: readonly RuleTest[] = ["within-alpha", "within-d-bar", "no-new-wall", "nothing-relaxed"];

/** Every test that a rule asks, once each. */
export const testsOf = (clauses: Clauses): RuleTest[] => [
  "negative",
  ...(clauses.length === 1
    ? clauses[0]
    : PAPER_ORDER.filter((test) => clauses.some((clause) => clause.includes(test)))),
];

export const RULE_PARTS = ["alpha", "shrink", "d-bar", "new-wall", "once", "t2", "memory"] as const;
export type RulePart = (typeof RULE_PARTS)[number];

/** How a run departs from its method. */
export interface RuleChanges {
  without: readonly RulePart[];
  /** Whether a relaxation lets go of every wall whose multiplier is negative. */
  dropsAll: boolean;
}

export const UNCHANGED: RuleChanges = { without: [], dropsAll: false };

/** The test that each part of the rule stands or falls with. */
export const TEST_OF: Partial<Record<RulePart, RuleTest>> = {
  alpha: "within-alpha",
  shrink: "within-alpha",
  "d-bar": "within-d-bar",
  "new-wall": "no-new-wall",
  once: "nothing-relaxed",
};

export function partsOf({ clauses, limitsStep, remembers }: ActiveSetDesign): RulePart[] {
  const tests = clauses.flat();
  // A rule that always relaxes leaves no negative multiplier to cap a step.
  const own = { t2: limitsStep && tests.length > 0, memory: remembers };
  return RULE_PARTS.filter((part) =>
    part === "t2" || part === "memory" ? own[part] : tests.some((test) => test === TEST_OF[part]),
  );
}

/** `alpha` and `d-bar` each name a reason to relax, so its whole clause goes. The other tests are only conditions. */
export function designWithout(design: ActiveSetDesign, without: readonly RulePart[]): ActiveSetDesign {
  const removes = (test: RuleTest, ...parts: RulePart[]): boolean =>
    parts.some((part) => without.includes(part) && TEST_OF[part] === test);
  return {
    clauses: design.clauses
      .filter((clause) => !clause.some((test) => removes(test, "alpha", "d-bar")))
      .map((clause) => clause.filter((test) => !removes(test, "new-wall", "once"))),
    limitsStep: design.limitsStep && !without.includes("t2"),
    remembers: design.remembers && !without.includes("memory"),
  };
}
