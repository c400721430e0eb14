/**
 *   sum     = product (("+" | "-") product)*
 *   product = signed (("*" | "/" | ".*" | "@")? signed)*
 *   signed  = ("+" | "-")* atom "'"* ("^" signed)?
 *   atom    = number | name | call | fold | list | bars | "(" sum ")"
 */
import { FormulaError, quote } from "../error.ts";
import { checkNesting } from "../limits.ts";
import { callNode, callOf, casesOf, listNode, parseAll } from "./calls.ts";
import { Cursor } from "./cursor.ts";
import {
  asBars,
  asBracket,
  type ItemRange,
  joinDecimalCommas,
  listIn,
  rowsIn,
  runOf,
  split,
} from "./items.ts";
import { asSuperscript, type LineNames } from "./names.ts";
import type { Notes } from "./notes.ts";
import { parseRanges, withoutEllipses } from "./ranges.ts";
import { type BuiltIn, builtIn, isPrefixFunction } from "./spellings.ts";
import {
  type Group,
  type Item,
  isDigits,
  isNumber,
  isRelation,
  isSign,
  isSymbol,
  isWord,
  spanOf,
  spanOfAll,
} from "./tokens.ts";
import { type Fold, type Form, node, numberSyntax, type Syntax } from "./tree.ts";

const joined = (form: Form, parts: Syntax[]): Syntax =>
  parts.length === 1 ? parts[0] : node(form, spanOfAll(parts), parts);

export class Grammar {
  private depth = 0;

  constructor(
    readonly names: LineNames,
    readonly notes: Notes,
    /** Whether the line gives the value of a definition, where commas and spaces part entries. */
    private readonly isData: boolean,
  ) {}

  parse = (run: ItemRange): Syntax => {
    const cursor = new Cursor(joinDecimalCommas(run));
    const terms: Syntax[] = [];
    let sign = cursor.accept("+", "-");
    do {
      const term = this.product(cursor);
      terms.push(sign?.text === "-" ? node({ kind: "negate" }, cursor.since(sign), [term]) : term);
      sign = cursor.accept("+", "-");
    } while (sign);
    if (cursor.peek()) throw misplaced(cursor.take());
    return joined({ kind: "sum" }, terms.length > 1 ? withoutEllipses(terms, true) : terms);
  };

  private product(cursor: Cursor): Syntax {
    let [factors, signs]: [Syntax[], string[]] = [[this.signed(cursor)], []];
    for (let quotients = 0; ; ) {
      const sign = cursor.accept("*", "/", ".*", "@")?.text ?? (isJuxtaposed(cursor) && "*");
      if (!sign) return joined({ kind: "product", signs }, factors);
      const factor = this.signed(cursor);
      if (sign === "/") {
        checkNesting(this.depth + ++quotients, factor);
        factors = [joined({ kind: "divide" }, [joined({ kind: "product", signs }, factors), factor])];
        signs = [];
      } else {
        factors.push(factor);
        signs.push(sign);
      }
    }
  }

  private signed(cursor: Cursor): Syntax {
    const item = cursor.take();
    checkNesting(++this.depth, item);
    let result = isSign(item) ? this.signed(cursor) : this.atom(item, cursor);
    const wrap = (form: Form, ...others: Syntax[]): void => {
      result = node(form, cursor.since(item), [result, ...others]);
    };
    if (isSymbol(item, "-")) wrap({ kind: "negate" });
    if (!isSign(item)) {
      if (cursor.script("_") === "+" || cursor.script("^") === "+") {
        cursor.skip(2);
        wrap({ kind: "call", name: "max" }, numberSyntax(0, item));
      }
      if (cursor.accept("^") || this.hasLostPower(cursor)) wrap({ kind: "power" }, this.signed(cursor));
      for (let count = 1; cursor.accept("'"); count++) {
        checkNesting(this.depth + count, item);
        wrap({ kind: "transpose" });
      }
    }
    this.depth--;
    return result;
  }

