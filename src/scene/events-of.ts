import type { SolverEvent } from "../solver/events.ts";
import { solve } from "../solver/solve.ts";
import { compileScene } from "./compile.ts";
import { type RunId, taskOf } from "./run-id.ts";
import type { Scene } from "./schema.ts";

/** A whole run at once. It blocks, so it is for scenes that are known to be small. */
export const eventsOf = (scene: Scene, run: RunId): SolverEvent[] => [
  ...solve(...taskOf(compileScene(scene), run)),
];
