/** Questions about the next step. */

import { goalOf } from "../../draw/goal.ts";
import { addScaled, dot, norm } from "../../geometry/vector.ts";
import { slack, typedMultiplier } from "../../geometry/wall.ts";
import { TEX_SYMBOLS } from "../../report/notation.ts";
import type { DirectionEvent, LineSearchRecord, StepEvent } from "../../solver/events.ts";
import { coordinateNames } from "./names.ts";
import { type Asked, about, choosing, latest, type Occasion, type QuestionRecord } from "./question.ts";
import { multiplierGiven, withNumerals } from "./tex.ts";

/** A question about a step that searches along a direction. */
const aboutSearch = (
  ask: (occasion: Occasion<StepEvent>, search: LineSearchRecord, direction: DirectionEvent) => Asked | null,
) =>
  about(["step"], (occasion) => {
    const direction = latest("direction", occasion.past);
    const { search } = occasion.event;
    return direction && search ? ask(occasion, search, direction) : null;
  });

const setOff = ({ x, d }: DirectionEvent): string[] => [
  withNumerals`$x = ${x}$`,
  withNumerals`$${TEX_SYMBOLS.d} = ${d}$`,
];

const capInputs = ({ compiled, run }: Occasion, { held, multipliers }: DirectionEvent): string[] => [
  ...held.map((wall, i) => multiplierGiven(compiled.walls[wall], multipliers[i], true)),
  withNumerals`$\sym{c}{c} = ${run.parameters.c}$`,
];

const STEP_NAMES = { serious: "Serious", maximal: "Maximal", null: "Null" };
type StepType = keyof typeof STEP_NAMES;

function stepKinds({ event, compiled }: Occasion<StepEvent>, type: StepType): Asked {
  const { search } = event;
  const [falls, decrease] = ["falls", "decrease"].map(goalOf(compiled).say);
  const meanings: Partial<Record<StepType, string>> = search?.exact
    ? { serious: "x reaches the best point along d", maximal: "a constraint blocks the step" }
    : {
        serious: `f ${falls} enough, and x moves${search ? " short of the limit" : ""}`,
        ...(search && { maximal: `f ${falls} enough, right up to the limit` }),
        null: "x stays, and the bundle gains a subgradient",
      };
  const reasons: Record<StepType, string> = {
    serious:
      type === "null"
        ? `A serious step needs sufficient ${decrease}. Check what $f$ really does in this direction: there may be a kink at $x$, or just ahead.`
        : "A serious step stops short of the limit. Check whether anything makes the search stop before it gets there.",
    maximal:
      type === "null"
        ? `A maximal step needs sufficient ${decrease} at the limit. Check what $f$ really does along $d$: there may be a kink at $x$, or just ahead.`
        : "A maximal step goes all the way to the limit. Check whether $f$ levels off or turns before that.",
    null: `A null step is taken only when the search does not find sufficient ${decrease}. Check how $f$ changes in this direction.`,
  };
  const offered = (Object.keys(STEP_NAMES) as StepType[]).filter((kind) => meanings[kind] || kind === type);
  return {
    prompt: "What kind of step comes next?",
    given: [],
    ...choosing(
      STEP_NAMES[type],
      offered.map((kind) => ({
        value: STEP_NAMES[kind],
        label: STEP_NAMES[kind],
        meaning: meanings[kind],
        reason: reasons[kind],
      })),
    ),
  };
}

function improvement({ event, past }: Occasion<StepEvent>): Asked {
  const reasons = {
    Yes: "This method does not test its steps, so a step can go too far.",
    No: "Compare the contours at the present point and at the next trial point.",
  };
  return {
    prompt: "Will this step improve $f$?",
    given: [],
    ...choosing(
      event.f < past[past.length - 1].f ? "Yes" : "No",
      Object.entries(reasons).map(([label, reason]) => ({ value: label, label, reason })),
    ),
  };
}

export const STEP: QuestionRecord = {
  kind: "predict",
  label: "The kind of the next step",
  needs: "step",
  within: null,
  panel: "step",
  topics: ["limits", "search"],
  ...about(["step"], (occasion) => {
    const { type, search } = occasion.event;
    if (type === "blind") return improvement(occasion);
    const direction = latest("direction", occasion.past);
    if (!search || !direction) return stepKinds(occasion, type);
    const [{ x, d }, { wallLimit, multiplierLimit }] = [direction, search];
    const cap = multiplierLimit < Infinity ? withNumerals`, $${TEX_SYMBOLS.tCap} = ${multiplierLimit}$` : "";
    return {
      ...stepKinds(occasion, type),
      given: [...setOff(direction), withNumerals`$${TEX_SYMBOLS.tMax} = ${wallLimit}$${cap}`],
      ray: { x, d, wallLimit, multiplierLimit },
    };
  }),
};

