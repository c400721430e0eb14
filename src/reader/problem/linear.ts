/** What the two LP dialects share: their tokens, and a linear model that becomes a draft. */
import { quote } from "../../formula/error.ts";
import type { Sense } from "../../formula/syntax/heading.ts";
import { isReserved } from "../../formula/syntax/spellings.ts";
import { checkLimit, LIMITS } from "../../scene/limits.ts";
import { type Draft, type DraftLine, LineError } from "./draft.ts";

export interface LpToken {
  kind: "number" | "name" | "relation" | "sign" | "other";
  text: string;
  line: number;
}

/** A constant has no name. */
export interface LinearTerm {
  coefficient: number;
  name: string | null;
  /** The second factor of a quadratic term. */
  times?: string;
}

export interface LinearRow {
  label: string;
  line: number;
  sides: LinearTerm[][];
  relations: string[];
}

const RELATIONS: Record<string, string> = {
  "<": "<=",
  "=<": "<=",
  "≤": "<=",
  ">": ">=",
  "=>": ">=",
  "≥": ">=",
  "==": "=",
};
/** Both dialects take a bound of this size for none. */
const ENDLESS = 1e30;

export const LP_VERB = /^m(?:in|ax)(?:imi[sz]e|imum)?$/i;

export const sectionRefused = (keyword: string): string =>
  `The section ${quote(keyword)} is not read: the methods here are for continuous variables and linear constraints.`;

/** `name` is the dialect's pattern for one. */
export function lpTokens(text: string, name: string): LpToken[] {
  const pattern = new RegExp(
    String.raw`\n|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([<>=]=|=[<>]|[<>=≤≥])|([-+−])|(${name})|\S`,
    "gu",
  );
  const tokens: LpToken[] = [];
  let line = 1;
  for (const [all, number, relation, sign, word] of text.matchAll(pattern)) {
    if (all === "\n") line++;
    else if (word && /^inf(?:inity)?$/i.test(word)) tokens.push({ kind: "number", text: "Infinity", line });
    else if (relation) tokens.push({ kind: "relation", text: RELATIONS[relation] ?? relation, line });
    else tokens.push({ kind: number ? "number" : sign ? "sign" : word ? "name" : "other", text: all, line });
  }
  return tokens;
}

/** lp_solve adds terms that have no sign between them. CPLEX has no such form. */
export function termsOf(tokens: readonly LpToken[], signsNeeded: boolean, isQuadratic = false): LinearTerm[] {
  const terms: LinearTerm[] = [];
  for (let i = 0; i < tokens.length; ) {
    const first = i;
    let coefficient = 1;
    for (; tokens[i]?.kind === "sign"; i++) coefficient *= tokens[i].text === "+" ? 1 : -1;
    const token = tokens[i];
    if (!token) throw new LineError(tokens[i - 1].line, "A term is missing after the last sign.");
    if (token.kind !== "number" && token.kind !== "name")
      throw new LineError(
        token.line,
        `${quote(token.text)} cannot stand here. An LP file has only sums of numbers times names.`,
      );
    if (first > 0 && first === i && (signsNeeded || tokens[i - 1].kind === "number"))
      throw new LineError(token.line, `A sign is missing before ${quote(token.text)}.`);
    if (token.kind === "number") coefficient *= Number(tokens[i++].text);
    if (tokens[i]?.text === "*" && tokens[i + 1]?.kind === "name") i++;
    const term: LinearTerm = { coefficient, name: tokens[i]?.kind === "name" ? tokens[i++].text : null };
    const isSquare = tokens[i]?.text === "^" && tokens[i + 1]?.text === "2";
    if (
      isQuadratic &&
      term.name &&
      (isSquare || (tokens[i]?.text === "*" && tokens[i + 1]?.kind === "name"))
    ) {
      term.times = isSquare ? term.name : tokens[i + 1].text;
      i += 2;
    }
    terms.push(term);
  }
  return terms;
}

export function rowOf(tokens: readonly LpToken[], label: string, signsNeeded: boolean): LinearRow {
  const sides: LpToken[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "relation") sides.push([]);
    else sides[sides.length - 1].push(token);
  }
  const { line } = tokens[0];
  const terms = sides.map((side) => termsOf(side, signsNeeded));
  if (sides.length === 1) throw new LineError(line, "A constraint needs <=, >= or =.");
  if (sides.length > 3)
    throw new LineError(line, "This has too many comparisons. Is the end of a constraint missing?");
  if (sides.slice(1).some((side) => side.length === 0))
    throw new LineError(line, "A side of this comparison is missing.");
  return {
    label,
    line,
    sides: terms,
    relations: tokens.filter(({ kind }) => kind === "relation").map(({ text }) => text),
  };
}

/** A bound that the file has not given is missing. */
interface Bounds {
  low?: number;
  high?: number;
  line: number;
}

export class LinearModel {
  private sense: Sense = "min";
  private objective: { terms: LinearTerm[]; line: number } = { terms: [], line: 1 };
  readonly rows: LinearRow[] = [];
  /** In both dialects a variable is at least 0 until a bound says otherwise. */
  private readonly bounds = new Map<string, Bounds>();

