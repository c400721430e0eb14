/** What a problem sheet says of one task. */
import { type Task, viewOfTask } from "../lessons/task.ts";
import { solutionFigure } from "../report/figure.ts";
import { namedRun, WorkedRun } from "../report/worked-run.ts";
import { type CompiledScene, compileScene } from "../scene/compile.ts";
import type { Attempt } from "./choices.ts";
import { type Standing, standingOf } from "./goal.ts";
import { Runner } from "./runner.ts";
import { solutionOf, type Variant } from "./variant.ts";
import { workedVariantOf } from "./working.ts";

export interface PrintedTask extends Variant {
  /** The run as far as a student may see it, for a problem in the plane. */
  figure: ReturnType<typeof solutionFigure> | null;
  /** For a goal: where the problem stands at first, and a solution if one is known. */
  standing: Standing | null;
  solved: { attempt: Attempt; standing: Standing } | null;
}

const FIGURE_SIZE = { width: 340, height: 230 };

function figureOf(
  task: Task,
  { posed }: Variant,
  compiled: CompiledScene,
  runner: Runner,
): PrintedTask["figure"] {
  const { focus } = viewOfTask(task);
  const { events, iterationStarts } = runner.run(compiled, focus);
  if (compiled.dimension !== 2 || events[0].kind === "end") return null;
  const seen = posed ? events.slice(0, iterationStarts[posed.shown.iteration] + 1) : events;
  return solutionFigure(new WorkedRun(compiled, namedRun(focus, seen)), FIGURE_SIZE);
}

/** Without a student, the task is printed as it was set. Throws if the task is unusable. */
export function printedTask(task: Task, student: string | null, draw?: number): PrintedTask {
  const variant =
    student === null ? workedVariantOf({ ...task, vary: [] }, "") : workedVariantOf(task, student, draw);
  const [compiled, runner] = [compileScene(variant.scene), new Runner()];
  const figure = figureOf(task, variant, compiled, runner);
  if ("ask" in task) return { ...variant, figure, standing: null, solved: null };
  const attempt = solutionOf(task, student ?? "", variant.draw);
  return {
    ...variant,
    figure,
    standing: standingOf(task, compiled, compiled, runner),
    solved: attempt && { attempt, standing: standingOf(task, compiled, compileScene(attempt), runner) },
  };
}
