/** The three tests of the inexact line search, and the predicted slope that they use. */
import { approximately, minus, plus, type Real, times } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent, StepEvent } from "../../solver/events.ts";
import { confirmedOne, innerProduct } from "../exact/reals.ts";
import { plainly } from "../exact/replay.ts";
import { sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";

const { x, d, t, v, H, ell } = TEX_SYMBOLS;

/** How many of the three tests it takes to accept a step of each type. */
export const TESTS_ASKED: Record<StepEvent["type"], number> = { maximal: 1, serious: 2, null: 3, blind: 0 };

/** v, the slope that the method predicts along d. */
export function slopeWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine {
  const { write, either, own } = worked;
  const found = worked.numbers.direction(plan);
  const result = write.equals(own(found.v));
  const words = "The predicted slope along $d$ is";
  if (plan.hd) return workingLine(words, tex`${v} = -${d}^\top ${H} ${d}`, result);
  const [first, then] = either(["-", "-"], ["", "+"]);
  if (plan.s === 0) return workingLine(words, tex`${v} = ${first}\|${d}\|^2`, result);
  return workingLine(
    tex`With $S$ the Lagrange multiplier of the subproblem’s condition $\sum \lambda_i p_i \le \ell$, the predicted slope along $d$ is`,
    tex`${v} = ${first}\|${d}\|^2 ${then} ${sym("S")}${ell}`,
    tex`${write.is(found.v)} ${first}${write.number(innerProduct(found.d, found.d))} ${then} ${write.number(found.s)} \cdot ${write.decimal(plan.ell)}`,
    result,
  );
}

/** The three tests at one trial of a search. The last is missing for a method that takes no null steps. */
export function trialWorking(
  worked: WorkedRun,
  plan: DirectionEvent,
  step: StepEvent,
  place: number,
): WorkingLine[] {
  const { write, numbers, own, either, parameters } = worked;
  const trial = step.search?.trials[place];
  if (!trial) return [];
  const found = numbers.direction(plan);
  const taken = place === step.search?.accepted ? numbers.cut(step.cut.id) : null;
  const length = taken ? numbers.length(step) : approximately(trial.t);
  const here = numbers.cut(numbers.centreOf(plan.iteration));
  const f = taken?.f ?? approximately(trial.f);
  const slope = confirmedOne(trial.slope, taken && innerProduct(taken.g, found.d).exact);
  const p = confirmedOne(trial.p, plus(minus(here.f, f), times(length, slope)).exact);
  const [m1, m2, m3] = [parameters.m1, parameters.m2, parameters.m3].map(plainly);
  const slopeTex = write.factor(own(found.v));
  const [atMost, atLeast] = [
    [tex`\le`, ">"],
    [tex`\ge`, "<"],
  ];

  function test(
    words: string,
    formula: string,
    sides: [Real, Real],
    putIn: string,
    signs: string[],
    met: boolean,
  ): WorkingLine {
    const [left, right] = write.pair(...sides);
    const comparison = Number.isNaN(sides[0].value)
      ? [tex`\text{undefined}`]
      : [`${left} ${signs[met ? 0 : 1]} ${putIn}`, `${write.is(sides[1])} ${right}`];
    return { ...workingLine(words, tex`${formula}{:}\quad`, ...comparison), met };
  }
  const [falls, rises] = either([atMost, atLeast], [atLeast, atMost]);
  const tests = [
    test(
      `Is the ${either("de", "in")}crease sufficient (Armijo), with $m_1 = ${write.decimal(parameters.m1)}$?`,
      `f(${x} + ${t}${d}) ${falls[0]} f(${x}) + ${sym("m1", "m_1")} ${t} ${v}`,
      [own(f), own(plus(here.f, times(m1, times(length, found.v))))],
      tex`${write.number(own(here.f))} + ${write.decimal(parameters.m1)} \cdot ${write.number(length)} \cdot ${slopeTex}`,
      falls,
      trial.decreases,
    ),
    test(
      `Does the curvature condition hold (Wolfe), with $m_2 = ${write.decimal(parameters.m2)}$?`,
      tex`g(${x} + ${t}${d})^\top ${d} ${rises[0]} ${sym("m2", "m_2")} ${v}`,
      [own(slope), own(times(m2, found.v))],
      tex`${write.decimal(parameters.m2)} \cdot ${slopeTex}`,
      rises,
      trial.flattens,
    ),
    test(
      tex`Is the new cutting plane’s linearisation error within a share $m_3$ of the tolerance $\ell$?`,
      tex`${sym("p", taken ? `p_{${step.cut.id}}` : tex`p_{\mathrm{new}}`)} \le ${sym("m3", "m_3")} ${ell}`,
      [p, times(m3, plainly(plan.ell))],
      tex`${write.decimal(parameters.m3)} \cdot ${write.decimal(plan.ell)}`,
      atMost,
      trial.near,
    ),
  ];
  return plan.ell > 0 ? tests : tests.slice(0, 2);
}
