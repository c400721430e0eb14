/** Finds a problem's variables, by reading its statements with every unknown symbol allowed. */
import { FormulaError, type Span } from "../../formula/error.ts";
import { lowerStatement, lowerValue } from "../../formula/lowering/lines.ts";
import { inNaturalOrder, Scope, unmarked } from "../../formula/lowering/scope.ts";
import type { Value } from "../../formula/lowering/values.ts";
import { definitionHeadOf } from "../../formula/syntax/heading.ts";
import { keywordAt } from "../../formula/syntax/keywords.ts";
import { habitsOf, parseConstraints, parseObjective, sharedHabits } from "../../formula/syntax/line.ts";
import { boundLetters, flattenedBase, stemOf } from "../../formula/syntax/names.ts";
import { inLatinLetters } from "../../formula/syntax/normalise.ts";
import { Notes } from "../../formula/syntax/notes.ts";
import { isReserved } from "../../formula/syntax/spellings.ts";
import {
  isLetter,
  isNumber,
  isOpen,
  isOperator,
  isSymbol,
  isWord,
  type Token,
} from "../../formula/syntax/tokens.ts";
import { bareName } from "../../formula/syntax/tree.ts";
import { SceneError } from "../../scene/error.ts";
import { checkLimit, LIMITS } from "../../scene/limits.ts";
import { countsFromZero, define } from "../../scene/reading/dialect.ts";

type Tokens = readonly Token[];

export interface Statements {
  objective: Tokens;
  constraints: readonly Tokens[];
  definitions: readonly Tokens[];
}

class OpenScope extends Scope {
  /** Where each variable stands. */
  readonly uses = new Map<string, Map<number, Span>>();
  /** Names that are added to a vector of some length, and so may be one. */
  readonly added = new Map<string, number>();

  constructor(
    known: readonly string[],
    private readonly isSymbol: (word: string) => boolean,
    marks: readonly string[],
    /** The length of each name that is known to have one, or 0 for one number. */
    readonly sizes: Map<string, number>,
  ) {
    super(known);
    for (const mark of marks) this.marks.add(mark);
  }

  override isName(word: string): boolean {
    return this.isSymbol(word) || super.isName(word);
  }

  override isWhole(word: string): boolean {
    return (/^e$/i.test(word) && this.isSymbol(word)) || super.isWhole(word);
  }

  override takesIndex(name: string): boolean {
    return !this.isNumber(name) && this.sizes.get(name) !== 0;
  }

  override variable(name: string, { start, end }: Span): Value | null {
    // x2 alone does not make x a vector.
    const isStem = this.entriesOf(name).some((entry) => !isFlattened(entry, [name]));
    if (!isStem && !this.variables.includes(name)) this.addVariable(name);
    // A vector counts once too often until its entries are known.
    checkLimit(this.variables.length / 2, LIMITS.dimension, "file", "The problem has", "variables");
    this.uses.set(name, (this.uses.get(name) ?? new Map()).set(start, { start, end }));
    return super.variable(name, { start, end });
  }

  override meetsVector(name: string, length: number, surely: boolean): void {
    if (this.sizes.has(name) || this.definitions.has(name)) return;
    if (this.variables.includes(name) || (surely && this.entriesOf(name).length > 0))
      (surely ? this.sizes : this.added).set(name, length);
  }
}

/** The words that are surely names, from which longer runs such as `Ax` may be made. */
function symbolsIn(lines: readonly Tokens[], defined: ReadonlySet<string>): Set<string> {
  const symbols = new Set<string>();
  for (const tokens of lines) {
    const indices = boundLetters(tokens);
    tokens.forEach(({ text }, i) => {
      const hangs =
        isSymbol(tokens[i - 1], "_") ||
        (isOpen(tokens[i - 1]) && tokens[i - 1].gap === 0 && i > 1 && !isReserved(tokens[i - 2].text));
      for (const letter of (hangs ? /^[ijk]+$/ : /(?<=^[a-z])[ijk]$/).exec(text)?.[0] ?? "")
        indices.add(letter);
    });
    tokens.forEach((token, i) => {
      if (
        !isWord(token) ||
        isSymbol(tokens[i - 1], "_", "^", "∈") ||
        (isOpen(tokens[i - 1], "{") && isSymbol(tokens[i - 2], "_"))
      )
        return;
      const [word, next] = [inLatinLetters(token.text), tokens[i + 1]];
      const isApplied = isOpen(next, "(", "[") && next.gap === 0;
      if (/^[xyz]{1,3}$/.test(word)) for (const letter of word) symbols.add(letter);
      else if (isLetter(token)) {
        const isConstant = /^e$/i.test(word) && isSymbol(next, "^", "'");
        const isLast = word === "n" && tokens.some((one) => isSymbol(one, ".."));
        if (!indices.has(word) && !isConstant && !isLast && !(isApplied && "fgh".includes(word)))
          symbols.add(word);
      } else if (isReserved(word)) return;
      // A variable may have the name of a keyword.
      else if (
        isSymbol(next, "∈") ||
        (keywordAt(tokens, i) && (isOperator(next) || isOperator(tokens[i - 1])))
      )
        symbols.add(word);
      else if (isApplied && (isNumber(tokens[i + 2]) || isWord(tokens[i + 2], "i", "j", "k")))
        symbols.add(word);
      else if (/^.T?.$/.test(word) && [word[0], word.slice(-1)].some((end) => defined.has(end)))
        for (const end of [word[0], word.slice(-1)]) if (!"ijk".includes(end)) symbols.add(end);
    });
  }
  return symbols;
}