  /** `(x − 1)2`, which copying has made of a square. */
  private hasLostPower(cursor: Cursor): boolean {
    const [group, digit, next] = [cursor.peek(-1), cursor.peek(), cursor.peek(1)];
    if (group?.kind !== "group" || !digit || digit.gap > 0 || !isNumber(digit, "2", "3", "4")) return false;
    const isSuspect = asBars(group)
      ? !next || isSign(next)
      : group.text === "(" && !isNumber(next) && !isSymbol(next, "^", ".");
    if (!isSuspect || this.notes.policy === "exact") return false;
    // Version 2 stored these as products.
    const isTaken =
      this.notes.policy === "likely" && !isSymbol(next, "/") && !this.notes.source.startsWith(",", digit.end);
    const meanings = [
      { words: `the power ${digit.text}`, text: `^${digit.text}` },
      { words: `times ${digit.text}`, text: `*${digit.text}` },
    ];
    const [taken, other] = isTaken ? meanings : meanings.reverse();
    const message = `the last digit of ${this.notes.quote(spanOf(group, digit))} is read as ${taken.words}. It could mean ${other.words}.`;
    this.notes.doubt(digit, meanings, message);
    return isTaken;
  }

  private atom(item: Item, cursor: Cursor): Syntax {
    if (item.kind === "number") return this.number(item, cursor);
    if (item.kind === "name") return this.name(item, cursor);
    if (item.kind === "group") {
      if (item.text === "cases") return casesOf(item, this.parse);
      if (asBars(item)) return this.bars(item, cursor);
      const rows = rowsIn(item, this.isData);
      return rows
        ? listNode(
            rows.map((row) => parseAll(row, this.parse)),
            item,
          )
        : this.parse(item);
    }
    if (isSymbol(item, "..")) return node({ kind: "ellipsis" }, item);
    if (item.kind !== "word") throw new FormulaError(`Something is missing before “${item.text}”.`, item);
    if (isWord(item, "inf", "infinity")) return numberSyntax(Infinity, item);
    const name = builtIn(item.text);
    if (name === "pi" || item.text === "e") return node({ kind: "constant", name: name ? "pi" : "e" }, item);
    if (name === "frac") {
      const parts = [this.parse(cursor.takeTexArgument()), this.parse(cursor.takeTexArgument())];
      return node({ kind: "divide" }, cursor.since(item), parts);
    }
    if (name)
      return (
        ((name === "sum" || name === "max" || name === "min") && this.fold(name, item, cursor)) ||
        this.call(name, item, cursor)
      );
    if (item.text.startsWith("\\"))
      throw new FormulaError(`${this.notes.quote(item)} is not a TeX command that formulas have.`, item);
    if (item.text !== "dot") throw new FormulaError(`${this.notes.quote(item)} cannot stand here.`, item);
    const pair = split(cursor.takeBrackets() ?? runOf([], item), ",").parts;
    if (pair.length !== 2) throw new FormulaError("An inner product takes two vectors.", item);
    return node({ kind: "product", signs: ["@"] }, cursor.since(item), pair.map(this.parse));
  }

  /** A number, which may be a mixed one: 3 1/2, 3½ or 3\frac{1}{2}. */
  private number(item: Item, cursor: Cursor): Syntax {
    const value = Number(item.text.replace(",", "."));
    if (Number.isNaN(value))
      throw new FormulaError("The commas in this number are neither decimal nor in groups of three.", item);
    if (value === Infinity) throw new FormulaError("This number is too large.", item);
    const [before, a, b, c] = [-2, 0, 1, 2].map((offset) => cursor.peek(offset));
    if (isSymbol(a, ".") && a?.gap === 0 && isDigits(item)) cursor.take();
    const digitsIn = (one: Item | undefined): string => {
      const [only, ...rest] = one?.text === "{" ? (asBracket(one)?.items ?? []) : [one];
      return only && isDigits(only) && rest.length === 0 ? only.text : "";
    };
    const isTex = isWord(a, "frac");
    const isShort = isTex && isNumber(b) && digitsIn(b).length === 2;
    const [top, bottom] = isShort
      ? digitsIn(b)
      : isTex
        ? [b, c].map(digitsIn)
        : isSymbol(b, "/") && a?.gap === 1
          ? [a, c].map(digitsIn)
          : [];
    const last = isShort ? b : c;
    const stands =
      isDigits(item) &&
      !isSymbol(before, "^", "_", "/") &&
      (this.notes.policy !== "exact" || a?.start === b?.start);
    if (!stands || !last || !top || !(Number(top) < Number(bottom))) return numberSyntax(value, item);
    const place = spanOf(item, last);
    const [sum, product] = [`${value} + ${top}/${bottom}`, `${value} × ${top}/${bottom}`];
    const isSure = !this.notes.source.slice(place.start, place.end).includes("frac");
    if (
      !isSure &&
      !this.notes.prefers(
        place,
        { words: sum, text: `(${sum})` },
        { words: product, text: `${value}*(${top}/${bottom})` },
      )
    )
      return numberSyntax(value, item);
    cursor.skip(isShort ? 2 : 3);
    const fraction = node(
      { kind: "divide" },
      place,
      [top, bottom].map((digits) => numberSyntax(Number(digits), place)),
    );
    return node({ kind: "sum" }, place, [numberSyntax(value, item), fraction]);
  }

