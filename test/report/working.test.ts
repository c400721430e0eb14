import { describe, expect, test } from "vitest";
import { displayed, withBoldVectorsInText } from "../../src/report/notation.ts";
import { summaryRow } from "../../src/report/table.ts";
import { passWorking } from "../../src/report/working/sections.ts";
import { splitRichText } from "../../src/scene/rich-text.ts";
import { METHOD_NAMES } from "../../src/solver/catalogue.ts";
import { texTree } from "../../src/ui/kit/text/tex-tree.ts";
import { readCases } from "../solver/support/scenes.ts";
import { checkArithmetic } from "./arithmetic.ts";
import { everyPass, workedRun } from "./support.ts";

const scene = (objective, constraints, start, more = {}) => ({
  version: 2,
  objective,
  constraints,
  start,
  parameters: { maxIterations: 8 },
  ...more,
});
const BOOK = readCases("textbook");
const SCENES = [
  BOOK[0].scene,
  BOOK[4].scene,
  scene("0.9|y| - x", ["x + 10y <= 10", "x - 10y <= 10", "x >= 0"], [0, 1]),
  scene(
    "max(x^2 + y^2, (x - 3)^2 + 2y^2) + |y - 1|",
    ["x + y <= 1.1", "-2.3 <= x <= 4", "y >= -3.7"],
    [-2, -5],
  ),
  scene("3x + 5y - |x - y| - y^2", ["x + 2y <= 4", "x, y >= 0"], [0, 0], { sense: "max" }),
  scene("4x + 6y - 2x^2 + 2x y - 2y^2", ["x + y <= 2", "x + 5y <= 5", "x, y >= 0"], [0, 0], { sense: "max" }),
  scene("(x - y)^2 - x + z", ["x + y + z = 4", "x, y, z >= 0", "x + y >= 0"], [0, 0, 4]),
  scene("sin(x) + cos(y)", ["-3 <= x, y <= 3"], [1, 1]),
  scene("y - x", ["y >= 0"], [0, 1]),
  scene("x", ["x >= 1", "x <= 0"], [0]),
];

const sectionsOf = (worked) => everyPass(worked).flatMap((pass) => passWorking(worked, pass));

function tableOf(problem, method) {
  const worked = workedRun(problem, method);
  const { text, vectorText } = worked.write;
  return everyPass(worked).map((pass) => {
    const { x, f, g, workingSet, d, multipliers, decision, t } = summaryRow(worked, pass);
    const values = multipliers.map(({ value }) => text(value));
    return [
      vectorText(x),
      text(f),
      vectorText(g),
      `${workingSet?.map(worked.label)}`,
      vectorText(d),
      `${values}`,
      decision,
      t && text(t),
    ];
  });
}

test("the table is that of Nocedal and Wright's example 16.4", () => {
  expect(tableOf(BOOK[0].scene, "primal-active-set")).toEqual([
    ["(2, 0)", "29/4", "(2, −5)", "3,5", "(0, 0)", "−2,−1", "relax 3", null],
    ["(2, 0)", "29/4", "(2, −5)", "5", "(−1, 0)", "−5", "step", "1"],
    ["(1, 0)", "25/4", "(0, −5)", "5", "(0, 0)", "−5", "relax 5", null],
    ["(1, 0)", "25/4", "(0, −5)", "", "(0, 5/2)", "", "step; add 1", "3/5"],
    ["(1, 3/2)", "1", "(0, −2)", "1", "(2/5, 1/5)", "4/5", "step", "1"],
    ["(7/5, 17/10)", "4/5", "(4/5, −8/5)", "1", "(0, 0)", "4/5", "stop", null],
  ]);
});

describe.each(["gradient-projection", "primal-active-set"])("%s", (method) => {
  test.each(BOOK)("shows the fractions of $name", ({ scene, points, multipliers }) => {
    const table = tableOf(scene, method);
    expect([...new Set(table.map(([x]) => x))]).toEqual(points[method].map((x) => `(${x.join(", ")})`));
    expect(table.at(-1)[5].split(",")).toEqual(multipliers.filter((value) => value !== "0"));
  });
});

