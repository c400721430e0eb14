/** The KKT conditions at a point, one by one, with the numbers that a student would write. Values are of what is minimised. */
import { dot, largestEntry, scale, type Vector } from "../geometry/vector.ts";
import { slack, typedMultiplier } from "../geometry/wall.ts";
import { wallTerms } from "../geometry/wall-terms.ts";
import { type Balance, findBalance } from "./balance.ts";
import { exactDot, fractionsOf } from "./exact.ts";
import type { Examination } from "./examine.ts";
import type { Failure } from "./failure.ts";
import { localModel } from "./local-model.ts";
import { NOUGHT, type Numeral, numeral, numeralOf } from "./numeral.ts";
import type { Programme } from "./programme.ts";
import { gradientsAround, subgradientAlong, valuesOf } from "./slope.ts";
import { examineAsGiven, meantPoint } from "./snap.ts";
import { exactBalance, liesExactly, vanishes } from "./verify.ts";

interface ConstraintState {
  state: "inactive" | "active" | "violated";
  /** ⟨a, x⟩ − b, for the row as typed. */
  excess: Numeral;
  /** Only if it is active. */
  row?: Numeral[];
}

/** g + ΣMa, as near to 0 as it can be made. */
export interface Equation {
  /** g is their convex combination. */
  pieces: { gradient: Numeral[]; weight: Numeral }[];
  g: Numeral[];
  /** For every wall, as typed. */
  multipliers: Numeral[];
  residual: Numeral[];
}

export interface Conditions {
  x: Numeral[];
  f: Numeral;
  failure: Failure | null;
  constraints: ConstraintState[];
  /** Gradients that span the subdifferential. In the plane they are all its corners, in order. */
  gradients: Numeral[][];
  /** The proof, if nothing fails. If `sign` fails, it has a negative multiplier. */
  equation: Equation | null;
  /** A feasible direction, and f′(x; d) along it. */
  descent: { d: Numeral[]; rate: Numeral | null } | null;
  /** The point that x may be the rounded form of, no further than `within` from it in any coordinate. */
  nearby: { x: Numeral[]; optimal: boolean; within: number } | null;
}

/** Working every row out exactly would take too long beyond this many. */
const MOST_EXACT_ROWS = 200;

function constraintStates({ walls }: Programme, { x, active, violated }: Examination): ConstraintState[] {
  const point = valuesOf(x);
  return walls.map((wall, j) => {
    const state = active.includes(j) ? "active" : violated.includes(j) ? "violated" : "inactive";
    if (state !== "active" && walls.length > MOST_EXACT_ROWS)
      return { state, excess: numeral(-slack(wall, point) * wall.length) };
    const { value, slope } = localModel(wall.excess, x);
    if (state !== "active") return { state, excess: numeralOf(value) };
    return { state, excess: numeral(0, value.exact), row: subgradientAlong(slope, point).map(numeralOf) };
  });
}

function equationOf(programme: Programme, balance: Balance, isExact: boolean): Equation {
  const solved = isExact ? exactBalance(programme, balance) : null;
  const exact = solved && vanishes(solved) === balance.holds ? solved : null;
  const noise = 1e-13 * Math.max(...balance.pieces.map(({ gradient }) => largestEntry(valuesOf(gradient))));
  const clean = (entry: number) => (Math.abs(entry) <= noise ? 0 : entry);
  return {
    pieces: balance.pieces.map(({ gradient, weight }, k) => ({
      gradient: gradient.map(numeralOf),
      weight: numeral(weight, exact?.lambda[k]),
    })),
    g: balance.g.map((entry, i) => numeral(clean(entry), exact?.g[i])),
    multipliers: programme.walls.map((wall, j) => {
      const k = balance.multipliers.findIndex((multiplier) => multiplier.wall === j);
      if (k < 0) return NOUGHT;
      return numeral(typedMultiplier(wall, clean(balance.multipliers[k].value)), exact?.multipliers[k]);
    }),
    residual: balance.residual.map((entry, i) =>
      numeral(balance.holds ? 0 : clean(entry), exact?.d[i].neg()),
    ),
  };
}

function steepestDescent(
  programme: Programme,
  { model }: Examination,
  balance: Balance,
  isExact: boolean,
): Conditions["descent"] {
  const d = scale(balance.residual, -1);
  const gradient = subgradientAlong(model.slope, d);
  const exact = isExact ? exactBalance(programme, balance)?.d : null;
  const exactGradient = fractionsOf(gradient);
  return {
    d: d.map((entry, i) => numeral(entry + 0, exact?.[i])),
    rate: numeral(dot(valuesOf(gradient), d), exact && exactGradient && exactDot(exactGradient, exact)),
  };
}

function verdictOf(
  programme: Programme,
  found: Examination,
): Pick<Conditions, "failure" | "equation" | "descent"> {
  const { x, model, active, violated, balance, descent } = found;
  if (!balance)
    return { failure: violated.length > 0 ? "feasibility" : "domain", equation: null, descent: null };
  const isExact = liesExactly(programme, found);
  const isSteepest = descent?.every((entry, i) => entry === -balance.residual[i]);
  if (!descent || !isSteepest || model.singular) {
    const equation = balance.holds && !model.singular ? equationOf(programme, balance, isExact) : null;
    const probed = descent && { d: descent.map((entry) => numeral(entry)), rate: null };
    return { failure: descent && "descent", equation, descent: probed };
  }
  const asEqualities = programme.walls.map((wall) => ({ ...wall, equality: true }));
  const anySigns = findBalance(model.slope, x.length, wallTerms(asEqualities, active));
  // At a concave kink the search ends before it has met every gradient, so it does not show that none balances.
  const agree = (d: Vector) => gradientsAround(model.slope, x.length).every((g) => dot(valuesOf(g), d) < 0);
  const isShown =
    programme.convexEverywhere || agree(anySigns.holds ? descent : scale(anySigns.residual, -1));
  return {
    failure: !isShown ? "descent" : anySigns.holds ? "sign" : "stationarity",
    equation: isShown ? equationOf(programme, anySigns, isExact) : null,
    descent: steepestDescent(programme, found, balance, isExact),
  };
}

export function checkConditions(programme: Programme, x: Vector): Conditions {
  const found = examineAsGiven(programme, x);
  const { value, slope, singular } = found.model;
  const meant = meantPoint(programme, found);
  const hasGradients = Number.isFinite(value.value) && !singular;
  return {
    x: found.x.map(numeralOf),
    f: numeralOf(value),
    constraints: constraintStates(programme, found),
    gradients: hasGradients ? gradientsAround(slope, x.length).map((g) => g.map(numeralOf)) : [],
    ...verdictOf(programme, found),
    nearby: meant && { x: meant.point.x.map(numeralOf), optimal: meant.point.optimal, within: meant.within },
  };
}
