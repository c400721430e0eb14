import { FormulaError, quote } from "../error.ts";
import { asBracket, type Group, type Item, isSymbol, type Run, runOf } from "./items.ts";

/** Reads a row of items from left to right. */
export class Cursor {
  /** What is left, last first. */
  private readonly ahead: Item[];
  private readonly run: Run;
  previous: Item | undefined;

  constructor(run: Run) {
    this.run = run;
    this.ahead = run.items.toReversed();
  }

  peek(offset = 0): Item | undefined {
    return this.ahead.at(-1 - offset);
  }

  take(): Item {
    const item = this.ahead.pop();
    if (!item) {
      const where = this.previous ? `after ${quote(this.previous.text)}` : "here";
      throw new FormulaError(`Something is missing ${where}.`, this.previous ?? this.run);
    }
    this.previous = item;
    return item;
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
  takeTexArgument(): Run {
    const item = this.take();
    if (item.kind !== "number" || !/^\d\d/.test(item.text)) return runOf([item], item);
    this.ahead.push({ ...item, text: item.text.slice(1), start: item.start + 1 });
    return runOf([{ ...item, text: item.text[0], end: item.start + 1 }], item);
  }

  /** The subscript that comes next, or just after a superscript, as in x^2_1. */
  takeSubscript(): Run | undefined {
    // In y^x_1 the subscript is the exponent's own.
    const isRaised = isSymbol(this.peek(), "^") && this.peek(1)?.kind !== "word";
    if (isRaised && isSymbol(this.peek(2), "_") && this.peek(3)) {
      this.ahead.push(...this.ahead.splice(-4, 2));
    }
    if (!this.accept("_")) return undefined;
    const item = this.take();
    return asBracket(item) ?? runOf([item], item);
  }

  /** The raised or lowered + of a positive part, as in (1 − x)₊. */
  acceptPositivePart(): boolean {
    const inside = asBracket(this.peek(1))?.items ?? [this.peek(1)];
    const isSignOfExponent =
      isSymbol(this.peek(), "^") && this.peek(1)?.kind === "symbol" && this.peek(2)?.kind === "number";
    const found =
      isSymbol(this.peek(), "_", "^") && inside.length === 1 && isSymbol(inside[0], "+") && !isSignOfExponent;
    if (found) this.ahead.length -= 2;
    return found;
  }
}
