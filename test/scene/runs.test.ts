import { expect, test } from "vitest";
import { solve, solveScene } from "../../src/index.ts";
import { compileScene } from "../../src/scene/compile.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { parseRuns } from "../../src/scene/run-id.ts";
import { labelRuns } from "../../src/scene/run-labels.ts";

const funnel = compileScene(FUNNEL.scene);
const titlesOf = (text) => labelRuns(funnel, parseRuns(text)).map(({ title }) => title);

test("spellings of one run are one run", () => {
  expect(parseRuns("eager:ellFinal=1e-2:ell=.10,eager:ell=0.1:ellFinal=0.01,eager")).toEqual([
    "eager:ell=0.1:ellFinal=0.01",
    "eager",
  ]);
});

test.each([
  ["eager:el=1", /“eager:el=1”.*no parameter “el”/],
  ["eager:Ell=1", /Did you mean ell\?/],
  ["eager:ell=0", /ell must be a number above 0/],
  ["eager:ell=0x10", /ell must be a number/],
  ["eager:ell=0,3", /“ell=0,3” with a decimal point/],
  ["eager:ell", /“ell” is not a setting/],
  ["eager:", /is not a setting/],
  ["eager:ell=1:ell=2", /“ell” is set twice/],
  ["eager:__proto__=1", /no parameter/],
  ["eager:lineSearch=best", /lineSearch must be/],
  ["eager:m1=0.6", /“eager:m1=0.6”.*m1 < m2/],
  ["eager:maxIterations=1e9", /maxIterations .* limit/],
  ["newton:ell=1", /no method “newton”/],
  [Array.from({ length: 17 }, (_, i) => `eager:c=${i + 1}`).join(), /limit of 16 runs/],
])("%s is refused by name", (text, cause) => expect(() => titlesOf(text)).toThrow(cause));

test.each([
  ["eager,panier", ["Relax eagerly", "Panier’s rule"]],
  ["eager:ell=0.01,panier:alpha=1", ["Relax eagerly", "Panier’s rule, α = 1"]],
  ["eager,eager:ell=1", ["Relax eagerly, ℓ = 0.01", "Relax eagerly, ℓ = 1"]],
  ["eager:ell=1:m1=0.2,eager:ell=2:m1=0.2", ["Relax eagerly, ℓ = 1", "Relax eagerly, ℓ = 2"]],
  ["eager,eager:ell=0.01", ["Relax eagerly", "Relax eagerly, ℓ = 0.01"]],
])("%s are named by what differs", (text, titles) => expect(titlesOf(text)).toEqual(titles));

test("the whole rule keeps its colour and stroke when a changed one is put before it", () => {
  const [{ colour, dash }] = labelRuns(funnel, ["panier"]);
  const [changed, whole] = labelRuns(funnel, parseRuns("panier:without=alpha,panier"));
  expect(whole).toMatchObject({ colour, dash });
  expect(changed.colour).not.toEqual(colour);
});

test("runs of one method differ in stroke as well as in colour", () => {
  const runs = labelRuns(funnel, parseRuns("eager,eager:ell=1,eager:ell=2,eager:ell=3"));
  for (const look of ["colour", "dash"])
    expect(new Set(runs.map((run) => JSON.stringify(run[look]))).size).toBe(4);
});

test.each([
  ["eager:ell=0.1:ellFinal=0.01", { ell: 0.1, ellFinal: 0.01 }],
  ["eager:ell=1", { ell: 1 }],
  ["eager:lineSearch=exact", { lineSearch: "exact" }],
])("the library runs %s as a scene with those parameters", (method, parameters) => {
  const expected = solveScene({ ...FUNNEL.scene, parameters }, { method: "eager", trace: true });
  expect(expected.iterations).not.toBe(25);
  expect(solveScene(FUNNEL.scene, { method, trace: true })).toEqual({ ...expected, method });
  expect([...solve(funnel.problem, method)].map(({ x }) => x)).toEqual(expected.trace.map(({ x }) => x));
});

test("a final ℓ that only follows ℓ is not named as a second difference", () => {
  expect(titlesOf("panier,panier:ell=1:ellFinal=1")).toEqual([
    "Panier’s rule, ℓ = 0.01",
    "Panier’s rule, ℓ = 1",
  ]);
});
