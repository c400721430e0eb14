import { type CompiledFormula, compileFormula } from "../formula/compile.ts";
import type { TypedWall } from "../formula/constraint.ts";
import { type Expression, negate } from "../formula/expression.ts";
import { constraintWalls } from "../formula/parse.ts";
import { remembered, rememberRecent } from "../geometry/cache.ts";
import { nearestFeasible } from "../geometry/projection.ts";
import type { Vector } from "../geometry/vector.ts";
import type { Wall } from "../geometry/wall.ts";
import type { Problem } from "../solver/problem.ts";
import { domainConvexity } from "./convexity.ts";
import { SceneError, withFieldInErrors } from "./error.ts";
import { checkLimit, isLarge, LIMITS } from "./limits.ts";
import { withSettings } from "./parameters.ts";
import { dialectOf } from "./reading/dialect.ts";
import { readScene } from "./reading/read-scene.ts";
import type { Reading } from "./reading/reading.ts";
import { checkSize, type Scene } from "./schema.ts";

export type SceneWall = TypedWall & {
  /** An index into `scene.constraints`. */
  constraint: number;
  /** "1", "2", or "3a" and "3b" for the walls of a chain. */
  label: string;
};

export interface CompiledScene {
  scene: Scene;
  reading: Reading;
  dimension: number;
  /** What is minimised. These two stay the same objects while the objective's text and the dimension stay the same. */
  expression: Expression;
  objective: CompiledFormula;
  walls: SceneWall[];
  problem: Problem;
}

const compileObjective = (expression: Expression, dimension: number) => ({
  expression,
  objective: compileFormula(expression, dimension),
});

/** A drag leaves the objective as it was read, and what was compiled from it is found here. */
const minimised = remembered(compileObjective);
const maximised = remembered((written: Expression, dimension: number) =>
  compileObjective(negate(written), dimension),
);

/** A value or a slope of what is minimised, as one of the user's own f. */
export const ownValue = ({ reading }: CompiledScene, value: number): number =>
  reading.maximises ? 0 - value : value;

/** The walls of one line of constraints. Throws a SceneError. */
export const compileConstraint = (text: string, dimension: number): Wall[] =>
  withFieldInErrors("constraint", undefined, () =>
    constraintWalls(text, dimension).map(({ normal, offset, equality }) => ({ normal, offset, equality })),
  );

/** a to z, then aa, ab and so on. */
const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(97 + (index % 26));

function compileWalls({ constraints }: Reading): SceneWall[] {
  const walls: SceneWall[] = [];
  constraints.forEach(({ walls: own }, constraint) => {
    checkLimit(walls.length + own.length, LIMITS.constraints, "constraint", "The problem has", "constraints");
    own.forEach(({ normal, offset, equality, length, row, excess }, i) => {
      const label = `${constraint + 1}${own.length > 1 ? letters(i) : ""}`;
      walls.push({ normal, offset, equality, length, row, excess, constraint, label });
    });
  });
  return walls;
}

function checkStart(objective: CompiledFormula, walls: readonly Wall[], start: Vector): void {
  const nearest = nearestFeasible(walls, start);
  if (!nearest) return;
  const f = objective.value(nearest);
  if (Number.isFinite(f)) return;
  const moved = nearest.some((value, i) => value !== start[i]);
  const point = `(${nearest.map((value) => Number(value.toPrecision(4))).join(", ")})`;
  const where = moved ? `${point}, the feasible point nearest to the start` : `the start, ${point}`;
  const fault = Number.isNaN(f) ? "is not defined" : "is too large";
  throw new SceneError(`The objective ${fault} at ${where}. Move the start.`, "start");
}

function compileAfresh(scene: Scene): CompiledScene {
  const reading = readScene(scene);
  const dimension = scene.start.length;
  const { expression, objective } = (reading.maximises ? maximised : minimised)(
    reading.objective.expression,
    dimension,
  );
  const walls = compileWalls(reading);
  checkStart(objective, walls, scene.start);
  const refuted = domainConvexity({ expression, dimension, scene }).verdict === "refuted";
  const problem = withSettings(
    { oracle: objective.evaluate, walls, start: scene.start, refuted },
    scene.parameters,
  );
  return { scene, reading, dimension, expression, objective, walls, problem };
}

/** A large scene is compiled ahead of being opened, and what is known of its walls must then still apply. */
const compileLarge = rememberRecent(compileAfresh, 1, (scene) => JSON.stringify(scene));

/** Throws a SceneError for anything that cannot be run. An empty region can: the run says that it is empty. */
export function compileScene(scene: Scene): CompiledScene {
  checkSize(scene);
  return isLarge(scene) ? compileLarge(scene) : compileAfresh(scene);
}

/** For a search among scenes, of which some cannot be run: f may have no value at the start, say. */
export function compileIfUsable(scene: Scene): CompiledScene | null {
  try {
    return compileScene(scene);
  } catch (error) {
    if (error instanceof SceneError) return null;
    throw error;
  }
}

/** Reads the constraints one at a time, so that `compileScene` finds them remembered. Yields the share that is done. */
export function* readAhead(scene: Scene): Generator<number, void> {
  const dialect = dialectOf(scene);
  for (const [i, text] of scene.constraints.entries()) {
    dialect.constraint(text);
    yield i / scene.constraints.length;
  }
}

/** The walls alone, which a scene has even where f cannot be evaluated. */
export const wallsIn = (scene: Scene): SceneWall[] => compileWalls(readScene(scene));
