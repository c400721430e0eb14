/** What `import … from "zigzag-lab"` gives. docs/command-line.md has examples. */
import { compileScene } from "./scene/compile.ts";
import { parseScene, type Scene } from "./scene/schema.ts";
import { type PrintedResult, printResult } from "./scene/trace.ts";
import type { SolverEvent } from "./solver/events.ts";
import { isMethodName, METHOD_NAMES, type MethodName } from "./solver/method-names.ts";
import type { Problem } from "./solver/problem.ts";
import { solve as run } from "./solver/solve.ts";

export type { Vector } from "./geometry/vector.ts";
export type { Wall } from "./geometry/wall.ts";
export { type CompiledScene, compileConstraint, compileScene } from "./scene/compile.ts";
export { SceneError } from "./scene/error.ts";
export { readSceneFile, writeSceneFile } from "./scene/file.ts";
export { decodeScene, encodeScene } from "./scene/link.ts";
export { resolveParameters } from "./scene/parameters.ts";
export type * from "./solver/events.ts";
export type { Oracle, Parameters } from "./solver/problem.ts";
export type { MethodName, PrintedResult, Problem, Scene };
export { METHOD_NAMES, parseScene };

/** Runs a method on a problem, one event at a time. The last event is `end`. */
export function solve(problem: Problem, method: MethodName = "panier"): Generator<SolverEvent, void> {
  if (isMethodName(method)) return run(problem, method);
  throw new RangeError(`There is no method “${method}”. The methods are ${METHOD_NAMES.join(", ")}.`);
}

/** What `zigzag-lab solve` prints for a scene. Throws a SceneError if the scene cannot be used. */
export function solveScene(
  scene: Scene,
  options: { method?: MethodName; trace?: boolean } = {},
): PrintedResult {
  const { method = "panier", trace = false } = options;
  const compiled = compileScene(parseScene(scene));
  return printResult(compiled, method, solve(compiled.problem, method), trace);
}
