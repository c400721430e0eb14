import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { readCommand } from "../../src/cli/arguments.ts";
import { formatTable } from "../../src/cli/table.ts";
import { solveScene } from "../../src/index.ts";
import problems from "../cases/problems.json";
import typed from "../cases/typed.json";
import { sceneWith } from "../scene/helpers.ts";
import { ROOT, run, scratchFolder } from "./process.ts";

const cwd = scratchFolder();
const MAIN = join(cwd, "lib/cli/main.js");
const FUNNEL = JSON.stringify(sceneWith({}));

const cli = (args, input) => run(process.execPath, [MAIN, ...args], { cwd, input });
const linesOf = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

// Built once, as it is for the package, the command starts far sooner than from its source.
beforeAll(async () => {
  const configFile = join(ROOT, "vite.lib.config.ts");
  await build({ root: ROOT, configFile, logLevel: "error", build: { outDir: join(cwd, "lib") } });
});

writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
writeFileSync(join(cwd, "funnel.json"), FUNNEL);
writeFileSync(join(cwd, "utf 16.json"), `\ufeff${FUNNEL}\r\n`, "utf16le");
writeFileSync(join(cwd, "typo.json"), JSON.stringify(sceneWith({ constraints: ["x >= 0", "x + w <= 1"] })));

test("npm run solve reads paths from where it was typed, and prints one line", async () => {
  const result = await run("npm", ["--prefix", ROOT, "run", "-s", "solve", "--", "funnel.json"], { cwd });
  expect(result).toMatchObject({ code: 0, stderr: "" });
  expect(linesOf(result)).toMatchObject([
    { scene: "funnel.json", method: "panier", status: "stationary", f: expect.closeTo(-9, 2), iterations: 5 },
  ]);
});

test("a bad scene gets its cause, the others still run, and the exit code is 2", async () => {
  const result = await cli(
    ["solve", "typo.json", "utf 16.json", "absent.json", ".", "-", "--method", "eager"],
    FUNNEL,
  );
  const solved = solveScene(sceneWith({}), { method: "eager" });
  expect(result.code).toBe(2);
  expect(linesOf(result)).toEqual([
    { scene: "typo.json", error: expect.stringMatching(/constraints\[1\], at character 5: “w”/) },
    { scene: "utf 16.json", ...solved },
    { scene: "absent.json", error: "There is no such file." },
    { scene: ".", error: expect.stringMatching(/folder/) },
    { scene: "-", ...solved },
  ]);
});

test("the streamed trace is the library's", async () => {
  const expected = { scene: "funnel.json", ...solveScene(sceneWith({}), { trace: true }) };
  expect((await cli(["solve", "--trace", "funnel.json"])).stdout).toBe(`${JSON.stringify(expected)}\n`);
});

test("input past the limit is refused", async () => {
  const [{ error }] = linesOf(await cli(["solve", "-"], " ".repeat(5_000_000)));
  expect(error).toMatch(/limit of 4,000,000 bytes/);
});

test("a reader that leaves early causes no error", async () => {
  const child = spawn(process.execPath, [MAIN, "solve", "--trace", ...Array(200).fill("funnel.json")], {
    cwd,
  });
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
});

test("a mistake in the command goes to standard error, with exit code 2", async () => {
  const result = await cli(["solve", "funnel.json", "--method", "newton"]);
  expect(result).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/no method “newton”.*panier/),
  });
});

test("settings after the method override the scene's parameters", async () => {
  const { stdout } = await cli(["solve", "funnel.json", "--method", "eager:ell=0.3:ellFinal=0.01"]);
  expect(JSON.parse(stdout)).toMatchObject({ method: "eager:ell=0.3:ellFinal=0.01", iterations: 13 });
});

test("--report prints the worked solution, and keeps a fault out of it", async () => {
  const book = "minimise (x - 1)^2 + (y - 2.5)^2\nsubject to x - 2y >= -2\nstart at (2, 0)";
  const { stdout } = await cli(["solve", "-", "--method", "primal-active-set", "--report", "markdown"], book);
  expect(stdout).toMatch(/^\| 2 \| \$\(7\/5, 17\/10\)\$ \| \$4\/5\$ .* stop /m);
  expect(await cli(["solve", "missing.txt", "--report", "latex"])).toEqual({
    code: 2,
    stdout: "",
    stderr: "missing.txt: There is no such file.\n",
  });
});

test.each([
  [["solve", "a.json", "--method", "eager:ell=-1"], /“eager:ell=-1”: ell must be a number above 0/],
  [["solve"], /at least one problem/],
  [["funnel.json"], /zigzag-lab solve FILE/],
  [["solve", "a.json", "--report", "pdf"], /markdown or latex, not “pdf”/],
  [["solve", "a.json", "b.json", "--report", "latex"], /one problem at a time/],
  [["solve", "a.json", "--report", "latex", "--json"], /does not go with --json/],
  [["--port", "http"], /whole number/],
  [["--port", "70000"], /whole number/],
  [["--trace"], /belongs to zigzag-lab solve/],
  [["solve", "a.json", "--fast"], /--fast/],
  [["solve", "a.json", "--method"], /--method/],
])("%j is refused", (args, message) => expect(() => readCommand(args)).toThrow(message));

test("the table lines up, adds remarks, and passes no control codes to the terminal", () => {
  const moved = solveScene(sceneWith({ objective: "-x", start: [20, 0] }));
  expect(
    formatTable([
      { scene: "a.json", ...moved },
      { scene: "b\u001b.json", error: "No." },
    ]),
  ).toBe(
    [
      "problem  method  status       f  iterations  evaluations  relaxations  x",
      "a.json   panier  stationary  -9           0            1            0  (9, 0)",
      "b .json          error",
      "",
      "a.json: The start was not feasible, so the run began at the nearest feasible point, (9, 0).",
      "b .json: No.",
      "",
    ].join("\n"),
  );
});

test("a file that is not JSON is a whole problem, and both case files pass", async () => {
  const files = [
    ...problems.map(({ name, suffix, text: content }) => [name + suffix, content]),
    ...typed.map(({ name, scene }) => [`${name}.json`, JSON.stringify(scene)]),
  ];
  for (const [name, content] of files) writeFileSync(join(cwd, name), content);
  const lines = linesOf(await cli(["solve", ...files.map(([name]) => name)]));
  for (const [i, { name, f, error, doubtful }] of [...problems, ...typed].entries()) {
    if (error) expect(lines[i].error, name).toMatch(/^Line \d/);
    else if (!doubtful || !lines[i].warnings) expect(lines[i].f, name).toBeCloseTo(f, 3);
  }
  expect(lines.find(({ scene }) => scene === "words.txt")).toMatchObject({
    sense: "max",
    variables: ["coats", "hats"],
  });
});
