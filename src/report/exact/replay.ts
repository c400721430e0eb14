/**
 * A run's numbers, for the constraints as they were typed. The solver's decisions are followed again in exact
 * arithmetic from the typed data, and a number keeps its fraction only where that agrees with the solver's value.
 */
import type Fraction from "fraction.js";
import { decimalFraction, EXACT_ZERO } from "../../formula/fractions.ts";
import { remembered } from "../../geometry/cache.ts";
import { linearSpanOf } from "../../geometry/span.ts";
import { dot, largestEntry, scale, type Vector, zeros } from "../../geometry/vector.ts";
import { slack, typedMultiplier } from "../../geometry/wall.ts";
import {
  everyExact,
  exactAt,
  exactHessian,
  exactRow,
  type Fractions,
  fractionsOf,
  guessFraction,
  solveExactly,
} from "../../optimality/exact.ts";
import { minus, ONE, opposite, type Real, reciprocal, times, ZERO } from "../../optimality/real.ts";
import { projectExactly, solveSubproblemExactly, weightsToReach } from "../../optimality/subproblem.ts";
import type { CompiledScene } from "../../scene/compile.ts";
import type { CuttingPlaneEvent, DirectionEvent, StepEvent } from "../../solver/events.ts";
import type { RunRecord } from "../../solver/record.ts";
import {
  agrees,
  confirmed,
  confirmedOne,
  innerProduct,
  matrixTimes,
  plusMultiple,
  type Reals,
} from "./reals.ts";

/** Nobody works further than this by hand, and a larger run must stay quick. */
const MOST_EXACT = { variables: 12, iterations: 60 };

export interface CutNumbers {
  y: Reals;
  f: Real;
  g: Reals;
}

export interface DirectionNumbers {
  /** In the order of the event's `weights`, `relaxed` and `held`. */
  lambda: Reals;
  nu: Reals;
  multipliers: Reals;
  /** Σλᵢgᵢ */
  g: Reals;
  d: Reals;
  s: Real;
  v: Real;
}

/** Where the ray x + td meets a constraint: at t = room / rate. */
export interface Crossing {
  wall: number;
  room: Real;
  rate: Real;
  t: Real;
}

/** A value such as 0.25, which is exactly what it reads as. */
export const plainly = (value: number): Real =>
  confirmedOne(
    value,
    Number.isFinite(value) && Number(value.toPrecision(6)) === value ? decimalFraction(value) : null,
  );

/** A start is stored in floating point, so one that was typed as 1/3 is known by having just the digits that 1/3 gives. */
function typedFraction(value: number): Fraction {
  const simple = guessFraction(value, 0);
  return simple && simple.d <= 1000n ? simple : decimalFraction(value);
}

export class Replay {
  private readonly small: boolean;

  constructor(
    private readonly compiled: CompiledScene,
    private readonly run: RunRecord,
    /** Whether the H in the run's directions is the true Hessian. */
    private readonly solvesNewton: boolean,
  ) {
    this.small = compiled.dimension <= MOST_EXACT.variables;
  }

  /** aᵀx ≤ b */
  readonly row = remembered((wall: number): { a: Reals; b: Real } => {
    const { normal, offset, length, excess } = this.compiled.walls[wall];
    const exact = this.small ? exactRow(excess, normal.length) : null;
    return {
      a: confirmed(scale(normal, length), exact?.row),
      b: confirmedOne(offset * length, exact?.bound),
    };
  }, new Map());

  /** Of a quadratic f. */
  readonly hessian = remembered<void, [], readonly Reals[] | null>(() => {
    const { objective, expression, dimension } = this.compiled;
    const rows = objective.evaluate.hessian();
    const exact = rows && this.small ? exactHessian(expression, dimension) : null;
    return rows?.map((row, i) => confirmed(row, exact?.[i])) ?? null;
  }, new Map());

  readonly cut = remembered((id: number): CutNumbers => {
    const { y, f, g } = this.run.cuts[id];
    const point = confirmed(y, this.pointOf(id), largestEntry(this.run.events[0].x));
    const fractions = fractionsOf(point);
    const exact = fractions && exactAt(this.compiled.expression, fractions);
    const size = largestEntry(this.run.cuts[0].g);
    const gradient = exact?.gradients.find((piece) => agrees(g, piece, size));
    return {
      y: point,
      f: confirmedOne(f, exact?.value, Math.abs(this.run.cuts[0].f)),
      g: confirmed(g, gradient, size),
    };
  }, new Map());

