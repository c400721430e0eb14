/** f along a line through x, with the bundle's cuts beneath it, each error pᵢ, and the tolerance ℓ. */

import { extent, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { type Box, boxWalls, clipSegment } from "../../geometry/polygon.ts";
import type { Vector } from "../../geometry/vector.ts";
import { between, subtract } from "../../geometry/vector.ts";
import { formatNumber, subscript } from "../format.ts";
import type { Mark, Size, Target } from "../mark.ts";
import { circle, cutTarget, line, rectangle, TEXT_SIZE, text } from "../mark.ts";
import type { Drawing } from "../marks/label.ts";
import { compose } from "../marks/label.ts";
import type { Colour } from "../palette.ts";

/** A cut along the line: its height at x is f(x) − `gap`. */
interface SectionCut {
  id: number;
  gap: number;
  slope: number;
  /** Its λ, or 1 for a cut that has just been made. */
  weight: number;
}

export interface CutSection {
  run: string;
  colour: Colour;
  /** −1 turns the picture over, for an f that is maximised. All the heights here are those of a minimum. */
  sign: number;
  /** f at a distance along the line, less f(x). */
  rise(distance: number): number;
  cuts: readonly SectionCut[];
  /** The convex combination of the cuts, once the run has chosen it. */
  mix: Pick<SectionCut, "gap" | "slope"> | null;
  /** Whether the method works with the greatest of the cuts, its model, and how far along the line its trial point is. */
  hasModel: boolean;
  trial: number | null;
  /** Null for a method that has no tolerance ℓ. */
  ell: number | null;
  /** The stretch of the line that lies in the region. */
  feasible: [from: number, to: number];
  heading: string;
  /** How far below f(x) the picture must reach to show the shape of f along the line. */
  relief: number;
}

const MARGIN = { top: 20, bottom: 8, side: 8 };
/** With errors this many times ℓ, its band is too thin to see, and gets a close-up of its own. */
const THIN_BAND = 7;
const MOST_NAMED = 4;

type Plane = Pick<SectionCut, "gap" | "slope">;

/** One pane's place on the chart. Its points are a distance along the line and a height above f(x). */
interface Frame {
  box: Box;
  reach: number;
  depth: number;
  at(point: Vector): Vector;
  /** What is in view of f, and of a plane, as segments on the chart. */
  curve: Vector[][];
  model: Vector[][];
  trace(plane: Plane): Vector[][];
}

const weightedCuts = ({ cuts }: CutSection): SectionCut[] =>
  cuts.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);

const modelAt = ({ cuts }: CutSection, along: number): number =>
  Math.max(...cuts.map(({ gap, slope }) => slope * along - gap));

function frameOf(section: CutSection, depth: number, box: Box): Frame {
  const { rise, trial } = section;
  const slopes = weightedCuts(section).flatMap(({ gap, slope }) => (gap <= depth ? [Math.abs(slope)] : []));
  const steepest = Math.max(0, ...slopes);
  let reach = 1.6 * (trial ? Math.abs(trial) : depth / steepest);
  if (!Number.isFinite(reach)) reach = 1;
  // A curved f must not leave the pane at once.
  for (
    let halvings = 0;
    !trial && halvings < 40 && Math.min(rise(reach), rise(-reach)) > 2 * depth;
    halvings++
  )
    reach /= 2;
  const graph = range(161).map((i) => [reach * (i / 80 - 1), rise(reach * (i / 80 - 1))]);
  const [lowest = 0] = extent(graph.map(([, height]) => height).filter(Number.isFinite));
  const x = scaleLinear([-reach, reach], [box.min[0], box.max[0]]);
  const y = scaleLinear(
    [Math.min(-1.25 * depth, Math.max(lowest, -1.8 * depth)), depth],
    section.sign > 0 ? [box.max[1], box.min[1]] : [box.min[1], box.max[1]],
  );
  const at = ([along, height]: Vector): Vector => [x(along), y(height)];
  const visible = (points: readonly Vector[]): Vector[][] =>
    points
      .slice(1)
      .map((to, i) => [points[i], to].map(at))
      .filter((ends) => ends.flat().every(Number.isFinite))
      .map(([from, to]) => clipSegment(from, to, boxWalls(box)))
      .filter((ends) => ends.length > 1);
  const trace = ({ gap, slope }: Plane): Vector[][] =>
    visible([-reach, reach].map((along) => [along, slope * along - gap]));
  return {
    box,
    reach,
    depth,
    at,
    curve: visible(graph),
    model: visible(graph.map(([along]) => [along, modelAt(section, along)])),
    trace,
  };
}

