/** A problem as it is written in a book, on a slide or in TeX. */
import { quote, type Span } from "../../formula/error.ts";
import {
  definitionHeadOf,
  headingOf,
  namesIn,
  type Sense,
  senseInName,
} from "../../formula/syntax/heading.ts";
import { isBulleted } from "../../formula/syntax/labels.ts";
import { identifierAt, stemOf } from "../../formula/syntax/names.ts";
import { builtIn } from "../../formula/syntax/spellings.ts";
import {
  isInequality,
  isLetter,
  isOperator,
  isSymbol,
  isWord,
  spanOf,
  spanOfAll,
  type Token,
} from "../../formula/syntax/tokens.ts";
import { checkLimit, LIMITS } from "../../scene/limits.ts";
import { labelOfMeaning } from "../../scene/reading/read-scene.ts";
import {
  type Account,
  type Correction,
  type Draft,
  type DraftLine,
  type GuessedReading,
  LineError,
} from "./draft.ts";
import { checkNames } from "./name-checks.ts";
import { type Candidate, type Constraint, ProblemOutline, type Skip } from "./outline.ts";
import { Source } from "./source.ts";
import { isPoint, pointOf } from "./start.ts";
import { isStatement } from "./statements.ts";
import { surveyOf } from "./variables.ts";

const SENSES: Sense[] = ["min", "max"];

const namesUsedIn = (tokens: readonly Token[]): string[] =>
  tokens.flatMap((token, i) => (isWord(token) ? identifierAt(tokens, i).name : []));

const skipOf = (
  place: Span,
  doubt: string,
  tokens: readonly Token[] = [],
  mathematics: Token[][] = [],
): Skip => ({ ...spanOf(place), tokens: [...tokens], mathematics, doubt });

/** Says why there is no objective. */
function missingObjective(
  { idleVerbs, definitions, constraints, skips }: ProblemOutline,
  source: Source,
): LineError {
  const [verb] = idleVerbs;
  if (verb) {
    const message = `No formula follows ${quote(source.excerpt(verb))}. Write the objective after it in symbols, with no comparison, as in “${verb.sense}imise 3x + 2y”.`;
    return new LineError(source.lineOf(verb), message);
  }
  const formula = [...definitions, ...skips.flatMap(({ mathematics }) => mathematics)].find(
    (tokens) =>
      !isPoint(tokens) &&
      !tokens.some(isInequality) &&
      tokens.slice(definitionHeadOf(tokens)?.length).some(isLetter) &&
      tokens.some(isOperator),
  );
  if (formula) {
    const { start } = formula[0];
    const corrections = SENSES.map((sense) => ({
      label: `M${sense.slice(1)}imise it`,
      edits: [{ start, end: start, text: `${sense}imise ` }],
    }));
    return new LineError(
      source.lineOf(formula[0]),
      `Nothing says whether ${quote(source.spell(formula))} is to be minimised or maximised. Put one of those words before it.`,
      corrections,
    );
  }
  const cause =
    constraints.length > 0 ? "There is no objective, only constraints" : "No formula was found in this text";
  return new LineError(
    source.lineOf(constraints[0]?.tokens[0] ?? { start: 0, end: 0 }),
    `${cause}. Begin the objective with “minimise” or “maximise”, as in “minimise |x| + |y| subject to x + y >= 1”.`,
  );
}