  boundsOf(name: string, line: number): Bounds {
    const own = this.bounds.get(name) ?? { line };
    this.bounds.set(name, own);
    checkLimit(this.bounds.size, LIMITS.dimension, "file", "The problem has", "variables");
    return own;
  }

  private mention(terms: readonly LinearTerm[], line: number): void {
    for (const { name, times } of terms) for (const one of [name, times]) if (one) this.boundsOf(one, line);
  }

  setObjective(verb: string, terms: LinearTerm[], line: number): void {
    this.sense = /^max/i.test(verb) ? "max" : "min";
    this.objective = { terms, line };
    this.mention(terms, line);
  }

  add(row: LinearRow): void {
    this.mention(row.sides.flat(), row.line);
    checkLimit(this.rows.push(row), LIMITS.constraints, "file", "The problem has", "constraints");
  }

  /**
   * Takes a row on one variable as its bounds. False, with nothing changed, if the row is anything else. Of two bounds
   * on one side, lp_solve keeps the tighter and CPLEX the later.
   */
  bound({ sides, relations, line }: LinearRow, keeps: "tighter" | "later"): boolean {
    const named = sides.flat().filter(({ name }) => name);
    const at = sides.findIndex((side) => side.includes(named[0]));
    const { name, coefficient } = named[0] ?? {};
    if (!name || !coefficient || named.length > 1 || (sides.length === 3 && at !== 1)) return false;
    const constant = (side: readonly LinearTerm[]): number =>
      side.reduce((total, term) => total + (term.name ? 0 : term.coefficient), 0);
    const own = this.boundsOf(name, line);
    relations.forEach((relation, i) => {
      const given = constant(sides[at === i ? i + 1 : i]) - constant(sides[at]);
      const value = (Math.abs(given) >= ENDLESS ? given * Infinity : given) / coefficient;
      const isUpper = ((relation === "<=") === (at === i)) === coefficient > 0;
      if (relation === "=" || isUpper)
        own.high = Math.min(value, (keeps === "tighter" ? own.high : undefined) ?? Infinity);
      if (relation === "=" || !isUpper)
        own.low = Math.max(value, (keeps === "tighter" ? own.low : undefined) ?? -Infinity);
    });
    return true;
  }

  /** Names such as x[1] or flow(a,b) cannot stand in a formula, and are respelt. */
  private spellings(): Map<string, string> {
    const taken = new Set<string>();
    return new Map(
      [...this.bounds.keys()].map((name) => {
        const plain = name
          .normalize("NFKC")
          .replace(/[^\p{L}\d]+|[πΣ]/gu, "_")
          .replace(/^_|_$/g, "")
          .replace(/^(\D+?)_(?=\d)/, "$1")
          .slice(0, 200);
        let spelling = /^\p{L}/u.test(plain) ? plain : `v${plain}`;
        while (
          taken.has(spelling) ||
          isReserved(spelling.toLowerCase()) ||
          /^(?:int|bin|integers?|binary|integral|boolean|non(?:negative|positive))$/i.test(spelling)
        )
          spelling += "_v";
        taken.add(spelling);
        return [name, spelling];
      }),
    );
  }

  toDraft(notation: string): Draft {
    const spellings = this.spellings();
    const numeral = (value: number): string =>
      Math.abs(value) >= ENDLESS ? (value < 0 ? "-inf" : "inf") : String(value + 0);
    const printed = (terms: readonly LinearTerm[]): string =>
      terms
        .map(({ coefficient, name, times }, i) => {
          const sign = coefficient < 0 ? (i > 0 ? " - " : "-") : i > 0 ? " + " : "";
          const size = name && Math.abs(coefficient) === 1 ? [] : [numeral(Math.abs(coefficient))];
          const second = times ? (times === name ? "^2" : `*${spellings.get(times)}`) : "";
          return sign + [...size, ...(name ? [spellings.get(name) + second] : [])].join(" ");
        })
        .join("") || "0";
    const rows = this.rows.map(({ label, line, sides, relations }): DraftLine => {
      const chain = sides.map((side, i) => (i > 0 ? ` ${relations[i - 1]} ` : "") + printed(side)).join("");
      return {
        line,
        text: /^\p{L}[\p{L}\d_.]{0,60}$/u.test(label) && label !== "in" ? `${label}: ${chain}` : chain,
      };
    });
    const bounds = [...this.bounds].flatMap(([name, { low = 0, high = Infinity, line }]): DraftLine[] => {
      const [own, from, to] = [spellings.get(name), numeral(low), numeral(high)];
      if (low === high) return [{ line, text: `${own} = ${to}` }];
      if (high === Infinity) return low === -Infinity ? [] : [{ line, text: `${own} >= ${from}` }];
      return [{ line, text: low === -Infinity ? `${own} <= ${to}` : `${from} <= ${own} <= ${to}` }];
    });
    const objective = { line: this.objective.line, text: printed(this.objective.terms) };
    return {
      notation,
      sense: this.sense,
      objective,
      constraints: [...rows, ...bounds],
      definitions: [],
      variables: [...spellings.values()],
    };
  }
}