const stopsOn = (lines: Vector[][]): Vector[] =>
  lines.flatMap(([left, right]) => [0.85, 0.15, 0.7, 0.3].map((share) => between(left, right, share)));

function outside({ feasible }: CutSection, { box: { min, max }, reach, at }: Frame): Drawing[] {
  return feasible.flatMap((end, side): Drawing[] => {
    if (Math.abs(end) >= reach) return [];
    const [edge] = at([end, 0]);
    const [from, to] = side ? [edge, max[0]] : [min[0], edge];
    const anchors = [[(from + to) / 2, max[1] - 10]];
    return [
      {
        marks: [rectangle(from, min[1], to - from, max[1] - min[1], { fill: "wall", opacity: 0.14 })],
        labels: [{ text: "infeasible", colour: "muted", anchors, centred: true, size: TEXT_SIZE.small }],
      },
    ];
  });
}

function toleranceBand(ell: number, { box: { min, max }, at }: Frame): Drawing {
  const edges = [0, -ell].map((height) => Math.max(min[1], Math.min(max[1], at([0, height])[1])));
  const level = Math.min(...edges);
  const thickness = Math.max(...edges) - level;
  const target = "symbol:ell";
  const anchors = [0.19, 0.81].map((share) => [between(min, max, share)[0], level + thickness / 2]);
  if (thickness < 4) return { marks: [], labels: [] };
  const name = `tolerance ℓ = ${formatNumber(ell)}`;
  return {
    marks: [
      rectangle(min[0], level, max[0] - min[0], thickness, {
        fill: "glow",
        opacity: 0.4,
        target,
      }),
    ],
    labels: [{ text: name, colour: "ink", anchors, centred: thickness > 12, bold: true, target, rank: 1 }],
  };
}

/** Wider than the cuts and under them, so that a cut which is a piece of f still shows. */
function graphOf({ curve }: Frame, sign: number): Drawing {
  const anchors = [0.1, 0.9, 0.25].flatMap(
    (share) => curve[Math.floor(share * curve.length)]?.slice(0, 1) ?? [],
  );
  return {
    marks: [
      { type: "path", lines: curve, stroke: "ink", width: 9, opacity: 0.35, target: "symbol:f", rank: 2 },
    ],
    labels: [
      { text: "f", colour: "ink", anchors, towards: [0, -sign], size: TEXT_SIZE.large, bold: true, rank: 2 },
    ],
  };
}

function weightedCut(cut: SectionCut, target: Target, named: boolean, { trace, at, depth }: Frame): Drawing {
  const [head, foot] = [0, -cut.gap].map((height) => at([0, height]));
  const touches = Math.abs(foot[1] - head[1]) < 4;
  const meaning = { target, rank: 2 } as const;
  const name = { colour: "subgradient", waits: !named, target } as const;
  const drawing: Drawing = {
    marks: [{ type: "path", lines: trace(cut), stroke: "subgradient", width: 2, ...meaning }],
    labels: [
      { ...name, text: `cut ${cut.id}`, anchors: stopsOn(trace(cut)), towards: [0, touches ? -1 : 1] },
    ],
  };
  if (cut.gap > 1.25 * depth || -cut.gap > depth || touches) return drawing;
  drawing.marks.push(
    line([head, foot], { stroke: "subgradient", width: 4.5, ...meaning }),
    circle(foot, 4.5, { fill: "subgradient", ...meaning }),
  );
  drawing.labels.push({
    ...name,
    text: `p${subscript(cut.id)} = ${formatNumber(cut.gap)}`,
    bold: true,
    anchors: [between(head, foot, 0.75), foot],
    towards: [cut.slope > 0 ? -1 : 1, -0.3],
    rank: named ? 1 : 3,
  });
  return drawing;
}

