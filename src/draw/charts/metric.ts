/** Problem (Q) in the plane: the contours of the quadratic model, and d going to its lowest point on the held face. */
import { boundingBox, circlePoints, wallSegment } from "../../geometry/polygon.ts";
import {
  addScaled,
  between,
  distance,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
} from "../../geometry/vector.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import type { Goal } from "../goal.ts";
import { circle, line, type Mark, polygon, type Size, TEXT_SIZE, wallTarget } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import { compose, type Drawing, type Label } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { RAY_PIXELS, SHORTEST_ARROW } from "../stage/direction.ts";
import { ellipseAxes } from "../stage/ellipse.ts";
import { type LabelledWall, WALL_STYLES, wallLabel } from "../stage/region.ts";
import { createViewport } from "../viewport.ts";

const ORIGIN = [0, 0];

export function metricChart(
  { aggregate: g, d, held, relaxed }: DirectionEvent,
  metric: readonly Vector[],
  walls: readonly LabelledWall[],
  colour: Colour,
  { minus }: Goal,
  size: Size,
): Mark[] {
  const [[a, b], [, c]] = metric;
  const lowest = scale([b * g[1] - c * g[0], b * g[0] - a * g[1]], 1 / (a * c - b * b));
  const [long, short] = ellipseAxes(metric);
  function contourThrough(point: Vector, share = 1): Vector[] {
    const offset = subtract(point, lowest);
    const radius = share * Math.hypot(dot(offset, long), dot(offset, short) / dot(short, short));
    return circlePoints(ORIGIN, radius).map(([u, v]) => addScaled(addScaled(lowest, u, long), v, short));
  }
  const outer = contourThrough(ORIGIN);
  const view = createViewport(boundingBox(outer), size);
  const rim = (points: Vector[]): Vector[] => points.map(view.toScreen);
  const [x, landing] = rim([ORIGIN, d]);
  const enlarged = distance(x, landing) < SHORTEST_ARROW;
  const tip = enlarged ? addScaled(x, RAY_PIXELS / norm(d), view.heading(d)) : landing;
  const against = addScaled(x, -(0.22 * Math.min(size.width, size.height)) / norm(g), view.heading(g));
  const inner =
    held.length > 0 ? [contourThrough(d)] : [0.33, 0.66].map((share) => contourThrough(ORIGIN, share));
  const faces = [...held, ...relaxed].flatMap((wall): Drawing[] => {
    const ends = wallSegment({ ...walls[wall], offset: 0 }, view.box)?.map(view.toScreen);
    if (!ends) return [];
    const state = held.includes(wall) ? "held" : "relaxed";
    const anchors = [0.08, 0.92].map((share) => between(ends[0], ends[1], share));
    const mark = line(ends, { ...WALL_STYLES[state], target: wallTarget(wall) });
    return [{ marks: [mark], labels: [wallLabel(walls, wall, state, anchors)] }];
  });
  const name = (text: string, tint: Colour, at: Vector): Label => ({
    text,
    colour: tint,
    anchors: [at],
    towards: at === x ? subtract(x, tip) : subtract(at, x),
    size: TEXT_SIZE.large,
    bold: true,
    rank: 1,
  });
  const marks = [
    polygon(rim(outer), { fill: colour, opacity: 0.13, target: "symbol:H" }),
    ...[outer, ...inner].map((points) =>
      polygon(rim(points), { stroke: colour, width: 1.5, target: "symbol:H" }),
    ),
    ...arrow(x, against, "subgradient", { width: 2.75, target: "symbol:g", rank: 2 }),
    ...arrow(x, tip, "direction", {
      width: 4,
      dash: enlarged ? [2, 6] : undefined,
      target: "symbol:d",
      rank: 1,
    }),
    circle(x, 5, { fill: colour, stroke: "paper", rank: 1 }),
  ];
  const labels = [
    name(enlarged ? "d (not to scale)" : "d", "direction", tip),
    name(`${minus}g`, "subgradient", against),
    name("x", colour, x),
  ];
  return compose([...faces, { marks, labels }], size);
}
