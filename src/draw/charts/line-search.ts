import { extent, range } from "d3-array";
import { between, distance, type Vector } from "../../geometry/vector.ts";
import type { DirectionEvent, LineSearchRecord, StepEvent } from "../../solver/events.ts";
import { formatNumber } from "../format.ts";
import type { Goal } from "../goal.ts";
import { circle, line, type Mark, type Size } from "../mark.ts";
import { spot } from "../marks/ground-plan.ts";
import { compose, type Drawing, type Label } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { createPlot, PLOT_MARGIN, type Plot, plotAxes } from "./plot.ts";

export interface SearchView {
  goal: Goal;
  direction: DirectionEvent;
  /** Null, with no trials, while the search is still to come. */
  type: StepEvent["type"] | null;
  /** Whether x has since moved on from where the search began. */
  moved: boolean;
  search: LineSearchRecord;
  /** f(x + td) */
  along(t: number): number;
  /** The largest t that is drawn. */
  reach: number;
  m1: number;
  m2: number;
  m3: number;
  colour: Colour;
  /** The trial whose cut and slope are shown. */
  trial: number;
}

const note = (plot: Plot, text: string, colour: Colour, points: Vector[], towards?: Vector): Label => ({
  text,
  colour,
  anchors: points.filter(plot.holds).map(plot.at),
  towards,
  size: 12,
  bold: true,
  rank: 2,
});

const graphOf = (along: SearchView["along"], reach: number): Vector[] =>
  range(161).map((i) => [(reach * i) / 160, along((reach * i) / 160)]);

/** Its points are those of what is minimised, and it draws them as the user's own f. */
function plotAround(heights: readonly number[], reach: number, size: Size, { sign }: Goal): Plot {
  const [low = 0, high = 0] = extent(heights.filter(Number.isFinite).map((height) => sign * height));
  const span = high - low || 1e-9 * Math.abs(high) || 1;
  const plot = createPlot(size, [0, reach], [low - 0.25 * span, high + 0.25 * span]);
  const own = ([t, f]: Vector): Vector => [t, sign * f];
  return {
    ...plot,
    at: (point) => plot.at(own(point)),
    holds: (point) => plot.holds(own(point)),
    curve: (points, style) => plot.curve(points.map(own), style),
  };
}

function limits({ wallLimit, multiplierLimit }: LineSearchRecord, plot: Plot): Drawing {
  const shown = [
    { t: wallLimit, text: "t_{max}", target: "symbol:t1" } as const,
    { t: multiplierLimit, text: "t_{cap}", target: "symbol:t2" } as const,
  ].filter(({ t }) => t <= plot.x.domain()[1]);
  const ends = (t: number): Vector[] => plot.y.range().map((y) => [plot.x(t), y]);
  return {
    marks: shown.map(({ t, target }) =>
      line(ends(t), { stroke: "held", width: t === wallLimit ? 2.5 : 1.25, target, rank: 2 }),
    ),
    labels: shown.map(({ t, ...name }) => ({
      ...name,
      colour: "ink",
      anchors: [ends(t)[1]],
      towards: [0, -1],
      bold: true,
      rank: 2,
    })),
  };
}

