/** How the working writes numbers, vectors and symbols in TeX. */

import { type Numeral, numeral, numeralTex, numeralText } from "../optimality/numeral.ts";
import { approximately, type Real } from "../optimality/real.ts";
import { tex } from "../scene/rich-text.ts";
import type { Reals } from "./exact/reals.ts";

export interface NumberStyle {
  /** Significant digits of a decimal. */
  digits: number;
  /** Whether a verified fraction is shown as one. */
  fractions: boolean;
}

export const DEFAULT_STYLE: NumberStyle = { digits: 4, fractions: true };

/** Up to this many variables, vectors and matrices are written out inside a formula. */
export const MOST_WRITTEN_OUT = 4;
/** A longer vector ends in dots. */
const MOST_ENTRIES = 12;
/** A fraction such as 21/7220 says less than its decimal. */
const LARGEST_DENOMINATOR = 999n;

const shortened = (entries: readonly string[], dots: string): readonly string[] =>
  entries.length > MOST_ENTRIES ? [...entries.slice(0, MOST_ENTRIES), dots] : entries;

export const sym = (name: string, symbol = name): string => tex`\sym{${name}}{${symbol}}`;

/** TeX for use outside the app, where a symbol has no mark to be tied to. */
export const withoutLinks = (text: string): string =>
  text.replace(/\\sym\{[^{}]*\}\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g, "$1");

/** Names of commands, links and constraints, words, and the number d̄ come first, so that their letters are passed over. */
const VECTOR_LETTER =
  /\\(?:sym|text\w*|math(?:rm|bf|it)|operatorname|begin|end)\{[^{}]*\}|\\bar d|\\[a-zA-Z]+|\d[a-z]+|([adgxyz])/g;

/** Vectors are bold, as on the plot. That tells the point x from a coordinate that is also called x, and written `\mathit{x}`. */
export const withBoldVectors = (formula: string): string =>
  formula.replace(VECTOR_LETTER, (whole, letter) => (letter ? tex`\mathbf{${letter}}` : whole));

/** The same for the formulas in a text, or in every text of some plain data. */
export function withBoldVectorsInText<Data>(data: Data): Data {
  if (typeof data === "string") return data.replace(/(\$\$?)[^$]+\1/g, withBoldVectors) as Data;
  if (typeof data !== "object" || !data) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, withBoldVectorsInText(value)]);
  return Object.assign(Array.isArray(data) ? [] : {}, Object.fromEntries(entries));
}

export const TEX_SYMBOLS = {
  x: sym("x"),
  g: sym("g"),
  d: sym("d"),
  t: sym("t"),
  v: sym("v"),
  P: sym("P"),
  H: sym("H"),
  I: sym("I"),
  ell: sym("ell", tex`\ell`),
  xNew: tex`x_{\mathrm{new}}`,
  yNew: tex`y_{\mathrm{new}}`,
  tMax: sym("t_max", tex`t_{\max}`),
  tCap: sym("t_cap", tex`t_{\mathrm{cap}}`),
};

/** The multiplier of the constraint with this label. */
export const multiplierTex = (label: string): string => sym(`M ${label}`, `M_{${label}}`);

/** A part of a line at full size, unless it is a long vector, which could then no longer break. */
export function displayed(part: string): string {
  const continues = /^(?:[=<>]|\\(?:approx|[lg]e) )/.test(part);
  return `${part.includes(tex`\allowbreak`) ? "" : tex`\displaystyle `}${continues ? "{}" : ""}${part}`;
}

export const bracketed = (inside: string): string =>
  inside.includes("frac") ? tex`\left(${inside}\right)` : `(${inside})`;

/** Terms joined by their own signs, or by + where they have none. */
export const texSum = (terms: readonly string[]): string => terms.join(" + ").replaceAll("+ -", "- ");

/** Statements side by side, with commas between them. */
export const inARow = (statements: readonly string[]): string[] =>
  statements.map((statement, i) => (i + 1 < statements.length ? tex`${statement},\quad` : statement));

/** "1", "1 and 2", "1, 2 and 3" */
export const listOf = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");

export class Notation {
  constructor(readonly style: NumberStyle) {}

  private numeralOf({ value, exact }: Real): Numeral {
    const spelt = numeral(value, exact);
    const unwieldy = spelt.exact?.includes("/") && exact && exact.d > LARGEST_DENOMINATOR;
    return this.style.fractions && !unwieldy ? spelt : { value: spelt.value };
  }

  /** Numbers that stand together are all in fractions, or all in decimals. */
  uniform(reals: Reals): Reals {
    return reals.every((real) => this.numeralOf(real).exact)
      ? reals
      : reals.map(({ value }) => approximately(value));
  }

  readonly number = (real: Real): string => numeralTex(this.numeralOf(real), this.style.digits);
  readonly text = (real: Real): string => numeralText(this.numeralOf(real), this.style.digits);

  /** With a slash, for the top or the bottom of another fraction. */
  readonly plain = (real: Real): string => this.number(real).replace(/\\frac\{(\d+)\}\{(\d+)\}/, "$1/$2");

  /** A parameter, which was given as a decimal. */
  readonly decimal = (value: number): string => numeralTex({ value }, Math.max(4, this.style.digits));

  /** In brackets if it is negative, so that it can follow a sign. */
  readonly factor = (real: Real): string => {
    const written = this.number(real);
    return written.startsWith("-") ? bracketed(written) : written;
  };

  readonly vector = (reals: Reals): string => {
    const entries = shortened(this.uniform(reals).map(this.number), tex`\dots`);
    // Brackets that grow would keep a long vector from breaking across lines.
    if (reals.length > MOST_WRITTEN_OUT)
      return `(${entries.map((entry) => `{${entry}}`).join(tex`,\allowbreak `)})`;
    return bracketed(entries.join(", "));
  };

  /** On one line of a table. */
  readonly plainVector = (reals: Reals): string =>
    `(${shortened(this.uniform(reals).map(this.plain), tex`\dots`).join(tex`,\allowbreak `)})`;

  readonly vectorText = (reals: Reals): string =>
    `(${shortened(this.uniform(reals).map(this.text), "…").join(", ")})`;

  readonly matrix = (rows: readonly Reals[]): string => {
    const lines = rows.map((row) => row.map(this.number).join(" & "));
    const gap = lines.some((line) => line.includes("frac")) ? "[3pt]" : "";
    return tex`\begin{pmatrix}${lines.join(tex` \\${gap} `)}\end{pmatrix}`;
  };

  readonly column = (reals: Reals): string => this.matrix(this.uniform(reals).map((entry) => [entry]));

  /** "=" if these numbers are printed in full, and "≈" if they are rounded. */
  readonly is = (...reals: Reals): string =>
    this.uniform(reals).every((real) => {
      const { value, exact } = this.numeralOf(real);
      return exact || Number(value.toPrecision(this.style.digits)) === value;
    })
      ? "="
      : tex`\approx`;

  /** "= 3" or "≈ (1.414, 0)" */
  readonly equals = (value: Real | Reals): string =>
    "value" in value
      ? `${this.is(value)} ${this.number(value)}`
      : `${this.is(...value)} ${this.vector(value)}`;

  /** Two sides of a comparison, with enough digits to tell them apart. */
  pair(a: Real, b: Real): [string, string] {
    const [left, right] = [this.number(a), this.number(b)];
    if (left !== right || a.value === b.value || this.style.digits >= 12) return [left, right];
    return new Notation({ ...this.style, digits: this.style.digits + 2 }).pair(a, b);
  }
}
