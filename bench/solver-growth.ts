/** Ten times the usual size, with every event kept: time and memory should grow linearly with the iterations. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { solve } from "../src/solver/solve.ts";
import { finalEvent } from "../test/solver/support/final-event.ts";
import { seeded, times } from "../test/solver/support/random.ts";
import { problemOf, readCases, typed } from "../test/solver/support/scenes.ts";

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");
function megabytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed / 1e6;
}

const random = seeded(1);
const site = () => `norm(x - ${random.real(2, 6).toFixed(3)}, y - ${random.real(2, 6).toFixed(3)})`;
const side = (k: number) => `${Math.cos(k / 64).toFixed(6)}x + ${Math.sin(k / 64).toFixed(6)}y <= 20`;
// A tiny c keeps each step along the floor short, so that the run really takes 10,000 iterations.
const problem = typed(times(200, site).join(" + "), ["y >= 0", ...times(199, side)], [-15, 0], {
  c: 1e-4,
  maxIterations: 10_000,
});

const rows = [];
const events = [];
const before = megabytes();
let elapsed = 0;
let start = performance.now();
for (const event of solve(problem, "panier")) {
  events.push(event);
  if (event.kind !== "step" || event.iteration % 2500 !== 0) continue;
  elapsed += performance.now() - start;
  rows.push({ iterations: event.iteration, ms: Math.round(elapsed), MB: Math.round(megabytes() - before) });
  start = performance.now();
}
console.log(
  `200 constraints, a 200-term formula, ${events.length} events kept (target: linear, under 200 MB)`,
);
console.table(rows);

const funnel = problemOf(readCases("teaching")[0].scene);
for (const method of ["panier", "eager"] as const) {
  times(2000, () => finalEvent(funnel, method));
  start = performance.now();
  times(2000, () => finalEvent(funnel, method));
  console.log(`One run of ${method} on the funnel: ${((performance.now() - start) / 2).toFixed(0)} µs`);
}
