import type { Lesson } from "../../lessons/schema.ts";
import type { Task } from "../../lessons/task.ts";
import { withBoldVectorsInText } from "../../report/notation.ts";
import { EXERCISES } from "./exercises.ts";
import { TWELVE_TASKS } from "./twelve-tasks.ts";

export interface TaskSet {
  /** Its name in a link. */
  id: string;
  lesson: Lesson & { tasks: Task[] };
}

const setOf = (id: string, title: string, tasks: Task[]): TaskSet => ({
  id,
  lesson: { version: 3, title, beats: [], tasks: withBoldVectorsInText(tasks) },
});

/** The homework that comes with the app. The first is offered, and the others stay for those who have begun them. */
export const TASK_SETS = [
  setOf("exercises", "Exercises", EXERCISES),
  setOf("practice", "Twelve tasks", TWELVE_TASKS),
];

export const taskSetNamed = (name: string): Lesson | undefined =>
  TASK_SETS.find(({ id }) => id === name)?.lesson;
