import { type Box, boundingBox } from "../../geometry/polygon.ts";
import { outlineOf } from "../../geometry/region-outline.ts";
import { add, between, distance, norm, subtract, type Vector } from "../../geometry/vector.ts";
import { footOn, type Wall } from "../../geometry/wall.ts";
import type { RunRecord } from "../moment.ts";

/** The iterates worth seeing, and Kelley's first box. A run that escapes to infinity is followed only as it sets off. */
export function travelsOf({ events, iterationStarts }: RunRecord): Vector[] {
  const last = events.at(-1);
  if (!last || events[0].kind === "end") return [];
  const points = iterationStarts.map((index) => events[index].x);
  const near = (point: Vector): boolean => distance(point, points[0]) < 10 * (1 + norm(points[0]));
  if (last.kind === "end" && last.status === "unbounded") return points.filter(near);
  const plan = events[1];
  return plan?.kind === "cutting-plane" && plan.box ? [...points, plan.box.min, plan.box.max] : points;
}

/** A box of fair proportions. An open region gets room in which to be seen going on. */
export function boxAround(points: readonly Vector[], closed: boolean): Box {
  const { min, max } = boundingBox(points);
  const centre = between(min, max, 0.5);
  const spans = subtract(max, min);
  const longest = Math.max(...spans) > 1e-9 * norm(centre) ? Math.max(...spans) : 3;
  const half = spans.map(
    (span) => (closed ? Math.max(span, 0.05 * longest) : Math.max(span, 0.5 * longest) * 1.3) / 2,
  );
  return { min: subtract(centre, half), max: add(centre, half) };
}

/** The box that a stage should show: the region's corners, the start and the runs. */
export function subjectOf(
  walls: readonly Wall[],
  landmarks: readonly Vector[],
  runs: readonly RunRecord[],
): Box {
  const { corners, sides, opening } = outlineOf(walls);
  const points = [...landmarks, ...corners, ...runs.flatMap(travelsOf)];
  const closed = corners.length > 0 && !opening;
  if (corners.length === 0) {
    // Walls with no corners, or with no region between them, are shown where they pass nearest the start.
    const shown = walls.filter((_, i) => sides[i] || !sides.some(Boolean));
    points.push(...shown.map((wall) => footOn(wall, landmarks[0])));
  }
  return boxAround(points, closed);
}