test("a number that is only close to a fraction is shown as a decimal", () => {
  // The minimisers are 1/3 + 10⁻¹², and log 3 − log 3 + 1/3 by a numerical search.
  for (const objective of ["(3x - 1 - 3e-12)^2", "exp(x - 1/3) - x"])
    expect(tableOf(scene(objective, [], [0]), "gradient-projection").at(-1)[0]).toBe("(0.3333)");
  expect(tableOf(scene("(3x - 1)^2", [], [0]), "gradient-projection").at(-1)[0]).toBe("(1/3)");
});

test("a bundle method's errors and weights are fractions too", () => {
  const worked = workedRun(scene("|x| + 2|y|", [], [2, 1], { parameters: { ell: 1 } }), "panier");
  const mixed = worked.run.events.find((event) => event.weights?.length > 1);
  const { lambda, d } = worked.numbers.direction(mixed);
  expect([...lambda, ...d].every(({ exact }) => exact)).toBe(true);
  expect(lambda.reduce((sum, { exact }) => exact.add(sum), 0).toString()).toBe("1");
});

test("Kelley's points are fractions where its cutting planes cross", () => {
  // The tangents of x² at −1 and 2 cross at 1/2, and those at −1 and 1/2 cross at −1/4.
  const points = tableOf(scene("x^2", ["-1 <= x <= 2"], [2]), "cutting-plane").map(([x]) => x);
  expect(points.slice(0, 5)).toEqual(["(2)", "(−1)", "(1/2)", "(−1/4)", "(1/8)"]);
});

test("vectors are bold, and names, words and the number d̄ are not", () => {
  const text = String.raw`a $$\sym{d}{d} \le \bar d$$ day $a_{4a}^\top x \text{ and } \max M_{2d}$`;
  expect(withBoldVectorsInText(text)).toBe(
    String.raw`a $$\sym{d}{\mathbf{d}} \le \bar d$$ day $\mathbf{a}_{4a}^\top \mathbf{x} \text{ and } \max M_{2d}$`,
  );
});

test("the multipliers of one row are all fractions or all decimals", () => {
  const rows = SCENES.slice(0, 7).flatMap((problem) => {
    const worked = workedRun(problem, "panier");
    return everyPass(worked).map((pass) =>
      summaryRow(worked, pass)
        .multipliers.map(({ value }) => worked.write.text(value))
        .join(),
    );
  });
  expect(rows.some((row) => row.includes("/"))).toBe(true);
  expect(rows.filter((row) => row.includes("/") && row.includes("."))).toEqual([]);
});

test("the checker of arithmetic can fail", () => {
  const line = (result) => [
    { parts: ["p = 2 - \\left(-1\\right) - (1,\\ 2)^\\top (3,\\ \\frac{1}{2})", `= ${result}`] },
  ];
  expect(checkArithmetic(line(-1), 1e-9)).toEqual({ checked: 1, faults: [] });
  expect(checkArithmetic(line(1), 1e-9).faults).toHaveLength(1);
});

describe.each(METHOD_NAMES)("the working of %s", (method) => {
  test("adds up as it is printed", () => {
    const results = SCENES.flatMap((problem) =>
      sectionsOf(workedRun(problem, method, { digits: 12, fractions: true })).map(({ lines }) =>
        checkArithmetic(lines, 1e-8),
      ),
    );
    expect(results.flatMap(({ faults }) => faults)).toEqual([]);
    expect(results.reduce((sum, { checked }) => sum + checked, 0)).toBeGreaterThan(20);
  });

  test("can be typeset, and has no gaps", () => {
    const lines = SCENES.flatMap((problem) =>
      sectionsOf(workedRun(problem, `${method}:maxIterations=3`)),
    ).flatMap(({ lines }) => lines);
    const formulas = lines.flatMap(({ words = "", parts }) => [
      ...parts.map(displayed),
      ...splitRichText(words).flatMap((span) => span.tex ?? []),
    ]);
    expect([...new Set(formulas)].filter((formula) => "error" in texTree(formula, false))).toEqual([]);
    expect(JSON.stringify(lines)).not.toMatch(/undefined|NaN|false\b(?![,}])|\[object/);
    const prose = lines.flatMap(({ words = "" }) => splitRichText(words).flatMap((span) => span.text ?? []));
    expect(prose.filter((text) => /[$\\*]/.test(text))).toEqual([]);
  });
});
