import { defineConfig } from "vitest/config";

/** These touch no store and no page, so they can share their loaded modules. That saves about a second for each file. */
const STATELESS = "test/{formula,geometry,homework,optimality,reader,report,scene,solver}/**/*.test.ts";

export default defineConfig({
  // The time-out only catches hangs: speed is measured by the benchmarks.
  test: {
    projects: [
      { extends: true, test: { name: "shared", include: [STATELESS], isolate: false } },
      {
        extends: true,
        test: { name: "isolated", include: ["test/**/*.test.{ts,tsx}"], exclude: [STATELESS] },
      },
    ],
    // The default leaves a core idle, which on a machine with two is half of it.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
