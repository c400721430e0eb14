import { expect, test } from "vitest";
import { compileFormula } from "../../src/formula/compile.ts";
import { parseFormula } from "../../src/formula/parse.ts";
import { affordableCell } from "../../src/geometry/field.ts";
import { levelSets } from "../../src/geometry/level-sets.ts";
import { outlineOf } from "../../src/geometry/region-outline.ts";
import { ridges } from "../../src/geometry/ridges.ts";
import { distance } from "../../src/geometry/vector.ts";
import { compileConstraint } from "../../src/scene/compile.ts";

const field = (text) => compileFormula(parseFormula(text, 2), 2);
const box = { min: [-2, -2], max: [2, 2] };
const cell = 0.07;
const nearest = (points, target) => Math.min(...points.map((point) => distance(point, target)));

test("the contours of a norm are circles", () => {
  const sets = levelSets(field("norm(x, y)"), box, cell, 8);
  expect(sets.length).toBeGreaterThan(3);
  for (const { level, lines } of sets) {
    for (const point of lines.flat()) expect(Math.abs(Math.hypot(...point) - level)).toBeLessThan(cell / 20);
  }
});

test("contours pass exactly through their corners, however sharp", () => {
  const inside = levelSets(field("5|y - 0.013| - x"), box, cell, 24).filter(
    ({ level }) => Math.abs(level) < 1.9,
  );
  expect(inside.length).toBeGreaterThan(1);
  for (const { level, lines } of inside) expect(nearest(lines.flat(), [-level, 0.013])).toBeLessThan(1e-9);
});

test("no contour follows the edge of the domain, and a constant has none", () => {
  const logarithm = field("log(x) + y");
  const sets = levelSets(logarithm, box, cell, 8);
  expect(sets.flatMap((set) => set.lines).length).toBeGreaterThan(2);
  for (const { level, lines } of sets) {
    for (const point of lines.flat()) expect(Math.abs(logarithm.value(point) - level)).toBeLessThan(0.5);
  }
  expect(levelSets(field("3"), box, cell, 8)).toEqual([]);
});

test("a ridge is one line along the kink", () => {
  const lines = ridges(field("max(x^2 + y^2 - 1, 0) - x"), box, cell);
  expect(lines).toHaveLength(1);
  for (const point of lines[0]) expect(Math.hypot(...point)).toBeCloseTo(1, 4);
  expect(lines[0].at(-1)).toBe(lines[0][0]);
});

test("pieces that join smoothly have no ridge", () => {
  expect(ridges(field("max(x, 0)^2 + |y|^3"), box, cell)).toEqual([]);
});

test("kinks too many to trace are given up, and come back in a closer view", () => {
  const terms = Array.from({ length: 200 }, (_, i) => `|x - ${i / 50} + ${i / 300}y|`);
  const costly = field(terms.join(" + "));
  const trace = (view, wanted) => ridges(costly, view, affordableCell(costly, view, wanted));
  expect(affordableCell(field("|x|"), box, cell)).toBe(cell);
  expect(trace(box, 0.02)).toBeNull();
  expect(trace({ min: [0.99, -0.01], max: [1.01, 0.01] }, 0.0002)).toHaveLength(1);
});

test("an outline tells sides, touching walls, redundant walls and openings apart", () => {
  const walls = ["x >= 0", "y >= 0", "x + y >= 0", "x >= -1", "y <= 2"].flatMap((text) =>
    compileConstraint(text, 2),
  );
  const { sides, opening } = outlineOf(walls);
  expect(sides.map((side) => side && Math.abs(side.to - side.from))).toEqual([
    2,
    Infinity,
    0,
    null,
    Infinity,
  ]);
  expect(distance(opening, [1, 0])).toBeLessThan(1e-12);
});
