import type Fraction from "fraction.js";
import { remembered } from "../geometry/cache.ts";
import { type Expression, hasVariables } from "./expression.ts";
import { decimalFraction, EXACT_ONE, EXACT_ZERO, isHuge } from "./fractions.ts";
import { constantValue } from "./tape.ts";

/** Non-zero coefficients by monomial: "" is the constant, "0" is x, and "0 1" is xy. */
export type Polynomial = ReadonlyMap<string, Fraction>;

export const variablesOfMonomial = (monomial: string): number[] =>
  monomial === "" ? [] : monomial.split(" ").map(Number);

export const degreeOf = (polynomial: Polynomial): number =>
  [...polynomial.keys()].reduce((most, monomial) => Math.max(most, variablesOfMonomial(monomial).length), 0);

export const constantOf = (polynomial: Polynomial): Fraction => polynomial.get("") ?? EXACT_ZERO;

const constantPolynomial = (value: Fraction): Polynomial => new Map(value.n === 0n ? [] : [["", value]]);

function collect(terms: Iterable<readonly [string, Fraction]>): Polynomial | null {
  const total = new Map<string, Fraction>();
  for (const [monomial, coefficient] of terms) {
    const before = total.get(monomial);
    const after = before ? before.add(coefficient) : coefficient;
    if (isHuge(after)) return null;
    if (after.n === 0n) total.delete(monomial);
    else total.set(monomial, after);
  }
  return total;
}

export const addPolynomials = (parts: readonly Polynomial[]): Polynomial | null =>
  collect(parts.flatMap((part) => [...part]));

export const scalePolynomial = (polynomial: Polynomial, factor: Fraction): Polynomial =>
  new Map([...polynomial].map(([monomial, coefficient]) => [monomial, coefficient.mul(factor)]));

export const negatePolynomial = (polynomial: Polynomial): Polynomial =>
  scalePolynomial(polynomial, EXACT_ONE.neg());

/** Longer products are left as they are, to stay quick. The composition rules still know a square. */
const MOST_PRODUCTS = 200;

function multiply(a: Polynomial | null, b: Polynomial | null, maxDegree: number): Polynomial | null {
  if (!a || !b || degreeOf(a) + degreeOf(b) > maxDegree) return null;
  if (Math.min(a.size, b.size) > 1 && a.size * b.size > MOST_PRODUCTS) return null;
  const join = (s: string, t: string) => (s && t ? [s, t].sort().join(" ") : s + t);
  return collect([...a].flatMap(([s, p]) => [...b].map(([t, q]) => [join(s, t), p.mul(q)] as const)));
}

function rounded(node: Expression): Polynomial | null {
  const value = hasVariables(node) ? Number.NaN : constantValue(node);
  return Number.isFinite(value) ? constantPolynomial(decimalFraction(value)) : null;
}

/** Expands expressions of degree 1 or 2 at most; any other gives null. Constants such as √2 are rounded first. */
export function expander(maxDegree: 1 | 2): (node: Expression) => Polynomial | null {
  const expand = remembered((node: Expression): Polynomial | null => {
    switch (node.kind) {
      case "number":
        return constantPolynomial(decimalFraction(node.value));
      case "variable":
        return new Map([[String(node.index), EXACT_ONE]]);
      case "negate": {
        const operand = expand(node.operand);
        return operand && negatePolynomial(operand);
      }
      case "sum": {
        const terms = node.terms.map(expand);
        return terms.every((term) => term !== null) ? addPolynomials(terms) : null;
      }
      case "product":
        return node.factors.map(expand).reduce((a, b) => multiply(a, b, maxDegree));
      case "divide": {
        const divisor = expand(node.denominator);
        if (!divisor || divisor.size === 0 || degreeOf(divisor) > 0) return null;
        return multiply(expand(node.numerator), constantPolynomial(constantOf(divisor).inverse()), maxDegree);
      }
      case "power": {
        const exponent = node.exponent.kind === "number" ? node.exponent.value : null;
        if (exponent === 1) return expand(node.base);
        return exponent === 2 ? multiply(expand(node.base), expand(node.base), maxDegree) : rounded(node);
      }
      default:
        return rounded(node);
    }
  });
  return expand;
}
