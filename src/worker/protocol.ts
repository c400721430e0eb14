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
  /** For each method of the job, the iterations that it needs from each start. */
  countIterations(job: Job, starts: readonly (readonly number[])[]): number[][];
}

/** What `countIterations` gives for a start from which the method does not end `stationary`. */
export const UNFINISHED = -1;
