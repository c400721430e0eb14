/** Runs both rules on a scene, and says how good a zigzag it shows. */

import { distance, type Vector } from "../../geometry/vector.ts";
import type { SolverEvent } from "../../solver/events.ts";
import type { Problem } from "../../solver/problem.ts";
import { arrivalsOf, bouncesOf } from "../../solver/record.ts";
import { solve } from "../../solver/solve.ts";
import { compileIfUsable } from "../compile.ts";
import type { Scene } from "../schema.ts";

export interface ZigzagCandidate {
  scene: Scene;
  answer: Vector;
  eager: number;
  panier: number;
  bounces: number;
  /** Whether any multiplier was negative on arrival at a wall, or any wall was reached at all. */
  tempted: boolean;
  reachesWall: boolean;
  /** Whether eager bounces, and takes at least 6 iterations and 3 times those of Panier's certified run. */
  zigzags: boolean;
  /** Higher for bounces that can be seen, in a run that is short enough to watch, from a short formula. */
  merit: number;
}

const LEAST = { iterations: 6, ratio: 3, bounces: 3 };
const MOST_ITERATIONS = 300;
const WATCHABLE_ITERATIONS = 30;
const BOUNCES_WANTED = 10;
/** As shares of the region's size. */
const BOUNCE_LENGTH = { visible: 0.04, ample: 0.3 };

/** Cut off by counting, so that the events are those of the scene's own run. */
function firstEvents(problem: Problem, method: "eager" | "panier", most: number): SolverEvent[] {
  const events: SolverEvent[] = [];
  for (const event of solve(problem, method)) {
    events.push(event);
    if (event.iteration > most) break;
  }
  return events;
}

export function tryScene(scene: Scene, size: number): ZigzagCandidate | null {
  const problem = compileIfUsable(scene)?.problem;
  if (!problem) return null;
  const events = firstEvents(problem, "eager", MOST_ITERATIONS);
  const last = events[events.length - 1];
  const steps = events.filter((event) => event.kind === "step");
  const bounces = bouncesOf(events);
  const promising = last.iteration >= LEAST.iterations && bounces.length >= LEAST.bounces;
  const rival = promising ? firstEvents(problem, "panier", last.iteration / LEAST.ratio).at(-1) : undefined;
  const seen = bounces
    .map((iteration) => distance(steps[iteration - 1].from, steps[iteration - 1].x) / size)
    .filter((length) => length >= BOUNCE_LENGTH.visible)
    .slice(0, BOUNCES_WANTED)
    .reduce((sum, length) => sum + 1 + Math.min(1, length / BOUNCE_LENGTH.ample), 0);
  return {
    scene,
    answer: last.x,
    eager: last.iteration,
    panier: rival?.iteration ?? 0,
    bounces: bounces.length,
    tempted: arrivalsOf(events).some(({ candidate }) => (candidate?.multiplier ?? 0) < 0),
    reachesWall: steps.some(({ added }) => added.length > 0),
    zigzags:
      rival?.kind === "end" &&
      rival.status === "stationary" &&
      last.iteration >= LEAST.ratio * rival.iteration,
    merit:
      seen -
      scene.objective.length / 4 -
      Math.max(0, last.iteration - WATCHABLE_ITERATIONS) / 10 -
      (rival?.iteration ?? 0) / 4,
  };
}
