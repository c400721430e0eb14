import type { Vector } from "../../geometry/vector.ts";
import type { Tolerance } from "../../lessons/task.ts";
import type { WorkingLine } from "../../report/worked-run.ts";
import type { WorkingTopic } from "../../report/working/sections.ts";
import type { CompiledScene } from "../../scene/compile.ts";
import type { LabelledRun } from "../../scene/run-labels.ts";
import type { Panel } from "../../scene/view-state.ts";
import type { Cut, EndEvent, SolverEvent } from "../../solver/events.ts";

/** One event of a real run, and what is needed to ask about it. */
export interface Occasion<Event extends SolverEvent = SolverEvent> {
  compiled: CompiledScene;
  run: LabelledRun;
  event: Event;
  /** The events before it. */
  past: readonly SolverEvent[];
  cuts: readonly Cut[];
  /** How each run on show ends. */
  endings: readonly { run: LabelledRun; end: EndEvent }[];
}

export interface Choice {
  /** What is stored and handed in. A released one never changes, whatever its label comes to say. */
  value: string;
  label: string;
  right: boolean;
  /** What the label's term means. */
  meaning?: string;
  /** What to tell someone who chooses it. */
  reason?: string;
}

/** The answer that a usual slip leads to, and what to tell someone who gives it. */
export interface Mistake {
  answer: Vector;
  reason: string;
}

/** An equation ⟨row, answer⟩ = value that the answer satisfies, and what to tell someone whose answer does not. */
export interface Requirement {
  row: Vector;
  value: number;
  reason: string;
}

/** The ray of a line search, and its limits. */
export interface SearchRay {
  x: Vector;
  d: Vector;
  wallLimit: number;
  multiplierLimit: number;
}

/** All its words are rich text. */
export type Asked = {
  prompt: string;
  /** What a student needs, and could not read off the plot. */
  given: string[];
  /** What the question adds to the worked solution’s own lines. */
  working?: WorkingLine[];
  /** In degrees for an arrow. */
  within?: Tolerance;
} & (
  | { form: "choice"; choices: Choice[]; answer: string; ray?: SearchRay }
  /** A number is a vector of one entry. */
  | { form: "numbers"; labels: string[]; answer: Vector; mistakes?: Mistake[]; requirements?: Requirement[] }
  /** Only the direction of the answer counts. */
  | { form: "arrow"; from: Vector; answer: Vector; mistakes?: Mistake[]; requirements?: Requirement[] }
);

/** The part of a question that makes it a choice, with `answer` as the value of the right one. */
export const choosing = (answer: string, choices: readonly Omit<Choice, "right">[]) => ({
  form: "choice" as const,
  answer,
  choices: choices.map(({ reason, ...choice }) =>
    choice.value === answer ? { ...choice, right: true } : { ...choice, right: false, reason },
  ),
});

export interface QuestionRecord {
  kind: "predict" | "calculate";
  /** For the author's list. */
  label: string;
  /** Ends the sentence "After this moment, the run has no …". */
  needs: string;
  /** The usual tolerance, in degrees for an arrow. Null for a choice. */
  within: Tolerance | null;
  /** The view that explains the answer. */
  panel: Panel;
  /** The parts of the run’s worked solution that lead to the answer. */
  topics: readonly WorkingTopic[];
  about: readonly SolverEvent["kind"][];
  /** Null if it cannot be asked about this event. */
  ask(occasion: Occasion): Asked | null;
}

type EventOf<Kind> = Extract<SolverEvent, { kind: Kind }>;

export const about = <Kind extends SolverEvent["kind"]>(
  kinds: readonly Kind[],
  ask: (occasion: Occasion<EventOf<Kind>>) => Asked | null,
): Pick<QuestionRecord, "about" | "ask"> => ({
  about: kinds,
  ask: (occasion) =>
    kinds.some((kind) => kind === occasion.event.kind) ? ask(occasion as Occasion<EventOf<Kind>>) : null,
});

export const latest = <Kind extends SolverEvent["kind"]>(
  kind: Kind,
  past: readonly SolverEvent[],
): EventOf<Kind> | undefined => past.findLast((event): event is EventOf<Kind> => event.kind === kind);
