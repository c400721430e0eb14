/** f along d, over a lane for each test of the line search that shows where it is passed. */
import { extent, range } from "d3-array";
import type { Vector } from "../../geometry/vector.ts";
import type { DirectionEvent, StepEvent } from "../../solver/events.ts";
import { createPlot, type Plot } from "../charts/plot.ts";
import { circle, line, type Mark, rectangle, type Size, TEXT_SIZE, text } from "../mark.ts";
import type { Drawing } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { textWidth } from "../text-width.ts";
import { NOTHING, named, stepBounds } from "./lettering.ts";

type TestName = "fall" | "flat" | "near";

export interface Search {
  direction: DirectionEvent;
  /** The step that this search makes, and whether it has been made yet. */
  step: StepEvent;
  made: boolean;
  /** f and its slope at x + td. */
  along(t: number): { f: number; slope: number };
  parameters: { m1: number; m2: number; m3: number };
  colour: Colour;
  adds(aid: TestName | "promise"): boolean;
}

const TESTS: Record<TestName, { words: string; colour: Colour; passes(search: Search, t: number): boolean }> =
  {
    fall: {
      words: "sufficient decrease",
      colour: "positive",
      passes: ({ along, direction, parameters }, t) =>
        along(t).f <= direction.f + parameters.m1 * t * direction.v,
    },
    flat: {
      words: "curvature condition",
      colour: "relaxed",
      passes: ({ along, direction, parameters }, t) => along(t).slope >= parameters.m2 * direction.v,
    },
    near: {
      words: "small error p",
      colour: "subgradient",
      passes: ({ along, direction, parameters }, t) =>
        direction.f - along(t).f + t * along(t).slope <= parameters.m3 * direction.ell,
    },
  };

const SAMPLES = 240;
const LANE = 24;

/** Far enough to show the step, and where f stops falling enough. */
function reachOf(search: Search): number {
  const { t, search: record } = search.step;
  const tooLong =
    range(1, 40)
      .map((i) => t * (1 + i / 10))
      .find((s) => !TESTS.fall.passes(search, s)) ?? 1.4 * t;
  return Math.min(1.3 * tooLong, 1.25 * (record?.wallLimit ?? Infinity));
}

function lane(search: Search, name: TestName, plot: Plot, top: number): Drawing {
  const { words, colour, passes } = TESTS[name];
  const [[left, right], [, reach]] = [plot.x.range(), plot.x.domain()];
  const target = `symbol:${name}` as const;
  const marks: Mark[] = [rectangle(left, top, right - left, LANE - 4, { fill: "panel", stroke: "border" })];
  const passed = range(SAMPLES + 1).map((i) => i < SAMPLES && passes(search, (reach * (i + 0.5)) / SAMPLES));
  const place = (sample: number): number => left + ((right - left) * sample) / SAMPLES;
  passed.forEach((met, i) => {
    if (met && !passed[i - 1])
      marks.push(
        rectangle(place(i), top, place(passed.indexOf(false, i)) - place(i), LANE - 4, {
          fill: colour,
          opacity: 0.3,
          target,
        }),
      );
  });
  const [middle, taken] = [top + LANE / 2 - 2, plot.x(search.step.t)];
  const style = { fill: colour, bold: true, size: TEXT_SIZE.normal + 1 } as const;
  // The words keep to the end at which the test is passed, unless the step's own mark is there.
  const isFree = (room: number): boolean => !search.made || room > textWidth(words, style.size, true) + 16;
  const onLeft = name === "flat" ? !isFree(right - taken) : isFree(taken - left);
  marks.push(
    text([onLeft ? left + 5 : right - 5, middle], words, {
      ...style,
      fill: "ink",
      align: onLeft ? "left" : "right",
    }),
  );
  const met = passes(search, search.step.t);
  const verdict = [
    circle([taken, middle], 9, { fill: met ? colour : "paper", stroke: met ? colour : "muted", width: 1.5 }),
    text([taken, middle + 0.5], met ? "✓" : "–", { ...style, fill: met ? "paper" : "muted" }),
  ];
  return { marks, labels: [], top: search.made ? verdict : [] };
}

function bounds({ step }: Search, plot: Plot): Drawing {
  const [[low, high], [bottom, top], [, right]] = [plot.y.domain(), plot.y.range(), plot.x.range()];
  const shown = (step.search ? stepBounds(step.search) : []).filter(({ t }) => plot.holds([t, low]));
  return {
    marks: shown.flatMap(({ t, colour, target }) => [
      rectangle(plot.x(t), top, right - plot.x(t), bottom - top, { fill: "wall", opacity: 0.15 }),
      plot.curve(
        [
          [t, low],
          [t, high],
        ],
        { stroke: colour, width: 3, target, rank: 2 },
      ),
    ]),
    labels: shown.map(({ t, name, colour }) => named(name, colour, [plot.at([t, high])], [0, -1])),
  };
}

