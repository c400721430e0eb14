/** The problem's own solution, found apart from any run on show, and far more accurately. */
import { norm, type Vector } from "../geometry/vector.ts";
import { withSettings } from "../scene/parameters.ts";
import type { EndEvent } from "../solver/events.ts";
import { solve } from "../solver/solve.ts";
import { measureUnits } from "../solver/units.ts";
import { type Examination, examine, roundedValue } from "./examine.ts";
import { faceAt, newtonStep } from "./face.ts";
import { anotherMinimiser, cornerFrom } from "./minimisers.ts";
import { type Numeral, numeral, numeralOf } from "./numeral.ts";
import { alongAxes, orthogonalAxes, type PlainProblem } from "./precondition.ts";
import { type Price, pricesAt } from "./prices.ts";
import { lengthNear, objectiveOf, type Programme } from "./programme.ts";
import { refine } from "./refine.ts";
import { valuesOf } from "./slope.ts";

/** Values are those of what is minimised. */
export type Solution =
  /** x meets the first-order conditions. */
  | {
      status: "optimal";
      x: Numeral[];
      f: Numeral;
      /** A second minimiser, if one was found. */
      other: Numeral[] | null;
      prices: Price[] | null;
    }
  /** x is the lowest point found, and does not meet them. */
  | { status: "unconfirmed"; x: Numeral[]; f: Numeral }
  | { status: "unbounded" | "infeasible" };

const MOST_RUNS = 3;

function accurateRun(problem: PlainProblem): EndEvent {
  const { slope, nearSize } = measureUnits(problem);
  const accuracy = { ellFinal: 1e-12 * slope * nearSize, tolerance: 1e-12 * slope, maxIterations: 600 };
  for (const event of solve(withSettings(problem, { scale: "auto", ...accuracy }), "proximal")) {
    if (event.kind === "end") return event;
  }
  throw new Error("A run must finish with an end event.");
}

const hasNoOptimum = (end: EndEvent): end is EndEvent & { status: "unbounded" | "infeasible" } =>
  end.status === "unbounded" || end.status === "infeasible";

/** Follows a narrow valley, in better coordinates, for as long as that lowers f. */
function lowestPoint(programme: Programme, start: Vector): EndEvent {
  const { walls, convexity } = programme;
  const problem = { oracle: objectiveOf(programme).evaluate, walls, start, refuted: convexity === "refuted" };
  let end = accurateRun(problem);
  const axes = problem.refuted || end.status === "infeasible" ? null : orthogonalAxes(programme);
  for (let runs = 0; axes && runs < MOST_RUNS; runs++) {
    const changed = alongAxes({ ...problem, start: end.x }, axes);
    const next = accurateRun(changed.problem);
    // A valley that is long and narrow enough looks endless in the variables' own coordinates.
    const isBetter = end.status === "unbounded" || next.f < end.f - 1e-9 * Math.abs(end.f);
    if (hasNoOptimum(next) || !isBetter) break;
    end = { ...next, x: changed.pointOf(next.x) };
  }
  return end;
}

const valueAt = (programme: Programme, at: Examination): Numeral =>
  numeral(roundedValue(programme, at), at.model.value.exact);

function describe(programme: Programme, found: Examination): Solution {
  const mayBeConvex = programme.convexity !== "refuted";
  const optimum = mayBeConvex ? cornerFrom(programme, found) : found;
  const other = anotherMinimiser(programme, optimum);
  return {
    status: "optimal",
    x: optimum.x.map(numeralOf),
    f: valueAt(programme, optimum),
    other: other?.x.map(numeralOf) ?? null,
    prices: pricesAt(programme, optimum),
  };
}

/** Where f flattens out for ever, as 1/x does, its gradient is soon negligible, but Newton's step stays long. */
function isAttained(programme: Programme, { x }: Examination): boolean {
  const point = valuesOf(x);
  const step = newtonStep(faceAt(programme, point), point);
  return x[0].exact !== null || !(norm(step) > 1e-3 * lengthNear(programme, point));
}

/** A run that does not settle the matter is followed by another, which takes its scale from where that one ended. */
export function findSolution(programme: Programme): Solution {
  let best = { x: programme.start, f: Infinity };
  for (let runs = 0; runs < MOST_RUNS; runs++) {
    const end = lowestPoint(programme, best.x);
    if (hasNoOptimum(end)) return { status: end.status };
    const refined = refine(programme, end.x);
    // For a nonconvex f, Newton's method can climb to a saddle.
    const isLowest = refined && refined.model.value.value <= end.f + refined.model.value.error;
    if (isLowest && isAttained(programme, refined)) return describe(programme, refined);
    if (!(end.f < best.f)) break;
    best = end;
  }
  const lowest = examine(programme, best.x);
  return {
    status: "unconfirmed",
    x: valuesOf(lowest.x).map((entry) => numeral(entry)),
    f: valueAt(programme, lowest),
  };
}
