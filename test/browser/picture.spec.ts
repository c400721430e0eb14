import { readFileSync } from "node:fs";
import { build } from "vite";
import { FAMILY_EXAMPLES } from "../../src/scene/families/examples.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { PUBLISHED } from "../../src/scene/gallery/published.ts";
import { RIVALRIES } from "../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../src/scene/gallery/teaching.ts";
import {
  addressFields,
  button,
  centreOf,
  chooseFromShare,
  expect,
  expectAccessible,
  narration,
  open,
  sceneOf,
  test,
  touch,
} from "./support.ts";

const DRAWN = JSON.parse(readFileSync("test/cases/drawn.json", "utf8"));
const EXAMPLES = [
  ...DRAWN.map(({ name, scene }) => ({ id: name, scene, methods: ["eager", "panier"] })),
  ...[TEACHING, RIVALRIES, FAMILY_EXAMPLES, PUBLISHED].flat(),
];
const BOWLS = {
  version: 1,
  objective: "max((x-3)^2 + y^2, x^2 + 2(y-3)^2, (x+1)^2 + (y+1)^2)",
  constraints: ["x >= -3", "y >= -2", "x <= 2", "x + 2y <= 2", "-x + 2y <= 4"],
  start: [-3, -2],
};
const SCREENS = {
  projector: { width: 1280, height: 720 },
  tablet: { width: 1024, height: 768 },
  phone: { width: 390, height: 844 },
};

const stage = (page) => page.getByRole("img", { name: /^Panier/ });
const chart = (page) => page.getByRole("img", { name: /^Search direction/ });
const key = (page) => page.getByRole("list", { name: "Key" });
const opacityOf = (locator) => expect.poll(() => locator.evaluate((node) => getComputedStyle(node).opacity));

async function exportedWords(page) {
  await chooseFromShare(page, "Export");
  const source = await page.getByRole("img", { name: /^Preview/ }).getAttribute("src");
  await button(page, "Close").click();
  return [...decodeURIComponent(source).matchAll(/>([^<>]+)<\/text>/g)].map(([, words]) =>
    words.replace("&#60;", "<"),
  );
}

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test(`on a ${screen}, every event of every scene has its first rank in the frame and uncovered`, async ({
    page,
  }) => {
    test.slow();
    const lib = { entry: "test/browser/sweep.ts", name: "pictures", formats: ["iife"] };
    const [{ output }] = await build({ configFile: false, logLevel: "error", build: { write: false, lib } });
    await page.setViewportSize(viewport);
    await open(page, BOWLS);
    await page.addScriptTag({ content: output[0].code });
    if (screen === "projector") await page.keyboard.press("f");
    const unit = screen === "projector" ? 1280 / 970 : 1;
    for (const studied of [false, true]) {
      if (studied) await button(page, "Direction").click();
      if (studied) await expect(chart(page)).toBeVisible();
      await expect(page.getByRole("banner")).toHaveCount(screen === "projector" ? 0 : 1);
      const box = await page.locator(".stages").boundingBox();
      const room = { width: box.width / unit, height: box.height / unit };
      // The sweep's sizes are the page's own.
      const size = await page.evaluate(
        (given) => pictures.leadSize(...given).size,
        [BOWLS, FUNNEL.methods, room, studied],
      );
      const drawn = await stage(page).boundingBox();
      expect(
        Math.abs(drawn.width / unit - size.width) + Math.abs(drawn.height / unit - size.height),
      ).toBeLessThan(4);
      const { moments, faults } = await page.evaluate(
        (given) => pictures.sweep(...given),
        [EXAMPLES, room, studied],
      );
      expect(moments).toBeGreaterThan(2000);
      expect(faults).toEqual([]);
    }
  });
}

