/** Looks for edits that meet a goal. One that it finds proves the task solvable. */
import { extentOf } from "../geometry/extent.ts";
import { projectOntoRegion } from "../geometry/projection.ts";
import { between, norm } from "../geometry/vector.ts";
import { type GoalTask, viewOfTask } from "../lessons/task.ts";
import { type CompiledScene, compileScene, wallsIn } from "../scene/compile.ts";
import type { Settings } from "../scene/parameters.ts";
import { taskOf } from "../scene/run-id.ts";
import type { Scene } from "../scene/schema.ts";
import { searchChoices } from "../solver/choice-search.ts";
import { choicesOf } from "../solver/record.ts";
import { solve } from "../solver/solve.ts";
import { type Attempt, asksForChoices, isManual } from "./choices.ts";
import { editableIn, editableParameters, withEditsFrom } from "./edits.ts";
import { standingOf } from "./goal.ts";
import { onGrid, placed, roundBelow, wallsAtStart, withNumbers } from "./nudge.ts";
import type { Runner } from "./runner.ts";
import { type SeededRandom, seededRandom } from "./seed.ts";

const TRIES = 400;
const EVENTS = 100_000;

/** Up to `factor` times larger or smaller, to two digits. */
const scaled = (value: number, roll: number, factor: number): number =>
  Number((value * factor ** (2 * roll - 1)).toPrecision(2));

/** Anywhere in the region, and often on its edge, where the rules differ. */
function anyStart(scene: Scene, random: SeededRandom): number[] {
  const walls = wallsIn(scene);
  const { extremes, size, open } = extentOf(walls, scene.start.length);
  const reach = open || size === 0 ? Math.max(size, 2 * norm(scene.start), 1) : size;
  const corners = [scene.start, ...extremes];
  const [a, b] = ["a", "b"].map((key) => corners[Math.floor(random(key) * corners.length)]);
  const scatter = open ? reach : scaled(reach / 20, random("scatter"), 8);
  const point = between(a, b, random("along")).map((value, axis) =>
    onGrid(value + scatter * (2 * random(axis) - 1), roundBelow(reach / 200)),
  );
  const nearest = projectOntoRegion(walls, point);
  if (!("point" in nearest)) return point;
  return placed(
    walls,
    nearest.point.map((value) => onGrid(value, roundBelow(reach / 200))),
    nearest.on,
  );
}

function anyParameters(task: GoalTask, { problem }: CompiledScene, random: SeededRandom): Settings {
  return Object.fromEntries(
    editableParameters(task).map((name) => {
      const value = problem.parameters[name];
      if (name === "lineSearch") return [name, random(name) < 0.5 ? "wolfe" : "exact"];
      return [name, typeof value === "number" ? scaled(value || 0.01, random(name), 300) : value];
    }),
  );
}

/** Panier's choices, and then the quickest that a short search finds. */
function choiceLeads(task: GoalTask, given: CompiledScene): (() => Attempt)[] {
  const [problem] = taskOf(given, viewOfTask(task).methods.find(isManual) ?? "manual");
  return [
    () => ({ ...given.scene, choices: choicesOf([...solve(problem, "panier")]) }),
    () => ({ ...given.scene, choices: [...searchChoices(problem, EVENTS / 10)].at(-1)?.best?.choices }),
  ];
}

function anyEdit(task: GoalTask, given: CompiledScene, random: SeededRandom): Attempt {
  if (asksForChoices(task)) {
    const letters = Array.from({ length: 40 }, (_, i) => (random(i) < random("eagerness") ? "r" : "k"));
    return { ...given.scene, choices: letters.join("") };
  }
  const parts = (["walls", "objective"] as const).filter((part) => task.edit.includes(part));
  const scene = withNumbers(given.scene, parts, (value) =>
    random(`keep ${value}`) < 0.4 ? value : scaled(value, random(`by ${value}`), 6),
  );
  const moves = editableIn(task).includes("start") && (parts.length === 0 || random("move") < 0.5);
  const start = moves
    ? anyStart(scene, random)
    : placed(wallsIn(scene), scene.start, wallsAtStart(given.scene));
  return { ...scene, start, parameters: anyParameters(task, given, random) };
}

/** Tries the `known` attempts first. Null if nothing was found. */
export function findGoalSolution(
  task: GoalTask,
  given: CompiledScene,
  known: readonly (() => Attempt)[],
  runner: Runner,
  tries = TRIES,
): Attempt | null {
  const leads = asksForChoices(task) ? [...known, ...choiceLeads(task, given)] : known;
  const limit = runner.spent + EVENTS;
  for (let i = 0; i < leads.length + tries && runner.spent < limit; i++) {
    try {
      const edit = leads[i]?.() ?? anyEdit(task, given, seededRandom(`search ${i}`));
      const scene = withEditsFrom(task, given.scene, edit);
      if (standingOf(task, given, compileScene(scene), runner).met) return scene;
    } catch {
      // Not every random edit gives a problem.
    }
  }
  return null;
}
