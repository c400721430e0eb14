import { type Box, boxWalls, clipPolygon, cubeAround } from "./polygon.ts";
import { add, addScaled, between, distance, norm, scale, type Vector } from "./vector.ts";
import { footOn, slack, type Wall } from "./wall.ts";

const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

/** The part of a wall of a 3-D region that lies in a box. */
export interface Facet {
  corners: Vector[];
  /** `cut` marks an edge that only the box makes: the facet goes on beyond it. */
  edges: { from: Vector; to: Vector; cut: boolean }[];
}

function squareOn(wall: Wall, box: Box): Vector[] {
  const centre = between(box.min, box.max, 0.5);
  const foot = footOn(wall, centre);
  const across = cross(wall.normal, Math.abs(wall.normal[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0]);
  const u = scale(across, (2 * distance(box.min, box.max)) / norm(across));
  const v = cross(wall.normal, u);
  return [add(foot, u), add(foot, v), addScaled(foot, -1, u), addScaled(foot, -1, v)];
}

/** With no `others`, the wall's whole plane. */
export function facetOf(wall: Wall, others: readonly Wall[], box: Box): Facet {
  const sides = boxWalls(box);
  const corners = clipPolygon(squareOn(wall, box), [...sides, ...others.filter((other) => other !== wall)]);
  const rounding = 1e-9 * distance(box.min, box.max);
  const edges = corners.map((from, i) => {
    const to = corners[(i + 1) % corners.length];
    return { from, to, cut: sides.some((side) => slack(side, from) + slack(side, to) < rounding) };
  });
  return { corners, edges };
}

/** The true corners of a 3-D region, within a wide reach of a point, and whether it goes on beyond them. */
export function cornersNear(walls: readonly Wall[], point: Vector): { corners: Vector[]; open: boolean } {
  const reach = 1e4 * walls.reduce((most, wall) => Math.max(most, Math.abs(slack(wall, point))), 1e-4);
  const box = cubeAround(point, reach);
  const all = walls.flatMap((wall) => facetOf(wall, walls, box).corners);
  const corners = all.filter((corner) => distance(corner, point) < 0.99 * reach);
  return { corners, open: corners.length === 0 || corners.length < all.length };
}
