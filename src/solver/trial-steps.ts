/** Where the line search looks next. These are guesses: they change what a step costs, never what it must satisfy. */
import { norm } from "../geometry/vector.ts";
import type { DirectionEvent, StepEvent, Trial } from "./events.ts";
import type { Run } from "./run.ts";

export interface LastStep {
  type: StepEvent["type"];
  t: number;
  length: number;
  slope: number;
  direction: DirectionEvent;
}

export type Tangent = Pick<Trial, "t" | "f" | "slope">;

export function firstTrial(_run: Run, direction: DirectionEvent, last: LastStep | null): number {
  return last ? last.length / norm(direction.d) : 1;
}

/** A t beyond `short`, which still falls steeply. The longer that has gone on, the bolder the guess. */
export function beyond(short: Tangent, attempts: number): number {
  return short.t * (attempts < 4 ? 4 : attempts < 12 ? 10 : 1e4);
}

/** A t between a step that is too short and one that is too long: where their tangents cross. */
export function within(short: Tangent, long: Tangent, attempts: number): number {
  const width = long.t - short.t;
  // Outside the domain there is no tangent. Back off ever faster, then halve the orders of magnitude.
  if (!Number.isFinite(long.f) || attempts % 4 === 3) {
    if (short.t === 0) return long.t / 2 ** (attempts + 1);
    return long.t > 4 * short.t ? Math.sqrt(short.t) * Math.sqrt(long.t) : short.t + width / 2;
  }
  const crossing = (short.f - long.f + long.slope * width) / (long.slope - short.slope) / width;
  return short.t + width * (crossing >= 0 && crossing <= 1 ? Math.min(0.9, Math.max(0.01, crossing)) : 0.5);
}
