import { encodePayload } from "../../src/scene/link.ts";
import {
  addressFields,
  button,
  dragBy,
  expect,
  expectAccessible,
  open,
  savedBy,
  sceneOf,
  startWriting,
  test,
} from "./support.ts";

const OWN = {
  version: 1,
  title: "Mine",
  objective: "|x| + 2|y|",
  constraints: ["x + y >= 1"],
  start: [3, 2],
};
const bar = (page) => page.getByRole("complementary", { name: "Lesson", exact: true });
const editor = (page) => page.getByRole("complementary", { name: "Lesson editor" });
const caption = (page) => page.getByRole("complementary", { name: "Caption" });
const question = (page) => page.getByRole("region", { name: "Question" });
const textbox = (page, name) => page.getByRole("textbox", { name, exact: true });
const tile = (page, number) => page.getByRole("button", { name: new RegExp(`^slide ${number}`, "i") });
const plot = (page) => page.locator(".plane-picture canvas").first();

/** How many of the plot's pixels have the pen's colour. */
const inkOn = (page) =>
  plot(page).evaluate((canvas) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.fillStyle = getComputedStyle(canvas).getPropertyValue("--pen");
    context.fillRect(0, 0, 1, 1);
    const [pen] = new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === pen).length;
  });

test("a slide is written beside its plot, and its formula, label and ink reach the reader", async ({
  page,
  browser,
}) => {
  await open(page, OWN, { methods: "panier" });
  await startWriting(page);
  await button(page, "Add a slide").click();
  await expect(textbox(page, "Slide 1")).toBeFocused();
  await page.keyboard.insertText("Here $x^2$ is **bold**.");
  await expect(caption(page).locator("msup")).toBeVisible();
  const [panel, picture] = [await editor(page).boundingBox(), await plot(page).boundingBox()];
  expect(picture.x).toBeGreaterThanOrEqual(panel.x + panel.width);
  expect(picture.width).toBeGreaterThan(2 * panel.width);

  await button(page, "Add a label").click();
  await expect(textbox(page, "Label 1")).toBeFocused();
  await page.keyboard.insertText("Look here");
  const showOf = async () => JSON.parse(await savedBy(page, "Save lesson")).beats[0].show;
  const [placed] = (await showOf()).notes;
  await dragBy(page, button(page, "Move label 1"), [60, 0]);
  expect(await inkOn(page)).toBe(0);
  await button(page, "Pen").click();
  await dragBy(page, plot(page), [120, -60]);
  await dragBy(page, plot(page), [0, 50]);
  await button(page, "Erase the last stroke").click();
  await expectAccessible(page);

  const { notes, ink } = await showOf();
  expect(notes[0].text).toBe("Look here");
  expect(notes[0].at[0]).toBeGreaterThan(placed.at[0]);
  expect(ink).toHaveLength(1);
  const [[x0, y0], [x1, y1], ...more] = ink[0];
  expect(more).toEqual([]);
  expect((y1 - y0) / (x1 - x0)).toBeCloseTo(0.5, 1);

  await button(page, "Make a link").click();
  const reader = await (await browser.newContext()).newPage();
  await reader.goto(await textbox(page, "Lesson link").inputValue());
  await expect(bar(reader).locator("msup")).toBeVisible();
  await expect.poll(() => inkOn(reader)).toBeGreaterThan(100);
});

test("a slide changes only when its author says so, and their own problem waits", async ({ page }) => {
  await open(page, OWN, { methods: "panier" });
  await startWriting(page);
  await button(page, "Add a slide").click();
  await button(page, "Step forward").click();
  await expect(editor(page)).toContainText("You changed the moment.");
  await button(page, "Add a slide").click();
  await button(page, "Step forward").click();
  await button(page, "Keep in slide 2").click();
  await button(page, "Problem").click();
  await textbox(page, "Starting point").fill("5, 5");
  await textbox(page, "Starting point").press("Enter");
  await tile(page, 1).click();
  await button(page, "Go back to them").click();
  await button(page, "Preview").click();
  await expect(bar(page)).toContainText("2 of 2");
  await button(page, "Finish").click();
  await expect(editor(page)).toContainText("You changed the problem.");
  await page.reload();
  await expect(textbox(page, "Slide 2")).toBeVisible();
  await expect.poll(() => sceneOf(page).start).toEqual([5, 5]);
  const { beats } = JSON.parse(await savedBy(page, "Save lesson"));
  expect(beats.map(({ scene, view }) => [scene.start, view.at])).toEqual([
    [OWN.start, "0.0"],
    [OWN.start, "0.2"],
  ]);
  await button(page, "Share").click();
  expect(await textbox(page, "Link").inputValue()).not.toContain("write");
  await button(page, "Close").click();
  await button(page, "Close the lesson editor").click();
  await expect.poll(() => sceneOf(page)).toEqual(OWN);
});

