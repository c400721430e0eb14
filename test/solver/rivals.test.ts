import { expect, test } from "vitest";
import { projectOntoRegion } from "../../src/geometry/projection.ts";
import { addScaled, distance, dot, subtract } from "../../src/geometry/vector.ts";
import { slack } from "../../src/geometry/wall.ts";
import { solve } from "../../src/solver/solve.ts";
import { finalEvent } from "./support/final-event.ts";
import { typed } from "./support/scenes.ts";

const BOWL = typed(
  "norm(x - 9, y - 1) + |x - 2y|/2",
  ["0 <= x <= 6", "0 <= y <= 4", "x + y <= 7"],
  [0, 3.95],
);
const ofKind = (events, kind) => events.filter((event) => event.kind === kind);

/** The highest of a plan's cuts at a point. */
function modelAt(events, plan, point) {
  const cuts = events.flatMap(({ cut }) => (plan.bundle.includes(cut?.id) ? [cut] : []));
  return Math.max(...cuts.map(({ y, f, g }) => f + dot(g, subtract(point, y))));
}

test("epsilon-active keeps d feasible for just the walls within ε, and shrinks ε to finish", () => {
  const problem = typed("|x - 3| - y", ["y <= 1", "x >= 0"], [0, 0.95]);
  const events = [...solve(problem, "epsilon-active")];
  for (const { x, d, epsilon, relaxed } of ofKind(events, "direction")) {
    expect(relaxed).toEqual([0, 1].filter((wall) => slack(problem.walls[wall], x) <= epsilon));
    for (const wall of relaxed) expect(dot(problem.walls[wall].normal, d)).toBeLessThanOrEqual(1e-12);
  }
  expect(ofKind(events, "shrink")[0]).toMatchObject({ parameter: "epsilon", before: 0.1, after: 0.01 });
  expect(events.at(-1).f).toBeLessThanOrEqual(-0.99);
});

test.each(["wolfe", "exact"])(
  "bending steps to the projection of x + td, past the wall (%s)",
  (lineSearch) => {
    const problem = typed("|x - 5| - y", ["y <= 1"], [0, 0], { lineSearch });
    const events = [...solve(problem, "bending")];
    const [{ x, d }] = ofKind(events, "direction");
    const [step] = ofKind(events, "step");
    expect(step.t).toBeGreaterThan(step.search.wallLimit);
    expect(step.x).toEqual(projectOntoRegion(problem.walls, addScaled(x, step.t, d)).point);
    expect(step.search.arc).toContainEqual(step.x);
    if (lineSearch === "exact") expect(step.x[0]).toBeCloseTo(5, 6);
  },
);

test("subgradient takes shrinking steps, and answers with the best point that it saw", () => {
  const events = [...solve(BOWL, "subgradient")];
  const plans = ofKind(events, "subgradient");
  plans.forEach(({ x, target }, k) => {
    expect(distance(x, target)).toBeCloseTo(plans[0].stepLength / Math.sqrt(k + 1), 10);
  });
  expect(events.at(-1).f).toBe(Math.min(...events.map(({ f }) => f)));
  expect(events.at(-1).f - finalEvent(BOWL, "proximal").f).toBeLessThan(0.02);
});

test("Kelley's lower bound is the model's value, rises, and stays below the optimum", () => {
  const events = [...solve(BOWL, "cutting-plane")];
  const optimum = finalEvent({ ...BOWL, parameters: { ...BOWL.parameters, ellFinal: 1e-9 } }, "panier").f;
  let previous = -Infinity;
  for (const plan of ofKind(events, "cutting-plane")) {
    expect(plan.box).toBeNull();
    expect(plan.lowerBound).toBeCloseTo(modelAt(events, plan, plan.next), 9);
    expect(plan.lowerBound).toBeGreaterThanOrEqual(previous - 1e-9);
    previous = plan.lowerBound;
  }
  expect(previous).toBeLessThanOrEqual(optimum + 1e-9);
});

test("Kelley widens its box until the optimum is inside", () => {
  const events = [...solve(typed("|x - 300| + |y|", ["x >= 0"], [0, 1]), "cutting-plane")];
  const plans = ofKind(events, "cutting-plane");
  expect(plans[0].boxBinds).toBe(true);
  expect(plans[0].box.max[0]).toBeLessThan(300);
  expect(events.at(-1).status).toBe("stationary");
  expect(events.at(-1).f).toBeLessThanOrEqual(0.01);
});

test("Kelley claims nothing once a cut has passed above f", () => {
  const end = finalEvent(typed("sin(x) + cos(y)", [], [1, 1]), "cutting-plane");
  expect(end).toMatchObject({ status: "stalled", cause: "not-convex" });
});

test("the proximal point minimises the cuts plus the pull, and is serious just when it delivers", () => {
  const events = [...solve(BOWL, "proximal")];
  const steps = ofKind(events, "step");
  ofKind(events, "proximal").forEach((plan, k) => {
    const cost = (point) => modelAt(events, plan, point) + (plan.weight / 2) * distance(point, plan.x) ** 2;
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const near = projectOntoRegion(
        BOWL.walls,
        addScaled(plan.next, 1e-3, [Math.cos(angle), Math.sin(angle)]),
      );
      expect(cost(near.point)).toBeGreaterThanOrEqual(cost(plan.next) - 1e-12);
    }
    expect(plan.predicted).toBeCloseTo(plan.f - modelAt(events, plan, plan.next), 9);
    expect(steps[k].type).toBe(plan.f - steps[k].cut.f >= plan.required ? "serious" : "null");
  });
  expect(steps.length).toBeGreaterThan(2);
});

test("rosen stalls, and takes no empty steps, where its one subgradient gives no descent", () => {
  const end = finalEvent(typed("max(-x, -y)", ["x >= 0", "y >= 0", "x + y <= 2"], [0, 0]), "rosen");
  expect(end).toMatchObject({ status: "stalled", cause: "line-search", iteration: 0 });
});

test("an exact line search stops at the minimiser along d", () => {
  const [step] = ofKind(
    [...solve(typed("x^2 + 4y^2", [], [4, 1], { lineSearch: "exact" }), "rosen")],
    "step",
  );
  expect(step.t).toBeCloseTo(0.2, 9);
});
