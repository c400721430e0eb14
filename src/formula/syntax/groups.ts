import { FormulaError } from "../error.ts";
import { checkNesting } from "../limits.ts";
import { builtIn } from "./spellings.ts";
import { type Item, isSymbol, type Token } from "./tokens.ts";

/** One way to read the bars so far, as a list from the last bar backwards. */
interface Reading {
  opens: boolean;
  depth: number;
  oddness: number;
  previous: Reading | null;
}

const READINGS_KEPT = 16;

const endsOperand = (item: Item | undefined): boolean =>
  item?.kind === "word"
    ? (builtIn(item.text) ?? "pi") === "pi"
    : item !== undefined && (item.kind !== "symbol" || isSymbol(item, "'", "."));

function continuations(reading: Reading, before: Item | undefined, after: Item | undefined): Reading[] {
  const followsOperand = before?.kind === "bar" ? !reading.opens : endsOperand(before);
  const signFollows = isSymbol(after, "+", "-");
  const operandFollows = after !== undefined && after.kind !== "symbol";
  const next = (opens: boolean, oddness: number): Reading => ({
    opens,
    depth: reading.depth + (opens ? 1 : -1),
    oddness: reading.oddness + oddness,
    previous: reading,
  });
  const found: Reading[] = [];
  // People seldom write |a|b or a|−b|, and would rather close a bar than nest another.
  if (followsOperand && reading.depth > 0)
    found.push(next(false, operandFollows && after.kind !== "bar" ? 2 : 0));
  if (operandFollows || signFollows) {
    found.push(next(true, followsOperand ? (signFollows ? 6 : 0) + (reading.depth > 0 ? 1 : 0) : 0));
  }
  return found;
}

function likeliest(readings: Reading[]): Reading[] {
  return readings
    .sort((a, b) => a.oddness - b.oddness)
    .filter((a, i) => readings.findIndex((b) => a.depth === b.depth && a.opens === b.opens) === i)
    .slice(0, READINGS_KEPT);
}

/** Says of each bar in a row of items whether it opens or closes: the least odd reading in which they all pair up. */
function directBars(items: readonly Item[]): Item[] {
  let readings: Reading[] = [{ opens: false, depth: 0, oddness: 0, previous: null }];
  items.forEach((item, i) => {
    if (item.kind !== "bar") return;
    readings = likeliest(readings.flatMap((reading) => continuations(reading, items[i - 1], items[i + 1])));
    if (readings.length === 0)
      throw new FormulaError(`This ${item.text} has no partner, or nothing before it.`, item);
  });
  // If no reading pairs them all, the likeliest one shows which bar is left open.
  let reading: Reading | null = readings.find(({ depth }) => depth === 0) ?? readings[0];
  const directed = [...items];
  for (let i = items.length - 1; reading && i >= 0; i--) {
    const item = items[i];
    if (item.kind !== "bar") continue;
    directed[i] = { ...item, kind: reading.opens ? "open" : "close", text: reading.opens ? item.text : "|" };
    reading = reading.previous;
  }
  return directed;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "|": "|", "‖": "|", cases: "cases" };

/** Gathers what stands between each opening and closing item into a group. `finish` sees each row of siblings. */
function nest(row: readonly Item[], finish: (items: Item[]) => Item[]): Item[] {
  const open: { opener: Item; outside: Item[] }[] = [];
  let items: Item[] = [];
  for (const item of row) {
    if (item.kind === "open") {
      checkNesting(open.push({ opener: item, outside: items }), item);
      items = [];
    } else if (item.kind === "close") {
      const level = open.pop();
      if (!level) throw new FormulaError(`This ${item.text} closes nothing.`, item);
      const { text, start, gap } = level.opener;
      if (CLOSERS[text] !== item.text)
        throw new FormulaError(`This ${item.text} cannot close the ${text} before it.`, item);
      level.outside.push({ kind: "group", text, gap, items: finish(items), start, end: item.end });
      items = level.outside;
    } else items.push(item);
  }
  const unclosed = open.pop()?.opener;
  if (unclosed) throw new FormulaError(`This ${unclosed.text} is never closed.`, unclosed);
  return finish(items);
}

/** Tokens as a tree of bracketed groups. */
export const groupsOf = (tokens: readonly Token[]): Item[] =>
  nest(tokens, (row) => nest(directBars(row), (siblings) => siblings));
