import { expect, test } from "vitest";
import { distance, norm } from "../../src/geometry/vector.ts";
import { RIVALRIES } from "../../src/scene/gallery/rivalries.ts";
import { solve } from "../../src/solver/solve.ts";
import { problemOf } from "./support/scenes.ts";

function race(id) {
  const { scene, methods } = RIVALRIES.find((example) => example.id === id);
  return methods.map((method) => {
    const events = [...solve(problemOf(scene), method)];
    expect(events.at(-1).status).toBe("stationary");
    const ofKind = (kind) => events.filter((event) => event.kind === kind);
    return { end: events.at(-1), steps: ofKind("step"), rules: ofKind("rule") };
  });
}

test("exhaustive loses by following the walls round, while panier cuts across", () => {
  const [exhaustive, panier] = race("relaxing-too-late");
  expect(exhaustive.end.iteration).toBeGreaterThanOrEqual(2 * panier.end.iteration);
  const wallsMet = ({ steps }) => steps.flatMap(({ added }) => added).length;
  expect(wallsMet(exhaustive)).toBeGreaterThanOrEqual(5);
  expect(wallsMet(panier)).toBeLessThanOrEqual(2);
  expect(exhaustive.steps.at(-1).active).toEqual([]);
});

test("Kelley leaps to the walls, and the proximal method stays near its centre", () => {
  const [kelley, proximal] = race("kelley-unstable");
  const leaps = ({ steps }) => steps.map(({ from, cut }) => distance(from, cut.y));
  expect(kelley.steps.filter(({ active }) => active.length > 0).length).toBeGreaterThanOrEqual(3);
  expect(leaps(kelley).filter((leap) => leap > 3).length).toBeGreaterThanOrEqual(3);
  expect(Math.max(...leaps(proximal))).toBeLessThan(2);
});

test("panier loses by creeping along a wall in steps of t²", () => {
  const [panier, proximal] = race("panier-loses");
  expect(panier.end.iteration).toBeGreaterThanOrEqual(3 * proximal.end.iteration);
  expect(panier.rules.filter(({ decidedBy }) => decidedBy === "within-d-bar").length).toBeGreaterThan(10);
  const short = panier.steps.filter(({ t, search }) => t === search.multiplierLimit);
  expect(short.length).toBeGreaterThan(10);
  for (const { from, x } of short) expect(distance(from, x)).toBeLessThan(0.1 * norm([8, 5]));
});
