import { between, distance, dot, subtract, type Vector } from "./vector.ts";

function nearestOnSegment(point: Vector, a: Vector, b: Vector): Vector {
  const along = subtract(b, a);
  const t = dot(subtract(point, a), along) / dot(along, along);
  return t > 0 ? between(a, b, Math.min(t, 1)) : a;
}

export const distanceToSegment = (point: Vector, a: Vector, b: Vector): number =>
  distance(point, nearestOnSegment(point, a, b));
