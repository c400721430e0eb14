/** What each rival method adds to the stage: the one idea that sets it apart. */

import { boxPolygon, centroid, circlePoints, clipPolygon, wallSegment } from "../../geometry/polygon.ts";
import { distanceToSegment } from "../../geometry/polyline.ts";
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
import type { Wall } from "../../geometry/wall.ts";
import type {
  Cut,
  CuttingPlaneEvent,
  ProximalEvent,
  StepEvent,
  SubgradientEvent,
} from "../../solver/events.ts";
import { formatNumber, subscript } from "../format.ts";
import type { Goal } from "../goal.ts";
import { circle, cutTarget, line, polygon, TEXT_SIZE, wallTarget } from "../mark.ts";
import { ARROW_MARGIN, arrow, casedArrow } from "../marks/arrow.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { type Moment, standingPlan } from "../moment.ts";
import type { Colour } from "../palette.ts";
import { keptInFrame, onScreen, reachable, type Viewport } from "../viewport.ts";
import { PROJECTION_STYLE } from "./direction.ts";
import { isPositiveDefinite, metricEllipse } from "./ellipse.ts";
import { shortOfPoint } from "./path.ts";
import { COUNTLESS_WALLS, MANY_WALLS } from "./region.ts";

interface Setting {
  moment: Moment;
  walls: readonly Wall[];
  viewport: Viewport;
  colour: Colour;
  goal: Goal;
  /** Whether to draw the cuts without weight too, as a slide does. */
  whole: boolean;
}

const inView = (viewport: Viewport, walls: readonly Wall[]): Vector[] =>
  clipPolygon(boxPolygon(viewport.box), walls).map(viewport.toScreen);

/** Names a part of the step. Where the step is magnified, such a label goes with it. */
const stepLabel = (text: string, colour: Colour, anchors: readonly Vector[], towards?: Vector): Label => ({
  text,
  colour,
  anchors,
  towards,
  size: TEXT_SIZE.large - 1,
  bold: true,
  points: true,
  rank: 1,
});

function epsilonBands(epsilon: number, setting: Setting): Drawing {
  const { walls, viewport, colour, moment } = setting;
  const face = clipPolygon(boxPolygon(viewport.box), walls);
  const marks = walls.flatMap(({ normal, offset }, i) => {
    const matters = moment.direction?.relaxed.slice(0, MANY_WALLS).includes(i);
    if (walls.length > COUNTLESS_WALLS && !matters) return [];
    const innerEdge = { normal: scale(normal, -1), offset: epsilon - offset, equality: false };
    const band = clipPolygon(face, [innerEdge]).map(viewport.toScreen);
    const opacity = moment.direction?.relaxed.includes(i) ? 0.3 : 0.11;
    return polygon(band, { fill: colour, opacity, target: wallTarget(i) });
  });
  const text = `coloured bands: within ε = ${formatNumber(epsilon)} of a constraint`;
  const anchors = [viewport.height - 44, 16].map((y) => [viewport.width - 4, y]);
  return { marks, labels: [{ text, colour, anchors, towards: [-1, 0], bold: true, rank: 2 }] };
}

/** Where a step of the bending method would have ended without the projection, if that is elsewhere. */
export function unbentEnd({ from, t, cut }: StepEvent, { direction }: Moment): Vector | null {
  const end = direction && addScaled(from, t, direction.d);
  return end && distance(end, cut.y) > 0.01 * distance(end, from) ? end : null;
}

function bentRay(step: StepEvent, arc: readonly Vector[], end: Vector, { viewport }: Setting): Drawing {
  const toScreen = (point: Vector): Vector => reachable(viewport.toScreen(point), viewport);
  const [path, unbent] = [arc.map(toScreen), toScreen(end)];
  return {
    marks: [
      line(path, { stroke: "direction", width: 2.5, dash: [6, 5], rank: 2 }),
      line([toScreen(step.from), unbent], { stroke: "muted" }),
      line([unbent, toScreen(step.cut.y)], PROJECTION_STYLE),
      circle(unbent, 3, { stroke: "muted", fill: "paper" }),
    ],
    labels: [
      stepLabel(
        "projected path",
        "direction",
        [0.5, 0.7, 0.3].map((share) => path[Math.floor(share * path.length)]),
      ),
      { text: "x + td", colour: "muted", anchors: [unbent] },
    ],
  };
}

