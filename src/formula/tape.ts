import { CONSTANTS, type Expression, type ExpressionOf } from "./expression.ts";

export const ADD = 0;
export const SUBTRACT = 1;
export const MULTIPLY = 2;
export const DIVIDE = 3;
/** a^b, where b is constant. */
export const POWER = 4;
/** a^b, where b varies. */
export const EXPONENTIAL = 5;
/** p > q ? a : b. Every abs, max, min and if is one of these. */
export const SELECT = 6;
export const EXP = 7;
export const LOG = 8;
const SIN = 9;
const COS = 10;
const SINH = 11;
const COSH = 12;

const SMOOTH = { exp: EXP, log: LOG, sin: SIN, cos: COS, sinh: SINH, cosh: COSH };

/** Writes slot `out` from earlier slots. */
export interface Instruction {
  op: number;
  out: number;
  a: number;
  b: number;
  p: number;
  q: number;
}

/** A formula as a straight list of instructions. The first slots are the variables; constants are filled in. */
export interface Tape {
  dimension: number;
  instructions: readonly Instruction[];
  slots: Float64Array;
  result: number;
}

export function raise(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  return Number.isNaN(base) || (base === 0 && exponent < 0) ? Number.NaN : base ** exponent;
}

/** Outside the domain the answer is NaN, never ±∞, which a max or a min could hide. */
function execute({ op, a, b, p, q }: Instruction, slots: Float64Array | number[]): number {
  const left = slots[a];
  const right = slots[b];
  switch (op) {
    case ADD:
      return left + right;
    case SUBTRACT:
      return left - right;
    case MULTIPLY:
      return left * right;
    case DIVIDE:
      return right === 0 ? Number.NaN : left / right;
    case POWER:
    case EXPONENTIAL:
      return raise(left, right);
    case SELECT:
      return slots[p] > slots[q] ? left : slots[p] <= slots[q] ? right : Number.NaN;
    case EXP:
      return Math.exp(left);
    case LOG:
      return left > 0 ? Math.log(left) : Number.NaN;
    case SIN:
      return Math.sin(left);
    case COS:
      return Math.cos(left);
    case SINH:
      return Math.sinh(left);
    default:
      return Math.cosh(left);
  }
}

/** The k-th derivative of t^exponent at t = 1. */
export const fallingPower = (exponent: number, k: number): number =>
  k === 0 ? 1 : exponent * fallingPower(exponent - 1, k - 1);

/** The k-th derivative at a of one of the tape's smooth functions of one argument. */
export function derivative(op: number, k: number, a: number): number {
  if (op === EXP) return Math.exp(a);
  if (op === LOG) return k === 0 ? Math.log(a) : fallingPower(-1, k - 1) / a ** k;
  if (op === SIN || op === COS) {
    const quarterTurns = op === COS ? k + 1 : k;
    return (quarterTurns % 4 < 2 ? 1 : -1) * (quarterTurns % 2 === 0 ? Math.sin(a) : Math.cos(a));
  }
  return (k % 2 === 0) === (op === SINH) ? Math.sinh(a) : Math.cosh(a);
}

/** Fills the tape's slots with their values at x, and returns f(x). */
export function play({ dimension, instructions, slots, result }: Tape, x: ArrayLike<number>): number {
  for (let i = 0; i < dimension; i++) slots[i] = x[i];
  for (let i = 0; i < instructions.length; i++) slots[instructions[i].out] = execute(instructions[i], slots);
  return slots[result];
}

export function recordTape(expression: Expression, dimension: number): Tape {
  const instructions: Instruction[] = [];
  const slots = new Array<number>(dimension).fill(0);
  const constants = new Set<number>();

  function constant(value: number): number {
    constants.add(slots.length);
    return slots.push(value) - 1;
  }

  function emit(op: number, a: number, b = a, p = a, q = a): number {
    const instruction = { op, out: slots.length, a, b, p, q };
    if ([a, b, p, q].every((slot) => constants.has(slot))) return constant(execute(instruction, slots));
    instructions.push(instruction);
    return slots.push(0) - 1;
  }

  const zero = constant(0);
  const root = (a: number) => emit(POWER, a, constant(0.5));

  function recordCall({ name, args }: ExpressionOf<"call">): number {
    const inputs = args.map(record);
    const [first] = inputs;
    if (name === "abs") return emit(SELECT, first, emit(SUBTRACT, zero, first), first, zero);
    if (name === "max") return inputs.reduce((a, b) => emit(SELECT, a, b, a, b));
    if (name === "min") return inputs.reduce((a, b) => emit(SELECT, a, b, b, a));
    if (name === "sqrt") return root(first);
    if (name === "norm")
      return root(inputs.map((a) => emit(MULTIPLY, a, a)).reduce((a, b) => emit(ADD, a, b)));
    return emit(SMOOTH[name], first);
  }

  function recordIf({
    condition: { left, comparison, right },
    whenTrue,
    whenFalse,
  }: ExpressionOf<"if">): number {
    const [larger, smaller] = (comparison.startsWith(">") ? [left, right] : [right, left]).map(record);
    const [yes, no] = [record(whenTrue), record(whenFalse)];
    return comparison.endsWith("=")
      ? emit(SELECT, no, yes, smaller, larger)
      : emit(SELECT, yes, no, larger, smaller);
  }

  const addTerm = (total: number, term: Expression): number =>
    term.kind === "negate" ? emit(SUBTRACT, total, record(term.operand)) : emit(ADD, total, record(term));

  function record(node: Expression): number {
    switch (node.kind) {
      case "number":
        return constant(node.value);
      case "constant":
        return constant(CONSTANTS[node.name]);
      case "variable":
        return node.index;
      case "negate":
        return addTerm(zero, node);
      case "sum":
        return node.terms.slice(1).reduce(addTerm, record(node.terms[0]));
      case "product":
        return node.factors.map(record).reduce((a, b) => emit(MULTIPLY, a, b));
      case "divide":
        return emit(DIVIDE, record(node.numerator), record(node.denominator));
      case "power": {
        const [base, exponent] = [record(node.base), record(node.exponent)];
        return emit(constants.has(exponent) ? POWER : EXPONENTIAL, base, exponent);
      }
      case "call":
        return recordCall(node);
      case "if":
        return recordIf(node);
    }
  }

  const result = record(expression);
  return { dimension, instructions, slots: Float64Array.from(slots), result };
}

/** The value of an expression without variables. */
export const constantValue = (expression: Expression): number => play(recordTape(expression, 0), []);
