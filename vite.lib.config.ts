import { defineConfig } from "vite";

// The command and the importable solver. Their few dependencies are bundled, so installing the package adds nothing else.
export default defineConfig({
  publicDir: false,
  // Leaving out the "node" condition keeps the solver usable in a browser too.
  ssr: { noExternal: true, resolve: { conditions: ["module"] } },
  build: {
    ssr: true,
    target: "node20",
    outDir: "lib",
    license: { fileName: "licences.md" },
    rolldownOptions: {
      input: { index: "src/index.ts", "cli/main": "src/cli/main.ts" },
      output: { chunkFileNames: "solver.js" },
    },
  },
});
