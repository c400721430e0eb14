import fc from "fast-check";
import { expect, test } from "vitest";
import { checkConvexity } from "../../src/formula/convexity.ts";
import { parseFormula } from "../../src/formula/parse.ts";
import { between } from "../../src/geometry/vector.ts";
import { anyText, compile, convexText } from "./helpers.ts";

const check = (text) => checkConvexity(parseFormula(text, 2), 2, { centre: [0, 0], radius: 4 });

test.each([
  "3",
  "2|y| - x",
  "-min(x, y, 1)",
  "2|x| - |x|",
  "x^2 + |x| + y^2 - 2xy",
  "0.01x^2 + 0.02xy + 0.01y^2",
  "(x - y)(x - y) + x^4",
  "sqrt(x^2 - 2x + 1 + y^2)",
  "sqrt(1 + |x|^2 + max(y, 0)^2)",
  "4/3 (x^2 - xy + y^2)^0.75",
  "(|x|^3 + |y|^3)^(1/3)",
  "(x^4 + y^4)^0.25",
  "norm(x - 1, |y|)/2",
  "max(0, 1 - x - y)^2",
  "log(exp(x) + 2exp(y - x) + 1)",
  "log(cosh(x)) + cosh(x - y) + sinh(|y|)",
  "-log(x) - log(1 - x^2 - y^2) - sqrt(y)",
  "x log(x) + y^1.5 + 1/sqrt(x)",
  "2^x + 0.5^y + e^(x^2)",
  "-x + 2(x^2 + y^2 - 1) + 1.75|x^2 + y^2 - 1|",
  "pi x^2 + sqrt(2)|y|",
])("%s is proved convex", (text) => expect(check(text)).toEqual({ verdict: "proved" }));

test.each([
  "-|x|",
  "xy",
  "x^3",
  "1/x",
  "1/x^2",
  "sin(x)",
  "sinh(x)",
  "min(|x - 1|, |x + 1|)",
  "||x| - 1|",
  "sqrt(|x|)",
  "sqrt(x^2 - 1)",
  "(x^2 - 1)^2",
  "(x^2 + y^2)^0.4",
  "log(1 + x^2)",
  "x^2 + 2.2xy + y^2",
  "x^2 - 1 + 1.1|x^2 - 1|",
  "if(x > 0, 1, 0)",
  "-1e-9 x^2",
])("%s is refuted by a true witness", (text) => {
  const { verdict, witness } = check(text);
  expect(verdict).toBe("refuted");
  const { a, b, fa, fb, fMid } = witness;
  expect([a, b, between(a, b, 0.5)].map(compile(text).value)).toEqual([fa, fb, fMid]);
  expect(fMid).toBeGreaterThan((fa + fb) / 2);
});

test.each([
  "x^2 + 2.000000000000001xy + y^2",
  "x^2 - 1e-30y^2",
  "-log(x^2 - 1)",
  "(x^2 - 1)^1.5",
  "log(x^2 - 1) - log(x^2 - 1)",
  "-sqrt(xy)",
])("%s, which is only nearly convex, is not proved", (text) =>
  expect(check(text).verdict).not.toBe("proved"),
);

test.each([
  "if(x > |y|, 5sqrt(9x^2 + 16y^2), 9x + 16|y| - min(x, 0)^9)",
  "sin(x)^2 + cos(x)^2",
  "(x + 1e8)^3 - x^3 - 1e24 - 3e16x - 3e8x^2",
  "log(exp(x/3)) - x/3",
  "(0.3 - 0.1 - 0.2) x^4",
  "if(0.1x + 0.2x > 0.3x, 1, 0)",
])("%s is convex, and rounding does not refute it", (text) =>
  expect(check(text).verdict).not.toBe("refuted"),
);

test("no convex formula is refuted", () => {
  const holds = (text) => check(text).verdict !== "refuted";
  fc.assert(fc.property(convexText, holds), { seed: 4, numRuns: 150 });
});

test("every proved formula has a convex domain, and lies below its chords", () => {
  const grid = [-3.1, -1.2, -0.3, 0.2, 0.9, 2.7];
  const points = grid.flatMap((x) => grid.map((y) => [x, 1.1 * y]));
  let proved = 0;
  const holds = (text) => {
    if (check(text).verdict !== "proved") return true;
    proved++;
    const { value } = compile(text);
    const inside = points.filter((point) => Math.abs(value(point)) < 1e100);
    const isBelow = (a, b) =>
      value(between(a, b, 0.5)) <=
      (value(a) + value(b)) / 2 + 1e-9 * (1 + Math.abs(value(a)) + Math.abs(value(b)));
    return inside.every((a) => inside.every((b) => isBelow(a, b)));
  };
  const tame = anyText.filter((text) => !text.includes("e21"));
  fc.assert(fc.property(tame, holds), { seed: 5, numRuns: 1000 });
  expect(proved).toBeGreaterThan(200);
});

test.each([4, 100])("least squares in 100 variables, %i to a row, is proved", (width) => {
  const entry = (i, j) => `${Math.sin(i * j + i).toFixed(4)}x${((i + 7 * j * j) % 100) + 1}`;
  const row = (_, i) => `(${Array.from({ length: width }, (_, j) => entry(i + 1, j)).join(" + ")} - 1)^2`;
  const expression = parseFormula(Array.from({ length: 60 }, row).join(" + "), 100);
  expect(checkConvexity(expression, 100, { centre: Array(100).fill(0), radius: 1 }).verdict).toBe("proved");
});
