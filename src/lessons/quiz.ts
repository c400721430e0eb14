/** What a slide may ask. Unlike a task, it has the same numbers for everyone, and nothing is recorded. */
import * as v from "valibot";
import type { RunId } from "../scene/run-id.ts";
import { parseViewState } from "../scene/view-state.ts";
import { fields, finiteNumber, optionalText, VIEW_FIELD } from "./fields.ts";
import { type GoalCondition, parseCondition, TASK_FIELDS } from "./task.ts";

const MOST_CHOICES = 6;
const WORDING = { prompt: optionalText("prompt"), reason: optionalText("reason") };

/** A question of the engine's, about the first event after the slide's moment that it fits. */
const ABOUT_THE_RUN = fields({ ...WORDING, ask: TASK_FIELDS.ask, within: TASK_FIELDS.within });

const OWN_CHOICES = fields({
  ...WORDING,
  choices: v.pipe(
    v.array(
      fields({
        text: v.pipe(v.string("A choice’s “text” must be text."), v.maxLength(300, "A choice is too long.")),
        right: v.optional(v.boolean("“right” must be true or false.")),
        reason: optionalText("reason"),
        /** What the plot shows once this is chosen. */
        view: v.optional(VIEW_FIELD),
      }),
      "“choices” must be a list.",
    ),
    v.check(
      ({ length }) => length >= 2 && length <= MOST_CHOICES,
      `A question needs from 2 to ${MOST_CHOICES} choices.`,
    ),
    v.check((choices) => choices.some(({ right }) => right), "At least one choice must be right."),
    v.check(
      (choices) => new Set(choices.map(({ text }) => text)).size === choices.length,
      "Two choices have the same text.",
    ),
  ),
});

const SOLUTION_FAULT = "“solution” must be a starting point, with one number for each variable.";
const DRAGGING = fields({
  ...WORDING,
  goal: TASK_FIELDS.goal,
  edit: TASK_FIELDS.edit,
  /** A start that meets the goal. */
  solution: v.optional(v.array(finiteNumber(SOLUTION_FAULT), SOLUTION_FAULT)),
});

export type RunQuiz = v.InferOutput<typeof ABOUT_THE_RUN>;
export type ChoiceQuiz = v.InferOutput<typeof OWN_CHOICES>;
export type GoalQuiz = Omit<v.InferOutput<typeof DRAGGING>, "goal"> & { goal: GoalCondition[] };
export type Quiz = RunQuiz | ChoiceQuiz | GoalQuiz;

/** `runs` and `dimension` are the slide's. Throws an error that names the cause. */
export function parseQuiz(json: unknown, runs: readonly RunId[], dimension: number): Quiz {
  if ("choices" in Object(json)) {
    const quiz = v.parse(OWN_CHOICES, json);
    for (const { view = {} } of quiz.choices) parseViewState(view, runs);
    return quiz;
  }
  if (!("goal" in Object(json))) return v.parse(ABOUT_THE_RUN, json);
  const quiz = v.parse(DRAGGING, json);
  if (quiz.solution && quiz.solution.length !== dimension) throw new Error(SOLUTION_FAULT);
  return { ...quiz, goal: quiz.goal.map((condition) => parseCondition(condition, runs, dimension)) };
}
