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

/** The engine's own complaint on one line, with a line number where it gives only an offset. */
function describe({ message }: Error, text: string): string {
  if (/[{,]\s*[“”„]\w+[“”]\s*:/.test(text)) return 'it has curly quotes where JSON needs straight ones (").';
  return message
    .replace(
      /(?:in JSON )?at position (\d+).*/,
      (_, at) => `at line ${text.slice(0, Number(at)).split("\n").length}`,
    )
    .replace(/ is not valid JSON$/, "")
    .replace(/\s+/g, " ");
}

export function parseJson(text: string, source: "file" | "link"): unknown {
  if (text.trim() === "") throw new SceneError(`The ${source} is empty.`, source);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new SceneError(`The ${source} is not valid JSON: ${describe(error as Error, text)}`, source);
  }
  checkLimit(nestingOf(value), LIMITS.jsonNesting, source, `The ${source} has`, "levels of nesting");
  return value;
}
