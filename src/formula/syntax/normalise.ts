import type { Span } from "../error.ts";

const LOOKALIKES: Record<string, string> = {
  "-": "−–—‐‑‒―˗",
  "*": "×·⋅∗•∙⨯⋆",
  "/": "÷∕⁄",
  "|": "∣│ǀ❘",
  "‖": "∥ǁ",
  "^": "ˆ∧",
  "<=": "≤⩽≦",
  ">=": "≥⩾≧",
  "!=": "≠",
  "=": "≔≝≜",
  " pi ": "π",
  " inf ": "∞",
  " sqrt ": "√",
  " in ": "∈",
  // Cyrillic letters that look the same.
  x: "х",
  y: "у",
};

const PLAIN = new Map(
  Object.entries(LOOKALIKES).flatMap(([plain, others]) =>
    [...others].map((other) => [other, plain] as const),
  ),
);

const PIECE =
  /(?<raised>[⁰¹²³⁴-⁹⁺⁻⁽⁾ˣʸᶻ]+)|(?<lowered>[₀-₉₊ₓ]+)|(?<fraction>(?<!\d\s?)[¼-¾⅐-⅞])|(?<kept>[¼-¾⅐-⅞])|(?<invisible>\p{Cf})|./gsu;

const plainOf = (piece: string): string =>
  [...piece.normalize("NFKC").toLowerCase()].map((letter) => PLAIN.get(letter) ?? letter).join("");

function replacementOf({ 0: piece, groups }: RegExpMatchArray): string {
  if (groups?.raised) return `^{${plainOf(piece)}}`;
  if (groups?.lowered) return `_{${plainOf(piece)}}`;
  if (groups?.fraction) return `(${plainOf(piece)})`;
  if (groups?.invisible) return "";
  // 1½ is left to be refused, as juxtaposition would make it a half.
  return groups?.kept ?? plainOf(piece);
}

export interface PlainText {
  text: string;
  /** Where a stretch of the plain text stood in the original. */
  locate(start: number, end: number): Span;
}

/** Lower-case ASCII, as far as possible, from whatever a PDF, a word processor or a phone's keyboard gives. */
export function normalise(original: string): PlainText {
  if (/^[ -~]*$/.test(original))
    return { text: original.toLowerCase(), locate: (start, end) => ({ start, end }) };
  let text = "";
  const origins: Span[] = [];
  for (const match of original.matchAll(PIECE)) {
    text += replacementOf(match);
    const origin = { start: match.index, end: match.index + match[0].length };
    while (origins.length < text.length) origins.push(origin);
  }
  return { text, locate: (start, end) => ({ start: origins[start].start, end: origins[end - 1].end }) };
}
