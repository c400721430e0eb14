/** The checks that lessons, slides, questions and tasks share. Each refusal names its field. */
import * as v from "valibot";

export const TEXT_LIMIT = 2000;

export const textField = (name: string, limit = TEXT_LIMIT) =>
  v.pipe(
    v.string(`“${name}” must be text.`),
    v.maxLength(limit, `“${name}” is over the limit of ${limit} characters.`),
  );

export const optionalText = (name: string, limit?: number) => v.optional(textField(name, limit));

export const finiteNumber = (fault: string) => v.custom<number>(Number.isFinite, fault);

const VIEW_FAULT = 'Each field of “view” must be text, as in {"at": "2.1"}.';
export const VIEW_FIELD = v.record(v.string(), v.string(VIEW_FAULT), VIEW_FAULT);

export function objectFault({ path, expected, received }: v.BaseIssue<unknown>): string {
  if (!path) return "It must be a JSON object.";
  return expected === "never" ? `${received.slice(0, 40)} has no meaning here.` : `${expected} is missing.`;
}

/** An object with these fields and no others. */
export const fields = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, objectFault);

/** `place`, such as "Slide 3", goes before the cause. */
export function withPlaceInErrors<T>(place: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof Error ? new Error(`${place}: ${error.message}`) : error;
  }
}
