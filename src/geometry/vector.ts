export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

const blanks: number[][] = [];
const LONGEST_KEPT_BLANK = 256;

/**
 * Engines keep whole numbers, fractions and the results of `map` in different kinds of array, and compile the solver
 * afresh for each kind that it meets. Copies of an array that once held a fraction are all of one kind.
 */
export function zeros(dimension: number): number[] {
  if (blanks[dimension]) return blanks[dimension].slice();
  const blank = [0.5];
  blank.pop();
  while (blank.length < dimension) blank.push(0);
  if (dimension <= LONGEST_KEPT_BLANK) blanks[dimension] = blank.slice();
  return blank;
}

export function vectorOf(dimension: number, entry: (i: number) => number): number[] {
  const vector = zeros(dimension);
  for (let i = 0; i < dimension; i++) vector[i] = entry(i);
  return vector;
}

/** `list.map(convert)` for the solver's inner loops. Its results are always one kind of array; see `zeros`. */
export function mapped<Item, Result>(list: readonly Item[], convert: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  for (let i = 0; i < list.length; i++) results.push(convert(list[i]));
  return results;
}

/** a + t·b */
export function addScaled(a: Vector, t: number, b: Vector): number[] {
  const sum = zeros(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + t * b[i];
  return sum;
}

export const copy = (a: Vector): number[] => vectorOf(a.length, (i) => a[i]);
export const add = (a: Vector, b: Vector): number[] => addScaled(a, 1, b);
export const subtract = (a: Vector, b: Vector): number[] => addScaled(a, -1, b);
export const scale = (a: Vector, factor: number): number[] => vectorOf(a.length, (i) => a[i] * factor);
export const distance = (a: Vector, b: Vector): number => norm(subtract(a, b));
export const normalised = (a: Vector): number[] => scale(a, 1 / norm(a));
export const applyMatrix = (rows: readonly Vector[], a: Vector): number[] =>
  vectorOf(rows.length, (i) => dot(rows[i], a));
export const unitVector = (dimension: number, axis: number): number[] => zeros(dimension).with(axis, 1);

/** In absolute value. */
export const largestEntry = (a: Vector): number => Math.max(0, ...a.map(Math.abs));

/** The point a fraction t of the way from a to b. */
export const between = (a: Vector, b: Vector, t: number): number[] =>
  vectorOf(a.length, (i) => a[i] + t * (b[i] - a[i]));
