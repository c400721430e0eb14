import type { Vector } from "../geometry/vector.ts";
import { type CompiledScene, ownValue } from "../scene/compile.ts";
import { SceneError } from "../scene/error.ts";
import { LIMITS } from "../scene/limits.ts";
import { checkConditions } from "./conditions.ts";
import type { Failure } from "./failure.ts";
import { numbersIn } from "./numeral.ts";
import { programmeOf } from "./programme.ts";

/** Values are those of the user's own f, also when it is maximised. */
export interface PointCheck {
  feasible: boolean;
  optimal: boolean;
  /** f is not known to be convex (or concave, for a maximum), so `optimal` means only that the first-order conditions hold. */
  conditional: boolean;
  f: number;
  /** The labels of the constraints that hold with equality, and of those that do not hold. */
  active: string[];
  violated: string[];
  failure?: Failure;
  /** A feasible direction along which the objective improves. */
  descent?: number[];
  /** With each row as ⟨a, x⟩ ≤ b, it equals −ΣMa at a minimum, and ΣMa at a maximum. */
  subgradient?: number[];
  /** One for each row of the constraints, as typed and in order. */
  multipliers?: number[];
  /** The point that x may be the rounded form of, such as 1/3 for 0.333. */
  nearby?: { x: number[]; optimal: boolean; within: number };
}

/** Gives x back, or throws a SceneError. */
export function checkCoordinates(x: Vector, dimension: number): Vector {
  const isCoordinate = (entry: unknown) => typeof entry === "number" && Math.abs(entry) <= LIMITS.coordinate;
  if (!Array.isArray(x) || x.length !== dimension)
    throw new SceneError(`The point needs one coordinate for each variable, ${dimension} in all.`, "start");
  if (!Array.from(x).every(isCoordinate))
    throw new SceneError(
      `The coordinates must be numbers within the limit of ±${LIMITS.coordinate}.`,
      "start",
    );
  return x;
}

export function checkPointOf(compiled: CompiledScene, x: Vector): PointCheck {
  const { dimension, walls } = compiled;
  checkCoordinates(x, dimension);
  const programme = programmeOf(compiled);
  const { f, failure, constraints, equation, descent, nearby } = checkConditions(programme, x);
  const labelsOf = (state: string) =>
    walls.filter((_, j) => constraints[j].state === state).map(({ label }) => label);
  return {
    feasible: failure !== "feasibility",
    optimal: !failure,
    conditional: programme.convexity !== "proved",
    f: ownValue(compiled, f.value) + 0,
    active: labelsOf("active"),
    violated: labelsOf("violated"),
    ...(failure && { failure }),
    ...(descent && { descent: numbersIn(descent.d) }),
    ...(!failure &&
      equation && {
        subgradient: numbersIn(equation.g).map((entry) => ownValue(compiled, entry)),
        multipliers: numbersIn(equation.multipliers),
      }),
    ...(nearby && { nearby: { ...nearby, x: numbersIn(nearby.x) } }),
  };
}
