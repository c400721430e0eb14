/** Text with `$…$`, `$$…$$`, `**bold**`, `*italics*` and marked words, split for the page or for LaTeX. */

export type RichTextSpan =
  | { kind: "text"; text: string }
  | { kind: "math"; tex: string; display: boolean }
  | { kind: "bold" | "italic"; spans: RichTextSpan[] }
  | { kind: "marked"; name: string; spans: RichTextSpan[] };

/** As in Pandoc, inline mathematics has no space inside its dollars and no digit after them, so "$5 or $6" is text. */
const MATH_OR_ESCAPE = /\\[$*]|\$\$((?:\\.|[^$\\])+)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/gs;
/** A star straight after a letter, as in f* or 2*x, opens nothing. */
const EMPHASIS = /(?<![\p{L}\p{N})*])(\*\*?)(?![\s*])(.+?)(?<!\s)\1(?![\p{L}\p{N}*])/gsu;
const MARKED = /\[([^[\]]+)\](?:\(([^()]+)\))?/g;

interface Options {
  /** Whether `[words](name)` or `[name]` marks words. Other brackets, such as [0, 1], stay as they are. */
  isMark?(name: string): boolean;
  /** Dollars and stars are then ordinary characters. */
  plain?: boolean;
}

export function splitRichText(text: string, { isMark, plain }: Options = {}): RichTextSpan[] {
  // Stars and brackets are looked for in a copy of the same length, with the mathematics blanked out.
  const masked = plain ? text : text.replace(MATH_OR_ESCAPE, (match) => "\0".repeat(match.length));

  type Reader = (from: number, to: number) => RichTextSpan[];
  const reader =
    (
      pattern: RegExp,
      source: string,
      between: Reader,
      read: (match: string[], at: number) => RichTextSpan | null,
    ) =>
    (from: number, to: number): RichTextSpan[] => {
      const spans: RichTextSpan[][] = [];
      let done = from;
      for (const match of source.slice(from, to).matchAll(pattern)) {
        const span = read(match, from + match.index);
        if (!span) continue;
        spans.push(between(done, from + match.index), [span]);
        done = from + match.index + match[0].length;
      }
      return [...spans, between(done, to)].flat();
    };

  const literal: Reader = (from, to) => (from < to ? [{ kind: "text", text: text.slice(from, to) }] : []);
  const math = reader(MATH_OR_ESCAPE, text, literal, ([whole, display, inline]) =>
    display || inline
      ? { kind: "math", tex: display ?? inline, display: Boolean(display) }
      : { kind: "text", text: whole[1] },
  );
  const unmarked = plain ? literal : math;
  const marks = reader(MARKED, masked, unmarked, ([, words, name = words], at) =>
    isMark?.(name) ? { kind: "marked", name, spans: unmarked(at + 1, at + 1 + words.length) } : null,
  );
  const emphasis: Reader = reader(EMPHASIS, masked, marks, ([whole, { length: stars }], at) => ({
    kind: stars === 2 ? "bold" : "italic",
    spans: emphasis(at + stars, at + whole.length - stars),
  }));
  return (plain ? marks : emphasis)(0, text.length);
}

/** Every span, with those inside others. */
export const allSpans = (spans: readonly RichTextSpan[]): RichTextSpan[] =>
  spans.flatMap((span) => ("spans" in span ? [span, ...allSpans(span.spans)] : span));

/** Text with TeX in it, whose backslashes stay as they are written. */
export const tex = String.raw;
