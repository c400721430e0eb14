import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import {
  addressFields,
  button,
  centreOf,
  chooseFromMenu,
  chooseFromShare,
  expect,
  narration,
  open,
  sceneOf,
  test,
  touch,
} from "./support.ts";

const rows = (page) => expect(page.locator(".constraints li"));
const addBox = (page) => page.getByRole("textbox", { name: "Add constraints" });

test("Ctrl+Z in the Add box undoes the typing, and once that is added, the scene", async ({ page }) => {
  await open(page);
  await addBox(page).pressSequentially("y <= 5");
  await page.keyboard.press("Enter");
  await rows(page).toHaveCount(5);
  await page.keyboard.type("y >");
  await expect(async () => {
    await page.keyboard.press("Control+z");
    expect(await addBox(page).inputValue()).toBe("");
  }).toPass();
  await rows(page).toHaveCount(5);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+z");
  await rows(page).toHaveCount(4);
});

test("an input method's Enter submits nothing", async ({ page }) => {
  await open(page);
  await addBox(page).focus();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "y <= 5", selectionStart: 6, selectionEnd: 6 });
  const enter = { type: "rawKeyDown", key: "Enter", code: "Enter" };
  await session.send("Input.dispatchKeyEvent", { ...enter, windowsVirtualKeyCode: 13 });
  await session.send("Input.insertText", { text: "y <= 5" });
  // Safari's comes after the composition has ended.
  await session.send("Input.dispatchKeyEvent", { ...enter, windowsVirtualKeyCode: 229 });
  await expect(addBox(page)).toHaveValue("y <= 5");
  await page.keyboard.press("Enter");
  await rows(page).toHaveCount(5);
});

test("the browser keeps its own keys, and ours work on a Cyrillic keyboard", async ({ page }) => {
  await open(page);
  const isTaken = (init, target = page.locator("body")) =>
    target.evaluate(
      (element, key) =>
        !element.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true })),
      init,
    );
  for (const key of ["d", "f", "ArrowLeft", "Home"])
    expect(await isTaken({ key, altKey: true }), key).toBe(false);
  expect(await isTaken({ key: "ArrowLeft", altKey: true }, page.locator(".grip-start").first())).toBe(false);
  expect(await isTaken({ key: "F5" })).toBe(false);
  expect(await isTaken({ key: "b" })).toBe(false);
  await isTaken({ key: "а", code: "KeyF" });
  await expect(button(page, "Stop presenting")).toBeVisible();
});

