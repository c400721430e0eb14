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

/** In workers of its own, which start as cold as the map's do. The slowest counts. */
async function timeBare(page: Page, shares: number): Promise<number[]> {
  const inWorker = (share: number): Promise<number[]> =>
    page.evaluate((code) => {
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
      return new Promise<number[]>((resolve) =>
        worker.addEventListener("message", ({ data }) => resolve(data)),
      );
    }, `${bundle.output[0].code};postMessage(bare.timeBareSurvey(${share}, ${shares}))`);
  const times = await Promise.all(Array.from({ length: shares }, (_, share) => inWorker(share)));
  return [0, 1].map((turn) => Math.max(...times.map((pair) => pair[turn])));
}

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
  async function onFreshPage<Result>(time: (page: Page) => Promise<Result>): Promise<Result> {
    const page = await open();
    await page.waitForTimeout(SETTLE_MILLISECONDS);
    const result = await time(page);
    await page.close();
    return result;
  }
  const rounds: Record<"map" | "bare" | "shared", number[]>[] = [];
  let workers = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const map = await onFreshPage(async (page) => {
      const times = await timeMaps(page);
      // One worker is the stage's.
      workers = page.workers().length - 1;
      return times;
    });
    const bare = await onFreshPage((page) => timeBare(page, 1));
    const shared = await onFreshPage((page) => timeBare(page, workers));
    rounds.push({ map, bare, shared });
  }
  console.log(`Medians of ${ROUNDS}, in milliseconds. The map has ${workers} workers.`);
  console.table(
    ["first", "second"].map((turn, i) => {
      const [map, bare, shared] = (["map", "bare", "shared"] as const).map((name) =>
        Math.round(median(rounds, (times) => times[name][i]) ?? Number.NaN),
      );
      const ratio = Number((map / bare).toFixed(2));
      return { turn, map, bare, "ratio (target: 1.2)": ratio, "bare, on as many workers": shared };
    }),
  );
});