for (const [name, scene] of Object.entries({ funnel: FUNNEL.scene, polygon: BOWLS })) {
  test(`presenting a ${name} with Direction open, pictures fill 60% of the window`, async ({ page }) => {
    await open(page, scene, { panel: "direction" });
    await page.keyboard.press("f");
    await expect(page.getByRole("banner")).toHaveCount(0);
    for (const _ of ["start", "direction"]) {
      const { width, height } = await chart(page).boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(400);
      await expect(chart(page)).toBeInViewport({ ratio: 1 });
      const areas = await page
        .locator("canvas[role=img]")
        .evaluateAll((all) => all.map((c) => c.clientWidth * c.clientHeight));
      expect(areas).toHaveLength(3);
      expect(areas.reduce((sum, area) => sum + area) / (1280 * 720)).toBeGreaterThanOrEqual(0.6);
      await page.keyboard.press("PageDown");
    }
    await expectAccessible(page);
  });
}

test("the problem folds away for a view and comes back, and a click on the small rival explains it", async ({
  page,
}) => {
  await open(page, BOWLS, { panel: "rule" });
  const objective = page.getByRole("textbox", { name: "Objective" });
  await expect(objective).toBeHidden();
  const rival = page.getByRole("img", { name: /^Relax eagerly/ });
  const small = (await rival.boundingBox()).width;
  await rival.click();
  await expect(narration(page)).toContainText("Relax eagerly");
  await expect.poll(async () => (await rival.boundingBox()).width).toBeGreaterThan(2 * small);
  await button(page, "Problem").click();
  await expect(objective).toBeVisible();
});

test("the key lists a mark once it has been drawn, and no entry moves while a run is presented", async ({
  page,
}) => {
  await open(page, FUNNEL.scene, { methods: "panier" });
  await expect(key(page)).toContainText("minimiser");
  await expect(key(page)).not.toContainText(/relaxed|direction|multiplier/);
  await button(page, "Step forward").click();
  await expect(key(page)).toContainText(/direction d \(rescaled\).*multiplier/);
  await button(page, "Step forward").click();
  await expect(key(page)).toContainText("relaxed");

  await page.keyboard.press("f");
  await expect(button(page, "Stop presenting")).toBeVisible();
  const places = () =>
    key(page).evaluate(async (list) => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return [...list.children].map((entry) => `${entry.textContent} ${entry.offsetLeft} ${entry.offsetTop}`);
    });
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("Home");
  await expect(key(page)).toContainText("minimiser");
  let before = await places();
  for (let step = 0; step < 12; step++) {
    await page.keyboard.press("PageDown");
    const now = await places();
    expect(now.slice(0, before.length)).toEqual(before);
    before = now;
  }
  expect(before.length).toBeGreaterThan(8);
});

test("handles come out for the pointer and the focus, and keep further off while presenting", async ({
  page,
}) => {
  await open(page, BOWLS, { methods: "panier" });
  await expect(page.getByText("Drag the start, a corner or a constraint")).toBeVisible();
  const [near, far] = ["2 and 3", "1 and 5"].map((walls) => button(page, `Corner of constraints ${walls}`));
  const approach = async () => {
    const [x, y] = await centreOf(near);
    await page.mouse.move(x - 40, y - 30);
  };
  await opacityOf(near).toBe("0");
  await approach();
  await opacityOf(near).toBe("1");
  await opacityOf(far).toBe("0");
  await page.keyboard.press("f");
  await expect(page.getByRole("banner")).toHaveCount(0);
  await approach();
  await opacityOf(near).toBe("0");
  await far.focus();
  await opacityOf(far).toBe("1");
});

test("a region can be drawn right up to the top of the plot", async ({ page }) => {
  await open(page, BOWLS, { methods: "panier" });
  await button(page, "Draw region").click();
  const { x, y, width, height } = await stage(page).boundingBox();
  for (const [across, down] of [
    [0.5, 0.02],
    [0.2, 0.97],
    [0.5, 0.97],
  ])
    await page.mouse.click(x + across * width, y + down * height);
  await button(page, "Finish").click();
  await expect.poll(() => sceneOf(page).constraints).toHaveLength(3);
});

const zoomOf = async (page, inset) =>
  Number((await exportedWords(page)).find((words) => words.startsWith(`${inset} ×`))?.split("×")[1] ?? 1);

