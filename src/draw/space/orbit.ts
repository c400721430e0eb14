import { type Box, boundingBox } from "../../geometry/polygon.ts";
import { between, dot, subtract, type Vector } from "../../geometry/vector.ts";
import type { Size } from "../mark.ts";
import type { Lens } from "../viewport.ts";

/** Where the eye is, in radians: `turn` round the vertical axis from the x axis, and `tilt` above the horizon. */
export interface Orbit {
  turn: number;
  tilt: number;
  zoom: number;
}

/** From the positive octant, where the corner of x, y, z ≥ 0 opens towards the eye. */
export const SPACE_ORBIT: Orbit = { turn: 0.72, tilt: 0.22, zoom: 1 };
/** Its turn counts from the low side of the surface, so that the slope faces the eye. */
export const SURFACE_ORBIT: Orbit = { turn: -0.3, tilt: 0.45, zoom: 1 };

function headingFrom({ turn, tilt }: Orbit): (vector: Vector) => Vector {
  const right = [-Math.sin(turn), Math.cos(turn), 0];
  const down = [Math.cos(turn) * Math.sin(tilt), Math.sin(turn) * Math.sin(tilt), -Math.cos(tilt)];
  return (vector) => [dot(right, vector), dot(down, vector)];
}

const cornersOf = ({ min, max }: Box): Vector[] =>
  Array.from({ length: 8 }, (_, bits) => min.map((low, axis) => (bits & (1 << axis) ? max[axis] : low)));

/**
 * A parallel projection of a box, with heights multiplied by `stretch`.
 * The scale is the one that fits from `home`, so the picture does not swell and shrink as it turns.
 */
export function createLens(
  box: Box,
  size: Size,
  { orbit, home, stretch = 1 }: { orbit: Orbit; home: Orbit; stretch?: number },
): Lens {
  const centre = between(box.min, box.max, 0.5);
  const offset = (point: Vector): Vector =>
    subtract(point, centre).map((value, axis) => (axis === 2 ? value * stretch : value));
  const { max } = boundingBox(cornersOf(box).map(offset).map(headingFrom(home)));
  const scale = orbit.zoom * Math.min((size.width / 2 - 44) / max[0], (size.height / 2 - 12) / max[1]);
  const heading = headingFrom(orbit);
  return {
    width: size.width,
    height: size.height,
    heading,
    toScreen(point) {
      const [x, y] = heading(offset(point));
      return [size.width / 2 + scale * x, size.height / 2 + scale * y];
    },
  };
}
