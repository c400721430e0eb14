import { expect, test } from "vitest";
import { minimiseLinear } from "../../src/geometry/linear-program.ts";
import { addScaled, dot, norm } from "../../src/geometry/vector.ts";
import { solveExactly, withoutRounding } from "../solver/support/exact-programme.ts";
import { solveWithHighs } from "../solver/support/highs.ts";
import { seeded } from "../solver/support/random.ts";
import { randomWalls, WALL_KINDS, wallThrough } from "../solver/support/random-walls.ts";

test.each(WALL_KINDS.slice(0, 3))(
  "a linear programme on %s walls agrees with HiGHS and with exact arithmetic",
  (kind) => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const n = random.integer(1, 6);
      const walls = randomWalls(random, kind, random.vector(n, 2, true));
      const cost = random.vector(n, 2, random.chance(0.5));
      const ours = minimiseLinear(cost, walls);
      const theirs = solveWithHighs({ cost, rows: walls });
      const exact = solveExactly({ cost, rows: withoutRounding(walls) });
      expect([ours.status, exact.status], `seed ${seed}`).toEqual([theirs.status, theirs.status]);
      if (ours.status === "unbounded") {
        expect(dot(cost, ours.ray)).toBeLessThan(0);
        for (const { normal } of walls) expect(dot(normal, ours.ray)).toBeLessThan(1e-12);
      } else {
        expect(ours.value).toBeCloseTo(theirs.value, 7);
        expect(dot(cost, exact.x)).toBeCloseTo(theirs.value, 7);
        const sum = ours.multipliers.reduce(
          (w, { wall, value }) => addScaled(w, value, walls[wall].normal),
          cost,
        );
        expect(norm(sum)).toBeLessThan(1e-10);
      }
    }
  },
);

test("an empty region names its conflict", () => {
  const walls = [wallThrough([0], [1]), wallThrough([5], [1]), wallThrough([1], [-1])];
  expect(minimiseLinear([1], walls)).toEqual({ status: "infeasible", conflict: [0, 2] });
});
