/** What a goal lets a student change. */
import { distance, norm } from "../geometry/vector.ts";
import { EDITABLE_PARAMETERS, type Editable, type GoalTask, TASK_LIMITS } from "../lessons/task.ts";
import { listOf } from "../report/notation.ts";
import { PARAMETER_SYMBOLS, SETTING_NAMES } from "../scene/parameters.ts";
import { addedFields, type Scene } from "../scene/schema.ts";
import type { Attempt } from "./choices.ts";
import { fingerprint } from "./seed.ts";

export const nameOfEditable = (name: Editable): string =>
  name === "walls"
    ? "the constraints"
    : name === "start" || name === "objective" || name === "choices"
      ? `the ${name}`
      : PARAMETER_SYMBOLS[name];

/** A constraint that moves carries the start with it, so whoever may move constraints may move the start. */
export const editableIn = ({ edit }: Pick<GoalTask, "edit">): Editable[] =>
  edit.includes("walls") && !edit.includes("start") ? ["start", ...edit] : edit;

export const editableParameters = (task: GoalTask) =>
  EDITABLE_PARAMETERS.filter((name) => task.edit.includes(name));

export const editableWords = (task: GoalTask): string => listOf(editableIn(task).map(nameOfEditable));

function changes(given: Scene, scene: Scene): string[] {
  const [before, after] = [given, scene].map((one) => {
    const { sense = "min", variables = [], definitions = [] } = addedFields(one);
    return {
      objective: [one.objective, sense],
      walls: one.constraints,
      names: [one.start.length, variables, definitions],
    };
  });
  return [
    ...(["objective", "walls", "names"] as const).filter(
      (part) => fingerprint(before[part]) !== fingerprint(after[part]),
    ),
    // A variant's start is computed, and the marker's browser may round it another way.
    ...(distance(given.start, scene.start) <= 1e-12 * norm(given.start) ? [] : ["start"]),
    ...SETTING_NAMES.filter(
      (name) => fingerprint([given.parameters?.[name]]) !== fingerprint([scene.parameters?.[name]]),
    ),
  ];
}

/** Throws if `scene` differs from the one that was given in a way that the task does not allow. */
export function checkEdits(task: GoalTask, given: Scene, scene: Scene): void {
  const allowed: string[] = editableIn(task);
  if (changes(given, scene).some((change) => !allowed.includes(change)))
    throw new Error(`In this task you may change only ${editableWords(task)}.`);
  if (scene.constraints.length > TASK_LIMITS.walls)
    throw new Error(`A task’s problem is over the limit of ${TASK_LIMITS.walls} constraints.`);
}

/** The given scene, with whatever may be edited taken from another. */
export function withEditsFrom(task: GoalTask, given: Scene, other: Attempt): Attempt {
  const may = (name: Editable): boolean => editableIn(task).includes(name);
  const parameters = editableParameters(task).map((name) => [name, other.parameters?.[name]]);
  return {
    ...given,
    ...(may("choices") && { choices: other.choices }),
    ...(may("start") && { start: other.start }),
    ...(may("walls") && { constraints: other.constraints }),
    ...(may("objective") && { objective: other.objective }),
    ...(parameters.length > 0 && { parameters: { ...given.parameters, ...Object.fromEntries(parameters) } }),
  };
}