  private name(item: Item, cursor: Cursor): Syntax {
    const { vocabulary, isIndex } = this.names;
    const name = item.text;
    const next = asBracket(cursor.peek());
    const attached = next?.gap === 0 && next.text !== "{" ? next : undefined;
    const isIndexName = (one: Item): boolean => one.kind === "name" && isIndex(one.text);
    const entries = (run: ItemRange): Syntax[] =>
      (run.items.every(isIndexName) && run.items.length > 1
        ? run.items.map((one) => runOf([one], one))
        : split(run, ",").parts
      ).map(this.parse);
    if (attached && vocabulary.isFunction(name))
      return node({ kind: "apply", name }, spanOf(item, cursor.take()), entries(attached));
    const picksEntry =
      attached?.items.every(
        (one, i) => isNumber(one) || isIndexName(one) || (i > 0 && isSymbol(one, ",", "+", "-")),
      ) &&
      attached.items.length > 0 &&
      !isIndex(name) &&
      vocabulary.takesIndex(name, attached.text, attached.items.map(({ text }) => text).join(""));
    const lists: (ItemRange | undefined)[] = [picksEntry ? cursor.takeBrackets() : cursor.takeSubscript()];
    if (picksEntry && attached?.text === "[" && cursor.peek()?.text === "[")
      lists.push(cursor.takeBrackets());
    const indices = lists.flatMap((run) => (run ? entries(run) : []));
    const mark = asSuperscript(cursor.script("^") ?? "");
    const isMarked = mark === "*" || (mark !== "" && vocabulary.hasMark(mark));
    if (isMarked) cursor.skip(2);
    const bracket = picksEntry || attached?.text === "(" ? attached?.text : undefined;
    return node(
      { kind: "name", name, bracket, isIndex: isIndex(name), ...(isMarked && { mark }) },
      cursor.since(item),
      indices,
    );
  }

  /** Bars round one number are its size, and round a list its norm. */
  private bars(outer: Group, cursor: Cursor): Syntax {
    const inner = (outer.items.length === 1 && asBars(outer.items[0])) || outer;
    const order = cursor.takeSubscript();
    const isSingle = outer === inner && outer.text === "|" && !order;
    const list = listIn(isSingle ? joinDecimalCommas(inner) : inner);
    if (isSingle && !list) return callNode("abs", outer, [this.parse(inner)]);
    if (list && (!order || (order.items.length === 1 && isNumber(order.items[0], "2"))))
      return callNode("norm", cursor.since(outer), parseAll(list, this.parse));
    const operand = list ? listNode([parseAll(list, this.parse)], inner) : this.parse(inner);
    return node({ kind: "norm" }, cursor.since(outer), order ? [operand, this.parse(order)] : [operand]);
  }