/** The trial's tangent against the slope that (3.5) asks for. A null step's tangent is its cut, drawn back to x. */
function tangents({ direction, search, type, trial, m2, m3 }: SearchView, plot: Plot): Drawing {
  // Neither a maximal step nor an exact search is asked about its slope.
  const unasked = !type || search.exact || (type === "maximal" && trial === search.accepted);
  if (unasked || !Number.isFinite(search.trials[trial].f)) return { marks: [], labels: [] };
  const { t, f, slope, p } = search.trials[trial];
  const reach = 0.16 * plot.x.domain()[1];
  const through = (rate: number, from: number): Vector[] =>
    [from, t + reach].map((s) => [s, f + rate * (s - t)]);
  const isCut = type === "null" && trial === search.accepted;
  const [tangent, needed] = [through(slope, isCut ? 0 : t - reach), through(m2 * direction.v, t - reach)];
  const marks = [
    plot.curve(needed, { stroke: "relaxed", width: 2, dash: [2, 4], target: "symbol:m2", rank: 2 }),
    plot.curve(tangent, { stroke: "subgradient", width: 2, rank: 2 }),
  ];
  const labels = [
    note(
      plot,
      "Wolfe slope m₂v",
      "relaxed",
      [...needed.toReversed(), between(needed[0], needed[1], 0.75)],
      [0, 1],
    ),
  ];
  if (!isCut) labels.push({ ...note(plot, "tangent", "subgradient", tangent.toReversed(), [1, 0]), rank: 3 });
  else {
    const allowed = [0, 0.3 * reach].map((s) => [s, direction.f - m3 * direction.ell]);
    marks.push(
      plot.curve([[0, direction.f], tangent[0]], { stroke: "subgradient", width: 5, target: "symbol:p" }),
      plot.curve(allowed, { stroke: "ink", width: 2, target: "symbol:m3" }),
    );
    labels.push(
      note(plot, `new cut, error ${formatNumber(p)}`, "subgradient", tangent, [1, 0.6]),
      note(plot, "m₃ℓ", "ink", [allowed[1]], [1, 0]),
    );
  }
  return { marks, labels };
}

export function lineSearchChart(view: SearchView, size: Size): Mark[] {
  const { direction, search, along, reach, m1, colour, goal, moved } = view;
  const graph = graphOf(along, reach);
  const decrease = [0, reach].map((t) => [t, direction.f + m1 * t * direction.v]);
  const cutRoom = view.type === "null" ? [direction.f - search.trials[search.accepted].p] : [];
  const plot = plotAround([...[...graph, ...decrease].map(([, f]) => f), ...cutRoom], reach, size, goal);
  const taken = search.trials[search.accepted];
  const isApart = (point: Vector): boolean => distance(plot.at(point), plot.at([taken.t, taken.f])) > 6;
  const visible = search.trials
    .map(({ t, f }, i) => ({ point: [t, f], i }))
    .filter(
      ({ point, i }) => plot.holds(point) && (i === search.accepted || (!search.exact && isApart(point))),
    );
  const curves: Drawing = {
    marks: [
      plot.curve(search.exact ? [] : decrease, {
        stroke: "positive",
        width: 1.5,
        dash: [6, 4],
        target: "symbol:m1",
        rank: 3,
      }),
      plot.curve(graph, { stroke: "ink", width: 2, target: "symbol:f", rank: 2 }),
    ],
    labels: [
      ...(search.exact
        ? []
        : [
            note(
              plot,
              "Armijo line",
              "positive",
              [0.9, 0.7, 0.5, 0.3].map((share) => between(decrease[0], decrease[1], share)),
              [0, -goal.sign],
            ),
          ]),
    ],
  };
  const trials: Drawing = {
    marks: visible.map(({ point, i }) =>
      circle(plot.at(point), i === search.accepted ? 5.5 : 4, {
        fill: i === search.accepted ? colour : "paper",
        stroke: colour,
        width: 2,
      }),
    ),
    // A trial that was not accepted gives way, since the table lists it.
    labels: visible.map(({ point, i }) => {
      const name = i === search.accepted ? `t = ${formatNumber(point[0])}` : `trial ${i + 1}`;
      return { ...note(plot, name, colour, [point], [0.3, -goal.sign]), rank: i === search.accepted ? 1 : 3 };
    }),
    obstacles: visible.map(({ point }) => spot(plot.at(point), 4)),
  };
  const origin = moved ? "x_{prev}" : "x";
  const { left, bottom } = PLOT_MARGIN;
  // The axes have the margins to themselves.
  const margins: Drawing = {
    marks: [],
    labels: [],
    obstacles: [
      { at: [0, 0], halfWidth: left - 2, halfHeight: size.height },
      { at: [0, 0], halfWidth: 110, halfHeight: 18 },
      { at: [0, size.height], halfWidth: size.width, halfHeight: bottom - 2 },
    ],
  };
  return [
    ...compose([plotAxes(plot, "step size t", `f(${origin} + td)`)], size),
    ...compose([margins, limits(search, plot), curves, tangents(view, plot), trials], size),
  ];
}
