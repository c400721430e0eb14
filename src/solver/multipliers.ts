import { minimiseLinear } from "../geometry/linear-program.ts";
import { type LinearSpan, linearSpanOf } from "../geometry/span.ts";
import { mapped, scale, type Vector, vectorOf, zeros } from "../geometry/vector.ts";
import type { Wall } from "../geometry/wall.ts";

/** The held walls, and the span of their normals. P projects onto what is at right angles to it. */
export interface Face {
  held: readonly number[];
  span: LinearSpan;
  /** The positions in `held` of the independent normals that make the span. */
  basis: readonly number[];
}

export function faceOf(walls: readonly Wall[], held: readonly number[]): Face {
  const { span, basis } = linearSpanOf(mapped(held, (wall) => walls[wall].normal));
  return { held, span, basis };
}

const withoutNoise = (values: Vector, size: number): Vector =>
  vectorOf(values.length, (k) => (Math.abs(values[k]) <= 1e-13 * size ? 0 : values[k]));

/**
 * (3.8): the M for which w + Σ Mⱼaⱼ = Pw. `size` is that of the vectors that were added to make w. A multiplier
 * within their rounding error is exactly 0, so that no wall is relaxed for noise.
 */
export function heldMultipliers(walls: readonly Wall[], face: Face, w: Vector, size: number): Vector {
  const { coordinates } = face.span.split(w);
  const held = mapped(face.held, (wall) => walls[wall]);
  const onBasis = zeros(held.length);
  face.span.coefficients(coordinates).forEach((value, k) => {
    onBasis[face.basis[k]] = -value;
  });
  const multipliers = withoutNoise(onBasis, size);
  const unique = face.basis.length === held.length;
  if (unique || multipliers.every((value, k) => value >= 0 || held[k].equality)) return multipliers;
  return withoutNoise(leastNegative(held, face.span.point(coordinates)) ?? multipliers, size);
}

/**
 * Dependent normals leave a choice of M. This takes the one whose negative entries sum to the least, so none is
 * negative unless it must be. It is the dual of: minimise ⟨w, d⟩ subject to −1 ≤ ⟨aⱼ, d⟩ ≤ 0.
 */
function leastNegative(held: readonly Wall[], w: Vector): Vector | null {
  const result = minimiseLinear(w, [
    ...held.map(({ normal, equality }) => ({ normal, offset: 0, equality })),
    ...held.map(({ normal }) => ({ normal: scale(normal, -1), offset: 1, equality: false })),
  ]);
  if (result.status !== "optimal") return null;
  const multipliers = zeros(held.length);
  for (const { wall, value } of result.multipliers) {
    multipliers[wall % held.length] += wall < held.length ? value : -value;
  }
  return multipliers;
}

/** The held inequality with the lowest multiplier. */
export function lowestMultiplier(walls: readonly Wall[], held: readonly number[], multipliers: Vector) {
  let lowest: { wall: number; multiplier: number } | null = null;
  for (const [k, wall] of held.entries()) {
    if (walls[wall].equality || (lowest && lowest.multiplier <= multipliers[k])) continue;
    lowest = { wall, multiplier: multipliers[k] };
  }
  return lowest;
}
