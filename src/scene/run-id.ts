/** A run is a method and the settings that override the scene's parameters, spelt as in `eager:ell=1:ellFinal=0.01`. */

import { quote } from "../formula/error.ts";
import { isMethodName, METHOD_NAMES, type MethodName } from "../solver/catalogue.ts";
import type { Problem } from "../solver/problem.ts";
import type { CompiledScene } from "./compile.ts";
import { SceneError } from "./error.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import {
  checkParameters,
  parametersIn,
  type RunSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  withSettings,
} from "./parameters.ts";
import { changesOf, checkChanges, settingsFor } from "./rule-changes.ts";

export type RunId = MethodName | `${MethodName}:${string}`;

export interface RunSpec {
  method: MethodName;
  settings: RunSettings;
}

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

const refusal = (message: string): SceneError => new SceneError(message, "parameters");

function withRunInErrors<Result>(run: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SceneError ? refusal(`In the run “${run.slice(0, 80)}”: ${error.message}`) : error;
  }
}

function parseSettings(method: MethodName, pairs: readonly string[]): RunSettings {
  const values = new Map<string, number | string>();
  for (const pair of pairs) {
    const [name, value, ...rest] = pair.split("=").map((part) => part.trim());
    if (!name || value === undefined || (!value && name !== "choices") || rest.length > 0)
      throw refusal(`${quote(pair)} is not a setting. Write a name and its value, as in ell=0.1.`);
    if (values.has(name)) throw refusal(`${quote(name)} is set twice.`);
    if (/^\d+,\d+$/.test(value)) throw refusal(`Write ${quote(pair)} with a decimal point and no comma.`);
    values.set(name, NUMBER.test(value) && name !== "without" ? Number(value) : value);
  }
  if (![undefined, "one", "all"].includes(values.get("drop")?.toString()))
    throw refusal("drop must be “one” or “all”.");
  const settings: RunSettings = Object.fromEntries(values);
  checkParameters(parametersIn(settings));
  checkChanges(method, settings);
  return settings;
}

/** Throws a SceneError that names the method or the setting at fault. */
export function parseRun(text: string): RunSpec {
  checkLimit(text.length, LIMITS.runLength, "parameters", "A run’s name has", "characters");
  const [method, ...pairs] = text.split(":");
  if (!isMethodName(method))
    throw refusal(`There is no method ${quote(method)}. The methods are ${METHOD_NAMES.join(", ")}.`);
  return { method, settings: withRunInErrors(text, () => parseSettings(method, pairs)) };
}

export const namesSetIn = (settings: Settings): SettingName[] =>
  SETTING_NAMES.filter((name) => settings[name] !== undefined);

/** The settings go in a fixed order, so that equal runs have equal ids. */
export function printRun({ method, settings }: RunSpec): RunId {
  const pairs = [
    ...namesSetIn(settings).map((name) => [name, settings[name]]),
    ...Object.entries({ ...settingsFor(changesOf(settings)), choices: settings.choices }).filter(
      ([, value]) => value,
    ),
  ];
  return [method, ...pairs.map((pair) => pair.join("="))].join(":") as RunId;
}

/** The same run with other letters for `manual`. With none, any run may be given. */
export function withChoices(id: RunId, choices: string): RunId {
  const { method, settings } = parseRun(id);
  return printRun({ method, settings: { ...settings, choices } });
}

/** The runs of a link or a lesson, each once. */
export function parseRuns(text: string): RunId[] {
  // A comma before a digit is no separator, and `parseRun` says what is wrong with it.
  const names = [...new Set(text.split(/,(?!\d)/))];
  checkLimit(names.length, LIMITS.runs, "parameters", "There are", "runs");
  return [...new Set(names.map((name) => printRun(parseRun(name))))];
}

/** What the solver is given for one run. Throws a SceneError if its settings do not go with those that are `given`. */
export function taskWith(
  problem: Omit<Problem, "parameters">,
  given: Settings | undefined,
  id: RunId,
): [Problem, MethodName] {
  const { method, settings } = parseRun(id);
  return [withRunInErrors(id, () => withSettings(problem, { ...given, ...settings })), method];
}

export const taskOf = ({ scene, problem }: CompiledScene, id: RunId): [Problem, MethodName] =>
  isMethodName(id) ? [problem, id] : taskWith(problem, scene.parameters, id);
