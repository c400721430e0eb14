import { between, distance, dot, subtract, type Vector } from "./vector.ts";

function nearestOnSegment(point: Vector, a: Vector, b: Vector): Vector {
  const along = subtract(b, a);
  const t = dot(subtract(point, a), along) / dot(along, along);
  return t > 0 ? between(a, b, Math.min(t, 1)) : a;
}

export const distanceToSegment = (point: Vector, a: Vector, b: Vector): number =>
  distance(point, nearestOnSegment(point, a, b));

/** Douglas and Peucker: the fewest points that stay within `tolerance` of the line. */
export function simplify(points: readonly Vector[], tolerance: number): Vector[] {
  if (points.length < 3) return [...points];
  const kept = [points[0]];
  const pending = [points.length - 1];
  for (let from = 0; pending.length > 0; ) {
    const to = pending[pending.length - 1];
    let [farthest, greatest] = [-1, tolerance];
    for (let i = from + 1; i < to; i++) {
      const gap = distanceToSegment(points[i], points[from], points[to]);
      if (gap > greatest) [farthest, greatest] = [i, gap];
    }
    if (farthest >= 0) pending.push(farthest);
    else {
      kept.push(points[to]);
      pending.pop();
      from = to;
    }
  }
  return kept;
}
