/** Seeded convex problems whose optimum is known without our solver: by linear programming, or because it was planted. */
import { boxWalls } from "../../../src/geometry/polygon.ts";
import {
  add,
  addScaled,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
  zeros,
} from "../../../src/geometry/vector.ts";
import { slack, type Wall } from "../../../src/geometry/wall.ts";
import { DEFAULT_PARAMETERS, type Oracle, type Problem } from "../../../src/solver/problem.ts";
import { solveExactly, withoutRounding } from "./exact-programme.ts";
import { solveWithHighs } from "./highs.ts";
import { type Random, seeded, times } from "./random.ts";
import { randomWalls, WALL_KINDS } from "./random-walls.ts";

export interface KnownProblem {
  problem: Problem;
  /** A minimiser, or why there is none. */
  optimum: Vector | string;
  /** The sizes of x and of f. */
  length: number;
  height: number;
}

const highest = (pieces: ReturnType<Oracle>[]) => pieces.reduce((a, b) => (b.f > a.f ? b : a));

/** A sum of maxima of planes. */
function polyhedral(random: Random, walls: Wall[], n: number, exact: boolean) {
  const whole = random.chance(0.5);
  const groups = times(random.integer(1, 3), () =>
    times(random.integer(2, 2 * n), () => ({
      g: random.vector(n, 3, whole),
      c: random.vector(1, 3, whole)[0],
    })),
  );
  const oracle: Oracle = (x) =>
    groups
      .map((planes) => highest(planes.map(({ g, c }) => ({ f: dot(g, x) + c, g }))))
      .reduce((a, b) => ({ f: a.f + b.f, g: add(a.g, b.g) }));
  const heights = (k: number) => groups.map((_, i) => (i === k ? -1 : 0));
  const { status, x } = (exact ? solveExactly : solveWithHighs)({
    cost: [...zeros(n), ...groups.map(() => 1)],
    rows: [
      ...(exact ? withoutRounding(walls) : walls).map((wall) => ({
        ...wall,
        normal: [...wall.normal, ...heights(-1)],
      })),
      ...groups.flatMap((planes, k) =>
        planes.map(({ g, c }) => ({ normal: [...g, ...heights(k)], offset: -c, equality: false })),
      ),
    ],
  });
  return { oracle, optimum: status === "optimal" ? x.slice(0, n) : status };
}

/** A maximum of bowls plus a cone, whose slopes at `optimum` balance the walls through it. */
function curved(random: Random, walls: Wall[], optimum: Vector) {
  const n = optimum.length;
  const pressing = walls.filter((wall) => Math.abs(slack(wall, optimum)) < 1e-14 && random.chance(0.6));
  const push = pressing.reduce((sum, wall) => addScaled(sum, -random.real(0, 2), wall.normal), zeros(n));
  const slopes = times(random.integer(1, n + 1), () => random.vector(n, 3));
  const shift = addScaled(push, -1 / slopes.length, slopes.reduce(add));
  const bowls = slopes.map((slope) => ({
    slope: add(slope, shift),
    bend: times(n, () => random.real(0.05, 2)),
  }));
  const cone = random.pick([0, 0, 1]);
  const oracle: Oracle = (x) => {
    const u = subtract(x, optimum);
    const { f, g } = highest(
      bowls.map(({ slope, bend }) => {
        const bent = u.map((value, i) => value * bend[i]);
        return { f: dot(slope, u) + dot(bent, u) / 2, g: add(slope, bent) };
      }),
    );
    return { f: f + cone * norm(u), g: addScaled(g, cone / (norm(u) || 1), u) };
  };
  return { oracle, optimum };
}

/**
 * `wild` adds near-parallel walls and scales from 1e-6 to 1e6. Half of the scaled problems keep the default
 * parameters, as a careless user would. HiGHS misjudges a few of these, so they are solved in exact arithmetic.
 */
export function randomProblem(seed: number, { wild = false, dimension = 0 } = {}): KnownProblem {
  const random = seeded(seed);
  const n = dimension || random.integer(2, 5);
  const corner = random.vector(n, 2, true);
  const walls = randomWalls(random, random.pick(wild ? WALL_KINDS : WALL_KINDS.slice(0, 3)), corner);
  if (random.chance(0.6)) walls.push(...boxWalls({ min: times(n, () => -4), max: times(n, () => 4) }));
  const { oracle, optimum } = random.chance(0.6)
    ? polyhedral(random, walls, n, wild)
    : curved(random, walls, corner);
  const start = random.chance(0.3) ? corner : random.vector(n, 5, random.chance(0.5));

  const [length, height] = times(2, () => (wild && random.chance(0.5) ? 10 ** random.integer(-6, 6) : 1));
  const [f, g] = random.chance(0.5) ? [height, height / length] : [1, 1];
  const { ell, alpha, dBar, c, tolerance } = DEFAULT_PARAMETERS;
  const parameters = {
    ...DEFAULT_PARAMETERS,
    ...{ ell: ell * f, alpha: alpha * g, dBar: dBar * g, c: (c * f) / g, tolerance: tolerance * g },
    ellFinal: ell * f * random.pick([1, 1, 1e-3]),
  };
  const problem: Problem = {
    oracle: (x) => {
      const sample = oracle(x.map((value) => value / length));
      return { f: sample.f * height, g: scale(sample.g, height / length) };
    },
    walls: walls.map((wall) => ({ ...wall, offset: wall.offset * length })),
    start: scale(start, length),
    parameters,
  };
  return { problem, optimum: typeof optimum === "string" ? optimum : scale(optimum, length), length, height };
}
