/**
 * At a kink, the chain rule with a free choice at each tie can leave the subdifferential: 2·max(x, 0) − max(0, x) shows it.
 * A limit of gradients cannot. So we differentiate at x + t·u, in series of t, and let t fall to 0.
 */
import { type Vector, vectorOf } from "../geometry/vector.ts";
import {
  ADD,
  DIVIDE,
  derivative,
  EXP,
  EXPONENTIAL,
  fallingPower,
  type Instruction,
  LOG,
  MULTIPLY,
  POWER,
  play,
  SELECT,
  SUBTRACT,
  type Tape,
} from "./tape.ts";

/** The leading terms of Σ coefficient·t^order as t falls to 0, lowest order first. Orders need not be whole. */
type Series = readonly { order: number; coefficient: number }[];

const TERMS_KEPT = 6;
const SAME_ORDER = 1e-9;
const CANCELLED = 1e-14;

const constant = (coefficient: number): Series => (coefficient === 0 ? [] : [{ order: 0, coefficient }]);

const UNDEFINED = constant(Number.NaN);

/** The value as t falls to 0. */
function limitOf([lead]: Series): number {
  if (!lead) return 0;
  if (lead.order > SAME_ORDER) return 0 * lead.coefficient;
  return lead.order < -SAME_ORDER ? lead.coefficient * Infinity : lead.coefficient;
}

/** The sign for small t, or NaN. */
const signOf = ([lead]: Series): number => (lead ? Math.sign(lead.coefficient) : 0);

const vanishingPart = (series: Series): Series => series.filter(({ order }) => order > SAME_ORDER);

function collect(terms: Series): Series {
  const sorted = terms.toSorted((a, b) => a.order - b.order);
  const kept = [];
  for (let i = 0; i < sorted.length && kept.length < TERMS_KEPT; ) {
    const { order } = sorted[i];
    let coefficient = 0;
    let size = 0;
    do {
      coefficient += sorted[i].coefficient;
      size += Math.abs(sorted[i].coefficient);
    } while (++i < sorted.length && sorted[i].order - order <= SAME_ORDER);
    if (!Number.isFinite(coefficient)) return UNDEFINED;
    // Constant terms are the values that the formula really takes, so they are never rounded away.
    if (Math.abs(coefficient) > (order === 0 ? 0 : CANCELLED * size)) kept.push({ order, coefficient });
  }
  return kept;
}

const addSeries = (a: Series, b: Series): Series => (a.length === 0 ? b : collect([...a, ...b]));

const scaleSeries = (a: Series, factor: number): Series => multiply(a, constant(factor));

const subtractSeries = (a: Series, b: Series): Series => addSeries(a, scaleSeries(b, -1));

function multiply(a: Series, b: Series): Series {
  const terms = [];
  for (const s of a)
    for (const t of b) terms.push({ order: s.order + t.order, coefficient: s.coefficient * t.coefficient });
  return collect(terms);
}

/** Taylor's series of a function whose k-th derivative at the limit of `inner` is derivative(k). */
function composeSeries(derivative: (k: number) => number, inner: Series): Series {
  if (!Number.isFinite(limitOf(inner))) return UNDEFINED;
  const step = vanishingPart(inner);
  let total = constant(derivative(0));
  let term = constant(1);
  for (let k = 1; k < TERMS_KEPT && step.length > 0; k++) {
    term = scaleSeries(multiply(term, step), 1 / k);
    total = addSeries(total, scaleSeries(term, derivative(k)));
  }
  return total;
}

function raiseSeries(base: Series, exponent: number): Series {
  if (exponent === 0) return constant(1);
  if (exponent === 1) return base;
  if (exponent === 2) return multiply(base, base);
  const [lead] = base;
  if (!lead) return exponent > 0 ? [] : UNDEFINED;
  const relative = multiply(base, [{ order: -lead.order, coefficient: 1 / lead.coefficient }]);
  const leadPower = [{ order: lead.order * exponent, coefficient: lead.coefficient ** exponent }];
  return multiply(
    leadPower,
    composeSeries((k) => fallingPower(exponent, k), relative),
  );
}

const ONE = constant(1);

/** Powers of smaller coordinates underflow, which would make a smooth point look like a cusp. */
const NEGLIGIBLE = 1e-30;

/** The sines of whole numbers have no rational relation, so these rays run along no ridge that anyone types. */
const TURNS = [1, -1, 2, -2, 3, -3, 5, -5];

