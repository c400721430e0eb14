/** Numbers for reading, as text and as TeX. A fraction is shown only if exact arithmetic gave it. */
import type Fraction from "fraction.js";
import { formatNumber } from "../draw/format.ts";
import type { Real } from "./real.ts";

/** Plain data, so that it can cross to a worker or go into JSON. */
export interface Numeral {
  value: number;
  /** The exact value, such as "-35/31", "4" or "56.83". It is missing if that is unknown, or too long to read. */
  exact?: string;
}

export const NOUGHT: Numeral = { value: 0, exact: "0" };

const MOST_DIGITS = 9;

/** 7/5 stays a fraction, as on a blackboard, but 5683/100 is more readable as 56.83. */
function spell(fraction: Fraction): string | null {
  const ratio = fraction.toFraction();
  const decimal = 10n ** 12n % fraction.d === 0n ? fraction.toString() : null;
  const spelling = decimal && (fraction.d >= 100n || fraction.n >= 1000n) ? decimal : ratio;
  return spelling.replace(/\D/g, "").length <= MOST_DIGITS ? spelling : null;
}

export function numeral(value: number, fraction?: Fraction | null): Numeral {
  if (!fraction) return { value };
  const exact = spell(fraction);
  return { value: fraction.valueOf(), ...(exact && { exact }) };
}

export const numeralOf = ({ value, exact }: Real): Numeral => numeral(value, exact);

export const negateNumeral = ({ value, exact }: Numeral): Numeral => ({
  value: 0 - value,
  ...(exact && { exact: value > 0 ? `-${exact}` : exact.replace("-", "") }),
});

/** For the user's own f, from a value of what is minimised. */
export const withSenseSign = (entry: Numeral, sign: number): Numeral =>
  sign < 0 ? negateNumeral(entry) : entry;

export const numbersIn = (numerals: readonly Numeral[]): number[] => numerals.map(({ value }) => value + 0);

export const numeralText = ({ value, exact }: Numeral, digits = 4): string =>
  exact?.replace("-", "−") ?? formatNumber(value, digits);

export function numeralTex({ value, exact }: Numeral, digits = 4): string {
  if (exact) return exact.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");
  if (Number.isNaN(value)) return "\\text{undefined}";
  return formatNumber(value, digits)
    .replace(/[⁻⁰¹²³⁴-⁹]+/, (exponent) => `^{${exponent.normalize("NFKC")}}`)
    .replaceAll("−", "-")
    .replace("×", "\\times ")
    .replace("∞", "\\infty");
}

export const pointText = (point: readonly Numeral[], digits?: number): string =>
  `(${point.map((entry) => numeralText(entry, digits)).join(", ")})`;

export const pointTex = (point: readonly Numeral[], digits?: number): string =>
  `\\left(${point.map((entry) => numeralTex(entry, digits)).join(", ")}\\right)`;

/** The sign to put before these numbers, in TeX. */
export const equalsTex = (...numerals: readonly Numeral[]): string =>
  numerals.every(({ exact }) => exact) ? "=" : "\\approx";
