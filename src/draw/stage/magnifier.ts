/** An inset that enlarges the neighbourhood of a short step, so that the plot itself can stand still. */
import { between, distance, type Vector } from "../../geometry/vector.ts";
import { formatNumber } from "../format.ts";
import { circle, line, type Mark, rectangle, type Target } from "../mark.ts";
import { nearestPointOf, type Patch } from "../marks/ground-plan.ts";
import { inset } from "../marks/inset.ts";
import type { Drawing } from "../marks/label.ts";
import type { Viewport } from "../viewport.ts";

export const MAGNIFIER: Target = "symbol:magnifier";

export interface CloseUp {
  view: Viewport;
  /** The shading and contours of f in that view. */
  ground: readonly Mark[];
}

/** Half the side of the smallest frame that still stands clear of the iterate's dot. */
const LEAST_HALF_SIDE = 13;

/** The labels of the iterate reach about this far. */
const LABEL_PIXELS = 36;

/** `enlarged` is drawn in the close-up's view. The inset covers none of the `action`, and few of the `landmarks`. */
export function magnifier(
  { view, ground }: CloseUp,
  enlarged: readonly Mark[],
  plot: Viewport,
  action: readonly Drawing[],
  landmarks: readonly Vector[],
): Drawing[] {
  const zoom = view.pixelsPerUnit / plot.pixelsPerUnit;
  const spot = plot.toScreen(between(view.box.min, view.box.max, 0.5));
  const half = [view.width, view.height].map((side) => side / zoom / 2);
  // A box larger than the magnified area would suggest a wrong scale, so a ring marks the spot instead.
  const tiny = Math.min(...half) < LEAST_HALF_SIDE;
  const style = { stroke: "muted", rank: 3 } as const;
  const frame = tiny
    ? circle(spot, LEAST_HALF_SIDE, style)
    : rectangle(spot[0] - half[0], spot[1] - half[1], 2 * half[0], 2 * half[1], style);
  const marks = [...ground, ...enlarged];
  const caption = `magnified ×${formatNumber(zoom)}`;
  // Nothing in this changes from one event to the next, so the inset keeps its corner.
  function cost(corner: Patch): number {
    const gapTo = (pixel: Vector): number => distance(pixel, nearestPointOf(corner, pixel));
    const covered = landmarks.filter((point) => gapTo(plot.toScreen(point)) < 5).length;
    return Math.max(0, LABEL_PIXELS - gapTo(spot)) + 20 * covered + gapTo(spot) / 30;
  }
  const box = inset({ size: view, marks, caption, target: MAGNIFIER }, plot, action, cost);
  const end = nearestPointOf(box.obstacles[0], spot);
  const start = tiny
    ? between(spot, end, LEAST_HALF_SIDE / Math.max(LEAST_HALF_SIDE, distance(spot, end)))
    : nearestPointOf({ at: spot, halfWidth: half[0], halfHeight: half[1] }, end);
  return [{ marks: [frame, line([start, end], { ...style, opacity: 0.5 })], labels: [] }, box];
}
