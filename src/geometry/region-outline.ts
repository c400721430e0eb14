import { remembered } from "./cache.ts";
import { type Box, boxPolygon, clipPolygon, perpendicular } from "./polygon.ts";
import { add, addScaled, norm, normalised, scale, type Vector } from "./vector.ts";
import type { Wall } from "./wall.ts";

/** The part of a wall's line that belongs to a 2-D region: foot + t·along for t in [from, to]. Either end may be infinite. */
export interface RegionSide {
  foot: Vector;
  /** Unit length, anticlockwise around the region. */
  along: Vector;
  from: number;
  to: number;
}

export interface Outline {
  /** For each wall; null where it misses the region. */
  sides: (RegionSide | null)[];
  /** The finite ends of the sides, with repeats. */
  corners: Vector[];
  /** A direction in which the region goes on for ever, if it has walls and is open. */
  opening: Vector | null;
}

function sideOf(wall: Wall, walls: readonly Wall[]): RegionSide | null {
  const foot = scale(wall.normal, wall.offset);
  const along = perpendicular(wall.normal);
  let [from, to] = [-Infinity, Infinity];
  const [[footX, footY], [alongX, alongY]] = [foot, along];
  for (let i = 0; i < walls.length; i++) {
    // Written out, since this runs 25 million times for 5,000 walls.
    const other = walls[i];
    const rate = other.normal[0] * alongX + other.normal[1] * alongY;
    const room = other.offset - (other.normal[0] * footX + other.normal[1] * footY);
    if (Math.abs(rate) < 1e-13) {
      const rounding = 1e-12 * (Math.abs(wall.offset) + Math.abs(other.offset));
      if (room < -rounding || (other.equality && room > rounding)) return null;
      continue;
    }
    const meets = room / rate;
    if ((rate > 0 || other.equality) && meets < to) to = meets;
    if ((rate < 0 || other.equality) && meets > from) from = meets;
  }
  if (from <= to) return { foot, along, from, to };
  const touches = from - to <= 1e-10 * (Math.abs(from) + Math.abs(wall.offset));
  return touches ? { foot, along, from, to: from } : null;
}

function openingOf(walls: readonly Wall[]): Vector | null {
  const unitBox: Box = { min: [-1, -1], max: [1, 1] };
  const cone = clipPolygon(
    boxPolygon(unitBox),
    walls.map((wall) => ({ ...wall, offset: 0 })),
  ).filter((corner) => norm(corner) > 0.5);
  if (cone.length === 0) return null;
  const middle = cone.reduce(add);
  const direction = norm(middle) > 1e-6 ? middle : cone[0];
  return normalised(direction);
}

export const pointOnSide = ({ foot, along }: RegionSide, t: number): Vector => addScaled(foot, t, along);

/** The boundary of a 2-D region, whatever is in view. An empty region has no sides. */
export const outlineOf = remembered((walls: readonly Wall[]): Outline => {
  const sides = walls.map((wall) => sideOf(wall, walls));
  const corners = sides.flatMap((side) =>
    side ? [side.from, side.to].filter(Number.isFinite).map((t) => pointOnSide(side, t)) : [],
  );
  return { sides, corners, opening: sides.some(Boolean) ? openingOf(walls) : null };
});
