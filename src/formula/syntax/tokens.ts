import { FormulaError, quote, type Span } from "../error.ts";
import { LETTERS } from "../expression.ts";
import { nameOf, splitNames } from "./names.ts";
import { normalise } from "./normalise.ts";

export interface Token extends Span {
  /** A `bar` is a | or ‖ that does not say whether it opens or closes. */
  kind: "number" | "word" | "symbol" | "open" | "close" | "bar";
  text: string;
}

type Part = Pick<Token, "kind" | "text"> & { length?: number };
type Rule = [RegExp, (match: RegExpExecArray) => Part[]];

const skip = () => [];
const as = (kind: Token["kind"], text?: string) => (match: RegExpExecArray) => [
  { kind, text: text ?? match[1] },
];
const barOf = (text: string) => (/\\\||‖/.test(text) ? "‖" : "|");

function words([, letters, digits]: RegExpExecArray): Part[] {
  const parts = splitNames(letters).map(({ name, length }): Part => ({ kind: "word", text: name, length }));
  if (!digits) return parts;
  const digitsPart: Part = { kind: "number", text: digits, length: digits.length };
  return [...parts, { kind: "symbol", text: "_", length: 0 }, digitsPart];
}

const SIZE = String.raw`\\(?:left|right|bigg?[lrm]?)(?![a-z])\s*`;
const BAR = String.raw`(\\\||‖|\||\\[lr]?vert(?![a-z]))`;
const STYLE = String.raw`\\(?:mathrm|mathit|mathbf|mathop|operatorname\*?|text(?:rm|it)?|mbox)\s*(?=\{)`;

/** The first rule that matches wins. Capitals are gone by now, so \Vert reads as \vert: bars round a list are a norm. */
const RULES: Rule[] = (
  [
    [/\s+|[$~`]/, skip],
    [/(\d+)\{,\}(\d+)/, (match) => [{ kind: "number", text: `${match[1]}.${match[2]}` }]],
    [/((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/, as("number")],
    [/(?:np|numpy|math|jnp|torch|sympy|sp)\.(?:linalg\.)?(?=[a-z])/, skip],
    [/s\.\s?t\.|subject\s+to/, as("word", "st")],
    // Digits belong to the word in x1 and log10(…), but not in sin2x.
    [new RegExp(String.raw`(log(?=\d+\s*\()|[a-z]*(?<!ma)[${LETTERS.join("")}](?=\d))(\d+)`), words],
    [/([a-z]+)/, words],
    [/\.?(?:\*\*|\^)/, as("symbol", "^")],
    [/\.?([*/])/, as("symbol")],
    [/<=|=<|\\le(?:q(?:q|slant)?)?(?![a-z])/, as("symbol", "<=")],
    [/>=|=>|\\ge(?:q(?:q|slant)?)?(?![a-z])/, as("symbol", ">=")],
    [/!=|<>|\\neq?(?![a-z])/, as("symbol", "!=")],
    [/==|:?=|\\coloneqq/, as("symbol", "=")],
    [/\\lt(?![a-z])/, as("symbol", "<")],
    [/\\gt(?![a-z])/, as("symbol", ">")],
    [/([-+<>_,;:.&]|\\\\)/, as("symbol")],
    [/\\?(\{)|([([])/, (match) => [{ kind: "open", text: match[1] ?? match[2] }]],
    [/\\?(\})|([)\]])/, (match) => [{ kind: "close", text: match[1] ?? match[2] }]],
    [
      new RegExp(String.raw`\\(?:left|bigg?l)\s*${BAR}|\\lvert`),
      (match) => [{ kind: "open", text: barOf(match[0]) }],
    ],
    [new RegExp(String.raw`\\(?:right|bigg?r)\s*${BAR}|\\rvert`), as("close", "|")],
    [new RegExp(String.raw`${BAR}|\\mid(?![a-z])`), (match) => [{ kind: "bar", text: barOf(match[0]) }]],
    [/\\begin\s*\{d?cases\}/, as("open", "cases")],
    [/\\end\s*\{d?cases\}/, as("close", "cases")],
    [/\\(?:cdot|times|ast)(?![a-z])/, as("symbol", "*")],
    [/\\div(?![a-z])/, as("symbol", "/")],
    [/\\infty/, as("word", "inf")],
    [
      new RegExp(String.raw`${STYLE}\{\s*([a-z]+|s\.t\.|subject to)\s*\}`),
      ([, word]) =>
        splitNames(/[. ]/.test(word) ? "st" : word).map(({ name }) => ({ kind: "word", text: name })),
    ],
    [new RegExp(String.raw`${SIZE}|${STYLE}|\\(?:[\s,;:!()[\]]|q?quad|displaystyle|textstyle|limits)`), skip],
    [/\\([a-z]+)/, ([, letters]) => [{ kind: "word", text: commandName(letters) }]],
  ] satisfies Rule[]
).map(([pattern, read]) => [new RegExp(pattern, "y"), read]);

/** An unknown command keeps its backslash, for the error to show. */
const commandName = (letters: string): string =>
  nameOf(letters) ?? (letters === "in" ? letters : `\\${letters}`);

function readAt(text: string, position: number): { parts: Part[]; end: number } | null {
  for (const [pattern, read] of RULES) {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) return { parts: read(match), end: pattern.lastIndex };
  }
  return null;
}

export function tokenise(original: string): Token[] {
  const { text, locate } = normalise(original);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length; ) {
    const found = readAt(text, position);
    if (!found) throw strayCharacter(original, locate(position, position + 1));
    for (const { kind, text, length } of found.parts) {
      tokens.push({
        kind,
        text,
        ...locate(position, length === undefined ? found.end : position + (length || 1)),
      });
      position += length ?? 0;
    }
    position = found.end;
  }
  return tokens;
}

function strayCharacter(original: string, place: Span): FormulaError {
  const character = original.slice(place.start, place.end);
  if (/[¼-¾⅐-⅞]/.test(character))
    return new FormulaError("Write a mixed number as a decimal, such as 1.5.", place);
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const name = /[\p{C}\p{M}]/u.test(character) ? `The character U+${code}` : quote(character);
  return new FormulaError(`${name} has no meaning in a formula.`, place);
}
