/** Holds a scene's real runs to a goal. */
import { formatNumber } from "../draw/format.ts";
import { distance } from "../geometry/vector.ts";
import { type GoalCondition, type GoalTask, type RunComparison, viewOfTask } from "../lessons/task.ts";
import { checkPointOf } from "../optimality/check-point.ts";
import type { CompiledScene } from "../scene/compile.ts";
import type { RunId } from "../scene/run-id.ts";
import { labelRuns } from "../scene/run-labels.ts";
import { decided, isManual } from "./choices.ts";
import { checkEdits } from "./edits.ts";
import { MEASURES } from "./measures.ts";
import { ENDING_WORDS } from "./questions/names.ts";
import type { Runner } from "./runner.ts";

export interface Standing {
  met: boolean;
  lines: { wanted: string; now: string; met: boolean }[];
}

/** How near "exactly" must come for a value that is not a count, as a share of its size or of 1. */
const EXACTLY = 1e-3;
export const OPPOSITE = { "at least": "at most", "at most": "at least", exactly: "exactly" } as const;

const shown = (value: number): string => formatNumber(value, 4);

function wantedOf({ measure, is, value }: RunComparison, other: string | null): string {
  const { noun, counts } = MEASURES[measure];
  const size = Math.abs(value);
  const things = size === 1 ? noun.replace(/s\b/, "") : noun;
  if (other === null) return counts ? `${is} ${shown(value)} ${things}` : `${noun} ${is} ${shown(value)}`;
  const [more, fewer] = counts ? ["more", "fewer"] : ["higher", "lower"];
  if (value === 0 && is === "exactly")
    return counts ? `as many ${noun} as ${other}` : `the same ${noun} as ${other}`;
  const gap: string =
    value === 0
      ? `no ${is === "at least" ? fewer : more}`
      : `${value > 0 ? is : OPPOSITE[is]} ${shown(size)} ${value > 0 ? more : fewer}`;
  return counts ? `${gap} ${things} than ${other}` : `${noun} ${gap} than ${other}`;
}

function holds({ measure, is }: RunComparison, found: number, bound: number): boolean {
  const room = MEASURES[measure].counts
    ? 0
    : (is === "exactly" ? EXACTLY : 1e-12) * Math.max(1, Math.abs(bound));
  return (is === "at most" || found >= bound - room) && (is === "at least" || found <= bound + room);
}

function runsIn(condition: GoalCondition): RunId[] {
  if (!("run" in condition)) return [];
  const than = "than" in condition && condition.than;
  return than && than !== "before" ? [condition.run, than] : [condition.run];
}

/** Throws if the scene has an edit that the task does not allow. */
export function standingOf(
  task: GoalTask,
  given: CompiledScene,
  compiled: CompiledScene,
  runner: Runner,
): Standing {
  checkEdits(task, given.scene, compiled.scene);
  const { methods } = viewOfTask(task);
  const labelled = labelRuns(compiled, methods);
  const titleOf = (id: RunId): string => (isManual(id) ? "Your run" : labelled[methods.indexOf(id)].title);
  const runOf = (id: RunId, scene = compiled) => runner.run(scene, decided(task, id, scene.scene));
  const statusOf = (id: RunId, scene = compiled) => runOf(id, scene).end.status;
  function waits(id: RunId): boolean {
    const { end } = runOf(id);
    return end.status === "stalled" && end.cause === "awaiting-choice";
  }

  function lineFor(condition: GoalCondition): Standing["lines"][number] {
    if ("near" in condition) {
      const gap = distance(compiled.scene.start, condition.near);
      // The target is not named, since finding it is the exercise.
      return { wanted: "The point is in the right place", now: "", met: gap <= condition.within };
    }
    if ("point" in condition) {
      const met = checkPointOf(compiled, compiled.scene.start).optimal;
      return { wanted: "The point is optimal", now: "", met };
    }
    const title = titleOf(condition.run);
    if ("ends" in condition) {
      const status = statusOf(condition.run);
      const met = status === condition.ends && !waits(condition.run);
      return {
        wanted: `${title} ${ENDING_WORDS[condition.ends]}`,
        now: met ? "" : `it ${waits(condition.run) ? "waits for your choice" : ENDING_WORDS[status]}`,
        met,
      };
    }
    const { run, than, value, measure } = condition;
    const measured = (id: RunId, scene = compiled): number => MEASURES[measure].of(runOf(id, scene), scene);
    const found = measured(run);
    const base = !than ? 0 : than === "before" ? measured(run, given) : measured(than);
    const other = !than ? null : than === "before" ? "before your edits" : titleOf(than);
    return {
      wanted: `${title}: ${wantedOf(condition, other)}`,
      now: than ? `${shown(found)} against ${shown(base)}` : shown(found),
      met: holds(condition, found, base + value),
    };
  }

  // An empty region takes no iterations, and a run that breaks down may take any number. Neither is an answer.
  const broken = [...new Set(task.goal.flatMap(runsIn))].filter(
    (id) =>
      statusOf(id) !== "stationary" &&
      (statusOf(id) !== statusOf(id, given) || isManual(id)) &&
      !task.goal.some((condition) => "ends" in condition && condition.run === id),
  );
  const lines = [...task.goal, ...broken.map((run): GoalCondition => ({ run, ends: "stationary" }))].map(
    lineFor,
  );
  return { met: lines.every(({ met }) => met), lines };
}
