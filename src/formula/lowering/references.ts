/** What a name with its indices stands for. */
import { quote } from "../error.ts";
import { entryName, stemOf } from "../syntax/names.ts";
import type { SyntaxOf } from "../syntax/tree.ts";
import { inNaturalOrder, type Scope } from "./scope.ts";
import { describe, MeaningError, rowsOfMatrix, scalar, type Value, vector } from "./values.ts";

export type Reference = SyntaxOf<"name">;

/** Functions that formulas do not have, which would otherwise pass for variables. */
export const OTHER_FUNCTIONS = /^(?:(?:a|arc)(?:sin|cos|tan)|tanh?|tg|cot|sgn|floor|ceil|lg)$/;

/** The entries of a matrix A are often written with a small a. */
function dataNamed(name: string, scope: Scope): Value | undefined {
  const own = scope.definitions.get(name);
  if (own) return own.value([]);
  const capital = scope.entriesOf(name).length === 0 && scope.definitions.get(name.toUpperCase())?.constant();
  return capital && capital.shape.length === 2 ? capital : undefined;
}

const firstIndex = ({ bracket }: Reference, scope: Scope): number =>
  bracket === "[" && scope.countsFromZero ? 0 : 1;
const shiftOf = ({ bracket }: Reference, scope: Scope): number => (bracket === "[" ? scope.bracketShift : 0);

function entryOf(data: Value, name: string, given: readonly number[], first: number): Value {
  // a₁₂ is in row 1 and column 2, unless there is a row 12.
  const isPair = data.shape.length === 2 && given.length === 1 && given[0] > Math.max(10, data.shape[0]);
  const indices = isPair ? [Math.floor(given[0] / 10), given[0] % 10] : given;
  const [row, column] = indices.map((index) => index - first);
  if (indices.some((index, axis) => !(index >= first && index - first < data.shape[axis])))
    throw new MeaningError(
      `${quote(name)} is ${describe(data)}, so it has no entry ${indices.join(", ")}${first ? "" : ", counting from 0"}.`,
    );
  if (data.shape.length === 1) return scalar(data.cells[row]);
  return indices.length === 1
    ? vector(rowsOfMatrix(data)[row])
    : scalar(data.cells[row * data.shape[1] + column]);
}

/** `bound` is the name's value where it is an index or a parameter. */
export function lookUp(
  reference: Reference,
  indices: readonly number[],
  bound: Value | undefined,
  scope: Scope,
): Value {
  const { name, bracket, mark = "" } = reference;
  if (bound && indices.length === 0) return bound;
  if (reference.isIndex && !bound && !scope.isWhole(name))
    throw new MeaningError(
      `The index ${name} has no value here. A sum or a maximum reaches only to the next + or −, so put its terms in brackets.`,
    );
  const own = bound ? undefined : scope.definitions.get(entryName(name, indices) + mark);
  if (own?.parameters && indices.length === 0)
    throw new MeaningError(`${quote(name)} is a function, and needs its arguments in brackets.`);
  if (own) return own.value([]);
  // The x of f(x) = x₁ + x₂ is one number until its entries have been found.
  const data = indices.length > 0 && (bound?.shape.length ? bound : dataNamed(name + mark, scope));
  if (data) return entryOf(data, name, indices, firstIndex(reference, scope));
  if (indices.length === 0 && (bracket || OTHER_FUNCTIONS.test(name)) && !scope.isName(name))
    throw new MeaningError(
      `${quote(name)} is not a function that is built in or defined here. The functions are abs, max, min, sum, sqrt, exp, log, sin, cos, sinh, cosh, norm and if.`,
    );
  const entry =
    entryName(
      name,
      indices.map((index) => index + shiftOf(reference, scope)),
    ) + mark;
  const value = indices.every((index) => index >= 0) && scope.variable(entry, reference);
  if (value) return value;
  throw scope.unknown(entry, reference);
}

/** The values that an index can have at one place in a reference, or null if nothing says. */
export function valuesOfIndex(
  reference: Reference,
  axis: number,
  scope: Scope,
): { values: number[]; isData: boolean } | null {
  const { name, parts, mark = "" } = reference;
  const data = dataNamed(name, scope);
  if (data)
    return {
      isData: true,
      values: Array.from({ length: data.shape[axis] ?? 0 }, (_, i) => i + firstIndex(reference, scope)),
    };
  const defined = inNaturalOrder(scope.definitions.keys()).filter((other) => stemOf(other) === name);
  const values = (defined.length > 0 ? defined : scope.entriesOf(name + mark)).map((entry) => {
    const digits = entry.slice(name.length, entry.length - mark.length);
    const places = parts.length === 1 ? [digits] : digits.split(digits.includes("_") ? "_" : "");
    return Number(places[axis]) - shiftOf(reference, scope);
  });
  return values.length > 0 ? { isData: defined.length > 0, values: [...new Set(values)] } : null;
}
