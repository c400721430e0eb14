/** How an author's choices make and change a task. Every result is one that `parseTask` accepts. */

import { attemptOf, isManual } from "../../../homework/choices.ts";
import {
  type GoalCondition,
  type GoalTask,
  parseTask,
  type QuestionName,
  type Task,
  viewOfTask,
} from "../../../lessons/task.ts";
import { parseRun, type RunId } from "../../../scene/run-id.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { currentScene } from "../../../state/scene-store.ts";
import { currentView } from "../../../state/workspace.ts";
import { onPlot } from "./capture.ts";

export const firstCondition = ([run, other]: readonly RunId[]): GoalCondition =>
  other
    ? { run, measure: "iterations", is: "exactly", value: 0, than: other }
    : { run, measure: "iterations", is: "at least", value: 1, than: "before" };

/** Throws if the scene on the plot is too large for a task. */
export function newTask(index: number): Task {
  const ask = METHODS[parseRun(currentView().focus).method].searches ? "d" : "iterations";
  return parseTask({ ...onPlot(), ask, vary: ["start", "walls", "objective"] }, index);
}

/** The same scene and words, with something else asked. */
export function asking(task: Task, what: QuestionName | "goal"): Task {
  const { title, text, hint, reason, lesson, scene, view, vary } = task;
  const kept = { title, text, hint, reason, lesson, scene, view, vary };
  if (what !== "goal") return { ...kept, ask: what };
  const { methods } = viewOfTask(task);
  const [run, another] = methods.filter(isManual);
  return run && !another
    ? { ...kept, goal: [{ run, measure: "iterations", is: "at most", value: 10 }], edit: ["choices"] }
    : { ...kept, goal: [firstCondition(methods)], edit: ["start"] };
}

/** A condition on a run that is no longer shown passes to the run in its place. Throws if the scene is too large. */
export function recapturedTask(task: Task, index: number): Task {
  if ("ask" in task) return parseTask({ ...task, ...onPlot() }, index);
  const [before, { methods }] = [viewOfTask(task).methods, currentView()];
  const successor = (id: RunId): RunId =>
    methods.includes(id) ? id : (methods[before.indexOf(id)] ?? methods[0]);
  const goal = task.goal.map((condition) => ({
    ...condition,
    ...("run" in condition && { run: successor(condition.run) }),
    ...("than" in condition &&
      condition.than &&
      condition.than !== "before" && { than: successor(condition.than) }),
  }));
  return parseTask({ ...task, ...onPlot(), goal }, index);
}

export const solvedOnPlot = (task: GoalTask, index: number): Task =>
  parseTask({ ...task, solution: attemptOf(task, currentScene(), currentView().methods) }, index);
