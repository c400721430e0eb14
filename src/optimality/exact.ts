/** A problem's data as fractions. Each function gives null where the data are not rational, or grow too long. */
import Fraction from "fraction.js";
import type { Expression } from "../formula/expression.ts";
import { EXACT_ONE, EXACT_ZERO } from "../formula/fractions.ts";
import { localModel } from "./local-model.ts";
import { exactly, isUnwieldy, type Real } from "./real.ts";
import { gradientsAround } from "./slope.ts";

export type Fractions = readonly Fraction[];

export function fractionsOf(vector: readonly Real[]): Fraction[] | null {
  const fractions = vector.map(({ exact }) => exact);
  return fractions.every((fraction) => fraction !== null) ? fractions : null;
}

export function everyExact(vectors: readonly (readonly Real[])[]): Fractions[] | null {
  const all = vectors.map(fractionsOf);
  return all.every((vector) => vector !== null) ? all : null;
}

export const exactDot = (a: readonly Fraction[], b: readonly Fraction[]): Fraction =>
  a.reduce((sum, entry, i) => (entry.n === 0n ? sum : sum.add(entry.mul(b[i]))), EXACT_ZERO);

/** The formula's value at x, and the gradients of the pieces that meet there: one, unless x is on a kink. */
export function exactAt(
  expression: Expression,
  x: readonly Fraction[],
): { value: Fraction; gradients: Fractions[] } | null {
  const { value, slope, ties } = localModel(expression, x.map(exactly));
  if (!value.exact || !ties.every((tie) => tie.value.exact?.equals(0))) return null;
  const gradients = everyExact(gradientsAround(slope, x.length));
  return gradients && { value: value.exact, gradients };
}

const unit = (dimension: number, axis: number): Fraction[] =>
  Array.from({ length: dimension }, (_, i) => (i === axis ? EXACT_ONE : EXACT_ZERO));

/** A wall's `excess` as ⟨row, x⟩ ≤ bound, at the scale at which it was typed. */
export function exactRow(excess: Expression, dimension: number): { row: Fractions; bound: Fraction } | null {
  const atOrigin = exactAt(excess, unit(dimension, -1));
  return atOrigin && { row: atOrigin.gradients[0], bound: atOrigin.value.neg() };
}

/** Of a formula that is known to be quadratic. */
export function exactHessian(quadratic: Expression, dimension: number): Fraction[][] | null {
  const gradientAt = (axis: number) => exactAt(quadratic, unit(dimension, axis))?.gradients[0];
  const atOrigin = gradientAt(-1);
  const rows = atOrigin?.map((_, axis) => gradientAt(axis)?.map((entry, i) => entry.sub(atOrigin[i])));
  return rows?.every((row) => row !== undefined) ? rows : null;
}

/** A solution of matrix·z = right, in which any free unknown is 0. The matrix may have any shape and rank. */
export function solveExactly(
  matrix: readonly (readonly Fraction[])[],
  right: readonly Fraction[],
): Fraction[] | null {
  const width = matrix[0]?.length ?? 0;
  const rows = matrix.map((row, i) => [...row, right[i]]);
  const pivots: number[] = [];
  for (let column = 0; column < width; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, i) => i >= rank && row[column].n !== 0n);
    if (found < 0) continue;
    const pivot = rows[found].map((entry) => entry.div(rows[found][column]));
    if (pivot.some(isUnwieldy)) return null;
    rows[found] = rows[rank];
    rows[rank] = pivot;
    rows.forEach((row, i) => {
      if (i === rank || row[column].n === 0n) return;
      rows[i] = row.map((entry, k) => (pivot[k].n === 0n ? entry : entry.sub(row[column].mul(pivot[k]))));
    });
    pivots.push(column);
  }
  if (rows.slice(pivots.length).some((row) => row[width].n !== 0n)) return null;
  return Array.from({ length: width }, (_, column) => rows[pivots.indexOf(column)]?.[width] ?? EXACT_ZERO);
}

const LARGEST_DENOMINATOR = 1e7;

/** The first convergent of the number's continued fraction that is this near. It is only a candidate, to be verified. */
export function guessFraction(value: number, within: number): Fraction | null {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = Math.abs(value); ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (!Number.isSafeInteger(top) || bottom > LARGEST_DENOMINATOR) return null;
    if (Math.abs(Math.abs(value) - top / bottom) <= within)
      return new Fraction(BigInt(value < 0 ? -top : top), BigInt(bottom));
  }
}
