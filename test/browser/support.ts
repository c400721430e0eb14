import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { decodeScene, encodeScene } from "../../src/scene/link.ts";

export { expect };

/** Every test also fails on an uncaught error, or a request to another host. */
export const test = base.extend({
  page: async ({ page, browser }, use) => {
    const faults = [];
    // Pickers are intercepted only some time after the first listener, which a key press can beat.
    page.on("filechooser", () => {});
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && new URL(request.url()).hostname !== "127.0.0.1")
        faults.push(request.url());
    });
    await use(page);
    // Another person's browser would otherwise stay open, and slow every later test.
    for (const context of browser.contexts()) if (context !== page.context()) await context.close();
    expect(faults).toEqual([]);
  },
});

export const narration = (page) => page.getByRole("status", { name: "Narration" });
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Events come in batches, so on a slow machine the page shows a part of a run for a moment. */
export async function expectSolved(page) {
  await expect(narration(page)).not.toBeEmpty();
  await expect(page.locator(".run-total, .scoreboard .ending").filter({ hasText: "…" })).toHaveCount(0);
}

/** Opens the app, on a scene and with other address fields if given, and waits for its runs to end. */
export async function open(page, scene?, fields = {}) {
  const fragment = new URLSearchParams({ ...(scene && { scene: encodeScene(scene) }), ...fields });
  await page.goto(fragment.size > 0 ? `./#${fragment}` : "./");
  await expectSolved(page);
}

/** The narration's words, once any formula in it has been typeset. */
export async function sentenceOn(page) {
  await expectSolved(page);
  await expect(narration(page).locator(".tex:not(:has(math))")).toHaveCount(0);
  return narration(page).textContent();
}

/** Presses a button, and gives the file that it saves. */
export async function savedBy(page, name) {
  const saving = page.waitForEvent("download");
  await button(page, name).first().click();
  return readFileSync(await (await saving).path());
}

export const addressFields = (page) =>
  Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

/** The scene that the address bar holds. */
export const sceneOf = (page) => decodeScene(addressFields(page).scene);

export async function chooseFromMenu(page, item) {
  await button(page, "Menu").click();
  await button(page, item).click();
}

/** Opens Share, and presses these buttons in it. */
export async function chooseFromShare(page, ...names) {
  for (const name of ["Share", ...names]) await button(page, name).click();
}

/** Opens the lesson editor. */
export const startWriting = (page) => chooseFromMenu(page, "Write a lesson or homework");

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The layout or the camera may still be moving what is to be dragged. */
async function centreAtRest(page, locator) {
  const before = await centreOf(locator);
  await page.evaluate(() =>
    new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)),
  );
  return String(await centreOf(locator)) === String(before) ? before : centreAtRest(page, locator);
}

export async function dragBy(page, locator, [dx, dy]) {
  const [x, y] = await centreAtRest(page, locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 6 });
  await page.mouse.up();
}

/** In both themes, which differ only in their colours. */
export async function expectAccessible(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  // A presenter's controls must not be judged half faded.
  await page.addStyleTag({ content: "[data-idle] * { transition: none !important }" });
  const checks = {
    dark: { runOnly: ["color-contrast", "link-in-text-block"] },
    light: { rules: { "target-size": { enabled: true } } },
  };
  for (const [colorScheme, options] of Object.entries(checks)) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
    const violations = await page.evaluate(async (options) => {
      const { violations } = await window.axe.run(options);
      return violations.map(
        ({ id, nodes }) =>
          `${id}: ${nodes.map((node) => `${node.target} ${node.failureSummary}`).join("\n")}`,
      );
    }, options);
    expect(violations, colorScheme).toEqual([]);
  }
}

/** Raw touches: each frame lists where the fingers are. */
export async function touch(page, frames) {
  const session = await page.context().newCDPSession(page);
  for (const [i, touchPoints] of frames.entries())
    await session.send("Input.dispatchTouchEvent", { type: i ? "touchMove" : "touchStart", touchPoints });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

/** The page's workers, less the one that finds the solution, which starts whenever the runs happen to end. */
export async function workersOf(page) {
  const workers = page.workers();
  const names = await Promise.all(
    workers.map((worker) => worker.evaluate(() => self.name).catch(() => null)),
  );
  return workers.filter((_, i) => names[i] !== null && names[i] !== "solution");
}

/** A canvas's pixels once they have stopped changing. The minimiser is marked a little after the runs are drawn. */
export const pixelsAtRest = (canvas) =>
  canvas.evaluate(async (element) => {
    let before = "";
    while (before !== element.toDataURL()) {
      before = element.toDataURL();
      await new Promise((resolve) => setTimeout(resolve, 1500));
    }
    return before;
  });
