import { spawnSync } from "node:child_process";

/** Each runs in a process of its own, so that none warms up or slows down another. */
const BENCHMARKS = [
  "solver-evaluations",
  "solver-direction",
  "solver-growth",
  "zigzag",
  "reading",
  "map",
  "homework",
  "page",
  "large",
];

for (const name of process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS) {
  console.log(`\n# ${name}`);
  const { status } = spawnSync(process.execPath, ["--expose-gc", "--import", "tsx", `bench/${name}.ts`], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