test("a lecturer adds a question with formulas, and an older lesson keeps its dollar signs", async ({
  page,
}) => {
  const text = "From $x$ to *y*";
  const older = { version: 2, title: "Old", beats: [{ text, scene: OWN, view: {}, show: {} }] };
  await open(page, undefined, { lesson: encodePayload(older) });
  await expect(bar(page)).toContainText(text);
  await startWriting(page);
  await button(page, "Edit a copy of “Old”").click();
  await page.getByRole("combobox", { name: "This slide asks" }).selectOption("choices");
  await page.getByRole("textbox", { name: "Question", exact: true }).fill("Is $x^2$ **convex**?");
  await page.getByRole("textbox", { name: "Why it is wrong" }).fill("Look at its graph.");
  const right = page.getByRole("checkbox", { name: "Right", exact: true }).first();
  await right.uncheck();
  await expect(page.getByRole("alert")).toContainText("At least one choice must be right");
  await right.check();
  await expect(question(page).locator("msup")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Preview").click();
  await expect(bar(page)).toContainText(text);
  await expect(question(page).locator("msup")).toBeVisible();
  await question(page).getByRole("button", { name: "No", exact: true }).click();
  await expect(question(page)).toContainText("Look at its graph.");
});

test("a lecturer writes a lesson, and reopens it from a file and a link", async ({ page }) => {
  await open(page, OWN);
  await startWriting(page);
  for (const [i, text] of ["Second", "<b>First</b>"].entries()) {
    await button(page, "Add a slide").click();
    await page.getByRole("textbox", { name: `Slide ${i + 1}` }).fill(text);
  }
  await button(page, "Move slide 2 earlier").click();
  await page.reload();
  await expect(textbox(page, "Slide 1")).toHaveValue("<b>First</b>");
  await button(page, "Make a link").click();
  const link = await page.getByRole("textbox", { name: "Lesson link" }).inputValue();
  await expectAccessible(page);
  const saving = page.waitForEvent("download");
  await button(page, "Save lesson").click();
  await button(page, "Close the lesson editor").click();
  await page.locator("#file-input").setInputFiles(await (await saving).path());
  await expect(bar(page)).toContainText("<b>First</b>");
  await button(page, "Leave the lesson").click();
  await page.goto(`${link}&beat=2`);
  await expect(bar(page)).toContainText("Second");
  await button(page, "Finish").click();
  await page.goto(link.slice(0, -20));
  await expect(page.getByText("The link is cut short")).toBeVisible();
  await expect.poll(() => addressFields(page).scene && sceneOf(page)).toEqual(OWN);
});

test("two tabs write one draft, and neither undoes the other", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await open(tab);
    await startWriting(tab);
    await expect(textbox(tab, "Lesson title")).toBeVisible();
  }
  const beat = (tab, number) => tab.getByRole("textbox", { name: `Slide ${number}` });
  await button(page, "Add a slide").click();
  await beat(page, 1).fill("From the first tab");
  await tile(other, 1).click();
  await expect(beat(other, 1)).toHaveValue("From the first tab");
  await button(other, "Add a slide").click();
  await beat(other, 2).fill("From the second tab");
  // Storage reaches another tab a moment later.
  await expect(tile(page, 2)).toHaveAttribute("title", "From the second tab");
  await textbox(page, "Lesson title").fill("Both");
  await expect(textbox(other, "Lesson title")).toHaveValue("Both");
  await other.getByText("Start from another lesson").click();
  await button(other, "Start an empty lesson").click();
  // A deletion in the new draft must not push the old one out.
  await button(other, "Add a slide").click();
  await button(other, "Delete slide 1").click();
  await page.reload();
  await button(page, "Go back to “Both”, with 2 slides").click();
  await expect(beat(page, 1)).toHaveValue("From the first tab");
  await tile(page, 2).click();
  await expect(beat(page, 2)).toHaveValue("From the second tab");
});

test("writing asks for lasting storage, and keeps a draft that this version cannot read", async ({
  page,
}) => {
  const later = { version: 4, title: "From a later release", beats: [] };
  await page.addInitScript((draft) => {
    localStorage.setItem("zigzag-lab:lesson-draft", draft);
    navigator.storage.persist = async () => true;
  }, JSON.stringify(later));
  await open(page);
  await startWriting(page);
  await button(page, "Add a slide").click();
  await expect(page.getByText("It goes if the site’s data is cleared.")).toBeVisible();
  expect(JSON.parse(await savedBy(page, "Save it as a file"))).toEqual(later);
});

test("the draft prints as a handout, and the editor comes back as it was", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await open(page, OWN);
  await startWriting(page);
  await button(page, "Add a slide").click();
  await textbox(page, "Slide 1").fill("On paper");
  await page.getByRole("combobox", { name: "This slide asks" }).selectOption("choices");
  await textbox(page, "Why it is right").fill("Because.");
  await button(page, "Print").click();
  await button(page, "Print the whole lesson").click();
  await expect(page.locator(".handout")).toContainText(/On paper.*Because\./s);
  await expect(textbox(page, "Slide 1")).toHaveValue("On paper");
  await expect(question(page)).toContainText("Show the answer");
});
