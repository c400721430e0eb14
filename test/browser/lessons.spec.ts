import { readFileSync } from "node:fs";
import { LESSONS } from "../../src/lessons/scripts/index.ts";
import { LECTURE } from "../../src/lessons/scripts/lecture.ts";
import { TOUR } from "../../src/lessons/scripts/tour.ts";
import { CHALLENGES } from "../../src/scene/gallery/challenges.ts";
import {
  addressFields,
  button,
  dragBy,
  expect,
  expectAccessible,
  narration,
  open,
  sceneOf,
  test,
} from "./support.ts";

const OWN = { version: 1, title: "Mine", objective: "|x| + |y|", constraints: ["x >= 1"], start: [2, 1] };
const bar = (page) => page.getByRole("complementary", { name: "Lesson" });

const question = (page) => page.getByRole("region", { name: "Question" });
const feedback = (page) => page.getByRole("status", { name: "Feedback" });
const choose = (page, name) => question(page).getByRole("button", { name }).click();

/** Presses only Page Down, and checks that each slide comes in turn, with a large caption that fits. */
async function pageThrough(page, lessons) {
  const caption = page.locator(".slide-text");
  for (const { title, beats } of lessons)
    for (const [i, slide] of beats.entries()) {
      const name = `${title} ${i + 1}`;
      await expect(bar(page)).toContainText(new RegExp(`^${title}.*Back${i + 1} of ${beats.length}`));
      await expect(page.locator(".figures canvas").first()).toBeVisible();
      await expect(page.locator(".lesson-bar .tex:not(:has(math)), .failure")).toHaveCount(0);
      const { size, box } = await caption.evaluate((text) => ({
        size: Number.parseFloat(getComputedStyle(text).fontSize),
        box: text.getBoundingClientRect().toJSON(),
      }));
      expect(size, name).toBeGreaterThanOrEqual(26);
      expect(Math.min(box.top, 1280 - box.right), name).toBeGreaterThanOrEqual(10);
      // Three lines, of which some are taller for a formula.
      expect(box.height, name).toBeLessThan(4.7 * size);
      if (slide.question) {
        await page.keyboard.press("PageDown");
        await expect(feedback(page)).not.toBeEmpty();
      }
      await page.keyboard.press("PageDown");
    }
}

test("the 50-minute plan in the lecturers' guide is given with Page Down alone", async ({ page }) => {
  test.slow();
  const guide = readFileSync(new URL("../../docs/lecturers.md", import.meta.url), "utf8");
  await open(page, undefined, { lesson: guide.match(/Open `#lesson=([\w-]+)`/)[1] });
  await button(page, "Present").click();
  await pageThrough(page, [LECTURE]);
  await expect(bar(page)).toContainText("This is the whole of Panier’s relaxing rule.");
});

test("a clicker goes through the tour, and on to the challenges as its button does", async ({ page }) => {
  await open(page, undefined, { lesson: TOUR.id });
  await button(page, "Present").click();
  await pageThrough(page, [TOUR]);
  await expect.poll(() => sceneOf(page).title).toBe(CHALLENGES[0].scene.title);
  expect(addressFields(page).lesson).toBeUndefined();
});

test("the outline lights the line that the run is on, as it plays", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, undefined, { lesson: "cap", beat: "7" });
  const lit = page.locator(".slide-list [aria-current]");
  await expect(lit).toHaveText(/^Compute/);
  await expectAccessible(page);
  const played = await page.locator(".slide-list").evaluateHandle((list) => {
    const lines = new Set();
    const note = () => lines.add([...list.children].findIndex((line) => line.ariaCurrent) + 1);
    new MutationObserver(note).observe(list, { subtree: true, attributeFilter: ["aria-current"] });
    return lines;
  });
  await button(page, "Replay").click();
  await expect.poll(() => played.evaluate((lines) => [...lines].sort())).toEqual([1, 2, 3, 5]);
  await page.keyboard.press("End");
  await expect(lit).toHaveText(/stop\.$/);
});

test("a clicker goes through the whole course on a projector, where each caption is large and fits", async ({
  page,
}) => {
  test.slow();
  // The lecture and the tour are paged through while their slides play.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, OWN);
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: LESSONS[1].title }).click();
  await button(page, "Present").click();
  await pageThrough(page, LESSONS.slice(1));
  await button(page, "Finish").click();
  await expect.poll(() => sceneOf(page)).toEqual(OWN);
});

test("a student plays the rule by hand, and the list remembers how far they got", async ({ page }) => {
  await open(page, undefined, { lesson: "tour" });
  await button(page, "Next").click();
  await button(page, "Next").click();
  await choose(page, "Keep constraint 1");
  await expect(feedback(page)).toContainText("not the steepest way down");

  await choose(page, "Relax constraint 1");
  await expect(feedback(page)).toContainText("ends on constraint 2");
  await expect.poll(() => addressFields(page)).toMatchObject({ methods: "manual:choices=r", at: "1.1" });
  await expect(bar(page)).not.toContainText("You have");
  await expectAccessible(page);
  await button(page, "Leave the lesson").click();
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: /ten-minute tour.*3 of 9 slides/ }).click();
  await expect(bar(page)).toContainText("4 of 9");
  await button(page, "Next").click();
  await button(page, "Next").click();
  // A wrong choice plays its own run too.
  await choose(page, "Relax constraint 2");
  await expect.poll(() => addressFields(page)).toMatchObject({ methods: "manual:choices=rr", at: "2.0" });
});

