import { FormulaError } from "./error.ts";
import type { Expression } from "./expression.ts";
import { parseRun } from "./syntax/grammar.ts";
import { readGroups } from "./syntax/groups.ts";
import { asBracket, type Item, isSymbol, isWord, listIn, runOf } from "./syntax/items.ts";
import { isCallName } from "./syntax/names.ts";

/** Drops a leading `min`, `minimise` or `\min_{x}`, unless it is the function min(…, …). */
function withoutVerb(items: readonly Item[]): readonly Item[] {
  const [verb, next] = items;
  const brackets = asBracket(next);
  const isCall = isWord(verb, "min", "max") && (!next || (brackets && listIn(brackets)));
  if (isCall) return items;
  if (isWord(verb, "maximise", "maximize") || (isWord(verb, "max") && !brackets)) {
    throw new FormulaError(
      "The objective is minimised. To maximise f, enter −f; for a maximum, write max(a, b).",
      verb,
    );
  }
  if (!isWord(verb, "min", "minimise", "minimize")) return items;
  const rest = items.slice(isSymbol(next, "_") ? 3 : 1);
  return isSymbol(rest[0], ":", ".") ? rest.slice(1) : rest;
}

/** Drops a leading `f(x, y) =`, `f_0 =`, `z =` or Python's `lambda x, y:`. */
function withoutName(items: readonly Item[]): readonly Item[] {
  const [name] = items;
  if (isWord(name, "lambda")) return items.slice(items.findIndex((item) => isSymbol(item, ":")) + 1);
  if (name?.kind !== "word" || isWord(name, "x", "y") || isCallName(name.text)) return items;
  let next = isSymbol(items[1], "_") ? 3 : 1;
  if (asBracket(items[next])) next++;
  return isSymbol(items[next], "=") ? items.slice(next + 1) : items;
}

/** Reads an objective in `dimension` variables, or throws a FormulaError that points at the fault. */
export function parseFormula(text: string, dimension: number): Expression {
  const whole = readGroups(text);
  // Twice, for `f = lambda x: …` and `z = f(x, y) = …`.
  const items = withoutName(withoutName(withoutVerb(whole.items)));
  if (items.length === 0) throw new FormulaError("The formula is empty. Try |x| + |y|.", whole);
  return parseRun(runOf(items, whole), dimension);
}
