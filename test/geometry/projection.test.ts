import { expect, test } from "vitest";
import { projectOntoRegion } from "../../src/geometry/projection.ts";
import { distance, scale, zeros } from "../../src/geometry/vector.ts";
import { solveWithHighs } from "../solver/support/highs.ts";
import { seeded, times } from "../solver/support/random.ts";
import { randomNormal, randomWalls, WALL_KINDS, wallThrough } from "../solver/support/random-walls.ts";

test.each(WALL_KINDS.slice(0, 3))("the nearest point agrees with HiGHS on %s walls", (kind) => {
  let compared = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const n = random.integer(1, 5);
    const walls = randomWalls(random, kind, random.vector(n, 2, true));
    const point = random.vector(n, 6);
    const { status, x } = solveWithHighs({ cost: scale(point, -1), squares: n, rows: walls });
    if (status !== "optimal") continue;
    compared++;
    expect(distance(projectOntoRegion(walls, point).point, x), `seed ${seed}`).toBeLessThan(1e-4);
  }
  expect(compared).toBeGreaterThan(135);
});

test("a conflict is empty, and has no wall to spare", () => {
  let conflicts = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const n = random.integer(1, 4);
    const walls = times(2 * n + 2, () =>
      wallThrough(random.vector(n, 2, true), randomNormal(random, n, true), 0, random.chance(0.1)),
    );
    const isEmpty = (chosen) =>
      solveWithHighs({ cost: zeros(n), rows: chosen.map((j) => walls[j]) }).status === "infeasible";
    const { conflict } = projectOntoRegion(walls, random.vector(n, 6));
    expect(isEmpty(conflict ?? [...walls.keys()]), `seed ${seed}`).toBe(conflict !== undefined);
    for (const spare of conflict ?? []) expect(isEmpty(conflict.filter((j) => j !== spare))).toBe(false);
    if (conflict) conflicts++;
  }
  expect(conflicts).toBeGreaterThan(50);
});

test("a point inside comes back itself", () => {
  const point = [0.1, 0.2];
  expect(projectOntoRegion([wallThrough(point, [1, 1])], point).point).toBe(point);
});

test("a region of one point is found from far away", () => {
  const only = [0.1, 0.7];
  const walls = [
    [-1, 0.3],
    [0.2, -1],
    [1, 1],
  ].map((normal) => wallThrough(only, normal));
  expect(distance(projectOntoRegion(walls, [1e9, -3e8]).point, only)).toBeLessThan(1e-13);
});
