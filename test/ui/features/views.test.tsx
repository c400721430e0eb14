// @vitest-environment jsdom
import { cleanup, render, screen, waitFor, within } from "@testing-library/react";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { momentAt } from "../../../src/draw/moment.ts";
import { dot, norm, subtract } from "../../../src/geometry/vector.ts";
import { compileScene } from "../../../src/scene/compile.ts";
import { FUNNEL } from "../../../src/scene/gallery/funnel.ts";
import { TEACHING } from "../../../src/scene/gallery/teaching.ts";
import { labelRuns } from "../../../src/scene/run-labels.ts";
import { METHOD_NAMES, METHODS } from "../../../src/solver/catalogue.ts";
import { useRuns } from "../../../src/state/runs-store.ts";
import AlgorithmView from "../../../src/ui/features/inspect/AlgorithmView.tsx";
import CutsView from "../../../src/ui/features/inspect/CutsView.tsx";
import DirectionView from "../../../src/ui/features/inspect/DirectionView.tsx";
import MultiplierView from "../../../src/ui/features/inspect/MultiplierView.tsx";
import RuleView from "../../../src/ui/features/inspect/RuleView.tsx";
import StepView from "../../../src/ui/features/inspect/StepView.tsx";
import { sectionAt } from "../../../src/ui/features/inspect/section.ts";
import { VIEWS } from "../../../src/ui/features/inspect/views.ts";
import { Tex } from "../../../src/ui/kit/text/Tex.tsx";
import DRAWN from "../../cases/drawn.json" with { type: "json" };
import { runOf } from "../../state/support.ts";

/** There is no canvas here, so a chart hands over its marks instead. */
const charts = vi.hoisted(() => new Map());
vi.mock("../../../src/ui/kit/picture/Chart.tsx", () => ({
  Chart({ name, draw }) {
    charts.set(name, draw({ width: 380, height: 300 }));
    return null;
  },
}));

beforeAll(async () => {
  const { container } = render(<Tex tex="x" />);
  await waitFor(() => expect(container.querySelector("math")).toBeTruthy(), { timeout: 20_000 });
});
afterEach(cleanup);
vi.stubGlobal(
  "ResizeObserver",
  class {
    observe() {}
    disconnect() {}
  },
);

function viewer(scene, id) {
  const compiled = compileScene(scene);
  const run = { ...runOf(scene, id), ...labelRuns(compiled, [id])[0] };
  useRuns.setState({ compiled });
  function show(View, index) {
    cleanup();
    charts.clear();
    return render(<View moment={momentAt(run, index)} compiled={compiled} known={run.events.length - 1} />)
      .container;
  }
  return { run, compiled, show };
}

const labelsOf = (name) => charts.get(name).flatMap(({ text, waits }) => (text && !waits ? text : []));
const formulasIn = (container) =>
  [...container.querySelectorAll("[data-tex]")].map(({ dataset }) => dataset.tex).join(" ");

/** Nocedal and Wright's example 16.4, whose multipliers at the start are −2 and −1. */
const EXERCISE = {
  version: 2,
  objective: "(x-1)^2 + (y-2.5)^2",
  constraints: ["x - 2y + 2 >= 0", "-x - 2y + 6 >= 0", "-x + 2y + 2 >= 0", "x, y >= 0"],
  start: [2, 0],
};
const MAXIMISED = {
  version: 2,
  sense: "max",
  objective: "3x + 5y + z",
  constraints: ["x <= 4", "3x + 2y <= 18", "x, y >= 0", "x + y + z = 5"],
  start: [4, 0, 1],
};
const COMPONENTS = {
  direction: DirectionView,
  cuts: CutsView,
  multipliers: MultiplierView,
  rule: RuleView,
  step: StepView,
};

test.each(METHOD_NAMES)("every view of %s has words, sound formulas and finite marks", (method) => {
  for (const scene of [EXERCISE, MAXIMISED]) {
    const { run, show } = viewer(scene, `${method}:maxIterations=1`);
    for (const [panel, View] of Object.entries(COMPONENTS)) {
      if (!VIEWS[panel].suits(METHODS[method], true)) continue;
      const kinds = run.events.map(({ kind }) => kind);
      for (const index of new Set(kinds.map((kind) => kinds.indexOf(kind)))) {
        const view = show(View, index);
        expect(view.textContent.length, `${panel} ${index}`).toBeGreaterThan(80);
        expect(view.textContent).not.toMatch(/cannot be shown|undefined|NaN|\bwall|\bheld|\bmix|of −f/);
        const numbers = [...charts.values()].flat().flatMap((mark) => mark.at ?? mark.lines.flat(2));
        expect(numbers.every(Number.isFinite), `${panel} ${index}`).toBe(true);
      }
    }
  }
});

