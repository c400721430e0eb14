/** Text → tokens that keep their case and their place. It never refuses: what has no meaning is a `stray` token. */

import { normalise } from "./normalise.ts";
import { builtIn, GREEK, SPELLINGS } from "./spellings.ts";
import { implied, isOpen, isSymbol, isWord, partnersIn, type Token } from "./tokens.ts";

const tex = String.raw;
const ACCENTS: Record<string, string> = { bar: "\u0304", hat: "\u0302", tilde: "\u0303" };

class Lexer {
  readonly tokens: Token[] = [];
  place = { start: 0, end: 0 };
  gap = 0;
  /** For each open brace, whether it only sets a style and so makes no token. */
  private readonly braces: boolean[] = [];
  private readonly environments: ("cases" | "matrix" | "bare matrix" | "optidef" | "layout")[] = [];

  emit(kind: Token["kind"], text: string, spelling?: string): void {
    const { start, end } = this.place;
    this.tokens.push({ kind, text, gap: Math.min(2, this.gap), start, end, spelling });
    this.gap = 0;
  }

  openBrace(isSilent: boolean): void {
    // The outer braces of optidef hold the objective and the sides of each constraint.
    const isArgument = this.environments.at(-1) === "optidef" && this.braces.length === 0;
    this.braces.push(isSilent || isArgument);
    if (isArgument) this.gap = 1;
    else if (!isSilent) this.emit("open", "{");
  }

  closeBrace(): void {
    if (!this.braces.pop()) this.emit("close", "}");
  }

  /** `&` or `\\`, which part the cells of a matrix or of cases, and elsewhere only lay the text out. */
  separate(sign: "&" | "\\\\"): void {
    const environment = this.environments.at(-1);
    const mark = sign === "&" ? "," : ";";
    if (environment?.endsWith("matrix")) {
      this.gap = 0;
      this.emit("symbol", mark, mark);
    } else if (environment === "cases" || sign !== "&") this.emit("symbol", sign);
    this.gap ||= 1;
  }

  begin(name: string): void {
    const before = this.tokens.at(-1);
    if (/^[dr]?cases$/.test(name)) {
      this.environments.push("cases");
      this.emit("open", "cases");
    } else if (/^[pbB](?:small)?matrix$/.test(name)) {
      this.environments.push("matrix");
      this.emit("open", "[", "[");
    } else if (
      /array|matrix/.test(name) &&
      isOpen(before, "(", "[") &&
      this.place.start - (before?.end ?? 0) < 4
    )
      this.environments.push("bare matrix");
    else {
      this.environments.push("layout");
      this.emit("symbol", "\\\\");
    }
  }

  beginOptidef(sense: string): void {
    this.emit("word", `${sense}imise`);
    this.emit("symbol", "_");
    this.openBrace(false);
    this.environments.push("optidef");
  }

  end(): void {
    const environment = this.environments.pop();
    if (environment === "cases") this.emit("close", "cases");
    else if (environment === "matrix") this.emit("close", "]", "]");
    else if (environment !== "bare matrix") this.emit("symbol", "\\\\");
  }

  sign(spelling: string): void {
    const known = SPELLINGS.get(spelling) ?? SPELLINGS.get(spelling.toLowerCase());
    const command = /^\\([a-zA-Z]+)/.exec(spelling)?.[1];
    if (known) this.emit(known.kind, known.text);
    else if (!command) this.emit("stray", spelling);
    // An unknown command keeps its backslash, for the refusal to show.
    else if (builtIn(command) || /^(?:arg)?(?:min|max)?(?:imi[sz]e)?$|^[xyz]$/.test(command))
      this.emit("word", command);
    else this.emit("word", GREEK.get(command) ?? spelling);
  }
}

type Rule = [pattern: string, act: (lexer: Lexer, match: RegExpExecArray) => void];

const skip =
  (gap: number): Rule[1] =>
  (lexer) => {
    lexer.gap += gap;
  };
const as =
  (kind: Token["kind"], text?: string): Rule[1] =>
  (lexer, match) =>
    lexer.emit(kind, text ?? match[0]);

