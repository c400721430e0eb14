import { easeCubicInOut } from "d3-ease";
import { addScaled, between, distance, norm, subtract, type Vector } from "../../geometry/vector.ts";
import { awaitedDecision } from "../../solver/record.ts";
import { type Goal, MINIMISING } from "../goal.ts";
import { circle, line, type Mark, TEXT_SIZE } from "../mark.ts";
import { ARROW_MARGIN, arrow, casedArrow } from "../marks/arrow.ts";
import { CALLOUT, type Drawing } from "../marks/label.ts";
import { type Moment, momentAt, standingPlan } from "../moment.ts";
import { keptInFrame, type Lens, onScreen, reachable, roomAlong } from "../viewport.ts";
import { arrowScale, bundle, hasDominantCut, idleCuts } from "./bundle.ts";
import { multiplierBadges, projection } from "./direction.ts";
import { jamMark } from "./jam.ts";
import { decisionOptions } from "./options.ts";
import { currentPoint, POINT_RADIUS, path, positionAt, shortOfPoint, TRAVEL } from "./path.ts";
import type { LabelledWall, WallSets } from "./region.ts";

export interface StageRun {
  moment: Moment;
  /** How far the animation of the moment's event has got, from 0 to 1. */
  progress: number;
}

/** What a lesson's beat may hide. */
export type Layer =
  "future" | "minimiser" | "cuts" | "downhill" | "direction" | "multipliers" | "step" | "idea";

export interface StageContent {
  walls: readonly LabelledWall[];
  /** Every run gets its path. The last also gets its walls, bundle and direction. */
  runs: readonly StageRun[];
  /** Whether to show where the runs go next. */
  ahead: boolean;
  /** A stage too small for workings and words shows only the paths and the walls. */
  brief?: boolean;
  /** Left out where f is minimised over x, y and z. */
  goal?: Goal;
  names?: readonly string[] | null;
  /** Given only while a beat directs the stage. */
  hidden?: readonly Layer[];
}

const NOTHING: Drawing = { marks: [], labels: [] };

/** How much of a step's way has been travelled. */
export const travelledAt = (progress: number): number => easeCubicInOut(Math.min(1, progress / TRAVEL));

/** The point travels first, and then the walls change. */
function wallSetsAt({ moment, progress }: StageRun): WallSets {
  const { event, run, index } = moment;
  if (event.kind === "end" && event.status === "infeasible") return { conflicting: event.conflict };
  return (event.kind === "step" && progress < TRAVEL && momentAt(run, index - 1)) || moment;
}

/** What one kind of event adds: a step or the probe of a null one, a start that was moved, a ray of endless descent. */
export function occasion(
  { moment: { event, run, plan }, progress }: StageRun,
  lens: Lens,
  goal = MINIMISING,
): Drawing {
  const { colour } = run;
  const toScreen = (point: Vector): Vector => reachable(lens.toScreen(point), lens);
  const note = (marks: Mark[], text: string, anchor: Vector, towards?: Vector): Drawing => ({
    marks,
    labels: [{ ...CALLOUT, text, colour, anchors: [anchor], towards }],
  });
  const ring = (at: Vector, radius: number): Mark =>
    circle(at, radius, { stroke: colour, fill: "paper", width: radius / 2, rank: 2 });
  if (event.kind === "step" && event.type === "null") {
    const reached = toScreen(between(event.from, event.cut.y, travelledAt(progress)));
    const probe = keptInFrame(lens, toScreen(event.from), reached, ARROW_MARGIN);
    const way = line([toScreen(event.from), probe], { stroke: colour, width: 3.5, dash: [1, 6], rank: 1 });
    return note([way, ring(probe, 4)], "trial point", probe);
  }
  if (event.kind === "step") {
    const [from, to] = [event.from, between(event.from, event.x, travelledAt(progress))].map(toScreen);
    // The subgradient method's step is drawn as its plan was.
    const planned = plan?.kind === "subgradient";
    const style = { width: 4.5, dash: run.dash, rank: 1 } as const;
    const marks = planned ? [] : casedArrow(from, shortOfPoint(from, to), colour, style);
    const seen = distance(from, to) > POINT_RADIUS + 4;
    if (seen) marks.push(ring(from, 5));
    if (progress < TRAVEL) return { marks, labels: [] };
    const name = event.type === "blind" || event.search?.exact ? "step" : `${event.type} step`;
    const [across, down] = subtract(to, from).map(Math.abs);
    const side = across > 2 * down ? [0, -1] : [1, 0];
    const labels = planned ? [] : note([], name, between(from, to, 0.45), side).labels;
    const previous = { ...CALLOUT, text: "previous x", colour, anchors: [from], towards: subtract(from, to) };
    if (seen || planned) labels.unshift({ ...previous, size: TEXT_SIZE.normal });
    return { marks, labels };
  }
  if (event.kind === "start" && event.movedFrom) {
    const asked = toScreen(event.movedFrom);
    const way = arrow(asked, toScreen(event.x), "muted", { width: 1.5, dash: [3, 5], rank: 2 });
    return note([...way, ring(asked, 4)], "infeasible start", asked);
  }
  if (event.kind === "end" && event.status === "unbounded") {
    const last = toScreen(event.x);
    const centre = onScreen(lens, last, -40) ? last : [lens.width / 2, lens.height / 2];
    const way = lens.heading(event.ray);
    const reach = (0.6 * Math.min(lens.width, lens.height)) / (norm(way) || 1);
    const tip = addScaled(centre, Math.min(reach, roomAlong(lens, centre, way, ARROW_MARGIN)), way);
    const ray = arrow(centre, tip, colour, { width: 3, dash: [7, 7], rank: 1 });
    return note(ray, goal.say("f → −∞ this way"), tip);
  }
  return NOTHING;
}

