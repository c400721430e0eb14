/** What `import … from "zigzag-lab"` gives. docs/command-line.md has examples. */

import type { Vector } from "./geometry/vector.ts";
import { checkPointOf, type PointCheck } from "./optimality/check-point.ts";
import { compileScene } from "./scene/compile.ts";
import { PARAMETER_NAMES, resolveParameters, type Settings } from "./scene/parameters.ts";
import { parseRun, type RunId, taskOf, taskWith } from "./scene/run-id.ts";
import { parseScene, type Scene } from "./scene/schema.ts";
import { type PrintedResult, printResult } from "./scene/trace.ts";
import { isMethodName, METHOD_NAMES, type MethodName } from "./solver/catalogue.ts";
import type { SolverEvent } from "./solver/events.ts";
import type { Parameters, Problem } from "./solver/problem.ts";
import { solve as run } from "./solver/solve.ts";

export type { Wall } from "./geometry/wall.ts";
export { readProblem } from "./reader/problem/problem.ts";
export { type CompiledScene, compileConstraint, compileScene } from "./scene/compile.ts";
export { SceneError } from "./scene/error.ts";
export { readSceneFile, writeSceneFile } from "./scene/file.ts";
export { decodeScene, encodeScene } from "./scene/link.ts";
export { resolveParameters } from "./scene/parameters.ts";
export { findZigzag } from "./scene/zigzag/find.ts";
export type * from "./solver/events.ts";
export type { Oracle, Parameters, Units } from "./solver/problem.ts";
export type { MethodName, PointCheck, PrintedResult, Problem, RunId, Scene, Settings, Vector };
export { METHOD_NAMES, parseScene };

/** Runs a method, with any settings, on a problem, one event at a time. The last event is `end`. */
export function solve(problem: Problem, method: RunId = "panier"): Generator<SolverEvent, void> {
  checkMethod(method);
  if (isMethodName(method)) return run(problem, method);
  const [task, name] = taskWith(problem, settingsBehind(problem.parameters), method);
  // The parameters of an automatic scale have become plain numbers, but the run must still earn its stop.
  const autoStop =
    parseRun(method).settings.scale === "absolute" ? undefined : (problem.autoStop ?? task.autoStop);
  return run({ ...task, autoStop }, name);
}

/** The parameters that were not left to their defaults. A setting or an automatic scale may change the others. */
function settingsBehind(parameters: Parameters): Settings {
  const defaults = resolveParameters();
  defaults.ellFinal = parameters.ell;
  return Object.fromEntries(
    PARAMETER_NAMES.filter((name) => parameters[name] !== defaults[name]).map((name) => [
      name,
      parameters[name],
    ]),
  );
}

function checkMethod(id: RunId): void {
  const [name] = String(id).split(":");
  if (isMethodName(name)) return;
  throw new RangeError(`There is no method “${name}”. The methods are ${METHOD_NAMES.join(", ")}.`);
}

/** What `zigzag-lab solve` prints for a scene. Throws a SceneError if the scene or a setting cannot be used. */
export function solveScene<Name extends RunId = MethodName>(
  scene: Scene,
  options: { method?: Name; trace?: boolean } = {},
): PrintedResult<Name> {
  const { method = "panier" as Name, trace = false } = options;
  const compiled = compileScene(parseScene(scene));
  checkMethod(method);
  return printResult(compiled, method, run(...taskOf(compiled, method)), trace);
}

/** Whether x meets the KKT conditions, with the proof or a direction of descent. Throws a SceneError for bad input. */
export const checkPoint = (scene: Scene, x: Vector): PointCheck =>
  checkPointOf(compileScene(parseScene(scene)), x);
