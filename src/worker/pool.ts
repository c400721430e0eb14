import type { Job, Starts } from "./protocol.ts";
import { createSolverClient } from "./solver-client.ts";

const MOST_WORKERS = 8;

interface SurveyListener {
  /** The iterations of each method from the start at this index. A start may be reported twice after a restart. */
  onCounts(start: number, counts: readonly number[]): void;
  onProgress(): void;
  /** A worker failed, and another has taken its share. */
  onRestart(cause: string): void;
  onEnd(failure: string | null): void;
}

/** Runs a job from every start, in order, on all cores. Returns the way to cancel it. No worker outlives it. */
export function surveyStarts(
  spawn: () => Worker,
  job: Job,
  starts: Starts,
  listener: SurveyListener,
): () => void {
  const size = Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency || 2));
  const clients = Array.from({ length: size }, () => createSolverClient(spawn));
  let working = size;

  function stop(): void {
    for (const client of clients) client.close();
  }

  function end(failure: string | null): void {
    stop();
    listener.onEnd(failure);
  }

  clients.forEach((client, place) => {
    // Starts are dealt like cards. Neighbours cost about the same, so the shares do too.
    const share = starts.filter((_, start) => start % size === place);
    let counted = 0;
    client.survey(job, share, {
      onAnswer({ counts, done }, { first }) {
        if (first) counted = 0;
        for (const ofStart of counts) listener.onCounts(place + size * counted++, ofStart);
        if (done && --working === 0) end(null);
        else listener.onProgress();
      },
      onFailure: (cause, retrying) => (retrying ? listener.onRestart(cause) : end(cause)),
    });
  });
  return stop;
}
