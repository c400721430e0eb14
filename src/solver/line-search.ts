/** Step 6: Lemaréchal's extension of Wolfe's line search, with the bound θ of Panier (1986). */
import type { Ray } from "../geometry/ray.ts";
import { dot, norm, normalised } from "../geometry/vector.ts";
import { linearisationError, type OracleAnswer } from "./bundle.ts";
import { evaluateOnWalls } from "./domain.ts";
import type { DirectionEvent, Outcome, Trial } from "./events.ts";
import { isUsable, type SolverState, type Step } from "./run.ts";
import { beyond, type Tangent, towardsError, within } from "./trial-steps.ts";
import { HORIZON } from "./unbounded.ts";

const MOST_TRIALS = 120;

export class LineSearch {
  private readonly trials: Trial[] = [];
  private readonly samples: OracleAnswer[] = [];
  private readonly theta: number;

  constructor(
    private readonly run: SolverState,
    private readonly ray: Ray,
    private readonly direction: DirectionEvent,
    private readonly multiplierLimit: number,
  ) {
    this.theta = Math.min(ray.limit, multiplierLimit);
  }

  /** Searches from about `guess`. A bound that is within reach is tried first: a maximal step needs no refining. */
  near(guess: number): Step | Outcome {
    const reach = this.run.units ? 2 * guess : Math.max(1, 4 * guess);
    return this.from(this.theta <= reach ? this.theta : guess);
  }

  from(t: number): Step | Outcome {
    const first = Math.min(t, this.theta);
    if (this.run.parameters.lineSearch === "wolfe") return this.wolfe(this.try(first));
    const lowest = this.exact(first);
    // A minimiser that makes no valid step still bounds the search for one.
    return "status" in lowest ? lowest : this.wolfe(lowest);
  }

  /** The textbook's exact search, which takes the least f on [0, θ] whatever the three tests say of it. */
  exactly(guess: number): Step | Outcome {
    const lowest = this.exact(Math.min(guess, this.theta));
    if ("status" in lowest) return lowest;
    const { f, v } = this.direction;
    // Near a minimiser rounding hides the fall in f, but the slope still shows progress.
    const levels = lowest.f <= f + this.noise() && lowest.slope <= -v / 2;
    if (!(lowest.f < f || levels) || this.isResolved(0, lowest.t)) return this.stall(lowest);
    const step = this.accept(lowest, lowest.t === this.theta ? "maximal" : "serious");
    return { ...step, search: step.search && { ...step.search, exact: true } };
  }

  private wolfe(first: Trial): Step | Outcome {
    let short: Tangent = { t: 0, f: this.direction.f, slope: this.direction.v };
    let long: Trial | null = null;
    let attempts = 0;
    for (let trial = first, left = MOST_TRIALS; left > 0; left--) {
      const type = this.typeOf(trial);
      if (type) return this.accept(trial, type);
      if (trial.decreases) short = trial;
      else {
        if (!long) attempts = 0;
        long = trial;
      }
      if (!long && this.isEndless(short)) return this.unbounded();
      const aimed = this.run.units ? towardsError(trial, this.direction.ell) : 0;
      const t = long
        ? within(short, long, attempts++)
        : Math.min(this.theta, Math.max(aimed, beyond(short, attempts++)));
      if (long && this.isResolved(short.t, long.t)) break;
      trial = this.try(t);
    }
    return this.stall(long);
  }

  /** The trial at the least f on [0, θ]. At a kink it is the one just past it, whose subgradient meets (3.5). */
  private exact(first: number): Trial | Outcome {
    let short: Tangent = { t: 0, f: this.direction.f, slope: this.direction.v };
    let long = this.try(first);
    const falls = (trial: Trial) => trial.slope < 0 && trial.f <= short.f + this.noise();
    for (let attempts = 0; falls(long); attempts++) {
      if (long.t === this.theta) return long;
      if (this.isEndless(long)) return this.unbounded();
      short = long;
      long = this.try(Math.min(this.theta, beyond(short, attempts)));
    }
    const flat = 1e-10 * -this.direction.v;
    for (let attempts = 0; attempts < MOST_TRIALS; attempts++) {
      if (Math.abs(long.slope) <= flat || long.t - short.t <= 1e-10 * long.t) break;
      if (this.isResolved(short.t, long.t) || (short.t === 0 && this.risesAtOnce(long))) break;
      const trial = this.try(within(short, long, attempts));
      if (falls(trial) && trial.slope < -flat) short = trial;
      else long = trial;
    }
    return long;
  }

