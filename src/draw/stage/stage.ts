import { easeCubicInOut } from "d3-ease";
import { addScaled, between, distance, norm, scale, subtract, type Vector } from "../../geometry/vector.ts";
import { awaitedDecision } from "../../solver/record.ts";
import type { Goal } from "../goal.ts";
import { MINIMISING } from "../goal.ts";
import { circle, line, type Mark, TEXT_SIZE } from "../mark.ts";
import { ARROW_MARGIN, arrow, casedArrow } from "../marks/arrow.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { type Moment, momentAt, standingPlan } from "../moment.ts";
import { keptInFrame, type Lens, onScreen, reachable, roomAlong } from "../viewport.ts";
import { arrowScale, bundle, idleCuts } from "./bundle.ts";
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
    labels: [
      {
        text,
        colour,
        anchors: [anchor],
        towards,
        size: TEXT_SIZE.large - 1,
        bold: true,
        rank: 1,
        points: true,
      },
    ],
  });
  if (event.kind === "step" && event.type === "null") {
    const reached = toScreen(between(event.from, event.cut.y, travelledAt(progress)));
    const probe = keptInFrame(lens, toScreen(event.from), reached, ARROW_MARGIN);
    return note(
      [
        line([toScreen(event.from), probe], { stroke: colour, width: 3.5, dash: [1, 6], rank: 1 }),
        circle(probe, 4, { stroke: colour, fill: "paper", width: 2, rank: 1 }),
      ],
      "trial point",
      probe,
    );
  }
  if (event.kind === "step") {
    const [from, to] = [event.from, between(event.from, event.x, travelledAt(progress))].map(toScreen);
    // The subgradient method's step is drawn as its plan was.
    const planned = plan?.kind === "subgradient";
    const style = { width: 4.5, dash: run.dash, rank: 1 } as const;
    const marks = planned ? [] : casedArrow(from, shortOfPoint(from, to), colour, style);
    const seen = distance(from, to) > POINT_RADIUS + 4;
    if (seen) marks.push(circle(from, 5, { stroke: colour, fill: "paper", width: 2.5, rank: 2 }));
    if (progress < TRAVEL) return { marks, labels: [] };
    const name = event.type === "blind" || event.search?.exact ? "step" : `${event.type} step`;
    const [across, down] = subtract(to, from).map(Math.abs);
    const labels = planned
      ? []
      : note([], name, between(from, to, 0.45), across > 2 * down ? [0, -1] : [1, 0]).labels;
    const previous: Label = {
      text: "previous x",
      colour,
      anchors: [from],
      towards: subtract(from, to),
      points: true,
      rank: 1,
    };
    return { marks, labels: seen || planned ? [previous, ...labels] : labels };
  }
  if (event.kind === "start" && event.movedFrom) {
    const asked = toScreen(event.movedFrom);
    const marks = [
      ...arrow(asked, toScreen(event.x), "muted", { width: 1.5, dash: [3, 5], rank: 2 }),
      circle(asked, 4, { stroke: "muted" }),
    ];
    return note(marks, "infeasible start", asked);
  }
  if (event.kind === "end" && event.status === "unbounded") {
    const last = toScreen(event.x);
    const centre = onScreen(lens, last, -40) ? last : [lens.width / 2, lens.height / 2];
    const way = scale(
      lens.heading(event.ray),
      (0.6 / (norm(lens.heading(event.ray)) || 1)) * Math.min(lens.width, lens.height),
    );
    const tip = addScaled(centre, Math.min(1, roomAlong(lens, centre, way, ARROW_MARGIN)), way);
    return note(
      arrow(centre, tip, colour, { width: 3, dash: [7, 7], rank: 1 }),
      goal.say("f → −∞ this way"),
      tip,
    );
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
  // Only a slide has words for the whole bundle. The narration speaks of no subgradient after a move, or at the end.
  const spoken = event.kind === "step" ? event.type === "null" : event.kind !== "end";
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
  return [
    ...currentPoints(content, lens),
    ...(content.brief
      ? []
      : [jamMark(lead.moment, lens, content.ahead, content.goal), ...workings(lead, content, lens)]),
  ];
}
