import { minimiseLinear } from "../../geometry/linear-program.ts";
import { dot, norm, type Vector } from "../../geometry/vector.ts";
import type { Wall } from "../../geometry/wall.ts";
import type { Certificate } from "../events.ts";

/** The most that the residual can hide anywhere in the region: the largest −⟨residual, z − x⟩. Null if that has no bound. */
export function residualAllowance(
  { residual }: Certificate,
  x: Vector,
  walls: readonly Wall[],
): number | null {
  const length = norm(residual);
  if (length === 0) return 0;
  const unit = residual.map((value) => value / length);
  const lowest = minimiseLinear(unit, walls, x);
  return lowest.status === "optimal" ? length * Math.max(0, dot(unit, x) - lowest.value) : null;
}