test("a short step is magnified in an inset, while the plot stands still until the user zooms it", async ({
  page,
}) => {
  await open(page, BOWLS, { methods: "panier", at: "5.0" });
  await expect.poll(() => zoomOf(page, "magnified")).toBeGreaterThanOrEqual(100);
  expect(await zoomOf(page, "zoom")).toBe(1);
  await button(page, "Zoom in").click();
  await button(page, "Zoom in").click();
  const held = await zoomOf(page, "zoom");
  expect(held).toBeCloseTo(1.5 ** 2, 0);
  expect(await zoomOf(page, "magnified")).toBe(1);
  await button(page, "Step back").click();
  await button(page, "Step forward").click();
  expect(await zoomOf(page, "zoom")).toBe(held);
  await button(page, "Fit to view").click();
  expect(await zoomOf(page, "zoom")).toBe(1);
  expect(await zoomOf(page, "magnified")).toBeGreaterThanOrEqual(100);
});

test("an export has the screen's key, and the objective's own sites", async ({ page }) => {
  await open(page, FAMILY_EXAMPLES.find(({ id }) => id === "hinge").scene, { methods: "panier", at: "0.1" });
  await expect(key(page)).toContainText(/minimiser.*data point/);
  const entries = await key(page).getByRole("listitem").allTextContents();
  const words = await exportedWords(page);
  expect(words.filter((text) => entries.includes(text))).toEqual(entries);
  expect(words.slice(1, 5)).toEqual(["+", "−", "+", "−"]);
});

test("beside a run of 1,000 iterations, a short one can still be scrubbed", async ({ page }) => {
  await open(page, BOWLS, { methods: "subgradient,panier" });
  await expect(page.getByText("1,000 iterations · iteration limit")).toBeVisible();
  const { x, y, width, height } = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  const reached = [];
  for (let pixels = 8; pixels < 0.3 * width; pixels += 12) {
    await page.mouse.click(x + pixels, y + height / 2);
    reached.push(Number((await page.locator(".counter").textContent()).match(/\d+/)));
  }
  expect([...new Set(reached)].slice(0, 5)).toEqual([0, 1, 2, 3, 4]);
  await page.mouse.click(x + width - 2, y + height / 2);
  await expect.poll(() => addressFields(page).at).toBe("end");
});

test.describe("on a phone", () => {
  test.use({ viewport: SCREENS.phone, hasTouch: true, isMobile: true });

  test("the stage and the open view's chart are in sight together", async ({ page }) => {
    await open(page, BOWLS, { at: "3.1" });
    for (const [view, name] of [
      ["Direction", /^Search direction/],
      ["Cuts", /^Cutting planes/],
      ["Line search", /^Line search/],
    ]) {
      await button(page, view).tap();
      for (const part of [stage(page), page.getByRole("img", { name }), narration(page)])
        await expect(part).toBeInViewport({ ratio: 1 });
    }
    await expectAccessible(page);
  });

  test("a lesson's text is in sight with its run", async ({ page }) => {
    await open(page, undefined, { lesson: "zigzag", beat: "3" });
    for (const part of [page.getByText("It keeps the constraint."), stage(page), page.locator(".verdict")])
      await expect(part).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });

  test("a swipe scrolls the page and changes nothing, and a tap brings the handles out", async ({ page }) => {
    await open(page, BOWLS, { methods: "panier" });
    const wall = button(page, "Slide constraint 2");
    const placeOnPage = async () => (await centreOf(wall))[1] + (await page.evaluate(() => scrollY));
    const before = await placeOnPage();
    const [x, y] = await centreOf(wall);
    await touch(
      page,
      [0, 30, 60, 90, 120].map((up) => [{ x, y: y - up }]),
    );
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(40);
    await expect.poll(placeOnPage).toBeCloseTo(before, 0);
    expect(sceneOf(page)).toEqual(BOWLS);
    await opacityOf(wall).toBe("0");
    await stage(page).tap();
    await opacityOf(wall).toBe("1");
    await button(page, "Done").tap();
    await opacityOf(wall).toBe("0");
  });
});
