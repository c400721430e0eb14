/** All that the working of one run draws on. */
import { type Goal, goalOf } from "../draw/goal.ts";
import { opposite, type Real } from "../optimality/real.ts";
import type { CompiledScene } from "../scene/compile.ts";
import { parseRun, type RunId, taskOf } from "../scene/run-id.ts";
import { isTextbook, METHODS, type MethodName } from "../solver/catalogue.ts";
import type { SolverEvent } from "../solver/events.ts";
import type { Parameters } from "../solver/problem.ts";
import { appendEvents, type RunRecord } from "../solver/record.ts";
import { type Clauses, designWithout } from "../solver/rule-parts.ts";
import type { Reals } from "./exact/reals.ts";
import { type CutNumbers, Replay } from "./exact/replay.ts";
import {
  DEFAULT_STYLE,
  listOf,
  MOST_WRITTEN_OUT,
  multiplierTex,
  Notation,
  type NumberStyle,
  sym,
  withBoldVectors,
  withBoldVectorsInText,
} from "./notation.ts";

/** One step of the working: a sentence, and then a formula, the numbers put in, and the result. */
export interface WorkingLine {
  /** Text with `$…$`. It never holds text that a user typed. */
  words?: string;
  /** TeX. A line may break between the parts. */
  parts: readonly string[];
  /** For a test, whether it holds. */
  met?: boolean;
}

export const workingLine = (words: string, ...parts: (string | false | null | undefined)[]): WorkingLine => ({
  ...(words && { words: withBoldVectorsInText(words) }),
  parts: parts
    .filter(
      (part, i): part is string =>
        typeof part === "string" && !(part.startsWith("=") && part === parts[i - 1]),
    )
    .map(withBoldVectors),
});

export type NamedRun = RunRecord & { id: RunId };

/** A whole run's events, with their indexes. */
export function namedRun(id: RunId, events: readonly SolverEvent[]): NamedRun {
  const run = { id, events: [], cuts: [], iterationStarts: [] };
  appendEvents(run, events);
  return run;
}

export class WorkedRun {
  readonly method: MethodName;
  readonly textbook: boolean;
  readonly parameters: Parameters;
  /** Of the relaxing rule, without any parts that this run leaves out. */
  readonly clauses: Clauses;
  readonly goal: Goal;
  readonly numbers: Replay;
  readonly write: Notation;
  /** Whether vectors are short enough to be put into formulas. */
  readonly writesOut: boolean;

  constructor(
    readonly compiled: CompiledScene,
    readonly run: NamedRun,
    style: NumberStyle = DEFAULT_STYLE,
  ) {
    this.method = parseRun(run.id).method;
    this.textbook = isTextbook(this.method);
    const [{ parameters, changes }] = taskOf(compiled, run.id);
    const { rule } = METHODS[this.method];
    this.parameters = parameters;
    this.clauses = rule ? designWithout(rule, changes?.without ?? []).clauses : [];
    this.goal = goalOf(compiled);
    this.numbers = new Replay(compiled, run, this.method === "primal-active-set");
    this.write = new Notation(style);
    this.writesOut = compiled.dimension <= MOST_WRITTEN_OUT;
  }

  /** The first for someone who minimises, and the second for someone who maximises. */
  readonly either = <T>(minimising: T, maximising: T): T => (this.goal.sign > 0 ? minimising : maximising);

  /** A value or a slope of what the method minimises, as one of the user's own f. */
  readonly own = (real: Real): Real => this.either(real, opposite(real));

  /** A cut of the user's own f. */
  cut(id: number): CutNumbers {
    const { y, f, g } = this.numbers.cut(id);
    return { y, f: this.own(f), g: g.map(this.own) };
  }

  /** Where the run stands in an iteration. */
  centre(iteration: number): CutNumbers {
    return this.cut(this.numbers.centreOf(iteration));
  }

  readonly label = (wall: number): string => this.compiled.walls[wall].label;
  readonly normal = (wall: number): Reals => this.numbers.row(wall).a;
  readonly multiplierSymbol = (wall: number): string => multiplierTex(this.label(wall));
  readonly normalSymbol = (wall: number): string =>
    sym(`constraint ${this.label(wall)}`, `a_{${this.label(wall)}}`);

  /** "constraint 3" or "constraints 3 and 5" */
  readonly constraints = (walls: readonly number[]): string =>
    `constraint${walls.length > 1 ? "s" : ""} ${listOf(walls.map(this.label))}`;
}
