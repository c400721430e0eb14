/** The question whether the present point satisfies the KKT conditions. */
import { type Conditions, checkConditions } from "../../optimality/conditions.ts";
import { equalsTex, type Numeral, negateNumeral, numeralTex, pointTex } from "../../optimality/numeral.ts";
import { programmeOf } from "../../optimality/programme.ts";
import { multiplierTex } from "../../report/notation.ts";
import { type WorkingLine, workingLine } from "../../report/worked-run.ts";
import type { CompiledScene } from "../../scene/compile.ts";
import { about, choosing, type QuestionRecord } from "./question.ts";
import { constraintsNamed, isInDecimals, withNumerals } from "./tex.ts";

function written(compiled: CompiledScene, number: Numeral): Numeral {
  if (!isInDecimals(compiled) || !number.exact) return number;
  const decimal = String(number.value);
  return { value: number.value, ...(/^-?[\d.]{1,7}$/.test(decimal) && { exact: decimal }) };
}

function pointIn(compiled: CompiledScene, point: readonly Numeral[]): [sign: string, tex: string] {
  const entries = point.map((entry) => written(compiled, entry));
  return [equalsTex(...entries), pointTex(entries)];
}

const activeIn = ({ constraints }: Conditions): number[] =>
  [...constraints.keys()].filter((wall) => constraints[wall].state === "active");

function workingOf(compiled: CompiledScene, conditions: Conditions, stationarity: string): WorkingLine[] {
  const { gradients, constraints, equation, descent, failure } = conditions;
  const { walls, reading } = compiled;
  const own = (g: Numeral[]): Numeral[] => (reading.maximises ? g.map(negateNumeral) : g);
  const equals = (point: readonly Numeral[]): string => pointIn(compiled, point).join(" ");
  const active = activeIn(conditions);
  const spaced = (parts: string[]): string[] =>
    parts.map((part, i) => (i > 0 ? withNumerals`\quad ${part}` : part));
  const multipliers = active.map((wall) => {
    const value = written(compiled, equation?.multipliers[wall] ?? { value: 0 });
    return `${multiplierTex(walls[wall].label)} ${equalsTex(value)} ${numeralTex(value)}`;
  });
  const normals = active.map((wall) => `a_{${walls[wall].label}} ${equals(constraints[wall].row ?? [])}`);
  return [
    gradients.length > 1
      ? workingLine(
          "At this kink, $g$ may be any convex combination of",
          ...spaced(gradients.map((g) => pointIn(compiled, own(g))[1])),
        )
      : workingLine("The gradient is", `g ${equals(own(gradients[0]))}`),
    workingLine(
      active.length > 0 ? "The active constraints have the normals" : "No constraint is active.",
      ...spaced(normals),
    ),
    failure === "stationarity" || !equation
      ? workingLine(`The equation $${stationarity}$ has no solution.`)
      : workingLine(
          `The equation $${stationarity}$ holds${failure ? " only if an inequality has a negative multiplier, as" : ""} with`,
          ...spaced([`g ${equals(own(equation.g))}`, ...multipliers]),
        ),
    ...(descent ? [workingLine("A feasible direction that improves $f$ is", `d ${equals(descent.d)}`)] : []),
  ];
}

export const OPTIMAL: QuestionRecord = {
  kind: "calculate",
  label: "Whether the point is optimal",
  needs: "point at which the KKT conditions clearly hold or fail",
  within: null,
  panel: "result",
  topics: [],
  ...about(["direction", "subgradient", "cutting-plane", "proximal"], ({ compiled, event: { x } }) => {
    const programme = programmeOf(compiled);
    const conditions = checkConditions(programme, x);
    const { failure, nearby, gradients } = conditions;
    const answer = failure ?? "optimal";
    // A point that only looks optimal, as the end of a run does, would be a trick question.
    if (answer === "descent" || gradients.length === 0 || (nearby && nearby.optimal !== !failure))
      return null;
    const stationarity = withNumerals`g ${compiled.reading.maximises ? "-" : "+"} \sum M_j a_j = 0`;
    const kink = gradients.length > 1 ? " The point is at a kink, so $g$ may be any subgradient there." : "";
    const solve = `Try to solve $${stationarity}$ with the active constraints.${kink}`;
    const signs = withNumerals`Check the signs: write each constraint as $a_j^\top x \le b_j$. An inequality then needs $M_j \ge 0$.${kink}`;
    return {
      prompt:
        programme.convexity === "proved"
          ? "Is this point optimal?"
          : "Do the KKT conditions hold at this point?",
      given: [
        `$x ${pointIn(compiled, conditions.x).join(" ")}$`,
        `Active: ${constraintsNamed(compiled, activeIn(conditions))}`,
      ],
      working: workingOf(compiled, conditions, stationarity),
      ...choosing(answer, [
        {
          value: "optimal",
          label: "Yes: the KKT conditions hold",
          reason: answer === "sign" ? signs : solve,
        },
        { value: "stationarity", label: "No: stationarity has no solution", reason: solve },
        {
          value: "sign",
          label: "No: a multiplier is negative",
          reason: answer === "optimal" ? signs : solve,
        },
      ]),
    };
  }),
};
