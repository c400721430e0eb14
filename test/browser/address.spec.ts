import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import {
  addressFields,
  button,
  centreOf,
  dragBy,
  expect,
  expectSolved,
  narration,
  open,
  pixelsAtRest,
  sceneOf,
  sentenceOn,
  test,
} from "./support.ts";

const stage = (page) => page.getByRole("img", { name: /^Panier/ });
const pictureOf = (page) => stage(page).evaluate((canvas) => canvas.toDataURL());
const cornerOf = (page) => centreOf(page.locator(".grips:not([aria-hidden]) .grip-start"));

/** Counts the changes of address, and refuses them as Safari does while `refusing` is set. */
const watchHistory = (page) =>
  page.addInitScript(() => {
    const { replaceState } = History.prototype;
    Object.assign(window, { writes: 0, refusing: false });
    History.prototype.replaceState = function (...entry) {
      if (window.refusing) throw new DOMException("More than 100 times", "SecurityError");
      window.writes++;
      replaceState.apply(this, entry);
    };
  });

test("playing writes the address once, when it stops, and a burst of changes stays within Safari's limit", async ({
  page,
}) => {
  await watchHistory(page);
  await open(page, FUNNEL.scene, { methods: "eager", at: "17.0" });
  await page.getByLabel("Speed").selectOption("20");
  // Counted from the click itself, since a delayed write may come just before it.
  await page.evaluate(() =>
    addEventListener("click", () => Object.assign(window, { writes: 0 }), { capture: true, once: true }),
  );
  await button(page, "Play").click();
  await expect.poll(() => addressFields(page).at).toBe("end");
  expect(await page.evaluate(() => window.writes)).toBe(1);

  await button(page, "Rule").evaluate(async (tab) => {
    for (let i = 0; i < 101; i++)
      await Promise.resolve(tab.click()).then(() => new Promise(requestAnimationFrame));
  });
  await expect.poll(() => addressFields(page).panel).toBe("rule");
  expect(await page.evaluate(() => window.writes)).toBeLessThan(60);
});

test("a refused address is written later, and a reload before that loses nothing", async ({ page }) => {
  await watchHistory(page);
  await open(page);
  const refuse = (refusing) =>
    page.evaluate((value) => void Object.assign(window, { refusing: value }), refusing);
  await refuse(true);
  await button(page, "Rule").click();
  expect(addressFields(page).panel).toBeUndefined();
  await refuse(false);
  await expect.poll(() => addressFields(page).panel).toBe("rule");

  await refuse(true);
  await page.getByLabel("First method").selectOption("rosen");
  await expect(page.getByRole("img", { name: /^Rosen/ })).toBeVisible();
  await expectSolved(page);
  await button(page, "Next iteration").click();
  const sentence = await sentenceOn(page);
  expect(addressFields(page).at).toBe("0.0");
  await page.reload();
  await expect(narration(page)).toHaveText(sentence);
  await expect(page.getByLabel("First method")).toHaveValue("rosen");
});

test("Back returns to the last example at its moment, and a lesson is one entry", async ({ page }) => {
  await open(page);
  await button(page, "Next iteration").click();
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /wedge/i }).first().click();
  await expect.poll(() => sceneOf(page).title).toMatch(/wedge/i);
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: /Kinks and subgradients/ }).click();
  const lesson = page.getByRole("complementary", { name: "Lesson" });
  await button(lesson, "Next").click();
  await button(lesson, "Next").click();
  await expect.poll(() => addressFields(page).beat).toBe("8");

  await page.goBack();
  await expect(lesson).toBeHidden();
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue(/wedge/i);
  await page.goBack();
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("Funnel");
  await expect(page.locator(".counter")).toHaveText("Iteration 1");
  await page.goForward();
  await page.goForward();
  await expect(lesson).toContainText("3 of");
});

test("a link to a lesson, good or bad, is no trap for Back", async ({ page }) => {
  for (const lesson of ["zigzag", "nonesuch"]) {
    await page.goto("./manifest.webmanifest");
    await open(page, undefined, { lesson });
    await expect.poll(() => addressFields(page).scene).toBeDefined();
    await page.goBack();
    await expect(page).toHaveURL(/manifest/);
  }
});

test("a link and a reload keep the zoom, and the turn of a surface", async ({ page }) => {
  await open(page);
  const home = await cornerOf(page);
  await dragBy(page, stage(page), [130, 20]);
  await button(page, "Zoom in").click();
  await dragBy(page, stage(page), [150, 60]);
  const moved = await cornerOf(page);
  expect(moved).not.toEqual(home);
  await page.reload();
  await expect.poll(() => cornerOf(page)).toEqual(moved.map((pixel) => expect.closeTo(pixel, 0)));
  await expect.poll(() => addressFields(page).zoom).toBeDefined();
  await button(page, "Fit to view").click();
  await expect.poll(() => addressFields(page).zoom).toBeUndefined();

  await button(page, "Surface").click();
  await button(page, "Zoom in").click();
  await expect.poll(() => addressFields(page).orbit).toBe("-0.3,0.45,1.5");
  const turned = await pixelsAtRest(stage(page));
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect.poll(async () => (await pictureOf(page)) === turned).toBe(true);
});

test("a reload stays in Predict, at the same question", async ({ page }) => {
  await open(page, FUNNEL.scene, { at: "2.0" });
  await button(page, "Predict").click();
  await expect(button(page, "Skip")).toBeVisible();
  const sentence = await sentenceOn(page);
  await page.reload();
  await expect(button(page, "Predict")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Skip")).toBeVisible();
  await expect(narration(page)).toHaveText(sentence);
});

test("a scene that is saved asks the browser to keep its storage", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Boolean(Object.assign(window, { asked: true }));
  });
  await open(page);
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  await page.getByRole("textbox", { name: "Objective" }).fill("3|y| - x");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => window.asked);
});

test("a slow reload straight after a pan keeps the pan", async ({ page }) => {
  await open(page);
  await button(page, "Zoom in").click();
  await expect.poll(() => addressFields(page).zoom).toBeDefined();
  const { zoom } = addressFields(page);
  // Longer than the address waits, so it is written after the reload has begun.
  await page.route(/\/lab\/(#.*)?$/, (route) => setTimeout(() => route.continue(), 900));
  const loading = page.waitForEvent("load");
  await page.evaluate(() => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "d", bubbles: true }));
    location.reload();
  });
  await loading;
  await expect(narration(page)).not.toBeEmpty();
  const left = (box) => Number(box.split(",")[0]);
  expect(left(addressFields(page).zoom)).toBeGreaterThan(left(zoom));
});