test("Multipliers gives the book's values, and each row of a bound its own text", () => {
  const view = viewer(EXERCISE, "panier").show(MultiplierView, 1);
  const cells = within(screen.getByRole("table", { name: "Multipliers" })).getAllByRole("cell");
  expect(cells.slice(1).map(({ textContent }) => textContent)).toEqual(["M3 = −2", "4b y≥0", "M4b = −1"]);
  expect(view.textContent).not.toContain("4.47");
});

test("Rule gives the scaled multipliers only where it compares several", () => {
  expect(formulasIn(viewer(EXERCISE, "panier").show(RuleView, 2))).toMatch(
    /\\\|.*a\}_\{3\}.*M_\{3\}\} \\approx -4.472/,
  );
  expect(formulasIn(viewer(FUNNEL.scene, "panier").show(RuleView, 2))).not.toContain("{a}_");
  expect(formulasIn(viewer(EXERCISE, "gradient-projection").show(RuleView, 2))).not.toContain(
    "\\|\\mathbf{a}_",
  );
});

test("with one useful subgradient, Direction is a projection at a right angle, and otherwise it is the set G", () => {
  const { run, show } = viewer(FUNNEL.scene, "panier");
  show(DirectionView, run.iterationStarts[1] + 1);
  expect(labelsOf("Search direction").sort()).toEqual([
    "2",
    "d",
    "feasible",
    "infeasible",
    "normal a_{2}",
    "x",
    "−g",
  ]);
  const marks = charts.get("Search direction");
  const [d, g] = ["symbol:d", "symbol:g"].map(
    (name) => marks.find(({ target, closed }) => target === name && closed).lines[0][0],
  );
  expect(norm(subtract(g, d))).toBeGreaterThan(50);
  expect(dot(subtract(d, marks.at(-1).at), subtract(g, d))).toBeCloseTo(0, 6);
  const wide = viewer(FUNNEL.scene, "panier:ell=1");
  wide.show(DirectionView, wide.run.iterationStarts[1] + 1);
  expect(labelsOf("Search direction")).toContain("G");
});

test("at a corner with d = 0, Cuts looks along an edge of the region", () => {
  const { run, compiled } = viewer(EXERCISE, "panier");
  expect(run.events[1].vanished).toBe(true);
  const { heading, feasible, rise } = sectionAt(momentAt(run, 1), compiled);
  // The edge leaves (2, 0) to the left, as it does on the plot.
  expect(heading).toBe("← f along constraint 4b");
  expect(feasible[0]).toBeCloseTo(-2, 9);
  expect(rise(-1)).toBeCloseTo(-1, 9);
});

test.each(["panier", "proximal", "cutting-plane"])(
  "at the end of each drawn problem, the Cuts view of %s enters the feasible region",
  (method) => {
    const outside = DRAWN.filter(({ scene }) => {
      const { run, compiled } = viewer(scene, method);
      const [from, to] = sectionAt(momentAt(run, run.events.length - 1), compiled).feasible;
      return to - from < 1e-9;
    });
    expect(outside.map(({ name }) => name)).toEqual([]);
  },
);

test("a run that stops straight after a step has that step's cut in its model", () => {
  const { run, compiled } = viewer(DRAWN[21].scene, "proximal");
  expect(run.events.map(({ kind }) => kind)).toEqual(["start", "proximal", "step", "end"]);
  expect(sectionAt(momentAt(run, 3), compiled).cuts.map(({ id }) => id)).toEqual([0, 1]);
});

test("with no line search now, the last one is shown and said to be", () => {
  const { run, show } = viewer(FUNNEL.scene, "panier");
  const view = show(StepView, run.events.length - 1);
  expect(view.textContent).toContain("no line search now. Below is the most recent one.");
  expect(charts.has("Line search")).toBe(true);
  expect(show(StepView, run.iterationStarts[5]).textContent).not.toContain("most recent");
});

