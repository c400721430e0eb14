/** What a goal can measure of a run. */
import type { MeasureName } from "../lessons/task.ts";
import { type CompiledScene, ownValue } from "../scene/compile.ts";
import { endsAtCap } from "../scene/warnings.ts";
import type { SolverEvent } from "../solver/events.ts";
import { bouncesOf } from "../solver/record.ts";
import type { FinishedRun } from "./runner.ts";

interface Measure {
  /** A count's is in the plural. */
  noun: string;
  counts: boolean;
  of(run: FinishedRun, compiled: CompiledScene): number;
}

const countOf = (noun: string, of: Measure["of"]): Measure => ({ noun, counts: true, of });
const eventsWhere = (noun: string, holds: (event: SolverEvent) => boolean): Measure =>
  countOf(noun, ({ events }) => events.filter(holds).length);

function mostRelaxed({ events }: FinishedRun): number {
  let [most, onArrival] = [0, 0];
  for (const event of events) {
    if (event.kind === "step" && event.type !== "null") onArrival = event.relaxations;
    most = Math.max(most, event.relaxations - onArrival);
  }
  return most;
}

export const MEASURES: Record<MeasureName, Measure> = {
  iterations: countOf("iterations", ({ end }) => end.iteration),
  evaluations: countOf("evaluations", ({ end }) => end.evaluations),
  relaxations: countOf("relaxations", ({ end }) => end.relaxations),
  "relaxations-at-a-point": countOf("relaxations at one point", mostRelaxed),
  refusals: eventsWhere(
    "refusals to relax",
    (event) => event.kind === "rule" && event.relax === null && (event.candidate?.multiplier ?? 0) < 0,
  ),
  bounces: countOf("bounces", ({ events }) => bouncesOf(events).length),
  "null-steps": eventsWhere("null steps", (event) => event.kind === "step" && event.type === "null"),
  "capped-steps": eventsWhere("steps cut short by the cap", endsAtCap),
  "final-f": { noun: "final f", counts: false, of: ({ end }, compiled) => ownValue(compiled, end.f) },
  "certified-error": {
    noun: "certified error",
    counts: false,
    of: ({ end }) => (end.status === "stationary" ? end.certificate.error : Number.NaN),
  },
};
