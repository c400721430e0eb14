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
import type { Cut, PlanEvent, StepEvent, SubgradientEvent } from "../../solver/events.ts";
import { formatNumber, formatPair, subscript } from "../format.ts";
import type { Goal } from "../goal.ts";
import { circle, cutTarget, line, polygon, type Rank, type Style, TEXT_SIZE, wallTarget } from "../mark.ts";
import { ARROW_MARGIN, arrow, casedArrow } from "../marks/arrow.ts";
import { CALLOUT, type Drawing, type Label } from "../marks/label.ts";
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

export type ModelPlan = Extract<PlanEvent, { kind: "cutting-plane" | "proximal" }>;

/** A label that lies on the line which it names. */
const ON_LINE = { centred: true, pill: "outline", size: TEXT_SIZE.small } as const;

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
  const anchors = [0.5, 0.7, 0.3].map((share) => path[Math.floor(share * path.length)]);
  return {
    marks: [
      line(path, { stroke: "direction", width: 2.5, dash: [6, 5], rank: 2 }),
      line([toScreen(step.from), unbent], { stroke: "muted" }),
      line([unbent, toScreen(step.cut.y)], PROJECTION_STYLE),
      circle(unbent, 3, { stroke: "muted", fill: "paper" }),
    ],
    labels: [
      { ...CALLOUT, text: "projected path", colour: "direction", anchors },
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
function cutsAt(level: number, plan: ModelPlan, setting: Setting): Drawing[] {
  const { moment, walls, viewport, colour, goal } = setting;
  const cuts = plan.bundle.map((id) => moment.run.cuts[id]);
  const lines = cuts.flatMap((cut): Drawing | [] => {
    const used = plan.weights.some((weight) => weight.cut === cut.id);
    const ends = cutWall(cut, level).map((wall) => wallSegment(wall, viewport.box))[0];
    if (!ends || !(used || setting.whole)) return [];
    const [from, to] = ends.map(viewport.toScreen);
    const target = cutTarget(moment.run.id, cut.id);
    const look: Style = used ? { width: 1.5, rank: 3, key: "cutContour" } : { width: 0.75, opacity: 0.3 };
    const anchors = [0.2, 0.8, 0.1, 0.9, 0.3, 0.7, 0.4, 0.6, 0.5].map((share) => between(from, to, share));
    const label: Label = {
      ...ON_LINE,
      text: `cutting plane ${cut.id}`,
      colour: "subgradient",
      anchors,
      target,
    };
    return {
      marks: [line([from, to], { stroke: "subgradient", target, ...look })],
      labels: used || cuts.length < 4 ? [{ ...label, rank: used ? 1 : 3 }] : [],
    };
  });
  const bounds = [...walls, ...cuts.flatMap((cut) => cutWall(cut, level))];
  const hopeful = clipPolygon(boxPolygon(viewport.box), bounds).map(viewport.toScreen);
  const text = `predicted f ${goal.sign > 0 ? "≤" : "≥"} ${formatNumber(goal.sign * level)} here`;
  const anchors = (hopeful.length > 2 ? [centroid(hopeful)] : []).filter((middle) =>
    hopeful.every((corner, i) => distanceToSegment(middle, hopeful.at(i - 1) ?? corner, corner) > 6),
  );
  const labels: Label[] = [{ text, colour, anchors, centred: true, rank: 2 }];
  return [{ marks: [polygon(hopeful, { fill: colour, opacity: 0.16 })], labels }, ...lines];
}

/** What the cuts predict at the next point, and the value that it is to improve on, with digits enough to differ. */
export const predictionOf = (plan: ModelPlan, { sign }: Goal): [string, string] =>
  plan.kind === "proximal"
    ? formatPair(sign * (plan.f - plan.predicted), sign * plan.f)
    : formatPair(sign * plan.lowerBound, sign * plan.best);

/** The point that a model chooses, and the model's value there. */
function nextPoint(plan: ModelPlan, name: string, { viewport, goal }: Setting): Drawing {
  const [from, far] = [plan.x, plan.next].map((point) => reachable(viewport.toScreen(point), viewport));
  const to = keptInFrame(viewport, from, far, ARROW_MARGIN + 3);
  const label = { ...CALLOUT, colour: "direction", anchors: [to], towards: subtract(to, from) } as const;
  const marks = arrow(from, to === far ? shortOfPoint(from, to) : to, "direction", { width: 3, rank: 1 });
  if (to === far) marks.push(circle(to, 7, { stroke: "direction", width: 2.5, fill: "paper", rank: 1 }));
  return {
    marks,
    labels: [
      { ...label, text: to === far ? name : `to the ${name}` },
      { ...label, text: `predicted f = ${predictionOf(plan, goal)[0]}`, size: TEXT_SIZE.normal },
    ],
  };
}

/** The dashed outline of what keeps the next point near. */
function restraint(
  text: string,
  outline: readonly Vector[],
  rank: Rank,
  { viewport, colour }: Setting,
): Drawing {
  const rim = outline.map((point) => reachable(viewport.toScreen(point), viewport));
  const anchors = rim
    .flatMap((point, i) =>
      rim.length < 9 || i % 4 === 0 ? [between(rim.at(i - 1) ?? point, point, 0.3)] : [],
    )
    .filter((point) => onScreen(viewport, point));
  return {
    marks: [line([...rim, rim[0]], { stroke: colour, width: 1.5, dash: [7, 5], rank: 3 })],
    labels: anchors.length > 0 ? [{ ...ON_LINE, text, colour, anchors, rank }] : [],
  };
}

function modelStep(plan: ModelPlan, setting: Setting): Drawing[] {
  const proximal = plan.kind === "proximal";
  const drawings = cutsAt(proximal ? plan.f - plan.predicted : plan.best, plan, setting);
  if (!proximal && plan.box) drawings.push(restraint("search box", boxPolygon(plan.box), 2, setting));
  if (setting.moment.event !== plan) return drawings;
  if (proximal)
    drawings.push(
      restraint("penalty contour", circlePoints(plan.x, distance(plan.x, plan.next)), 1, setting),
    );
  return [...drawings, nextPoint(plan, proximal ? "trial point" : "next point", setting)];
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
  const anchors = [between(from, tip, 0.5), tip];
  const labels: Label[] = [{ ...CALLOUT, text, colour: "subgradient", anchors, target }];
  if (!projected) return { marks, labels };
  const back = keptInFrame(viewport, next, far, ARROW_MARGIN);
  const style = { width: 2.5, dash: [4, 5], rank: 1 } as const;
  marks.push(...arrow(back, taken ? shortOfPoint(back, next) : next, "direction", style));
  if (!taken && onScreen(viewport, next)) marks.push(circle(next, 3.5, { fill: "direction" }));
  labels.push({ ...CALLOUT, text: "projection", colour: "direction", anchors: [between(back, next, 0.5)] });
  return { marks, labels };
}

export function ideas(setting: Setting): Drawing[] {
  const { moment } = setting;
  const { event, direction } = moment;
  const plan = standingPlan(moment);
  if (direction?.epsilon !== undefined && setting.walls.length > 0) {
    const shrunk = event.kind === "shrink" && event.parameter === "epsilon";
    return [epsilonBands(shrunk ? event.after : direction.epsilon, setting)];
  }
  if (
    plan?.kind === "direction" &&
    plan.metric &&
    isPositiveDefinite(plan.metric) &&
    (event === plan || setting.whole)
  )
    return [metricEllipse(plan.x, plan.metric, setting.viewport, setting.colour)];
  if (event.kind === "step" && event.search?.arc) {
    const end = unbentEnd(event, moment);
    return end ? [bentRay(event, event.search.arc, end, setting)] : [];
  }
  if (plan?.kind === "cutting-plane" || plan?.kind === "proximal") return modelStep(plan, setting);
  return moment.plan?.kind === "subgradient" && (event === plan || event.kind === "step")
    ? [subgradientStep(moment.plan, setting)]
    : [];
}
