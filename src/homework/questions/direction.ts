/** Questions about the next solution of the direction subproblem. */
import {
  addScaled,
  distance,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
  zeros,
} from "../../geometry/vector.ts";
import { typedMultiplier } from "../../geometry/wall.ts";
import { multiplierTex, TEX_SYMBOLS } from "../../report/notation.ts";
import type { CompiledScene } from "../../scene/compile.ts";
import { linearisationError } from "../../solver/bundle.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { coordinateNames } from "./names.ts";
import {
  about,
  choosing,
  latest,
  type Mistake,
  type Occasion,
  type QuestionRecord,
  type Requirement,
} from "./question.ts";
import { constraintNamed, constraintsNamed, ownGradient, withNumerals } from "./tex.ts";
import { isUnique } from "./unique.ts";

/** A larger bundle is past working by hand, so its aggregate is given. */
const MOST_CUTS = 4;
const ROUNDING = 1e-9;

const cutSymbol = (id: string): string => withNumerals`\sym{cut ${id}}{g_{${id}}}`;

function givenFor({ event, cuts, compiled }: Occasion<DirectionEvent>): string[] {
  const { bundle, x, f, ell, held, relaxed, aggregate, metric, distrust } = event;
  const cutLine = (id: number): string =>
    withNumerals`$${cutSymbol(String(id))} = ${ownGradient(compiled, cuts[id].g)}$, with $\sym{p}{p_{${String(id)}}} = ${linearisationError(cuts[id], x, f, distrust)}$`;
  const g = withNumerals`$\sym{g}{g} = ${ownGradient(compiled, aggregate)}$`;
  const subgradients =
    bundle.length === 1
      ? [g]
      : bundle.length > MOST_CUTS
        ? [`The aggregate subgradient is ${g}`]
        : [...bundle.map(cutLine), withNumerals`$\sym{ell}{\ell} = ${ell}$`];
  return [
    withNumerals`$x = ${x}$`,
    ...subgradients,
    ...(metric
      ? [withNumerals`$\sym{H}{H}$ has the rows ${metric.map((row) => withNumerals`$${row}$`).join(", ")}`]
      : []),
    `Working set: ${constraintsNamed(compiled, held)}`,
    ...(relaxed.length > 0 ? [`Relaxed: ${constraintsNamed(compiled, relaxed)}`] : []),
  ];
}

const directionOf = ({ d, vanished }: DirectionEvent): Vector => (vanished ? zeros(d.length) : d);

function directionMistakes(
  { event, compiled, cuts }: Occasion<DirectionEvent>,
  calculated: boolean,
): Mistake[] {
  const { held, relaxed, bundle, aggregate, d, hd } = event;
  const steepest = compiled.reading.maximises ? "g" : "-g";
  const free = scale(aggregate, -1);
  const rows = held.map((wall) => scale(compiled.walls[wall].normal, compiled.walls[wall].length));
  const mistakes: (Mistake | false)[] = [
    hd !== undefined && {
      answer: free,
      reason: withNumerals`That is $${steepest}$. This method also uses the curvature $H$ and the working set.`,
    },
    held.length > 0 && {
      answer: free,
      reason: withNumerals`That is $${steepest}$ itself. The direction must stay on every constraint in the working set, so project it onto their face.`,
    },
    relaxed.length > 0 && {
      answer: free,
      reason: withNumerals`That is $${steepest}$ itself. The direction may leave a relaxed constraint, but may not cross it.`,
    },
    rows.length === 1 && {
      answer: subtract(free, d),
      reason: withNumerals`That is the part of $${steepest}$ that is perpendicular to the constraint. The direction is the part along it.`,
    },
    calculated &&
      rows.length === 1 && {
        answer: addScaled(free, dot(rows[0], aggregate), rows[0]),
        reason: withNumerals`The normal $a$ does not have length 1, so the projection must divide by $a^\top a$.`,
      },
    ...bundle.map(
      (id) =>
        bundle.length > 1 && {
          answer: scale(cuts[id].g, -1),
          reason: withNumerals`That uses $g_{${String(id)}}$ alone. Look for the convex combination of the subgradients that is shortest on the face.`,
        },
    ),
  ];
  return mistakes.filter((mistake) => mistake !== false);
}