  /** A sum, maximum or minimum over an index. Null if the word is the function of a list. */
  private fold(fold: Fold, word: Item, cursor: Cursor): Syntax | null {
    const low = cursor.takeSubscript();
    const brackets = low ? undefined : asBracket(cursor.peek());
    if (brackets) {
      const { items } = (brackets.items.length === 1 && asBracket(brackets.items[0])) || brackets;
      const at = items.findIndex((item) => isWord(item, "for"));
      if (at < 0) return null;
      const ranges = parseRanges(runOf(items.slice(at), brackets), this.parse);
      return node({ kind: "fold", fold, ranges }, spanOf(word, cursor.take()), [
        this.parse(runOf(items.slice(0, at), brackets)),
      ]);
    }
    if (!low && fold !== "sum") return null;
    const ranges = low ? parseRanges(low, this.parse) : [];
    if (low && cursor.accept("^")) {
      const high = cursor.take();
      ranges[0] = {
        index: ranges[0].index,
        from: ranges[0].values?.[0],
        to: this.parse(runOf([high], high)),
      };
    }
    const body = this.product(cursor);
    return node({ kind: "fold", fold, ranges }, cursor.since(word), [body]);
  }

  private call(name: Exclude<BuiltIn, "pi" | "frac">, word: Item, cursor: Cursor): Syntax {
    const here = (form: Form, ...parts: Syntax[]): Syntax => node(form, cursor.since(word), parts);
    const base = name === "log" ? cursor.takeSubscript() : undefined;
    const root =
      name === "sqrt" && cursor.peek()?.text === "[" && cursor.peek(1)?.text === "{" && cursor.takeBrackets();
    const exponent = cursor.accept("^") && this.signed(cursor);
    if (exponent?.kind === "negate") throw new FormulaError(`Formulas have no inverse of ${name}.`, word);
    const isTexRoot = name === "sqrt" && cursor.peek()?.text === "{";
    const brackets = isTexRoot ? undefined : cursor.takeBrackets();
    const order = name === "norm" && brackets && cursor.takeSubscript();
    let result: Syntax;
    if (order) result = here({ kind: "norm" }, this.parse(runOf([brackets], word)), this.parse(order));
    else if (brackets) result = callOf(name, brackets, cursor.since(word), this.parse);
    else if (!isPrefixFunction(name))
      throw new FormulaError(`${name} needs its arguments in brackets.`, word);
    else {
      const argument = isTexRoot ? this.parse(cursor.takeTexArgument()) : this.bareArgument(name, cursor);
      result = root
        ? here({ kind: "power" }, argument, here({ kind: "divide" }, numberSyntax(1, root), this.parse(root)))
        : here({ kind: "call", name }, argument);
    }
    if (base)
      result = here({ kind: "divide" }, result, here({ kind: "call", name: "log" }, this.parse(base)));
    return exponent ? here({ kind: "power" }, result, exponent) : result;
  }

  /** The argument in `sin 2x`. It ends at the next operator or function; a root's is one factor, as in √2x. */
  private bareArgument(name: string, cursor: Cursor): Syntax {
    const factors = [this.signed(cursor)];
    while (name !== "sqrt" && continuesArgument(cursor)) factors.push(this.signed(cursor));
    return joined({ kind: "product", signs: factors.slice(1).map(() => "*") }, factors);
  }
}

function isJuxtaposed(cursor: Cursor): boolean {
  const [previous, next] = [cursor.peek(-1), cursor.peek()];
  if (previous?.kind === "number" && next?.kind === "number")
    throw new FormulaError("An operator is missing between these numbers.", spanOf(previous, next));
  return next !== undefined && next.kind !== "symbol";
}

function continuesArgument(cursor: Cursor): boolean {
  const [last, next] = [cursor.peek(-1), cursor.peek()];
  if (!next || !isJuxtaposed(cursor) || (isWord(next) && (builtIn(next.text) ?? "pi") !== "pi")) return false;
  // The ½ of sin ½x counts as a bracket.
  if (last?.kind === "group" && last.end - last.start === 1 && isWord(cursor.peek(-3), "frac")) return false;
  return next.kind !== "group" || isNumber(last) || isSymbol(last, ".");
}

function misplaced(item: Item): FormulaError {
  if (item.text === ",")
    return new FormulaError(
      "A comma belongs between arguments, as in max(x, y), or between digits, as in 0,5.",
      item,
    );
  const cause = isRelation(item)
    ? "compares. It belongs in a constraint or in the test of if(…)"
    : "cannot stand here";
  return new FormulaError(`${quote(item.text)} ${cause}.`, item);
}