test("the line search of a maximised f is drawn the user's way up", () => {
  const { run, show } = viewer(
    { ...FUNNEL.scene, version: 2, objective: "x - 2|y|", sense: "max" },
    "panier",
  );
  show(StepView, run.iterationStarts[2]);
  const [graph] = charts.get("Line search").find(({ target }) => target === "symbol:f").lines;
  expect(graph[1][1]).toBeLessThan(graph[0][1]);
});

test("Multipliers announces a relaxation only when it is the rule's next decision", () => {
  const { run, show } = viewer(TEACHING.find(({ id }) => id === "two-at-once").scene, "panier");
  const announced = (index) => show(MultiplierView, index).textContent.match(/relaxes constraint \d/g);
  // The second relaxation is at the same point, but after a null step.
  expect(announced(1)).toEqual(["relaxes constraint 1"]);
  expect(announced(run.iterationStarts[1] + 1)).toEqual(["relaxes constraint 2"]);
});

test("the primal active-set step is drawn on the contours of f, and not as a projection", () => {
  viewer(EXERCISE, "primal-active-set").show(DirectionView, 3);
  expect([...charts.keys()]).toEqual(["The quadratic model"]);
});

test.each(METHOD_NAMES)("without constraints, the views of %s speak of none", (method) => {
  const bowl = { version: 2, objective: "x^2 + 3y^2", constraints: [], start: [2, 1] };
  const { run, show } = viewer(bowl, `${method}:maxIterations=1`);
  for (const [panel, View] of Object.entries({ ...COMPONENTS, algorithm: AlgorithmView })) {
    if (!VIEWS[panel].suits(METHODS[method], false)) continue;
    for (const index of [0, 1, run.iterationStarts[1]]) {
      const view = show(View, index);
      // A method's summary and source are the same on every problem.
      const words = [...view.querySelectorAll(":scope > :not(.hint)")].map((part) => part.textContent);
      expect(words.join(), panel).not.toMatch(/cannot be shown|constraint|feasible|working set|relax/);
      expect(formulasIn(view), panel).not.toMatch(/M_|t_\{\\max|\\eta/);
    }
  }
});

test("after a move, x is the plot's x and the formulas start from the previous point", () => {
  const { run, show } = viewer(FUNNEL.scene, "panier");
  expect(formulasIn(show(StepView, run.iterationStarts[2]))).toContain("f(\\mathbf{x}_{\\mathrm{prev}})");
  expect(formulasIn(show(StepView, run.iterationStarts[2] - 1))).not.toContain("prev");
  expect(show(MultiplierView, run.iterationStarts[2]).textContent).toContain("not found yet");
});

test("Cuts draws the tolerance only with its name", () => {
  const { run, show } = viewer(FUNNEL.scene, "panier");
  const named = run.events.map((_, index) => {
    show(CutsView, index);
    const band = charts.get("Cutting planes").some(({ fill }) => fill === "glow");
    expect(labelsOf("Cutting planes").includes("tolerance ℓ = 0.01")).toBe(band);
    return band;
  });
  expect(named).toContain(true);
});

test.each(["proximal", "cutting-plane"])(
  "Cuts draws the model of %s, with the trial point on it",
  (method) => {
    const { run, show } = viewer(EXERCISE, method);
    const index = run.events.findIndex(({ kind, iteration }) => kind === method && iteration === 1);
    expect(show(CutsView, index).textContent).not.toContain("not convex");
    expect(labelsOf("Cutting planes")).toEqual(expect.arrayContaining(["model", "trial point"]));
    const marks = charts.get("Cutting planes");
    const { at } = marks.find(({ type, stroke }) => type === "circle" && stroke === "direction");
    const model = marks.find(({ target }) => target === "symbol:model").lines.flat();
    expect(Math.min(...model.map((point) => norm(subtract(point, at))))).toBeLessThan(3);
  },
);

test("an exact line search that ends at a kink claims no gradient there", () => {
  const slopeAfter = (objective) => {
    const { run, show } = viewer(
      { version: 2, objective, constraints: [], start: [2, 1] },
      "gradient-projection",
    );
    return show(StepView, run.iterationStarts[1]).textContent;
  };
  expect(slopeAfter("x^2 + 9|y|")).toContain("at a kink");
  expect(slopeAfter("x^4 + 9y^2")).toContain("The slope there is");
});
