/** Text → LaTeX that needs no packages. Only the commands listed here are ever written, so users' text stays text. */
import { textRunsOf } from "../subscripts.ts";

const GREEK = [
  [
    "αβγδεζηθικλμνξπρστυφχψω",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega",
  ],
  ["ΓΔΘΛΞΠΣΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"],
];
const OPERATORS = [
  "×÷·±≤≥≈≠∈∞→↑∂∇∅…ℓ⟨⟩√✓",
  "times div cdot pm le ge approx neq in infty to uparrow partial nabla emptyset ldots ell langle rangle surd surd",
];
const SYMBOLS: Record<string, string | undefined> = {
  ...Object.fromEntries(
    [...GREEK, OPERATORS].flatMap(([symbols, names]) =>
      names.split(" ").map((name, i) => [symbols[i], `\\${name}`]),
    ),
  ),
  "−": "-",
  "<": "<",
  ">": ">",
  "|": "|",
  "‖": "\\|",
  "✗": "\\times",
  "•": "\\bullet",
};
/** The text fonts of plain LaTeX lack these, though they are no sign of a formula. */
const BORROWED: Record<string, string | undefined> = {
  "\\": "\\backslash",
  "{": "\\{",
  "}": "\\}",
  "~": "\\sim",
};
const TEXT: Record<string, string | undefined> = {
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  '"': "''",
  "–": "--",
  "—": "---",
  "^": "\\^{}",
  "#": "\\#",
  $: "\\char36{}",
  "%": "\\%",
  "&": "\\&",
  _: "\\_",
  ß: "\\ss{}",
  ø: "\\o{}",
  ł: "\\l{}",
  "\u2060": "",
};
const ACCENTS: Record<string, string | undefined> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0308": '"',
  "\u030a": "r",
  "\u030c": "v",
  "\u0327": "c",
};

const SCRIPT = /[₀-₉₋ᵢ]+|[⁰¹²³⁴-⁹⁻]+/u;
const NOT_PLAIN = new RegExp(`${SCRIPT.source}|[a-zA-Z]\\p{M}|[^a-zA-Z0-9 .,:;!?()=+*/'@[\\]-]`, "gu");

const scriptOf = (characters: string): string =>
  `${/^[₀-₉₋ᵢ]/.test(characters) ? "_" : "^"}{${characters.normalize("NFKC").replaceAll("−", "-")}}`;

/** A character that LaTeX has no glyph for becomes a question mark. */
export const escapeTex = (content: string): string =>
  content
    .replace(/\p{L}/gu, (letter) => letter.normalize("NFD"))
    .replace(NOT_PLAIN, (piece) => {
      if (SCRIPT.test(piece)) return `$${scriptOf(piece)}$`;
      if (/^[a-zA-Z]/.test(piece))
        return ACCENTS[piece[1]] ? `\\${ACCENTS[piece[1]]}{${piece[0]}}` : piece[0];
      const symbol = SYMBOLS[piece] ?? BORROWED[piece];
      return symbol ? `\${${symbol}}$` : (TEXT[piece] ?? (/\s/.test(piece) ? " " : "?"));
    });

const MATH_TOKEN = new RegExp(`_\\{[^{}]+\\}|${SCRIPT.source}|[a-zA-Z]\u0304|[a-zA-Z]+|,(?=\\d)|.`, "gsu");
/** Two letters are a word, except in the products that labels use. */
const PRODUCTS = ["td", "tv", "Hd"];

function mathToken(token: string): string | undefined {
  if (token.startsWith("_{")) {
    const inside = token.slice(2, -1);
    const lowered = /^[a-zA-Z]{2,}$/.test(inside) ? `\\mathrm{${inside}}` : mathOf(inside);
    return lowered && `_{${lowered}}`;
  }
  if (SCRIPT.test(token)) return scriptOf(token);
  if (/^[a-zA-Z]\u0304/.test(token)) return `\\bar{${token[0]}}`;
  if (/^[a-zA-Z0-9.,()=+/]$/.test(token) || PRODUCTS.includes(token)) return token;
  return SYMBOLS[token];
}

/** A word as mathematics, or undefined if it is not all mathematics. */
function mathOf(word: string): string | undefined {
  const tokens = (word.match(MATH_TOKEN) ?? []).map(mathToken);
  if (tokens.includes(undefined)) return undefined;
  return tokens.reduce((written = "", token = "", i) => {
    const isSecondScript = /^[_^]/.test(token) && /^[_^]/.test(tokens[i - 1] ?? "");
    if (isSecondScript) return `${written}{}${token}`;
    // In "1,000" the comma takes no space.
    if (token === "," && /^\d/.test(tokens[i + 1] ?? "")) return `${written}{,}`;
    return written + (/\\[a-zA-Z]+$/.test(written) && /^[a-zA-Z]/.test(token) ? " " : "") + token;
  }, "");
}

const textOf = (word: string): string =>
  textRunsOf(word)
    .map(({ text, lowered }) => (lowered ? `\\textsubscript{${escapeTex(text)}}` : escapeTex(text)))
    .join("");

/** A label as an author would type it: "error p₂ = 0.5" becomes "error $p_{2} = 0.5$". */
export function labelTex(label: string): string {
  const words = label.split(/\s/);
  const pieces = words.map((whole, i) => {
    const [, word, stop] = whole.match(/^(.*?)([.,:;!?]?)$/su) ?? [];
    const isEnglish = /^[aAI]$/.test(whole) && /^\p{L}{2}/u.test(words[i + 1] ?? "");
    return { whole, stop, math: isEnglish ? undefined : mathOf(word) };
  });
  const goesOn = (i: number): boolean =>
    Boolean(pieces[i]?.math && pieces[i + 1]?.math && /^,?$/.test(pieces[i].stop));
  return pieces
    .map(({ whole, stop, math }, i) =>
      math ? `${goesOn(i - 1) ? "" : "$"}${math}${goesOn(i) ? "" : "$"}${stop}` : textOf(whole),
    )
    .join(" ");
}

/** A formula that the page has typeset, without its comments and with commands for its symbols. */
export const portableTex = (formula: string): string =>
  formula.replace(/\\[ -~]|%[^\n]*|\s+|[^ -~]/gu, (piece) => {
    if (piece.startsWith("\\")) return piece;
    return /^[%\s]/.test(piece) ? " " : `${mathToken(piece) ?? `\\mbox{${escapeTex(piece)}}`} `;
  });
