/** `"scale": "auto"`: a problem's own size and slope, and the parameters that follow from them. */
import { extentOf } from "../geometry/extent.ts";
import { nearestFeasible } from "../geometry/projection.ts";
import { addScaled, distance, norm, type Vector } from "../geometry/vector.ts";
import type { Parameters, Problem, Units } from "./problem.ts";

const MOST_SHORTENINGS = 4;
const MOST_LENGTHENINGS = 12;

interface Probe {
  reach: number;
  f: number;
  slope: number;
}

/** The lowest point found by going downhill in strides that differ tenfold, or null if none is below the start. */
function lowestProbe(
  probe: (stride: number) => Probe,
  f: number,
  stride: number,
  open: boolean,
): Probe | null {
  let best = probe(stride);
  if (!(best.f < f)) {
    for (let k = 1; k <= MOST_SHORTENINGS && !(best.f < f); k++) best = probe(stride / 10 ** k);
    return best.f < f ? best : null;
  }
  const first = best;
  for (let k = 1; open && k <= MOST_LENGTHENINGS; k++) {
    const further = probe(stride * 10 ** k);
    if (!(further.f < best.f) || further.reach < 2 * best.reach) return further.f < best.f ? further : best;
    best = further;
  }
  // An f that falls for ever has no size of its own.
  return first;
}

export function measureUnits({ oracle, walls, start }: Omit<Problem, "parameters">): Units {
  const inside = (point: Vector): Vector => nearestFeasible(walls, point) ?? point;
  const origin = inside(start);
  const { f, g } = oracle(origin);
  const { size, extremes, open, sharpness } = extentOf(walls, start.length);
  // A region that is a single point, to within rounding, has no size.
  const spread = Math.max(size, ...extremes.map((point) => distance(point, origin)));
  const known = spread > 1e-9 * norm(origin) ? spread : 0;
  const stride = (open ? Math.max(known, norm(origin)) : known || norm(origin)) || 1;
  const steepness = norm(g);
  if (!(steepness > 0 && steepness < Infinity))
    return { size: stride, slope: 1, nearSize: stride, sharpness, evaluations: 0 };

  let evaluations = 0;
  function probe(length: number): Probe {
    const point = inside(addScaled(origin, -length / steepness, g));
    const sample = oracle(point);
    evaluations++;
    return { reach: distance(point, origin), f: sample.f, slope: norm(sample.g) || 0 };
  }
  const lowest = lowestProbe(probe, f, stride, open);
  const whole = Math.max(stride, lowest?.reach ?? 0);
  // Beside a pole or on a steep exponential, the first subgradient is far larger than any that follows.
  const later = lowest ? Math.max((f - lowest.f) / lowest.reach, lowest.slope) : steepness;
  return {
    size: whole,
    slope: Math.min(10 * later, steepness),
    nearSize: Math.min(whole, 10 * (lowest?.reach ?? 0) || whole / 10 ** MOST_SHORTENINGS),
    sharpness,
    evaluations,
  };
}

/** Rounded down to two digits, or to one. Short numbers are easier to read, and to pin. */
export function shortened(value: number, digits = 2): number {
  const unit = 10 ** (Math.floor(Math.log10(value) + 1e-9) - digits + 1);
  return Number((Math.floor(value / unit + 1e-6) * unit).toPrecision(digits));
}

/** A tenth, without the rounding error that repeated division gathers. */
export const tenthOf = (value: number): number => Number((value / 10).toPrecision(14));

export const DERIVED_PARAMETERS = ["ell", "ellFinal", "alpha", "dBar", "c", "tolerance"] as const;

/** Nearly the widest that m₂ + m₃ < 1 allows. The more trials pass as null steps, the fewer are thrown away. */
export const LENIENT_M3 = 0.495;

export function derivedParameters({
  size,
  slope,
  nearSize,
  sharpness,
}: Units): Pick<Parameters, (typeof DERIVED_PARAMETERS)[number]> {
  return {
    ell: shortened(0.1 * slope * size, 1),
    ellFinal: shortened(1e-5 * slope * nearSize, 1),
    alpha: shortened(0.05 * slope),
    dBar: shortened(0.9 * slope),
    // Walls that are nearly parallel have multipliers as large as 1/sine, and t² divides by them.
    c: shortened((10 * size) / sharpness),
    tolerance: shortened(1e-6 * slope, 1),
  };
}
