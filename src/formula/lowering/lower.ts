/** Writes a tree's names, sums and matrices out, as the expressions that the solver evaluates. */
import { quote } from "../error.ts";
import { divide, type Expression, negate, number, power, product, sum } from "../expression.ts";
import { bareName, type IndexRange, type Syntax, type SyntaxOf } from "../syntax/tree.ts";
import { lookUp, type Reference, valuesOfIndex } from "./references.ts";
import type { Scope } from "./scope.ts";
import {
  describe,
  eachOf,
  listed,
  MeaningError,
  multiplied,
  normOfEntries,
  numberIn,
  placing,
  scalar,
  settled,
  signed,
  tidyProduct,
  transposed,
  type Value,
  vector,
} from "./values.ts";

/** The values of the indices, and of a function's parameters. */
export type Bindings = ReadonlyMap<string, Value>;

/** Books write 1ᵀx and eᵀx for the sum of x. */
const isRowOfOnes = ({ kind, parts: [base] }: Syntax): boolean =>
  kind === "transpose" &&
  ((base.kind === "number" && base.value === 1) || (base.kind === "constant" && base.name === "e"));

export class Lowering {
  /** How many functions enclose what is being lowered. */
  private calls = 0;

  constructor(
    private readonly scope: Scope,
    /** Whether products and signs stay grouped as they were typed. Regrouping them can change the last digit. */
    private readonly keepsShape = false,
  ) {}

  value(tree: Syntax, bindings: Bindings): Value {
    return placing(tree, () => {
      const value = this.valueOf(tree, bindings);
      this.scope.spend(value.cells.length);
      return value;
    });
  }

  /** In x1, …, xn the dots stand for several values. */
  private values(trees: readonly Syntax[], bindings: Bindings): Value[] {
    return trees.flatMap((tree) => {
      const value = this.value(tree, bindings);
      return tree.kind === "fold" && tree.fold === "list" ? value.cells.map(scalar) : value;
    });
  }

  private valueOf(tree: Syntax, bindings: Bindings): Value {
    const parts = (): Value[] => this.values(tree.parts, bindings);
    switch (tree.kind) {
      case "number":
        return scalar(number(tree.value));
      case "constant":
        return scalar({ kind: "constant", name: tree.name });
      case "name":
        return lookUp(
          tree,
          tree.parts.map((index) => this.wholeNumber(index, bindings)),
          bindings.get(tree.name),
          this.scope,
        );
      case "negate":
        return eachOf(parts(), ([cell]) =>
          cell.kind === "negate" && !this.keepsShape ? cell.operand : negate(cell),
        );
      case "sum": {
        const terms = parts();
        const length = terms.find(({ shape }) => shape.length === 1)?.shape[0];
        for (const term of length ? tree.parts : []) {
          const name = bareName(term.kind === "negate" ? term.parts[0] : term);
          if (name && length) this.scope.meetsVector(name, length, false);
        }
        return eachOf(terms, sum);
      }
      case "product":
        return this.product(tree, parts());
      case "divide":
        return eachOf(parts(), ([top, bottom]) => divide(top, bottom));
      case "power": {
        const [base, exponent] = parts();
        if (base.shape.length === 2)
          throw new MeaningError("A matrix has no powers or inverse here. Write the product out.");
        return eachOf([base, exponent], ([a, b]) => power(a, b));
      }
      case "transpose":
        return transposed(parts()[0]);
      case "call": {
        const [{ name }, args] = [tree, this.enclosed(parts)];
        if (name !== "norm") return eachOf(args, (cells) => ({ kind: "call", name, args: cells }));
        if (args.length === 2 && args[0].shape.length > 0 && args[1].shape.length === 0) return normOf(args);
        const entries = args.flatMap(({ cells }) => cells);
        return scalar(this.keepsShape ? { kind: "call", name, args: entries } : normOfEntries(entries, 2));
      }
      case "norm":
        return normOf(this.enclosed(parts));
      case "if":
        return eachOf(parts(), ([left, right, whenTrue, whenFalse]) => ({
          kind: "if",
          condition: { left, comparison: tree.comparison, right },
          whenTrue,
          whenFalse,
        }));
      case "apply": {
        const definition = this.scope.definitions.get(tree.name);
        const [count, args] = [definition?.parameters?.length, parts()];
        // f(x1, x2) may be called as f(x).
        const given = args.length === 1 && count !== 1 ? args[0].cells.map(scalar) : args;
        if (definition && count === given.length) return definition.value(given);
        throw new MeaningError(`${quote(tree.name)} takes ${count} argument${count === 1 ? "" : "s"}.`);
      }
      case "list":
        return listed(tree.rows.map((row) => this.values(row, bindings)));
      case "fold":
        return this.fold(tree, bindings);
      case "ellipsis":
        throw new MeaningError(
          "Dots can stand only between entries of one vector, as in x1 + … + x4. Write the terms out.",
        );
    }
  }

  private enclosed<T>(work: () => T): T {
    this.calls++;
    const result = work();
    this.calls--;
    return result;
  }

