import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import react from "@vitejs/plugin-react";
import { build, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** A page opened from file:// may start a worker only from a blob. */
const inlineWorkers: Plugin = {
  name: "inline-workers",
  enforce: "pre",
  resolveId(source, importer) {
    return source.endsWith("?worker") ? this.resolve(`${source}&inline`, importer) : null;
  },
};

/** After the site is built, builds the app again as one HTML file beside it. */
export function singleFile(name: string): Plugin {
  let root = "";
  let outDir = "";
  return {
    name: "single-file",
    apply: "build",
    configResolved(config) {
      root = config.root;
      outDir = config.build.outDir;
    },
    async closeBundle() {
      const plugins = [inlineWorkers, react(), viteSingleFile()];
      const result = await build({
        root,
        configFile: false,
        mode: "single",
        logLevel: "error",
        plugins,
        build: { write: false },
      });
      const page =
        "output" in result ? result.output.find((file) => file.fileName === "index.html") : undefined;
      if (page?.type !== "asset") throw new Error("The single-file build gave no page.");
      await writeFile(resolve(root, outDir, name), page.source);
    },
  };
}
