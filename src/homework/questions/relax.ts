/** The question about the relaxing rule's next decision. */
import { typedMultiplier } from "../../geometry/wall.ts";
import { multiplierTex, TEX_SYMBOLS } from "../../report/notation.ts";
import { isTextbook } from "../../solver/catalogue.ts";
import type { DirectionEvent, RuleEvent, RuleTest } from "../../solver/events.ts";
import { releasedBy } from "../../solver/record.ts";
import { about, choosing, type Occasion, type QuestionRecord } from "./question.ts";
import { constraintsNamed, multiplierGiven, withNumerals } from "./tex.ts";

/** More would bury the others, so only the lowest multipliers are listed. */
const MOST_LISTED = 6;

const comparesAsTyped = ({ run }: Occasion): boolean => isTextbook(run.method);

/** Of the numbers, those that this method's rule looks at, and none of the outcomes. */
function ruleInputs(occasion: Occasion<RuleEvent>, direction: DirectionEvent): string[] {
  const { event, past, compiled } = occasion;
  const uses = (name: RuleTest): boolean => event.tests.some(({ test }) => test === name);
  const arrival = past.findLast((step) => step.kind === "step" && step.type !== "null");
  const compares =
    direction.multipliers.filter((value) => value < 0).length > 1 && !comparesAsTyped(occasion);
  const highest = direction.multipliers.toSorted((a, b) => a - b)[MOST_LISTED - 1] ?? Infinity;
  const sizes = [
    withNumerals`$\|${TEX_SYMBOLS.d}\| = ${direction.vanished ? 0 : event.length}$`,
    uses("within-alpha") && withNumerals`$\sym{alpha}{\alpha} = ${event.alpha}$`,
    uses("within-d-bar") && withNumerals`$\sym{dBar}{\bar d} = ${event.dBar}$`,
  ];
  const came =
    arrival?.kind === "step"
      ? `Added by the last step: ${constraintsNamed(compiled, arrival.added)}`
      : "No step has been taken yet";
  return [
    ...direction.held.map((wall, i) => {
      const value = direction.multipliers[i];
      return value <= highest && multiplierGiven(compiled.walls[wall], value, compares && value < 0);
    }),
    sizes.filter(Boolean).join(", "),
    uses("no-new-wall") && came,
    uses("nothing-relaxed") &&
      `Relaxed at this point so far: ${constraintsNamed(compiled, direction.relaxed)}`,
  ].filter((line) => line !== false);
}

/** Why a constraint with a negative multiplier stays, by the test that failed. */
const WHY_KEPT: Partial<Record<RuleTest, string>> = {
  "within-alpha": withNumerals`Compare $\|d\|$ with $\alpha$.`,
  "within-d-bar": withNumerals`Compare $\|d\|$ with $\bar d$: while $d$ is long, there is still much to gain on this face.`,
  "no-new-wall": "Look at what the last step added: the rule waits when it has just met a constraint.",
  "nothing-relaxed": "Look at what has been relaxed at this point already.",
  vanished: "This method relaxes a constraint only when $d = 0$.",
};

function whyRelaxed({ decidedBy, tests }: RuleEvent): string {
  if (decidedBy === "vanished")
    return "A multiplier is negative and $d = 0$, so nothing more can be gained on this face.";
  if (decidedBy === "within-alpha")
    return withNumerals`A multiplier is negative. Now compare $\|d\|$ with $\alpha$.`;
  return tests.length > 1
    ? "A multiplier is negative. Go through the rule’s other tests: does any of them make it wait?"
    : "This rule never waits when a multiplier is negative.";
}

function reasonAgainst(
  list: readonly number[],
  negative: readonly number[],
  occasion: Occasion<RuleEvent>,
): string {
  const { event, compiled } = occasion;
  if (list.length === 0) return whyRelaxed(event);
  if (!negative.includes(list[0]))
    return `Only a constraint with a negative multiplier is relaxed, and $${multiplierTex(compiled.walls[list[0]].label)}$ is not negative.`;
  if (event.relax === null) return `A negative multiplier is not enough. ${WHY_KEPT[event.decidedBy] ?? ""}`;
  if (event.alsoRelax) return "This run relaxes every constraint with a negative multiplier at once.";
  if (list.length > 1) return "The rule relaxes one constraint at a time.";
  if (event.bland)
    return "To prevent a cycle, the method now takes the first negative multiplier (Bland’s rule).";
  return comparesAsTyped(occasion)
    ? "The method chooses the most negative multiplier."
    : withNumerals`The rule chooses the most negative scaled multiplier $\|a_j\| M_j$.`;
}

/** Between equal multipliers, the solver's choice is no more right than the student's. */
function isTied(occasion: Occasion<RuleEvent>, { held, multipliers }: DirectionEvent): boolean {
  const { event, compiled } = occasion;
  if (releasedBy(event).length !== 1) return false;
  const values = comparesAsTyped(occasion)
    ? held.map((wall, i) => typedMultiplier(compiled.walls[wall], multipliers[i]))
    : multipliers;
  const lowest = values[held.indexOf(releasedBy(event)[0])];
  return values.filter((value) => Math.abs(value - lowest) <= 1e-9 * -lowest).length > 1;
}

export const RELAX: QuestionRecord = {
  kind: "predict",
  label: "Whether the rule relaxes a constraint",
  needs: "decision of a relaxing rule that is free of ties",
  within: null,
  panel: "rule",
  topics: ["rule"],
  ...about(["rule"], (occasion) => {
    const { event, past, compiled } = occasion;
    const direction = past.at(-1);
    if (direction?.kind !== "direction" || !event.candidate || event.decision || isTied(occasion, direction))
      return null;
    const name = (list: readonly number[], noun: string): string => {
      const labels = list.toSorted((a, b) => a - b).map((wall) => compiled.walls[wall].label);
      return list.length === 0
        ? "Relax none"
        : `Relax ${noun}${list.length > 1 ? "s" : ""} ${labels.join(", ")}`;
    };
    const held = direction.held.filter((wall) => !compiled.walls[wall].equality);
    // With `drop=all`, several may go at once.
    const negative = held.filter((wall) => direction.multipliers[direction.held.indexOf(wall)] < 0);
    const options = [...held.map((wall) => [wall]), ...(negative.length > 1 ? [negative] : []), []];
    return {
      prompt: "Will the rule relax a constraint?",
      given: ruleInputs(occasion, direction),
      ...choosing(
        name(releasedBy(event), "wall"),
        options.map((list) => ({
          value: name(list, "wall"),
          label: name(list, "constraint"),
          reason: reasonAgainst(list, negative, occasion),
        })),
      ),
    };
  }),
};
