import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addScaled, dot } from "../../src/geometry/vector.ts";
import { compile, convexText, latticePoint } from "./helpers.ts";

const WOLFE = "if(x > |y|, 5sqrt(9x^2 + 16y^2), 9x + 16|y| - min(x, 0)^9)";
const DIRECTIONS = Array.from({ length: 48 }, (_, i) => [
  Math.cos((i * Math.PI) / 24),
  Math.sin((i * Math.PI) / 24),
]);

/** The most by which the plane at x passes above f, near x and far from it. */
function worstExcess(text, x) {
  const { value, evaluate } = compile(text);
  const { f, g } = evaluate(x);
  expect([f, ...g].every(Number.isFinite)).toBe(true);
  const excesses = [1e-4, 0.1, 3].flatMap((t) =>
    DIRECTIONS.map((d) => f + t * dot(g, d) - value(addScaled(x, t, d))),
  );
  return Math.max(...excesses.filter((excess) => !Number.isNaN(excess)));
}

test.each([
  ["sqrt(x^2 + y^2)", [0, 0]],
  ["sqrt(x^2 + y^2)", [1e-170, 0]],
  ["sqrt(x^2 - 2x + 1 + y^2)", [1, 0]],
  ["(x^2 - x*y + y^2)^0.75", [0, 0]],
  ["(|x|^3 + |y|^3)^(1/3)", [0, 0]],
  ["norm(x, y) - 2x", [0, 0]],
  ["norm(x, y)^2", [0, 0]],
  ["2norm(x, y) - sqrt(x^2 + y^2)", [0, 0]],
  ["sqrt(cosh(x) - 1) + exp(|y|)", [0, 0]],
  ["abs(x)^1.5", [0, 1]],
  ["x^1.5 + (-y)^1.5 + |x + y|", [0, 0]],
  ["sqrt(x)*sqrt(x) + |y|", [0, 0]],
  ["max(x, -x) - |x|/2", [0, 0]],
  ["2*max(x, 0) - max(0, x)", [0, 0]],
  ["max(x, 0) + min(0, x)", [0, 0]],
  ["|x + y| + |x - y| - max(|x|, |y|)", [0, 0]],
  ["if(x >= 0, x, -2x)", [0, 0]],
  ["if(x > 0, x, if(x < 0, x, 0))", [0, 0]],
  ["if(|x| <= 1, x^2/2, |x| - 1/2)", [-1, 0]],
  ["if(x^2 + y^2 > 0, (x^2 + y^2)/sqrt(x^2 + y^2), 0)", [0, 0]],
  ["max(1 + x, sqrt(x^2 + y^2))", [0, 0]],
  ["if(x > 1, x*log(x) - x + 1, 0) + |y|", [0, 0]],
  ["x^0 + 0*norm(x, y)", [0, 0]],
  ["2^|x| + |y|/3", [0, 0]],
  [WOLFE, [0, 0]],
  [WOLFE, [1, 1]],
  [WOLFE, [-1, 0]],
])("%s has a true subgradient at %j", (text, x) => expect(worstExcess(text, x)).toBeLessThan(1e-11));

test("convex formulas have true subgradients on their kinks", () => {
  const holds = (text, x) => worstExcess(text, x) < 1e-9;
  fc.assert(fc.property(convexText, latticePoint, holds), { seed: 2, numRuns: 1000 });
});

describe.each([
  ["x^3 y - x/y", (x, y) => [3 * x * x * y - 1 / y, x ** 3 + x / y ** 2]],
  ["sin(xy) + cos(x)", (x, y) => [y * Math.cos(x * y) - Math.sin(x), x * Math.cos(x * y)]],
  ["sinh(x) + cosh(2y)", (x, y) => [Math.cosh(x), 2 * Math.sinh(2 * y)]],
  ["log(x + y^2) + exp(-y)", (x, y) => [1 / (x + y * y), (2 * y) / (x + y * y) - Math.exp(-y)]],
  ["x^y + sqrt(x)", (x, y) => [y * x ** (y - 1) + 0.5 / Math.sqrt(x), x ** y * Math.log(x)]],
])("the gradient of %s", (text, gradient) => {
  const expected = gradient(1.5, -0.7).map((entry) => expect.closeTo(entry, 11));
  test("is exact", () => expect(compile(text).evaluate([1.5, -0.7]).g).toEqual(expected));
  test("is the same on a tie", () =>
    expect(compile(`max(${text}, ${text})`).evaluate([1.5, -0.7]).g).toEqual(expected));
});

test.each([
  "log(x)",
  "max(log(x), 1)",
  "min(1, -log(x))",
  "min(1/x, 1)",
  "max(5, sqrt(x - 1))",
  "if(log(x) > 0, 1, 2)",
  "log(x)^0",
])("%s has no value at 0", (text) => expect(compile(text).evaluate([0, 0]).f).toBeNaN());

test("where there is no subgradient, g is not finite", () => {
  expect(compile("-sqrt(x) + |y|").evaluate([0, 0])).toMatchObject({
    f: 0,
    g: [-Infinity, expect.any(Number)],
  });
});

describe("pieces", () => {
  const count = (text) => {
    const { piece } = compile(text);
    return new Set(DIRECTIONS.map(([a, b]) => piece([a + 1e-3 * b, b - 1e-3 * a]))).size;
  };

  test.each([
    ["x^2 + sin(y)", 1],
    ["|x| + |y|", 4],
    ["|x| - |x|/2", 2],
    ["max(x, y, -x - y)", 3],
    ["max(9, |x| + |y|)", 1],
    ["if(x > |y|, x, 2y)", 2],
  ])("%s has %i round the unit circle", (text, pieces) => expect(count(text)).toBe(pieces));
});