test("a prediction hides the rest of the run until it is answered, even after a reload", async ({ page }) => {
  await open(page, undefined, { lesson: "alpha", beat: "10" });
  const outcome = page.getByText("25 iterations").first();
  await expect(question(page)).toBeVisible();
  await page.keyboard.press("End");
  await choose(page, "It never arrives");
  await expect(feedback(page)).toContainText("Even the eager rule arrives");
  await expect(page.locator(".counter")).toContainText("Iteration 0");
  await expect(outcome).toHaveCount(0);
  await choose(page, "It zigzags all the way");
  await expect(outcome).toBeVisible();
  await expect.poll(() => addressFields(page).at).toBe("end");
  await page.reload();
  await expect(button(page, "Show the answer")).toBeVisible();
  await expect(outcome).toHaveCount(0);
});

test("a point is dragged along a graph until the goal is met", async ({ page }) => {
  await open(page, undefined, { lesson: "subdifferential", beat: "8" });
  const handle = page.getByRole("slider", { name: "The point x" });
  await handle.press("ArrowLeft");
  await expect.poll(() => sceneOf(page).start).toEqual([1.45]);
  await expect(feedback(page)).toBeEmpty();
  await dragBy(page, handle, [20, 0]);
  await expect(feedback(page)).toContainText("A horizontal line fits");
  await expect(bar(page)).not.toContainText("You have");
  await expectAccessible(page);
});

test("Space pauses a slide's animation, and resumes it", async ({ page }) => {
  // Nothing then plays unasked, so the first Space is sure to be the one that starts it.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, undefined, { lesson: "zigzag", beat: "2" });
  await expect(page.locator(".counter")).toHaveText("Iteration 25");
  await page.keyboard.press("Space");
  // A click on Next leaves the focus there.
  await button(page, "Next").focus();
  await page.keyboard.press("Space");
  await expect(bar(page)).toContainText("Paused");
  await expect(page.locator(".counter")).not.toHaveText("Iteration 25");
  await page.keyboard.press("Space");
  await expect(page.locator(".counter")).toHaveText("Iteration 25");
  await expect(bar(page)).not.toContainText("another moment");
});

test("a slide's link opens it, and a reader who wanders can return, even after a reload", async ({
  page,
}) => {
  await open(page, undefined, { lesson: "zigzag", beat: "3" });
  await expect(bar(page)).toContainText("It keeps the constraint.");
  await expect.poll(() => addressFields(page).at).toBe("1.2");
  await button(page, "Step forward").click();
  await expect.poll(() => addressFields(page).at).not.toBe("1.2");
  await page.reload();
  await expect(bar(page)).toContainText("another moment");
  await expectAccessible(page);
  await button(page, "Return to the slide").click();
  await expect(bar(page)).not.toContainText("another moment");
});

test("a slide plays its stretch, has one caption, and gives the plot back to a reader who wanders", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, undefined, { lesson: "cap", beat: "3" });
  const outcome = page.locator(".rule-outcome");
  await expect(outcome).toHaveText("Relaxed");
  // Each outcome shows for less than a second, which polling could miss.
  const shown = await outcome.evaluateHandle((line) => {
    const texts = [];
    new MutationObserver(() => texts.push(line.textContent)).observe(line, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  await button(page, "Replay").click();
  await expect.poll(() => shown.evaluate((texts) => texts.join())).toMatch(/Kept.*Relaxed$/);
  await expect(bar(page)).not.toContainText("another moment");
  await expect(narration(page)).toHaveClass("unseen");
  await expectAccessible(page);
  await button(page, "Step forward").click();
  await expect(narration(page)).toContainClass("narration");
  await button(page, "Leave the lesson").click();
  await expect(outcome).toHaveCount(0);
  await expect(button(page, "Race")).toBeVisible();
});

test("a word has its mark's colour, and pointing at it lights the mark", async ({ page }) => {
  await open(page, undefined, { lesson: "bundle", beat: "1" });
  const graph = page.getByRole("img", { name: /^The graph of f/ });
  const word = bar(page).getByText("cut", { exact: true });
  await expect(word).toHaveCSS("color", "rgb(0, 118, 127)");
  const yellow = () =>
    graph.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && red - data[i + 2] > 60 && data[i + 1] > 180).length;
    });
  expect(await yellow()).toBe(0);
  await word.hover();
  await expect.poll(yellow).toBeGreaterThan(2000);
});

test("while presenting, the caption, the problem and the pictures are all in sight", async ({ page }) => {
  await open(page, undefined, { lesson: "line-search", beat: "4" });
  await button(page, "Present").click();
  for (const part of [".slide-text", ".statement", ".slide-figure canvas", ".stages canvas"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".statement math")).not.toHaveCount(0);
});
