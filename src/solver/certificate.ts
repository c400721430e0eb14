import { addScaled } from "../geometry/vector.ts";
import { slack } from "../geometry/wall.ts";
import type { Multiplier } from "../geometry/wall-terms.ts";
import type { Blend } from "./bundle.ts";
import type { Certificate, DirectionEvent } from "./events.ts";
import type { Run } from "./run.ts";

/** The distance from the current point to a wall; exactly 0 if it is active. */
export const gapTo = (run: Run, wall: number): number =>
  run.active.includes(wall) ? 0 : Math.max(0, slack(run.walls[wall], run.centre.y));

/** What a blend of cuts and the walls' multipliers prove about the current point. A wall at a distance adds to the error. */
export function certify(
  run: Run,
  { aggregate, error }: Pick<Blend, "aggregate" | "error">,
  multipliers: readonly Multiplier[],
  allowed: number,
): Certificate {
  return {
    aggregate,
    multipliers: multipliers.toSorted((a, b) => a.wall - b.wall),
    residual: multipliers.reduce(
      (sum, { wall, value }) => addScaled(sum, value, run.walls[wall].normal),
      aggregate,
    ),
    error: multipliers.reduce((sum, { wall, value }) => sum + value * gapTo(run, wall), error),
    allowed,
  };
}

export function certifyDirection(run: Run, direction: DirectionEvent): Certificate {
  const { held, multipliers, relaxed, nu, ell } = direction;
  const values = [...multipliers, ...nu];
  const all = [...held, ...relaxed].map((wall, k) => ({ wall, value: values[k] }));
  return certify(run, direction, all, ell);
}
