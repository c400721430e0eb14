/** Each student's own version of a task. */

import { rememberRecent } from "../geometry/cache.ts";
import { LESSON_LIMITS } from "../lessons/schema.ts";
import { type GoalTask, type Part, type Task, viewOfTask } from "../lessons/task.ts";
import { type CompiledScene, compileScene } from "../scene/compile.ts";
import { domainConvexity } from "../scene/convexity.ts";
import type { Scene } from "../scene/schema.ts";
import { type Attempt, asksForChoices } from "./choices.ts";
import { standingOf } from "./goal.ts";
import { varied } from "./nudge.ts";
import { type Posed, pose } from "./pose.ts";
import { Runner } from "./runner.ts";
import { findGoalSolution } from "./search.ts";
import { fingerprint, type SeededRandom, seededRandom, seedOf } from "./seed.ts";

export interface Variant {
  /** Which of the student's draws this is. At 0 it is the task as it was set. */
  draw: number;
  scene: Scene;
  /** Null for a goal. */
  posed: Posed | null;
}

const DRAWS = 100;
/** Up to this draw, a goal must yield to the solution of the task as set, so that the author's hint holds. */
const LAST_DRAW_WITHOUT_SEARCH = 25;
/** After this draw the walls stay. Other walls may never do, as when three must meet at the start. */
const LAST_DRAW_OF_WALLS = 60;
const EVENTS = 400_000;
/** A goal's runs begin within this factor of their length in the task as set, so a zigzag stays a zigzag. */
const SPREAD = 1.5;

/** A scene's note may hold the answer, and the editor moves a suggested start or a family's sites unasked. */
function plainScene(task: Task): Scene {
  const { note: _, suggestedStart: __, family, ...scene } = task.scene;
  const sited = "ask" in task || !task.edit.includes("walls") || task.edit.includes("objective");
  return sited && family !== undefined ? { ...scene, family } : scene;
}

const randomFor = (task: Task, student: string, draw: number): SeededRandom =>
  seededRandom([seedOf(student), task.scene.objective, "ask" in task ? task.ask : "goal", draw].join("|"));

const partsOf = ({ vary = [] }: Task, draw: number): Part[] =>
  vary.filter((part) => part !== "walls" || draw <= LAST_DRAW_OF_WALLS);

const sceneOf = (task: Task, student: string, draw: number): Scene =>
  draw === 0
    ? plainScene(task)
    : varied(plainScene(task), partsOf(task, draw), randomFor(task, student, draw));

/** Of the task as it was set. Every student's search begins from it. */
const modelSolution = rememberRecent(
  (task: GoalTask, { stopsEarly }: Runner): Scene | null => {
    const { solution } = task;
    const known = solution ? [() => solution] : [];
    return findGoalSolution(task, compileScene(plainScene(task)), known, new Runner(stopsEarly));
  },
  2 * LESSON_LIMITS.tasks,
  ({ scene, view, goal, edit, solution }, { stopsEarly }) =>
    fingerprint([scene, view, goal, edit, solution, stopsEarly]),
);

/** A scene that meets the goal of a student's variant, or null if none is known. */
export function solutionOf(
  task: GoalTask,
  student: string,
  draw: number,
  runner = new Runner(),
  tries?: number,
): Attempt | null {
  const model = modelSolution(task, runner);
  if (!model || draw === 0) return model;
  const parts = partsOf(task, draw).filter((part) => part !== "start");
  const leads = [() => varied(model, parts, randomFor(task, student, draw)), () => model];
  return findGoalSolution(task, compileScene(sceneOf(task, student, draw)), leads, runner, tries);
}

/** Throws if there is nothing to ask, or nothing to do. */
function drawn(
  task: Task,
  student: string,
  draw: number,
  runner: Runner,
): Variant & { compiled: CompiledScene } {
  const scene = sceneOf(task, student, draw);
  const compiled = compileScene(scene);
  if ("ask" in task) return { draw, scene, compiled, posed: pose(task, compiled, runner) };
  if (standingOf(task, compiled, compiled, runner).met)
    throw new Error("The problem meets the goal before any edit.");
  return { draw, scene, compiled, posed: null };
}

/** Whether making the same choice every time meets the goal. */
function isMetBy(task: GoalTask, given: CompiledScene, letter: string, runner: Runner): boolean {
  const attempt: Attempt = { ...given.scene, choices: letter.repeat(500) };
  return standingOf(task, given, compileScene(attempt), runner).met;
}

/** Whether a draw is the same exercise in other numbers, so that the author's words stay true of it. */
function isAlike(
  task: Task,
  variant: ReturnType<typeof drawn>,
  original: ReturnType<typeof drawn>,
  runner: Runner,
): boolean {
  const keepsAnswer = "ask" in task && !task.anyAnswer && Boolean(task.hint || task.reason);
  const [ours, theirs] = [variant, original].map(({ compiled, posed }) => [
    domainConvexity(compiled).verdict,
    compiled.walls.length,
    (posed?.runs ?? viewOfTask(task).methods).map(
      (id) => posed?.form === "choice" || runner.run(compiled, id).end.status,
    ),
    posed?.approach,
    (keepsAnswer || posed?.form !== "choice") && posed?.upshot,
    "goal" in task &&
      asksForChoices(task) &&
      ["r", "k"].map((letter) => isMetBy(task, compiled, letter, runner)),
  ]);
  const [length, usual] = [variant, original].map(({ compiled }) =>
    viewOfTask(task).methods.map((id) => ("goal" in task ? runner.run(compiled, id).end.iteration + 1 : 1)),
  );
  return (
    fingerprint(ours) === fingerprint(theirs) &&
    fingerprint(variant.scene) !== fingerprint(original.scene) &&
    length.every((count, i) => count <= SPREAD * usual[i] && usual[i] <= SPREAD * count)
  );
}

/**
 * The first of a student's draws that is alike and solvable or, failing that, the task as it was set. A draw that was
 * `settled` before is kept, so that work outlasts a change of browser or of release. Throws if the task is unusable.
 */
export function variantOf(task: Task, student: string, settled = 0, stopsEarly = false): Variant {
  const runner = new Runner(stopsEarly);
  const original = drawn(task, student, 0, runner);
  const varies = task.vary?.length && ("ask" in task || settled > 0 || modelSolution(task, runner));
  const draws = varies ? [settled, ...Array.from({ length: DRAWS }, (_, i) => i + 1)].filter(Boolean) : [];
  for (const draw of draws) {
    if (runner.spent > EVENTS) break;
    try {
      const variant = drawn(task, student, draw, runner);
      const tries = draw <= LAST_DRAW_WITHOUT_SEARCH ? 0 : undefined;
      const sound =
        draw === settled ||
        (isAlike(task, variant, original, runner) &&
          ("ask" in task || solutionOf(task, student, draw, runner, tries)));
      if (sound) return { draw, scene: variant.scene, posed: variant.posed };
    } catch {
      // Other numbers may empty the region, or leave nothing to ask.
    }
  }
  return { draw: 0, scene: original.scene, posed: original.posed };
}
