import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { momentAt } from "../../src/draw/moment.ts";
import { runAxis } from "../../src/draw/run-axis.ts";
import { arrangementFor } from "../../src/draw/stage/arrangement.ts";
import { cameraAt, planCamera, viewBetween } from "../../src/draw/stage/camera.ts";
import { closeUpAt } from "../../src/draw/stage/close-up.ts";
import { createViewport, onScreen } from "../../src/draw/viewport.ts";
import { distance } from "../../src/geometry/vector.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { PUBLISHED } from "../../src/scene/gallery/published.ts";
import { runOf } from "../state/support.ts";
import { plotter, subjectOfRuns } from "./support.ts";

const SIZE = { width: 600, height: 400 };
const DRAWN = JSON.parse(readFileSync("test/cases/drawn.json", "utf8"));
const OPEN = { version: 1, objective: "|y| + 1000 exp(-x/30)", constraints: ["x >= 0"], start: [0, 1] };
const pixelsOf = ({ from, cut }, view) => distance(view.toScreen(from), view.toScreen(cut.y));
const zoomOf = ({ closeUp, viewport }) =>
  closeUp && Math.round(closeUp.pixelsPerUnit / viewport.pixelsPerUnit);

describe("over the drawn problems", () => {
  const problems = DRAWN.map(({ scene }) => {
    const runs = ["eager", "panier"].map((method) => runOf(scene, method));
    const subject = subjectOfRuns(scene, runs);
    return { runs, home: createViewport(subject, SIZE) };
  });

  test("the camera never moves", () => {
    expect(problems).toHaveLength(30);
    expect(problems.flatMap(({ runs, home }) => planCamera(runs, home))).toEqual([]);
  });

  test("two runs at one point are never magnified by different amounts", () => {
    let [shared, unlike] = [0, 0];
    for (const { runs, home } of problems) {
      for (const [k, index] of runs[1].iterationStarts.entries()) {
        const [rival, explained] = [momentAt(runs[0], runs[0].iterationStarts[k]), momentAt(runs[1], index)];
        if (!rival || !explained || distance(rival.event.x, explained.event.x) > 0) continue;
        const [view, alone] = [explained, rival].map((moment) => closeUpAt(moment, home));
        if (!view || !alone) continue;
        expect(closeUpAt(rival, home, explained)).toBe(view);
        shared++;
        unlike += Number(alone.pixelsPerUnit !== view.pixelsPerUnit);
      }
    }
    expect(shared).toBeGreaterThan(10);
    expect(unlike, "left to themselves, some would differ").toBeGreaterThan(0);
  });
});

test("after a run that leaves the picture, the camera moves seldom, only outwards, and keeps the point in sight", () => {
  const run = runOf(OPEN, "panier");
  const home = createViewport({ min: [0, -1], max: [1, 1] }, SIZE);
  const plan = planCamera([run], home);
  const scales = [home, ...plan.map(({ view }) => view)].map(({ pixelsPerUnit }) => pixelsPerUnit);
  expect(plan.length).toBeGreaterThan(0);
  expect(plan.length).toBeLessThanOrEqual(3);
  expect(scales).toEqual(scales.toSorted((a, b) => b - a));
  for (const { x, iteration } of run.events)
    expect(onScreen(SIZE, cameraAt(plan, iteration, home).toScreen(x), -10)).toBe(true);
});

test("every step is drawn long enough to see, where the plot alone would hide half of them", () => {
  const steps = PUBLISHED.flatMap(({ scene }) => {
    const run = runOf({ ...scene, parameters: { ell: 0.01 } }, "panier");
    return run.iterationStarts.slice(1).map(plotter(scene, run, SIZE));
  }).filter(({ event, home }) => pixelsOf(event, home) > 1e-4);
  const lengths = steps.map(({ event, viewport, closeUp }) => pixelsOf(event, closeUp ?? viewport));
  expect(Math.min(...lengths)).toBeGreaterThan(27);
  expect(steps.filter(({ event, home }) => pixelsOf(event, home) < 27).length).toBeGreaterThan(
    steps.length / 2,
  );
  for (const step of steps) expect(String(zoomOf(step))).toMatch(/^(null|[125]0*)$/);
});

test("the magnifier waits for a short step, and so cannot give it away", () => {
  const run = runOf(FUNNEL.scene, "panier");
  const { home } = plotter(FUNNEL.scene, run, SIZE)(0);
  const [before, step] = [-1, 0].map((back) => momentAt(run, run.iterationStarts.at(-1) + back));
  expect(closeUpAt(before, home)).toBeNull();
  expect(closeUpAt(step, home).pixelsPerUnit).toBeGreaterThan(4 * home.pixelsPerUnit);
});

test("a point keeps to a straight line all through a glide", () => {
  const [wide, close] = [
    { min: [0, 0], max: [9, 6] },
    { min: [7, 1], max: [7.3, 1.2] },
  ].map((box) => createViewport(box, SIZE));
  const point = [7.1, 1.15];
  const [from, to] = [wide, close].map((view) => view.toScreen(point));
  for (const share of [0, 0.2, 0.5, 0.9, 1]) {
    const at = viewBetween(wide, close, share).toScreen(point);
    expect(distance(from, at) + distance(at, to)).toBeCloseTo(distance(from, to), 6);
  }
});

const [LONG, SQUARE] = [
  [9, 2],
  [5, 4],
].map((max) => ({ min: [0, 0], max }));

test.each([
  [LONG, 900, 500, false, { stacked: true, rival: 0.5 }],
  [SQUARE, 900, 500, false, { stacked: false, rival: 0.5 }],
  [SQUARE, 700, 500, true, { stacked: false, rival: 0.28 }],
  [SQUARE, 390, 280, true, { stacked: true, rival: 0 }],
  [SQUARE, 1500, 800, true, { stacked: false, rival: 0.5 }],
])("%j in %i × %i, studied: %s", (subject, width, height, studied, arrangement) =>
  expect(arrangementFor(subject, { width, height }, 30, studied)).toEqual(arrangement),
);

test("an axis gives a short run room beside a long one, and stays even for runs of like length", () => {
  const uneven = runAxis([5, 1000]);
  expect(uneven.shareOf(5)).toBeGreaterThan(0.25);
  expect(uneven.valueAt(uneven.shareOf(137))).toBeCloseTo(137, 9);
  expect(runAxis([5, 25]).shareOf(5)).toBe(0.2);
});
