import { FormulaError, type Span } from "../error.ts";
import {
  type Comparison,
  type Condition,
  call,
  divide,
  type Expression,
  number,
  power,
  sameExpression,
  sum,
} from "../expression.ts";
import { entriesOf, type Group, isSymbol, isWord, listIn, type Run, runOf, split } from "./items.ts";
import type { CallName } from "./names.ts";

export type Parse = (run: Run) => Expression;

const COMPARISONS: Comparison[] = ["<", "<=", ">", ">="];

function conditionOf(run: Run, parse: Parse): Condition {
  const { parts, separators } = split(run, ...COMPARISONS, "=", "!=");
  const comparison = COMPARISONS.find((symbol) => symbol === separators[0]?.text);
  if (!comparison || parts.length !== 2) {
    throw new FormulaError("A test compares two sides with <, <=, > or >=, as in if(x > 0, x, 0).", run);
  }
  return { left: parse(parts[0]), comparison, right: parse(parts[1]) };
}

/** The norm of the given order: 1, 2, ∞ or any other number from 1 up. */
export function normOf(entries: Expression[], order: Run | undefined): Expression {
  const text =
    order?.items
      .map((item) => item.text)
      .join("")
      .replace(/^(?:ord|p)=/, "") ?? "2";
  const p = text === "inf" ? Infinity : Number(text);
  if (order && !(p >= 1))
    throw new FormulaError("The order of a norm is 1, 2, ∞ or another number above 1.", order);
  if (p === 2) return { kind: "call", name: "norm", args: entries };
  const sizes = entries.map((entry) => call("abs", entry));
  if (p === 1) return sum(sizes);
  if (p === Infinity) return { kind: "call", name: "max", args: sizes };
  return power(sum(sizes.map((size) => power(size, number(p)))), divide(number(1), number(p)));
}

/** The function `name` applied to what the brackets hold. */
export function callOf(name: CallName, brackets: Group, place: Span, parse: Parse): Expression {
  const entries = entriesOf(brackets);
  const list = () => (listIn(brackets) ?? entries).map(parse);
  const exactly = (count: number, usage: string): Run[] => {
    if (entries.length === count) return entries;
    throw new FormulaError(`${name} takes ${usage}.`, place);
  };
  const only = () => parse(exactly(1, "one argument. Inside its brackets, write decimals with a point")[0]);
  switch (name) {
    case "max":
    case "min":
      if (listIn(brackets)) return { kind: "call", name, args: list() };
      throw new FormulaError(`${name} takes two or more arguments, as in ${name}(x, y).`, place);
    case "norm": {
      const [first] = entries[0].items;
      const vector =
        entries.length === 2 && (first?.text === "[" || isWord(first, "array")) && listIn(entries[0]);
      return vector ? normOf(vector.map(parse), entries[1]) : normOf(list(), undefined);
    }
    case "if": {
      const [test, whenTrue, whenFalse] = exactly(3, "a test and two values, as in if(x > 0, x, 0)");
      return {
        kind: "if",
        condition: conditionOf(test, parse),
        whenTrue: parse(whenTrue),
        whenFalse: parse(whenFalse),
      };
    }
    case "pow": {
      const [base, exponent] = exactly(2, "a base and an exponent");
      return power(parse(base), parse(exponent));
    }
    case "sum":
      if (listIn(brackets)) return sum(list());
      throw new FormulaError("sum takes a list of terms, as in sum(x, y).", place);
    case "square":
      return power(only(), number(2));
    case "array":
    case "frac":
      throw new FormulaError("An array can stand only in max, min, sum or norm.", place);
    default:
      return call(name, only());
  }
}

const areOpposite = (a: Condition, b: Condition): boolean =>
  a.comparison[0] !== b.comparison[0] && sameExpression(a.left, b.left) && sameExpression(a.right, b.right);

function rowOf(row: Run, parse: Parse): { value: Expression; condition: Condition | null } {
  const { parts } = split(row, "&");
  if (parts.length !== 2) throw new FormulaError("Each row of cases is a value, then &, then its test.", row);
  const [value, test] = parts.map((part) => {
    const end = isSymbol(part.items.at(-1), ",", ".", ";") ? -1 : undefined;
    return runOf(part.items.slice(isWord(part.items[0], "if", "for", "when") ? 1 : 0, end), part);
  });
  const isLast = isWord(test.items[0], "otherwise", "else");
  return { value: parse(value), condition: isLast ? null : conditionOf(test, parse) };
}

/** TeX's cases environment. */
export function casesOf(cases: Group, parse: Parse): Expression {
  const rows = split(cases, "\\\\")
    .parts.filter((row) => row.items.length > 0)
    .map((row) => rowOf(row, parse));
  const last = rows.pop();
  const before = rows.at(-1)?.condition;
  const incomplete = () =>
    new FormulaError("The last row of cases, and no other, must be “otherwise”.", cases);
  if (!last || !before || (last.condition && !areOpposite(before, last.condition))) throw incomplete();
  return rows.reduceRight<Expression>((whenFalse, { value, condition }) => {
    if (!condition) throw incomplete();
    return { kind: "if", condition, whenTrue: value, whenFalse };
  }, last.value);
}
