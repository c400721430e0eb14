import * as v from "valibot";
import { SceneError, type SceneField } from "./error.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { checkParameters, isParameterName, type Settings } from "./parameters.ts";

/** A saved file, the content of a link, a gallery entry and the command line's input. */
export interface Scene {
  /** Version 2 may have `sense`, `variables` and `definitions`, which a reader of version 1 would pass over. */
  version: 1 | 2;
  title?: string;
  note?: string;
  sense?: "min" | "max";
  /** One name for each coordinate of the start. */
  variables?: string[];
  /** Such as "k = 2" and "A = [1 2; 3 4]". */
  definitions?: string[];
  objective: string;
  constraints: string[];
  /** Its length is the dimension. */
  start: number[];
  parameters?: Settings;
  /** The handles that the objective was written from. Only `familyOf` reads it, and ignores what does not fit. */
  family?: unknown;
  /** The start, while it is the one that the app chose. Only such a start may be moved without being asked. */
  suggestedStart?: unknown;
  /** "unequal" stretches one axis of the stage to fit. */
  axes?: unknown;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const SCENE = v.looseObject({
  version: v.picklist([1, 2]),
  title: v.optional(v.string()),
  note: v.optional(v.string()),
  objective: v.string(),
  constraints: v.array(v.string()),
  start: v.array(v.number()),
  parameters: v.optional(v.custom<object>(isRecord)),
});

const ADDED_IN_VERSION_2 = v.looseObject({
  sense: v.optional(v.picklist(["min", "max"])),
  variables: v.optional(v.array(v.string())),
  definitions: v.optional(v.array(v.string())),
});

const EXPECTED: Record<string, [SceneField, string]> = {
  version: ["file", "the number 1 or 2"],
  sense: ["objective", '"min" or "max"'],
  variables: ["file", 'a list of names in quotes, such as ["coats", "hats"]'],
  definitions: ["definition", 'a list of definitions in quotes, such as ["k = 2"]'],
  title: ["file", "text"],
  note: ["file", "text"],
  objective: ["objective", 'a formula in quotes, such as "|x| + |y|"'],
  constraints: ["constraint", 'a list of constraints in quotes, such as ["x >= 0"], or []'],
  start: ["start", "a list of numbers, such as [0.5, 1]"],
  parameters: ["parameters", 'an object, such as {"ell": 0.01}'],
};

/** The limits that can be checked without reading a formula. */
export function checkSize({ constraints, start }: Pick<Scene, "constraints" | "start">): void {
  checkLimit(constraints.length, LIMITS.constraints, "constraint", "The problem has", "constraints");
  const length = constraints.reduce((total, text) => total + text.length, 0);
  checkLimit(length, LIMITS.constraintsLength, "constraint", "Together, the constraints have", "characters");
  checkLimit(start.length, LIMITS.dimension, "start", "The start has", "coordinates");
  if (start.length === 0) throw new SceneError("The start needs at least one coordinate.", "start");
  if (!start.every((value) => Math.abs(value) <= LIMITS.coordinate)) {
    throw new SceneError(
      `The start's coordinates must be numbers within the limit of ±${LIMITS.coordinate}.`,
      "start",
    );
  }
}

/** Unknown fields are kept, but not those that were plainly meant to change the run. */
function checkStrayFields(json: Record<string, unknown>): void {
  for (const key of Object.keys(json)) {
    if (key !== "parameters" && /^(?:params|parameters?|paramaters)$/i.test(key)) {
      throw new SceneError(`The problem has “${key}”. Did you mean “parameters”?`, "file");
    }
    // Released scenes may have a field of their own called `scale`.
    if (key === "scale" ? json[key] === "auto" : isParameterName(key))
      throw new SceneError(`${key} belongs inside “parameters”.`, "parameters");
  }
}

/** Checks the shape of a scene and keeps any fields that it does not know. `compileScene` checks the mathematics. */
export function parseScene(json: unknown): Scene {
  if (!isRecord(json)) {
    throw new SceneError(
      "A problem file is a JSON object with a version, an objective, constraints and a start.",
      "file",
    );
  }
  if (typeof json.version === "number" && json.version > 2) {
    const message = `This problem is version ${json.version}, from a later Zigzag Lab. This one reads versions 1 and 2.`;
    throw new SceneError(message, "file");
  }
  const result = v.safeParse(SCENE, json, { abortEarly: true });
  const added = json.version === 2 ? v.safeParse(ADDED_IN_VERSION_2, json).issues : undefined;
  if (!result.success || added) {
    const key = String((result.issues ?? added)?.[0].path?.[0].key);
    const [field, expected] = EXPECTED[key];
    const fault = json[key] === undefined ? `The problem has no “${key}”. It` : `The problem’s “${key}”`;
    throw new SceneError(`${fault} must be ${expected}.`, field);
  }
  checkStrayFields(json);
  checkSize(result.output);
  checkParameters(result.output.parameters ?? {});
  return result.output;
}

/** A version-1 scene may have fields of its own by these names, and they mean nothing to us. */
export const addedFields = (scene: Scene): Pick<Scene, "sense" | "variables" | "definitions"> =>
  scene.version === 2 ? scene : {};
