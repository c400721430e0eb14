/** Edits that are typed or pasted. */
import { compileScene } from "../compile.ts";
import { SceneError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import type { Scene } from "../schema.ts";

const MENTIONS_MORE_VARIABLES = /[z𝑧]|[x𝑥][\s_{[]*[\d₀-₉]/iu;

/** The scene, with its start lengthened by zeros if its text uses more variables. Throws a SceneError. */
export function withEnoughVariables(scene: Scene): Scene {
  const mayGrow = MENTIONS_MORE_VARIABLES.test([scene.objective, ...scene.constraints].join());
  for (let { start } = scene; ; start = [...start, 0]) {
    try {
      return compileScene({ ...scene, start }).scene;
    } catch (error) {
      const needsVariable = mayGrow && error instanceof SceneError && /the start has/.test(error.message);
      if (!needsVariable || start.length === LIMITS.dimension) throw error;
    }
  }
}

const SEPARATOR = /[\r\n;]|\\\\|\s+and\s+/;
const PREAMBLE =
  /^(?:\\text\s*\{[^}]*\}|\\q?quad|s\.\s?t\.?|subject\s+to:?|such\s+that|[•◦▪*]\s|\(?\d+\)\s+(?=\D)|\s)+/i;

/** Commas part constraints only where each part is one, unlike `x, y >= 0` or a decimal comma. */
function splitAtCommas(line: string): string[] {
  const parts = line.split(/,\s+|,(?=\D)/);
  const groups: string[] = [];
  let pending = "";
  for (const part of parts) {
    pending += (pending && ", ") + part;
    if (!/[<>=≤≥⩽⩾]|\\[lg]e/.test(part)) continue;
    groups.push(pending);
    pending = "";
  }
  return pending || groups.length < 2 ? [line] : groups;
}

/** The constraints in some text from a book, a slide or TeX. */
export const splitConstraints = (text: string): string[] =>
  text
    .replace(/\\(?:begin|end)\{[^}]*\}|[&$]/g, "")
    .split(SEPARATOR)
    .map((line) => line.replace(PREAMBLE, "").replace(/[\s,.]+$/, ""))
    .flatMap(splitAtCommas)
    .map((line) => line.trim())
    .filter(Boolean);

export interface Refusal {
  text: string;
  error: unknown;
}

/** Adds the lines that can be used, and hands back the others with their reasons. */
export function addConstraints(scene: Scene, lines: readonly string[]): { scene: Scene; refused: Refusal[] } {
  const adding = (to: Scene, added: readonly string[]): Scene =>
    withEnoughVariables({ ...to, constraints: [...to.constraints, ...added] });
  try {
    return { scene: adding(scene, lines), refused: [] };
  } catch (error) {
    const lineToBlame = error instanceof SceneError && error.constraint !== undefined;
    if (lines.length === 1 || !lineToBlame) return { scene, refused: lines.map((text) => ({ text, error })) };
    const half = lines.length >> 1;
    const first = addConstraints(scene, lines.slice(0, half));
    const second = addConstraints(first.scene, lines.slice(half));
    return { scene: second.scene, refused: [...first.refused, ...second.refused] };
  }
}

/** A number as people type it: with a decimal comma, or a typographic minus. */
export function readNumber(text: string): number {
  const [numerator, denominator = "1", ...rest] = text.replace(/[−–]/g, "-").replace(",", ".").split("/");
  const value = Number(numerator) / Number(denominator);
  if (!numerator.trim() || rest.length > 0 || !Number.isFinite(value))
    throw new Error(`“${text.trim().slice(0, 30)}” is not a number.`);
  return value;
}

export const readPoint = (text: string): number[] =>
  text
    .replace(/[()[\]]/g, "")
    .trim()
    .split(text.includes(";") ? ";" : /\s*,\s*|\s+/)
    .map(readNumber);
