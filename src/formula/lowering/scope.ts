/** The names that a problem's lines may use. */
import { FormulaError, quote, type Span } from "../error.ts";
import { FORMULA_LIMITS } from "../limits.ts";
import { stemOf, type Vocabulary } from "../syntax/names.ts";
import { MeaningError, scalar, type Value, variableAt, vector } from "./values.ts";

export interface ScopeEntry {
  /** Null unless it is a function, as in f(x, y) = …. */
  parameters: readonly string[] | null;
  /** Its value, if that is the same for every x. */
  constant(): Value | null;
  value(args: readonly Value[]): Value;
}

const naturally = new Intl.Collator("en", { numeric: true }).compare;
export const inNaturalOrder = (names: Iterable<string>): string[] => [...names].sort(naturally);

const MARK = /(?:[⁺⁻*]|⁽.+⁾)$/u;
export const unmarked = (name: string): string => name.replace(MARK, "");

export class Scope implements Vocabulary {
  readonly variables: string[] = [];
  readonly definitions = new Map<string, ScopeEntry>();
  /** Whether t[0], and not t[1], is the first entry of a list. */
  countsFromZero = false;
  /** What is added to the index in x[…] to name an entry. */
  readonly bracketShift: number = 0;
  private readonly places = new Map<string, number>();
  private readonly entries = new Map<string, string[]>();
  private readonly stems = new Set<string>();
  protected readonly marks = new Set<string>();
  private allowance: number | null = null;

  constructor(variables: readonly string[]) {
    for (const name of variables) this.addVariable(name);
  }

  private addName(name: string): void {
    const base = unmarked(name);
    this.stems.add(base).add(stemOf(base));
    this.marks.add(name.slice(base.length));
  }

  protected addVariable(name: string): void {
    this.places.set(name, this.variables.push(name) - 1);
    this.addName(name);
    const base = unmarked(name);
    const family = stemOf(base) + name.slice(base.length);
    if (family !== name) this.entries.set(family, inNaturalOrder([...this.entriesOf(family), name]));
  }

  addDefinition(name: string, definition: ScopeEntry): void {
    this.definitions.set(name, definition);
    this.addName(name);
  }

  /** The variables x1, x2 and so on that make up the vector x. */
  entriesOf(stem: string): readonly string[] {
    return this.entries.get(stem) ?? [];
  }

  isWhole(word: string): boolean {
    return this.places.has(word) || this.definitions.has(word);
  }

  isName(word: string): boolean {
    return this.stems.has(word);
  }

  hasMark(mark: string): boolean {
    return this.marks.has(mark);
  }

  isFunction(name: string): boolean {
    return Boolean(this.definitions.get(name)?.parameters);
  }

  isNumber(name: string): boolean {
    return this.definitions.get(name)?.constant()?.shape.length === 0;
  }

  takesIndex(name: string, _bracket: string, _inside: string): boolean {
    return !this.isNumber(name) && !(this.places.has(name) && this.entriesOf(name).length === 0);
  }

  variable(name: string, _place: Span): Value | null {
    const at = (entry: string) => variableAt(this.places.get(entry) ?? -1);
    if (this.places.has(name)) return scalar(at(name));
    return this.entries.has(name) ? vector(this.entriesOf(name).map(at)) : null;
  }

  unknown(name: string, place: Span): FormulaError {
    const some = `${this.variables.slice(0, 6).join(", ")}${this.variables.length > 6 ? ", …" : ""}`;
    return new FormulaError(`${quote(name)} is not known: the variables are ${some}.`, place, "unknown-name");
  }

  /** Told of a name that stands where only a vector of this length would fit, or, if not `surely`, is added to one. */
  meetsVector(_name: string, _length: number, _surely: boolean): void {}

  /** A line and the definitions that it calls on share one allowance of terms, so that no nesting of them can run long. */
  withAllowance<T>(work: () => T): T {
    if (this.allowance !== null) return work();
    this.allowance = FORMULA_LIMITS.expansion;
    try {
      return work();
    } finally {
      this.allowance = null;
    }
  }

  spend(terms: number): void {
    this.allowance = (this.allowance ?? 0) - terms;
    if (this.allowance < 0)
      throw new MeaningError(
        `Written out, this is more than the limit of ${FORMULA_LIMITS.expansion.toLocaleString("en-GB")} terms.`,
      );
  }
}
