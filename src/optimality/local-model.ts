/** All that a formula does near one point, to first order. Pieces count as meeting there if their errors allow it. */
import { compileFormula } from "../formula/compile.ts";
import {
  CONSTANTS,
  call,
  childrenOf,
  divide,
  type Expression,
  type ExpressionOf,
  hasVariables,
  negate,
  power,
  product,
  sum,
} from "../formula/expression.ts";
import { decimalFraction } from "../formula/fractions.ts";
import { addScaled, norm, type Vector } from "../geometry/vector.ts";
import {
  applied,
  approximately,
  exactly,
  mayBeZero,
  minus,
  ONE,
  opposite,
  plus,
  type Real,
  raised,
  reciprocal,
  times,
  ZERO,
} from "./real.ts";
import {
  combineSlopes,
  compareAlong,
  FLAT,
  gradientAlong,
  kinkedSlope,
  linearSlope,
  type Slope,
  valuesOf,
} from "./slope.ts";

interface Jet {
  value: Real;
  slope: Slope;
  /** One smooth formula that agrees with this one wherever the ties hold. */
  piece: Expression;
}

/** A smooth formula that is 0 along a kink, and its value at the point. */
interface Tie {
  gap: Expression;
  value: Real;
}

export interface LocalModel extends Jet {
  ties: Tie[];
  /** f jumps here, or is infinitely steep, so that gradients do not describe it. */
  singular: boolean;
}

const MINUS_ONE = opposite(ONE);
const HALF = decimalFraction(0.5);

const SMOOTH = {
  exp: [Math.exp, Math.exp],
  log: [Math.log, (a: number) => 1 / a],
  sin: [Math.sin, Math.cos],
  cos: [Math.cos, (a: number) => -Math.sin(a)],
  sinh: [Math.sinh, Math.cosh],
  cosh: [Math.cosh, Math.sinh],
};

/** Each of those functions is rational at one argument only, where its value and slope are 0 or 1. */
function smoothValue(f: (a: number) => number, a: Real, rationalAt: number): Real {
  return applied(f, a, a.exact?.equals(rationalAt) ? decimalFraction(f(rationalAt)) : null);
}

const negated = ({ value, slope, piece }: Jet): Jet => ({
  value: opposite(value),
  slope: combineSlopes([[MINUS_ONE, slope]]),
  piece: negate(piece),
});

const multiplied = (a: Jet, b: Jet): Jet => ({
  value: times(a.value, b.value),
  slope: combineSlopes([
    [b.value, a.slope],
    [a.value, b.slope],
  ]),
  piece: product([a.piece, b.piece]),
});