/** The half-plane in which a cut stays at or below a level. A flat cut has none. */
function cutWall({ g, y, f }: Cut, level: number): Wall[] {
  const length = norm(g);
  return length > 0
    ? [{ normal: scale(g, 1 / length), offset: (level - f + dot(g, y)) / length, equality: false }]
    : [];
}

/** Each cut where it reaches `level`, and the part of the region that no cut has ruled out. */
function cutsAt(level: number, plan: CuttingPlaneEvent | ProximalEvent, setting: Setting): Drawing {
  const { moment, walls, viewport, colour, goal } = setting;
  const labels: Label[] = [];
  const cuts = plan.bundle.map((id) => moment.run.cuts[id]);
  const lines = cuts.flatMap((cut) => {
    const ends = cutWall(cut, level).map((wall) => wallSegment(wall, viewport.box))[0];
    const used = plan.weights.some((weight) => weight.cut === cut.id);
    const style = {
      width: used ? 1.5 : 0.75,
      opacity: used ? 0.85 : 0.3,
      target: cutTarget(moment.run.id, cut.id),
      rank: used ? (3 as const) : undefined,
    };
    if (!ends || !(used || setting.whole)) return [];
    const [from, to] = ends.map(viewport.toScreen);
    if (used || cuts.length < 4)
      labels.push({
        text: `cutting plane ${cut.id}`,
        colour: "subgradient",
        anchors: [0.2, 0.8, 0.1, 0.9, 0.3, 0.7, 0.5].map((share) => between(from, to, share)),
        centred: true,
        pill: "outline",
        size: TEXT_SIZE.small,
        target: style.target,
        rank: used ? 2 : 3,
      });
    return [line([from, to], { stroke: "subgradient", key: used ? "cutContour" : undefined, ...style })];
  });
  const hopeful = inView(viewport, [...walls, ...cuts.flatMap((cut) => cutWall(cut, level))]);
  const text = `model ${goal.sign > 0 ? "≤" : "≥"} ${formatNumber(goal.sign * level, 4)} here`;
  const middle = hopeful.length > 2 && centroid(hopeful);
  if (
    middle &&
    hopeful.every((corner, i) => distanceToSegment(middle, hopeful.at(i - 1) ?? corner, corner) > 6)
  )
    labels.push({ text, colour, anchors: [middle], centred: true, rank: 2 });
  return { marks: [polygon(hopeful, { fill: colour, opacity: 0.16 }), ...lines], labels };
}

/** The point that a model chooses, and the model's value there. */
function nextPoint(next: Vector, name: string, value: number, { moment, viewport, goal }: Setting): Drawing {
  if (moment.event !== moment.plan) return { marks: [], labels: [] };
  const [from, far] = [moment.event.x, next].map((point) => reachable(viewport.toScreen(point), viewport));
  const to = keptInFrame(viewport, from, far, ARROW_MARGIN + 3);
  const label = stepLabel(to === far ? name : `to the ${name}`, "direction", [to], subtract(to, from));
  return {
    marks: [
      ...arrow(from, to === far ? shortOfPoint(from, to) : to, "direction", { width: 3, rank: 1 }),
      ...(to === far ? [circle(to, 7, { stroke: "direction", width: 2.5, fill: "paper", rank: 1 })] : []),
    ],
    labels: [
      label,
      {
        ...label,
        text: `model = ${formatNumber(goal.sign * value, 4)}`,
        size: TEXT_SIZE.normal,
        bold: false,
      },
    ],
  };
}

