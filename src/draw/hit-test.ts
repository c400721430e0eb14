import { polygonContains } from "d3-polygon";
import { distanceToSegment } from "../geometry/polyline.ts";
import { distance, type Vector } from "../geometry/vector.ts";
import { type Mark, OVERVIEW, type Target } from "./mark.ts";
import { textWidth } from "./text-width.ts";

const REACH = 8;

function distanceTo(mark: Mark, point: Vector): number {
  if (mark.type === "circle") return distance(mark.at, point) - mark.radius;
  if (mark.type === "text") {
    const half = textWidth(mark.text, mark.size) / 2;
    const centre = mark.at[0] + { left: half, center: 0, right: -half }[mark.align];
    return distanceToSegment(point, [centre - half, mark.at[1]], [centre + half, mark.at[1]]) - mark.size / 2;
  }
  if (
    mark.closed &&
    mark.target === OVERVIEW &&
    polygonContains(mark.lines[0] as [number, number][], [point[0], point[1]])
  )
    return 0;
  let nearest = Infinity;
  for (const points of mark.lines) {
    const edges = mark.closed ? points.length : points.length - 1;
    for (let i = 0; i < edges; i++) {
      nearest = Math.min(nearest, distanceToSegment(point, points[i], points[(i + 1) % points.length]));
    }
  }
  return nearest;
}

/** What the pointer is on: the nearest mark within reach that stands for something, the topmost in a tie. */
export function targetAt(marks: readonly Mark[], point: Vector): Target | null {
  let best: Target | null = null;
  let nearest = REACH;
  for (const mark of marks) {
    if (!mark.target || mark.waits) continue;
    const gap = Math.max(2, distanceTo(mark, point));
    if (gap <= nearest) [best, nearest] = [mark.target, gap];
  }
  return best;
}
