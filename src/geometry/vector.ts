export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const zeros = (dimension: number): number[] => new Array<number>(dimension).fill(0);
export const add = (a: Vector, b: Vector): number[] => a.map((value, i) => value + b[i]);
export const subtract = (a: Vector, b: Vector): number[] => a.map((value, i) => value - b[i]);
export const scale = (a: Vector, factor: number): number[] => a.map((value) => value * factor);
export const distance = (a: Vector, b: Vector): number => norm(subtract(a, b));

/** a + t·b */
export const addScaled = (a: Vector, t: number, b: Vector): number[] => a.map((value, i) => value + t * b[i]);

/** The point a fraction t of the way from a to b. */
export const between = (a: Vector, b: Vector, t: number): number[] =>
  a.map((value, i) => value + t * (b[i] - value));
