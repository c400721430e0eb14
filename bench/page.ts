/** Frame times while dragging, playing and scrubbing, against the idle page; and what many edits leave behind. */
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { encodeScene } from "../src/scene/link.ts";
import { withServedApp } from "./served-app.ts";

type Activity = "idle" | "drag" | "play" | "scrub";

/** Runs in the page. It gives one input a frame, as a pointer does, and returns the 95th percentiles. */
async function measure([activity, frames]: [Activity, number]): Promise<{
  frame: number;
  median: number;
  mean: number;
  behind: number;
  paints: number;
}> {
  const corner = document.querySelector<HTMLElement>(".grip-corner:focus");
  const slider = document.querySelector<HTMLInputElement>("[aria-label=Timeline]");
  const home = corner?.getBoundingClientRect() ?? new DOMRect();
  const [times, lags]: number[][] = [[], []];
  // A scene posted to the worker in one frame is on the canvas in the frame after its answer.
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (this: Worker, message: unknown) {
    const frame = times.length;
    this.addEventListener("message", () => lags.push(times.length + 1 - frame), { once: true });
    postMessage.call(this, message);
  };
  // Quick frames are worth nothing if the plot is not painted in them. Each painting begins with its backdrop.
  const plot = (
    corner?.closest(".stage") ?? document.querySelector(".stage:has(input:checked)")
  )?.querySelector("canvas");
  const painted = new Set<number>();
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (
    this: CanvasRenderingContext2D,
    ...how: unknown[]
  ) {
    if (this.canvas === plot) painted.add(times.length);
    Reflect.apply(drawImage, this, how);
  };
  let last = await new Promise<number>(requestAnimationFrame);
  for (let i = 0; i < frames; i++) {
    if (activity === "drag") {
      const place = {
        clientX: home.x + 13 + 25 * Math.sin(i / 7),
        clientY: home.y + 13 + 15 * Math.cos(i / 5),
      };
      corner?.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, buttons: 1, ...place }));
    } else if (activity === "scrub" && slider) {
      const value = Math.round((Number(slider.max) * (1 + Math.sin(i / 9))) / 2);
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(slider, value);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const now = await new Promise<number>(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  Worker.prototype.postMessage = postMessage;
  CanvasRenderingContext2D.prototype.drawImage = drawImage;
  const total = times.reduce((sum, time) => sum + time);
  const high = (values: number[]): number =>
    values.sort((a, b) => a - b)[Math.floor(0.95 * values.length)] ?? 0;
  return {
    mean: total / times.length,
    paints: (1000 * painted.size) / total,
    frame: high(times),
    median: times.toSorted((a, b) => a - b)[times.length >> 1],
    behind: high(lags),
  };
}

async function during(page: Page, activity: Activity, frames = 240): ReturnType<typeof measure> {
  if (activity === "drag") {
    // On the grid, most moves of the pointer change nothing. Off it, each is an edit.
    const grid = page.getByRole("button", { name: "Snap to grid", pressed: true });
    if (await grid.count()) await grid.click();
    await page.keyboard.press("0");
    await page.locator(".grip-corner").first().hover();
    await page.mouse.down();
  }
  if (activity === "play") await page.getByRole("button", { name: "Play" }).click();
  const result = await page.evaluate(measure, [activity, frames] as [Activity, number]);
  if (activity === "drag") await page.mouse.up();
  if (activity === "play") await page.keyboard.press("Home");
  return result;
}

async function report(page: Page, title: string, activities: Activity[], target = 1.2): Promise<void> {
  // The median, since code that is still being fetched would slow a few idle frames and flatter the rest.
  const idle = (await during(page, "idle", 90)).median;
  for (const activity of activities) {
    const { frame, mean, behind, paints } = await during(page, activity);
    const lag = activity === "drag" && target === 1.2 ? `; paths ${behind} frames behind (target: 2)` : "";
    console.log(
      `${title}, ${activity}: mean ${mean.toFixed(1)} ms; 95th percentile ${frame.toFixed(1)} ms, ${(frame / idle).toFixed(2)} × idle (target: ${target}); ${paints.toFixed(0)} paintings a second${lag}`,
    );
  }
}

async function heapMegabytes(page: Page): Promise<string> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  return ((await session.send("Runtime.getHeapUsage")).usedSize / 1e6).toFixed(1);
}

const DRAWN = JSON.parse(readFileSync("test/cases/drawn.json", "utf8"))[3].scene;

const round = (i: number, count: number): string[] =>
  [Math.cos, Math.sin].map((wave) => wave((2 * Math.PI * i) / count).toFixed(5));
const LARGE = {
  version: 1 as const,
  objective: Array.from({ length: 200 }, (_, i) => round(i, 401))
    .map(([a, b], i) => `|${a}x + ${b}y - ${i % 7}|`)
    .join(" + "),
  constraints: Array.from({ length: 200 }, (_, i) => round(i, 200)).map(([a, b]) => `${a}x + ${b}y <= 3`),
  start: [-2, -2],
  parameters: { maxIterations: 10_000, ell: 1e-12 },
};

/** Each of its steps crosses the kink, so they are all long enough to see. */
const ZIGZAG = {
  version: 1 as const,
  objective: "200|y| - 0.02x",
  constraints: ["0 <= x <= 10", "-2 <= y <= 2"],
  start: [0.5, 1],
  parameters: { maxIterations: 10_000 },
};

await withServedApp(async (open) => {
  const page = await open();
  await report(page, "Funnel", ["drag", "play", "scrub"]);
  for (const thousand of [1, 2]) {
    await during(page, "drag", 1000);
    console.log(
      `After ${thousand},000 more edits: heap ${await heapMegabytes(page)} MB, ${page.workers().length} worker`,
    );
  }
  await page.close();

  for (const [title, fragment] of [
    ["Funnel", ""],
    ["A drawn scene with Direction open", `scene=${encodeScene(DRAWN)}&panel=direction&at=0.1`],
  ]) {
    const slow = await open(fragment);
    if (fragment) await report(slow, title, ["drag", "scrub"]);
    await slow.keyboard.press("Home");
    await (await slow.context().newCDPSession(slow)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await report(slow, `${title}, CPU ÷ 4`, ["drag", "play", "scrub"], 2);
    await slow.close();
  }

  for (const [title, scene, view] of [
    ["Ten times the size", LARGE, ""],
    ["The same with Progress open", LARGE, "&panel=progress"],
    ["A zigzag of 10,000 steps", ZIGZAG, ""],
  ] as const) {
    const long = await open(
      `scene=${encodeScene(scene)}&methods=subgradient,panier&focus=subgradient${view}`,
    );
    await long.getByText("10,000 iterations ·").waitFor({ timeout: 120_000 });
    await report(long, title, ["scrub"]);
    console.log(`${title}: heap ${await heapMegabytes(long)} MB (target: 200)`);
    await long.close();
  }
});
