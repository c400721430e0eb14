import type { Scene } from "../scene/schema.ts";
import type { Cut, EndEvent, SolverEvent } from "../solver/events.ts";
import type { MethodName } from "../solver/method-names.ts";

export type { Cut, EndEvent, SolverEvent };

export interface Job {
  scene: Scene;
  methods: readonly MethodName[];
}

export interface Batch {
  /** The next events of each run, in the order of the job's methods. */
  events: SolverEvent[][];
  done: boolean;
}

/** The worker computes only when asked, so not pulling again cancels a job. */
export interface SolverService {
  begin(job: Job): Batch;
  pull(): Batch;
}
