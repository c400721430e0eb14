import { type Remote, wrap } from "comlink";
import type { Batch, Job, SolverService } from "./protocol.ts";

export interface JobListener {
  /** `superseded`: a newer job is waiting, and this one gets no further batch. */
  onBatch(batch: Batch, state: { first: boolean; superseded: boolean }): void;
  onFailure(cause: string, retrying: boolean): void;
}

/** A worker that was killed sends no event, so silence is the only sign. Each retry waits longer. */
const PATIENCE_MILLISECONDS = [3000, 10_000, 30_000];

/** Runs one job at a time in a worker. A new job replaces the last, and a dead worker is replaced. */
export function createSolverClient(spawn: () => Worker): (job: Job, listener: JobListener) => void {
  let connection: { worker: Worker; service: Remote<SolverService> } | null = null;
  let waiting: { job: Job; listener: JobListener; attempt: number } | null = null;
  let busy = false;
  let abandonCall: ((error: Error) => void) | null = null;

  function connect(): Remote<SolverService> {
    if (!connection) {
      const worker = spawn();
      worker.addEventListener("error", (event) => {
        event.preventDefault();
        abandonCall?.(new Error(event.message || "it could not be loaded"));
      });
      connection = { worker, service: wrap<SolverService>(worker) };
    }
    return connection.service;
  }

  function answerTo(call: Promise<Batch>, patience: number): Promise<Batch> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("it stopped answering")), patience);
      abandonCall = (error) => {
        clearTimeout(timer);
        reject(error);
      };
      call.then((batch) => {
        clearTimeout(timer);
        resolve(batch);
      }, abandonCall);
    });
  }

  async function stream(job: Job, listener: JobListener, patience: number): Promise<void> {
    const service = connect();
    for (let first = true; ; first = false) {
      const batch = await answerTo(first ? service.begin(job) : service.pull(), patience);
      listener.onBatch(batch, { first, superseded: waiting !== null });
      if (batch.done || waiting) return;
    }
  }

  async function work(): Promise<void> {
    busy = true;
    while (waiting) {
      const { job, listener, attempt } = waiting;
      waiting = null;
      try {
        await stream(job, listener, PATIENCE_MILLISECONDS[attempt]);
      } catch (error) {
        connection?.worker.terminate();
        connection = null;
        if (attempt + 1 < PATIENCE_MILLISECONDS.length) waiting ??= { job, listener, attempt: attempt + 1 };
        listener.onFailure(error instanceof Error ? error.message : String(error), waiting !== null);
      }
    }
    busy = false;
  }

  return (job, listener) => {
    waiting = { job, listener, attempt: 0 };
    if (!busy) void work();
  };
}
