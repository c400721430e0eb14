import { expect, test } from "vitest";
import { writeReport } from "../../src/report/formats.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { iterationsCsv } from "../../src/ui/features/export/tables.ts";
import { readCases } from "../solver/support/scenes.ts";
import { AWKWARD_TEXT, workedRun } from "./support.ts";

const [{ scene: BOOK }] = readCases("textbook");

test("in Markdown, a title stays text and the figure is part of the file", () => {
  const markdown = writeReport(workedRun(AWKWARD_TEXT, "primal-active-set"), "markdown");
  const [heading] = markdown.split("\n");
  expect(heading.slice(2).replace(/\\(.)/g, "$1")).toBe(AWKWARD_TEXT.title);
  expect(heading.slice(2).replace(/\\./g, "")).not.toMatch(/[$<>[\]_`&#\\]|:\/\//);
  expect(markdown).not.toContain("\\sym");
  const svg = Buffer.from(
    markdown.match(/^\[figure\]: data:image\/svg\+xml;base64,(.*)/m)[1],
    "base64",
  ).toString();
  expect(svg).toContain("стол");
});

test("in LaTeX, a title stays text", () => {
  const latex = writeReport(workedRun(AWKWARD_TEXT, "primal-active-set"), "latex");
  expect(latex).toContain("50\\% \\& \\$5 \\#1 \\textbackslash{}stop\\{x\\} \\_a\\_");
  expect(latex).toContain("Größe Жук 椅子");
  expect(latex).not.toMatch(/\\stop|\^\^/);
});

test("a maximum is worked with the user's own f and gradient", () => {
  const markdown = writeReport(workedRun(AWKWARD_TEXT, "primal-active-set"), "markdown");
  expect(markdown).toMatch(
    /\| \$\(4, 0\)\$ \| \$12\$ \| \$\(3, 2\)\$ \|.*\$M_\{1\} = 3\$, \$M_\{2b\} = 1\$ \| stop/,
  );
  expect(markdown).toContain("Since $f$ is concave, $\\mathbf{x}$ is a **maximiser**.");
});

test("the user's variables are numbers, so only the working's vectors are bold", () => {
  const scene = {
    version: 2,
    objective: "3x + 5y",
    constraints: ["x + 2y >= 4", "x, y >= 0"],
    start: [4, 1],
  };
  const markdown = writeReport(workedRun(scene, "primal-active-set"), "markdown");
  for (const line of [
    "f = 3 x + 5 y",
    String.raw`x + 2 y \ge 4 \qquad \mathbf{a}_{1}`,
    String.raw`x , y \ge 0`,
  ])
    expect(markdown).toContain(line);
});

test("a long run is cut short before its last iteration, and says so", () => {
  const markdown = writeReport(workedRun(FUNNEL.scene, "subgradient:maxIterations=150:ell=1e-9"), "markdown");
  expect(markdown.match(/^### Iteration \d+/gm)).toHaveLength(26);
  expect(markdown).toMatch(/Iterations 25 to \d+ are left out here/);
});

test("decimals have the digits that were asked for", () => {
  const scene = readCases("textbook")[1].scene;
  const markdown = (style) => writeReport(workedRun(scene, "gradient-projection", style), "markdown");
  expect(markdown({ digits: 6, fractions: true })).toContain("$(35/31, 24/31)$");
  expect(markdown({ digits: 6, fractions: false })).toContain("$(1.12903, 0.774194)$");
});

test("the CSV has the table's columns after those that it always had", () => {
  const { compiled, run } = workedRun(BOOK, "primal-active-set");
  const [header, first, , , last] = iterationsCsv({ compiled, runs: [run] })
    .slice(1)
    .split("\r\n");
  expect(header).toBe(
    "scene,method,iteration,step,t,f,x1,x2,active,evaluations,relaxations,g_x1,g_x2,working_set,d_x1,d_x2,multipliers,decision",
  );
  expect(first).toBe(',primal-active-set,0,start,,7.25,2,0,3 5,1,0,2,-5,5,-1,0,M5=-5,"relax 3; step"');
  expect(last).toMatch(/,0\.8,-1\.6,1,0,0,M1=0\.8,stop$/);
});
