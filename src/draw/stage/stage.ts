import { easeCubicInOut } from "d3-ease";
import { addScaled, between, norm, type Vector } from "../../geometry/vector.ts";
import { circle, line, type Mark, TEXT_SIZE } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import type { Drawing } from "../marks/label.ts";
import { type Moment, momentAt, standingPlan } from "../moment.ts";
import type { Colour } from "../palette.ts";
import { screenVector, type Viewport } from "../viewport.ts";
import { arrowScale, bundle } from "./bundle.ts";
import { multiplierBadges, projection } from "./direction.ts";
import { ideas } from "./ideas.ts";
import { currentPoint, path, positionAt, reachable, TRAVEL } from "./path.ts";
import { type LabelledWall, region, type WallSets } from "./region.ts";

export interface StageRun {
  moment: Moment;
  colour: Colour;
  /** How far the animation of the moment's event has got, from 0 to 1. */
  progress: number;
}

export interface StageContent {
  walls: readonly LabelledWall[];
  /** Every run gets its path. The last also gets its walls, bundle and direction. */
  runs: readonly StageRun[];
  /** Whether to show where the runs go next. */
  ahead: boolean;
}

const NOTHING: Drawing = { marks: [], labels: [] };

/** How much of a step's way has been travelled. */
export const travelledAt = (progress: number): number => easeCubicInOut(Math.min(1, progress / TRAVEL));

/** The point travels first, and then the walls change. */
export function wallSetsAt({ moment, progress }: StageRun): WallSets {
  const { event, run, index } = moment;
  if (event.kind === "end" && event.status === "infeasible") return { conflicting: event.conflict };
  return (event.kind === "step" && progress < TRAVEL && momentAt(run, index - 1)) || moment;
}

/** What one kind of event adds: the probe of a null step, a start that was moved, a ray of endless descent. */
function occasion({ moment: { event }, colour, progress }: StageRun, viewport: Viewport): Drawing {
  const toScreen = (point: Vector): Vector => reachable(viewport.toScreen(point), viewport);
  const note = (marks: Mark[], text: string, anchor: Vector): Drawing => ({
    marks,
    labels: [{ text, colour, anchors: [anchor], size: TEXT_SIZE.small + 1, bold: true }],
  });
  if (event.kind === "step" && event.type === "null") {
    const probe = toScreen(between(event.from, event.cut.y, travelledAt(progress)));
    return note(
      [line([toScreen(event.from), probe], { stroke: colour, width: 2, dash: [2, 5] })],
      "null step",
      probe,
    );
  }
  if (event.kind === "start" && event.movedFrom) {
    const asked = toScreen(event.movedFrom);
    const marks = [
      ...arrow(asked, toScreen(event.x), "muted", { width: 1.5, dash: [3, 5] }),
      circle(asked, 4, { stroke: "muted" }),
    ];
    return note(marks, "start moved inside", asked);
  }
  if (event.kind === "end" && event.status === "unbounded") {
    const centre = [viewport.width / 2, viewport.height / 2];
    const tip = addScaled(centre, (0.35 * viewport.height) / norm(event.ray), screenVector(event.ray));
    return note(arrow(centre, tip, colour, { width: 3, dash: [7, 7] }), "f → −∞ this way", tip);
  }
  return NOTHING;
}

function workings(run: StageRun, walls: StageContent["walls"], viewport: Viewport): Drawing[] {
  const { moment, progress } = run;
  const { event, direction } = moment;
  const grown = event.kind === "step" ? (progress - TRAVEL) / (1 - TRAVEL) : 1;
  const drawings = [occasion(run, viewport), bundle(moment, viewport, grown)];
  if (!direction || !standingPlan(moment)) return drawings;
  const at = reachable(viewport.toScreen(event.x), viewport);
  const dropped = event.kind === "direction" ? easeCubicInOut(Math.min(1, progress / 0.8)) : 1;
  drawings.push(projection(direction, at, arrowScale(moment, viewport), dropped));
  if (dropped === 1) drawings.push(multiplierBadges(direction, walls, at));
  return drawings;
}

/** Everything that lies over the contours, from the bottom up. */
export function stage({ walls, runs, ahead }: StageContent, viewport: Viewport): Drawing[] {
  const lead = runs.at(-1);
  const ground = region(walls, viewport, lead ? wallSetsAt(lead) : {});
  if (!lead || lead.moment.run.events[0].kind === "end") return [ground];
  return [
    ground,
    ...ideas({ moment: lead.moment, walls, viewport, colour: lead.colour }),
    ...runs.map(({ moment, colour, progress }) =>
      path(moment, viewport, { colour, travelled: travelledAt(progress), ahead }),
    ),
    ...workings(lead, walls, viewport),
    ...runs.map(({ moment, colour, progress }) => {
      const pixel = reachable(viewport.toScreen(positionAt(moment, travelledAt(progress))), viewport);
      return currentPoint(pixel, colour, moment.event.kind === "end");
    }),
  ];
}
