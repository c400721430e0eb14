import { readFileSync } from "node:fs";
import { DIST } from "../site.ts";
import {
  button,
  chooseFromShare,
  dragBy,
  expect,
  expectAccessible,
  narration,
  open,
  sceneOf,
  test,
} from "./support.ts";

const cases = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8"));
const PROBLEMS = cases("problems");
const textOf = (name) => PROBLEMS.find((problem) => problem.name === name).text;

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function paste(page, text) {
  await page.evaluate((words) => navigator.clipboard.writeText(words), text);
  await page.keyboard.press("ControlOrMeta+v");
}

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const doubt = (page) => page.getByRole("region", { name: "Check the reading" });

async function finalValue(page) {
  // It is disabled once the playhead is there.
  await button(page, "Go to end").click({ force: true });
  const [, value] = /Done.*? f = ([^\s:,]+?)[.:,]?\s/.exec(await narration(page).innerText()) ?? [];
  return Number(
    value
      ?.replace("−", "-")
      .replace(/×10(.*)/, (_, power) => `e${power.normalize("NFKC").replace("−", "-")}`),
  );
}

/** The sentence has four digits. */
const expectValue = (page, f) =>
  expect.poll(async () => Math.abs((await finalValue(page)) - f)).toBeLessThan(0.011 + 1e-3 * Math.abs(f));

test("every whole problem can be pasted on the page, and a refusal changes nothing", async ({ page }) => {
  await open(page);
  for (const { text, f, error } of PROBLEMS) {
    const before = sceneOf(page);
    await paste(page, text);
    if (error) {
      await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/Line \d.*Nothing has changed/);
      await expect(field(page, "Whole problem")).toHaveValue(text);
      expect(sceneOf(page)).toEqual(before);
      await button(page, "Close").click();
    } else {
      await expect.poll(() => sceneOf(page)).not.toEqual(before);
      await expectValue(page, f);
    }
  }
});

test("every typed case, pasted, is right or has a warning", async ({ page }) => {
  await open(page);
  for (const { scene, f, doubtful } of cases("typed")) {
    const before = sceneOf(page);
    await paste(page, JSON.stringify(scene));
    await expect.poll(() => sceneOf(page)).not.toEqual(before);
    if (doubtful && (await doubt(page).isVisible())) continue;
    await expectValue(page, f);
  }
});

test("a problem pasted into the Add box replaces the funnel, in the user's names and direction, in one undo step", async ({
  page,
}) => {
  await open(page);
  const funnel = sceneOf(page);
  await field(page, "Add constraints").focus();
  await paste(page, textOf("words"));
  await expect(page.getByText("Read as text: maximise over coats, hats, with 3 constraints.")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Minimise or maximise" })).toHaveValue("max");
  await expect(page.getByText("Concave: proved")).toBeVisible();
  await expectValue(page, 180);
  await expect(narration(page)).toContainText(/\(coats, hats\) = \(2, 6\).*the maximum/);
  await expect(page.getByRole("list", { name: "Key" })).toContainText(/maximiser.*bluer: higher f/);
  await button(page, "Result").click();
  await expect(page.getByText("The maximum is 180.")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Undo").click();
  await expect.poll(() => sceneOf(page)).toEqual(funnel);
});

test("a version-2 scene survives a reload, a dragged wall and an export", async ({ page }) => {
  await open(page);
  await paste(page, textOf("words"));
  await expect.poll(() => sceneOf(page).version).toBe(2);
  await page.reload();
  await expectValue(page, 180);
  await button(page, "Go to start").click();
  await dragBy(page, page.getByRole("button", { name: /^Slide constraint 2/ }).first(), [14, -14]);
  await expect.poll(() => sceneOf(page).constraints[1]).toBe("coats + hats <= 9");
  await chooseFromShare(page, "Export");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /CSV/ }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/,f,coats,hats,/);
});

test("a named number has a slider that solves again", async ({ page }) => {
  await open(page);
  await paste(page, "k = 4\nmaximise x + y\nsubject to |x| + |y| <= k");
  await expectValue(page, 4);
  await page.getByRole("slider", { name: "k", exact: true }).fill("6");
  await expect(field(page, "Definition 1")).toHaveValue("k = 6");
  await expectValue(page, 6);
});

test("a doubt shows the reading taken, and one click gives the other", async ({ page }) => {
  await open(page, {
    version: 1,
    objective: "-x",
    constraints: ["x <= 40,000", "0 <= y <= 1"],
    start: [0, 0],
  });
  await expect(doubt(page)).toContainText("“40,000” is read as 40.");
  await expectAccessible(page);
  await button(page, "Read as 40000").click();
  await expect(doubt(page)).toBeHidden();
  await expectValue(page, -40000);
});

