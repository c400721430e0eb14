/** Vectors of numbers that may know their fractions. */
import type Fraction from "fraction.js";
import { largestEntry, type Vector } from "../../geometry/vector.ts";
import type { Fractions } from "../../optimality/exact.ts";
import { approximately, exactly, plus, type Real, times, ZERO } from "../../optimality/real.ts";

export type Reals = readonly Real[];

/** How near, as a share of the numbers involved, the solver's value must be to the fraction that claims to be it. */
const AGREEMENT = 1e-9;

export const agrees = (values: Vector, fractions: Fractions, size = 0): boolean =>
  values.every(
    (value, i) => Math.abs(value - fractions[i].valueOf()) <= AGREEMENT * (size + largestEntry(values)),
  );

/** The solver's numbers, with the fractions that exact arithmetic gave for them if the two agree. */
export function confirmed(values: Vector, fractions: Fractions | null | undefined, size = 0): Real[] {
  if (fractions && agrees(values, fractions, size)) return fractions.map(exactly);
  const noise = 1e-13 * largestEntry(values.filter(Number.isFinite));
  return values.map((value) => approximately(Math.abs(value) < noise ? 0 : value));
}

export const confirmedOne = (value: number, fraction: Fraction | null | undefined, size = 0): Real =>
  confirmed([value], fraction && Number.isFinite(value) ? [fraction] : null, size)[0];

export const innerProduct = (a: Reals, b: Reals): Real =>
  a.reduce((sum, entry, i) => plus(sum, times(entry, b[i])), ZERO);

/** a + t·b */
export const plusMultiple = (a: Reals, t: Real, b: Reals): Real[] =>
  a.map((entry, i) => plus(entry, times(t, b[i])));

export const matrixTimes = (rows: readonly Reals[], vector: Reals): Real[] =>
  rows.map((row) => innerProduct(row, vector));