test("the menu closes on Escape and on a click elsewhere, and a dialog on its backdrop", async ({ page }) => {
  await open(page);
  for (const dismiss of [
    () => page.keyboard.press("Escape"),
    () => page.getByRole("heading", { name: "Zigzag Lab" }).click(),
  ]) {
    await button(page, "Menu").click();
    await expect(button(page, "Open a file…")).toBeVisible();
    await dismiss();
    await expect(button(page, "Open a file…")).toBeHidden();
  }
  await chooseFromMenu(page, "Keys and symbols");
  await page.getByRole("heading", { name: "Symbols", exact: true }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a right click on a chart leaves the playhead, and a left click moves it", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "eager", panel: "multipliers" });
  const chart = page.getByRole("img", { name: /^Constraints over the run/ });
  await chart.click({ button: "right" });
  await expect(page.locator(".counter")).toHaveText("Iteration 0");
  await chart.click();
  await expect(page.locator(".counter")).not.toHaveText("Iteration 0");
});

test("Share copies on plain http, inside the click", async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  // The name is never looked up: every request is answered from the test's own server.
  await page.route("**", async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace("http://lab.test/", baseURL) }),
    }),
  );
  await page.goto("http://lab.test/");
  expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
  await button(page, "Share").click();
  await expect(page.getByText("Copied to the clipboard.")).toBeVisible();
  for (const [label, copy] of [
    ["Link", async () => {}],
    ["Embed code", () => button(page, "Copy embed code").click()],
  ]) {
    const text = await page.getByRole("textbox", { name: label, exact: true }).inputValue();
    await copy();
    await button(page, "Close").click();
    await addBox(page).press("Control+v");
    await expect(addBox(page)).toHaveValue(text);
    await page.keyboard.press("Escape");
    await button(page, "Share").click();
  }
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.close();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  const swipe = async (page, control, [dx, dy]) => {
    await control.scrollIntoViewIfNeeded();
    const [x, y] = await centreOf(control);
    await touch(
      page,
      [0, 0.2, 0.4, 0.7, 1].map((share) => [{ x: x + 60 + share * dx, y: y + share * dy }]),
    );
  };

  test("a scroll that starts on a slider changes nothing, and a slide is saved", async ({ page }) => {
    await open(page, FUNNEL.scene, { at: "1.1", panel: "direction" });
    const slider = page.getByRole("slider", { name: "Drag ℓ" });
    const saved = () =>
      page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("work:")).length);
    const sentence = await narration(page).textContent();
    await swipe(page, slider, [3, 70]);
    await expect(slider).toHaveAttribute("aria-valuetext", "0.01");
    await expect(button(page, "Undo"), "a phone shows Undo only when there is an edit").toBeHidden();
    expect(await saved()).toBe(0);
    // The address follows later than the slider, and a second swipe made while waiting for it would be a second edit.
    await expect(async () => {
      await swipe(page, slider, [-40, 0]);
      await expect(slider).not.toHaveAttribute("aria-valuetext", "0.01", { timeout: 5000 });
    }).toPass();
    await expect.poll(() => sceneOf(page).parameters.ell).not.toBe(0.01);
    await expect.poll(saved).toBe(1);

    await button(page, "Undo").tap();
    await expect(slider).toHaveAttribute("aria-valuetext", "0.01");
    await swipe(page, page.locator(".timeline"), [-3, -70]);
    await expect(narration(page)).toHaveText(sentence);
    await expect(async () => {
      await swipe(page, page.locator(".timeline"), [-40, 0]);
      expect(addressFields(page).at).not.toBe("1.1");
    }).toPass();
  });

  test("no field is small enough to make iOS zoom", async ({ page }) => {
    await open(page);
    const small = () =>
      page.$$eval(
        "select, textarea, input:not([type=range], [type=radio], [type=checkbox], [type=file])",
        (fields) =>
          fields
            .filter((field) => Number.parseFloat(getComputedStyle(field).fontSize) < 16)
            .map((field) => field.outerHTML.slice(0, 80)),
      );
    await chooseFromShare(page, "Export");
    await expect(button(page, "SVG")).toBeVisible();
    expect(await small()).toEqual([]);
    await button(page, "Close").tap();
    await button(page, "As text").tap();
    await expect(button(page, "Use this problem")).toBeVisible();
    expect(await small()).toEqual([]);
  });
});

test("with forced colours a constraint is printed once, and the chosen view and the playhead are marked", async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open(page);
  await expect(page.getByRole("textbox", { name: "Constraint 1" })).toHaveCSS("color", "rgba(0, 0, 0, 0)");
  const backgroundOf = (locator) =>
    locator.evaluate((element) => getComputedStyle(element).backgroundColor.match(/\d+/g).slice(0, 3).join());
  const paper = await backgroundOf(page.locator("body"));
  expect(await backgroundOf(button(page, "Race"))).toBe(paper);
  for (const marked of [button(page, "Compare"), page.locator(".timeline i")])
    expect(await backgroundOf(marked)).not.toBe(paper);
});

test("without field-sizing a field still grows with its text, and a browser that is too old is told so", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const { supports } = CSS;
    CSS.supports = (name, value) => name !== "field-sizing" && supports(name, value);
  });
  await open(page);
  await page.addStyleTag({ content: "textarea { field-sizing: fixed !important }" });
  for (const name of ["Objective", "Constraint 1", "Add constraints"]) {
    const field = page.getByRole("textbox", { name });
    const { height } = await field.boundingBox();
    await field.fill(`${"0.125x + 0.25y + ".repeat(4)}x${name === "Objective" ? "" : " <= 30"}`);
    await expect.poll(async () => (await field.boundingBox()).height).toBeGreaterThan(1.5 * height);
  }
  await expect(page.getByText("too old")).toBeHidden();
  await page.addInitScript(() => delete window.OffscreenCanvas);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("too old for Zigzag Lab");
});
