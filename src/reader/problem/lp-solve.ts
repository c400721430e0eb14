/** The LP format of lp_solve. */
import { quote } from "../../formula/error.ts";
import { INTEGERS_REFUSED } from "../../formula/syntax/statement.ts";
import { type Draft, LineError } from "./draft.ts";
import {
  LinearModel,
  type LinearRow,
  LP_VERB,
  type LpToken,
  lpTokens,
  rowOf,
  sectionRefused,
  termsOf,
} from "./linear.ts";

const NAME = String.raw`[\p{L}_][\p{L}\d_[\]{}/.&#$%~'@^]*`;

const withoutComments = (text: string): string =>
  text.replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/[^\n]+/g, ""));

export function looksLikeLpSolve(text: string): boolean {
  const code = withoutComments(text).trim();
  return /^m(?:in|ax)[a-z]{0,6}\s{0,9}:[^\\]*;/i.test(code) && !/\b(?:subject to|s\.t\.)/i.test(code);
}

/** Plain text may begin with `min:` too. It gives itself away by brackets, powers, lists or a missing last semicolon. */
export function isSurelyLpSolve(text: string): boolean {
  const code = withoutComments(text).trimEnd();
  return looksLikeLpSolve(text) && code.endsWith(";") && !/[|(^‖]|,[^;]{0,80}[<>=]/.test(code);
}

function statementsOf(text: string): LpToken[][] {
  const statements: LpToken[][] = [[]];
  for (const token of lpTokens(withoutComments(text), NAME)) {
    // lp_solve would take x^2 for the name of a variable.
    if (/[\^/]\d/.test(token.text))
      throw new LineError(
        token.line,
        `${quote(token.text)} is not linear, or not in lp_solve’s form of a number before a name.`,
      );
    if (token.text === ";") statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  const [unfinished] = statements.pop() ?? [];
  if (unfinished)
    throw new LineError(unfinished.line, "This does not end with a semicolon. Is the file cut short?");
  return statements;
}

/** True if the statement is a declaration, such as `free x, y`. */
function declare([keyword, ...rest]: readonly LpToken[], model: LinearModel): boolean {
  if (rest[0]?.kind !== "name") return false;
  if (/^(?:sos\d*|sec|sin)$/i.test(keyword.text))
    throw new LineError(keyword.line, sectionRefused(keyword.text));
  if (/^(?:int|bin|binary)$/i.test(keyword.text)) throw new LineError(keyword.line, INTEGERS_REFUSED);
  if (!/^free$/i.test(keyword.text)) return false;
  for (const { kind, text, line } of rest) {
    if (kind === "name") model.boundsOf(text, line).low = -Infinity;
    else if (text !== ",")
      throw new LineError(line, `${quote(text)} cannot stand in a list of free variables.`);
  }
  return true;
}

export function readLpSolve(text: string): Draft {
  const model = new LinearModel();
  const [objective = [], ...statements] = statementsOf(text);
  const line = objective[0]?.line ?? 1;
  if (!LP_VERB.test(objective[0]?.text ?? "") || objective[1]?.text !== ":")
    throw new LineError(
      line,
      "Begin the objective with min: or max:. Without one it is easily taken the wrong way, since lp_solve then maximises it.",
    );
  model.setObjective(objective[0].text, termsOf(objective.slice(2), false), line);
  const labelled = new Map<string, LinearRow>();
  for (const tokens of statements.filter((own) => own.length > 0 && !declare(own, model))) {
    const label = tokens[1]?.text === ":" && tokens.length > 2 ? tokens[0].text : "";
    const row = rowOf(tokens.slice(label ? 2 : 0), label, false);
    if (row.sides[0].length === 0) {
      // `myrow: <= 6;` gives an earlier row its other end.
      const earlier = labelled.get(label);
      const isSimple =
        earlier?.sides.length === 2 &&
        earlier.sides[0].every(({ name }) => name) &&
        earlier.sides[1].every(({ name }) => !name);
      if (
        !earlier ||
        !isSimple ||
        [earlier.relations[0], "="].includes(row.relations[0]) ||
        earlier.relations[0] === "="
      )
        throw new LineError(
          row.line,
          "A range needs an earlier row of that name, with a sum on its left and the opposite comparison.",
        );
      row.sides[0] = earlier.sides[0];
    }
    // One variable with no label is a bound.
    if (label || !model.bound(row, "tighter")) model.add(row);
    if (label) labelled.set(label, row);
  }
  return model.toDraft("an lp_solve file, in which a variable is at least 0 unless it has another bound");
}
