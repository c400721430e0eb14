import type { Vector } from "../geometry/vector.ts";
import type { Wall } from "../geometry/wall.ts";

/** f and one subgradient at a point. Outside the domain of f, `f` is not finite. */
export type Oracle = (x: Vector) => { f: number; g: Vector };

export interface Parameters {
  ell: number;
  ellFinal: number;
  alpha: number;
  beta: number;
  dBar: number;
  c: number;
  m1: number;
  m2: number;
  m3: number;
  tolerance: number;
  maxIterations: number;
  lineSearch: "wolfe" | "exact";
}

/** Minimise the oracle's function subject to the walls. The start need not be feasible. */
export interface Problem {
  oracle: Oracle;
  walls: readonly Wall[];
  start: Vector;
  parameters: Parameters;
}

/** `ellFinal` is missing because it defaults to `ell`. */
export const DEFAULT_PARAMETERS: Omit<Parameters, "ellFinal"> = {
  ell: 0.01,
  alpha: 0.1,
  beta: 0.5,
  dBar: 2,
  c: 10,
  m1: 0.1,
  m2: 0.5,
  m3: 0.3,
  tolerance: 1e-6,
  maxIterations: 1000,
  lineSearch: "wolfe",
};
