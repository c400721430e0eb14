import { wrap } from "comlink";
import type { Job, SolverService } from "./protocol.ts";

/** Parcels of starts grow or shrink to take about this long. */
const PARCEL_MILLISECONDS = 60;
const MOST_WORKERS = 8;

interface SurveyListener {
  /** Counts for each method, for the starts from index `first` on. */
  onCounts(first: number, counts: number[][]): void;
  onEnd(failure: string | null): void;
}

/** Runs a job from every start, in order, on all cores. Returns the way to cancel it. No worker outlives it. */
export function surveyStarts(
  spawn: () => Worker,
  job: Job,
  starts: readonly (readonly number[])[],
  listener: SurveyListener,
): () => void {
  const workers = Array.from(
    { length: Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency || 2)) },
    spawn,
  );
  let next = 0;
  let stopped = false;

  function stop(): void {
    stopped = true;
    for (const worker of workers) worker.terminate();
  }

  function end(failure: string | null): void {
    if (!stopped) listener.onEnd(failure);
    stop();
  }

  async function drain(worker: Worker): Promise<void> {
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      end(event.message || "a worker could not be loaded");
    });
    const service = wrap<SolverService>(worker);
    for (let parcel = 4; next < starts.length; ) {
      const first = next;
      next += parcel;
      const sent = performance.now();
      const counts = await service.countIterations(job, starts.slice(first, first + parcel));
      if (stopped) return;
      listener.onCounts(first, counts);
      parcel = Math.ceil(parcel * Math.min(4, PARCEL_MILLISECONDS / (performance.now() - sent)));
    }
  }

  Promise.all(workers.map(drain)).then(
    () => end(null),
    (error: unknown) => end(String(error)),
  );
  return stop;
}