/** The objective among the formulas that follow a verb. The others are skipped. */
function chooseObjective(outline: ProblemOutline, source: Source, guesses: GuessedReading[]): Candidate {
  const { candidates, definitions, idleVerbs } = outline;
  const spoken = candidates.filter(({ heading, isWeak }) => heading.verb && !isWeak);
  const textOf = ({ heading }: Candidate): string =>
    `${heading.verb} ${source.spell(heading.body).replaceAll(" ", "")}`;
  const isUsed = ({ heading }: Candidate): boolean =>
    [...definitions, ...outline.constraints.map(({ tokens }) => tokens)].some((tokens) =>
      tokens.some(({ text }) => text === heading.body[0].text),
    );
  let main = spoken[0] ?? candidates.findLast((one) => !one.isAside && isUsed(one)) ?? candidates[0];
  const second = (
    spoken.length > 0
      ? spoken
      : candidates.filter(({ start }) =>
          /^[\s\\$]*m/i.test(source.text.slice(source.text.lastIndexOf("\n", start) + 1, start)),
        )
  ).find((other) => other !== main && !other.isAside && textOf(other) !== textOf(main));
  if (second)
    throw new LineError(
      source.lineOf(second),
      `This is a second objective, after the one in line ${source.lineOf(main)}. Give one problem at a time.`,
    );
  // In "f(x, y) = …. Minimise f" the formula is in a definition.
  const named = definitions.findIndex((tokens) => {
    const head = definitionHeadOf(tokens);
    if (main) return head?.parameters && source.spell(main.heading.body) === head.name;
    return (
      tokens.slice(head?.length).some(isLetter) && new Set(idleVerbs.map(({ sense }) => sense)).size === 1
    );
  });
  for (const other of candidates)
    if (
      other !== main &&
      textOf(other) !== textOf(main) &&
      (!other.isWeak || other.heading.verb !== main.heading.verb)
    )
      outline.skips.push(skipOf(other, "is another objective, and is skipped.", other.heading.body));
  if (named >= 0) {
    const [tokens] = definitions.splice(named, 1);
    const verb = main?.heading.verb ?? idleVerbs[0].sense;
    const edits = [{ start: tokens[0].start, end: tokens[0].start, text: `${verb}imise ` }];
    if (!main)
      guesses.push({
        message: `${quote(source.spell(tokens))} is read as the objective, to be ${verb}imised.`,
        corrections: [{ label: "It is", edits }],
      });
    main = {
      ...spanOfAll(tokens),
      heading: { ...headingOf(tokens, null), verb, under: main?.heading.under ?? [] },
      isWeak: false,
      isAside: false,
    };
  }
  if (!main) throw missingObjective(outline, source);
  return main;
}

/** A dash before a constraint is a bullet if every constraint that begins a line has one. */
function withoutBullets(
  constraints: readonly Constraint[],
  source: Source,
  guesses: GuessedReading[],
): Constraint[] {
  const beginsLine = ({ start }: Token): boolean =>
    /(?:^|\n)[ \t]*$/.test(source.text.slice(Math.max(0, start - 40), start));
  const leading = constraints.filter(({ tokens, label }) => !label && beginsLine(tokens[0]));
  const dashed = leading.filter(({ tokens }) => isBulleted(tokens, source.text));
  const areBullets = dashed.length > 1 && dashed.length === leading.length;
  const meanings = [
    { words: "a bullet", text: "• " },
    { words: "a minus sign", text: "−" },
  ];
  if (!areBullets) meanings.reverse();
  const corrections = meanings.map((meaning, rank) => ({
    label: `${labelOfMeaning(meaning, rank)}${dashed.length > 1 ? " in every line" : ""}`,
    edits: dashed.map(({ tokens: [dash, next] }) => ({
      start: dash.start,
      end: next.start,
      text: meaning.text,
    })),
  }));
  for (const { tokens } of dashed.length > 1 || leading.length === 1 ? dashed : []) {
    const message = `The dash before ${quote(source.spell(tokens.slice(1)))} is read as ${meanings[0].words}. It could be ${meanings[1].words}.`;
    guesses.push({ message, corrections });
  }
  const bulleted = new Set(areBullets ? dashed : []);
  return constraints.map((one) => (bulleted.has(one) ? { ...one, tokens: one.tokens.slice(1) } : one));
}

const draftLineOf = ({ tokens, label = [] }: Constraint, source: Source): DraftLine =>
  source.draftLine([...label, ...tokens]);

