/** Signs that a run's parameters do not suit its problem, or that its answer is not accurate. */

import { extentOf, feasibleAround } from "../geometry/extent.ts";
import type { EndEvent, SolverEvent } from "../solver/events.ts";
import { measureUnits } from "../solver/units.ts";
import { type CompiledScene, ownValue } from "./compile.ts";
import { sceneConvexity } from "./convexity.ts";
import { parseRun, type RunId } from "./run-id.ts";

const FEWEST_CAPPED_STEPS = 10;
/** An ℓ of this share of f's whole range proves next to nothing. */
const SWAMPING_SHARE = 0.2;

const short = (value: number): number => Number(value.toPrecision(2));

export const endsAtCap = (event: SolverEvent): boolean =>
  event.kind === "step" && event.t === event.search?.multiplierLimit;

/** How far f rises above the answer at the region's extremes or, where it is open, a fair way from the start. */
function rangeOf({ problem, walls, objective, dimension }: CompiledScene, end: EndEvent): number {
  const { extremes, open } = extentOf(walls, dimension);
  const around = open ? feasibleAround(walls, end.x, Math.max(1, measureUnits(problem).size)) : [];
  const values = [...extremes, ...around].map((point) => objective.value(point));
  return Math.max(0, ...values.filter((f) => !Number.isNaN(f)).map((f) => Math.abs(f - end.f)));
}

/** A parameter that was derived from the problem is never blamed. */
function unsuitedParameter(compiled: CompiledScene, id: RunId, end: EndEvent, capped: number): string | null {
  const settings = { ...compiled.scene.parameters, ...parseRun(id).settings };
  const absolute = (name: "c" | "ellFinal"): boolean => settings.scale !== "auto" || name in settings;
  if (absolute("c") && capped >= FEWEST_CAPPED_STEPS && capped > end.iteration / 2)
    return `The run creeps: ${capped} of its ${end.iteration} steps stop at the cap on the step length, because the constant c that sets the cap is too small for this problem.`;
  const ell = end.status === "stationary" && absolute("ellFinal") ? end.certificate.allowed : 0;
  const range = ell > 0 ? rangeOf(compiled, end) : 0;
  if (!(range > 0 && ell >= SWAMPING_SHARE * range)) return null;
  return `The tolerance ℓ = ${short(ell)} is too large for f, which changes by only about ${short(range)} here, so the run proves almost nothing.`;
}

/** Rounded outwards, to four digits of its width. */
function intervalText(low: number, high: number): string {
  const unit = 10 ** (Math.floor(Math.log10(high - low)) - 3);
  const [from, to] = [Math.floor(low / unit), Math.ceil(high / unit)].map((n) =>
    Number((n * unit).toPrecision(15)),
  );
  return `between ${from} and ${to}`;
}

function imprecision(compiled: CompiledScene, { imprecise, gap, f }: EndEvent): string | null {
  if (!imprecise) return null;
  const { maximises } = compiled.reading;
  const { verdict } = sceneConvexity(compiled);
  const [optimum, shape, side] = maximises ? ["maximum", "concave", "least"] : ["minimum", "convex", "most"];
  const stated = ownValue(compiled, f);
  const doubt = "This value of f may not be right to three significant digits.";
  if (gap === undefined || verdict === "refuted")
    return `${doubt} The run has proved only that the ${optimum} is at ${side} about ${Number(stated.toPrecision(4))}.`;
  const interval = maximises ? intervalText(stated, stated + gap) : intervalText(stated - gap, stated);
  return `${doubt} The run has proved only that${verdict === "proved" ? "" : `, if f is ${shape},`} the ${optimum} lies ${interval}.`;
}

export interface Warning {
  text: string;
  /** Whether an automatic scale would have chosen the parameter at fault. */
  curedByAuto: boolean;
}

/** `capped` is the number of steps that ended at the cap. */
export function warningsFor(compiled: CompiledScene, id: RunId, end: EndEvent, capped: number): Warning[] {
  return [
    { text: unsuitedParameter(compiled, id, end, capped), curedByAuto: true },
    { text: imprecision(compiled, end), curedByAuto: false },
  ].filter((warning): warning is Warning => warning.text !== null);
}