  private try(t: number): Trial {
    const { run, ray, direction } = this;
    const { m1, m2, m3 } = run.parameters;
    const { x, f, v, ell } = direction;
    const sample = evaluateOnWalls(run, ray, t);
    const usable = isUsable(sample);
    const slope = usable ? dot(sample.g, ray.d) : Number.NaN;
    const p = usable ? linearisationError(sample, x, f, run.distrust) : Number.NaN;
    // For convex f, a slope this steep proves (3.4), even where rounding hides the fall.
    const steep = slope <= m1 * v;
    const leeway = steep ? this.noise() : 0;
    const trial = {
      t,
      f: usable || sample.f === -Infinity ? sample.f : Infinity,
      slope,
      p,
      decreases: usable && sample.f - f <= m1 * t * v + leeway && (sample.f < f || steep),
      flattens: slope >= m2 * v,
      near: ell > 0 && p <= m3 * ell,
    };
    this.trials.push(trial);
    this.samples.push(sample);
    return trial;
  }

  private typeOf({ t, decreases, flattens, near }: Trial): Step["type"] | null {
    if (decreases && t === this.theta) return "maximal";
    if (decreases && flattens) return "serious";
    return flattens && near ? "null" : null;
  }

  private accept(trial: Trial, type: Step["type"]): Step {
    const { ray, trials, multiplierLimit } = this;
    const accepted = trials.indexOf(trial);
    const sample = this.samples[accepted];
    const active = type === "null" ? this.run.active : ray.activeAt(trial.t, sample.y);
    return {
      type,
      t: trial.t,
      sample,
      active,
      search: { wallLimit: ray.limit, multiplierLimit, trials, accepted },
    };
  }

  /** The rounding error in f near the origin of the search. */
  private noise(): number {
    const { y, f, g } = this.run.centre;
    return 8 * Number.EPSILON * y.reduce((sum, value, i) => sum + Math.abs(value * g[i]), Math.abs(f));
  }

  /** A rising tangent that passes through the origin shows that f is least there. */
  private risesAtOnce({ slope, p }: Trial): boolean {
    return slope > 0 && p <= Math.max(this.noise(), 1e-10 * this.direction.ell);
  }

  /** Whether rounding leaves no point between two steps. */
  private isResolved(short: number, long: number): boolean {
    const { origin, d } = this.ray;
    if (long < 1e-150) return true;
    return origin.every(
      (value, i) =>
        Math.abs((long - short) * d[i]) <=
        0.5 * Number.EPSILON * (Math.abs(value) + 2 * Math.abs(long * d[i])),
    );
  }

  private isEndless({ t, f }: Tangent): boolean {
    return this.theta === Infinity && (t * norm(this.ray.d) > HORIZON || f < -1e280);
  }

  private unbounded(): Outcome {
    return { status: "unbounded", ray: normalised(this.ray.d) };
  }

  private stall(long: Trial | null): Outcome {
    const { run, direction } = this;
    if (!long || Number.isFinite(long.f)) {
      // With ℓ > 0 a step exists in exact arithmetic. Without, d may simply point uphill.
      return { status: "stalled", cause: direction.ell > 0 ? "rounding" : "line-search" };
    }
    // No step of the paper ends at the edge of the domain, but the lowest point found is still the best answer.
    const lowest = this.samples.filter(isUsable).reduce((a, b) => (b.f < a.f ? b : a), run.best);
    if (lowest !== run.best) run.best = run.bundle.add(lowest);
    const overflows = lowest.f < -HORIZON && this.ray.limit === Infinity;
    return overflows ? this.unbounded() : { status: "stalled", cause: "domain" };
  }
}
