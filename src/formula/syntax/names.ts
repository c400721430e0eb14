import { LETTERS } from "../expression.ts";

/** Each function that may be typed, with its other names in NumPy, JavaScript, TeX and spreadsheets. */
const SPELLINGS = {
  abs: ["fabs", "absolute"],
  max: ["maximum", "amax", "fmax"],
  min: ["minimum", "amin", "fmin"],
  sqrt: [],
  exp: [],
  log: ["ln"],
  sin: [],
  cos: [],
  sinh: [],
  cosh: [],
  norm: ["hypot"],
  if: ["where", "ifelse"],
  pow: ["power"],
  square: [],
  sum: [],
  array: [],
  frac: ["dfrac", "tfrac", "cfrac"],
};

export type CallName = keyof typeof SPELLINGS;

export const isCallName = (word: string): word is CallName => Object.hasOwn(SPELLINGS, word);

const PREFIX_NAMES = ["abs", "sqrt", "exp", "log", "sin", "cos", "sinh", "cosh"] as const;

/** Whether the function may go without brackets, as in `sin x`. */
export const isPrefixName = (name: string): name is (typeof PREFIX_NAMES)[number] =>
  PREFIX_NAMES.some((prefix) => prefix === name);

const NAMES = new Map<string, string>([
  ...Object.entries(SPELLINGS).flatMap(([name, others]) =>
    [name, ...others].map((other) => [other, name] as const),
  ),
  ...[...LETTERS, "pi", "e"].map((name) => [name, name] as const),
]);

export const nameOf = (spelling: string): string | undefined => NAMES.get(spelling);

const NAME = new RegExp([...NAMES.keys()].sort((a, b) => b.length - a.length).join("|"), "gy");

/** Splits a run of letters such as `xsiny` into names. A run that does not split stays whole, for the error to show. */
export function splitNames(letters: string): { name: string; length: number }[] {
  const parts = letters.match(NAME) ?? [];
  if (parts.join("") !== letters) return [{ name: letters, length: letters.length }];
  return parts.map((part) => ({ name: NAMES.get(part) ?? part, length: part.length }));
}