/** The other things that a skipped stretch could be. `after` is where a further constraint would go. */
function correctionsOf(
  skip: Skip,
  after: number,
  variables: readonly string[],
  source: Source,
): Correction[] {
  const statements = skip.mathematics.filter(
    (tokens) => isStatement(tokens) && !isOperator(tokens.at(-1)) && !isPoint(tokens),
  );
  const start = [...skip.mathematics.map((tokens) => [tokens]), statements]
    .filter((own) => own.some((tokens) => isPoint(tokens) || isStatement(tokens)))
    .map((own) => pointOf(own, variables, source.plain))
    .find(Boolean);
  const remark = source.asRemark(skip);
  const [word, ...more] = skip.tokens;
  const subjectTo = `\nsubject to ${statements.map((tokens) => source.spell(tokens)).join(", ")}\n`;
  const corrections: Correction[] = [{ label: "It is a remark", edits: remark }];
  if (statements.length > 0)
    corrections.push({
      label: "It is a constraint",
      edits: [...remark, { start: after, end: after, text: subjectTo }],
    });
  if (start)
    corrections.push({
      label: "It is the start",
      edits: [...remark, ...source.withLine(`start at (${start.join(", ")})`, "last")],
    });
  if (more.length === 0 && isWord(word) && !builtIn(word.text))
    corrections.push({ label: "It is a variable", edits: source.withLine(`${word.text} in R`, "first") });
  return corrections;
}

export function holdsObjective(text: string): boolean {
  try {
    return new ProblemOutline(new Source(text)).candidates.length > 0;
  } catch (error) {
    // Only a text that has an objective is refused at this stage.
    if (error instanceof LineError) return true;
    throw error;
  }
}

/** The constraints in a text that has no objective. Prose that holds mathematics is kept, for the refusal to show. */
export function constraintsIn(text: string): DraftLine[] {
  const source = new Source(text);
  const outline = new ProblemOutline(source, "constraints");
  const lines = text.split("\n");
  const doubted = new Set(
    outline.skips
      .filter(({ doubt, mathematics }) => doubt || mathematics.length > 0 || outline.constraints.length === 0)
      .map((skip) => source.lineOf(skip)),
  );
  return [
    ...[...outline.constraints, ...outline.definitions.map((tokens) => ({ tokens }))]
      .map((one) => draftLineOf(one, source))
      .filter(({ line }) => !doubted.has(line)),
    ...[...doubted].map((line) => ({ line, text: lines[line - 1].trim() })),
  ].sort((a, b) => a.line - b.line);
}

