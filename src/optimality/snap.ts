/** Points that were meant, from points that were dragged or typed with a few digits. */

import { decimalFraction } from "../formula/fractions.ts";
import { largestEntry, scale, subtract, type Vector } from "../geometry/vector.ts";
import { snapTo } from "../scene/editing/rounding.ts";
import { type Examination, examine } from "./examine.ts";
import { complementOf, faceNear, linearise, ontoFace, pinned } from "./face.ts";
import { type Programme, shareOf } from "./programme.ts";
import { examineFractions, refine } from "./refine.ts";
import { valuesOf } from "./slope.ts";
import { liesExactly } from "./verify.ts";

/** A point as the fractions that it stands for: 0.1 as 1/10, and 0.3333333333333333 as 1/3. */
export function examineAsGiven(programme: Programme, x: Vector): Examination {
  const isShort = (entry: number) => Number(entry.toPrecision(12)) === entry;
  if (x.every(isShort)) return examine(programme, x, x.map(decimalFraction));
  const guess = examineFractions(programme, x, shareOf(programme, x, 1e-15));
  // Almost any number is that near to some long fraction.
  return guess?.x.every(({ exact }) => exact && exact.n * exact.d < 1e10) ? guess : examine(programme, x);
}

/** Onto the constraints and kinks within `reach`. A coordinate that they leave free goes to a multiple of its step. */
export function snapPoint(programme: Programme, x: Vector, reach: Vector, steps: Vector): Vector {
  const rounded = (entry: number, axis: number) => snapTo([entry], steps[axis])[0];
  // Two lines that are both near may meet far away, and then the nearer one will do.
  for (const share of [1, 1 / 2, 1 / 4, 1 / 8]) {
    let face = faceNear(programme, x, scale(reach, share));
    const on = ontoFace(face, x);
    for (const tangent of complementOf(linearise(face, on).span, x.length)) {
      const strides = tangent.map((entry, axis) => Math.abs(entry) / steps[axis]);
      const axis = strides.indexOf(Math.max(...strides));
      face = pinned(face, axis, rounded(on[axis], axis));
    }
    const snapped = ontoFace(face, on);
    if (!snapped.every((entry, axis) => Math.abs(entry - x[axis]) <= 1.5 * reach[axis] + steps[axis] / 2))
      continue;
    const simple = examineFractions(programme, snapped, shareOf(programme, snapped, 1e-13));
    return simple && liesExactly(programme, simple) ? valuesOf(simple.x) : snapped;
  }
  return x.map(rounded);
}

/** One unit in the last decimal place. Numbers as short as 2 and 1.5 are taken to be meant exactly. */
function roundingOf(x: Vector): number {
  const places = Math.max(
    ...x.map((entry) => {
      const [digits, exponent] = entry.toExponential().split("e");
      const decimals = digits.split(".")[1]?.length ?? 0;
      return decimals > 0 ? decimals - Number(exponent) : 0;
    }),
  );
  return places < 2 ? 0 : Number(`1e${Math.max(-places, Math.floor(Math.log10(largestEntry(x))) - 5)}`);
}

const features = ({ active, model }: Examination): number => active.length + model.ties.length;

/** A point that x may be the rounded form of: an optimal one or, failing that, one on more constraints and kinks. */
export function meantPoint(
  programme: Programme,
  given: Examination,
): { point: Examination; within: number } | null {
  const x = valuesOf(given.x);
  const within = roundingOf(x);
  if (given.optimal || within === 0) return null;
  const reach = x.map(() => within);
  const isNear = (point: Examination | null): point is Examination =>
    point !== null && largestEntry(subtract(valuesOf(point.x), x)) <= 0.999 * within;
  const optimum = refine(programme, x, [reach]);
  if (isNear(optimum)) return { point: optimum, within };
  const simple = examineFractions(programme, x, reach);
  const projected = examineAsGiven(programme, ontoFace(faceNear(programme, x, reach), x));
  const point = [simple, projected].find(
    (one) => isNear(one) && one.violated.length === 0 && features(one) > features(given),
  );
  return point ? { point, within } : null;
}
