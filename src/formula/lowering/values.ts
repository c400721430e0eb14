/** Numbers, vectors and matrices whose entries are plain expressions. A vector is neither a row nor a column. */

import { FormulaError, type Span } from "../error.ts";
import {
  call,
  divide,
  type Expression,
  hasVariables,
  negate,
  number,
  power,
  product,
  sum,
} from "../expression.ts";
import { constantValue } from "../tape.ts";

export interface Value {
  /** Empty for a number. */
  shape: readonly number[];
  /** Row by row. */
  cells: readonly Expression[];
}

/** A fault in what a line means. Whoever knows the place adds it, with `placing`. */
export class MeaningError extends Error {}

export function placing<T>(place: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof MeaningError ? new FormulaError(error.message, place) : error;
  }
}

export const scalar = (cell: Expression): Value => ({ shape: [], cells: [cell] });
export const vector = (cells: readonly Expression[]): Value => ({ shape: [cells.length], cells });
export const variableAt = (index: number, subscripted = true): Expression => ({
  kind: "variable",
  index,
  subscripted,
});
export const signed = (value: number): Expression => (value < 0 ? negate(number(-value)) : number(value + 0));

/** NaN unless the expression is a constant. */
export function numberIn(cell: Expression): number {
  if (cell.kind === "number") return cell.value;
  if (cell.kind === "negate") return -numberIn(cell.operand);
  return hasVariables(cell) ? Number.NaN : constantValue(cell);
}

/** A constant as one number. Without this, constants that are built from each other would double at every step. */
export function settled(cell: Expression): Expression {
  if (hasVariables(cell)) return cell;
  const value = numberIn(cell);
  if (Number.isNaN(value)) throw new MeaningError("Part of this has no value, like 0/0.");
  return signed(value);
}

export const describe = ({ shape }: Value): string =>
  ["one number", `a vector of ${shape[0]}`, `a ${shape[0]} × ${shape[1]} matrix`][shape.length];

const mismatch = (a: Value, b: Value): MeaningError =>
  new MeaningError(`The sizes do not fit: ${describe(a)} meets ${describe(b)}.`);

/** Entry by entry. A single number goes with every entry. */
export function eachOf(values: readonly Value[], make: (cells: Expression[]) => Expression): Value {
  const lead = values.find(({ shape }) => shape.length > 0) ?? values[0];
  const odd = values.find(({ shape }) => shape.length > 0 && shape.join() !== lead.shape.join());
  if (odd) throw mismatch(lead, odd);
  const cellsAt = (i: number): Expression[] =>
    values.map(({ shape, cells }) => cells[shape.length > 0 ? i : 0]);
  return { shape: lead.shape, cells: lead.cells.map((_, i) => make(cellsAt(i))) };
}

export function rowsOfMatrix({ shape: [rows, columns], cells }: Value): Expression[][] {
  return Array.from({ length: rows }, (_, row) => cells.slice(row * columns, (row + 1) * columns));
}

export function transposed(value: Value): Value {
  if (value.shape.length < 2) return value;
  const rows = rowsOfMatrix(value);
  return {
    shape: value.shape.toReversed(),
    cells: rows[0].flatMap((_, column) => rows.map((row) => row[column])),
  };
}

/** A product with its sign in front and no factor of 1, as a person would write it. */
export function tidyProduct(factors: readonly Expression[]): Expression {
  const flips = factors.filter(({ kind }) => kind === "negate").length;
  const kept = factors
    .map((factor) => (factor.kind === "negate" ? factor.operand : factor))
    .flatMap((factor) => (factor.kind === "product" ? factor.factors : [factor]))
    .filter((factor) => factor.kind !== "number" || factor.value !== 1);
  const leading =
    kept.length === 2 && kept[0].kind === "variable" && kept[1].kind === "number" ? kept.toReversed() : kept;
  const size = leading.length > 0 ? product(leading) : number(1);
  return flips % 2 ? negate(size) : size;
}

function inner(a: readonly Expression[], b: readonly Expression[]): Expression {
  const terms = a.flatMap((cell, i) =>
    [cell, b[i]].some((one) => one.kind === "number" && one.value === 0) ? [] : [tidyProduct([cell, b[i]])],
  );
  return terms.length > 0 ? settled(sum(terms)) : number(0);
}

/** The product of linear algebra. Two vectors give their inner product. */
export function multiplied(a: Value, b: Value): Value {
  if (a.shape.length === 0 || b.shape.length === 0) return eachOf([a, b], tidyProduct);
  if (a.shape.at(-1) !== b.shape[0]) throw mismatch(a, b);
  const rows = a.shape.length === 2 ? rowsOfMatrix(a) : [a.cells];
  const columns = b.shape.length === 2 ? rowsOfMatrix(transposed(b)) : [b.cells];
  return {
    shape: [...a.shape.slice(0, -1), ...b.shape.slice(1)],
    cells: rows.flatMap((row) => columns.map((column) => inner(row, column))),
  };
}

export function normOfEntries(entries: readonly Expression[], order: number): Expression {
  if (!(order >= 1)) throw new MeaningError("The order of a norm is 1, 2, ∞ or another number above 1.");
  const sizes = entries.map((entry) => call("abs", entry));
  if (order === 1 || entries.length === 1) return sum(sizes);
  if (order === 2) return { kind: "call", name: "norm", args: entries };
  if (order === Infinity) return { kind: "call", name: "max", args: sizes };
  return power(sum(sizes.map((size) => power(size, number(order)))), divide(number(1), number(order)));
}

/** A list of lists is a matrix, and one row or one column is a vector. */
export function listed(rows: readonly Value[][]): Value {
  const all = rows.flat();
  const isNested = all.every(({ shape }) => shape.length === 1);
  if (!isNested && all.some(({ shape }) => shape.length > 0))
    throw new MeaningError("A list holds numbers, or rows of numbers, but not both.");
  const grid = isNested ? all.map(({ cells }) => cells) : rows.map((row) => row.map(({ cells }) => cells[0]));
  const ragged = grid.findIndex((row) => row.length !== grid[0].length);
  if (ragged > 0)
    throw new MeaningError(
      `Row ${ragged + 1} has ${grid[ragged].length} entries, but row 1 has ${grid[0].length}.`,
    );
  return grid.length === 1 || grid[0].length === 1
    ? vector(grid.flat())
    : { shape: [grid.length, grid[0].length], cells: grid.flat() };
}