export function readWritten(text: string): Draft {
  const source = new Source(text);
  const outline = new ProblemOutline(source);
  const guesses: GuessedReading[] = [];
  const main = chooseObjective(outline, source, guesses);
  const { heading } = main;
  const { definitions, skips } = outline;
  const line = source.lineOf(main);
  const sense = heading.verb ?? senseInName(heading.name) ?? "min";
  // The C_max of a schedule is minimised, so a name alone cannot settle that.
  if (!heading.verb && sense === "max" && builtIn(heading.body[0].text) === "max")
    throw new LineError(
      line,
      "Say whether this is minimised or maximised, with “minimise” or “maximise” before it.",
    );
  const all = [...withoutBullets(outline.constraints, source, guesses), ...outline.constraintsUnder(main)];
  // `x ∈ S` says nothing more where the constraints of S are given.
  const written = all.filter(({ tokens }) => {
    const [sign, set] = tokens.slice(-2);
    if (!isSymbol(sign, "∈") || !isLetter(set) || "RZN".includes(set.text) || all.length === 1) return true;
    const doubt = `is skipped, and ${set.text} is taken to be the region of the other constraints.`;
    if (!outline.sets.includes(set.text)) skips.push(skipOf(spanOfAll(tokens), doubt, tokens));
    return false;
  });
  checkLimit(written.length, LIMITS.constraints, "file", "The problem has", "constraints");
  checkLimit(definitions.length, LIMITS.definitions, "file", "The problem has", "definitions");
  const statements = {
    objective: heading.body,
    constraints: written.map(({ tokens }) => tokens),
    definitions,
  };
  const long = [heading.body, ...statements.constraints, ...definitions]
    .map(spanOfAll)
    .find(({ start, end }) => end - start > LIMITS.formulaLength);
  if (long) throw source.tooLong(long);

  const survey = surveyOf(statements, source.plain);
  const { variables, declarations, notes } = survey;
  const declared = [...declarations].flatMap((tokens) => namesIn(tokens.slice(0, -2)) ?? []);
  const names = checkNames(
    survey,
    statements,
    { listed: outline.listed, parameters: heading.parameters, declared },
    source,
  );
  if (variables.includes(heading.name) && !namesUsedIn(heading.body).includes(heading.name))
    throw new LineError(
      line,
      `${quote(heading.name)} names the objective, but a constraint uses it as a variable. Put the objective’s formula there.`,
    );

  const points = outline.starts.map(({ statements: own }) => pointOf(own, variables, source.plain));
  const chosen = points.findLastIndex(Boolean);
  outline.starts.forEach(({ statements: own, isPlain }, i) => {
    const tokens = own.flat();
    if (chosen < 0 && isPlain && isPoint(tokens))
      throw new LineError(
        source.lineOf(tokens[0]),
        `The start needs ${variables.length} numbers, one for each of ${variables.slice(0, 6).join(", ")}.`,
      );
    if (i !== chosen)
      skips.push(skipOf(spanOfAll(tokens), "is not taken for the start, and is skipped.", tokens, own));
  });
  for (const verb of outline.idleVerbs)
    if (verb.sense !== sense) skips.push(skipOf(verb, `is skipped, and the objective is ${sense}imised.`));

  const kept = written.filter(({ tokens }) => !declarations.has(tokens));
  const constraints = kept.map((constraint) => draftLineOf(constraint, source));
  const { everyVariable } = outline;
  if (everyVariable)
    constraints.push({
      line: source.lineOf(everyVariable),
      text: `${variables.join(", ")} ${everyVariable.bound}`,
    });

  const after = Math.max(main.end, ...kept.map(({ tokens }) => spanOfAll(tokens).end));
  const known = new Set(variables.flatMap((name) => [name, stemOf(name)]));
  const account: Account = {
    guesses: [...guesses, ...names.guesses],
    doubts: notes
      .flatMap(({ ambiguities }) => ambiguities)
      .map(({ start, end, message, meanings }) => ({
        message: `In line ${source.lineOf({ start, end })}, ${message}`,
        corrections: meanings.map((meaning, rank) => ({
          label: labelOfMeaning(meaning, rank),
          edits: [
            { start, end, text: meaning.text },
            ...(meaning.variable ? source.withLine(`${meaning.variable} in R`, "first") : []),
          ],
        })),
      })),
    skipped: [...source.comments, ...notes.flatMap(({ skipped }) => skipped)].map((span) => ({
      ...span,
      text: source.excerpt(span) || text.slice(span.start, span.end),
      corrections: [],
    })),
    variables: names.variables,
    constraints: kept.map(({ tokens }, i) => {
      const remark = source.asRemark(spanOfAll(tokens));
      return { text: constraints[i].text, corrections: [{ label: "It is a remark", edits: remark }] };
    }),
  };
  kept.forEach(({ isDoubtful }, i) => {
    if (isDoubtful)
      account.guesses.push({
        message: `${quote(constraints[i].text)} stands apart from the other constraints, and is read as one of them.`,
        corrections: account.constraints[i].corrections,
      });
  });
  for (const skip of skips.sort((a, b) => a.start - b.start)) {
    const corrections = correctionsOf(skip, after, variables, source);
    account.skipped.push({
      start: skip.start,
      end: skip.end,
      text: source.excerpt(skip),
      corrections: corrections.slice(1),
    });
    const held = skip.mathematics.find(
      (tokens) =>
        tokens.some(isOperator) || isPoint(tokens) || namesUsedIn(tokens).some((name) => known.has(name)),
    );
    const doubt =
      skip.doubt ??
      (held &&
        (held.length === skip.tokens.length
          ? "is skipped."
          : `is skipped, with the ${quote(source.spell(held))} in it.`));
    if (doubt)
      account.guesses.push({
        message: `In line ${source.lineOf(skip)}, ${quote(source.excerpt(skip))} ${doubt}`,
        corrections,
      });
  }
  account.skipped.sort((a, b) => a.start - b.start);
  const title = skips.find(
    ({ end, tokens }) => end < main.start && tokens.some((token) => isWord(token) && token.text.length > 2),
  );
  return {
    notation: /\\[a-z]{2}/.test(text) ? "TeX" : "text",
    title: title && source.excerpt(title).replace(/:$/, "").slice(0, 80),
    sense,
    objective: source.draftLine(heading.body),
    constraints,
    definitions: definitions.map((tokens) => source.draftLine(tokens)),
    variables,
    start:
      chosen < 0
        ? undefined
        : { point: points[chosen] ?? [], line: source.lineOf(outline.starts[chosen].statements[0][0]) },
    account,
  };
}
