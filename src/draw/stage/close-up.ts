/** What the magnifier shows when a step is too short to see on the plot. It is a function of the moment. */
import { boundingBox } from "../../geometry/polygon.ts";
import { add, between, norm, subtract, type Vector } from "../../geometry/vector.ts";
import type { SolverEvent } from "../../solver/events.ts";
import type { Size } from "../mark.ts";
import type { Moment } from "../moment.ts";
import { createViewport, onScreen, type Viewport } from "../viewport.ts";

/** A step is magnified if it is shorter than this share of the plot's shorter side, or than this many pixels. */
const TOO_SHORT = { share: 0.07, pixels: 16 };
/** As shares of the magnifier's height: a step is drawn at most `longest`, and the view is kept down to `shortest`. */
const STEP_SIZE = { longest: 0.65, shortest: 0.25 };
const GREATEST_ZOOM = 1e6;
const SMALLEST_HEIGHT = 60;
/** A narrower magnifier has no room for labels, and is worth what it covers only at a high zoom. */
const NARROW = 110;
const MARGIN = 10;

function sizeIn({ width, height }: Size): Size {
  const side = Math.round(Math.min(0.5 * height, 0.33 * width, 170));
  return { width: Math.round(Math.min(0.38 * width, 1.4 * side)), height: side };
}

/** Where a step, or the plan for one, begins, what it aims at, and where it lands. Other events have nothing to magnify. */
function pointsOfStep(events: readonly SolverEvent[], index: number): Vector[] | null {
  const event = events[index];
  const plan = event.kind === "step" ? events[index - 1] : event;
  const aim = "target" in plan ? [plan.target] : [];
  if (event.kind === "step") return [event.from, event.cut.y, ...aim];
  return "next" in event ? [event.x, event.next, ...aim] : null;
}

const holds = (view: Viewport, points: readonly Vector[]): boolean =>
  points.every((point) => onScreen(view, view.toScreen(point), -MARGIN));

/** The largest of 1, 2 or 5 times a power of ten that is at most `zoom`. */
function roundedDown(zoom: number): number {
  const power = 10 ** Math.floor(Math.log10(zoom));
  return power * ([5, 2].find((multiple) => multiple * power <= zoom) ?? 1);
}

/** The view stays as it is for as long as it shows the step well. */
function nextCloseUp(plot: Viewport, last: Viewport | null, points: readonly Vector[]): Viewport | null {
  const { min, max } = boundingBox(points);
  const length = norm(plot.heading(subtract(max, min)));
  const pixels = length * plot.pixelsPerUnit;
  const size = sizeIn(plot);
  if (pixels >= Math.max(TOO_SHORT.pixels, TOO_SHORT.share * Math.min(plot.width, plot.height))) return null;
  const kept = last && holds(last, points) ? last : null;
  if (!(length > 0) || (kept && length * kept.pixelsPerUnit >= STEP_SIZE.shortest * size.height)) return kept;
  const centre = between(min, max, 0.5);
  const zoom = roundedDown(
    Math.min(
      (STEP_SIZE.longest * size.height) / pixels,
      GREATEST_ZOOM,
      // Any closer, and rounding error would show.
      1e11 / (norm(plot.heading(centre)) * plot.pixelsPerUnit),
    ),
  );
  const scale = zoom * plot.pixelsPerUnit;
  if (kept && scale < 1.5 * kept.pixelsPerUnit) return kept;
  if (zoom < (size.width < NARROW ? 5 : 2) || size.height < SMALLEST_HEIGHT) return null;
  const half = [size.width / (2 * scale), size.height / (2 * scale * plot.stretch)];
  return createViewport({ ...plot.subject, min: subtract(centre, half), max: add(centre, half) }, size, 0);
}

const planned = new WeakMap<Viewport, WeakMap<readonly SolverEvent[], (Viewport | null)[]>>();

function ownCloseUp({ run: { events }, index }: Moment, plot: Viewport): Viewport | null {
  const byRun = planned.get(plot) ?? new WeakMap<readonly SolverEvent[], (Viewport | null)[]>();
  const views = byRun.get(events) ?? [null];
  planned.set(plot, byRun.set(events, views));
  for (let i = views.length; i <= index; i++) {
    const points = pointsOfStep(events, i);
    views.push(points ? nextCloseUp(plot, views[i - 1], points) : views[i - 1]);
  }
  return pointsOfStep(events, index) && views[index];
}

/** A run that stands in the `explained` run's close-up shares it, so that one point is never shown at two scales. */
export function closeUpAt(moment: Moment, plot: Viewport, explained = moment): Viewport | null {
  const own = ownCloseUp(moment, plot);
  const shared = own && ownCloseUp(explained, plot);
  return shared && holds(shared, [moment.event.x]) ? shared : own;
}
