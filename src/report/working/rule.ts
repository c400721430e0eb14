/** The tests of the relaxing rule, and its decision. */
import { typedMultiplier } from "../../geometry/wall.ts";
import { approximately } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent, RuleEvent, RuleTest } from "../../solver/events.ts";
import { clausesInWords } from "../../solver/pseudocode.ts";
import { releasedBy } from "../../solver/record.ts";
import { sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";

const LENGTH = tex`\|${TEX_SYMBOLS.d}\|`;

/** Whether the multiplier that is lowest as typed is not the one that the rule found lowest. */
function dependsOnScale(
  { compiled: { walls } }: WorkedRun,
  plan: DirectionEvent,
  { candidate }: RuleEvent,
): boolean {
  const typed = candidate && typedMultiplier(walls[candidate.wall], candidate.multiplier);
  const isLower = (wall: number, k: number): boolean =>
    typed !== null && !walls[wall].equality && typedMultiplier(walls[wall], plan.multipliers[k]) < typed;
  return plan.held.some(isLower);
}

/** The candidate's multiplier, as in M₃ = −2. */
function candidateTex(worked: WorkedRun, plan: DirectionEvent, wall: number): string {
  const value = worked.numbers.direction(plan).multipliers[plan.held.indexOf(wall)];
  return `${worked.multiplierSymbol(wall)} ${worked.write.equals(value)}`;
}

function signTest(worked: WorkedRun, plan: DirectionEvent, rule: RuleEvent): WorkingLine {
  const { candidate } = rule;
  const question = "Does an inequality have a negative multiplier?";
  if (!candidate) return workingLine(question);
  const { wall, multiplier } = candidate;
  const typed = `${candidateTex(worked, plan, wall)} ${multiplier < 0 ? "<" : tex`\ge`} 0`;
  if (worked.textbook || !dependsOnScale(worked, plan, rule)) return workingLine(question, typed);
  return workingLine(
    tex`This method takes the lowest $\|a_j\| M_j$, which does not depend on how a constraint is scaled. Is it negative?`,
    tex`${typed},\quad`,
    tex`\|${worked.normalSymbol(wall)}\|\,${worked.multiplierSymbol(wall)} ${worked.write.equals(approximately(multiplier))}`,
  );
}

/** The textbook's rule is short enough for one sentence. */
function textbookDecision(worked: WorkedRun, plan: DirectionEvent, rule: RuleEvent, wall: number): string {
  if (!plan.vanished) return tex`Since $d \ne 0$, no constraint is relaxed.`;
  const zero = rule.length > 0 ? "$d = 0$ to within the tolerance" : "$d = 0$";
  if (rule.relax === null) return `Here ${zero}, and no inequality has a negative multiplier.`;
  const which = rule.bland
    ? "A working set has repeated, so to avoid a cycle Bland’s rule takes the first negative multiplier,"
    : "The most negative multiplier is";
  return `Here ${zero}. ${which} $${candidateTex(worked, plan, wall)}$. So **relax ${worked.constraints(releasedBy(rule))}**, and find $d$ again.`;
}

/** One test with this moment's numbers. */
function ruleTestWorking(
  worked: WorkedRun,
  plan: DirectionEvent,
  rule: RuleEvent,
  test: RuleTest,
): WorkingLine {
  const { write } = worked;
  const met = rule.tests.some((entry) => entry.test === test && entry.met);
  const length = approximately(rule.length);
  const bounded = (symbol: string, bound: number): WorkingLine => {
    const [left, right] = write.pair(length, approximately(bound));
    return workingLine(
      tex`Is $\|d\| \le ${symbol}$?`,
      `${LENGTH} ${write.is(length)} ${left}`,
      `${met ? tex`\le` : ">"} ${right}`,
    );
  };
  const lines: Record<RuleTest, () => WorkingLine> = {
    negative: () => signTest(worked, plan, rule),
    "within-alpha": () => bounded(sym("alpha", tex`\alpha`), rule.alpha),
    "within-d-bar": () => bounded(sym("dBar", tex`\bar d`), rule.dBar),
    "no-new-wall": () => workingLine("Did the last step end without reaching a new constraint?"),
    "nothing-relaxed": () =>
      workingLine("Is this the first time that a constraint would be relaxed at this point?"),
    chosen: () => workingLine("Did you choose to relax its constraint?"),
    vanished: () =>
      workingLine(
        met && rule.length > 0 ? "Is $d = 0$, to within the tolerance?" : "Is $d = 0$?",
        `${LENGTH} ${write.equals(length)}`,
      ),
  };
  return { ...lines[test](), met };
}

export function ruleWorking(worked: WorkedRun, plan: DirectionEvent, rule: RuleEvent): WorkingLine[] {
  const { candidate, tests } = rule;
  if (!candidate) return [];
  if (worked.textbook) return [workingLine(textbookDecision(worked, plan, rule, candidate.wall))];
  const negative = candidate.multiplier < 0;
  const [sign, ...others] = tests.map(({ test }) => ruleTestWorking(worked, plan, rule, test));
  const conditions =
    negative && others.length > 0
      ? [workingLine(`The rule relaxes its constraint only if ${clausesInWords(worked.clauses)}.`), ...others]
      : [];
  const released = releasedBy(rule);
  const decision =
    released.length > 0
      ? `So **relax ${worked.constraints(released)}**, and find $d$ again.`
      : negative
        ? `So **keep ${worked.constraints([candidate.wall])}** in the working set for now.`
        : "So no constraint is relaxed.";
  return [sign, ...conditions, workingLine(decision)];
}
