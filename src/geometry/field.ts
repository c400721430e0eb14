import type { Vector } from "./vector.ts";

/** A piecewise smooth function. `piece` is constant wherever one smooth formula applies. */
export interface Field {
  value(x: Vector): number;
  evaluate(x: Vector): { f: number; g: Vector };
  piece(x: Vector): number;
}