function kelley(plan: CuttingPlaneEvent, setting: Setting): Drawing[] {
  const { viewport, colour } = setting;
  const { marks, labels } = cutsAt(plan.best, plan, setting);
  if (plan.box) {
    const corners = boxPolygon(plan.box).map(viewport.toScreen);
    marks.push(polygon(corners, { stroke: colour, width: 1.5, dash: [9, 5] }));
    labels.push({
      text: "search box",
      colour,
      anchors: corners.map((corner, i) => between(corner, corners[(i + 1) % 4], 0.3)),
    });
  }
  return [{ marks, labels }, nextPoint(plan.next, "next point", plan.lowerBound, setting)];
}

function proximal(plan: ProximalEvent, setting: Setting): Drawing[] {
  const { viewport, colour } = setting;
  const rim = circlePoints(plan.x, distance(plan.x, plan.next)).map((point) =>
    reachable(viewport.toScreen(point), viewport),
  );
  const level = plan.f - plan.predicted;
  const cuts = cutsAt(level, plan, setting);
  if (setting.moment.event !== plan) return [cuts];
  const anchors = rim.filter((point, i) => i % 4 === 0 && onScreen(viewport, point));
  const label = stepLabel("penalty contour", colour, anchors);
  return [
    cuts,
    {
      marks: [line(rim, { stroke: colour, width: 1.5, dash: [6, 4], rank: 3 })],
      labels: anchors.length > 0 ? [{ ...label, size: TEXT_SIZE.normal, bold: false }] : [],
    },
    nextPoint(plan.next, "trial point", level, setting),
  ];
}

/** The move along −g and the projection that follows it, both before and after the step is taken. */
function subgradientStep(plan: SubgradientEvent, { moment, viewport, goal }: Setting): Drawing {
  const [from, far, next] = [plan.x, plan.target, plan.next].map(viewport.toScreen);
  const taken = moment.event.kind === "step";
  const projected = distance(plan.target, plan.next) > 0;
  const tip = keptInFrame(viewport, from, taken && !projected ? shortOfPoint(from, far) : far, ARROW_MARGIN);
  const target = cutTarget(moment.run.id, plan.cut);
  const marks = casedArrow(from, tip, "subgradient", { width: 4, target, rank: 1 });
  const text = `step along ${goal.minus}g${subscript(plan.cut)}`;
  const labels = [{ ...stepLabel(text, "subgradient", [between(from, tip, 0.5), tip]), target }];
  if (!projected) return { marks, labels };
  const back = keptInFrame(viewport, next, far, ARROW_MARGIN);
  const style = { width: 2.5, dash: [4, 5], rank: 1 } as const;
  return {
    marks: [...marks, ...arrow(back, taken ? shortOfPoint(back, next) : next, "direction", style)],
    labels: [...labels, stepLabel("projection", "direction", [between(back, next, 0.5)])],
  };
}

export function ideas(setting: Setting): Drawing[] {
  const { moment } = setting;
  const { event, direction } = moment;
  const plan = standingPlan(moment);
  if (direction?.epsilon !== undefined && setting.walls.length > 0) {
    const shrunk = event.kind === "shrink" && event.parameter === "epsilon";
    return [epsilonBands(shrunk ? event.after : direction.epsilon, setting)];
  }
  if (plan?.kind === "direction" && plan.metric && isPositiveDefinite(plan.metric))
    return [metricEllipse(plan.x, plan.metric, setting.viewport, setting.colour)];
  if (event.kind === "step" && event.search?.arc) {
    const end = unbentEnd(event, moment);
    return end ? [bentRay(event, event.search.arc, end, setting)] : [];
  }
  if (plan?.kind === "cutting-plane") return kelley(plan, setting);
  if (plan?.kind === "proximal") return proximal(plan, setting);
  return moment.plan?.kind === "subgradient" && (event === plan || event.kind === "step")
    ? [subgradientStep(moment.plan, setting)]
    : [];
}