/** The slope that the second test asks for, drawn where f first has it. */
function neededSlope(search: Search, plot: Plot): Drawing {
  const { along, direction, parameters } = search;
  const [, reach] = plot.x.domain();
  const first = range(SAMPLES)
    .map((i) => (reach * i) / SAMPLES)
    .find((t) => TESTS.flat.passes(search, t));
  if (first === undefined) return NOTHING;
  const ends = [-0.13, 0.13].map((share) => [
    first + share * reach,
    along(first).f + parameters.m2 * direction.v * share * reach,
  ]);
  return {
    marks: [plot.curve(ends, { stroke: "relaxed", width: 3, target: "symbol:flat", rank: 2 })],
    labels: [{ ...named("slope m₂v", "relaxed", ends.filter(plot.holds).map(plot.at), [-0.5, 1]), rank: 2 }],
  };
}

function taken(
  { step, direction, along, colour, adds, parameters }: Search,
  plot: Plot,
  foot: number,
): Drawing {
  const { f, slope } = along(step.t);
  const at = plot.at([step.t, f]);
  const drawing: Drawing = {
    marks: [line([at, [at[0], foot]], { stroke: colour, width: 1.5, dash: [2, 4] })],
    labels: [
      named(step.type === "null" ? "null step" : `${step.type} step: new x`, colour, [at], [-0.3, -1]),
    ],
    top: [circle(at, 7, { fill: "paper", stroke: colour, width: 3.5, target: "symbol:trial", rank: 1 })],
  };
  if (step.type !== "null" || !adds("near")) return drawing;
  const cut = [0, plot.x.domain()[1]].map((t) => [t, f + slope * (t - step.t)]);
  const gap = [[0, direction.f], cut[0]];
  drawing.marks.push(
    plot.curve(cut, { stroke: "subgradient", width: 2, target: "symbol:cut", rank: 2 }),
    plot.curve(gap, { stroke: "subgradient", width: 6, target: "symbol:p", rank: 1 }),
  );
  const limit = plot.at([0, direction.f - parameters.m3 * direction.ell]);
  drawing.marks.push(
    line(
      [-8, 40].map((side) => [limit[0] + side, limit[1]]),
      { stroke: "ink", width: 2, rank: 2 },
    ),
  );
  drawing.labels.push(named("m₃ℓ", "ink", [[limit[0] + 40, limit[1]]], [1, 0]));
  drawing.labels.push(named("p", "subgradient", [plot.at([0, (gap[0][1] + gap[1][1]) / 2])], [-1, 0]));
  return drawing;
}

export function searchFigure(search: Search, { width, height }: Size): Drawing[] {
  const { direction, step, along, adds, made, colour, parameters } = search;
  const tests = (Object.keys(TESTS) as TestName[]).filter(adds);
  const reach = reachOf(search);
  const graph = range(SAMPLES + 1).map((i) => [(reach * i) / SAMPLES, along((reach * i) / SAMPLES).f]);
  const cutFoot = step.type === "null" ? [direction.f - parameters.m3 * direction.ell] : [];
  const [low = 0, high = 0] = extent([...graph.map(([, f]) => f), ...cutFoot].filter(Number.isFinite));
  const span = high - low || 1;
  const room = { width, height: height - LANE * tests.length + 8 };
  const plot = createPlot(room, [0, reach], [low - 0.12 * span, high + 0.1 * span]);
  const [[left, right], [bottom, top]] = [plot.x.range(), plot.y.range()];
  const slopeLine = (share: number, name: "promise" | "fall", words: string, stroke: Colour): Drawing => {
    const points = range(21).map(
      (i): Vector => [(reach * i) / 20, direction.f + (share * direction.v * reach * i) / 20],
    );
    const places = points.filter(plot.holds).map(plot.at).reverse().slice(1);
    return adds(name)
      ? {
          marks: [
            plot.curve([points[0], points[20]], {
              stroke,
              width: 2.5,
              dash: [7, 6],
              target: `symbol:${name}`,
              rank: 2,
            }),
          ],
          labels: [named(words, stroke, places, name === "fall" ? [0, -1] : [-1, 0.3])],
        }
      : NOTHING;
  };
  const origin = plot.at([0, direction.f]);
  const small = { fill: "muted", size: TEXT_SIZE.normal } as const;
  return [
    {
      marks: [
        line(
          [
            [left, top],
            [left, bottom],
            [right, bottom],
          ],
          { stroke: "wall" },
        ),
        text([right, bottom + 10], "step size t →", { ...small, align: "right" }),
        text([left + 6, 9], "f(x + td)", { ...small, align: "left" }),
        plot.curve(graph, { stroke: "ink", width: 3.5, target: "symbol:f", rank: 2 }),
      ],
      labels: [named(made && step.type !== "null" ? "previous x" : "x", colour, [origin], [-1, 0])],
      obstacles: [
        { at: [left + 32, 9], halfWidth: 30, halfHeight: 9 },
        { at: [width / 2, (bottom + height) / 2], halfWidth: width / 2, halfHeight: (height - bottom) / 2 },
      ],
      top: [circle(origin, 7, { fill: colour, stroke: "paper", width: 2, target: "symbol:x", rank: 1 })],
    },
    bounds(search, plot),
    slopeLine(1, "promise", "f(x) + tv", "direction"),
    slopeLine(parameters.m1, "fall", "f(x) + m₁tv", "positive"),
    adds("flat") && step.type === "serious" ? neededSlope(search, plot) : NOTHING,
    ...tests.map((name, i) => lane(search, name, plot, bottom + 21 + i * LANE)),
    made ? taken(search, plot, bottom + 10 + tests.length * LANE) : NOTHING,
  ];
}
