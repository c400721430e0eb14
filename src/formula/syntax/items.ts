import type { Span } from "../error.ts";
import type { Token } from "./tokens.ts";

/** A pair of brackets or bars and what they hold. `text` is the opening one. */
export interface Group extends Span {
  kind: "group";
  text: string;
  items: readonly Item[];
}

export type Item = Token | Group;

/** A stretch of items. It has a place even when it is empty, so that an error can point there. */
export interface Run extends Span {
  items: readonly Item[];
}

export const isSymbol = (item: Item | undefined, ...symbols: string[]): boolean =>
  item?.kind === "symbol" && symbols.includes(item.text);

export const isWord = (item: Item | undefined, ...words: string[]): boolean =>
  item?.kind === "word" && words.includes(item.text);

export const asBracket = (item: Item | undefined): Group | undefined =>
  item?.kind === "group" && "([{".includes(item.text) ? item : undefined;

export const asBars = (item: Item | undefined): Group | undefined =>
  item?.kind === "group" && "|‖".includes(item.text) ? item : undefined;

export const runOf = (items: readonly Item[], whenEmpty: Span): Run => ({
  items,
  start: (items[0] ?? whenEmpty).start,
  end: (items.at(-1) ?? whenEmpty).end,
});

export function split(run: Run, ...symbols: string[]): { parts: Run[]; separators: Item[] } {
  const separators: Item[] = [];
  const parts: Item[][] = [[]];
  for (const item of run.items) {
    if (isSymbol(item, ...symbols)) {
      separators.push(item);
      parts.push([]);
    } else parts[parts.length - 1].push(item);
  }
  return {
    parts: parts.map((items, i) => runOf(items, separators[i] ?? separators[i - 1] ?? run)),
    separators,
  };
}

/** Outside an argument list, a comma with a digit hard against each side is a decimal comma. */
export function joinDecimalCommas(run: Run): Run {
  const items: Item[] = [];
  for (const item of run.items) {
    const [mark, whole, comma] = [items.at(-3), items.at(-2), items.at(-1)];
    const isDecimal =
      whole?.kind === "number" &&
      item.kind === "number" &&
      isSymbol(comma, ",") &&
      !isSymbol(mark, "_") &&
      item.start === whole.end + 1 &&
      !/[.e]/.test(whole.text) &&
      !item.text.includes(".");
    if (isDecimal) items.splice(-2, 2, { ...item, text: `${whole.text}.${item.text}`, start: whole.start });
    else items.push(item);
  }
  return { ...run, items };
}

/** The entries of an argument list. Where semicolons separate them, commas are free to be decimal. */
export function entriesOf(list: Run): Run[] {
  const { parts } = split(list, ";");
  return parts.length > 1 ? parts : split(list, ",").parts;
}

/** The entries of a list that may stand in further brackets or in NumPy's array(…), or null if there is no list. */
export function listIn(run: Run): Run[] | null {
  const entries = entriesOf(run);
  if (entries.length > 1) return entries;
  const [only, ...rest] = isWord(run.items[0], "array") ? run.items.slice(1) : run.items;
  const bracket = asBracket(only);
  return bracket && rest.length === 0 ? listIn(bracket) : null;
}
