/** Repeats in exact arithmetic what floating point found. Only what passes may be shown as a fraction. */

import { EXACT_ZERO } from "../formula/fractions.ts";
import { largestEntry, zeros } from "../geometry/vector.ts";
import { wallTerms } from "../geometry/wall-terms.ts";
import { type Balance, findBalance } from "./balance.ts";
import { everyExact, exactRow, type Fractions } from "./exact.ts";
import type { Examination } from "./examine.ts";
import { localModel } from "./local-model.ts";
import type { Programme } from "./programme.ts";
import { approximately, ONE } from "./real.ts";
import { combineSlopes, linearSlope } from "./slope.ts";
import { type SubproblemSolution, solveSubproblemExactly } from "./subproblem.ts";

/** Of the terms' longest entries together. Elimination on more would hold the page up. */
const MOST_DIGITS = 120;

const digitsOf = (term: Fractions): number => Math.max(...term.map(({ n, d }) => `${n}${d}`.length));

/** Whether the point is exactly on each constraint and kink that it is near. */
export const liesExactly = ({ walls }: Programme, { x, model, active }: Examination): boolean =>
  x.every(({ exact }) => exact) &&
  model.ties.every(({ value }) => value.exact?.equals(0)) &&
  active.every((j) => localModel(walls[j].excess, x).value.exact?.equals(0));

/** The shortest combination of the same terms, in their order and for the rows as typed. Null if a weight changes sign. */
export function exactBalance(
  { walls }: Programme,
  { pieces, multipliers, g }: Balance,
): SubproblemSolution | null {
  const gradients = everyExact(pieces.map(({ gradient }) => gradient));
  const rows = multipliers.map(({ wall }) => exactRow(walls[wall].excess, g.length)?.row);
  if (!gradients || !rows.every((row) => row !== undefined)) return null;
  if ([...gradients, ...rows].reduce((sum, term) => sum + digitsOf(term), 0) > MOST_DIGITS) return null;
  const solved = solveSubproblemExactly({ cuts: gradients.map((g) => ({ g, p: EXACT_ZERO })), rows });
  const keepsSigns =
    solved?.lambda.every((weight) => weight.gte(0)) &&
    solved.multipliers.every((value, k) => value.mul(Math.sign(multipliers[k].value)).gte(0));
  return keepsSigns ? solved : null;
}

export const vanishes = ({ d }: SubproblemSolution): boolean => d.every(({ n }) => n === 0n);

/** The conditions survive a tilt of f in any direction, so rounding in an irrational gradient cannot matter. */
function isSharp({ walls }: Programme, { x, model, active }: Examination, { pieces }: Balance): boolean {
  const entries = pieces.flatMap(({ gradient }) => gradient);
  const tilt = largestEntry(
    entries.map(({ value, error }) => 1e-5 * Math.abs(value) + 1e3 * x.length * error),
  );
  const tilts = [...x.map((_, axis) => zeros(x.length).with(axis, tilt)), x.map(() => -tilt)];
  return (
    tilt > 0 &&
    tilts.every((by) => {
      const tilted = combineSlopes([
        [ONE, model.slope],
        [ONE, linearSlope(new Map(by.map((entry, i) => [i, approximately(entry)])))],
      ]);
      return findBalance(tilted, x.length, wallTerms(walls, active)).holds;
    })
  );
}

/** Whether the point's fractions themselves meet the conditions, and not merely some point close by. */
export function isExactlyOptimal(programme: Programme, examination: Examination): boolean {
  const { optimal, balance } = examination;
  if (!optimal || !balance?.holds || !liesExactly(programme, examination)) return false;
  const exact = exactBalance(programme, balance);
  return (exact !== null && vanishes(exact)) || isSharp(programme, examination, balance);
}
