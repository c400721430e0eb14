/** The linear rows that say the same as a row with absolute values and maxima. */

import type Fraction from "fraction.js";
import { excessOf, type Row } from "../constraint.ts";
import { childrenOf, type Expression, hasVariables, number, sum } from "../expression.ts";
import { EXACT_ONE, numberOf } from "../fractions.ts";
import { FORMULA_LIMITS } from "../limits.ts";
import { addPolynomials, constantOf, expander, type Polynomial, scalePolynomial } from "../polynomial.ts";
import { MeaningError, signed, tidyProduct, variableAt } from "./values.ts";

const expandLinear = expander(1);

/** A part that no linear constraint has. */
class Curved extends Error {
  constructor(readonly part: Expression) {
    super();
  }
}

function firstVariable(node: Expression): number | undefined {
  if (node.kind === "variable") return node.index;
  const part = childrenOf(node).find(hasVariables);
  return part && firstVariable(part);
}

function causeOf(part: Expression, names: readonly string[]): string {
  const [first, second] = childrenOf(part).flatMap((child) => names[firstVariable(child) ?? -1] ?? []);
  const lead = "A constraint must be linear, and this one";
  if (!first || (part.kind === "divide" && !hasVariables(part.denominator)))
    return "A coefficient of this constraint has no finite value. Look for a division by 0.";
  if (part.kind === "sum") return "The numbers in this constraint have too many digits to be added exactly.";
  if (part.kind === "product")
    return `${lead} multiplies ${first} by ${second}.${/^[xyz]/.test(first) && /^[xyz]/.test(second) ? "" : " If one of them stands for a number, define it, as in a = 2."}`;
  if (part.kind === "divide")
    return `${lead} divides by ${second ?? first}. If its sign is known, multiply both sides by the divisor.`;
  if (part.kind === "if") return `${lead} has cases. Write it with max, min or absolute values.`;
  if (part.kind === "call" && part.name === "norm")
    return `${lead} is curved by its Euclidean norm. The 1-norm and the ∞-norm are allowed.`;
  return `${lead} is curved: it has ${first} in ${part.kind === "call" ? `${part.name}(…)` : "a power"}.`;
}

const notConvex = (): MeaningError =>
  new MeaningError(
    "This constraint is not convex, so no linear constraints can replace it. An absolute value or a maximum can be bounded from above, and a minimum from below.",
  );

function checkCount(count: number): void {
  if (count > FORMULA_LIMITS.facets)
    throw new MeaningError(
      `This constraint makes more than the limit of ${FORMULA_LIMITS.facets.toLocaleString("en-GB")} linear constraints.`,
    );
}

function distinct(pieces: readonly Polynomial[]): Polynomial[] {
  const keyOf = (piece: Polynomial): string =>
    [...piece]
      .map(([monomial, coefficient]) => `${monomial}:${coefficient.toFraction()}`)
      .sort()
      .join();
  const kept = [...new Map(pieces.map((piece) => [keyOf(piece), piece])).values()];
  checkCount(kept.length);
  return kept;
}

function constant(node: Expression, whole: Expression): Fraction {
  const linear = hasVariables(node) ? null : expandLinear(node);
  if (!linear) throw new Curved(hasVariables(node) ? whole : node);
  return constantOf(linear);
}

/** Linear functions whose maximum is `factor` times the node. */
function piecesOf(node: Expression, factor: Fraction): Polynomial[] {
  if (factor.n === 0n) return [new Map()];
  const linear = expandLinear(node);
  if (linear) return [scalePolynomial(linear, factor)];
  switch (node.kind) {
    case "negate":
      return piecesOf(node.operand, factor.neg());
    case "sum": {
      // The terms with one piece go first, so that each is added once.
      const terms = node.terms.map((term) => piecesOf(term, factor)).sort((a, b) => a.length - b.length);
      checkCount(terms.reduce((count, pieces) => count * pieces.length, 1));
      return distinct(
        terms.reduce((all, pieces) =>
          all.flatMap((a) => pieces.map((b) => addPolynomials([a, b]) ?? fail(new Curved(node)))),
        ),
      );
    }
    case "product": {
      const main = node.factors.find(hasVariables) ?? fail(new Curved(node));
      const others = node.factors.toSpliced(node.factors.indexOf(main), 1);
      return piecesOf(
        main,
        others.map((other) => constant(other, node)).reduce((a, b) => a.mul(b), factor),
      );
    }
    case "divide": {
      const divisor = constant(node.denominator, node);
      if (divisor.n === 0n) throw new Curved(node);
      return piecesOf(node.numerator, factor.div(divisor));
    }
    case "call": {
      const isSize = node.name === "abs" || (node.name === "norm" && node.args.length === 1);
      if (!isSize && node.name !== "max" && node.name !== "min") throw new Curved(node);
      const signs = isSize ? [factor, factor.neg()] : [factor];
      let count = 0;
      const pieces = node.args.flatMap((arg) =>
        signs.flatMap((sign) => {
          const own = piecesOf(arg, sign);
          count += own.length;
          checkCount(count);
          return own;
        }),
      );
      if (factor.gt(0) === (node.name === "min")) throw notConvex();
      return distinct(pieces);
    }
    default:
      throw new Curved(node);
  }
}

function fail(error: Error): never {
  throw error;
}

function rowOf(piece: Polynomial): Row {
  const terms = [...piece]
    .filter(([monomial]) => monomial !== "")
    .map(([monomial, coefficient]) =>
      tidyProduct([signed(numberOf(coefficient)), variableAt(Number(monomial))]),
    );
  return {
    left: terms.length > 0 ? sum(terms) : number(0),
    relation: "<=",
    right: signed(-numberOf(constantOf(piece))),
  };
}

/** `names` are those of the variables. */
export function linearRows(row: Row, names: readonly string[]): Row[] {
  try {
    const pieces = piecesOf(excessOf(row), EXACT_ONE);
    if (row.relation === "=") throw notConvex();
    return pieces.map(rowOf);
  } catch (error) {
    throw error instanceof Curved ? new MeaningError(causeOf(error.part, names)) : error;
  }
}
