import { expect, test } from "vitest";
import { trailAt } from "../../src/draw/stage/trail.ts";
import { createViewport } from "../../src/draw/viewport.ts";
import { distanceToSegment } from "../../src/geometry/polyline.ts";
import { between } from "../../src/geometry/vector.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { runOf } from "../state/support.ts";

const viewport = createViewport({ min: [0, -2], max: [10, 2] }, { width: 700, height: 400 });
const pixelsOf = (run) => run.iterationStarts.map((index) => viewport.toScreen(run.events[index].x));
const segmentsOf = (lines) => lines.flatMap((points) => points.slice(1).map((to, i) => [points[i], to]));

test("a short run is one line through every iterate, split at the playhead", () => {
  const run = runOf(FUNNEL.scene, "exhaustive");
  const pixels = pixelsOf(run);
  const here = between(pixels[0], pixels[1], 0.5);
  const { behind, ahead } = trailAt(run, viewport, 0, here);
  expect(behind).toEqual([[pixels[0], here]]);
  expect(ahead).toEqual([[here, ...pixels.slice(1)]]);
});

test.each([700, 2999])(
  "a long zigzag at iteration %i is thinned, and loses and invents nothing",
  (iteration) => {
    const scene = {
      version: 1,
      objective: "10|y| - x",
      constraints: ["0 <= x <= 10"],
      start: [0.5, 1],
      parameters: { maxIterations: 3000 },
    };
    const run = runOf(scene, "subgradient");
    const pixels = pixelsOf(run);
    const { behind, ahead } = trailAt(run, viewport, iteration, pixels[iteration]);
    const gap = (from, to) =>
      Math.max(
        ...from
          .map(([a, b]) => between(a, b, 0.3))
          .map((at) => Math.min(...to.map((ends) => distanceToSegment(at, ...ends)))),
      );
    const [drawn, travelled] = [behind, [pixels.slice(0, iteration + 1)]].map(segmentsOf);
    expect(segmentsOf([...behind, ...ahead]).length).toBeLessThan(1500);
    expect(gap(travelled, drawn)).toBeLessThan(3);
    expect(gap(drawn, travelled)).toBeLessThan(1);
    expect(behind.at(-1).at(-1)).toEqual(pixels[iteration]);
  },
);
