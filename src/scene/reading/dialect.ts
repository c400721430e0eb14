/** How the lines of one scene are read: its names, its definitions and its writer's habits. */

import type { Row } from "../../formula/constraint.ts";
import { FormulaError, quote, unlessRefused } from "../../formula/error.ts";
import { cureFor } from "../../formula/foreign.ts";
import { lowerObjective, lowerStatement, scopeEntryOf, wallsOf } from "../../formula/lowering/lines.ts";
import { Scope } from "../../formula/lowering/scope.ts";
import { chainsToMathMl, type MathNode, renamed, toMathMl } from "../../formula/mathml.ts";
import { constraintWalls, parseFormula } from "../../formula/parse.ts";
import {
  definitionHeadOf,
  type Heading,
  headingOf,
  type Sense,
  verbAt,
  withVerbApart,
} from "../../formula/syntax/heading.ts";
import {
  habitsOf,
  parseConstraints,
  parseObjective,
  parseValue,
  sharedHabits,
  tokensOf,
} from "../../formula/syntax/line.ts";
import { isIdentifier } from "../../formula/syntax/names.ts";
import { type Ambiguity, type Habits, Notes } from "../../formula/syntax/notes.ts";
import { builtIn } from "../../formula/syntax/spellings.ts";
import { isNumber, isOpen, isSymbol, isWord, type Token } from "../../formula/syntax/tokens.ts";
import { type Syntax, sidesOf } from "../../formula/syntax/tree.ts";
import {
  bareXDoubt,
  bareXsIn,
  constrainsVector,
  departuresFromVersion1,
  isOfVersion1,
  LetterScope,
} from "../../formula/version-1.ts";
import { rememberRecent } from "../../geometry/cache.ts";
import { SceneError, withFieldInErrors } from "../error.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { numbersItsVariables } from "../names.ts";
import { addedFields, type Scene } from "../schema.ts";
import type { Reading } from "./reading.ts";

type Doubted<Line> = Line & { ambiguities: readonly Ambiguity[] };

interface Dialect {
  names: readonly string[];
  /** Those of each definition. */
  ambiguities: readonly (readonly Ambiguity[])[];
  objective(text: string): Doubted<Reading["objective"]> & { heading: Heading };
  constraint(text: string): Doubted<Reading["constraints"][number]>;
  typesetRow(row: Row): MathNode;
}

interface Traits {
  version: Scene["version"];
  dimension: number;
  variables?: string[];
  definitions: string[];
  habits: Habits;
  xIsVector: boolean;
  countsFromZero: boolean;
}

const MOST_TYPESET = 8;

function checkVariables(variables: readonly string[], dimension: number): void {
  const refuse = (message: string): never => {
    throw new SceneError(message, "start");
  };
  if (variables.length !== dimension)
    refuse(`The start needs ${variables.length} coordinates, one for each variable.`);
  const odd = variables.find((name) => !isIdentifier(name));
  if (odd !== undefined)
    refuse(`${quote(odd)} cannot name a variable. Use a letter, then letters, digits and _.`);
  if (new Set(variables).size < dimension) refuse("Two variables have the same name.");
}

/** Adds a definition to a scope. A fault in it, whenever that is found, is a SceneError with its `index`. */
export function define(scope: Scope, tokens: readonly Token[], notes: Notes, index: number): void {
  const inItsPlace = <T>(work: () => T): T => withFieldInErrors("definition", index, work);
  inItsPlace(() => {
    const head = definitionHeadOf(tokens);
    if (!head)
      throw new FormulaError("A definition is a name, = and a value, as in k = 2.", {
        start: 0,
        end: notes.source.length,
      });
    const { name, parameters, length } = head;
    if (scope.isWhole(name)) throw new FormulaError(`${quote(name)} has a meaning already.`, tokens[0]);
    if (builtIn(name) && name !== "pi")
      throw new FormulaError(`${quote(name)} is a function. Choose another name.`, tokens[0]);
    const parse = (): Syntax => parseValue(tokens.slice(length), scope, notes, parameters);
    scope.addDefinition(name, scopeEntryOf(name, parameters, parse, scope, inItsPlace));
  });
}

/** The heading of an objective's own field. A variable may have the name of a verb. */
export function fieldHeading(
  tokens: readonly Token[],
  variables: readonly string[] | undefined,
  verbs: Sense[] = [],
): Heading {
  const isVariable = variables?.some(
    (name) => name === tokens[0]?.text || name === tokens[0]?.text + tokens[1]?.text,
  );
  const own = verbs.length > 0 ? [...tokens.slice(0, 1).flatMap(withVerbApart), ...tokens.slice(1)] : tokens;
  return headingOf(own, isVariable ? null : verbAt(own, 0, verbs));
}

/** Text from another tool gets a cure, in place of a complaint about its first odd character. */
function withCure<T>(text: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    const cure = error instanceof FormulaError && cureFor(text);
    throw cure ? new FormulaError(cure, error) : error;
  }
}

