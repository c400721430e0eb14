/** A whole map of starts on the funnel, from the click to its last cell, against the bare solver on the same runs. */
import type { Page } from "@playwright/test";
import { median } from "d3-array";
import { build, type Rolldown } from "vite";
import { withServedApp } from "./served-app.ts";

const ROUNDS = 7;
/** Long enough for a page to finish opening, so that neither side shares the cores with that. */
const SETTLE_MILLISECONDS = 1500;

const [bundle] = (await build({
  configFile: false,
  logLevel: "error",
  build: { write: false, lib: { entry: "bench/bare-survey.ts", name: "bare", formats: ["iife"] } },
})) as Rolldown.RolldownOutput[];

/** In a worker of its own, which starts as cold as the map's do. */
const timeBare = (page: Page): Promise<number[]> =>
  page.evaluate((code) => {
    const script = new Blob([code, ";postMessage(bare.timeBareSurvey())"], { type: "text/javascript" });
    const worker = new Worker(URL.createObjectURL(script));
    return new Promise<number[]>((resolve) =>
      worker.addEventListener("message", ({ data }) => resolve(data)),
    );
  }, bundle.output[0].code);

const timeClick = (page: Page, name: string): Promise<number> =>
  page.getByRole("button", { name }).evaluate((button: HTMLElement) => {
    const clicked = performance.now();
    button.click();
    return new Promise<number>((resolve) => {
      new MutationObserver(() => {
        if (!document.querySelector("progress[data-done=true]")) return;
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - clicked)));
      }).observe(document.body, { subtree: true, attributeFilter: ["data-done"] });
    });
  });

const timeMaps = async (page: Page): Promise<number[]> => [
  await timeClick(page, "Map of starts"),
  await timeClick(page, "Map again"),
];

await withServedApp(async (open) => {
  let workers = 0;
  async function onFreshPage(time: typeof timeBare): Promise<number[]> {
    const page = await open();
    await page.waitForTimeout(SETTLE_MILLISECONDS);
    workers = 0;
    page.on("worker", () => workers++);
    const milliseconds = await time(page);
    await page.close();
    return milliseconds;
  }
  const [bares, maps]: number[][][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bares.push(await onFreshPage(timeBare));
    maps.push(await onFreshPage(timeMaps));
  }
  console.log(`Medians of ${ROUNDS}, with ${workers} workers for the map`);
  ["First", "Second"].forEach((turn, i) => {
    const [bare, map] = [bares, maps].map((rounds) => median(rounds, (times) => times[i]) ?? Number.NaN);
    console.log(
      `${turn} map: ${map.toFixed(0)} ms, bare ${bare.toFixed(0)} ms, ratio ${(map / bare).toFixed(2)} (target: 1.2)`,
    );
  });
});