  /** The id of the cut that was made where the run stands in an iteration. */
  centreOf(iteration: number): number {
    const { events, iterationStarts } = this.run;
    for (let k = iteration; k > 0; k--) {
      const event = events[iterationStarts[k]];
      if (event.kind === "step" && event.type !== "null") return event.cut.id;
    }
    return 0;
  }

  /** pᵢ = f(x) − f(yᵢ) − gᵢᵀ(x − yᵢ), as the formula gives it. It may be negative if f is not convex. */
  error(id: number, iteration: number): Real {
    const centre = this.centreOf(iteration);
    if (id === centre) return ZERO;
    const [{ y, f, g }, here] = [this.cut(id), this.cut(centre)];
    return minus(minus(here.f, f), innerProduct(g, plusMultiple(here.y, opposite(ONE), y)));
  }

  readonly direction = remembered((event: DirectionEvent): DirectionNumbers => {
    const { walls } = this.compiled;
    const typed = (list: readonly number[], values: Vector): Vector =>
      values.map((value, k) => typedMultiplier(walls[list[k]], value));
    const size = Math.max(...event.weights.map(({ cut }) => largestEntry(this.run.cuts[cut].g)));
    const exact = this.subproblemOf(event, size);
    const lambda = confirmed(
      event.weights.map((weight) => weight.lambda),
      exact?.lambda,
    );
    const nu = confirmed(typed(event.relaxed, event.nu), exact?.nu);
    const origin = event.d.map(() => ZERO);
    const sum = event.weights.reduce<Reals>(
      (g, { cut }, i) => plusMultiple(g, lambda[i], this.cut(cut).g),
      origin,
    );
    const g = confirmed(event.aggregate, fractionsOf(sum), size);
    const d = confirmed(event.d, exact?.d, size);
    const s = confirmedOne(event.s, exact?.s);
    const slope = event.hd
      ? innerProduct(g, d)
      : opposite(innerProduct([...d, s], [...d, plainly(event.ell)]));

    const values = typed(event.held, event.multipliers);
    const w = event.relaxed.reduce<Reals>(
      (total, wall, k) => plusMultiple(total, nu[k], this.row(wall).a),
      g,
    );
    const force = exact?.hessian ? plusMultiple(w, ONE, matrixTimes(exact.hessian, d)) : w;
    const multipliers = confirmed(values, exact && this.multipliersFor(force, event.held, values));
    return { lambda, nu, multipliers, g, d, s, v: confirmedOne(event.v, slope.exact) };
  });

  /** The constraints that lie ahead of a step, the nearest first. */
  crossings(step: StepEvent, plan: DirectionEvent, most: number): { nearest: Crossing[]; count: number } {
    const { walls } = this.compiled;
    const ahead = walls
      .map((wall, j) => ({ j, rate: dot(wall.normal, plan.d), room: Math.max(0, slack(wall, step.from)) }))
      .filter(({ j, rate }) => rate > 1e-12 * largestEntry(plan.d) && !plan.held.includes(j))
      .sort((a, b) => a.room / a.rate - b.room / b.rate);
    const x = this.cut(this.centreOf(plan.iteration)).y;
    const nearest = ahead.slice(0, most).map(({ j, rate, room }) => {
      const { a, b } = this.row(j);
      const { length } = walls[j];
      const exactRoom = confirmedOne(
        room * length,
        minus(b, innerProduct(a, x)).exact,
        length * largestEntry(step.from),
      );
      const exactRate = confirmedOne(rate * length, innerProduct(a, this.direction(plan).d).exact);
      return { wall: j, room: exactRoom, rate: exactRate, t: times(exactRoom, reciprocal(exactRate)) };
    });
    return { nearest, count: ahead.length };
  }

  /** dᵀHd, for a quadratic f. */
  curvature(plan: DirectionEvent): Real | null {
    const [hessian, { d }] = [this.hessian(), this.direction(plan)];
    return hessian && innerProduct(d, matrixTimes(hessian, d));
  }

  /** A step length has a fraction if a formula gives it, or if the search tried a round number. */
  readonly length = remembered((step: StepEvent): Real => {
    const { t, search } = step;
    const plan = this.directionBefore(step);
    if (!plan || !search) return plainly(t);
    if (t === search.wallLimit) return confirmedOne(t, this.crossings(step, plan, 1).nearest[0]?.t.exact);
    const curvature = t === search.least && !plan.hd && this.curvature(plan);
    if (!curvature) return plainly(t);
    return confirmedOne(t, opposite(times(this.direction(plan).v, reciprocal(curvature))).exact);
  });

  /** The direction that a step followed, if its method has one. */
  directionBefore({ iteration }: StepEvent): DirectionEvent | null {
    const { events, iterationStarts } = this.run;
    for (let i = iterationStarts[iteration]; i > iterationStarts[iteration - 1]; i--) {
      const event = events[i];
      if (event.kind === "direction") return event;
    }
    return null;
  }

