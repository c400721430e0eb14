/** The composition rules of Boyd and Vandenberghe, Convex Optimization, section 3.2. */
import type Fraction from "fraction.js";
import { EXACT_ZERO, isHuge } from "../fractions.ts";
import {
  constantOf,
  degreeOf,
  negatePolynomial,
  type Polynomial,
  variablesOfMonomial,
} from "../polynomial.ts";

/** What is known of a function. `convex` and `concave` also say that its domain is convex. */
export interface Shape {
  convex: boolean;
  concave: boolean;
  nonNegative: boolean;
  nonPositive: boolean;
  /** The largest k for which the k-th root is known to be convex: 2 for x², ∞ if the logarithm is, and 0 for none. */
  root: number;
}

/** A shape from some facts and what follows from them. */
export function shapeWith(facts: Partial<Shape>): Shape {
  const { root = 0, concave = false, nonPositive = false } = facts;
  const convex = facts.convex === true || root >= 1;
  const nonNegative = facts.nonNegative === true || root > 0;
  return {
    convex,
    concave,
    nonNegative,
    nonPositive,
    root: convex && nonNegative ? Math.max(root, 1) : root,
  };
}

export const UNKNOWN = shapeWith({});

export const affineShape = ([low, high]: readonly [number, number]): Shape =>
  shapeWith({ convex: true, concave: true, nonNegative: low >= 0, nonPositive: high <= 0 });

/** The sine of an affine function with this range is concave where it is positive, and convex where it is negative. */
export function sineOn(low: number, high: number): Shape {
  const halfTurns = Math.floor(low / Math.PI + 1e-14);
  if (!(high / Math.PI <= halfTurns + 1 + 1e-14 && low > -Infinity)) return UNKNOWN;
  const arch = shapeWith({ concave: true, nonNegative: true });
  return halfTurns % 2 === 0 ? arch : negated(arch);
}

export const negated = ({ convex, concave, nonNegative, nonPositive }: Shape): Shape =>
  shapeWith({ convex: concave, concave: convex, nonNegative: nonPositive, nonPositive: nonNegative });

/** By Minkowski's inequality, a sum keeps the convex roots that all its terms have. */
export function sumOf(terms: readonly Shape[]): Shape {
  if (terms.length === 1) return terms[0];
  const all = (fact: keyof Shape) => terms.every((term) => term[fact] === true);
  return shapeWith({
    convex: all("convex"),
    concave: all("concave"),
    nonNegative: all("nonNegative"),
    nonPositive: all("nonPositive"),
    root: all("convex") ? terms.reduce((least, { root }) => Math.min(least, root), Infinity) : 0,
  });
}

export const maxOf = (pieces: readonly Shape[]): Shape =>
  shapeWith({ ...sumOf(pieces), concave: false, nonNegative: pieces.some(({ nonNegative }) => nonNegative) });

export function absOf(inner: Shape): Shape {
  if (inner.nonNegative) return inner;
  return inner.nonPositive
    ? negated(inner)
    : shapeWith({ convex: inner.convex && inner.concave, nonNegative: true });
}

/** Exponents such as 1/49 are rounded, and 49 times that must still count as 1. */
const snapToOne = (value: number): number => (Math.abs(value - 1) <= Number.EPSILON ? 1 : value);

export function powerOf(inner: Shape, exponent: number): Shape {
  if (exponent === 1) return inner;
  if (Math.abs(exponent % 2) === 1 && inner.nonPositive && !inner.nonNegative)
    return negated(powerOf(negated(inner), exponent));
  const isFractional = !Number.isInteger(exponent);
  let base = exponent % 2 === 0 ? absOf(inner) : inner;
  // A fractional power cuts the domain down to where the base is not negative, which is convex if the base is concave.
  if (isFractional && base.concave) base = shapeWith({ ...base, nonNegative: true });
  if (!base.nonNegative) return shapeWith({ nonNegative: isFractional });
  if (exponent <= 0) return shapeWith({ nonNegative: true, root: base.concave ? Infinity : 0 });
  return shapeWith({
    nonNegative: true,
    concave: base.concave && exponent < 1,
    root: snapToOne(base.root * exponent),
  });
}

export const expOf = (inner: Shape): Shape =>
  shapeWith({ nonNegative: true, root: inner.convex ? Infinity : 0 });

export const logOf = (inner: Shape): Shape =>
  shapeWith({ concave: inner.concave, convex: inner.root === Infinity });

export const sinhOf = ({ convex, concave, nonNegative, nonPositive }: Shape): Shape =>
  shapeWith({ convex: convex && nonNegative, concave: concave && nonPositive, nonNegative, nonPositive });

/** Stands for the constant 1, which makes any quadratic a quadratic form. */
const UNIT = -1;

/** Twice the symmetric matrix of the form whose terms these are. */
function matrixOf(terms: Polynomial): Fraction[][] {
  const pairs = [...terms].map(([monomial, value]) => ({
    pair: [...variablesOfMonomial(monomial), UNIT, UNIT],
    value,
  }));
  const used = [...new Set(pairs.flatMap(({ pair }) => pair.slice(0, 2)))];
  const matrix = used.map(() => used.map(() => EXACT_ZERO));
  for (const { pair, value } of pairs) {
    const [i, j] = [used.indexOf(pair[0]), used.indexOf(pair[1])];
    matrix[i][j] = matrix[i][j].add(value);
    matrix[j][i] = matrix[j][i].add(value);
  }
  return matrix;
}

/** Enough for a dense form in 20 variables. */
const MOST_UPDATES = 2000;

/** Exact symmetric elimination. It answers no when the work grows too large. */
function isSemidefinite(terms: Polynomial): boolean {
  const matrix = matrixOf(terms);
  let updates = 0;
  return matrix.every((row, k) => {
    if (row[k].s < 0n || isHuge(row[k])) return false;
    for (let i = k + 1; i < row.length; i++) {
      if (row[i].n === 0n) continue;
      if (row[k].n === 0n || updates > MOST_UPDATES) return false;
      const factor = row[i].div(row[k]).neg();
      for (let j = i; j < row.length; j++) {
        if (row[j].n === 0n) continue;
        matrix[i][j] = matrix[i][j].add(factor.mul(row[j]));
        updates++;
      }
    }
    return true;
  });
}

/** A quadratic that is never negative is the squared norm of an affine map, so its square root is convex. */
export function quadraticShape(polynomial: Polynomial): Shape {
  const degree = degreeOf(polynomial);
  const constant = constantOf(polynomial);
  const flat = { convex: true, concave: true };
  if (degree === 0)
    return shapeWith({ ...flat, nonPositive: constant.lte(0), root: constant.gte(0) ? Infinity : 0 });
  if (degree === 1) return shapeWith(flat);
  const curved = new Map([...polynomial].filter(([monomial]) => variablesOfMonomial(monomial).length === 2));
  return shapeWith({
    convex: isSemidefinite(curved),
    concave: isSemidefinite(negatePolynomial(curved)),
    nonPositive: isSemidefinite(negatePolynomial(polynomial)),
    root: isSemidefinite(polynomial) ? 2 : 0,
  });
}