function createDialect(traits: Traits): Dialect {
  const { version, dimension, variables, definitions, habits, xIsVector } = traits;
  if (variables) checkVariables(variables, dimension);
  const scope = variables ? new Scope(variables) : new LetterScope(dimension, xIsVector);
  scope.countsFromZero = traits.countsFromZero;
  const notesOn = (text: string): Notes => new Notes(text, variables ? "likely" : "cautious", habits);
  const defined = definitions.map(notesOn);
  for (const [i, notes] of defined.entries()) {
    const tokens = withFieldInErrors("definition", i, () => tokensOf(notes.source));
    define(scope, tokens, notes, i);
  }
  for (const definition of scope.definitions.values()) definition.constant();
  const named = (node: MathNode): MathNode => (variables ? renamed(node, variables) : node);
  const typesetRows = (rows: readonly Row[]): MathNode =>
    named(
      chainsToMathMl(
        rows.map(({ left, relation, right }) => ({ sides: [[left], [right]], relations: [relation] })),
      ),
    );
  const names = scope instanceof LetterScope ? scope.names : scope.variables;
  const isPlain = !variables && definitions.length === 0;

  /** Lowers a line with x as what it must be there, and gathers the doubts about it. */
  function lowered<T>(
    trees: Syntax[],
    notes: Notes,
    fitsVector: () => boolean,
    lower: (scope: Scope, keepsShape: boolean) => T,
    asVersion1: typeof parseFormula | typeof constraintWalls,
  ) {
    const bare = isPlain && xIsVector ? bareXsIn(trees) : [];
    const isVector = bare.length > 0 && fitsVector();
    const value = lower(
      bare.length > 0 && !isVector ? new LetterScope(dimension) : scope,
      isPlain && !isVector && isOfVersion1(trees),
    );
    const onX = bare.length > 0 ? [bareXDoubt(notes.source, bare, isVector, scope.variables)] : [];
    const departures = version === 1 ? [...notes.departures, ...(isVector ? onX : [])] : [];
    const changed = departuresFromVersion1(departures, () => asVersion1(notes.source, dimension));
    return {
      value,
      ambiguities: [
        ...notes.ambiguities.toSorted((a, b) => a.start - b.start),
        ...(isVector ? [] : onX),
        ...changed,
      ],
    };
  }

  function objective(text: string, verbs: Sense[]): ReturnType<Dialect["objective"]> {
    const [notes, heading] = [notesOn(text), fieldHeading(tokensOf(text), variables, verbs)];
    const tree = parseObjective(heading.body, scope, notes);
    const fitsVector = (): boolean => unlessRefused(() => lowerObjective(tree, scope)) !== undefined;
    const { value, ambiguities } = lowered(
      [tree],
      notes,
      fitsVector,
      (...how) => lowerObjective(tree, ...how),
      parseFormula,
    );
    return { heading, expression: value, ambiguities, typeset: () => named(toMathMl(value)) };
  }

  function constraint(text: string): ReturnType<Dialect["constraint"]> {
    const notes = notesOn(text);
    const statement = parseConstraints(tokensOf(text), scope, notes);
    const sides = sidesOf(statement);
    const { value, ambiguities } = lowered(
      sides,
      notes,
      () => constrainsVector(sides, text),
      (...how) => lowerStatement(statement, ...how),
      constraintWalls,
    );
    const { rows, chains } = value;
    function typeset(): MathNode {
      if (rows.length === 0) return { tag: "mtext", children: [text] };
      if (chains) return named(chainsToMathMl(chains));
      const node = typesetRows(rows.slice(0, MOST_TYPESET));
      const rest = { tag: "mtext", children: [`; and ${rows.length - MOST_TYPESET} more`] };
      return rows.length > MOST_TYPESET ? { ...node, children: [...node.children, rest] } : node;
    }

    return { walls: wallsOf(value, names, LIMITS.constraints), ambiguities, typeset };
  }

  // min(x) is the least entry of a vector, and otherwise, as in version 1, min is the verb.
  const eitherObjective = (text: string) =>
    (isPlain && unlessRefused(() => objective(text, []))) || objective(text, isPlain ? ["min"] : []);
  return {
    names,
    ambiguities: defined.map(({ ambiguities }) => ambiguities),
    objective: rememberRecent((text) => withCure(text, eitherObjective), 64),
    constraint: rememberRecent((text) => withCure(text, constraint), LIMITS.constraints + 100),
    typesetRow: (row) => typesetRows([row]),
  };
}

/** Whether a line has a t[0] or a range(…), as code does that counts from 0. */
export const countsFromZero = (tokens: readonly Token[]): boolean =>
  tokens.some(
    (token, i) =>
      (isWord(token, "range") && isOpen(tokens[i + 1], "(")) ||
      (isOpen(token, "[") &&
        token.gap === 0 &&
        (isWord(tokens[i - 1]) || tokens[i - 1]?.text === "]") &&
        isNumber(tokens[i + 1], "0") &&
        (tokens[i + 2]?.text === "]" || isSymbol(tokens[i + 2], ","))),
  );

// A drag or a search changes a line or two, and the rest are found here, in the same dialect.
const dialectFor = rememberRecent((traits: string) => createDialect(JSON.parse(traits)), 4);
const traitsOfLine = rememberRecent(
  (text: string) => {
    const tokens = unlessRefused(() => tokensOf(text)) ?? [];
    return { ...habitsOf(tokens, text), countsFromZero: countsFromZero(tokens) };
  },
  LIMITS.constraints + LIMITS.definitions + 100,
);

export function dialectOf(scene: Scene): Dialect {
  const { variables, definitions = [] } = addedFields(scene);
  checkLimit(definitions.length, LIMITS.definitions, "definition", "The problem has", "definitions");
  const [[objective], constraints, defined] = [[scene.objective], scene.constraints, definitions].map(
    (texts) => texts.map((text) => traitsOfLine(text)),
  );
  const traits: Traits = {
    version: scene.version,
    dimension: scene.start.length,
    variables,
    definitions,
    habits: sharedHabits(objective, constraints),
    xIsVector: !variables && numbersItsVariables(scene),
    countsFromZero: [objective, ...constraints, ...defined].some((line) => line.countsFromZero),
  };
  return dialectFor(JSON.stringify(traits));
}
