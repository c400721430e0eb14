/** Turns a built-in script into an ordinary lesson, taking its numbers from real runs. */

import { norm } from "../geometry/vector.ts";
import { typedMultiplier } from "../geometry/wall.ts";
import { compileScene } from "../scene/compile.ts";
import { eventsOf } from "../scene/events-of.ts";
import type { RunId } from "../scene/run-id.ts";
import type { Scene } from "../scene/schema.ts";
import { type Panel, parseViewState, printViewState, viewOf } from "../scene/view-state.ts";
import type { SolverEvent } from "../solver/events.ts";
import type { Beat } from "./beat.ts";
import type { Quiz } from "./quiz.ts";
import type { Lesson } from "./schema.ts";
import type { Show } from "./show.ts";

export interface ScriptBeat extends Show {
  /** What links call the slide. It never changes, so a new slide takes the next free number, wherever it stands. */
  number: number;
  scene: Scene;
  /** The last is in focus. */
  runs: RunId[];
  /** As in a link. */
  at: string;
  panel?: Panel;
  /**
   * Here and in the question, `<<now.f>>` is a field of the moment's event, `<<next.f>>` one of the next, and `<<plan.v>>`
   * one of the latest direction. `<<run1.f>>` is one of the first run's last event. A vector stands for its length.
   * `<<M.2>>` is the multiplier of constraint 2 as typed.
   */
  text: string;
  question?: Quiz;
}

export interface Script {
  id: string;
  title: string;
  summary: string;
  beats: ScriptBeat[];
}

/** The runs of a slide, and what its text may quote. */
export function runBeat({ scene, runs: ids, at }: ScriptBeat): { runs: SolverEvent[][]; sources: object } {
  const runs = ids.map((id) => eventsOf(scene, id));
  const events = runs[runs.length - 1];
  const { iteration, phase } = parseViewState({ at }, ids).at;
  const now = at === "end" ? events.at(-1) : events.filter((event) => event.iteration === iteration)[phase];
  if (!now) throw new Error(`The run on “${scene.title}” has no moment ${at}.`);
  const plan = events.slice(0, events.indexOf(now) + 1).findLast((event) => event.kind === "direction");
  const { walls } = compileScene(scene);
  const multipliers = plan?.held.map((wall, i) => [
    walls[wall].label,
    typedMultiplier(walls[wall], plan.multipliers[i]),
  ]);
  return {
    runs,
    sources: {
      now,
      plan,
      next: events[events.indexOf(now) + 1],
      M: Object.fromEntries(multipliers ?? []),
      ...Object.fromEntries(runs.map((run, i) => [`run${i + 1}`, run.at(-1)])),
    },
  };
}

type Format = (value: number) => string;

function tellBeat(beat: ScriptBeat, format: Format): Beat {
  const { number: _, scene, runs, at, panel = null, text, question, ...show } = beat;
  let sources: object | undefined;
  const filled = JSON.stringify({ text, question }).replace(/<<([\w.]+)>>/g, (placeholder, path: string) => {
    sources ??= runBeat(beat).sources;
    const found = path.split(".").reduce<unknown>((holder, key) => Object(holder)[key], sources);
    const value = Array.isArray(found) ? norm(found) : found;
    if (typeof value !== "number") throw new Error(`${placeholder} is not a number of this run.`);
    // TeX has its own minus sign.
    return format(value).replace("−", "-");
  });
  const view = printViewState({ ...viewOf(runs), at: parseViewState({ at }, runs).at, panel });
  return { ...JSON.parse(filled), scene, view, show };
}

export const tell = ({ title, beats }: Script, format: Format): Lesson => ({
  version: 3,
  title,
  beats: beats.map((beat) => tellBeat(beat, format)),
});
