/** A problem's text as tokens, without its comments and its Markdown or HTML. */
import { bisectLeft } from "d3-array";
import type { Span } from "../../formula/error.ts";
import { lex } from "../../formula/syntax/lexer.ts";
import { spanOfAll, spell, type Token } from "../../formula/syntax/tokens.ts";
import { checkLimit, LIMITS } from "../../scene/limits.ts";
import { type Correction, type DraftLine, LineError } from "./draft.ts";

/** 5% and 5 % of x are left, to be refused. A heading of Markdown is no comment if it has two signs. */
const COMMENT =
  /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|(?:(?<!#)#(?!#)|\/\/|(?<![\d\\])%(?!\s?(?:of\b|\*|\p{L}\d*\s?(?:[-+<>=]|$)))|^%|^[ \t]{0,20}\\(?:documentclass|usepackage|maketitle|newcommand)).*/gmu;

/** Each stands in the same number of characters as what it replaces, so that every place stays where it was. */
const MARKUP: [RegExp, (...match: string[]) => string][] = [
  [/^[ \t]{0,20}(?:```.*|#{2,6}|>(?= |$)|[-=_*]{3,}[ \t]{0,20}$)/gm, () => ""],
  [
    /(?<![\p{L}\d)\]}|.])\*\*(?=[^\s*])((?:[^*\n]|\*(?!\*)){1,300})\*\*/gu,
    (_, words) => `\u2060\u2060${words} `,
  ],
  [
    /<(su[bp])>([^<]{1,20})<\/su[bp]>/g,
    (_, tag, script) => `${tag === "sub" ? "_" : "^"}{\u2060\u2060\u2060${script}}`,
  ],
  [/<br ?\/?>/g, () => ";"],
  [/<!--.{0,200}?-->|\{\{[<%].{0,60}?[>%]\}\}/g, () => " "],
  [
    /<\/?(?:p|em|strong|center|div|span|li|ul|ol|pre|code)>|<\/[ib]>|<[ib]>(?=[^<>\n]{1,80}<\/)|&nbsp;|&emsp;|\\(?:sub){0,2}section\*?/g,
    () => " ",
  ],
  [/&([lg][et]|minus);/g, (_, name) => ({ le: "≤", ge: "≥", lt: "<", gt: ">" })[name] ?? "−"],
];

export class Source {
  readonly comments: Span[] = [];
  readonly tokens: Token[];
  /** The text that the tokens were read from. */
  readonly plain: string;
  private readonly lineEnds: number[] = [];

  constructor(readonly text: string) {
    const code = text.replace(COMMENT, (comment, start) => {
      this.comments.push({ start, end: start + comment.length });
      return comment.replace(/[^\n]/g, " ");
    });
    // In a table of Markdown, the bars at the ends of a row and between spaces part its cells.
    const cells = /^\|[ :]{0,9}-{3}/m.test(code)
      ? code.replace(/^\|.*/gm, (row) =>
          row
            .replace(/^\||\|\s*$|(?<=[ -])\|(?=[ -])/g, (bar) => bar.replace("|", ";"))
            .replace(/-{3,}/g, (rule) => " ".repeat(rule.length)),
        )
      : code;
    this.plain = MARKUP.reduce(
      (now, [pattern, put]) =>
        now.replace(pattern, (...match) => put(...match).padEnd(match[0].length, "\u2060")),
      cells,
    );
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineEnds.push(at);
    // These limits are checked first, since reading a million characters takes seconds.
    checkLimit(code.match(/\S.*/g)?.length ?? 0, 2 * LIMITS.constraints, "file", "The problem has", "lines");
    for (const { 0: stretch, index } of code.matchAll(/[^\n;,]+/g))
      if (stretch.length > LIMITS.formulaLength && !stretch.includes("\\\\"))
        throw this.tooLong({ start: index, end: index });
    this.tokens = lex(this.plain);
  }

  tooLong(place: Span): LineError {
    return new LineError(
      this.lineOf(place),
      `This is longer than the limit of ${LIMITS.formulaLength.toLocaleString("en-GB")} characters.`,
    );
  }

  /** Counting from 1. */
  lineOf({ start }: Span): number {
    return bisectLeft(this.lineEnds, start) + 1;
  }

  spell(tokens: readonly Token[]): string {
    return spell(tokens, this.plain).replaceAll("\u2060", "");
  }

  /** A stretch as its reader sees it. */
  excerpt({ start, end }: Span): string {
    return this.plain
      .slice(start, end)
      .replace(/[\u2060$]/g, "")
      .replace(/\s+/g, " ")
      .trim();
  }

  draftLine(tokens: readonly Token[]): DraftLine {
    return { text: this.spell(tokens), line: this.lineOf(spanOfAll(tokens)) };
  }

  asRemark({ start, end }: Span): Correction["edits"] {
    return [{ start, end, text: `/* ${this.text.slice(start, end).replaceAll("*/", "")} */` }];
  }

  withLine(text: string, place: "first" | "last"): Correction["edits"] {
    const at = place === "first" ? 0 : this.text.trimEnd().length;
    return [{ start: at, end: at, text: place === "first" ? `${text}\n` : `\n${text}` }];
  }
}
