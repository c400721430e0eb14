/** Exact arithmetic, so that 0.1 + 0.2 − 0.3 is 0 and a proof of convexity owes nothing to rounding. */
import Fraction from "fraction.js";

export const EXACT_ZERO = new Fraction(0);
export const EXACT_ONE = new Fraction(1);

/** The shortest decimal that reads as this finite number, which is what was typed. */
export function decimalFraction(value: number): Fraction {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = BigInt(Number(exponent) - decimals.length);
  const digits = BigInt(whole + decimals);
  return shift < 0n ? new Fraction(digits, 10n ** -shift) : new Fraction(digits * 10n ** shift, 1n);
}

/** The nearest number. `valueOf` rounds the numerator and the denominator first, and either may overflow. */
export function numberOf({ s, n, d }: Fraction): number {
  const shift = Math.max(0, 25 + String(d).length - String(n).length);
  return Number(`${(s * n * 10n ** BigInt(shift)) / d}e-${shift}`);
}

const HUGE = 1n << 2200n;

/** Past this size, which holds any one floating-point number, exact work is given up to stay quick. */
export const isHuge = ({ n, d }: Fraction): boolean => n > HUGE || d > HUGE;
