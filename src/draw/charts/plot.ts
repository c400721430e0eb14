/** The frame that charts share: two scales, their axes, and lines that stop at its edge. */

import { type ScaleContinuousNumeric, scaleLinear, scaleLog, scaleSymlog } from "d3-scale";
import { boxWalls, clipSegment } from "../../geometry/polygon.ts";
import type { Vector } from "../../geometry/vector.ts";
import { formatNumber } from "../format.ts";
import { line, type Mark, type Size, type Style, TEXT_SIZE, text } from "../mark.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { powersUpTo } from "../run-axis.ts";

type Scale = ScaleContinuousNumeric<number, number>;

export interface Plot extends Size {
  x: Scale;
  y: Scale;
  at(point: Vector): Vector;
  holds(point: Vector): boolean;
  /** A line through data points. */
  curve(points: readonly Vector[], style: Style): Mark;
}

export const PLOT_MARGIN = { left: 50, right: 12, top: 22, bottom: 32 };

export function createPlot(
  size: Size,
  xDomain: Vector,
  yDomain: Vector,
  { logarithmic = false, knee = Infinity } = {},
): Plot {
  const box = {
    min: [PLOT_MARGIN.left, PLOT_MARGIN.top],
    max: [size.width - PLOT_MARGIN.right, size.height - PLOT_MARGIN.bottom],
  };
  const x = (knee < Infinity ? scaleSymlog().constant(knee) : scaleLinear())
    .domain(xDomain)
    .range([box.min[0], box.max[0]]);
  const y = (logarithmic ? scaleLog() : scaleLinear()).domain(yDomain).range([box.max[1], box.min[1]]);
  const at = (point: Vector): Vector => [x(point[0]), y(point[1])];
  const within = (pixel: Vector): boolean =>
    pixel.every((value, axis) => value >= box.min[axis] - 0.5 && value <= box.max[axis] + 0.5);
  function curve(points: readonly Vector[], style: Style): Mark {
    const pixels = points.map(at);
    const lines: Vector[][] = [];
    for (let i = 1; i < pixels.length; i++) {
      const ends = [pixels[i - 1], pixels[i]];
      if (!ends.every(within))
        lines.push(ends.flat().every(Number.isFinite) ? clipSegment(ends[0], ends[1], boxWalls(box)) : []);
      else if (lines.at(-1)?.at(-1) === ends[0]) lines[lines.length - 1].push(ends[1]);
      else lines.push(ends);
    }
    return { type: "path", lines: lines.filter((kept) => kept.length > 1), ...style };
  }
  return { ...size, x, y, at, curve, holds: (point) => within(at(point)) };
}

function decades([low, high]: readonly number[], most: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(low)), Math.floor(Math.log10(high))];
  const stride = Math.ceil((last - first + 1) / most);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i)
    .filter((power) => power % stride === 0)
    .map((power) => 10 ** power);
}

export function plotAxes(plot: Plot, xTitle: string, yTitle: string, wholeX = false): Drawing {
  const [[left, right], [bottom]] = [plot.x.range(), plot.y.range()];
  const small = { size: TEXT_SIZE.small, fill: "muted" } as const;
  const tick = (value: number, at: Vector, towards: Vector): Label => ({
    text: formatNumber(value, 7),
    colour: "muted",
    anchors: [at],
    towards,
    strict: true,
    size: TEXT_SIZE.small,
  });
  const yTicks =
    "base" in plot.y ? decades(plot.y.domain(), plot.height / 34) : plot.y.ticks(plot.height / 55);
  const xTicks =
    "constant" in plot.x
      ? [0, ...powersUpTo(plot.x.domain()[1])]
      : plot.x.ticks(plot.width / 80).filter((value) => !wholeX || Number.isInteger(value));
  return {
    marks: [
      {
        type: "path",
        lines: yTicks.map((value) => [
          [left, plot.y(value)],
          [right, plot.y(value)],
        ]),
        stroke: "border",
      },
      line(
        [
          [left, bottom],
          [right, bottom],
        ],
        { stroke: "wall" },
      ),
      text([right, plot.height - 8], xTitle, { ...small, align: "right" }),
      text([2, 9], yTitle, { size: TEXT_SIZE.normal, fill: "ink", bold: true, align: "left" }),
    ],
    labels: [
      ...yTicks.map((value) => tick(value, [left, plot.y(value)], [-1, 0])),
      ...xTicks.map((value) => tick(value, [plot.x(value), bottom], [0, 1])),
    ],
  };
}
