import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { addressFields, button, expect, expectAccessible, narration, open, test } from "./support.ts";

const LP = {
  version: 2,
  sense: "max",
  objective: "3x + 5y",
  constraints: ["x <= 4", "2y <= 12", "3x + 2y <= 18", "x, y >= 0"],
  start: [3.6, 0.6],
};

/** The text of each element that is wider or taller than its box. */
const overflowing = (locator) =>
  locator.evaluateAll((all) =>
    all
      .filter((one) => one.scrollWidth > one.clientWidth + 1 || one.scrollHeight > one.clientHeight + 2)
      .map((one) => one.textContent),
  );

test("the first screen says what the paths are until the user starts", async ({ page }) => {
  await open(page);
  await expect(narration(page)).toContainText(/Relax eagerly.*zigzags.*Panier’s rule waits/);
  await button(page, "Step forward").click();
  await button(page, "Step back").click();
  await expect(narration(page)).toContainText("We start at");
});

test("at 1×, Play leaves a sentence up for a quarter of a second a word", async ({ page }) => {
  await page.clock.install();
  await open(page, FUNNEL.scene, { methods: "panier" });
  await expect(page.getByText("5 iterations")).toBeVisible();
  await page.clock.pauseAt(Date.now() + 60_000);
  const timeline = page.getByRole("slider", { name: "Timeline" });
  await button(page, "Play").click();
  await page.clock.runFor(300);
  await expect(narration(page)).toContainText("search direction");
  const words = (await narration(page).textContent()).split(" ").length;
  await page.clock.runFor(250 * words - 600);
  await expect(timeline).toHaveValue("1");
  await page.clock.runFor(1000);
  await expect(timeline).toHaveValue("2");
});

test("identical runs share one plot, and the heading follows ℓ", async ({ page }) => {
  await open(page, LP);
  await expect(page.getByText("The two runs are identical")).toBeVisible();
  await expect(page.locator(".stages canvas[role=img]")).toHaveCount(1);
  await open(page, FUNNEL.scene, { methods: "eager,panier:ell=1:ellFinal=0.01" });
  await expect(page.locator(".stages canvas[role=img]")).toHaveCount(2);
  await expect(page.locator(".run-ell").last()).toHaveText("ℓ = 1");
  await button(page, "Go to end").click();
  await expect(page.locator(".run-ell").last()).toHaveText("ℓ = 0.01");
});

test("an opened section stays open while stepping, and the glossary is accessible", async ({ page }) => {
  await open(page, FUNNEL.scene, { panel: "direction" });
  await page.getByText("What the symbols mean").click();
  for (let event = 0; event < 6; event++) {
    await button(page, "Step forward").click();
    await expect(page.getByText("The search direction. The next trial")).toBeAttached();
    await expect(page.locator(".view-body details")).toHaveAttribute("open");
  }
  await page.locator(".view-body [data-symbol=d]").first().focus();
  await expect(page.getByRole("tooltip")).toContainText("The search direction.");
  await expectAccessible(page);
  await page.keyboard.press("?");
  await expect(page.getByRole("row", { name: /^Largest feasible step/ }).locator("math")).toHaveCount(3);
});

test("Algorithm keeps its lit lines whole in view", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "panier", at: "1.0", panel: "algorithm" });
  for (const words of ["Armijo", "convex combination", "threshold", "Armijo"]) {
    const lit = page.locator(".algorithm > [aria-current]");
    await expect(lit.last()).toContainText(words);
    for (const line of [lit.first(), lit.last()]) await expect(line).toBeInViewport({ ratio: 0.98 });
    await button(page, "Step forward").click();
  }
});

test("a heading that wraps leaves two plots side by side equal", async ({ page }) => {
  await open(page, LP, { methods: "panier,cutting-plane:maxIterations=1:ellFinal=0.001" });
  await expect(page.getByText("iteration limit").first()).toBeVisible();
  const [left, right] = await Promise.all(
    (await page.locator(".stage-body").all()).map((plot) => plot.boundingBox()),
  );
  expect((await page.locator(".run-heading").last().boundingBox()).height).toBeGreaterThan(40);
  expect([right.y, right.height]).toEqual([left.y, left.height]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the first screen is whole, its icons have words, and it offers the tour", async ({ page }) => {
    await open(page);
    await expect(page.getByRole("banner").getByText("Predict")).toBeVisible();
    await expect(button(page, "Step forward").getByText("forward")).toBeVisible();
    expect(await overflowing(narration(page))).toEqual([]);
    await button(page, "Take the ten-minute tour").tap();
    await expect.poll(() => addressFields(page).lesson).toBe("tour");
  });

  test("no heading is cut, and a tap gives a definition", async ({ page }) => {
    const methods = "cutting-plane:maxIterations=3,panier:without=new-wall:ell=0.3";
    await open(page, LP, { methods, at: "0.1" });
    await expect(page.getByText("Kelley’s cutting planes, ").first()).toBeVisible();
    expect(await overflowing(page.locator(".run-heading, .method-picker"))).toEqual([]);
    await narration(page).getByText("d", { exact: true }).tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await page.locator(".counter").tap();
    await expect(page.getByRole("tooltip")).toHaveCount(0);
  });
});
