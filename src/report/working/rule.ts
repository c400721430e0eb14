/** The tests of the relaxing rule, and its decision. */
import { approximately } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent, RuleEvent, RuleTest } from "../../solver/events.ts";
import { clausesInWords, RULE_CONDITIONS } from "../../solver/pseudocode.ts";
import { releasedBy } from "../../solver/record.ts";
import { inARow, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";

const MOST_LISTED = 3;

const THRESHOLDS: Partial<Record<RuleTest, { name: "alpha" | "dBar"; symbol: string }>> = {
  "within-alpha": { name: "alpha", symbol: tex`\alpha` },
  "within-d-bar": { name: "dBar", symbol: tex`\bar d` },
};

/** The inequalities of the working set, with their multipliers for unit normals, the lowest first. */
const ranked = (
  { compiled: { walls } }: WorkedRun,
  plan: DirectionEvent,
): { wall: number; scaled: number }[] =>
  plan.held
    .map((wall, k) => ({ wall, scaled: plan.multipliers[k] }))
    .filter(({ wall }) => !walls[wall].equality)
    .sort((a, b) => a.scaled - b.scaled);

/** A multiplier of the constraint as typed, as in M₃ = −2. */
function multiplierTex(worked: WorkedRun, plan: DirectionEvent, wall: number): string {
  const value = worked.write.uniform(worked.numbers.direction(plan).multipliers)[plan.held.indexOf(wall)];
  return `${worked.multiplierSymbol(wall)} ${worked.write.equals(value)}`;
}

/** Most methods rank negative multipliers by their values for unit normals, which need not be the order as typed. */
export function scaleWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  const negative = ranked(worked, plan).filter(({ scaled }) => scaled < 0);
  const unscaled = negative.every(({ wall }) => worked.compiled.walls[wall].length === 1);
  if (worked.textbook || negative.length < 2 || unscaled) return [];
  const values = negative
    .slice(0, MOST_LISTED)
    .map(
      ({ wall, scaled }) =>
        tex`\|${worked.normalSymbol(wall)}\| ${worked.multiplierSymbol(wall)} ${worked.write.equals(approximately(scaled))}`,
    );
  return [
    workingLine(
      "Multiplying a constraint by 10 divides its multiplier by 10. So that this cannot change its choice, the method takes the lowest of",
      ...inARow(values),
    ),
  ];
}

/** The textbook's rule is short enough for one sentence. */
function textbookDecision(worked: WorkedRun, plan: DirectionEvent, rule: RuleEvent, wall: number): string {
  if (!plan.vanished) return tex`Since $d \ne 0$, no constraint is relaxed.`;
  const zero = rule.length > 0 ? "$d = 0$ to within the tolerance" : "$d = 0$";
  if (rule.relax === null) return `Here ${zero}, and no inequality has a negative multiplier.`;
  const which = rule.bland
    ? "A working set has repeated, so to avoid a cycle Bland’s rule takes the first negative multiplier,"
    : "The most negative multiplier is";
  return `Here ${zero}. ${which} $${multiplierTex(worked, plan, wall)}$. So **relax ${worked.constraints(releasedBy(rule))}**, and find $d$ again.`;
}

/** The numbers that a test compares. Before there is a direction, only the rule's thresholds are known. */
export function testedValues(
  worked: WorkedRun,
  plan: DirectionEvent | null,
  rule: RuleEvent,
  test: RuleTest,
): string[] {
  const { write } = worked;
  const threshold = THRESHOLDS[test];
  const [length, bound] = write.pair(
    approximately(rule.length),
    approximately(threshold ? rule[threshold.name] : 0),
  );
  const lowest = plan && test === "negative" ? ranked(worked, plan).slice(0, MOST_LISTED) : [];
  if (plan && test === "negative" && lowest.length === 0)
    return [tex`\text{The working set has no inequality.}`];
  return inARow([
    ...(plan ? lowest.map(({ wall }) => multiplierTex(worked, plan, wall)) : []),
    ...(plan && (threshold || test === "vanished")
      ? [tex`\|${TEX_SYMBOLS.d}\| ${write.is(approximately(rule.length))} ${length}`]
      : []),
    ...(threshold ? [tex`\text{threshold } ${threshold.symbol} = ${bound}`] : []),
  ]);
}

export function ruleWorking(worked: WorkedRun, plan: DirectionEvent, rule: RuleEvent): WorkingLine[] {
  const { candidate, tests } = rule;
  if (!candidate) return [];
  if (worked.textbook) return [workingLine(textbookDecision(worked, plan, rule, candidate.wall))];
  const negative = candidate.multiplier < 0;
  const [sign, ...others] = tests.map(({ test, met }) => ({
    ...workingLine(`Is it true that ${RULE_CONDITIONS[test]}?`, ...testedValues(worked, plan, rule, test)),
    met,
  }));
  const conditions =
    negative && others.length > 0
      ? [workingLine(`The rule relaxes a constraint only if ${clausesInWords(worked.clauses)}.`), ...others]
      : [];
  const released = releasedBy(rule);
  const decision =
    released.length > 0
      ? `So **relax ${worked.constraints(released)}**, and find $d$ again.`
      : negative
        ? `So **keep ${worked.constraints([candidate.wall])}** in the working set for now.`
        : "So no constraint is relaxed.";
  return [sign, ...scaleWorking(worked, plan), ...conditions, workingLine(decision)];
}
