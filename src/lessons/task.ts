/** A task of a lesson, as it is written in a file. `src/homework` gives these names their meaning. */
import * as v from "valibot";
import { compileScene } from "../scene/compile.ts";
import { PARAMETER_NAMES } from "../scene/parameters.ts";
import { parseRun, printRun, type RunId } from "../scene/run-id.ts";
import { labelRuns } from "../scene/run-labels.ts";
import { parseScene, type Scene } from "../scene/schema.ts";
import { parseViewState, type ViewState } from "../scene/view-state.ts";
import type { Status } from "../solver/events.ts";
import { fields, finiteNumber, optionalText, TEXT_LIMIT, VIEW_FIELD, withPlaceInErrors } from "./fields.ts";

export const QUESTION_NAMES = [
  "heading",
  "sign",
  "relax",
  "step",
  "winner",
  "ending",
  "iterations",
  "d",
  "lagrange-multipliers",
  "multipliers",
  "weights",
  "cut-error",
  "wall-limit",
  "cap",
  "next-point",
  "final-point",
  "final-f",
  "optimal",
] as const;
export type QuestionName = (typeof QUESTION_NAMES)[number];

export const MEASURE_NAMES = [
  "iterations",
  "evaluations",
  "relaxations",
  "relaxations-at-a-point",
  "refusals",
  "bounces",
  "null-steps",
  "capped-steps",
  "final-f",
  "certified-error",
] as const;
export type MeasureName = (typeof MEASURE_NAMES)[number];

export const RELATIONS = ["at least", "at most", "exactly"] as const;
export const ENDINGS = ["stationary", "stalled", "iteration-limit", "unbounded", "infeasible"] as const;
export const PARTS = ["start", "walls", "objective"] as const;
export type Part = (typeof PARTS)[number];

/** A student who could raise the iteration limit could make marking last for hours. */
export const EDITABLE_PARAMETERS = PARAMETER_NAMES.filter((name) => name !== "maxIterations");
/** `choices` are those of `manual`. */
export type Editable = Part | "choices" | (typeof EDITABLE_PARAMETERS)[number];

/** A distance, or a share of the answer's size such as "2%". */
export type Tolerance = number | string;

export interface RunComparison {
  run: RunId;
  measure: MeasureName;
  is: (typeof RELATIONS)[number];
  value: number;
  /** With this, `value` is the excess over another run, or over this one before any edit. */
  than?: RunId | "before";
}

export type RunCondition = RunComparison | { run: RunId; ends: Status };

/** Of the starting point itself. */
type PointCondition = { point: "optimal" } | { near: number[]; within: number };

export type GoalCondition = RunCondition | PointCondition;

interface Wording {
  title?: string;
  text?: string;
  hint?: string;
  reason?: string;
  /** The id of the built-in lesson that teaches it. */
  lesson?: string;
}

interface Setting extends Wording {
  scene: Scene;
  /** The fields of a link, as in a slide. */
  view: Record<string, string>;
  /** Whose numbers differ from student to student. */
  vary?: Part[];
}

export interface QuestionTask extends Setting {
  ask: QuestionName;
  within?: Tolerance;
  /** The hint and the reason suit every answer, so variants need not keep the answer of a choice. */
  anyAnswer?: boolean;
}

export interface GoalTask extends Setting {
  goal: GoalCondition[];
  edit: Editable[];
  /** A scene that meets the goal, for when a search finds none. */
  solution?: Scene;
}

export type Task = QuestionTask | GoalTask;

export const TASK_LIMITS = { title: 60, text: TEXT_LIMIT, conditions: 6, walls: 200, iterations: 10_000 };

export const viewOfTask = ({ view }: Pick<Task, "view">): ViewState => parseViewState(view, ["panier"]);
export const isTolerance = (value: unknown): value is Tolerance =>
  typeof value === "number"
    ? Number.isFinite(value) && value >= 0
    : typeof value === "string" && /^\d{1,3}(?:\.\d{1,9})?%$/.test(value);

const oneOf = <const Choices extends readonly string[]>(name: string, choices: Choices) =>
  v.picklist(
    choices,
    ({ received }) => `“${name}” has ${received.slice(0, 40)}. It takes ${choices.join(", ")}.`,
  );

/** The fields that a slide's question shares with a task. */
export const TASK_FIELDS = {
  ask: oneOf("ask", QUESTION_NAMES),
  within: v.optional(
    v.custom<Tolerance>(isTolerance, '“within” must be a number such as 0.01, or text such as "2%".'),
  ),
  goal: v.pipe(
    v.array(v.unknown(), "“goal” must be a list of conditions."),
    v.minLength(1, "A goal needs at least one condition."),
    v.maxLength(
      TASK_LIMITS.conditions,
      `The goal is over the limit of ${TASK_LIMITS.conditions} conditions.`,
    ),
  ),
  edit: v.pipe(
    v.array(oneOf("edit", [...PARTS, "choices", ...EDITABLE_PARAMETERS]), "“edit” must be a list."),
    v.minLength(1, "A goal needs something that may be edited."),
  ),
};

