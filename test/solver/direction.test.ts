import { expect, test } from "vitest";
import { distance } from "../../src/geometry/vector.ts";
import { directionProblem, highsDirectionModel, ourDirection } from "./support/direction-problems.ts";
import { runHighs } from "./support/highs.ts";

test.each([
  ["random", false],
  ["degenerate", true],
])("(3.3) agrees with HiGHS on %s bundles", (_, degenerate) => {
  let compared = 0;
  for (let seed = 0; seed < 400; seed++) {
    const problem = directionProblem(seed, degenerate);
    const { status, x } = runHighs(highsDirectionModel(problem));
    if (status !== "optimal") continue;
    compared++;
    expect(distance(ourDirection(problem), x), `seed ${seed}`).toBeLessThan(1e-4);
  }
  expect(compared).toBeGreaterThan(360);
});