test("rejected text dims the earlier answer until it is mended", async ({ page }) => {
  await open(page);
  const sign = page.getByText("Showing the last valid problem");
  for (const [name, text] of [
    ["Objective", "2|y| -"],
    ["Add constraints", "x <= 8\nxy <= 1"],
  ]) {
    await field(page, name).fill(text);
    await page.keyboard.press("Enter");
    await expect(sign).toBeVisible();
    const understood = page.getByText("Convex: proved").locator("..");
    for (const part of [narration(page), understood, page.locator(".stages")])
      await expect(part).toHaveCSS("opacity", "0.4");
    await expect(field(page, name)).toHaveValue(text);
    expect(sceneOf(page).constraints).toHaveLength(4);
    await page.keyboard.press("Escape");
    await expect(sign).toBeHidden();
  }
});

test("an LP file opens, and the readers are fetched only then", async ({ page }) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(...(request.url().match(/assets\/.*\.js$/) ?? [])));
  const hasReaders = () => scripts.some((file) => /lp_solve/.test(readFileSync(`${DIST}/${file}`, "utf8")));
  await open(page);
  expect(hasReaders()).toBe(false);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "plan.lp", mimeType: "text/plain", buffer: Buffer.from(textOf("cplex-lp")) });
  await expect(page.getByText(/Read as a CPLEX LP file/)).toBeVisible();
  expect(hasReaders()).toBe(true);
  await expectValue(page, 9.5);
});

const editor = (page) => page.getByRole("region", { name: "How the text is read" });

test("every exercise can be pasted, and one that needed a guess opens in the editor first", async ({
  page,
}) => {
  await open(page);
  const GUESSED = ["answer-line", "some-lines-bulleted"];
  for (const { name, text, f, error } of cases("course-exercises")) {
    await button(page, "New").click();
    await expect.poll(() => sceneOf(page).objective).toBe("0");
    await paste(page, text);

    if (error) {
      await expect(page.getByRole("dialog").getByRole("alert")).toContainText("has no value");
      await button(page, "Close").click();
      continue;
    }
    if (GUESSED.includes(name)) {
      await expect(editor(page)).toContainText("Check:");
      expect(sceneOf(page).objective).toBe("0");
      await button(page, "Use this problem").click();
    }
    await expect.poll(() => sceneOf(page).objective).not.toBe("0");
    await expectValue(page, f);
  }
});

test("the editor shows its reading, and a click corrects it", async ({ page }) => {
  await open(page);
  const funnel = sceneOf(page);
  await paste(page, "Exercise 4\n\\min_x (x_1 - 3)^2 + \\lambda |x_2|\nx_1 + x_2 >= 1\nTry x = (2, 5).");
  await button(page, "Give λ a slider").click();
  await expect(editor(page)).toContainText(/“Try x = \(2, 5\)” is skipped.*Givenλ = 1.*SkippedExercise 4/);
  await expectAccessible(page);
  expect(sceneOf(page)).toEqual(funnel);
  await button(page, "It is the start").click();
  await expect(editor(page)).toContainText("Start(2, 5)");
  await page.getByTitle("x_1 + x_2 >= 1").click();
  await button(page, "It is a remark").click();
  await expect(editor(page)).toContainText("no constraints");
  await button(page, "Use this problem").click();
  await expect(page.getByRole("slider", { name: "λ", exact: true })).toBeVisible();
  await expect
    .poll(() => sceneOf(page))
    .toMatchObject({ title: "Exercise 4", start: [2, 5], constraints: [] });
});

test("changing one number under As text keeps everything else", async ({ page }) => {
  const scene = {
    version: 1,
    title: "Mine",
    note: "A note",
    objective: "-x + y",
    constraints: ["x <= 40,000", "y >= 3"],
    start: [0, 4],
    parameters: { ell: 0.5 },
  };
  await open(page, scene, { methods: "panier:alpha=2,eager" });
  await button(page, "As text").click();
  const box = field(page, "Whole problem");
  await box.fill((await box.inputValue()).replace(">= 3", ">= 2"));
  await button(page, "Use this problem").click();
  await expect.poll(() => sceneOf(page)).toEqual({ ...scene, constraints: ["x <= 40,000", "y >= 2"] });
  expect(page.url()).toContain("methods=panier:alpha=2,eager");
});
