/** Finds a task's question in a real run. */
import { type QuestionTask, viewOfTask } from "../lessons/task.ts";
import type { CompiledScene } from "../scene/compile.ts";
import type { RunId } from "../scene/run-id.ts";
import { labelRuns } from "../scene/run-labels.ts";
import type { Playhead } from "../scene/view-state.ts";
import type { SolverEvent } from "../solver/events.ts";
import type { RunRecord } from "../solver/record.ts";
import { askAbout, QUESTIONS } from "./questions/index.ts";
import type { Asked } from "./questions/question.ts";
import type { Runner } from "./runner.ts";

export type Posed = Asked & {
  /** The runs on show. Any other might give the answer away. */
  runs: RunId[];
  /** The last moment that may be seen, and the one that holds the answer. */
  shown: Playhead;
  revealed: Playhead;
  /** What happened on the way to the question, and in its answer, without the numbers. */
  approach: string;
  upshot: string;
};

const MOST_ENTRIES = 12;

function gist(event: SolverEvent): unknown[] {
  switch (event.kind) {
    case "start":
      return [event.active];
    case "direction":
      return [
        event.held,
        event.relaxed,
        event.vanished,
        event.weights.length,
        event.multipliers.map((value) => value < -1e-9),
      ];
    case "rule":
      return [event.relax, event.decidedBy];
    case "step":
      return [event.type, event.active];
    case "end":
      return [event.status];
    default:
      return [event.kind];
  }
}

const playheadOf = ({ events, iterationStarts }: RunRecord, index: number): Playhead => ({
  iteration: events[index].iteration,
  phase: index - iterationStarts[events[index].iteration],
});

/** A task that was set at the end of its run, where nothing is left to ask, begins at the start. */
function indexAt({ events, iterationStarts }: RunRecord, { iteration, phase }: Playhead): number {
  const index = Math.min(
    iterationStarts[iteration] + phase,
    (iterationStarts[iteration + 1] ?? events.length) - 1,
  );
  return index < events.length - 1 ? index : 0;
}

/** The question is about the first event after the task's moment that it fits. Throws if there is none. */
export function pose(task: QuestionTask, compiled: CompiledScene, runner: Runner): Posed {
  const question = QUESTIONS[task.ask];
  const { methods, focus, at } = viewOfTask(task);
  const rivals = task.ask === "winner" ? methods.filter((id) => id !== focus).slice(0, 1) : [];
  const runs = methods.filter((id) => id === focus || rivals.includes(id));
  const labelled = labelRuns(compiled, runs);
  const record = runner.run(compiled, focus);
  const { events, cuts, iterationStarts, end } = record;
  if (end.status === "infeasible") throw new Error("The region is empty, so there is no run to ask about.");
  const endings = labelled.map((run) => ({ run, end: runner.run(compiled, run.id).end }));
  const run = labelled[runs.indexOf(focus)];
  const from = indexAt(record, at);
  for (let index = from + 1; index < events.length; index++) {
    const event = events[index];
    const asked =
      question.about.includes(event.kind) &&
      askAbout(task, { compiled, run, event, past: events.slice(0, index), cuts, endings });
    if (!asked) continue;
    if (asked.form === "numbers" && asked.answer.length > MOST_ENTRIES)
      throw new Error(`The answer is over the limit of ${MOST_ENTRIES} numbers.`);
    const last = event.kind === "end" ? from : index - 1;
    const { iteration } = events[last];
    return {
      ...asked,
      runs,
      shown: playheadOf(record, last),
      revealed: playheadOf(record, index),
      approach: JSON.stringify([iteration, events.slice(iterationStarts[iteration], last + 1).map(gist)]),
      upshot: JSON.stringify([gist(event), asked.form === "choice" && asked.answer]),
    };
  }
  throw new Error(`After this moment, ${run.title} has no ${question.needs}.`);
}
