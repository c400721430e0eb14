import { projectOntoRegion } from "./projection.ts";
import { Ray } from "./ray.ts";
import { convexTerm, type Start, shortestCombination } from "./shortest-combination.ts";
import { dot, norm, scale, type Vector, zeros } from "./vector.ts";
import { activeWalls, type Wall } from "./wall.ts";
import { type Multiplier, type WallTerm, wallMultipliers, wallTerms } from "./wall-terms.ts";

export type LinearResult =
  /** cost + Σ value·normal = 0, and only an equality's multiplier can be negative. */
  | { status: "optimal"; x: Vector; value: number; multipliers: Multiplier[] }
  | { status: "unbounded"; ray: Vector }
  | { status: "infeasible"; conflict: number[] };

/** The walls that bore on the last direction are still active, so the next is sought from them. */
function resumed(pressed: readonly Multiplier[], terms: readonly WallTerm[]): Start {
  const start = { support: [0], weights: [1], s: 0 };
  for (const { wall, value } of pressed) {
    const position = terms.findIndex((term) => term.wall === wall && term.side * value > 0);
    if (position < 0) continue;
    start.support.push(position + 1);
    start.weights.push(Math.abs(value));
  }
  return start;
}

/**
 * Minimises ⟨cost, x⟩ over the region, starting near `from`. It follows the steepest feasible direction from wall
 * to wall, so the cost falls at every move, and degenerate corners cannot make it cycle.
 */
export function minimiseLinear(
  cost: Vector,
  walls: readonly Wall[],
  from: Vector = zeros(cost.length),
): LinearResult {
  const start = projectOntoRegion(walls, from);
  if ("conflict" in start) return { status: "infeasible", conflict: start.conflict };
  let x = start.point;
  let active = activeWalls(walls, x, start.on);
  let pressed: Multiplier[] = [];
  for (let movesLeft = 100 + 10 * (walls.length + cost.length); ; movesLeft--) {
    const terms = wallTerms(walls, active);
    const steepest = shortestCombination([convexTerm(cost), ...terms], {}, resumed(pressed, terms));
    pressed = wallMultipliers(steepest, terms, 1);
    const slope = norm(steepest.sum);
    if (slope <= 1e-14 * norm(cost) || movesLeft === 0) {
      return { status: "optimal", x, value: dot(cost, x), multipliers: pressed };
    }
    const ray = new Ray(walls, x, active, scale(steepest.sum, -1 / slope));
    if (ray.limit === Infinity) return { status: "unbounded", ray: ray.d };
    x = ray.at(ray.limit);
    active = ray.activeAt(ray.limit, x);
  }
}
