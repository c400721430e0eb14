import { largestEntry, type Vector } from "../geometry/vector.ts";

const respell = (value: number, digits: string, minus: string): string =>
  [...String(value)].map((character) => digits[Number(character)] ?? minus).join("");

export const subscript = (value: number): string => respell(value, "₀₁₂₃₄₅₆₇₈₉", "₋");
const superscript = (value: number): string => respell(value, "⁰¹²³⁴⁵⁶⁷⁸⁹", "⁻");

/** Below this, a number on screen would only show rounding error. */
const NOISE = 1e-14;

/** A number for reading: as many significant digits as the working has, all the integer digits, a real minus sign and powers of ten. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return "undefined";
  if (value < -NOISE) return `−${formatNumber(-value, digits)}`;
  if (value <= NOISE) return "0";
  if (value === Infinity) return "∞";
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 1e-3 && rounded < 1e8) return String(value >= 10 ** digits ? Math.round(value) : rounded);
  const [mantissa, exponent] = rounded.toExponential().split("e");
  return `${mantissa === "1" ? "" : `${mantissa}×`}10${superscript(Number(exponent))}`;
}

/** An upper bound to two digits, rounded up so that it stays true. */
export function formatBound(bound: number): string {
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  return formatNumber(Math.ceil(bound / unit - 1e-9) * unit, 2);
}

export const formatSigned = (value: number, digits = 4): string =>
  `${value > NOISE ? "+" : ""}${formatNumber(value, digits)}`;

/** An entry far smaller than the largest would only show rounding error, so it becomes 0. */
export function withoutNoise(vector: Vector): Vector {
  const noise = 1e-10 * largestEntry(vector);
  return vector.map((value) => (Math.abs(value) < noise ? 0 : value));
}

export function formatVector(vector: Vector, digits = 4): string {
  const shown = withoutNoise(vector)
    .slice(0, 6)
    .map((value) => formatNumber(value, digits));
  return `(${shown.join(", ")}${vector.length > 6 ? ", …" : ""})`;
}

/** Two numbers with enough digits to tell them apart. */
export function formatPair(a: number, b: number, fewest = 4): [string, string] {
  let digits = fewest;
  while (digits < 9 && a !== b && formatNumber(a, digits) === formatNumber(b, digits)) digits++;
  return [formatNumber(a, digits), formatNumber(b, digits)];
}

const GROUPED = new Intl.NumberFormat("en");

export const count = (amount: number, noun: string): string =>
  `${GROUPED.format(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** A coordinate for a file. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** A variable's name, with the digits after a single letter lowered, and cut short if it is very long. */
export const formatName = (name: string): string =>
  name.length > 24
    ? `${name.slice(0, 23)}…`
    : name.replace(/(?<=^\p{L})[1-9]?\d$/u, (digits) => subscript(Number(digits)));
