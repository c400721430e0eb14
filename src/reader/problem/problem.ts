import { cureFor } from "../../formula/foreign.ts";
import { nearestFeasible } from "../../geometry/projection.ts";
import { compileScene, wallsIn } from "../../scene/compile.ts";
import { tidy } from "../../scene/editing/rounding.ts";
import { SceneError } from "../../scene/error.ts";
import { checkLimit, LIMITS } from "../../scene/limits.ts";
import { checkSize, type Scene } from "../../scene/schema.ts";
import { withSuggestedStart } from "../../scene/staging.ts";
import { looksLikeCplex, readCplex } from "./cplex.ts";
import { type Account, type Draft, type DraftLine, faultIn } from "./draft.ts";
import { isSurelyLpSolve, looksLikeLpSolve, readLpSolve } from "./lp-solve.ts";
import { holdsObjective, readWritten } from "./written.ts";

export interface ReadProblem extends Account {
  scene: Scene;
  /** How it was read, in a sentence. */
  summary: string;
}

/** Without invisible characters, or the colours of a terminal. */
export function plainLines(text: string): string {
  checkLimit(text.length, LIMITS.problemLength, "file", "The problem has", "characters");
  return text
    .replace(/\r{1,9}\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/\p{Cf}|(?![\n\t])\p{Cc}\[[\d;]{0,20}m/gu, "");
}

export function holdsProblem(text: string): boolean {
  const lines = plainLines(text);
  return looksLikeCplex(lines) || looksLikeLpSolve(lines) || holdsObjective(lines);
}

function draftOf(text: string, isLpFile: boolean): Draft {
  if (looksLikeCplex(text)) return readCplex(text);
  if (isLpFile)
    return /;\s*(?:$|\/[/*])/m.test(text.replace(/\\.*/g, "")) ? readLpSolve(text) : readCplex(text);
  return isSurelyLpSolve(text) ? readLpSolve(text) : readWritten(text);
}

const TRIAL_COORDINATES = [0, 1, 0.1, -1, 10];

/** A feasible point at which f has a value, and in the plane one from which there is a run to watch. */
function withStart(scene: Scene): Scene {
  const walls = wallsIn(scene);
  const points = TRIAL_COORDINATES.map((value) => scene.start.map(() => value));
  for (const point of [
    ...points,
    scene.start.map((_, i) => i + 1),
    scene.start.map((_, i, all) => all.length - i),
  ]) {
    const start = nearestFeasible(walls, point)?.map(tidy) ?? point;
    try {
      return withSuggestedStart(compileScene({ ...scene, start, suggestedStart: start }).scene);
    } catch (error) {
      if (!(error instanceof SceneError && error.field === "start")) throw error;
    }
  }
  throw new SceneError(
    `The objective is not defined, or is too large, at the feasible points that were tried. Add a start at which it has a value, as in “start at (1, 2)”.`,
    "objective",
  );
}

function sceneOf(draft: Draft): Scene {
  const { title, sense, objective, constraints, definitions, variables, start } = draft;
  const texts = (statements: readonly DraftLine[]): string[] => statements.map(({ text }) => text);
  const scene: Scene = {
    version: 2,
    ...(title && { title }),
    sense,
    variables: variables.length > 0 ? variables : ["x"],
    ...(definitions.length > 0 && { definitions: texts(definitions) }),
    objective: objective.text,
    constraints: texts(constraints),
    start: start?.point ?? Array.from({ length: variables.length || 1 }, () => 0),
    parameters: { scale: "auto" },
  };
  try {
    checkSize(scene);
    const whole = start ? compileScene(scene).scene : withStart(scene);
    if (variables.length === 0) throw new SceneError("The problem has no variables.", "objective");
    return whole;
  } catch (error) {
    if (!(error instanceof SceneError)) throw error;
    const lists = {
      constraint: constraints,
      definition: definitions,
      start: [{ text: "", line: (start ?? objective).line }],
    };
    const statement =
      error.field in lists ? lists[error.field as keyof typeof lists][error.constraint ?? 0] : objective;
    if (!statement || (error.field === "constraint" && error.constraint === undefined)) throw error;
    throw faultIn(statement, error);
  }
}

export const NO_ACCOUNT: Account = { guesses: [], doubts: [], skipped: [], variables: [], constraints: [] };

const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Throws a SceneError that names the line. A `fileName` that ends in .lp says that it is an LP file. */
export function readProblem(text: string, fileName = ""): ReadProblem {
  const lines = plainLines(text);
  if (!lines.trim()) throw new SceneError("The text is empty.", "file");
  try {
    const draft = draftOf(lines, /\.lp$/i.test(fileName));
    const { notation, sense, variables, constraints, definitions } = draft;
    const over = variables.length > 5 ? some(variables.length, "variable") : variables.join(", ");
    const defined = definitions.length > 0 ? ` and ${some(definitions.length, "definition")}` : "";
    return {
      ...(draft.account ?? NO_ACCOUNT),
      scene: sceneOf(draft),
      summary: `Read as ${notation}: ${sense}imise over ${over}, with ${some(constraints.length, "constraint")}${defined}.`,
    };
  } catch (error) {
    const cure = error instanceof SceneError && cureFor(lines);
    throw cure ? new SceneError(cure, "file") : error;
  }
}