const stayingOnFace = ({ walls }: CompiledScene, { held }: DirectionEvent): Requirement[] =>
  held.map((wall) => ({
    row: walls[wall].normal,
    value: 0,
    reason: withNumerals`The direction must run along ${constraintNamed(walls[wall])}, which is in the working set. Yours does not have $a_{${walls[wall].label}}^\top d = 0$.`,
  }));

const nextD = ({ past }: Occasion): string =>
  `the ${latest("direction", past) ? "next " : ""}direction $${TEX_SYMBOLS.d}$`;

export const HEADING: QuestionRecord = {
  kind: "predict",
  label: "Which way d points",
  needs: "direction in the plane",
  within: 20,
  panel: "direction",
  topics: ["direction"],
  ...about(["direction", "subgradient", "cutting-plane", "proximal"], (occasion) => {
    const { event, compiled } = occasion;
    if (compiled.dimension !== 2) return null;
    const arrow = { form: "arrow", from: event.x } as const;
    if (event.kind !== "direction")
      return {
        ...arrow,
        prompt: "Which way is the next trial point?",
        answer: subtract(event.next, event.x),
        given: [],
      };
    return {
      ...arrow,
      prompt: `Which way will ${nextD(occasion)} point?`,
      answer: directionOf(event),
      given: givenFor({ ...occasion, event }),
      mistakes: directionMistakes({ ...occasion, event }, false),
      requirements: stayingOnFace(compiled, event),
    };
  }),
};

export const DIRECTION_VECTOR: QuestionRecord = {
  kind: "calculate",
  label: "The direction d",
  needs: "direction",
  within: "1%",
  panel: "direction",
  topics: ["direction"],
  ...about(["direction"], (occasion) => ({
    form: "numbers",
    prompt: `Work out ${nextD(occasion)}.`,
    labels: coordinateNames(occasion.compiled.scene).map((name) => `d along ${name}`),
    answer: directionOf(occasion.event),
    given: givenFor(occasion),
    mistakes: directionMistakes(occasion, true),
    requirements: stayingOnFace(occasion.compiled, occasion.event),
  })),
};

export const SIGN: QuestionRecord = {
  kind: "predict",
  label: "The sign of a multiplier",
  needs: "working set whose multipliers are unique",
  within: null,
  panel: "multipliers",
  topics: ["direction", "multipliers"],
  ...about(["direction"], (occasion) => {
    const { event, compiled } = occasion;
    const place = event.held.findLastIndex((wall) => !compiled.walls[wall].equality);
    if (place < 0 || !isUnique(occasion, "multipliers")) return null;
    const [wall, value] = [compiled.walls[event.held[place]], event.multipliers[place]];
    const zero = Math.abs(value) <= ROUNDING * norm(event.aggregate);
    const meanings = {
      Negative:
        "A negative multiplier would mean that the method gains by moving off this constraint, into the feasible region.",
      Zero: "A multiplier of zero would mean that this constraint makes no difference to the direction.",
      Positive:
        "A positive multiplier would mean that the direction crosses this constraint if it is taken away.",
    };
    return {
      prompt: `What is the sign of the multiplier $${multiplierTex(wall.label)}$ of ${constraintNamed(wall)}?`,
      given: givenFor(occasion),
      ...choosing(
        zero ? "Zero" : value < 0 ? "Negative" : "Positive",
        Object.entries(meanings).map(([label, reason]) => ({ value: label, label, reason })),
      ),
    };
  }),
};

