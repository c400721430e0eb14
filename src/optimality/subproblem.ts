/** The direction subproblem in fractions. Given which weights and constraints the solver used, it is a linear system. */

import type Fraction from "fraction.js";
import { EXACT_ONE, EXACT_ZERO } from "../formula/fractions.ts";
import { exactDot, type Fractions, solveExactly } from "./exact.ts";

type Term = readonly [unknown: number, coefficient: Fraction];

interface Subproblem {
  /** The cuts that have weight. */
  cuts: readonly { g: Fractions; p: Fraction }[];
  /** The rows along which d runs: first those that have ν > 0, and then the working set. */
  rows: readonly Fractions[];
  /** ℓ, if the bound on Σλp binds. */
  binding?: Fraction | null;
  /** The H of (Q). Without one, d is a projection. */
  hessian?: readonly Fractions[] | null;
  /** Whether d is the projection of −g onto the directions in which H has no curvature. */
  flat?: boolean;
}

export interface SubproblemSolution {
  /** Σλg */
  g: Fractions;
  d: Fractions;
  lambda: Fractions;
  s: Fraction;
  /** One for each row. */
  multipliers: Fractions;
}

/** Solves the subproblem's own KKT conditions. */
export function solveSubproblemExactly(subproblem: Subproblem): SubproblemSolution | null {
  const { cuts, rows, binding, hessian, flat } = subproblem;
  const n = cuts[0].g.length;
  // The unknowns are d, λ, v, S, the rows' multipliers and, for a flat d, those of Hd = 0.
  const [lambda, v, s, first] = [n, n + cuts.length, n + cuts.length + 1, n + cuts.length + 2];
  const normals = flat && hessian ? [...rows, ...hessian] : rows;
  const matrix: Fraction[][] = [];
  const right: Fraction[] = [];
  function equate(terms: readonly Term[], value = EXACT_ZERO): void {
    const row = Array.from({ length: first + normals.length }, () => EXACT_ZERO);
    for (const [unknown, coefficient] of terms) row[unknown] = coefficient;
    matrix.push(row);
    right.push(value);
  }
  const from = (start: number, coefficients: Fractions): Term[] =>
    coefficients.map((coefficient, k) => [start + k, coefficient]);

  const gradients = cuts.map(({ g }) => g);
  const column = (vectors: readonly Fractions[], i: number): Fractions => vectors.map((vector) => vector[i]);
  for (let i = 0; i < n; i++) {
    const onD: Term[] = hessian && !flat ? from(0, hessian[i]) : [[i, EXACT_ONE]];
    equate([...onD, ...from(lambda, column(gradients, i)), ...from(first, column(normals, i))]);
  }
  for (const normal of normals) equate(from(0, normal));
  for (const { g, p } of cuts) equate([...from(0, g), [s, p.neg()], [v, EXACT_ONE.neg()]]);
  const [ones, errors] = [cuts.map(() => EXACT_ONE), cuts.map(({ p }) => p)];
  equate(from(lambda, ones), EXACT_ONE);
  if (binding) equate(from(lambda, errors), binding);
  else equate([[s, EXACT_ONE]]);

  const z = solveExactly(matrix, right);
  if (!z) return null;
  const [d, weights] = [z.slice(0, n), z.slice(lambda, v)];
  const g = d.map((_, i) => exactDot(column(gradients, i), weights));
  return { g, d, lambda: weights, s: z[s], multipliers: z.slice(first, first + rows.length) };
}

/** The weights u for which `vector` + Σuⱼ·usedⱼ has the given inner product with each of `rows`. */
export const weightsToReach = (
  vector: Fractions,
  used: readonly Fractions[],
  rows: readonly Fractions[],
  targets: Fractions = rows.map(() => EXACT_ZERO),
): Fractions | null =>
  solveExactly(
    rows.map((row) => used.map((other) => exactDot(row, other))),
    rows.map((row, j) => targets[j].sub(exactDot(row, vector))),
  );

/** The nearest point to `point` at which each row has the given value. With none given, that is the projection P. */
export function projectExactly(
  point: Fractions,
  rows: readonly Fractions[],
  bounds?: Fractions,
): Fractions | null {
  const weights = weightsToReach(point, rows, rows, bounds);
  return (
    weights && point.map((entry, i) => rows.reduce((sum, row, j) => sum.add(weights[j].mul(row[i])), entry))
  );
}
