/** The present problem as text, and that text read back after an edit. */

import { isStartSuggested } from "../../scene/blank.ts";
import { type CompiledScene, compileIfUsable, compileScene } from "../../scene/compile.ts";
import { withSense } from "../../scene/reading/read-scene.ts";
import { addedFields, type Scene } from "../../scene/schema.ts";
import { NO_ACCOUNT, type ReadProblem, readProblem } from "./problem.ts";
import { Source } from "./source.ts";
import { pointOf } from "./start.ts";

const START = "start at ";

/** The text that `readProblem` makes the same problem of. */
export function writeProblem(scene: Scene, maximises: boolean): string {
  const { objective, constraints, definitions = [] } = withSense(scene, maximises ? "max" : "min");
  return [
    ...definitions,
    `${maximises ? "maximise" : "minimise"} ${objective}`,
    ...(constraints.length > 0 ? ["subject to", ...constraints.map((text) => `  ${text}`)] : []),
    ...(isStartSuggested(scene) ? [] : [`${START}(${scene.start.join(", ")})`]),
  ]
    .map((line) => line.replace(/\s*\n\s*/g, " "))
    .join("\n");
}

const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());

/** Whether a text is the present one with some changes, and not another problem. */
function isEditOf(present: string, text: string): boolean {
  const [before, after] = [present, text].map(linesOf);
  const kept = new Set(before);
  // A line that was changed still has its beginning and its end.
  function shared(line: string, i: number): number {
    const old = kept.has(line) ? line : (before[i] ?? "");
    let [head, tail] = [0, 0];
    while (head < line.length && line[head] === old[head]) head++;
    while (head + tail < line.length && line.at(-1 - tail) === old.at(-1 - tail)) tail++;
    return head + tail;
  }
  const common = after.reduce((total, line, i) => total + shared(line, i), 0);
  return present !== "" && common >= 0.7 * Math.min(before.join("").length, after.join("").length);
}

/** Each line put back into its own field, which reads the lines that were not touched as before. Null if that fails. */
function withLines({ scene, reading }: CompiledScene, text: string): Scene | null {
  const lines = linesOf(text).filter((line) => line && line !== "subject to");
  const at = lines.findIndex((line) => /^m(?:in|ax)imise /.test(line));
  if (at < 0) return null;
  const sense = lines[at].startsWith("max") ? "max" : "min";
  const start = lines.findLast((line) => line.startsWith(START));
  const source = new Source(start?.slice(START.length) ?? "");
  const point = start ? pointOf([source.tokens], scene.start.map(String), source.plain) : scene.start;
  const [definitions, objective] = [lines.slice(0, at), lines[at].slice("minimise ".length)];
  const isPlain = scene.version === 1 && sense === "min" && !reading.maximises && definitions.length === 0;
  const constraints = lines.slice(at + 1).filter((line) => line !== start);
  const base = isPlain
    ? scene
    : { ...withSense(scene, sense), definitions: definitions.length > 0 ? definitions : undefined };
  return point && (compileIfUsable({ ...base, objective, constraints, start: point })?.scene ?? null);
}

/** The scene with each doubt settled as it is read now. */
function settled(compiled: CompiledScene): Scene {
  let { scene, reading } = compiled;
  for (let left = reading.doubts.length; left > 0 && reading.doubts.length > 0; left--)
    ({ scene, reading } = compileScene(reading.doubts[0].choices[0].apply()));
  return scene;
}

export interface Revision extends ReadProblem {
  /** The text that the places in the account refer to. */
  text: string;
  /** Whether the scene is the present one with changes. It then has the same title, note and parameters. */
  isEdit: boolean;
}

/** Reads what was typed over the present problem's text. Throws a SceneError. */
export function reviseProblem(present: CompiledScene, typed: string): Revision {
  const { maximises } = present.reading;
  const written = writeProblem(present.scene, maximises);
  if (!isEditOf(written, typed)) return { ...readProblem(typed), text: typed, isEdit: false };
  const edited = withLines(present, typed);
  if (edited)
    return { ...NO_ACCOUNT, scene: edited, summary: "The problem was changed.", text: typed, isEdit: true };
  // Read afresh, an untouched line could change its meaning, so it is first respelt to have only one.
  const [before, after] = [written, writeProblem(settled(present), maximises)].map(linesOf);
  const text = typed.replace(
    /\S(?:.*\S)?/g,
    (line) => (before.length === after.length && after[before.indexOf(line)]) || line,
  );
  const read = readProblem(text);
  const { title, note, parameters, axes } = present.scene;
  const hasSameNames = read.scene.variables?.join() === addedFields(present.scene).variables?.join();
  const start =
    hasSameNames && read.scene.suggestedStart
      ? { start: present.scene.start, suggestedStart: present.scene.start }
      : {};
  const kept = Object.entries({ ...read.scene, ...start, title, note, parameters, axes }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...read, scene: Object.fromEntries(kept) as unknown as Scene, text, isEdit: true };
}
