import { expect } from "vitest";
import { compileFormula } from "../../src/formula/compile.ts";
import { constraintWalls, parseFormula } from "../../src/formula/parse.ts";
import { rememberRecent } from "../../src/geometry/cache.ts";
import { readProblem } from "../../src/reader/problem/problem.ts";
import { compileScene } from "../../src/scene/compile.ts";
import { seeded } from "../solver/support/random.ts";

export const tex = String.raw;

/** Most texts are asked about twice, and choosing a start takes ten runs. */
const readOnce = rememberRecent(readProblem, 1);

export const read = (text, fileName?) => compileScene(readOnce(text, fileName).scene);

const wallKeys = (walls) =>
  [
    ...new Set(
      walls.flatMap(({ normal, offset, equality }) =>
        (equality ? [1, -1] : [1]).map((sign) =>
          [...normal, offset].map((value) => Number((sign * value).toPrecision(9)) + 0).join(),
        ),
      ),
    ),
  ].sort();

/** The meant problem is in plain formulas, which never meet the reader. */
export function expectProblem(compiled, { sense = "min", objective, constraints = [], dimension = 2 }) {
  expect(compiled.dimension).toBe(dimension);
  expect(compiled.reading.maximises).toBe(sense === "max");
  expect(wallKeys(compiled.walls)).toEqual(
    wallKeys(constraints.flatMap((text) => constraintWalls(text, dimension))),
  );
  const meant = compileFormula(parseFormula(objective, dimension), dimension);
  const random = seeded(1);
  for (let k = 0; k < 12; k++) {
    const x = Array.from({ length: dimension }, () => random.real(/log/.test(objective) ? 0.1 : -6, 6));
    const f = (sense === "max" ? -1 : 1) * meant.value(x);
    expect(Math.abs(compiled.objective.value(x) - f)).toBeLessThan(1e-9 * (1 + Math.abs(f)));
  }
}

/** Everything that a reader of the text is asked to check. */
export function warningsOn(text, fileName?) {
  const { scene, guesses } = readOnce(text, fileName);
  return [...guesses, ...compileScene(scene).reading.doubts].map(({ message }) => message);
}