function modelOf(section: CutSection, { model, at }: Frame): Drawing {
  const { trial, sign } = section;
  const anchors = [0.75, 0.25, 0.9, 0.1].flatMap(
    (share) => model[Math.floor(share * model.length)]?.slice(0, 1) ?? [],
  );
  const style = { towards: [0, sign], bold: true, rank: 1 } as const;
  const aims = trial ? [at([trial, modelAt(section, trial)])] : [];
  return {
    marks: [{ type: "path", lines: model, stroke: "subgradient", width: 4, target: "symbol:model", rank: 2 }],
    labels: [
      { text: "model", colour: "subgradient", anchors, ...style },
      { text: "trial point", colour: "direction", anchors: aims, ...style },
    ],
    top: aims.map((aim) => circle(aim, 5.5, { fill: "paper", stroke: "direction", width: 2.5, rank: 1 })),
  };
}

const mixOf = (lines: Vector[][]): Drawing => ({
  marks: [
    { type: "path", lines, stroke: "subgradient", width: 3, dash: [7, 6], target: "symbol:g", rank: 2 },
  ],
  labels: [
    {
      text: "aggregate cut",
      colour: "subgradient",
      anchors: stopsOn(lines),
      bold: true,
      towards: [0, 1],
      rank: 2,
    },
  ],
});

/** The section down to `depth` below f(x), in the band of the chart from `top` to `bottom`. */
function pane(
  section: CutSection,
  depth: number,
  title: string,
  width: number,
  [top, bottom]: Vector,
): Drawing[] {
  const { run, cuts, mix, ell, colour } = section;
  const box = { min: [MARGIN.side, top + MARGIN.top], max: [width - MARGIN.side, bottom - MARGIN.bottom] };
  const frame = frameOf(section, depth, box);
  const weighted = weightedCuts(section);
  const [paneWidth, paneHeight] = subtract(box.max, box.min);
  const idle = cuts
    .filter(({ weight }) => weight === 0)
    .map(
      (cut): Mark => ({
        type: "path",
        lines: frame.trace(cut),
        stroke: "subgradient",
        opacity: 0.3,
        target: cutTarget(run, cut.id),
      }),
    );
  return [
    {
      marks: [
        rectangle(box.min[0], box.min[1], paneWidth, paneHeight, { stroke: "border" }),
        text([box.min[0], top + 9], title, { fill: "muted", size: TEXT_SIZE.small + 1, align: "left" }),
        ...idle,
      ],
      labels: [
        {
          text: "x",
          colour,
          anchors: [frame.at([0, 0])],
          bold: true,
          target: "symbol:x",
          rank: 2,
        },
      ],
      obstacles: [{ at: [width / 2, top + 6], halfWidth: width / 2, halfHeight: 12 }],
      top: [
        circle(frame.at([0, 0]), 6.5, {
          fill: colour,
          stroke: "paper",
          width: 2,
          target: "symbol:x",
          rank: 1,
        }),
      ],
    },
    ...outside(section, frame),
    ...(ell ? [toleranceBand(ell, frame)] : []),
    graphOf(frame, section.sign),
    ...weighted.map((cut, place) => weightedCut(cut, cutTarget(run, cut.id), place < MOST_NAMED, frame)),
    ...(section.hasModel ? [modelOf(section, frame)] : []),
    ...(mix && weighted.length > 1 ? [mixOf(frame.trace(mix))] : []),
  ];
}

export function cutSectionChart(section: CutSection, { width, height }: Size): Mark[] {
  const { ell, heading, relief, trial } = section;
  const predicted = trial ? -modelAt(section, trial) : 0;
  const widest = Math.max(predicted, 0, ...weightedCuts(section).map(({ gap }) => Math.abs(gap)));
  const panes =
    ell && widest > THIN_BAND * ell
      ? [
          pane({ ...section, mix: null, ell: null }, widest, heading, width, [0, 0.5 * height]),
          pane(section, 2 * ell, "The same, magnified near x", width, [0.5 * height, height]),
        ]
      : [
          pane(
            section,
            Math.max(widest, 2 * (ell ?? 0), !trial && widest < 0.01 * (ell ?? relief) ? relief : 0) || 1,
            heading,
            width,
            [0, height],
          ),
        ];
  return compose(panes.flat(), { width, height });
}
