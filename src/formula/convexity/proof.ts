import type Fraction from "fraction.js";
import {
  call,
  divide,
  type Expression,
  type ExpressionOf,
  hasVariables,
  negate,
  number,
  product,
  sameExpression,
} from "../expression.ts";
import { EXACT_ONE, EXACT_ZERO, isHuge } from "../fractions.ts";
import {
  addPolynomials,
  constantOf,
  degreeOf,
  expander,
  negatePolynomial,
  type Polynomial,
  scalePolynomial,
} from "../polynomial.ts";
import { constantValue } from "../tape.ts";
import {
  absOf,
  affineShape,
  expOf,
  logOf,
  maxOf,
  negated,
  powerOf,
  quadraticShape,
  type Shape,
  shapeWith,
  sineOn,
  sinhOf,
  sumOf,
  UNKNOWN,
} from "./shape.ts";

interface Term {
  weight: Fraction;
  node: Expression;
}

/** The least and the greatest value of an affine function on a region. */
export type AffineRange = (affine: Polynomial) => readonly [low: number, high: number];

const expand = expander(2);

function constantIn(node: Expression): Fraction | null {
  const polynomial = expand(node);
  return polynomial && degreeOf(polynomial) === 0 ? constantOf(polynomial) : null;
}

/** Multiplies out sums and constant factors, down to quadratics and to terms that are neither. */
function termsOf(node: Expression, weight: Fraction): Term[] {
  if (isHuge(weight)) return [{ weight, node }];
  if (node.kind === "negate") return termsOf(node.operand, weight.neg());
  if (node.kind === "sum") return node.terms.flatMap((term) => termsOf(term, weight));
  if (expand(node)) return [{ weight, node }];
  if (node.kind === "divide") {
    const [above, below] = [constantIn(node.numerator), constantIn(node.denominator)];
    if (below && below.n !== 0n) return termsOf(node.numerator, weight.div(below));
    if (above) return [{ weight: weight.mul(above), node: divide(number(1), node.denominator) }];
  }
  if (node.kind === "product") {
    const constants = node.factors.filter(constantIn);
    const factor =
      constants.length > 0 && constants.length < node.factors.length && constantIn(product(constants));
    if (factor)
      return termsOf(product(node.factors.filter((other) => !constantIn(other))), weight.mul(factor));
  }
  return [{ weight, node }];
}

function gatherLikeTerms(terms: readonly Term[]): Term[] {
  const byText = new Map<string, Term>();
  for (const { weight, node } of terms) {
    const key = terms.length > 1 ? JSON.stringify(node) : "";
    byText.set(key, { node, weight: weight.add(byText.get(key)?.weight ?? EXACT_ZERO) });
  }
  return [...byText.values()];
}

/** q + w|p| is the larger of q + wp and q − wp, which can both be convex when |p| is not. */
function absorbs(quadratic: Polynomial, { weight, node }: Term): boolean {
  const inner = node.kind === "call" && node.name === "abs" && weight.gt(0) && expand(node.args[0]);
  if (!inner) return false;
  const scaled = scalePolynomial(inner, weight);
  const pieces = [scaled, negatePolynomial(scaled)].map((piece) => addPolynomials([quadratic, piece]));
  return pieces.every((piece) => piece && quadraticShape(piece).convex);
}

/** With `rangeOf`, the shape is that on a region. */
export function shapeOf(node: Expression, rangeOf?: AffineRange): Shape {
  const parts: Polynomial[] = [];
  const rest: Term[] = [];
  for (const term of termsOf(node, EXACT_ONE)) {
    const polynomial = expand(term.node);
    if (polynomial) parts.push(scalePolynomial(polynomial, term.weight));
    else rest.push(term);
  }
  const quadratic = addPolynomials(parts);
  if (!quadratic) return UNKNOWN;
  const others = gatherLikeTerms(rest);
  const shapes = others.map(({ weight, node }) =>
    weight.s < 0n ? negated(termShape(node, rangeOf)) : termShape(node, rangeOf),
  );
  const doubtful = others.filter((_, i) => !shapes[i].convex);
  if (doubtful.length === 1 && absorbs(quadratic, doubtful[0])) return shapeWith({ convex: true });
  if (quadratic.size === 0 && shapes.length > 0) return sumOf(shapes);
  const whole =
    rangeOf && degreeOf(quadratic) === 1 ? affineShape(rangeOf(quadratic)) : quadraticShape(quadratic);
  // A form too large for exact elimination may still be a sum of squares.
  const apart = whole.convex || whole.concave ? UNKNOWN : sumOf(parts.map(quadraticShape));
  return sumOf([apart.convex ? apart : whole, ...shapes]);
}