  private product({ parts, signs }: SyntaxOf<"product">, factors: Value[]): Value {
    if (factors.every(({ shape }) => shape.length === 0))
      return eachOf(factors, this.keepsShape ? product : tidyProduct);
    const isMarked = (i: number): boolean => parts[i].kind === "transpose" || (signs[i] ?? "*") !== "*";
    const saysWhich = parts.some((_, i) => isMarked(i));
    const nameAt = (i: number): string | null =>
      bareName(parts[i].kind === "transpose" ? parts[i].parts[0] : parts[i]);
    parts.forEach((part, i) => {
      if (isRowOfOnes(part) && factors[i + 1]?.shape.length)
        factors[i] = vector(Array(factors[i + 1].shape[0]).fill(number(1)));
    });
    return factors.reduce((total, value, i) => {
      const [before, left, right] = [factors[i - 1], nameAt(i - 1), nameAt(i)];
      const insists = ({ shape }: Value): boolean =>
        shape.length === 2 || (shape.length === 1 && isMarked(i - 1));
      if (right && insists(before)) this.scope.meetsVector(right, before.shape.at(-1) ?? 0, true);
      if (left && insists(value)) this.scope.meetsVector(left, value.shape[0], true);
      if (signs[i - 1] === ".*") return eachOf([total, value], tidyProduct);
      if (total.shape.length === 1 && value.shape.length === 1 && !saysWhich && this.calls > 0)
        throw new MeaningError(
          "A product of two vectors has two meanings. Write u'v for their inner product, or u.*v entry by entry.",
        );
      this.scope.spend(total.cells.length * (i - 1 + (value.shape[1] ?? 1)));
      return multiplied(total, value);
    });
  }

  private wholeNumber(tree: Syntax, bindings: Bindings): number {
    const { shape, cells } = this.value(tree, bindings);
    const index = shape.length === 0 ? numberIn(cells[0]) : Number.NaN;
    if (!Number.isInteger(index)) throw new MeaningError("An index must be a whole number.");
    return index;
  }

  /** The references in which an index is still to be given its value. */
  private openIn(
    trees: readonly Syntax[],
    taken: readonly string[],
  ): { index: string; reference: Reference; axis: number }[] {
    return trees.flatMap((tree) => {
      if (tree.kind === "fold")
        return tree.ranges.length > 0
          ? this.openIn(tree.parts, [...taken, ...tree.ranges.map(({ index }) => index)])
          : [];
      if (tree.kind !== "name") return this.openIn(tree.parts, taken);
      this.scope.spend(Math.min(1, tree.parts.length));
      return tree.parts.flatMap((part, axis) =>
        part.kind === "name" && part.isIndex && !taken.includes(part.name)
          ? { index: part.name, reference: tree, axis }
          : [],
      );
    });
  }

  /** An index that was given no range runs over every entry. */
  impliedRanges(trees: readonly Syntax[], taken: readonly string[]): IndexRange[] {
    return [...new Set(this.openIn(trees, taken).map(({ index }) => index))].map((index) => ({ index }));
  }

  private valuesIn(
    { index, from, to, values }: IndexRange,
    body: readonly Syntax[],
    bindings: Bindings,
  ): number[] {
    if (values) return values.map((tree) => this.wholeNumber(tree, bindings));
    const end = bareName(to);
    // The n of i = 1, …, n need not be defined.
    if (to && !(end && !bindings.has(end) && !this.scope.definitions.has(end))) {
      const [low, high] = [from ? this.wholeNumber(from, bindings) : 1, this.wholeNumber(to, bindings)];
      this.scope.spend(Math.max(0, high - low));
      return Array.from({ length: high - low + 1 }, (_, i) => low + i);
    }
    const found = this.openIn(body, []).flatMap(
      (open) => (open.index === index && valuesOfIndex(open.reference, open.axis, this.scope)) || [],
    );
    const data = found.filter(({ isData }) => isData);
    const [first, ...others] = (data.length > 0 ? data : found).map((one) => one.values);
    if (!first)
      throw new MeaningError(`Nothing says how far ${index} runs. Give its range, as in ${index} = 1, …, 5.`);
    if (others.some((other) => other.join() !== first.join()))
      throw new MeaningError(`The lists that ${index} runs over differ in length. Give its range.`);
    const low = from ? this.wholeNumber(from, bindings) : -Infinity;
    return first.filter((value) => value >= low);
  }

  /** The bindings for each combination of the indices' values. */
  spread(ranges: readonly IndexRange[], body: readonly Syntax[], bindings: Bindings): Bindings[] {
    return ranges.reduce(
      (all, range) =>
        all.flatMap((outer) =>
          this.valuesIn(range, body, outer).map((value) => {
            this.scope.spend(1);
            return new Map(outer).set(range.index, scalar(signed(value)));
          }),
        ),
      [bindings],
    );
  }

  private fold({ fold, ranges, parts }: SyntaxOf<"fold">, bindings: Bindings): Value {
    const all = ranges.length > 0 ? ranges : this.impliedRanges(parts, [...bindings.keys()]);
    const values = this.enclosed(() =>
      this.spread(all, parts, bindings).map((inner) => this.value(parts[0], inner)),
    );
    if (fold === "list") return vector(values.flatMap(({ cells }) => cells));
    const combine = (cells: readonly Expression[]): Expression =>
      settled(fold === "sum" || cells.length === 1 ? sum(cells) : { kind: "call", name: fold, args: cells });
    if (values.length === 0) throw new MeaningError("The index has no values to run over.");
    if (all.length > 0) return eachOf(values, combine);
    if (values[0].shape.length === 0)
      throw new MeaningError(
        `${fold} takes two or more arguments, a vector or an index, as in ${fold}(x, y).`,
      );
    return scalar(combine(values[0].cells));
  }
}

function normOf([operand, order]: readonly Value[]): Value {
  if (operand.shape.length === 2)
    throw new MeaningError(`A norm is of a vector, and this is ${describe(operand)}.`);
  return scalar(normOfEntries(operand.cells, order ? numberIn(order.cells[0]) : 2));
}