/** x⁺ is a name only beside an x⁻, and x⁽²⁾ only beside an x⁽¹⁾. Otherwise they are a positive part and a power. */
function marksIn(lines: readonly Tokens[]): string[] {
  const scripts = lines.flatMap((tokens) =>
    tokens.flatMap((token, i) =>
      isSymbol(token, "^")
        ? tokens
            .slice(i + 1, i + 6)
            .map(({ text }) => text)
            .join(" ")
        : [],
    ),
  );
  return [
    ...(scripts.some((script) => /^(?:\{ - \}|-(?: [-+,<>=)]|$))/.test(script)) ? ["⁺", "⁻"] : []),
    ...(scripts.some((script) => /^\{ \( [01] \) \}/.test(script))
      ? [..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((digit) => `⁽${digit}⁾`)
      : []),
  ];
}

/** Entries of one vector stay together, in the order of their indices. Single letters go by the alphabet. */
function ordered(names: readonly string[]): string[] {
  const stem = (name: string): string => stemOf(unmarked(name));
  const natural = inNaturalOrder(names.map((name) => name.replace("⁻", "⁺⁻"))).map((name) =>
    name.replace("⁺⁻", "⁻"),
  );
  if (names.every((name) => [...stem(name)].length === 1))
    return natural.sort((a, b) => Number(!/^[xyz]/.test(a)) - Number(!/^[xyz]/.test(b)));
  return [...new Set(names.map(stem))].flatMap((own) => natural.filter((name) => stem(name) === own));
}

/** x2 beside x, or x21 beside x1, is more likely a square that copying has flattened. */
function isFlattened(name: string, names: readonly string[]): boolean {
  const others = name.length === 2 ? ["0"] : ["10", "11", "20"];
  return (
    flattenedBase(name, (base) => names.includes(base)) !== null &&
    !others.some((other) => names.includes(name[0] + other))
  );
}

/** The variables, with each vector as its entries. */
function entriesIn({ variables, sizes }: OpenScope): string[] {
  const kept = variables.filter((name) => !isFlattened(name, variables));
  const found = kept.flatMap((name) => {
    const stem = stemOf(name);
    const first = kept.includes(`${stem}0`) ? 0 : 1;
    const length = Math.min(sizes.get(stem) ?? 0, LIMITS.dimension + 1);
    const declared = Array.from({ length }, (_, i) => stem + (first + i));
    const isVector =
      name === stem && (length > 0 || kept.some((other) => other !== name && stemOf(other) === name));
    return isVector ? declared : [name, ...declared];
  });
  return [...new Set(found)];
}

/** A fault is reported later, when the line is read in earnest. */
function tolerating(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof FormulaError || (error instanceof SceneError && error.field === "definition")))
      throw error;
  }
}

export interface FoundVariables {
  variables: string[];
  uses: ReadonlyMap<string, ReadonlyMap<number, Span>>;
  /** A lone variable that could be a vector of this length. */
  unsureLength?: number;
  /** The constraints that only say that something is real. */
  declarations: Set<Tokens>;
  notes: Notes[];
}

const MOST_PASSES = 4;

export function surveyOf(
  { objective, constraints, definitions }: Statements,
  source: string,
): FoundVariables {
  const heads = definitions.map(definitionHeadOf);
  const lines = [
    objective,
    ...constraints,
    ...definitions.map((tokens, i) => tokens.slice(heads[i]?.length)),
  ];
  const symbols = symbolsIn(lines, new Set(heads.map((head) => head?.name ?? "")));
  const habits = sharedHabits(
    habitsOf(objective, source),
    constraints.map((tokens) => habitsOf(tokens, source)),
  );
  const [marks, sizes, declarations] = [marksIn(lines), new Map<string, number>(), new Set<Tokens>()];
  let known: string[] = [];
  for (let pass = 1; ; pass++) {
    // Nothing is a lost power until all names are known.
    const scope = new OpenScope(
      known,
      (word) => symbols.has(word) || (pass === 1 && /[23]/.test(word)),
      marks,
      sizes,
    );
    scope.countsFromZero = lines.some(countsFromZero);
    const notes: Notes[] = [];
    const newNotes = (): Notes => notes[notes.push(new Notes(source, "likely", habits)) - 1];
    for (const [i, tokens] of definitions.entries()) tolerating(() => define(scope, tokens, newNotes(), i));
    tolerating(() => lowerValue(parseObjective(objective, scope, newNotes()), scope));
    for (const tokens of constraints)
      tolerating(() => {
        const statement = parseConstraints(tokens, scope, newNotes());
        if (statement.chains.length === 0) declarations.add(tokens);
        for (const { member, length } of statement.declared) {
          const name = bareName(member);
          if (
            name &&
            (length === 0 || (length > 0 && statement.declared.length === 1)) &&
            stemOf(name) === name
          )
            sizes.set(name, length);
        }
        lowerStatement(statement, scope);
      });
    const found = entriesIn(scope);
    checkLimit(found.length, LIMITS.dimension, "file", "The problem has", "variables");
    const isSettled = pass > 1 && found.join() === known.join();
    known = found;
    if (isSettled || pass === MOST_PASSES)
      return {
        variables: ordered(known),
        uses: scope.uses,
        unsureLength: known.length === 1 ? scope.added.get(known[0]) : undefined,
        declarations,
        notes,
      };
  }
}
