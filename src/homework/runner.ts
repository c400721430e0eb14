import { type NamedRun, namedRun } from "../report/worked-run.ts";
import type { CompiledScene } from "../scene/compile.ts";
import { type RunId, taskOf } from "../scene/run-id.ts";
import type { EndEvent } from "../solver/events.ts";
import { solve } from "../solver/solve.ts";

export type FinishedRun = NamedRun & { end: EndEvent };

/** Makes whole runs and counts their events. A search that stops by this count stops alike on every machine. */
export class Runner {
  spent = 0;
  private readonly known = new WeakMap<CompiledScene, Map<RunId, FinishedRun>>();

  /** With `stopsEarly`, a run under `auto` ends where version 2 ended it, so that stored answers keep their marks. */
  constructor(readonly stopsEarly = false) {}

  run(compiled: CompiledScene, id: RunId): FinishedRun {
    const runs = this.known.get(compiled) ?? new Map<RunId, FinishedRun>();
    let run = runs.get(id);
    if (!run) {
      const [problem, method] = taskOf(compiled, id);
      const events = [...solve(this.stopsEarly ? { ...problem, autoStop: undefined } : problem, method)];
      this.spent += events.length;
      run = { ...namedRun(id, events), end: events.at(-1) as EndEvent };
      this.known.set(compiled, runs.set(id, run));
    }
    return run;
  }
}