const STYLE = tex`\\(?:math(?:rm|it|bf|op|bb|cal|sf|tt|scr)|operatorname\*?|text(?:rm|it|bf|sf|tt|normal|sc|up)?|[mh]box|emph|boldsymbol|bm|pmb|vec|Bbb|underline|boxed|ensuremath|(?:text)?color\{\w{1,20}\})(?![a-zA-Z])`;
const BAR = tex`\s*(\\\||[‖∥|]|\\[lr]?[vV]ert(?![a-z]))`;
const TRANSPOSE = tex`(?:T|\\top|\\intercal|\\prime|\\(?:math|text)[a-z]{0,3}\s?(?:\{T\}|T)|\\rm T)`;

/** The first rule that matches wins. */
const RULES = (
  [
    [" ", skip(1)],
    [
      tex`\n\s*`,
      (lexer) => {
        lexer.emit("newline", "\n");
        lexer.gap = 1;
      },
    ],
    // The digits of x1e5 and of x_1 take no exponent.
    [tex`(?<=[\p{L}_])(?<!sin|cos|exp|ln|log|sqrt|abs|pi|\\[a-z]{2,9})\d+(?:\.\d+)?`, as("number")],
    [
      tex`\d+(?:(?:\{,\}|,\\!)\d+)*(?:\.\d+|\.(?=[eE][+-]?\d))?(?:[eE][+-]?\d+)?|(?<!\p{L}{2})\.\d+(?:[eE][+-]?\d+)?|(?<=sin|cos|exp|ln|log|sqrt|abs|\\[a-z]{2,9})\.\d+`,
      (lexer, [digits]) => lexer.emit("number", digits.replace(/\{,\}|,\\!/g, ",")),
    ],
    [tex`(?:np|numpy|[mM]ath|jnp|torch|sympy|sp|cp)\.(?:linalg\.)?(?=[a-zA-Z])`, skip(0)],
    [tex`\p{sc=Han}+|(?:(?![πΣǁ\p{sc=Han}])\p{L}\p{M}*)+`, as("word")],
    [tex`[-+,()[\]](?!-?>)`, (lexer, [sign]) => lexer.sign(sign)],
    [tex`\t|\\q?quad|\\hfill|\\[hv]space\*?\{[^{}]{0,20}\}`, skip(2)],
    [tex`\s|~|\\[ ,;:]|\\(?=\n)|\\(?:enspace|space|thinspace)`, skip(1)],
    [tex`\^(?:${TRANSPOSE}|\{\s?${TRANSPOSE}\s?\})|(?<=[\p{L})\]])\.T\b`, as("symbol", "'")],
    [tex`\.dot(?=\()`, as("symbol", "@")],
    [tex`\{\}(?=\s*(?:[-+=<>&]|\\[lg]e))|(?<=(?:[-+=&]|\\[lg]eq?)\s?)\{\}`, skip(0)],
    [tex`(?<![_^]\s?)\{(?=\s?(?:[-+=]|\\[lg]eq?|\\m(?:in|ax))\s?\})`, (lexer) => lexer.openBrace(true)],
    [tex`\{\s?\\(?:rm|bf|it)(?![a-z])\s?|${STYLE}\s*\{`, (lexer) => lexer.openBrace(true)],
    [tex`\{`, (lexer) => lexer.openBrace(false)],
    [tex`\}`, (lexer) => lexer.closeBrace()],
    ["&", (lexer) => lexer.separate("&")],
    [
      tex`\\\\(?:\s?\[-?[\d.]{1,5}\w\w\])?|\\(?:cr|newline|item|par|addConstraint)(?![a-z])`,
      (lexer) => lexer.separate("\\\\"),
    ],
    [
      tex`\\(?:left|[bB]igg?l)${BAR}`,
      (lexer, [, bar]) => lexer.emit("open", /\\\||[‖∥V]/.test(bar) ? "‖" : "|"),
    ],
    [tex`\\(?:right|[bB]igg?r)${BAR}`, as("close", "|")],
    [
      tex`\\begin\{(?:arg)?(min|max)i[*!e]?\}(?:\|\w\||<\w>|\[\d\]|\s){0,40}\{`,
      (lexer, [, sense]) => lexer.beginOptidef(sense),
    ],
    [
      tex`\\begin\s*\{(array|alignat|alignedat|tabular)\*?\}\s?(?:\[\w\])?\{(?:[^{}\n]|\{(?:[^{}]|\{\}){0,20}\}){0,60}\}|\\begin\s*\{(\w{1,20})\*?\}(?:\[t\])?`,
      (lexer, [, columned, name]) => lexer.begin(columned ?? name),
    ],
    [tex`\\end\s*\{\w{1,20}[*!]?\}`, (lexer) => lexer.end()],
    [
      tex`\\(bar|hat|tilde)\s?(?:\{([a-zA-Z])\}|([a-zA-Z]))`,
      (lexer, [, accent, braced, letter]) =>
        lexer.emit("word", `${braced ?? letter}${ACCENTS[accent]}`.normalize()),
    ],
    [
      tex`\\overline\{(\d),\s?(\w{1,3})\}`,
      (lexer, [, from, to]) => {
        lexer.emit("number", from);
        lexer.emit("symbol", "..");
        lexer.emit(/\D/.test(to) ? "word" : "number", to);
      },
    ],
    [
      tex`⟨|\\langle`,
      (lexer) => {
        lexer.emit("word", "dot");
        lexer.emit("open", "(");
      },
    ],
    [
      tex`[$£€\x60⎧⎨⎩⎪]|\\[$!()[\]]|\\(?:left|right)\s?\.|${STYLE}|\\(?:tag\*?|label|[hv]?phantom)\s?\{[^{}\n]{0,80}\}|\\(?:left|right|middle|[bB]igg?[lrm]?|displaystyle|textstyle|(?:no)?limits|no(?:number|tag|indent)|hline|rm|bf)(?![a-zA-Z])`,
      skip(0),
    ],
    [tex`([<>]) =`, (lexer, [, sign]) => lexer.sign(`${sign}=`)],
    [
      tex`\\[a-zA-Z]+|\\[{}|_*]|\.{2,3}|\.?\*\*|\.[*/^]|--?>|[<>=!:]=|=[<>]|<>|.`,
      (lexer, [sign]) => lexer.sign(sign),
    ],
  ] satisfies Rule[]
).map(([pattern, act]) => [new RegExp(pattern, "ysu"), act] as const);

