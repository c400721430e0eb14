/** The CPLEX LP format, which Gurobi, HiGHS, GLPK and PuLP also write. */
import { INTEGERS_REFUSED } from "../../formula/syntax/statement.ts";
import { type Draft, LineError } from "./draft.ts";
import {
  LinearModel,
  type LinearTerm,
  LP_VERB,
  type LpToken,
  lpTokens,
  rowOf,
  sectionRefused,
  termsOf,
} from "./linear.ts";

const NAME = String.raw`[\p{L}!"#$%&(),;?@_'{}|~\x60](?:[\p{L}\d!"#$%&()/,.;?@_'{}|~\x60]|\[[^\s[\]^*]{0,200}\])*`;

const SECTIONS = {
  objective: LP_VERB,
  constraints: /^(?:subject to|such that|s\.t\.|st\.?)$/i,
  bounds: /^bounds?$/i,
  others: /^(?:semis?|sos|pwl|pwlobj|general constraints|lazy constraints|user cuts)$/i,
  integers: /^(?:gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?)$/i,
  end: /^end$/i,
};

type Section = keyof typeof SECTIONS;

/** LINDO's format differs little but in these. */
const LINDO_LABEL = /^\s?(\w+)\)/;

const withoutComment = (line: string): string => line.replace(/\\.*/, "").trim();

/** Plain text has the same first two keywords, but other default bounds, so it takes one of the later ones to tell. */
export function looksLikeCplex(text: string): boolean {
  const lines = text.split("\n").map(withoutComment).filter(Boolean);
  const isClosed =
    lines.some((line) => SECTIONS.end.test(line) || SECTIONS.bounds.test(line)) ||
    /\d\s+End$/.test(lines.at(-1)?.slice(-40) ?? "");
  return isClosed && SECTIONS.objective.test(lines[0].split(/\s/, 1)[0]);
}

/** A keyword may stand anywhere in a line, except where it would be the name of a variable or a row. */
function sectionAt(
  tokens: readonly LpToken[],
  at: number,
  seen: readonly Section[],
): { section: Section; length: number } | undefined {
  const [before, token] = [tokens[at - 1], tokens[at]];
  const isTerm =
    before?.line === token.line &&
    before.kind !== "name" &&
    before.text !== "]" &&
    !(
      before.kind === "number" &&
      /^(?:relation|other)$/.test(tokens[at - (tokens[at - 2]?.kind === "sign" ? 3 : 2)]?.kind)
    );
  for (const length of token.kind === "name" && !isTerm && before?.kind !== "sign" ? [2, 1] : []) {
    const words = tokens
      .slice(at, at + length)
      .map(({ text }) => text)
      .join(" ");
    const section = (Object.keys(SECTIONS) as Section[]).find((name) => SECTIONS[name].test(words));
    const next = tokens[at + length]?.line === token.line ? tokens[at + length] : undefined;
    const isOpening = section === "objective" || section === "constraints";
    const isName =
      next?.kind === "relation" ||
      next?.text === ":" ||
      /^free$/i.test(next?.text ?? "") ||
      (next?.kind === "sign" && section !== "bounds" && !/^semi$/i.test(words));
    if (section && (isOpening ? !seen.includes(section) : !isName)) return { section, length };
  }
  return undefined;
}

function sectionsOf(text: string): { section: Section; keyword: string; line: number; tokens: LpToken[] }[] {
  const lines = text.split("\n").map((line) =>
    withoutComment(line)
      .replace(LINDO_LABEL, "$1:")
      .replace(/^semi-continuous$/i, "semi"),
  );
  const tokens = lpTokens(lines.join("\n"), NAME);
  const found: ReturnType<typeof sectionsOf> = [];
  const seen: Section[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const { text: keyword, line } = tokens[i];
    const { section, length = 1 } = sectionAt(tokens, i, seen) ?? {};
    if (section) found.push({ section, keyword, line, tokens: [] });
    if (section && !seen.includes(section)) seen.push(section);
    if (found[0]?.section !== "objective")
      throw new LineError(
        line,
        "An LP file begins with Minimize or Maximize, or in lp_solve’s format with min: or max:.",
      );
    if (section) i += length - (tokens[i + length]?.text === ":" ? 0 : 1);
    else found[found.length - 1].tokens.push(tokens[i]);
  }
  return found;
}

