import { compileScene } from "../scene/compile.ts";
import type { SolverEvent } from "../solver/events.ts";
import { finalEvent } from "../solver/result.ts";
import { solve } from "../solver/solve.ts";
import { type Batch, type SolverService, UNFINISHED } from "./protocol.ts";

/** Short enough that the first batch after an edit arrives within a frame. */
const BATCH_MILLISECONDS = 8;
const BATCH_EVENTS = 1500;

const countIterations: SolverService["countIterations"] = ({ scene, methods }, starts) => {
  const { problem } = compileScene(scene);
  return methods.map((method) =>
    starts.map((start) => {
      const end = finalEvent({ ...problem, start }, method);
      return end.status === "stationary" ? end.iteration : UNFINISHED;
    }),
  );
};

export function createSolverService(): SolverService {
  let runs: (Generator<SolverEvent, void> | null)[] = [];

  function pull(): Batch {
    const events = runs.map((): SolverEvent[] => []);
    const deadline = performance.now() + BATCH_MILLISECONDS;
    for (let round = 0; round < BATCH_EVENTS && runs.some(Boolean); round++) {
      runs.forEach((run, i) => {
        const event = run?.next().value;
        if (event) events[i].push(event);
        if (!event || event.kind === "end") runs[i] = null;
      });
      if (performance.now() > deadline) break;
    }
    return { events, done: !runs.some(Boolean) };
  }

  return {
    pull,
    countIterations,
    begin({ scene, methods }) {
      const { problem } = compileScene(scene);
      runs = methods.map((method) => solve(problem, method));
      return pull();
    },
  };
}
