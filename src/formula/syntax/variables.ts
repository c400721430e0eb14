import { FormulaError } from "../error.ts";
import { type Expression, LETTERS } from "../expression.ts";
import { noSuchVariable } from "./complaints.ts";
import type { Cursor } from "./cursor.ts";
import { asBracket, type Item, isSymbol, type Run } from "./items.ts";

const wholeNumberIn = (run: Run | undefined): number | null =>
  run?.items.length === 1 && /^\d+$/.test(run.items[0].text) ? Number(run.items[0].text) : null;

/** x, y, z, x1, x_1, or NumPy's x[0]. */
export function readVariable(letter: Item, cursor: Cursor, dimension: number): Expression {
  const variable = (index: number, subscripted: boolean, name: string): Expression => {
    if (index >= 0 && index < dimension) return { kind: "variable", index, subscripted };
    throw noSuchVariable(name, { start: letter.start, end: (cursor.previous ?? letter).end }, dimension);
  };
  const brackets = asBracket(cursor.peek());
  const bracketed = letter.text === "x" && brackets?.start === letter.end ? wholeNumberIn(brackets) : null;
  if (brackets?.text === "[" && bracketed !== null) {
    cursor.take();
    return variable(bracketed, true, `x[${bracketed}], counting from 0`);
  }
  if (brackets?.text === "(" && bracketed !== null && bracketed >= 1 && bracketed <= dimension) {
    const message = `Write x${bracketed} for the variable, or ${bracketed}x for the product.`;
    throw new FormulaError(message, { start: letter.start, end: brackets.end });
  }
  const isPositivePart = isSymbol(asBracket(cursor.peek(1))?.items[0] ?? cursor.peek(1), "+");
  const subscript = isPositivePart ? undefined : cursor.takeSubscript();
  if (!subscript) return variable(LETTERS.indexOf(letter.text), false, letter.text);
  const position = wholeNumberIn(subscript);
  const place = { start: letter.start, end: subscript.end };
  if (position === null) throw new FormulaError("A subscript is a whole number, as in x_1.", place);
  if (letter.text === "x") return variable(position - 1, true, `x${position}`);
  throw new FormulaError(`Only x takes a subscript. For a power, write ${letter.text}^${position}.`, place);
}
