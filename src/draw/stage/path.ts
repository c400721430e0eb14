import { between, distance, type Vector } from "../../geometry/vector.ts";
import { awaitedDecision } from "../../solver/record.ts";
import { circle, line, type Mark, type Style, TEXT_SIZE } from "../mark.ts";
import type { Drawing } from "../marks/label.ts";
import type { Moment } from "../moment.ts";
import { type Lens, onScreen, reachable } from "../viewport.ts";
import { trailAt } from "./trail.ts";

const MOST_DOTS = 150;
/** Labels keep off the way ahead only if it is short, since that takes time. */
const MOST_AVOIDED = 40;
const RECENT_MOVES = 2;
const MOST_NULL_STEPS_PASSED = 50;

/** The share of a step's animation in which the point travels. The walls change after it. */
export const TRAVEL = 0.75;

export const POINT_RADIUS = 9;

/** Where an arrow to the current point ends, so that the dot does not hide its head. */
export const shortOfPoint = (from: Vector, point: Vector): Vector =>
  between(point, from, Math.min(1, POINT_RADIUS / distance(from, point)));

export function positionAt({ event }: Moment, travelled: number): Vector {
  return event.kind === "step" && travelled < 1 ? between(event.from, event.x, travelled) : event.x;
}

/** A mark for each line: a canvas is slow to stroke one path that crosses itself hundreds of times. */
const strokes = (lines: readonly Vector[][], style: Style): Mark[] =>
  lines.map((points) => line(points, style));

/** Where the last few moves began, the oldest first. */
function recentPoints({ run, event }: Moment): Vector[] {
  const points: Vector[] = [];
  const oldest = Math.max(1, event.iteration - MOST_NULL_STEPS_PASSED);
  for (let k = event.iteration; k >= oldest && points.length < RECENT_MOVES; k--) {
    const step = run.events[run.iterationStarts[k]];
    if (step.kind === "step" && step.type !== "null") points.unshift(step.from);
  }
  return points;
}

interface PathOptions {
  travelled: number;
  ahead: boolean;
  /** Whether the path has workings beside it, and so must give way to them. */
  yields: boolean;
  /** Whether those workings are its own. */
  leads: boolean;
  /** Whether each step must be countable, as in a lesson. */
  beaded?: boolean;
}

/** The way come and the way ahead. Before and after a run, the whole path is the picture; in it, the last moves are. */
export function path(
  moment: Moment,
  lens: Lens,
  { travelled, ahead, yields, leads, beaded }: PathOptions,
): Drawing {
  const { colour, dash } = moment.run;
  const { kind, iteration } = moment.event;
  const toScreen = (point: Vector): Vector => reachable(lens.toScreen(point), lens);
  const here = toScreen(positionAt(moment, travelled));
  const trail = trailAt(moment.run, lens, kind === "step" && travelled < 1 ? iteration - 1 : iteration, here);
  const quiet = yields && (kind !== "end" || awaitedDecision(moment.event) !== null);
  const preview = kind === "start";
  const style = { stroke: colour, dash };
  const marks: Mark[] = [];
  if (ahead) {
    const look = preview ? { width: 2.5 } : { width: 1.5, opacity: 0.35 };
    const rank = preview || trail.points.length <= MOST_AVOIDED ? 3 : undefined;
    const key = trail.passed < trail.points.length ? "path" : undefined;
    marks.push(...strokes(trail.ahead, { ...style, ...look, rank, key }));
  }
  marks.push(
    ...strokes(trail.behind, { ...style, rank: 3, ...(quiet ? { width: 2, opacity: 0.7 } : { width: 3 }) }),
  );
  const dotted = trail.points.slice(0, Math.min(MOST_DOTS, ahead && preview ? Infinity : trail.passed));
  const recent = quiet && leads ? recentPoints(moment).map(toScreen) : [];
  const dots = dotted
    .filter((at) => onScreen(lens, at))
    .map((at) => circle(at, beaded ? 4.25 : 2.75, { fill: colour, ...(beaded && { stroke: "paper" }) }));
  const last =
    recent.length > 0 ? [line([...recent, here], { ...style, width: beaded ? 3.5 : 2.75, rank: 2 })] : [];
  marks.push(...(beaded ? [...last, ...dots] : [...dots, ...last]));
  return { marks, labels: [] };
}

/** The current point, over everything else. That of the run that is drawn in detail is larger, and named. */
export function currentPoint({ run, event }: Moment, pixel: Vector, leads: boolean): Drawing {
  const { colour } = run;
  const meaning = { target: "symbol:x", rank: leads ? 1 : 2 } as const;
  const top: Mark[] = [
    circle(pixel, leads ? POINT_RADIUS : 7, { fill: colour, stroke: "paper", width: 2.5, ...meaning }),
  ];
  const ended = event.kind === "end" && !awaitedDecision(event);
  if (ended) top.unshift(circle(pixel, leads ? 12.5 : 10, { stroke: colour, width: 2, rank: 2 }));
  const name = event.kind === "start" ? "start" : ended ? "end" : "x";
  return {
    marks: [],
    top,
    labels: leads
      ? [{ text: name, colour, anchors: [pixel], size: TEXT_SIZE.large, bold: true, ...meaning }]
      : [],
  };
}
