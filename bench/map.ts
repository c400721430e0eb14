/** A whole map of starts on the funnel, from the click to its last cell, against the bare solver on the same runs. */
import { boundingBox } from "../src/geometry/polygon.ts";
import { outlineOf } from "../src/geometry/region-outline.ts";
import { startGrid } from "../src/geometry/start-grid.ts";
import { compileScene } from "../src/scene/compile.ts";
import { FUNNEL } from "../src/scene/gallery/funnel.ts";
import { finalEvent } from "../src/solver/result.ts";
import { withServedApp } from "./served-app.ts";

const { problem, walls } = compileScene(FUNNEL.scene);
const { starts } = startGrid(walls, boundingBox(outlineOf(walls).corners));
const began = performance.now();
for (const method of FUNNEL.methods) for (const start of starts) finalEvent({ ...problem, start }, method);
const bare = performance.now() - began;

await withServedApp(async (open) => {
  const page = await open();
  let workers = 0;
  page.on("worker", () => workers++);
  await page.getByRole("button", { name: "Map of starts" }).click();
  const clicked = performance.now();
  await page.waitForFunction(() => document.querySelector("progress[data-done=true]"), null, { polling: 20 });
  const mapped = performance.now() - clicked;
  console.log(
    `${starts.length} starts: bare ${bare.toFixed(0)} ms, map ${mapped.toFixed(0)} ms on ${workers} workers`,
  );
  console.log(`Ratio ${(mapped / bare).toFixed(2)} (target: 1.2)`);
});
