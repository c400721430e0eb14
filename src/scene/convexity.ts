import type { TypedWall } from "../formula/constraint.ts";
import { findWitness } from "../formula/convexity/witness.ts";
import { type Convexity, checkConvexity, isConvexOn } from "../formula/convexity.ts";
import type { Expression } from "../formula/expression.ts";
import type { Vector } from "../geometry/vector.ts";
import { violates } from "../geometry/wall.ts";
import type { Scene } from "./schema.ts";

/** The search for a witness is centred on a grid this coarse, so that dragging the start seldom repeats it. */
const CELL = 16;

const known = new WeakMap<Expression, { cell: string; convexity: Convexity }>();

interface Objective {
  expression: Expression;
  dimension: number;
  scene: Scene;
}

/** On the whole domain of f. A run and a homework variant depend on this verdict, so it ignores the constraints. */
export function domainConvexity({ expression, dimension, scene }: Objective): Convexity {
  const centre = scene.start.map((value) => CELL * Math.round(value / CELL));
  const cell = centre.join();
  const last = known.get(expression);
  if (last && (last.cell === cell || last.convexity.verdict === "proved")) return last.convexity;
  const convexity = checkConvexity(expression, dimension, { centre, radius: CELL / 2 });
  known.set(expression, { cell, convexity });
  return convexity;
}

type Constrained = Objective & { walls: readonly TypedWall[] };

function onRegion(problem: Constrained, whole: Convexity): Convexity {
  const { expression, dimension, scene, walls } = problem;
  if (isConvexOn(expression, dimension, walls)) return { verdict: "proved", onRegion: true };
  if (whole.verdict !== "refuted") return whole;
  const admits = (point: Vector): boolean => !walls.some((wall) => violates(wall, point));
  if (admits(whole.witness.a) && admits(whole.witness.b)) return whole;
  const witness = findWitness(expression, dimension, { centre: scene.start, radius: CELL / 2, admits });
  return witness ? { verdict: "refuted", witness } : { ...whole, outside: true };
}

const knownOnRegion = new WeakMap<readonly TypedWall[], { whole: Convexity; convexity: Convexity }>();

/** On the feasible region, which is all that a guarantee needs. */
export function sceneConvexity(problem: Constrained): Convexity {
  const whole = domainConvexity(problem);
  if (whole.verdict === "proved") return whole;
  const last = knownOnRegion.get(problem.walls);
  if (last?.whole === whole) return last.convexity;
  const convexity = onRegion(problem, whole);
  knownOnRegion.set(problem.walls, { whole, convexity });
  return convexity;
}
