import { addScaled, dot, norm, type Vector, vectorOf } from "./vector.ts";
import { activeWalls, settle, slack, slackRounding, type Wall } from "./wall.ts";

/** A direction that meets a wall at a smaller angle than this runs along it. */
const PARALLEL = 1e-14;

/** The points x + t·d that lie in the region, kept exactly on the walls that d runs along or reaches. */
export class Ray {
  /** The t at which the next wall is reached, or Infinity. */
  readonly limit: number = Infinity;
  private readonly along: number[];
  private readonly reached: number[] = [];

  /** d must not point out through an `active` wall. */
  constructor(
    private readonly walls: readonly Wall[],
    readonly origin: Vector,
    active: readonly number[],
    readonly d: Vector,
  ) {
    const grazing = PARALLEL * norm(d);
    const rates = vectorOf(walls.length, (j) => dot(walls[j].normal, d));
    this.along = active.filter((j) => walls[j].equality || rates[j] >= -grazing);
    const ahead = [...walls.keys()].filter((j) => rates[j] > grazing && !active.includes(j));
    for (const j of ahead) this.limit = Math.min(this.limit, slack(walls[j], origin) / rates[j]);
    // At a corner, several walls are reached at once, as far as rounding can tell.
    this.reached = ahead.filter(
      (j) => slack(walls[j], origin) - this.limit * rates[j] <= slackRounding(walls[j], origin),
    );
  }

  /** The walls that the point at t is known to lie on. */
  wallsAt(t: number): readonly number[] {
    return t >= this.limit ? [...this.along, ...this.reached] : this.along;
  }

  at(t: number): Vector {
    return settle(this.walls, addScaled(this.origin, t, this.d), this.wallsAt(t));
  }

  activeAt(t: number, point: Vector): number[] {
    return activeWalls(this.walls, point, this.wallsAt(t));
  }
}
