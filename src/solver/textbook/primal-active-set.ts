/**
 * The primal active-set method for quadratic programmes: Nocedal and Wright, algorithm 16.3. Where the subproblem
 * has no minimiser, as in a linear programme, d is a direction in which f falls until a constraint blocks it.
 */
import { linearSpanOf } from "../../geometry/span.ts";
import {
  addScaled,
  applyMatrix,
  dot,
  norm,
  normalised,
  subtract,
  unitVector,
  type Vector,
  zeros,
} from "../../geometry/vector.ts";
import type { Face } from "../multipliers.ts";
import type { Method } from "../run.ts";
import { gradientSize, type Hessian, stepToLeast, termSizes } from "./quadratic.ts";
import { followWorkingSet } from "./working-set.ts";

/** A curvature of this share of the terms that make it up is taken for 0. */
const NO_CURVATURE = 1e-13;
/** So is a slope of this share. Where f is flat the margin is wider, since a false slope there leads far away. */
const NO_SLOPE = { curved: 1e-14, flat: 1e-12 };

/** A direction z along the face, with Hz, and the size of the terms in ⟨z, Hz⟩. */
interface Axis {
  z: Vector;
  hz: Vector;
  size: number;
}

/** Independent unit vectors that span the face: the projections of the coordinate axes that stand out of it most. */
function axesOf({ span }: Face, hessian: Hessian): Axis[] {
  const dimension = hessian.length;
  const whole = span.extension();
  const axes: Axis[] = [];
  let rests = hessian.map((_, i) => span.split(unitVector(dimension, i)).rest);
  while (whole.rank < dimension) {
    const longest = rests.reduce((a, b) => (norm(b) > norm(a) ? b : a));
    const { rest } = whole.split(longest);
    const z = normalised(rest);
    whole.add(z, 1);
    rests = rests.map((other) => addScaled(other, -dot(other, z), z));
    // Each entry of z has a rounding error of its own, even one that should be 0.
    const blurred = z.map((value) => Math.abs(value) + 1e-8);
    axes.push({ z, hz: applyMatrix(hessian, z), size: dot(blurred, termSizes(hessian, blurred)) });
  }
  return axes;
}

const curvatureOf = ({ z, hz, size }: Axis): number => (size > 0 ? dot(z, hz) / size : 0);

const combined = (a: Axis, factor: number, b: Axis): Axis => ({
  z: addScaled(a.z, factor, b.z),
  hz: addScaled(a.hz, factor, b.hz),
  size: a.size + factor ** 2 * b.size,
});

/** Symmetric elimination: conjugate directions in which f curves upwards, and the rest, in which it does not. */
function splitByCurvature(axes: Axis[]): { curved: Axis[]; rest: Axis[] } {
  const curved: Axis[] = [];
  let rest = axes;
  while (rest.length > 0) {
    const pivot = rest.reduce((a, b) => (curvatureOf(b) > curvatureOf(a) ? b : a));
    if (curvatureOf(pivot) <= NO_CURVATURE) break;
    curved.push(pivot);
    rest = rest
      .filter((axis) => axis !== pivot)
      .map((axis) => combined(axis, -dot(axis.z, pivot.hz) / dot(pivot.z, pivot.hz), pivot));
  }
  return { curved, rest };
}

/** A direction in which f curves downwards. For f = xy it lies between two axes. */
function downwardAxis(axes: readonly Axis[]): Axis | null {
  const curvesDown = (axis: Axis): boolean => curvatureOf(axis) < -1e3 * NO_CURVATURE;
  for (const [i, axis] of axes.entries()) {
    const between = axes.slice(0, i).map((other) => combined(axis, -Math.sign(dot(axis.z, other.hz)), other));
    const found = [axis, ...between].find(curvesDown);
    if (found) return found;
  }
  return null;
}

/** Minimises ⟨g, d⟩ + ½⟨d, Hd⟩ along the face. Of several minimisers, it gives the shortest. */
function solveSubproblem(face: Face, hessian: Hessian, g: Vector, size: number): { d: Vector; flat?: true } {
  const { curved, rest } = splitByCurvature(axesOf(face, hessian));
  const downward = downwardAxis(rest);
  if (downward)
    return { d: addScaled(zeros(g.length), dot(g, downward.z) > 0 ? -1 : 1, downward.z), flat: true };

  const level = linearSpanOf(rest.map(({ z }) => normalised(z))).span;
  if (level.rank > 0) {
    const slope = level.point(level.split(g).coordinates);
    if (norm(slope) > NO_SLOPE.flat * size) return { d: subtract(zeros(g.length), slope), flat: true };
  }
  if (curved.every(({ z }) => Math.abs(dot(g, z)) <= NO_SLOPE.curved * size * norm(z)))
    return { d: zeros(g.length) };
  const newton = curved.reduce((d, { z, hz }) => addScaled(d, -dot(g, z) / dot(z, hz), z), zeros(g.length));
  return { d: level.split(newton).rest };
}

export const primalActiveSet: Method = function* (run) {
  const hessian = run.hessian();
  if (!hessian) return { status: "stalled", cause: "not-quadratic" };
  return yield* followWorkingSet(run, {
    direction(face, last) {
      const { g } = run.centre;
      const size = gradientSize(run, hessian, last);
      // A full step ends at the minimiser on its face.
      const arrived = last?.t === 1 && last.search?.least === 1;
      const found = arrived ? { d: zeros(g.length) } : solveSubproblem(face, hessian, g, size);
      const d = face.span.split(found.d).rest;
      return { ...found, d, vanished: norm(d) === 0, hd: applyMatrix(hessian, d), size };
    },
    step: (ray, { flat }) => stepToLeast(run, ray, flat ? Infinity : 1),
  });
};
