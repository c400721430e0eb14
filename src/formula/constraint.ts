/** One comparison of two numbers, and the half-space that it makes. */
import { vectorOf, zeros } from "../geometry/vector.ts";
import type { Wall } from "../geometry/wall.ts";
import { FormulaError, type Span } from "./error.ts";
import { type Expression, negate, number, sum } from "./expression.ts";
import { EXACT_ZERO, numberOf } from "./fractions.ts";
import { constantOf, expander } from "./polynomial.ts";
import type { Relation } from "./syntax/tree.ts";

export interface Row {
  left: Expression;
  relation: Relation;
  right: Expression;
}

export type TypedWall = Wall & {
  /** Of the row as it was typed, before it was scaled to a unit normal. */
  length: number;
  /** This one comparison, where its line makes several. */
  row: Row;
  /** What the row keeps at or below zero, as it was typed. */
  excess: Expression;
};

export const excessOf = ({ left, relation, right }: Row): Expression =>
  relation === ">=" ? sum([right, negate(left)]) : sum([left, negate(right)]);

const expandLinear = expander(1);

/** A row such as 0 ≤ −1 has no normal. Two walls that face away from each other empty the region in its name. */
function contradiction(row: Row, dimension: number): TypedWall[] {
  const x: Expression = { kind: "variable", index: 0, subscripted: false };
  return [1, -1].map((sign) => ({
    normal: zeros(dimension).with(0, sign),
    offset: -1,
    equality: false,
    length: 1,
    row,
    excess: sum([sign > 0 ? x : negate(x), number(1)]),
  }));
}

/** Null if the row is not linear. A row that always holds, such as 0x ≤ 1, has no wall. */
export function wallsOfRow(row: Row, dimension: number, place: Span): TypedWall[] | null {
  const [excess, equality] = [excessOf(row), row.relation === "="];
  const linear = expandLinear(excess);
  if (!linear) return null;
  const entries = zeros(dimension).map((_, i) => numberOf(linear.get(String(i)) ?? EXACT_ZERO));
  const bound = 0 - numberOf(constantOf(linear));
  const length = Math.hypot(...entries);
  if (length === 0) return (equality ? bound === 0 : bound >= 0) ? [] : contradiction(row, dimension);
  if (!Number.isFinite(length) || !Number.isFinite(bound / length))
    throw new FormulaError("The numbers in this constraint are too large.", place);
  const normal = vectorOf(dimension, (i) => entries[i] / length);
  return [{ normal, offset: bound / length, equality, length, row, excess }];
}
