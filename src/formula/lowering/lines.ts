/** An objective, a line of constraints and a definition, lowered. */

import { type Row, type TypedWall, wallsOfRow } from "../constraint.ts";
import { FormulaError, quote, type Span } from "../error.ts";
import { childrenOf, type Expression, hasVariables } from "../expression.ts";
import { checkNesting, FORMULA_LIMITS } from "../limits.ts";
import { type Chain, type ConstraintSyntax, descendants, type Syntax, sidesOf } from "../syntax/tree.ts";
import { linearRows } from "./facets.ts";
import { Lowering } from "./lower.ts";
import type { Scope, ScopeEntry } from "./scope.ts";
import { describe, eachOf, MeaningError, numberIn, placing, settled, type Value } from "./values.ts";

/** Parts may be shared, so that an expression can be far larger than the work that made it. */
export function checkExpressionSize(expressions: readonly Expression[], place: Span): void {
  let room = FORMULA_LIMITS.symbols;
  function visit(node: Expression, depth: number): void {
    checkNesting(depth, place);
    if (node.kind === "number" && node.value === Infinity)
      throw new FormulaError("∞ can only be a whole side of a bound, as in −∞ <= x <= 2.", place);
    if (--room < 0)
      throw new FormulaError(
        `Written out, this has more than the limit of ${FORMULA_LIMITS.symbols.toLocaleString("en-GB")} symbols.`,
        place,
      );
    for (const child of childrenOf(node)) visit(child, depth + 1);
  }
  for (const expression of expressions) visit(expression, 0);
}

export const lowerValue = (tree: Syntax, scope: Scope, keepsShape = false): Value =>
  scope.withAllowance(() => new Lowering(scope, keepsShape).value(tree, new Map()));

export function lowerObjective(tree: Syntax, scope: Scope, keepsShape = false): Expression {
  const value = lowerValue(tree, scope, keepsShape);
  if (value.shape.length > 0)
    throw new FormulaError(
      `The objective must be one number, and this is ${describe(value)}. Take its sum, its maximum or a norm, or write c'x.`,
      tree,
    );
  checkExpressionSize(value.cells, tree);
  return value.cells[0];
}

export interface Comparisons {
  rows: (Row & { place: Span })[];
  /** The line itself, if it has no vectors or ranges. */
  chains: Chain<Expression>[] | null;
}

/** The comparisons of single numbers that a line comes to. */
export function lowerStatement(statement: ConstraintSyntax, scope: Scope, keepsShape = false): Comparisons {
  const lowering = new Lowering(scope, keepsShape);
  const sides = sidesOf(statement);
  const summed = sides.flatMap(descendants).flatMap((tree) => (tree.kind === "fold" ? tree.ranges : []));
  function lower(): Comparisons {
    const implied = lowering.impliedRanges(
      sides,
      [...statement.ranges, ...summed].map(({ index }) => index),
    );
    const cases = lowering.spread([...statement.ranges, ...implied], sides, new Map());
    const rows: Comparisons["rows"] = [];
    const chains = cases.flatMap((bindings) =>
      statement.chains.map((chain) => {
        const values = chain.sides.map((side) => side.map((tree) => lowering.value(tree, bindings)));
        chain.relations.forEach((relation, i) => {
          if (values[i].length > 1 && values[i + 1].length > 1)
            throw new FormulaError("Only one side of a comparison can be a list, as in x, y >= 0.", chain);
          for (const pair of values[i].flatMap((left) => values[i + 1].map((right) => [left, right])))
            eachOf(pair, ([left, right]) => {
              scope.spend(1);
              rows.push({ left, relation, right, place: chain });
              return left;
            });
        });
        return { relations: chain.relations, values };
      }),
    );
    const isAsWritten =
      cases.length === 1 &&
      chains.every(({ values }) => values.flat().every(({ shape }) => shape.length === 0));
    return {
      rows,
      chains: isAsWritten
        ? chains.map(({ relations, values }) => ({
            relations,
            sides: values.map((side) => side.map(({ cells }) => cells[0])),
          }))
        : null,
    };
  }
  return placing(statement, () => scope.withAllowance(lower));
}

/** ±∞ for a side that is that, and otherwise 0. */
function endless(side: Expression): number {
  const size = side.kind === "negate" ? side.operand : side;
  return size.kind === "number" && size.value === Infinity ? numberIn(side) : 0;
}

/** `mostWalls` stops a line that would make far more than a problem can have. */
export function wallsOf({ rows }: Comparisons, names: readonly string[], mostWalls = Infinity): TypedWall[] {
  const finite = rows.filter(({ left, relation, right, place }) => {
    const [low, high] = (relation === ">=" ? [right, left] : [left, right]).map(endless);
    if ((low || high) && (relation === "=" || low >= high))
      throw new FormulaError("No point can meet this infinite bound. Check its sign.", place);
    return !low && !high;
  });
  if (finite.length > 0)
    checkExpressionSize(
      finite.flatMap(({ left, right }) => [left, right]),
      finite[0].place,
    );
  const walls: TypedWall[] = [];
  for (const { place, ...row } of finite) {
    const of = (one: Row): TypedWall[] | null => wallsOfRow(one, names.length, place);
    walls.push(
      ...(of(row) ?? placing(place, () => linearRows(row, names)).flatMap((facet) => of(facet) ?? [])),
    );
    if (walls.length > mostWalls) break;
  }
  return walls;
}

/** It is parsed and worked out when it is first used, so the order of definitions does not matter. */
export function scopeEntryOf(
  name: string,
  parameters: readonly string[] | null,
  parse: () => Syntax,
  scope: Scope,
  inItsPlace: (work: () => Value) => Value,
): ScopeEntry {
  let tree: Syntax | undefined;
  let known: Value | null | undefined;
  let busy = false;

  function evaluate(args: readonly Value[]): Value {
    tree ??= parse();
    const bindings = new Map(args.map((value, i) => [parameters?.[i] ?? "", value]));
    const { shape, cells } = new Lowering(scope).value(tree, bindings);
    return placing(tree, () => ({ shape, cells: cells.map(settled) }));
  }

  function value(args: readonly Value[]): Value {
    if (known) return known;
    if (busy) throw new MeaningError(`${quote(name)} is defined in terms of itself.`);
    busy = true;
    try {
      const result = inItsPlace(() => scope.withAllowance(() => evaluate(args)));
      known = parameters || result.cells.some(hasVariables) ? null : result;
      return result;
    } finally {
      busy = false;
    }
  }

  function constant(): Value | null {
    if (known === undefined && !parameters && !busy) value([]);
    return known ?? null;
  }

  return { parameters, value, constant };
}
