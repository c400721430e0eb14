import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, it } from "vitest";
import { exactAt, exactHessian, exactRow, guessFraction, solveExactly } from "../../src/optimality/exact.ts";
import { equalsTex, negateNumeral, numeral, numeralTex, pointText } from "../../src/optimality/numeral.ts";
import { compileScene } from "../../src/scene/compile.ts";

const compiled = (objective, constraints = []) =>
  compileScene({ version: 1, objective, constraints, start: [1, 1] });
const fractions = (...texts) => texts.map((text) => new Fraction(text));
const spelt = (vector) => vector.map((entry) => entry.toFraction()).join(" ");

function at(objective, ...x) {
  const found = exactAt(compiled(objective).expression, fractions(...x));
  return found && [found.value.toFraction(), ...found.gradients.map(spelt).sort()];
}

describe("exact evaluation", () => {
  it.each([
    ["(x - 1)^2 + (y - 2.5)^2", ["7/5", "17/10"], ["4/5", "4/5 -8/5"]],
    ["0.1x + 0.2y - 0.3", [1, 1], ["0", "1/10 1/5"]],
    ["100/x + x", [3, 0], ["109/3", "-91/9 0"]],
    ["sqrt(x^2 + y^2)", [3, 4], ["5", "3/5 4/5"]],
    ["exp(x) + log(y)", [0, 1], ["1", "1 1"]],
    ["|3x - 1| + y", ["1/3", 0], ["0", "-3 1", "3 1"]],
    ["2max(x, 0) - max(0, x)", [0, 0], ["0", "0 0", "1 0"]],
    ["if(x > y, x, 2y - x)", [2, 2], ["2", "-1 2", "1 0"]],
    ["min(x, y, 7)", [2, 2], ["2", "0 1", "1 0"]],
  ])("gives the value and gradients of %s", (objective, x, expected) => {
    expect(at(objective, ...x)).toEqual(expected);
  });

  it.each(["sqrt(x + y)", "pi x", "exp(x)", "sqrt(2) y"])(
    "gives nothing for %s, which is irrational",
    (f) => {
      expect(at(f, 1, 1)).toBeNull();
    },
  );

  it("reads rows as they were typed, and a Hessian", () => {
    const { walls, expression } = compiled("x^2 + x y/3", ["x/3 - 0.2y >= -2", "sqrt(2) x <= 1"]);
    const { row, bound } = exactRow(walls[0].excess, 2);
    expect(spelt([...row, bound])).toBe("-1/3 1/5 2");
    expect(exactRow(walls[1].excess, 2)).toBeNull();
    expect(exactHessian(expression, 2).map(spelt)).toEqual(["2 1/3", "1/3 0"]);
  });

  it("solves any consistent system, and refuses another", () => {
    const three = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 });
    const multiply = (matrix, z) =>
      matrix.map((row) => row.reduce((sum, entry, i) => sum.add(entry.mul(z[i])), new Fraction(0)));
    fc.assert(
      fc.property(fc.array(three, { minLength: 1, maxLength: 5 }), three, (rows, z) => {
        const matrix = rows.map((row) => fractions(...row));
        const right = multiply(matrix, z);
        expect(spelt(multiply(matrix, solveExactly(matrix, right)))).toBe(spelt(right));
      }),
      { seed: 1 },
    );
    expect(solveExactly([fractions(1, 1), fractions(2, 2)], fractions(1, 3))).toBeNull();
  });

  it("guesses a fraction only within the distance given", () => {
    expect(guessFraction(-35 / 31, 1e-15).toFraction()).toBe("-35/31");
    expect(guessFraction(0.333, 5e-4).toFraction()).toBe("1/3");
    expect(guessFraction(Math.SQRT2, 1e-15)).toBeNull();
    expect(guessFraction(Number.NaN, 1e-15)).toBeNull();
  });
});

describe("numerals", () => {
  const exact = (text) => numeral(0, new Fraction(text));

  it("never turn a floating-point number into a fraction", () => {
    expect(pointText([numeral(1 / 3), exact("-1/3")])).toBe("(0.3333, −1/3)");
    expect([equalsTex(numeral(1), exact(1)), equalsTex(exact(1))]).toEqual(["\\approx", "="]);
  });

  it("take the readable form", () => {
    const shown = ["17/10", "-35/31", "5683/100", "2800000", "123457/654321"].map(exact);
    expect(shown.map((one) => numeralTex(one))).toEqual([
      "\\frac{17}{10}",
      "-\\frac{35}{31}",
      "56.83",
      "2800000",
      "0.1887",
    ]);
    expect(numeralTex(numeral(-1.234e-12), 2)).toBe("-1.2\\times 10^{-12}");
    expect(shown.map(negateNumeral).slice(0, 2)).toEqual([exact("-17/10"), exact("35/31")]);
  });
});
