import type { Vector } from "../../geometry/vector.ts";

/** Without the dust that arithmetic on decimals leaves. */
export const tidy = (value: number): number => Number(value.toPrecision(13));

export const snapTo = (point: Vector, step: number): Vector =>
  point.map((value) => tidy(Math.round(value / step) * step) + 0);
