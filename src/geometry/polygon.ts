import { addScaled, between, dot, scale, subtract, type Vector } from "./vector.ts";
import { slack, type Wall } from "./wall.ts";

export interface Box {
  min: Vector;
  max: Vector;
}

export function boundingBox(points: readonly Vector[]): Box {
  const min = [...points[0]];
  const max = [...points[0]];
  for (const point of points) {
    point.forEach((value, axis) => {
      min[axis] = Math.min(min[axis], value);
      max[axis] = Math.max(max[axis], value);
    });
  }
  return { min, max };
}

/** The corners of a 2-D box, anticlockwise. */
export const boxPolygon = ({ min, max }: Box): Vector[] => [min, [max[0], min[1]], max, [min[0], max[1]]];

/** The mean of the corners, which lies inside a convex polygon. */
export const centroid = (corners: readonly Vector[]): Vector =>
  corners.reduce((mean, corner, i) => between(mean, corner, 1 / (i + 1)));

/** A quarter turn anticlockwise. */
export const perpendicular = ([x, y]: Vector): Vector => [-y, x];

/** An equality is two opposite inequalities. */
export const asInequalities = (walls: readonly Wall[]): Wall[] =>
  walls.flatMap((wall) =>
    wall.equality
      ? [
          { ...wall, equality: false },
          { normal: scale(wall.normal, -1), offset: -wall.offset, equality: false },
        ]
      : [wall],
  );

const roundingAt = (wall: Wall, point: Vector): number =>
  1e-13 * point.reduce((sum, value, i) => sum + Math.abs(value * wall.normal[i]), Math.abs(wall.offset));

/** The part of a convex polygon, in any dimension, that satisfies the walls. It may be a segment, a point or empty. */
export function clipPolygon(polygon: readonly Vector[], walls: readonly Wall[]): Vector[] {
  let corners = [...polygon];
  for (const wall of asInequalities(walls)) {
    const allowance = corners.reduce((most, corner) => Math.max(most, roundingAt(wall, corner)), 0);
    const slacks = corners
      .map((corner) => slack(wall, corner))
      .map((s) => (Math.abs(s) <= allowance ? 0 : s));
    corners = corners.flatMap((corner, i, all) => {
      const next = (i + 1) % all.length;
      const kept = slacks[i] >= 0 ? [corner] : [];
      if (slacks[i] * slacks[next] >= 0) return kept;
      return [...kept, between(corner, all[next], slacks[i] / (slacks[i] - slacks[next]))];
    });
  }
  return corners;
}

/** The stretch of a 2-D wall's line that lies in the box and satisfies the other walls, or null. */
export function wallSegment(wall: Wall, box: Box, others: readonly Wall[] = []): [Vector, Vector] | null {
  const centre = between(box.min, box.max, 0.5);
  const foot = addScaled(centre, slack(wall, centre), wall.normal);
  const along = perpendicular(wall.normal);
  const diagonal = subtract(box.max, box.min);
  const reach = diagonal[0] + diagonal[1];
  const line = [addScaled(foot, -reach, along), addScaled(foot, reach, along)];
  const kept = clipPolygon(line, [...boxWalls(box), ...others]);
  if (kept.length === 0) return null;
  kept.sort((a, b) => dot(a, along) - dot(b, along));
  return [kept[0], kept[kept.length - 1]];
}

/** The walls of a box in any dimension. */
export const boxWalls = ({ min, max }: Box): Wall[] =>
  min.flatMap((_, axis) => {
    const normal = min.map((_, i) => (i === axis ? 1 : 0));
    return [
      { normal, offset: max[axis], equality: false },
      { normal: scale(normal, -1), offset: -min[axis], equality: false },
    ];
  });