const apply = (op: number, order: number, inner: Series): Series =>
  composeSeries((k) => derivative(op, k + order, limitOf(inner)), inner);

function winnerOf({ a, b, p, q }: Instruction, along: Series[]): number | null {
  const sign = signOf(subtractSeries(along[p], along[q]));
  return Number.isNaN(sign) ? null : sign > 0 ? a : b;
}

function expand(instruction: Instruction, along: Series[]): Series {
  const [a, b] = [along[instruction.a], along[instruction.b]];
  switch (instruction.op) {
    case ADD:
      return addSeries(a, b);
    case SUBTRACT:
      return subtractSeries(a, b);
    case MULTIPLY:
      return multiply(a, b);
    case DIVIDE:
      return multiply(a, raiseSeries(b, -1));
    case POWER:
      return raiseSeries(a, limitOf(b));
    case EXPONENTIAL:
      return apply(EXP, 0, multiply(b, apply(LOG, 0, a)));
    case SELECT: {
      const winner = winnerOf(instruction, along);
      return winner === null ? UNDEFINED : along[winner];
    }
    default:
      return apply(instruction.op, 0, a);
  }
}

/** The instruction's derivatives with respect to the slots that it reads. */
function partialsOf(instruction: Instruction, along: Series[]): [slot: number, partial: Series][] {
  const { op, a, b, out } = instruction;
  switch (op) {
    case ADD:
    case SUBTRACT:
      return [
        [a, ONE],
        [b, constant(op === ADD ? 1 : -1)],
      ];
    case MULTIPLY:
      return [
        [a, along[b]],
        [b, along[a]],
      ];
    case DIVIDE: {
      const reciprocal = raiseSeries(along[b], -1);
      return [
        [a, reciprocal],
        [b, scaleSeries(multiply(along[out], reciprocal), -1)],
      ];
    }
    case POWER: {
      const exponent = limitOf(along[b]);
      // A base that stays 0 along a generic ray is 0 all round it, as in sqrt(max(x, 0)).
      if (along[a].length === 0 && exponent !== 1) return [];
      return [[a, scaleSeries(raiseSeries(along[a], exponent - 1), exponent)]];
    }
    case EXPONENTIAL:
      return [
        [a, multiply(multiply(along[out], along[b]), raiseSeries(along[a], -1))],
        [b, multiply(along[out], apply(LOG, 0, along[a]))],
      ];
    case SELECT:
      return [[winnerOf(instruction, along) ?? a, ONE]];
    default:
      return [[a, apply(op, 1, along[a])]];
  }
}

/** Starts the series at the value that the tape found. It is undefined where the formula jumps. */
function anchor(series: Series, value: number): Series {
  const limit = limitOf(series);
  if (limit === value || !Number.isFinite(value)) return series;
  const isContinuous = Math.abs(limit - value) <= 1e-9 * (1 + Math.abs(value));
  return isContinuous ? addSeries(constant(value), vanishingPart(series)) : UNDEFINED;
}

function gradientAlong({ dimension, instructions, slots, result }: Tape, turn: number): number[] | null {
  const along = Array.from(slots, constant);
  for (let i = 0; i < dimension; i++)
    along[i] = addSeries(along[i], [{ order: 1, coefficient: Math.sin(turn * (i + 1)) }]);
  for (const step of instructions) along[step.out] = anchor(expand(step, along), slots[step.out]);
  if (!Number.isFinite(limitOf(along[result]))) return null;
  const adjoints: Series[] = along.map((_, slot) => (slot === result ? ONE : []));
  for (const step of instructions.toReversed()) {
    if (adjoints[step.out].length === 0) continue;
    for (const [slot, partial] of partialsOf(step, along)) {
      adjoints[slot] = addSeries(adjoints[slot], multiply(adjoints[step.out], partial));
    }
  }
  return vectorOf(dimension, (i) => limitOf(adjoints[i]));
}

/** The limit of the gradient along the first ray that stays in the domain, or null if none does. */
export function limitingGradient(tape: Tape, x: Vector): number[] | null {
  play(
    tape,
    vectorOf(x.length, (i) => (Math.abs(x[i]) < NEGLIGIBLE ? 0 : x[i])),
  );
  for (const turn of TURNS) {
    const gradient = gradientAlong(tape, turn);
    if (gradient && !gradient.some(Number.isNaN)) return gradient;
  }
  return null;
}
