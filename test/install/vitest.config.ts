import { defineConfig } from "vitest/config";

// Apart from the unit tests, because installing from git fetches and builds everything again.
export default defineConfig({
  test: { include: ["test/install/*.check.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
