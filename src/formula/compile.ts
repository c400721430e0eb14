import { type Vector, vectorOf } from "../geometry/vector.ts";
import type { Expression } from "./expression.ts";
import { limitingGradient } from "./limiting-gradient.ts";
import { hessianOf } from "./quadratic.ts";
import {
  ADD,
  DIVIDE,
  derivative,
  EXPONENTIAL,
  type Instruction,
  MULTIPLY,
  POWER,
  play,
  raise,
  recordTape,
  SELECT,
  SUBTRACT,
} from "./tape.ts";

export interface CompiledFormula {
  /** NaN or infinite outside the domain. */
  value(x: Vector): number;
  /** g is the gradient, or at a kink a limit of gradients. It is not finite where f is infinitely steep. */
  evaluate: ((x: Vector) => { f: number; g: number[] }) & { hessian(): Vector[] | null };
  /** A hash of the branches that decide f at x. It changes across a ridge. */
  piece(x: Vector): number;
  /** The number of operations in the formula. */
  cost: number;
}

/** One step of reverse-mode differentiation. */
function passBack({ op, out, a, b, p, q }: Instruction, slots: Float64Array, adjoints: Float64Array): void {
  const adjoint = adjoints[out];
  switch (op) {
    case ADD:
    case SUBTRACT:
      adjoints[a] += adjoint;
      adjoints[b] += op === ADD ? adjoint : -adjoint;
      break;
    case MULTIPLY:
      adjoints[a] += adjoint * slots[b];
      adjoints[b] += adjoint * slots[a];
      break;
    case DIVIDE:
      adjoints[a] += adjoint / slots[b];
      adjoints[b] -= (adjoint * slots[out]) / slots[b];
      break;
    case POWER:
      adjoints[a] += adjoint * slots[b] * (slots[b] === 2 ? slots[a] : raise(slots[a], slots[b] - 1));
      break;
    case EXPONENTIAL:
      adjoints[a] += (adjoint * slots[out] * slots[b]) / slots[a];
      adjoints[b] += adjoint * slots[out] * Math.log(slots[a]);
      break;
    case SELECT:
      adjoints[slots[p] > slots[q] ? a : b] += adjoint;
      break;
    default:
      adjoints[a] += adjoint * derivative(op, 1, slots[a]);
  }
}

export function compileFormula(expression: Expression, dimension: number): CompiledFormula {
  const tape = recordTape(expression, dimension);
  const { instructions, slots, result } = tape;
  const hashes = new Int32Array(slots.length);
  const live = new Uint8Array(slots.length);
  const adjoints = new Float64Array(slots.length);

  /** The chain rule through the branches that won. It can be trusted unless one of them won on a tie. */
  function chainRule(): { g: number[]; tied: boolean } {
    let tied = false;
    for (let i = 0; i < slots.length; i++) adjoints[i] = live[i] = 0;
    adjoints[result] = live[result] = 1;
    for (let i = instructions.length - 1; i >= 0; i--) {
      const { op, out, a, b, p, q } = instructions[i];
      if (!live[out]) continue;
      if (op === SELECT) {
        live[slots[p] > slots[q] ? a : b] = 1;
        tied ||= slots[p] === slots[q];
      } else live[a] = live[b] = 1;
      passBack(instructions[i], slots, adjoints);
    }
    return { g: vectorOf(dimension, (i) => adjoints[i]), tied };
  }

  function evaluate(x: Vector): { f: number; g: number[] } {
    const f = play(tape, x);
    const { g, tied } = chainRule();
    const isKink = Number.isFinite(f) && (tied || !g.every(Number.isFinite));
    return { f, g: (isKink && limitingGradient(tape, x)) || g };
  }

  evaluate.hessian = () => hessianOf(expression, dimension, (x) => evaluate(x).g);

  function piece(x: Vector): number {
    play(tape, x);
    for (let i = 0; i < instructions.length; i++) {
      const { op, out, a, b, p, q } = instructions[i];
      if (op !== SELECT) hashes[out] = a === b ? hashes[a] : (hashes[a] + hashes[b]) | 0;
      else if (slots[p] > slots[q]) hashes[out] = scramble(hashes[a] + 2 * out);
      else hashes[out] = scramble(hashes[b] + 2 * out + 1);
    }
    return hashes[result];
  }

  return { value: (x) => play(tape, x), evaluate, piece, cost: instructions.length };
}

function scramble(seed: number): number {
  const mixed = Math.imul(seed, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
