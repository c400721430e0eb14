/** Linear programmes in whole numbers of any length, with no tolerance. They judge walls too nearly parallel for HiGHS. */
import { addScaled, dot, norm, scale, type Vector } from "../../../src/geometry/vector.ts";
import type { Wall } from "../../../src/geometry/wall.ts";
import type { Programme } from "./highs.ts";

/**
 * Exact arithmetic would notice that rounding makes a repeated equality cross itself, and walls miss their common point.
 * So repeats go, and each wall gets a little room. The region only grows, which makes for a harder optimum.
 */
export function withoutRounding(walls: readonly Wall[]): Wall[] {
  const axes: Vector[] = [];
  return walls.flatMap(({ normal, offset, equality }) => {
    if (equality) {
      const rest = axes.reduce((left, axis) => addScaled(left, -dot(left, axis), axis), normal);
      if (norm(rest) < 1e-12) return [];
      axes.push(scale(rest, 1 / norm(rest)));
    }
    return (equality ? [1, -1] : [1]).map((side) => ({
      normal: scale(normal, side),
      offset: side * offset + 4e-15,
      equality: false,
    }));
  });
}

/** Every double is a whole number over a power of two. */
function wholeNumbers(values: readonly number[], bits: number): bigint[] {
  return values.map((value) => BigInt(value * 2 ** bits));
}

function bitsFor(values: readonly number[]): number {
  let bits = 0;
  while (!values.every((value) => Number.isInteger(value * 2 ** bits))) bits++;
  return bits;
}

const quotient = (top: bigint, bottom: bigint): number => Number((top << 200n) / bottom) / 2 ** 200;

/**
 * Minimises cost·x over inequalities that some x satisfies. It solves the dual, min b·y with Aᵀy = −cost and y ≥ 0, by the
 * simplex method with Bland's rule and Edmonds's pivots, in which every division is exact.
 */
export function solveExactly({ cost, rows }: Pick<Programme, "cost" | "rows">) {
  const sides = rows.map(({ normal, offset }) => [...normal, offset]);
  const bits = bitsFor([...cost, ...sides.flat()]);
  const columns = sides.map((side) => wholeNumbers(side, bits));
  const [n, m] = [cost.length, columns.length];
  const signs = cost.map((value) => (value > 0 ? -1n : 1n));
  // Each row: the m columns of y, n artificial columns, and the right-hand side.
  const equations = wholeNumbers(cost, bits).map((value, i) => [
    ...columns.map((column) => signs[i] * column[i]),
    ...cost.map((_, k) => (k === i ? 1n : 0n)),
    -signs[i] * value,
  ]);
  const prices = [...columns.map((column) => column[n]), ...cost.map(() => 0n), 0n];
  const shortfall = prices.map((_, j) =>
    j >= m && j < m + n ? 0n : -equations.reduce((sum, row) => sum + row[j], 0n),
  );
  const tableau = [...equations, prices, shortfall];
  const basis = cost.map((_, i) => m + i);
  const last = m + n;
  let divisor = 1n;

  function pivot(r: number, j: number): void {
    const lead = tableau[r][j] < 0n ? tableau[r].map((value) => -value) : tableau[r];
    tableau.forEach((row, i) => {
      tableau[i] = i === r ? lead : row.map((value, k) => (value * lead[j] - row[j] * lead[k]) / divisor);
    });
    divisor = lead[j];
    basis[r] = j;
  }

  /** False if the row's objective falls for ever. */
  function minimise(objective: number): boolean {
    for (;;) {
      const j = tableau[objective].slice(0, m).findIndex((value) => value < 0n);
      if (j < 0) return true;
      const [r] = [...basis.keys()]
        .filter((i) => tableau[i][j] > 0n)
        .sort((a, b) => {
          const order = tableau[a][last] * tableau[b][j] - tableau[b][last] * tableau[a][j];
          return order === 0n ? basis[a] - basis[b] : order < 0n ? -1 : 1;
        });
      if (r === undefined) return false;
      pivot(r, j);
    }
  }

  minimise(n + 1);
  if (tableau[n + 1][last] !== 0n) return { status: "unbounded", x: [] };
  basis.forEach((column, r) => {
    const j = tableau[r].slice(0, m).findIndex((value) => value !== 0n);
    if (column >= m && j >= 0) pivot(r, j);
  });
  if (!minimise(n)) return { status: "infeasible", x: [] };
  return { status: "optimal", x: signs.map((sign, i) => quotient(-sign * tableau[n][m + i], divisor)) };
}