function workings(run: StageRun, { walls, goal, hidden }: StageContent, lens: Lens): Drawing[] {
  const { moment, progress } = run;
  const { event, direction } = moment;
  const grown = event.kind === "step" ? (progress - TRAVEL) / (1 - TRAVEL) : 1;
  const decision = awaitedDecision(event);
  if (decision)
    return [multiplierBadges(decision.keep, null, walls, lens), ...decisionOptions(decision, lens)];
  const shows = (layer: Layer): boolean => !hidden?.includes(layer);
  // Only a slide has words for the whole bundle. Otherwise it is drawn where the narration speaks of it.
  const spoken =
    event.kind === "step" ? event.type === "null" : event.kind !== "end" && !hasDominantCut(moment);
  const drawings = [
    shows("step") ? occasion(run, lens, goal) : NOTHING,
    hidden && shows("cuts") ? idleCuts(moment, lens) : NOTHING,
    ...(shows("cuts") && (hidden || spoken) ? bundle(moment, lens, grown, goal) : []),
  ];
  if (!direction || !standingPlan(moment)) return drawings;
  const dropped = event.kind === "direction" ? easeCubicInOut(Math.min(1, progress / 0.8)) : 1;
  if (shows("direction"))
    drawings.push(projection(direction, lens, arrowScale(moment, lens), dropped, shows("downhill"), goal));
  if (dropped === 1 && shows("multipliers"))
    drawings.push(multiplierBadges(direction, moment.rule, walls, lens));
  return drawings;
}

/** The run that is drawn in detail. An empty region has none to draw. */
export function leadOf({ runs }: StageContent): StageRun | null {
  const lead = runs.at(-1);
  return lead && lead.moment.run.events[0].kind !== "end" ? lead : null;
}

export function wallSetsOf({ runs }: StageContent): WallSets {
  const lead = runs.at(-1);
  return lead ? wallSetsAt(lead) : {};
}

export const currentPoints = ({ runs, brief }: StageContent, lens: Lens): Drawing[] =>
  runs.map(({ moment, progress }, place) => {
    const pixel = reachable(lens.toScreen(positionAt(moment, travelledAt(progress))), lens);
    return currentPoint(moment, pixel, !brief && place === runs.length - 1);
  });

export const paths = ({ runs, ahead, brief, hidden }: StageContent, lens: Lens): Drawing[] =>
  runs.map(({ moment, progress }, place) =>
    path(moment, lens, {
      travelled: travelledAt(progress),
      ahead,
      yields: !brief,
      beaded: hidden !== undefined,
      leads: place === runs.length - 1,
    }),
  );

/** The runs' points and the lead's workings, in two or three dimensions. */
export function action(content: StageContent, lens: Lens): Drawing[] {
  const lead = leadOf(content);
  if (!lead) return [];
  const points = currentPoints(content, lens);
  if (content.brief) return points;
  return [
    ...points,
    jamMark(lead.moment, lens, content.ahead, content.goal),
    ...workings(lead, content, lens),
  ];
}
