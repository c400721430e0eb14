import { expect, test } from "vitest";
import { compileFormula } from "../../src/formula/compile.ts";
import { isConvexOn } from "../../src/formula/convexity.ts";
import { parseFormula } from "../../src/formula/parse.ts";
import { between } from "../../src/geometry/vector.ts";
import { compileScene, solveScene } from "../../src/index.ts";
import { wallsIn } from "../../src/scene/compile.ts";
import { sceneConvexity } from "../../src/scene/convexity.ts";
import { seeded, times } from "../solver/support/random.ts";

const sceneOf = (objective, constraints) => ({ version: 1, objective, constraints, start: [2, 1.5] });
const convexityOf = (objective, constraints) => sceneConvexity(compileScene(sceneOf(objective, constraints)));

test.each([
  ["100/x + x", ["x >= 1"], ["x <= -1"]],
  ["x^3 - 3x + y^2", ["x >= 0"], ["x >= -1"]],
  ["-x^3 - 1/y", ["x <= 0", "y <= -1"], ["x <= 1", "y <= -1"]],
  ["1/(x + y - 1)^2", ["x >= 1", "y >= 0.1"], ["x >= 0", "y >= 0"]],
  ["x + y + 8/(xy)", ["x, y >= 0.5"], ["x >= 0.5", "y <= -1"]],
  ["x^2/y", ["y >= 1"], ["y <= -1"]],
  ["-sin(x) - cos(y)", ["0 <= x <= pi", "-1.5 <= y <= 1.5"], ["0 <= x <= 4", "-1.5 <= y <= 1.5"]],
  ["-xy", ["x + y = 10"], ["x - y = 10"]],
])("%s is convex on %j, and not on %j", (objective, region, other) => {
  expect(convexityOf(objective, region)).toEqual({ verdict: "proved", onRegion: true });
  expect(convexityOf(objective, other).verdict).toBe("refuted");
});

test("the result is no longer called local, and the run still treats f as nonconvex", () => {
  const scene = sceneOf("100/x + x", ["x >= 1"]);
  expect(solveScene(scene)).toMatchObject({ status: "stationary", convexity: "proved" });
  expect(solveScene(scene)).not.toHaveProperty("conditional");
  expect(compileScene(scene).problem.refuted).toBe(true);
});

test("a chord that refutes convexity lies in the region, or is said not to", () => {
  const { witness, outside } = convexityOf("sin(x) + y", ["x >= 1", "y >= 1"]);
  expect([Math.min(...witness.a, ...witness.b) >= 1, outside]).toEqual([true, undefined]);
  expect(convexityOf("x^3 - 3x^2", ["x >= 1"])).toMatchObject({ verdict: "refuted", outside: true });
});

test("no random formula that is proved convex on a box has a chord beneath it there", () => {
  let proved = 0;
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const formula = (depth) => {
      if (depth === 0) return random.pick(["x", "y", "(x - y)", "(2 - x)", "(x + 2y + 1)"]);
      const form = random.pick([
        "1/A",
        "A^3",
        "A^2/B",
        "1/(A B)",
        "A^-2",
        "-A",
        "A + B",
        "sin(A)",
        "cos(A)",
        "abs(A)",
        "max(A, B)",
      ]);
      return `(${form.replace(/[AB]/g, () => formula(random.integer(0, depth - 1)))})`;
    };
    const low = random.vector(2, 4);
    const point = () => low.map((value) => value + random.real(0, 1.5));
    const constraints = low.map((value, i) => `${value} <= ${"xy"[i]} <= ${value + 1.5}`);
    const objective = formula(2);
    const expression = parseFormula(objective, 2);
    if (!isConvexOn(expression, 2, wallsIn(sceneOf("x", constraints)))) continue;
    proved++;
    const { value } = compileFormula(expression, 2);
    const bulges = times(40, () => [point(), point()]).filter(
      ([a, b]) => value(between(a, b, 0.5)) > (value(a) + value(b)) / 2 + 1e-9 * (1 + Math.abs(value(a))),
    );
    expect(bulges, `${objective} on ${constraints}`).toEqual([]);
  }
  expect(proved).toBeGreaterThan(100);
});