function callShape({ name, args }: ExpressionOf<"call">, rangeOf?: AffineRange): Shape {
  const shapes = args.map((arg) => shapeOf(arg, rangeOf));
  const wave = (phase: number): Shape => {
    const angle = expand(args[0]);
    if (!rangeOf || !angle || degreeOf(angle) > 1) return UNKNOWN;
    const [low, high] = rangeOf(angle);
    return sineOn(low + phase, high + phase);
  };
  const [inner] = shapes;
  const rules = {
    abs: () => absOf(inner),
    max: () => maxOf(shapes),
    min: () => negated(maxOf(shapes.map(negated))),
    norm: () => powerOf(sumOf(shapes.map((shape) => powerOf(shape, 2))), 0.5),
    sqrt: () => powerOf(inner, 0.5),
    exp: () => expOf(inner),
    log: () => logOf(inner),
    cosh: () => expOf(absOf(inner)),
    sinh: () => sinhOf(inner),
    sin: () => wave(0),
    cos: () => wave(Math.PI / 2),
  };
  return rules[name]();
}

function productShape(factors: readonly Expression[], rangeOf?: AffineRange): Shape {
  const [first, second] = factors;
  if (factors.every((factor) => sameExpression(factor, first)))
    return powerOf(shapeOf(first, rangeOf), factors.length);
  const isEntropy = (a: Expression, b: Expression) => {
    const polynomial = sameExpression(b, call("log", a)) && expand(a);
    return polynomial && degreeOf(polynomial) === 1;
  };
  if (factors.length === 2 && (isEntropy(first, second) || isEntropy(second, first)))
    return shapeWith({ convex: true });
  return shapeWith({
    root: factors.every((factor) => shapeOf(factor, rangeOf).root === Infinity) ? Infinity : 0,
  });
}

function powerShape({ base, exponent }: ExpressionOf<"power">, rangeOf?: AffineRange): Shape {
  const fixed = [exponent, base].find((part) => !hasVariables(part));
  const value = fixed ? constantValue(fixed) : Number.NaN;
  if (!Number.isFinite(value)) return UNKNOWN;
  if (fixed === exponent) return powerOf(shapeOf(base, rangeOf), value);
  if (value <= 0) return UNKNOWN;
  return expOf(value >= 1 ? shapeOf(exponent, rangeOf) : negated(shapeOf(exponent, rangeOf)));
}

function quotientShape({ numerator, denominator }: ExpressionOf<"divide">, rangeOf?: AffineRange): Shape {
  const below = shapeOf(denominator, rangeOf);
  if (sameExpression(numerator, number(1))) {
    if (rangeOf && denominator.kind === "power")
      return powerShape({ ...denominator, exponent: negate(denominator.exponent) }, rangeOf);
    if (!rangeOf || denominator.kind !== "product") return powerOf(below, -1);
    return productShape(
      denominator.factors.map((factor) => divide(numerator, factor)),
      rangeOf,
    );
  }
  // The square of a convex function, over a positive concave one.
  const isPerspective =
    rangeOf && below.concave && below.nonNegative && shapeOf(numerator, rangeOf).root >= 2;
  return isPerspective ? shapeWith({ convex: true, nonNegative: true }) : UNKNOWN;
}

function termShape(node: Expression, rangeOf?: AffineRange): Shape {
  switch (node.kind) {
    case "call":
      return callShape(node, rangeOf);
    case "product":
      return productShape(node.factors, rangeOf);
    case "power":
      return powerShape(node, rangeOf);
    case "divide":
      return quotientShape(node, rangeOf);
    default:
      return UNKNOWN;
  }
}
