import { expect, test } from "vitest";
import { extentOf } from "../../src/geometry/extent.ts";
import { distance } from "../../src/geometry/vector.ts";
import { solveScene } from "../../src/index.ts";
import { compileScene } from "../../src/scene/compile.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { findZigzag, searchZigzag } from "../../src/scene/zigzag/find.ts";
import { bouncesOf } from "../../src/solver/record.ts";
import { runOf } from "../state/support.ts";
import { randomPolygon } from "./random-polygon.ts";

const region = (constraints, more = {}) => ({
  version: 1,
  objective: "x",
  constraints,
  start: [0, 0],
  ...more,
});

function expectZigzag(scene, constraints) {
  const [eager, panier] = ["eager", "panier"].map((method) => solveScene(scene, { method }));
  expect(scene.constraints).toEqual(constraints);
  expect(panier.status).toBe("stationary");
  expect(eager.iterations).toBeGreaterThanOrEqual(Math.max(6, 3 * panier.iterations));
}

function findingOf(scene, keepObjective) {
  const search = searchZigzag(scene, keepObjective);
  for (let next = search.next(); ; next = search.next()) if (next.done) return next.value;
}

test("random polygons get a zigzag with bounces that can be seen, and short coefficients", () => {
  for (let seed = 1000; seed < 1025; seed++) {
    const polygon = randomPolygon(seed);
    const scene = findZigzag(polygon);
    expectZigzag(scene, polygon.constraints);
    const { events, iterationStarts } = runOf(scene, "eager");
    const { size } = extentOf(compileScene(scene).walls, 2);
    const lengths = bouncesOf(events).map((k) =>
      distance(events[iterationStarts[k]].from, events[iterationStarts[k]].x),
    );
    expect(lengths.filter((length) => length > 0.03 * size).length).toBeGreaterThanOrEqual(3);
    expect(scene.objective).not.toMatch(/[1-9]\d*\.\d{5}/);
  }
});

test.each([
  ["a quadrant", ["x >= 0", "y >= 0"]],
  ["an open wedge", ["y <= 2x + 1", "y >= -x"]],
  ["a strip", ["0 <= x + 2y <= 3"]],
  ["a square with a wall repeated", ["0 <= x <= 1", "0 <= y <= 1", "2x <= 2"]],
])("%s gets one", (_, constraints) => expectZigzag(findZigzag(region(constraints)), constraints));

test.each([
  [region([]), /needs two constraints/],
  [region(["x >= 0"]), /needs two constraints/],
  [region(["x >= 1", "x <= 0"]), /region is empty/],
  [region(["x + y = 1", "x, y >= 0"]), /line or a point/],
  [region(["x >= 1", "x <= 1"]), /line or a point/],
  [region(["x >= 0"], { start: [0, 0, 0] }), /two variables/],
])("%j gets a reason", (scene, reason) => {
  expect(findZigzag(scene)).toBeNull();
  expect(findingOf(scene, false).reason).toMatch(reason);
});

test("in a long region with a blunt end, the bounces run between the long sides", () => {
  const steps = runOf(findZigzag({ ...FUNNEL.scene, objective: "x" }), "eager").events.filter(
    ({ kind }) => kind === "step",
  );
  const crossings = steps.filter(({ from, x }) => from[1] * x[1] < 0 && Math.abs(x[1]) > 0.3);
  expect(crossings.length).toBeGreaterThanOrEqual(5);
  expect(Math.abs(crossings.at(-1).x[0] - crossings[0].x[0])).toBeGreaterThan(3);
});

test("keeping the objective changes the start alone", () => {
  const { note: _, ...tied } = { ...FUNNEL.scene, start: [8.9, 0] };
  expect(solveScene(tied, { method: "eager" }).iterations).toBeLessThan(6);
  const scene = findZigzag(tied, { keepObjective: true });
  expect({ ...scene, start: tied.start }).toEqual(tied);
  expectZigzag(scene, tied.constraints);
});

test.each([
  [{ ...FUNNEL.scene, parameters: { ell: 5 } }, /these parameters/, /^ℓ = /],
  [
    region(["0 <= x <= 4", "0 <= y <= 3"], { objective: "x + y" }),
    /No multiplier is ever negative/,
    /^the objective/,
  ],
  [
    region(["0 <= x <= 4", "0 <= y <= 3"], { objective: "norm(x - 2, y - 1)/9" }),
    /without meeting a wall|bounces|negative/,
    /^the objective/,
  ],
])("where no start will do, the change that is named does give one", (scene, reason, change) => {
  const finding = findingOf(scene, true);
  expect(finding.found).toBeUndefined();
  expect(finding.reason).toMatch(reason);
  expect(finding.instead.change).toMatch(change);
  expectZigzag(finding.instead.scene, scene.constraints);
});