/** `\underset{x}{\min}` becomes `\min_{x}`. */
function withSubscriptsBelow(tokens: Token[]): Token[] {
  if (!tokens.some((token) => isWord(token, "\\underset"))) return tokens;
  const partners = partnersIn(tokens);
  const moved: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const close = isWord(tokens[i], "\\underset") && isOpen(tokens[i + 1]) ? partners.get(i + 1) : undefined;
    const last = close && (isOpen(tokens[close + 1]) ? partners.get(close + 1) : close + 1);
    const verb = close && last && tokens.slice(close + 1, last + 1).findLast((one) => isWord(one));
    if (!verb || isSymbol(tokens[last + 1], "_")) moved.push(tokens[i]);
    else {
      moved.push(implied("word", verb.text, tokens[i], tokens[i].gap), implied("symbol", "_", tokens[i]));
      for (const token of tokens.slice(i + 1, close + 1)) moved.push(token);
      i = last;
    }
  }
  return moved;
}

export function lex(source: string): Token[] {
  const { text, locate } = normalise(source);
  const lexer = new Lexer();
  for (let position = 0; position < text.length; )
    for (const [pattern, act] of RULES) {
      pattern.lastIndex = position;
      const match = pattern.exec(text);
      if (!match) continue;
      lexer.place = locate(position, pattern.lastIndex);
      position = pattern.lastIndex;
      act(lexer, match);
      break;
    }
  return withSubscriptsBelow(lexer.tokens);
}