export const WALL_LIMIT: QuestionRecord = {
  kind: "calculate",
  label: "The largest feasible step",
  needs: "line search towards a constraint",
  within: "1%",
  panel: "step",
  topics: ["limits"],
  ...aboutSearch(({ compiled: { walls } }, { wallLimit }, direction) => {
    const { x, d } = direction;
    const steps = walls.map((wall) => slack(wall, x) / dot(wall.normal, d));
    if (!Number.isFinite(wallLimit) || !steps.some((t) => Math.abs(t - wallLimit) <= 1e-9 * wallLimit))
      return null;
    return {
      form: "numbers",
      prompt: `Work out $${TEX_SYMBOLS.tMax}$, the largest $t$ for which $x + td$ is feasible.`,
      labels: [withNumerals`$t_{\max}$`],
      answer: [wallLimit],
      given: setOff(direction),
      mistakes: [
        {
          answer: [wallLimit * norm(d)],
          reason: withNumerals`That is the distance travelled, $t \|d\|$. The question asks for $t$.`,
        },
        ...steps
          .filter((t) => t > wallLimit && t < Infinity)
          .map((t) => ({
            answer: [t],
            reason:
              "That step reaches a constraint, but it crosses another one first. Take the smallest of the ratios.",
          })),
      ],
    };
  }),
};

export const STEP_CAP: QuestionRecord = {
  kind: "calculate",
  label: "The cap on the step",
  needs: "step along a constraint whose multiplier is negative",
  within: "1%",
  panel: "step",
  topics: ["limits"],
  ...aboutSearch((occasion, { multiplierLimit }, direction) => {
    if (!Number.isFinite(multiplierLimit)) return null;
    const { compiled, run } = occasion;
    return {
      form: "numbers",
      prompt: `Work out the cap $${TEX_SYMBOLS.tCap}$ on the step.`,
      labels: [withNumerals`$t_{\mathrm{cap}}$`],
      answer: [multiplierLimit],
      given: [...capInputs(occasion, direction), withNumerals`$\|${TEX_SYMBOLS.d}\| = ${norm(direction.d)}$`],
      mistakes: [
        {
          answer: [1 / multiplierLimit],
          reason: "The fraction is upside down: a more negative multiplier gives a smaller cap.",
        },
        ...direction.held.map((wall, i) => ({
          answer: [run.parameters.c / -typedMultiplier(compiled.walls[wall], direction.multipliers[i])],
          reason: withNumerals`The cap uses the most negative scaled multiplier $\|a_j\| M_j$, so that it does not depend on how a constraint is written.`,
        })),
      ],
    };
  }),
};

export const NEXT_POINT: QuestionRecord = {
  kind: "calculate",
  label: "Where the next step ends",
  needs: "step that moves along d",
  within: "1%",
  panel: "step",
  topics: ["limits", "search", "move"],
  ...aboutSearch((occasion, { wallLimit, multiplierLimit, arc, least = Infinity }, direction) => {
    const { event, compiled } = occasion;
    if (event.type === "null" || arc) return null;
    const slips: [t: number, reason: string][] = [
      [
        wallLimit,
        withNumerals`That is where $d$ meets the next constraint, at $t_{\max}$. The step ends before that.`,
      ],
      [multiplierLimit, withNumerals`That is the point at $t_{\mathrm{cap}}$. The step ends before that.`],
      [least, "That is the best point along $d$, but it is not feasible."],
      [1, "That is $x + d$, but the step size $t$ is not 1 here."],
    ];
    return {
      form: "numbers",
      prompt: "Work out the point at which the next step ends.",
      labels: [...coordinateNames(compiled.scene)],
      answer: event.x,
      given: [...setOff(direction), ...(multiplierLimit < Infinity ? capInputs(occasion, direction) : [])],
      mistakes: slips
        .filter(([t]) => t < Infinity)
        .map(([t, reason]) => ({ answer: addScaled(direction.x, t, direction.d), reason })),
    };
  }),
};
