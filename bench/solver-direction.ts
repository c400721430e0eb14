/** The direction problem (3.3): our time against that of HiGHS, whose models are built before the clock starts. */
import { distance } from "../src/geometry/vector.ts";
import {
  directionProblem,
  highsDirectionModel,
  ourDirection,
} from "../test/solver/support/direction-problems.ts";
import { runHighs } from "../test/solver/support/highs.ts";
import { times } from "../test/solver/support/random.ts";

const all = times(1000, (seed) => directionProblem(seed, seed % 2 === 1));
const problems = all.filter((problem) => runHighs(highsDirectionModel(problem)).status === "optimal");
const models = problems.map(highsDirectionModel);

/** Microseconds a problem. */
function timeOf(pass: () => unknown): number {
  const start = performance.now();
  pass();
  return (1000 * (performance.now() - start)) / problems.length;
}

// The passes alternate, so that a busy machine slows both alike. The best of each counts.
const passes = times(20, () => [
  timeOf(() => problems.map(ourDirection)),
  timeOf(() => models.map(runHighs)),
]);
const [ours, theirs] = [0, 1].map((side) => Math.min(...passes.map((pass) => pass[side])));
const gap = Math.max(...problems.map((problem, k) => distance(ourDirection(problem), runHighs(models[k]).x)));
console.log(`(3.3) on the ${problems.length} of ${all.length} bundles that HiGHS solves:`);
console.log(`  ours ${ours.toFixed(1)} µs, HiGHS ${theirs.toFixed(0)} µs`);
console.log(`  ${(theirs / ours).toFixed(1)} times faster (target at least 20)`);
console.log(`  largest difference in d: ${gap.toExponential(1)}`);
