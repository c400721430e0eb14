import { FormulaError, quote, type Span } from "../error.ts";
import { LETTERS } from "../expression.ts";
import { asBracket, type Item } from "./items.ts";

const FUNCTIONS = "abs, max, min, sqrt, exp, log, sin, cos, sinh, cosh, norm and if";

function variablesOf(dimension: number): string {
  if (dimension === 1) return "the only variable is x";
  if (dimension > LETTERS.length) return `the variables are x1 to x${dimension}`;
  return `the variables are ${LETTERS.slice(0, dimension - 1).join(", ")} and ${LETTERS[dimension - 1]}`;
}

export function unknownWord(word: Item, next: Item | undefined, dimension: number): FormulaError {
  const name = quote(word.text);
  if (word.text === "st") return new FormulaError("Constraints go in their own list, one to a line.", word);
  if (word.text.startsWith("\\"))
    return new FormulaError(`${name} is not a TeX command that formulas have.`, word);
  if (asBracket(next))
    return new FormulaError(`${name} is not a function. The functions are ${FUNCTIONS}.`, word);
  return new FormulaError(`${name} is not known: ${variablesOf(dimension)}.`, word);
}

export function noSuchVariable(name: string, place: Span, dimension: number): FormulaError {
  const coordinates = `${dimension} coordinate${dimension === 1 ? "" : "s"}`;
  return new FormulaError(
    `There is no ${name}: the start has ${coordinates}, so ${variablesOf(dimension)}.`,
    place,
  );
}

export function misplaced(item: Item): FormulaError {
  if (item.text === ",") {
    return new FormulaError(
      "A comma belongs between arguments, as in max(x, y), or between digits, as in 0,5.",
      item,
    );
  }
  if (/^[<>=!]/.test(item.text)) {
    return new FormulaError(
      `${quote(item.text)} compares. It belongs in a constraint or in the test of if(…).`,
      item,
    );
  }
  return new FormulaError(`${quote(item.text)} cannot stand here.`, item);
}