/** The quadratic terms stand in square brackets, which the format divides by 2. */
function objectiveOf(tokens: readonly LpToken[]): LinearTerm[] {
  const open = tokens.findIndex(({ text }) => text === "[");
  if (open < 0) return termsOf(tokens, true);
  const close = tokens.findIndex(({ text }) => text === "]");
  if (close < open || tokens[close + 1]?.text !== "/" || tokens[close + 2]?.text !== "2")
    throw new LineError(
      tokens[open].line,
      "In an LP file the quadratic terms of the objective are written as in [ x^2 + 4 x * y ] / 2.",
    );
  const sign = tokens[open - 1]?.kind === "sign" ? tokens[open - 1].text : "";
  const factor = sign && sign !== "+" ? -0.5 : 0.5;
  return [
    ...termsOf(tokens.slice(0, open - sign.length), true),
    ...termsOf(tokens.slice(open + 1, close), true, true).map((term) => ({
      ...term,
      coefficient: factor * term.coefficient,
    })),
    ...termsOf(tokens.slice(close + 3), true),
  ];
}

function checkLinear(tokens: readonly LpToken[]): void {
  const bracket = tokens.find(({ text }) => text === "[" || text === "^");
  if (bracket)
    throw new LineError(
      bracket.line,
      "This constraint has quadratic terms, but the methods here need linear constraints.",
    );
  const arrow = tokens.find(({ text }, i) => text === "-" && tokens[i + 1]?.kind === "relation");
  if (arrow)
    throw new LineError(
      arrow.line,
      "Indicator constraints need whole-number variables, which the methods here do not have.",
    );
}

/** A row ends with the number after its comparison, wherever its lines break. */
function readRows(tokens: readonly LpToken[], model: LinearModel): void {
  for (let i = 0; i < tokens.length; ) {
    const label = tokens[i + 1]?.text === ":" ? tokens[i].text : "";
    const first = label ? i + 2 : i;
    let hasName = false;
    for (i = first; i < tokens.length; i++) {
      hasName ||= tokens[i].kind === "name";
      const next = tokens[i + 1]?.kind === "sign" ? i + 2 : i + 1;
      const endsLine = tokens[next + 1]?.line !== tokens[next]?.line;
      if (tokens[i].kind === "relation" && (hasName || endsLine)) {
        i = next + 1;
        break;
      }
    }
    const { line } = tokens[Math.min(i, tokens.length) - 1];
    const rest =
      tokens[i]?.line === line ? tokens.slice(i, i + 300).filter((token) => token.line === line) : [];
    const isFollowed =
      rest.length > 0 && rest[1]?.text !== ":" && !rest.some(({ kind }) => kind === "relation");
    if (first >= tokens.length || tokens[i - 1]?.kind !== "number" || isFollowed)
      throw new LineError(line, "In an LP file a constraint is a sum, then <=, >= or =, then one number.");
    model.add(rowOf(tokens.slice(first, i), label, true));
  }
}

/** Each is `x free`, or a name with a number and a comparison on one side or on both. */
function readBounds(tokens: readonly LpToken[], model: LinearModel): void {
  for (let first = 0; first < tokens.length; ) {
    let end = first;
    while (end < tokens.length && tokens[end++].kind !== "name");
    const { text, line } = tokens[end - 1];
    const isFree = end === first + 1 && /^free$/i.test(tokens[end]?.text ?? "");
    if (tokens[end]?.kind === "relation") end += tokens[end + 1]?.kind === "sign" ? 3 : 2;
    if (isFree) Object.assign(model.boundsOf(text, line), { low: -Infinity, high: Infinity });
    else if (!model.bound(rowOf(tokens.slice(first, end), "", true), "later"))
      throw new LineError(line, "A bound is on one variable, as in 0 <= x <= 4 or x free.");
    first = end + Number(isFree);
  }
}

export function readCplex(text: string): Draft {
  const model = new LinearModel();
  for (const { section, keyword, line, tokens } of sectionsOf(text)) {
    if (section === "objective")
      model.setObjective(keyword, objectiveOf(tokens.slice(tokens[1]?.text === ":" ? 2 : 0)), line);
    else if (section === "constraints") {
      checkLinear(tokens);
      readRows(tokens, model);
    } else if (section === "bounds") readBounds(tokens, model);
    else if (tokens.length > 0) {
      const reason = section === "end" ? "There is more text after End." : sectionRefused(keyword);
      throw new LineError(
        section === "end" ? tokens[0].line : line,
        section === "integers" ? INTEGERS_REFUSED : reason,
      );
    }
  }
  return model.toDraft("a CPLEX LP file, in which a variable is at least 0 unless it has another bound");
}