const multipliersFor = (normals: "typed" | "unit"): QuestionRecord => ({
  kind: "calculate",
  label: normals === "typed" ? "The Lagrange multipliers" : "The multipliers for normals of length 1",
  needs: "working set whose multipliers are unique",
  within: "1%",
  panel: "multipliers",
  topics: ["direction", "multipliers"],
  ...about(["direction"], (occasion) => {
    const { held, multipliers: unit } = occasion.event;
    if (held.length === 0 || !isUnique(occasion, "multipliers")) return null;
    const walls = held.map((wall) => occasion.compiled.walls[wall]);
    const typed = walls.map((wall, i) => typedMultiplier(wall, unit[i]));
    const [noun, each] = held.length > 1 ? ["multipliers", "each"] : ["multiplier", "the"];
    const asked = {
      form: "numbers" as const,
      labels: walls.map(({ label }) => `Multiplier of constraint ${label}`),
      given: givenFor(occasion),
    };
    const undivided = {
      answer: walls.map(({ length }, i) => unit[i] * length),
      reason: withNumerals`That is $a^\top g$, up to its sign. The normal $a$ does not have length 1, so a division is missing.`,
    };
    return normals === "typed"
      ? {
          ...asked,
          prompt: withNumerals`Work out the Lagrange ${noun}, with ${each} constraint written as $a^\top x \le b$.`,
          answer: typed,
          mistakes: [
            {
              answer: unit,
              reason: "That is for a normal of length 1. Use the coefficients as they are written.",
            },
            undivided,
          ],
        }
      : {
          ...asked,
          prompt: withNumerals`Work out the scaled ${noun} $\|a\| M$, as if ${each} constraint’s normal had length 1.`,
          answer: unit,
          working: walls.map(({ label, length }, i) => ({
            parts: [
              withNumerals`\|a_{${label}}\| M_{${label}}`,
              withNumerals`\approx ${length} \cdot ${[typed[i]]}`,
              withNumerals`\approx ${unit[i]}`,
            ],
          })),
          mistakes: [
            {
              answer: typed,
              reason: withNumerals`That is $M$, for the constraint as it is written. Multiply it by $\|a\|$.`,
            },
            undivided,
          ],
        };
  }),
});

export const LAGRANGE_MULTIPLIERS = multipliersFor("typed");
/** What stored homework means by `multipliers`. */
export const SCALED_MULTIPLIERS = multipliersFor("unit");

export const WEIGHTS: QuestionRecord = {
  kind: "calculate",
  label: "The weights λ of the subgradients",
  needs: `bundle of 2 to ${MOST_CUTS} subgradients whose weights are unique`,
  within: 0.01,
  panel: "direction",
  topics: ["direction"],
  ...about(["direction"], (occasion) => {
    const { bundle, weights, s } = occasion.event;
    if (bundle.length < 2 || bundle.length > MOST_CUTS || !isUnique(occasion, "weights")) return null;
    const answer = bundle.map((id) => weights.find(({ cut }) => cut === id)?.lambda ?? 0);
    return {
      form: "numbers",
      prompt: withNumerals`Work out the weights $\sym{lambda}{\lambda_i}$ that solve the direction subproblem.`,
      labels: bundle.map((id) => withNumerals`$\lambda_{${String(id)}}$`),
      answer,
      given: givenFor(occasion),
      requirements: [{ row: bundle.map(() => 1), value: 1, reason: "The weights must add up to 1." }],
      mistakes: [
        { answer: answer.toReversed(), reason: "Check which weight belongs to which subgradient." },
        {
          answer: bundle.map(() => 1 / bundle.length),
          reason:
            s > 0
              ? withNumerals`Equal weights are not the solution. Remember the condition $\sum \lambda_i p_i \le \ell$.`
              : "Equal weights give the average, which need not be the shortest convex combination.",
        },
      ],
    };
  }),
};

export const CUT_ERROR: QuestionRecord = {
  kind: "calculate",
  label: "The linearisation error of the oldest cut",
  needs: "cut made at another point",
  within: "1%",
  panel: "cuts",
  topics: [],
  ...about(["direction"], ({ event: { bundle, x, f }, cuts, compiled }) => {
    const cut = cuts[bundle[0]];
    if (distance(cut.y, x) === 0) return null;
    const i = String(cut.id);
    const rise = dot(cut.g, subtract(x, cut.y));
    return {
      form: "numbers",
      prompt: withNumerals`Work out the linearisation error $\sym{p}{p_{${i}}}$ at the present point.`,
      labels: [withNumerals`$p_{${i}}$`],
      answer: [linearisationError(cut, x, f)],
      given: [
        withNumerals`$x = ${x}$`,
        withNumerals`The cutting plane was made at $y_{${i}} = ${cut.y}$`,
        withNumerals`$${cutSymbol(i)} = ${ownGradient(compiled, cut.g)}$`,
      ],
      mistakes: [f - cut.f, cut.f - f]
        .map((change) => ({
          answer: [change],
          reason: withNumerals`That is only the change in $f$. The cutting plane changes too, by $g_{${i}}^\top (x - y_{${i}})$.`,
        }))
        .concat({
          answer: [f - cut.f + rise],
          reason: withNumerals`Check the sign of $g_{${i}}^\top (x - y_{${i}})$.`,
        }),
    };
  }),
};
