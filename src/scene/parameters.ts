import { quote } from "../formula/error.ts";
import { DEFAULT_PARAMETERS, type Parameters, type Problem, type Units } from "../solver/problem.ts";
import { derivedParameters, LENIENT_M3, measureUnits } from "../solver/units.ts";
import { SceneError } from "./error.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { changesOf, type RuleSettings } from "./rule-changes.ts";

/** The parameters as a scene or a run gives them. With `auto`, those that are missing follow from the problem. */
export type Settings = Partial<Parameters> & { scale?: "auto" | "absolute" };
export type SettingName = keyof Settings;
/** Only a run can change its rule. */
export type RunSettings = Settings & RuleSettings;

type Requirement = [holds: (value: unknown) => boolean, wording: string];

const numeric = (holds: (value: number) => boolean, wording: string): Requirement => [
  (value) => typeof value === "number" && Number.isFinite(value) && holds(value),
  wording,
];

const POSITIVE = numeric((value) => value > 0, "a number above 0");
const NOT_NEGATIVE = numeric((value) => value >= 0, "a number, 0 or more");
const FRACTION = numeric((value) => value > 0 && value < 1, "a number between 0 and 1");

const REQUIREMENTS: Record<SettingName, Requirement> = {
  scale: [(value) => value === "auto" || value === "absolute", "“auto” or “absolute”"],
  ell: POSITIVE,
  ellFinal: POSITIVE,
  alpha: NOT_NEGATIVE,
  beta: FRACTION,
  dBar: NOT_NEGATIVE,
  c: POSITIVE,
  m1: FRACTION,
  m2: FRACTION,
  m3: FRACTION,
  tolerance: NOT_NEGATIVE,
  maxIterations: numeric((value) => Number.isInteger(value) && value >= 0, "a whole number, 0 or more"),
  lineSearch: [(value) => value === "wolfe" || value === "exact", "“wolfe” or “exact”"],
};

export const SETTING_NAMES = Object.keys(REQUIREMENTS) as SettingName[];
export const PARAMETER_NAMES = SETTING_NAMES.filter((name) => name !== "scale");

/** How each is written for people. */
export const PARAMETER_SYMBOLS: Record<SettingName, string> = {
  scale: "scale",
  ell: "ℓ",
  ellFinal: "final ℓ",
  alpha: "α",
  beta: "β",
  dBar: "d̄",
  c: "c",
  m1: "m₁",
  m2: "m₂",
  m3: "m₃",
  tolerance: "tolerance",
  maxIterations: "iteration limit",
  lineSearch: "line search",
};

export const isParameterName = (name: string): name is SettingName => Object.hasOwn(REQUIREMENTS, name);

function unknownParameter(name: string): SceneError {
  if (name === "without" || name === "drop")
    return new SceneError(`${name} belongs to a run, as in “panier:without=t2:drop=all”.`, "parameters");
  if (name === "choices")
    return new SceneError("choices belongs to a run, as in “manual:choices=rkkr”.", "parameters");
  const bare = name.toLowerCase().replace(/[^a-z\d]/g, "");
  const meant = SETTING_NAMES.find((known) => known.toLowerCase() === bare);
  const advice = meant ? `Did you mean ${meant}?` : `The parameters are ${SETTING_NAMES.join(", ")}.`;
  return new SceneError(`There is no parameter ${quote(name)}. ${advice}`, "parameters");
}

/** Checks each parameter on its own. */
export function checkParameters(given: object): asserts given is Settings {
  for (const [name, value] of Object.entries(given)) {
    if (!isParameterName(name)) throw unknownParameter(name);
    const [holds, wording] = REQUIREMENTS[name];
    if (value !== undefined && !holds(value))
      throw new SceneError(`${name} must be ${wording}.`, "parameters");
  }
}

/** A run's settings, less those that change its rule. */
export const parametersIn = ({ without: _, drop: __, choices: ___, ...settings }: RunSettings): Settings =>
  settings;

/** Fills in the defaults, and checks the conditions that the paper puts on them together. */
export function resolveParameters(settings: Settings = {}, units?: Units): Parameters {
  checkParameters(settings);
  const { scale, ...given } = settings;
  if (scale === "auto" && !units)
    throw new SceneError(
      "An automatic scale needs a problem. Give it to solve, as in “panier:scale=auto”.",
      "parameters",
    );
  const derived = scale === "auto" && units ? derivedParameters(units) : null;
  if (derived) derived.ell = Math.max(derived.ell, given.ellFinal ?? 0);
  // It is chosen to go with the default m₂.
  const lenient = derived && given.m2 === undefined && { m3: LENIENT_M3 };
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const parameters: Omit<Parameters, "ellFinal"> = {
    ...DEFAULT_PARAMETERS,
    ...derived,
    ...lenient,
    ...defined,
  };
  const { ell, m1, m2, m3, maxIterations } = parameters;
  checkLimit(maxIterations, LIMITS.iterations, "parameters", "maxIterations is", "iterations");
  if (m1 >= m2)
    throw new SceneError(`The line search needs m1 < m2, but m1 is ${m1} and m2 is ${m2}.`, "parameters");
  if (m2 + m3 >= 1) {
    throw new SceneError(`The line search needs m2 + m3 < 1, but m2 is ${m2} and m3 is ${m3}.`, "parameters");
  }
  return { ...parameters, ellFinal: Math.min(ell, given.ellFinal ?? derived?.ellFinal ?? ell) };
}

/** A problem with its parameters, which are derived from it if the settings say so. */
export function withSettings(
  { oracle, walls, start, refuted }: Omit<Problem, "parameters">,
  settings: RunSettings = {},
): Problem {
  const units = settings.scale === "auto" ? measureUnits({ oracle, walls, start }) : undefined;
  const parameters = resolveParameters(parametersIn(settings), units);
  const derived = {
    ...(settings.ellFinal === undefined && { ellFinal: parameters.ellFinal }),
    ...(settings.tolerance === undefined && { tolerance: parameters.tolerance }),
  };
  return {
    oracle,
    walls,
    start,
    parameters,
    ...(units && { units, autoStop: { size: units.nearSize, slope: units.slope, derived } }),
    ...(settings.choices && { choices: settings.choices }),
    ...(refuted && { refuted }),
    ...((settings.without || settings.drop) && { changes: changesOf(settings) }),
  };
}

/** Some settings with a change made, in which `undefined` takes one away. */
export const changed = (settings: RunSettings | undefined, change: RunSettings): RunSettings =>
  Object.fromEntries(Object.entries({ ...settings, ...change }).filter(([, value]) => value !== undefined));
