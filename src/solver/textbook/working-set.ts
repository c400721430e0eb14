/**
 * The loop that the two textbook methods share. The working set starts as the active constraints, gains the one that
 * blocks a step, and loses one at a time, only when d = 0.
 */
import { Ray } from "../../geometry/ray.ts";
import { LinearSpan } from "../../geometry/span.ts";
import { add, dot, norm, zeros } from "../../geometry/vector.ts";
import { resume } from "../auto-stop.ts";
import { certifyDirection } from "../certificate.ts";
import { fromOneCut } from "../direction.ts";
import type { DirectionEvent, Outcome, RuleEvent, SolverEvent, StepEvent } from "../events.ts";
import { type Face, faceOf, heldMultipliers } from "../multipliers.ts";
import { releasedBy } from "../record.ts";
import { TEXTBOOK_RULE } from "../rule-parts.ts";
import { applyRule } from "../rules.ts";
import type { SolverState, Step } from "../run.ts";

/** Relative differences below this are rounding error, so a tie is broken as it would be by hand. */
export const TIE = 1e-12;

interface ProposedDirection extends Pick<DirectionEvent, "d" | "vanished" | "hd" | "flat"> {
  /** The size of the terms that were added to make the gradient. */
  size: number;
}

/** What sets one method apart from the other. `last` is the step that led here, unless a constraint has left since. */
export interface Strategy {
  usesTolerance?: true;
  direction(face: Face, last: StepEvent | null): ProposedDirection;
  step(ray: Ray, direction: DirectionEvent): Step | Outcome;
}

/** The books ask for independent normals. Equalities come first, and then the constraints in their order. */
function firstWorkingSet({ walls, active }: SolverState): number[] {
  const span = new LinearSpan();
  return active
    .toSorted((a, b) => Number(walls[b].equality) - Number(walls[a].equality))
    .filter((wall) => !span.add(walls[wall].normal, 1))
    .sort((a, b) => a - b);
}

function reportDirection(
  run: SolverState,
  face: Face,
  relaxed: readonly number[],
  heading: ProposedDirection,
): DirectionEvent {
  const { g } = run.centre;
  const { size, ...fields } = heading;
  return run.report({
    ...fromOneCut(run, face, relaxed, zeros(relaxed.length)),
    w: g,
    s: 0,
    v: 0 + dot(g, heading.d),
    multipliers: heldMultipliers(run.walls, face, heading.hd ? add(g, heading.hd) : g, size),
    ...fields,
  });
}

/** Compares the multipliers of the constraints as they were typed. Bland's rule takes the first negative one instead. */
function applyTextbookRule(run: SolverState, direction: DirectionEvent, bland: boolean): RuleEvent {
  const { walls } = run;
  const { held, multipliers } = direction;
  const inequalities = held
    .map((wall, k) => ({ wall, multiplier: multipliers[k] }))
    .filter(({ wall }) => !walls[wall].equality);
  const typed = inequalities.map(({ wall, multiplier }) => multiplier / (walls[wall].length ?? 1));
  const lowest = Math.min(...typed);
  const isChosen = (value: number) =>
    bland && lowest < 0 ? value < 0 : value <= lowest + TIE * Math.abs(lowest);
  const candidate = inequalities[typed.findIndex(isChosen)];
  const state = { alpha: 0, newWall: false, candidate, dropsAll: run.changes.dropsAll && !bland };
  const verdict = applyRule(run, TEXTBOOK_RULE.clauses, direction, state);
  run.relaxations = verdict.relaxations;
  return { ...verdict, alpha: 0, dBar: 0, ...(verdict.relax !== null && bland && { bland }) };
}

/** At a degenerate corner, an active constraint outside the working set can block d at once. */
function stepOfLengthZero(run: SolverState, { held, d, f, v }: DirectionEvent): Step | null {
  const blocking = run.active.find(
    (wall) => !held.includes(wall) && dot(run.walls[wall].normal, d) > TIE * norm(d),
  );
  if (blocking === undefined) return null;
  const trials = [{ t: 0, f, slope: v, p: 0, decreases: true, flattens: false, near: false }];
  const search = { wallLimit: 0, multiplierLimit: Infinity, trials, accepted: 0, exact: true } as const;
  return { type: "maximal", t: 0, sample: run.centre, active: run.active, search, blocking };
}

function stepAlong(run: SolverState, strategy: Strategy, direction: DirectionEvent): Step | Outcome {
  const ray = new Ray(run.walls, run.centre.y, run.active, direction.d);
  const step = strategy.step(ray, direction);
  if ("status" in step || step.type !== "maximal") return step;
  return { ...step, blocking: ray.wallsAt(step.t).find((wall) => !run.active.includes(wall)) };
}

export function* followWorkingSet(run: SolverState, strategy: Strategy): Generator<SolverEvent, Outcome> {
  let held = firstWorkingSet(run);
  let relaxed: number[] = [];
  let last: StepEvent | null = null;
  // The working sets on which d has vanished at this point. Meeting one again would start a cycle.
  const tried = new Set<string>();
  let bland = false;

  for (;;) {
    const face = faceOf(run.walls, held);
    const direction = reportDirection(run, face, relaxed, strategy.direction(face, last));
    yield direction;

    if (direction.vanished) {
      if (tried.has(held.join())) {
        // In exact arithmetic, Bland's rule cannot cycle.
        if (bland) return { status: "stalled", cause: "rounding" };
        bland = true;
        tried.clear();
      }
      tried.add(held.join());
    }
    const verdict = applyTextbookRule(run, direction, bland);
    yield verdict;
    const released = releasedBy(verdict);
    if (released.length > 0) {
      held = held.filter((wall) => !released.includes(wall));
      relaxed = [...relaxed, ...released];
      last = null;
      continue;
    }
    if (direction.vanished) {
      const certificate = certifyDirection(run, direction);
      const shrink = strategy.usesTolerance && resume(run, certificate);
      if (!shrink) return { status: "stationary", certificate };
      yield shrink;
      tried.clear();
      continue;
    }
    if (run.exhausted) return { status: "iteration-limit" };

    const step = stepOfLengthZero(run, direction) ?? stepAlong(run, strategy, direction);
    if ("status" in step) return step;
    last = run.take(step);
    yield last;
    run.bundle.keep(1, []);
    if (step.blocking !== undefined) held = [...held, step.blocking].sort((a, b) => a - b);
    relaxed = [];
    if (step.t === 0) continue;
    tried.clear();
    bland = false;
  }
}
