import { convexTerm, shortestCombination } from "./shortest-combination.ts";
import { subtract, type Vector, zeros } from "./vector.ts";
import { settle, slack, slackRounding, violates, type Wall } from "./wall.ts";
import { wallMultipliers, wallTerms } from "./wall-terms.ts";

/** `on` lists walls that the point was put on. No wall can be left out of a `conflict`. */
export type Projection = { point: Vector; on: number[] } | { conflict: number[] };

/** Solves the dual: minimise ½|Σνⱼaⱼ|² + Σνⱼ·slackⱼ. It is unbounded just when the region is empty. */
function projectOnce(walls: readonly Wall[], point: Vector, leeway: number): Projection {
  const terms = wallTerms(
    walls,
    walls.keys(),
    (j, side) => side * slack(walls[j], point) + leeway * slackRounding(walls[j], point),
  );
  const move = shortestCombination([convexTerm(zeros(point.length)), ...terms], { price: 1 });
  const on = wallMultipliers(move, terms, 1).map(({ wall }) => wall);
  on.sort((a, b) => a - b);
  return move.endless ? { conflict: on } : { point: settle(walls, subtract(point, move.sum), on), on };
}

/** The nearest point of the region, or walls that cannot all hold. A point that is inside comes back itself. */
export function projectOntoRegion(walls: readonly Wall[], point: Vector): Projection {
  let nearest = { point, on: [] as number[] };
  // A long move leaves rounding error of its own size, which the next round removes.
  for (let round = 0; round < 3 && walls.some((wall) => violates(wall, nearest.point)); round++) {
    let next = projectOnce(walls, nearest.point, 0);
    // Walls that meet in one point can miss each other by rounding error. That is no conflict.
    if ("conflict" in next) next = projectOnce(walls, nearest.point, 2);
    if ("conflict" in next) return next;
    nearest = next;
  }
  return nearest;
}

/** Null if the region is empty. */
export function nearestFeasible(walls: readonly Wall[], point: Vector): Vector | null {
  const nearest = projectOntoRegion(walls, point);
  return "point" in nearest ? nearest.point : null;
}
