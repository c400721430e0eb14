import type { Vector } from "../../geometry/vector.ts";
import { CONSTANTS, type Expression, type ExpressionOf, hasVariables } from "../expression.ts";
import { constantValue } from "../tape.ts";

/** Bounds on an exact value. They are NaN where it may not be defined. */
export type Interval = readonly [low: number, high: number];

const UNDEFINED: Interval = [Number.NaN, Number.NaN];

/** The least interval that holds the values, widened by more than any one operation's rounding. */
function around(...values: number[]): Interval {
  const margin = (value: number) =>
    4 * Number.EPSILON * Math.abs(value) + (value === 0 ? 0 : Number.MIN_VALUE);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [low - margin(low), high + margin(high)];
}

const holdsZero = ([low, high]: Interval) => low <= 0 && high >= 0;
const add = (a: Interval, b: Interval) => around(a[0] + b[0], a[1] + b[1]);
const size = (a: Interval): Interval => around(...a.map(Math.abs), ...(holdsZero(a) ? [0] : []));

/** For an operation that is monotone in each argument. */
const corners = (operation: (s: number, t: number) => number) => (a: Interval, b: Interval) =>
  around(...a.flatMap((s) => b.map((t) => operation(s, t))));

const multiply = corners((s, t) => s * t);

function raise(base: Interval, exponent: number): Interval {
  if (exponent < 0 && holdsZero(base)) return UNDEFINED;
  return around(...(exponent % 2 === 0 ? size(base) : base).map((value) => value ** exponent));
}

function encloseCall({ name, args }: ExpressionOf<"call">, x: Vector): Interval {
  const inputs = args.map((arg) => enclose(arg, x));
  const [[low, high]] = inputs;
  switch (name) {
    case "abs":
      return size([low, high]);
    case "max":
    case "min":
      return inputs.reduce(corners(Math[name]));
    case "norm":
      return inputs.map(size).reduce(corners(Math.hypot));
    case "sin":
    case "cos":
      return add(around(Math[name](low)), [low - high, high - low]);
    case "cosh":
      return around(...size([low, high]).map(Math.cosh));
    default:
      return around(Math[name](low), Math[name](high));
  }
}

function encloseIf({ condition, whenTrue, whenFalse }: ExpressionOf<"if">, x: Vector): Interval {
  const [left, right] = [enclose(condition.left, x), enclose(condition.right, x)];
  const isAbove = left[0] > right[1];
  if (!isAbove && !(left[1] < right[0])) return UNDEFINED;
  return enclose(isAbove === condition.comparison.startsWith(">") ? whenTrue : whenFalse, x);
}

/** Interval arithmetic: bounds on what the formula would give at x without rounding. */
export function enclose(node: Expression, x: Vector): Interval {
  switch (node.kind) {
    case "number":
      return around(node.value);
    case "constant":
      return around(CONSTANTS[node.name]);
    case "variable":
      return [x[node.index], x[node.index]];
    case "negate":
      return multiply(enclose(node.operand, x), [-1, -1]);
    case "sum":
      return node.terms.map((term) => enclose(term, x)).reduce(add);
    case "product":
      return node.factors.map((factor) => enclose(factor, x)).reduce(multiply);
    case "divide":
      return multiply(enclose(node.numerator, x), raise(enclose(node.denominator, x), -1));
    case "power": {
      const base = enclose(node.base, x);
      const exponent = hasVariables(node.exponent) ? Number.NaN : constantValue(node.exponent);
      if (Number.isInteger(exponent)) return raise(base, exponent);
      return base[0] >= 0 ? corners(Math.pow)(base, enclose(node.exponent, x)) : UNDEFINED;
    }
    case "call":
      return encloseCall(node, x);
    case "if":
      return encloseIf(node, x);
  }
}
