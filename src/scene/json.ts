import { SceneError } from "./error.ts";
import { checkLimit, LIMITS } from "./limits.ts";

function nestingOf(value: unknown): number {
  let depth = 0;
  for (let level = [value]; level.length > 0 && depth <= LIMITS.jsonNesting; depth++) {
    level = level.flatMap((entry) =>
      typeof entry === "object" && entry !== null ? Object.values(entry) : [],
    );
  }
  return depth;
}

export function parseJson(text: string, source: "file" | "link"): unknown {
  if (text.trim() === "") throw new SceneError(`The ${source} is empty.`, source);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new SceneError(`The ${source} is not valid JSON: ${(error as Error).message}`, source);
  }
  checkLimit(nestingOf(value), LIMITS.jsonNesting, source, `The ${source} has`, "levels of nesting");
  return value;
}
