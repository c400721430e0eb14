import { describe, expect, test } from "vitest";
import { formatNumber, formatPair, formatVector } from "../../src/draw/format.ts";
import { textWidth } from "../../src/draw/text-width.ts";
import { dot, norm, subtract } from "../../src/geometry/vector.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { METHOD_NAMES } from "../../src/solver/catalogue.ts";
import awkward from "../cases/awkward.json";
import { runOf } from "../state/support.ts";
import { plotter } from "./support.ts";

function framesOf(scene, method) {
  const run = runOf({ ...scene, parameters: { maxIterations: 8 } }, method);
  return [...run.events.keys()].map(plotter(scene, run, { width: 700, height: 400 }));
}

describe("on the funnel", () => {
  const frames = framesOf(FUNNEL.scene, "panier");

  test("the arrow d leaves x in the solver's direction", () => {
    const moving = frames.filter(({ event }) => event.kind === "direction" && norm(event.d) > 0.1);
    expect(moving.length).toBeGreaterThan(4);
    for (const { event, marks, viewport } of moving) {
      const head = marks.find((mark) => mark.target === "symbol:d" && mark.closed);
      const drawn = subtract(viewport.toWorld(head.lines[0][0]), event.x);
      expect(dot(drawn, event.d) / norm(drawn) / norm(event.d)).toBeCloseTo(1, 9);
    }
  });

  test("a wall is drawn held with its signed multiplier, and dashed once it is relaxed", () => {
    const [, { marks: held }, { marks: relaxed }] = frames;
    const wall = (marks) => marks.find((mark) => mark.target === "wall:0");
    // g = (−1, 2) and the constraint is x + 10y ≤ 10, so M = −19/101.
    expect(held.map((mark) => mark.text)).toContain("M_{1} = −0.1881");
    expect(wall(held)).toMatchObject({ stroke: "held" });
    expect(wall(relaxed)).toMatchObject({ stroke: "relaxed", dash: expect.any(Array) });
  });
});

test.each(awkward.filter((example) => !example.expect.panier.error))(
  "$name draws finite marks and clear labels",
  ({ scene }) => {
    for (const { marks } of METHOD_NAMES.flatMap((method) => framesOf(scene, method))) {
      const numbers = marks.flatMap((mark) => mark.at ?? mark.lines.flat(2));
      expect(numbers.every(Number.isFinite)).toBe(true);
      const texts = marks.filter((mark) => mark.type === "text" && !mark.waits);
      const collide = (a, b) =>
        Math.abs(a.at[0] - b.at[0]) < (textWidth(a.text, a.size) + textWidth(b.text, b.size)) / 2 &&
        Math.abs(a.at[1] - b.at[1]) < (a.size + b.size) / 2;
      expect(texts.filter((a) => texts.some((b) => a !== b && collide(a, b)))).toEqual([]);
    }
  },
);

test.each([
  [1.0000000002, "1"],
  [-0, "0"],
  [-2e-17, "0"],
  [-8.99984, "−9"],
  [0.012345, "0.01235"],
  [1.25e-6, "1.25×10⁻⁶"],
  [1000001, "1000001"],
  [-Infinity, "−∞"],
])("%f reads as %s", (value, text) => expect(formatNumber(value)).toBe(text));

test("numbers that are compared differ on screen, and rounding error is not shown", () => {
  expect(formatPair(0.10002, 0.1)).toEqual(["0.10002", "0.1"]);
  expect(formatVector([9, 3e-13])).toBe("(9, 0)");
});