  private subproblemOf(event: DirectionEvent, size: number) {
    const { weights, relaxed, nu, held, hd, d, flat } = event;
    if (!this.small || event.iteration > MOST_EXACT.iterations || event.distrust) return null;
    const gradients = everyExact(weights.map(({ cut }) => this.cut(cut).g));
    const errors = gradients && fractionsOf(weights.map(({ cut }) => this.error(cut, event.iteration)));
    const pressing = relaxed.filter((_, k) => nu[k] > 0);
    const rows = errors && everyExact([...pressing, ...held].map((wall) => this.row(wall).a));
    if (!gradients || !errors || !rows) return null;
    const hessian = this.solvesNewton ? this.hessian() : null;
    const exactRows = hessian && everyExact(hessian);
    // A learnt H is known only while it is still the identity.
    if (this.solvesNewton ? !exactRows : hd?.some((value, i) => value !== d[i])) return null;

    const solution = solveSubproblemExactly({
      cuts: gradients.map((g, i) => ({ g, p: errors[i] })),
      rows,
      binding: event.s > 0 ? decimalFraction(event.ell) : null,
      hessian: exactRows,
      flat,
    });
    if (!solution || !agrees(d, solution.d, size)) return null;
    const pushes = relaxed.map((wall) => solution.multipliers[pressing.indexOf(wall)] ?? EXACT_ZERO);
    return { ...solution, nu: pushes, hessian };
  }

  /** Dependent rows leave a choice, so only those are used to which the solver gave a multiplier. */
  private multipliersFor(force: Reals, held: readonly number[], values: Vector): Fractions | null {
    const [vector, ...rows] = everyExact([force, ...held.map((wall) => this.row(wall).a)]) ?? [];
    const used = [...held.keys()].filter((k) => values[k] !== 0);
    const found =
      vector &&
      weightsToReach(
        vector,
        used.map((k) => rows[k]),
        rows,
      );
    return found ? held.map((_, k) => found[used.indexOf(k)] ?? EXACT_ZERO) : null;
  }

  /** The nearest point to `from` on the given constraints. */
  private onto(from: Vector, active: readonly number[]): Fractions | null {
    const [bounds, ...rows] =
      everyExact([active.map((wall) => this.row(wall).b), ...active.map((wall) => this.row(wall).a)]) ?? [];
    return bounds ? projectExactly(from.map(typedFraction), rows, bounds) : null;
  }

  /** Kelley's next point: on its constraints, where the cuts that have weight are all equally high. */
  private whereCutsMeet({ weights }: CuttingPlaneEvent, active: readonly number[]): Fractions | null {
    const [first, ...others] = weights.map(({ cut }) => {
      const { y, f, g } = this.cut(cut);
      return [...g, minus(innerProduct(g, y), f)];
    });
    const equations = everyExact([
      ...others.map((plane) => plusMultiple(plane, opposite(ONE), first)),
      ...active.map((wall) => [...this.row(wall).a, this.row(wall).b]),
    ]);
    if (!equations?.length) return null;
    return solveExactly(
      equations.map((row) => row.slice(0, -1)),
      equations.map((row) => row[row.length - 1]),
    );
  }

  private pointOf(id: number): Fractions | null {
    const { events, iterationStarts } = this.run;
    const made = iterationStarts
      .slice(0, this.small ? MOST_EXACT.iterations + 1 : 0)
      .map((index) => events[index])
      .find((event) => (event.kind === "start" || event.kind === "step") && event.cut.id === id);
    if (made?.kind === "start")
      return made.movedFrom ? this.onto(made.movedFrom, made.active) : made.x.map(typedFraction);
    if (made?.kind !== "step") return null;

    const before = events[iterationStarts[made.iteration] - 1];
    const lowest = before.kind === "cutting-plane" && this.whereCutsMeet(before, made.active);
    if (lowest) return lowest;
    const plan = made.search?.arc ? null : this.directionBefore(made);
    const from = plan && this.cut(this.centreOf(plan.iteration)).y;
    const reached =
      plan && from?.[0].exact && fractionsOf(plusMultiple(from, this.length(made), this.direction(plan).d));
    if (reached) return reached;
    // A corner is known exactly, however the run came to it.
    const { walls, dimension } = this.compiled;
    const isCorner =
      made.type !== "null" &&
      linearSpanOf(made.active.map((wall) => walls[wall].normal)).span.rank === dimension;
    return isCorner ? this.onto(zeros(dimension), made.active) : null;
  }
}
