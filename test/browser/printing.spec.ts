import { LESSONS } from "../../src/lessons/scripts/index.ts";
import { LECTURE } from "../../src/lessons/scripts/lecture.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { encodePayload } from "../../src/scene/link.ts";
import { addressFields, button, chooseFromShare, expect, open, sentenceOn, test } from "./support.ts";

test("a dark page prints as a light handout, on one sheet, with true angles", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, FUNNEL.scene, { at: "1.1", panel: "multipliers" });
  await expect(page.getByRole("img", { name: /^Constraints over the run/ })).toBeVisible();
  const sentence = await sentenceOn(page);
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await chooseFromShare(page, "Print", "Print this view");
  const handout = page.locator(".handout");
  await expect(handout).toBeAttached();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".app")).toBeHidden();
  await expect(handout.getByRole("heading", { name: "Funnel" })).toHaveCSS("color", "rgb(26, 34, 48)");
  await expect(handout.locator(".printed-problem .hint + math")).toHaveCount(4);
  await expect(handout.locator(".narration")).toHaveText(sentence);
  await expect(handout.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expect(handout.locator("canvas")).toHaveCount(0);
  const stretches = await handout
    .locator(".printed-picture")
    .evaluateAll((all) => all.map((svg) => svg.getScreenCTM()).map(({ a, d }) => a / d));
  expect(stretches.length).toBeGreaterThan(1);
  expect(stretches).toEqual(stretches.map(() => expect.closeTo(1, 5)));

  await page.emulateMedia({ media: null });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.getByRole("img", { name: /^Constraints over the run/ })).toBeVisible();
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(handout).toHaveCount(0);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

async function openToPrint(page, fragment) {
  await page.addInitScript(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await page.goto(`./#${fragment}`);
  await expect(page.locator(".slide-text")).toBeVisible();
}

test.describe("a slide is printed with its figure", () => {
  for (const [fragment, words] of [
    ["lesson=line-search&beat=5", "curvature condition"],
    ["lesson=rule&beat=4", "Relax it, always"],
    ["lesson=rule&beat=12", "If no multiplier is negative"],
  ])
    test(fragment, async ({ page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await openToPrint(page, fragment);
      await expect(page.locator(".slide-figure :is(canvas, .rule-card, math)").first()).toBeVisible();
      await chooseFromShare(page, "Print", "Print this view");
      await expect(page.locator(".printed-figures > *")).toHaveCount(2);
      await expect(page.locator(".printed-figures")).toContainText(words);
    });
});

test("a built-in lesson is printed whole, and its slides do not count as seen", async ({ page }) => {
  await openToPrint(page, "lesson=kinks");
  await chooseFromShare(page, "Print", "Print the whole lesson");
  const { beats } = LESSONS.find(({ id }) => id === "kinks");
  await expect(page.locator(".printed-slide .printed-figures")).toHaveCount(beats.length, {
    timeout: 30_000,
  });
  await expect(page.locator(".printed-answer")).toHaveCount(beats.filter(({ question }) => question).length);
  await button(page, "Lessons").click();
  await expect(page.getByText(`1 of ${beats.length} slides`)).toBeVisible();
});

test("the 50-minute lecture is printed as one handout", async ({ page }) => {
  test.slow();
  await openToPrint(page, "lesson=lecture");
  await chooseFromShare(page, "Print", "Print the whole lesson");
  const { title, beats } = LECTURE;
  await expect(page.locator(".printed-slide .printed-figures")).toHaveCount(beats.length, {
    timeout: 80_000,
  });
  await expect(page.locator(".handout h1")).toHaveText(title);
  await expect(page.locator(".printed-answer")).toHaveCount(beats.filter(({ question }) => question).length);
});

test("a lecturer's own lesson is printed with its formulas and question, and the reader keeps their place", async ({
  page,
}) => {
  const { scene } = FUNNEL;
  const choices = [{ text: "Uphill" }, { text: "Downhill", right: true, reason: "It lowers $f$." }];
  const beats = [
    { text: String.raw`Here $\frac{1}{2}$ <b>counts</b>.`, scene, view: { methods: "panier", at: "1.1" } },
    { text: "Think.", scene, view: { methods: "eager" }, question: { prompt: "Which way?", choices } },
    { text: "In space.", scene: { ...scene, objective: "|x| + |y| + |z|", start: [1, 0, 2] }, view: {} },
  ];
  await openToPrint(page, `lesson=${encodePayload({ version: 3, title: "Mine", beats })}`);
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveAttribute(
    "aria-valuetext",
    /^Iteration 1 of 5/,
  );
  await button(page, "Step forward").click();
  await expect.poll(() => addressFields(page).at).toBe("1.2");
  await chooseFromShare(page, "Print", "Print the whole lesson");
  const slides = page.locator(".printed-slide");
  await expect(slides).toHaveCount(3, { timeout: 30_000 });
  await expect(slides.nth(0).locator(".slide-text mfrac")).toBeAttached();
  await expect(slides).toContainText([
    /<b>counts<\/b>.*iteration 1 of 5/s,
    /Relax eagerly.*Which way\?UphillDownhill/s,
    /Minimise/,
  ]);
  await expect(slides.nth(1)).not.toContainText(/It lowers|Minimise/);
  await expect(page.locator(".printed-answers")).toContainText(/Slide 2.*Downhill.*It lowers/);
  await expect(page.locator(".app .slide-text")).toContainText("counts");
  await expect.poll(() => addressFields(page).at).toBe("1.2");
});
