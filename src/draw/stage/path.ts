import { between, type Vector } from "../../geometry/vector.ts";
import { circle, line, type Mark } from "../mark.ts";
import { type Drawing, spot } from "../marks/label.ts";
import type { Moment, RunRecord } from "../moment.ts";
import type { Colour } from "../palette.ts";
import { type Lens, onScreen } from "../viewport.ts";

/** A run's iterates in pixels, less those that would hide under the one before. */
interface Trail {
  lens: Lens;
  points: Vector[];
  /** For each iteration, how many of `points` it has passed. */
  passed: number[];
}

const MOST_DOTS = 150;
const FARTHEST_PIXELS = 1e6;

/** Canvases drop lines with huge coordinates, so a far point is pulled in along its direction from the centre. */
export function reachable(pixel: Vector, { width, height }: Lens): Vector {
  const reach = Math.hypot(pixel[0], pixel[1]);
  return reach > FARTHEST_PIXELS ? between([width / 2, height / 2], pixel, FARTHEST_PIXELS / reach) : pixel;
}

const trails = new WeakMap<RunRecord["events"], Trail>();

function trailOf(run: RunRecord, lens: Lens): Trail {
  const known = trails.get(run.events);
  const trail = known?.lens === lens ? known : { lens, points: [], passed: [] };
  trails.set(run.events, trail);
  for (let iteration = trail.passed.length; iteration < run.iterationStarts.length; iteration++) {
    const pixel = reachable(lens.toScreen(run.events[run.iterationStarts[iteration]].x), lens);
    const last = trail.points.at(-1);
    if (!last || Math.hypot(pixel[0] - last[0], pixel[1] - last[1]) > 0.75) trail.points.push(pixel);
    trail.passed.push(trail.points.length);
  }
  return trail;
}

/** The share of a step's animation in which the point travels. The walls change after it. */
export const TRAVEL = 0.75;

export function positionAt({ event }: Moment, travelled: number): Vector {
  return event.kind === "step" && travelled < 1 ? between(event.from, event.x, travelled) : event.x;
}

/** The way already come, bold, and the way ahead, thin. */
export function path(
  moment: Moment,
  lens: Lens,
  { colour, travelled, ahead }: { colour: Colour; travelled: number; ahead: boolean },
): Drawing {
  const { points, passed } = trailOf(moment.run, lens);
  const { kind, iteration } = moment.event;
  const behind = passed[kind === "step" && travelled < 1 ? iteration - 1 : iteration];
  const here = reachable(lens.toScreen(positionAt(moment, travelled)), lens);
  const marks: Mark[] = [];
  if (ahead) marks.push(line([here, ...points.slice(behind)], { stroke: colour, width: 2.25, opacity: 0.8 }));
  marks.push(line([...points.slice(0, behind), here], { stroke: colour, width: 4 }));
  points.slice(0, Math.min(MOST_DOTS, ahead ? Infinity : behind)).forEach((point, i) => {
    if (!onScreen(lens, point)) return;
    marks.push(
      circle(point, i < behind ? 3.5 : 2.75, {
        fill: i < behind ? colour : "paper",
        stroke: colour,
        width: 1.4,
      }),
    );
  });
  return { marks, labels: [] };
}

/** The current point, drawn over everything else. */
export function currentPoint(pixel: Vector, colour: Colour, finished: boolean): Drawing {
  const marks: Mark[] = [circle(pixel, 6.5, { fill: colour, stroke: "paper", width: 2, target: "symbol:x" })];
  if (finished) marks.unshift(circle(pixel, 11, { stroke: colour, width: 2 }));
  return { marks, labels: [], obstacles: [spot(pixel, 6)] };
}