const LESSON_FAULT = '“lesson” must be the name that a built-in lesson has in its link, such as "zigzag".';
const SETTING = {
  title: optionalText("title", TASK_LIMITS.title),
  text: optionalText("text"),
  hint: optionalText("hint"),
  reason: optionalText("reason"),
  lesson: v.optional(v.pipe(v.string(LESSON_FAULT), v.regex(/^[a-z][a-z-]{0,39}$/, LESSON_FAULT))),
  scene: v.unknown(),
  view: v.optional(VIEW_FIELD, {}),
  vary: v.optional(v.array(oneOf("vary", PARTS), "“vary” must be a list.")),
};

const QUESTION = fields({
  ...SETTING,
  ask: TASK_FIELDS.ask,
  within: TASK_FIELDS.within,
  anyAnswer: v.optional(v.boolean("“anyAnswer” must be true or false.")),
});
const GOAL = fields({
  ...SETTING,
  goal: TASK_FIELDS.goal,
  edit: TASK_FIELDS.edit,
  solution: v.optional(v.unknown()),
});

const RUN = v.string("A run is named by text.");
const ENDING = fields({ run: RUN, ends: oneOf("ends", ENDINGS) });
const COMPARISON = fields({
  run: RUN,
  measure: oneOf("measure", MEASURE_NAMES),
  is: oneOf("is", RELATIONS),
  value: finiteNumber("“value” must be a number."),
  than: v.optional(RUN),
});

const NEAR_FAULT = "“near” must be a point, with one number for each variable.";
const OPTIMAL = fields({ point: oneOf("point", ["optimal"]) });
const NEAR = fields({
  near: v.array(finiteNumber(NEAR_FAULT), NEAR_FAULT),
  within: v.custom<number>(
    (value) => typeof value === "number" && isTolerance(value),
    "“within” must be a distance such as 0.1.",
  ),
});

export function parseCondition(json: unknown, runs: readonly RunId[], dimension: number): GoalCondition {
  if ("point" in Object(json)) return v.parse(OPTIMAL, json);
  if ("near" in Object(json)) {
    const condition = v.parse(NEAR, json);
    if (condition.near.length !== dimension) throw new Error(NEAR_FAULT);
    return condition;
  }
  function shown(name: string): RunId {
    const id = printRun(parseRun(name));
    if (!runs.includes(id))
      throw new Error(`The goal speaks of ${id}, which is not among the runs of “view”.`);
    return id;
  }
  if ("ends" in Object(json)) {
    const { run, ends } = v.parse(ENDING, json);
    return { run: shown(run), ends };
  }
  const { run, than, ...rest } = v.parse(COMPARISON, json);
  return { run: shown(run), ...rest, ...(than && { than: than === "before" ? than : shown(than) }) };
}

/** A scene that can be run many times over. */
export function parseTaskScene(json: unknown, runs: readonly RunId[]): Scene {
  const compiled = compileScene(parseScene(json));
  if (compiled.walls.length > TASK_LIMITS.walls)
    throw new Error(`A task’s problem is over the limit of ${TASK_LIMITS.walls} constraints.`);
  if (labelRuns(compiled, runs).some(({ parameters }) => parameters.maxIterations > TASK_LIMITS.iterations))
    throw new Error("In a task, maxIterations is over the limit of 10,000.");
  return compiled.scene;
}

/** Throws an error that names the task and the cause. */
export const parseTask = (json: unknown, index: number): Task =>
  withPlaceInErrors(`Task ${index + 1}`, () => {
    const task = "goal" in Object(json) ? v.parse(GOAL, json) : v.parse(QUESTION, json);
    const { methods } = viewOfTask(task);
    const scene = parseTaskScene(task.scene, methods);
    if ("ask" in task) return { ...task, scene };
    const { solution, ...rest } = task;
    if (
      task.edit.includes("choices") &&
      (task.edit.length > 1 || methods.filter((id) => parseRun(id).method === "manual").length !== 1)
    )
      throw new Error("With “choices”, nothing else may be edited, and “view” must have one run of manual.");
    return {
      ...rest,
      scene,
      goal: task.goal.map((condition) => parseCondition(condition, methods, scene.start.length)),
      ...(solution !== undefined && { solution: parseTaskScene(solution, methods) }),
    };
  });

/** Whether a task uses only what version 2 can read. */
export const taskFitsVersion2 = (task: Task): boolean =>
  task.lesson === undefined &&
  ("ask" in task
    ? task.anyAnswer === undefined && task.ask !== "lagrange-multipliers" && task.ask !== "optimal"
    : !task.edit.includes("choices") && task.goal.every((condition) => "run" in condition));
