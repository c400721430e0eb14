import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import {
  addressFields,
  button,
  dragBy,
  expect,
  expectAccessible,
  narration,
  open,
  sentenceOn,
  test,
} from "./support.ts";

const bar = (page) => page.getByRole("complementary", { name: "Predictions" });

test("each kind of question is asked before its answer shows, and is marked", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "eager,panier" });
  await button(page, "Predict").click();
  await expect(bar(page)).toContainText("Which way will the direction");
  const before = await sentenceOn(page);
  await page.keyboard.press("ArrowRight");
  await dragBy(page, button(page, "Tip of your arrow"), [80, -52]);
  await expectAccessible(page);
  await button(page, "Use my arrow").click();
  await expect(narration(page)).toHaveText(before);
  await button(page, "Negative").click();
  await expect(bar(page)).toContainText("2 of 2 right");
  for (const [choice, tally] of [
    ["Relax constraint 1", "3 of 3"],
    ["Nowhere: d = 0", "3 of 4"],
    ["Maximal", "4 of 5"],
  ]) {
    await button(page, "Next question").click();
    await button(page, choice).click();
    await expect(bar(page)).toContainText(`${tally} right`);
  }
  await button(page, "Stop predicting").click();
  await page.keyboard.press("End");
  await expect.poll(() => addressFields(page).at).toBe("end");
});

test("three variables have no arrow, and questions can be skipped to the end", async ({ page }) => {
  const scene = {
    version: 1,
    objective: "x + y + z",
    constraints: ["x >= 0", "y >= 0", "z >= 0"],
    start: [0, 0, 0],
  };
  await open(page, scene, { methods: "panier" });
  await button(page, "Predict").click();
  await button(page, "Positive").click();
  await button(page, "Next question").click();
  await button(page, "Skip").click();
  await button(page, "Next question").click();
  await expect(bar(page)).toContainText("1 of 1 right");
  await expect(button(page, "Start again")).toBeVisible();
});

test("the arrow starts within reach, moves by keyboard, and a new focus starts afresh", async ({ page }) => {
  // So low that an arrow pointing down would leave the stage.
  await page.setViewportSize({ width: 1280, height: 440 });
  await open(page, FUNNEL.scene, { methods: "eager,panier", at: "1.0" });
  await button(page, "Predict").click();
  const arrow = page.getByRole("img", { name: "Your arrow" });
  await expect(arrow).toHaveAccessibleName(/points 90°/);
  await button(page, "Tip of your arrow").press("ArrowRight");
  await expect(arrow).toHaveAccessibleName(/points 81°/);
  await page.getByRole("radio").first().check();
  await expect(bar(page)).toContainText("Relax eagerly");
  await expect(bar(page)).toContainText("Which way will the direction");
  await expect.poll(() => addressFields(page).at).toBe("0.0");
});

test("a clicker shows each answer unmarked, moves on, and can step back", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "panier" });
  await button(page, "Predict").click();
  for (const [key, words] of [
    ["Shift", "Which way will the direction"],
    ["PageDown", "What is the sign of the multiplier"],
    ["PageDown", "Answer: Negative"],
    ["PageDown", "Will the rule relax a constraint"],
    ["PageUp", "Return to the question"],
    ["PageDown", "Will the rule relax a constraint"],
  ]) {
    await page.keyboard.press(key);
    await expect(bar(page)).toContainText(words);
  }
  await expect(bar(page)).toContainText("0 of 0 right");
});

test("a question gives what is needed to answer it, and the other run is out of sight", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "eager,panier", at: "1.1" });
  await button(page, "Predict").click();
  await expect(page.getByRole("list", { name: "Given" })).toHaveText(
    /M2=−0.187.*=1.193.*α=0.05.*=2.*last step: constraint\s2.*so far: none/,
  );
  await expect(page.getByRole("img", { name: /^Panier’s rule\. / })).toBeVisible();
  await expect(page.getByRole("img", { name: /^Relax eagerly\. / })).toHaveCount(0);
  await button(page, "Relax none").click();
  await button(page, "Next question").click();
  await expect(page.getByRole("list", { name: "Given" })).toHaveText(/max.?=6.399.*cap=5.322/);
  await expect(page.locator(".search-ray text")).toHaveText(["tmax", "tcap"]);
  await expect(button(page, "Null")).toHaveAccessibleDescription(/x stays/);
  await expectAccessible(page);
});

test("a reload keeps the question, its answer and the tally", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "eager,panier", at: "1.1" });
  await button(page, "Predict").click();
  await button(page, "Relax constraint 2").click();
  await expect.poll(() => addressFields(page)).toMatchObject({ at: "1.2", predict: "1" });
  await page.reload();
  await expect(bar(page)).toContainText("You chose “Relax constraint 2”");
  await expect(bar(page)).toContainText("0 of 1 right");
  await button(page, "Next question").click();
  await page.reload();
  await expect(bar(page)).toContainText("What kind of step comes next?");
});

test("a link opens on its own question", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "panier", at: "1.1", predict: "1" });
  await expect(button(page, "Relax constraint 2")).toBeVisible();
});
