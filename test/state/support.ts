import { compileScene } from "../../src/scene/compile.ts";
import { solve } from "../../src/solver/solve.ts";
import { emptyRun, extendRun } from "../../src/state/run.ts";

export const runOf = (scene, method) =>
  extendRun(emptyRun(method), [...solve(compileScene(scene).problem, method)]);
