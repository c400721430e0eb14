import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { button, expect, narration, open, sentenceOn, test } from "./support.ts";

async function present(page) {
  await open(page, FUNNEL.scene, { at: "2.1" });
  await button(page, "Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
  return sentenceOn(page);
}

/** Headless Chromium has no reload key, so what counts is whether the page has kept F5 from the browser. */
async function keepsF5(page) {
  await page.evaluate(() =>
    addEventListener("keydown", (event) => Object.assign(window, { kept: event.defaultPrevented }), {
      once: true,
    }),
  );
  await page.keyboard.press("F5");
  return page.evaluate(() => window.kept);
}

test("a clicker's F5, Escape, full stop and B keep the place", async ({ page }) => {
  const sentence = await present(page);
  expect(await keepsF5(page)).toBe(true);
  for (const key of [".", "b"]) {
    await page.keyboard.press(key);
    expect(await page.evaluate(() => getComputedStyle(document.body, "::after").backgroundColor)).toBe(
      "rgb(0, 0, 0)",
    );
    await page.keyboard.press("PageDown");
    await expect(page.locator("html")).not.toHaveAttribute("data-blank");
  }
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => !document.fullscreenElement);
  await expect(button(page, "Present")).toBeVisible();
  expect(await keepsF5(page)).toBe(true);
  await expect(narration(page)).toHaveText(sentence);

  await button(page, "Stop presenting").click();
  expect(await keepsF5(page)).toBe(false);
});

test("a reload while presenting comes back to the same place", async ({ page }) => {
  await present(page);
  await page.keyboard.press("PageDown");
  const sentence = await sentenceOn(page);
  await page.reload();
  await expect(button(page, "Stop presenting")).toBeVisible();
  await expect(narration(page)).toHaveText(sentence);
});

test("a file, a lesson and Predict are within reach while presenting", async ({ page }) => {
  await present(page);
  const picking = page.waitForEvent("filechooser");
  await page.keyboard.press("Control+o");
  const buffer = Buffer.from(JSON.stringify({ ...FUNNEL.scene, objective: "|y| - x + 100" }));
  // As a browser does to show its picker.
  await page.evaluate(() => document.exitFullscreen());
  await (await picking).setFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await expect(narration(page)).toContainText("f = 100.5");
  await button(page, "Predict").click();
  await expect(page.getByRole("complementary", { name: "Predictions" })).toBeVisible();
  await page.keyboard.press("l");
  await page.getByRole("button", { name: /Kinks and subgradients/ }).click();
  await expect(page.getByRole("complementary", { name: "Lesson" })).toBeVisible();
  await expect(button(page, "Stop presenting")).toBeVisible();
});

test("the pictures come back after the graphics processor is reset", async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (...kind) {
      const context = getContext.apply(this, kind);
      window.contexts.add(context);
      return context;
    };
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, FUNNEL.scene, { at: "end" });
  await expect(page.getByRole("list", { name: "Key" })).toContainText(/minimi/i);
  // What a reset does: every canvas, on the page or off it, is wiped, and each is then restored in turn.
  const { before, wiped, after } = await page.evaluate(() => {
    const pictures = () => [...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL());
    const before = pictures();
    for (const context of window.contexts) context.reset();
    const wiped = pictures();
    for (const { canvas } of window.contexts) canvas.dispatchEvent(new Event("contextrestored"));
    return { before, wiped, after: pictures() };
  });
  expect(before.map((picture, i) => [picture === wiped[i], picture === after[i]])).toEqual(
    Array(3).fill([false, true]),
  );
});