/** The result is exact where x is, and every step is rational. */
export function localModel(expression: Expression, x: readonly Real[]): LocalModel {
  const isExact = x.every(({ exact }) => exact);
  const ties: Tie[] = [];
  const visited = new Map<Expression, Jet>();
  let singular = false;

  const tie = (a: Jet, b: Jet) =>
    ties.push({ gap: sum([a.piece, negate(b.piece)]), value: minus(a.value, b.value) });

  /** Keeps the ties of the branches that decide the value, and drops those of the others. */
  function branch(node: Expression): Jet & { keep(): void } {
    const [before, wasSingular] = [ties.length, singular];
    const jet = visit(node);
    const [own, isSingular] = [ties.splice(before), singular];
    singular = wasSingular;
    return {
      ...jet,
      keep() {
        for (const one of own) ties.push(one);
        singular ||= isSingular;
      },
    };
  }

  function greatest(options: readonly (Jet & { keep?(): void })[]): Jet {
    const top = options.reduce((a, b) =>
      Number.isNaN(a.value.value) || a.value.value >= b.value.value ? a : b,
    );
    const tied = options.filter((option) => option === top || mayBeZero(minus(option.value, top.value)));
    for (const option of tied) option.keep?.();
    if (tied.length === 1) return top;
    for (const option of tied) if (option !== top) tie(option, top);
    const slope = kinkedSlope((d) =>
      tied.map(({ slope }) => gradientAlong(slope, d)).reduce((a, b) => (compareAlong(a, b, d) < 0 ? b : a)),
    );
    const decided = tied.every((option) => option.value.exact && top.value.exact?.gte(option.value.exact));
    return { value: decided ? top.value : { ...top.value, exact: null }, slope, piece: top.piece };
  }

  /** The formulas that vanish at the tip of a cone, such as x − 1 and y in √((x − 1)² + y²). */
  function tieAtTip(node: Expression): void {
    const jet = visited.get(node);
    if (!jet || !mayBeZero(jet.value) || !hasVariables(node)) return;
    const isZero = (term: Expression) => mayBeZero(visited.get(term)?.value ?? ONE);
    const isInnermost = node.kind === "variable" || (node.kind === "sum" && !node.terms.every(isZero));
    if (isInnermost) ties.push({ gap: jet.piece, value: jet.value });
    else childrenOf(node).forEach(tieAtTip);
  }

  /** A root of 0 has no chain rule, so its gradient is measured a short way along d. */
  function tip(node: Expression, radicand: Real, exponent: number): Jet {
    const { evaluate } = compileFormula(node, x.length);
    const point = valuesOf(x);
    const reach = 1e-7 * (norm(point) || 1);
    const sample = (d: Vector, distance: number) =>
      evaluate(addScaled(point, distance / (norm(d) || 1), d)).g;
    const generic = point.map((_, i) => Math.sin(i + 1));
    singular ||= [generic, generic.map((entry) => -entry)].some(
      (d) => !(norm(sample(d, reach)) <= 1.01 * norm(sample(d, 100 * reach))),
    );
    childrenOf(node).forEach(tieAtTip);
    const slope = kinkedSlope((d) => {
      const g = sample(d, reach);
      // A gradient that shrinks towards the tip has the limit 0, as for (x² + y²)^(3/4).
      if (norm(g) < 0.9 * norm(sample(d, 100 * reach))) return FLAT.linear;
      const defined = g.every(Number.isFinite) ? g : evaluate(point).g;
      return new Map(defined.map((entry, i) => [i, approximately(entry, 1e-7 * norm(defined))]));
    });
    const value = {
      ...ZERO,
      error: radicand.error ** exponent,
      exact: radicand.exact?.equals(0) ? ZERO.exact : null,
    };
    return { value, slope, piece: { kind: "number", value: 0 } };
  }

  function raise(node: Expression, base: Jet, exponent: Real, piece: Expression): Jet {
    if (exponent.value > 0 && exponent.value < 1 && mayBeZero(base.value) && hasVariables(node))
      return tip(node, base.value, exponent.value);
    const rate = exponent.value === 0 ? ZERO : times(exponent, raised(base.value, minus(exponent, ONE)));
    return { value: raised(base.value, exponent), slope: combineSlopes([[rate, base.slope]]), piece };
  }

  function visitPower(node: ExpressionOf<"power">): Jet {
    if (hasVariables(node.exponent))
      return visit(call("exp", product([node.exponent, call("log", node.base)])));
    const [base, exponent] = [visit(node.base), visit(node.exponent).value];
    return raise(node, base, exponent, power(base.piece, node.exponent));
  }

  function visitCall(node: ExpressionOf<"call">): Jet {
    const { name, args } = node;
    if (name === "max") return greatest(args.map(branch));
    if (name === "min") return negated(greatest(args.map((arg) => branch(negate(arg)))));
    const squares = name === "norm" && args.map((arg) => power(arg, { kind: "number", value: 2 }));
    const inner = visit(squares ? sum(squares) : args[0]);
    if (name === "abs") return greatest([inner, negated(inner)]);
    if (name === "sqrt" || name === "norm")
      return raise(node, inner, exactly(HALF), call("sqrt", inner.piece));
    const [value, rate] = SMOOTH[name].map((f) => smoothValue(f, inner.value, name === "log" ? 1 : 0));
    return { value, slope: combineSlopes([[rate, inner.slope]]), piece: call(name, inner.piece) };
  }

  function visitIf({ condition: { left, comparison, right }, whenTrue, whenFalse }: ExpressionOf<"if">): Jet {
    const [larger, smaller] = (comparison.startsWith(">") ? [left, right] : [right, left]).map(branch);
    const lead = minus(larger.value, smaller.value);
    if (!mayBeZero(lead)) return visit(lead.value > 0 ? whenTrue : whenFalse);
    const [yes, no] = [visit(whenTrue), visit(whenFalse)];
    const onBorder = comparison.endsWith("=") ? yes : no;
    tie(larger, smaller);
    singular ||= !mayBeZero(minus(yes.value, no.value));
    const slope = kinkedSlope((d) => {
      const side = compareAlong(gradientAlong(larger.slope, d), gradientAlong(smaller.slope, d), d);
      return gradientAlong((side === 0 ? onBorder : side > 0 ? yes : no).slope, d);
    });
    return { ...onBorder, slope };
  }

  function visit(node: Expression): Jet {
    const jet = jetOf(node);
    visited.set(node, jet);
    return jet;
  }

  function jetOf(node: Expression): Jet {
    switch (node.kind) {
      case "number": {
        const exact = isExact && Number.isFinite(node.value) ? decimalFraction(node.value) : null;
        return { value: { ...approximately(node.value), exact }, slope: FLAT, piece: node };
      }
      case "constant":
        return { value: approximately(CONSTANTS[node.name]), slope: FLAT, piece: node };
      case "variable":
        return { value: x[node.index], slope: linearSlope(new Map([[node.index, ONE]])), piece: node };
      case "negate":
        return negated(visit(node.operand));
      case "sum": {
        const terms = node.terms.map(visit);
        return {
          value: terms.map(({ value }) => value).reduce(plus),
          slope: combineSlopes(terms.map(({ slope }) => [ONE, slope])),
          piece: sum(terms.map(({ piece }) => piece)),
        };
      }
      case "product":
        return node.factors.map(visit).reduce(multiplied);
      case "divide": {
        const [above, below] = [visit(node.numerator), visit(node.denominator)];
        const inverse = reciprocal(below.value);
        const slope = combineSlopes([[opposite(times(inverse, inverse)), below.slope]]);
        return {
          ...multiplied(above, { ...below, value: inverse, slope }),
          piece: divide(above.piece, below.piece),
        };
      }
      case "power":
        return visitPower(node);
      case "call":
        return visitCall(node);
      case "if":
        return visitIf(node);
    }
  }

  const { value, slope, piece } = visit(expression);
  return { value, slope, piece, ties, singular };
}
