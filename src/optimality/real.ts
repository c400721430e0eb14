/** Arithmetic that knows how far it can be trusted: a floating-point value, a bound on its error, and its fraction while it has one. */
import Fraction from "fraction.js";
import { EXACT_ONE, EXACT_ZERO } from "../formula/fractions.ts";

export interface Real {
  value: number;
  /** Rounding error, and what the uncertainty of the inputs adds to it. */
  error: number;
  /** Null once a step was irrational, or the digits grew too many. */
  exact: Fraction | null;
}

const UNWIELDY = 1n << 400n;

export const isUnwieldy = ({ n, d }: Fraction): boolean => n > UNWIELDY || d > UNWIELDY;

function real(value: number, error: number, exact: Fraction | null | undefined): Real {
  return {
    value,
    error: error + Number.EPSILON * Math.abs(value),
    exact: exact && !isUnwieldy(exact) ? exact : null,
  };
}

export const approximately = (value: number, error = 0): Real => real(value, error, null);
export const exactly = (fraction: Fraction): Real => real(fraction.valueOf(), 0, fraction);

export const ZERO: Real = { value: 0, error: 0, exact: EXACT_ZERO };
export const ONE: Real = { value: 1, error: 0, exact: EXACT_ONE };

export const mayBeZero = ({ value, error }: Real): boolean => Math.abs(value) <= error;

export const opposite = ({ value, error, exact }: Real): Real => ({
  value: 0 - value,
  error,
  exact: exact?.neg() ?? null,
});

export const plus = (a: Real, b: Real): Real =>
  real(a.value + b.value, a.error + b.error, b.exact && a.exact?.add(b.exact));

export const minus = (a: Real, b: Real): Real => plus(a, opposite(b));

export function times(a: Real, b: Real): Real {
  if (a === ONE || b === ONE) return a === ONE ? b : a;
  const error = Math.abs(a.value) * b.error + Math.abs(b.value) * a.error + a.error * b.error;
  return real(a.value * b.value, error, b.exact && a.exact?.mul(b.exact));
}

/** A smooth function of a number. Its error is the most that it changes within the number's own. */
export function applied(f: (a: number) => number, a: Real, exact: Fraction | null): Real {
  const value = f(a.value);
  const changes = [a.error, -a.error].map((shift) => Math.abs(f(a.value + shift) - value));
  return real(value, Math.max(0, ...changes.filter(Number.isFinite)), exact);
}

function exactRoot(whole: bigint, degree: bigint): bigint | null {
  const root = BigInt(Math.round(Number(whole) ** (1 / Number(degree))));
  return root ** degree === whole ? root : null;
}

const LARGEST_POWER = 64n;

function exactPower(base: Fraction, exponent: Fraction): Fraction | null {
  if (exponent.n > LARGEST_POWER || exponent.d > LARGEST_POWER) return null;
  if (base.n === 0n && exponent.s < 0n) return null;
  if (exponent.d === 1n) return base.pow(exponent);
  const [top, bottom] = [base.n, base.d].map((whole) => exactRoot(whole, exponent.d));
  if (base.s < 0n || top === null || bottom === null) return null;
  return new Fraction(top, bottom).pow(exponent.s * exponent.n);
}

export const raised = (base: Real, exponent: Real): Real =>
  applied(
    (a) => (a === 0 && exponent.value < 0 ? Number.NaN : a ** exponent.value),
    base,
    base.exact && exponent.exact && exactPower(base.exact, exponent.exact),
  );

export const reciprocal = (a: Real): Real => raised(a, opposite(ONE));
