import { FormulaError, quote, type Span } from "../error.ts";
import { asBracket, type ItemRange, runOf } from "./items.ts";
import { type Group, type Item, isNumber, isSymbol, spanOf } from "./tokens.ts";

/** Reads a row of items from left to right. */
export class Cursor {
  /** What is left, last first. */
  private readonly ahead: Item[];
  private readonly behind: Item[] = [];

  constructor(private readonly run: ItemRange) {
    this.ahead = run.items.toReversed();
  }

  /** 0 is the next item, and −1 the one that was taken last. */
  peek(offset = 0): Item | undefined {
    return offset < 0 ? this.behind.at(offset) : this.ahead.at(-1 - offset);
  }

  /** From a first item to the one that was taken last. */
  since(first: Span): Span {
    return spanOf(first, this.peek(-1));
  }

  take(): Item {
    const item = this.ahead.pop();
    if (!item) {
      const last = this.peek(-1);
      throw new FormulaError(
        `Something is missing ${last ? `after ${quote(last.text)}` : "here"}.`,
        last ?? this.run,
      );
    }
    this.behind.push(item);
    return item;
  }

  skip(count: number): void {
    for (let i = 0; i < count; i++) this.take();
  }

  accept(...symbols: string[]): Item | undefined {
    return isSymbol(this.peek(), ...symbols) ? this.take() : undefined;
  }

  takeBrackets(): Group | undefined {
    const brackets = asBracket(this.peek());
    if (brackets) this.take();
    return brackets;
  }

  /** One argument of a TeX command, where \frac12 has two. */
  takeTexArgument(): ItemRange {
    const item = this.take();
    if (item.kind !== "number" || !/^\d\d/.test(item.text)) return runOf([item], item);
    this.ahead.push({ ...item, text: item.text.slice(1), start: item.start + 1 });
    return runOf([{ ...item, text: item.text[0], end: item.start + 1 }], item);
  }

  /** The subscript that comes next, or just after a superscript, as in x^2_1. */
  takeSubscript(): ItemRange | undefined {
    if (this.script("_") === "+") return undefined;
    // In y^x_1 the subscript is the exponent's own.
    const isRaised = isSymbol(this.peek(), "^") && this.peek(1)?.kind !== "name";
    if (isRaised && isSymbol(this.peek(2), "_") && this.peek(3)) this.ahead.push(...this.ahead.splice(-4, 2));
    if (!this.accept("_")) return undefined;
    const item = this.take();
    return asBracket(item) ?? runOf([item], item);
  }

  /** The mark that is raised or lowered next, if it is no exponent: the + of x₊, or the (1) of x⁽¹⁾. */
  script(place: "^" | "_"): string | undefined {
    if (!isSymbol(this.peek(), place)) return undefined;
    const [mark, ...rest] = asBracket(this.peek(1))?.items ?? [this.peek(1)];
    const after = this.peek(2);
    if (rest.length > 0 || (place === "^" && isSymbol(this.peek(1)) && isNumber(after))) return undefined;
    if (
      isSymbol(mark, "+", "*") ||
      (isSymbol(mark, "-") && (mark !== this.peek(1) || !after || isSymbol(after)))
    )
      return mark?.text;
    const inner = mark !== this.peek(1) && mark?.text === "(" ? asBracket(mark)?.items : undefined;
    return inner?.length === 1 && isNumber(inner[0]) ? `(${inner[0].text})` : undefined;
  }
}
