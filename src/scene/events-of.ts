import type { SolverEvent } from "../solver/events.ts";
import type { MethodName } from "../solver/method-names.ts";
import { solve } from "../solver/solve.ts";
import { compileScene } from "./compile.ts";
import type { Scene } from "./schema.ts";

export type { SolverEvent };

/** A whole run at once. It blocks, so it is for scenes that are known to be small. */
export const eventsOf = (scene: Scene, method: MethodName): SolverEvent[] => [
  ...solve(compileScene(scene).problem, method),
];
