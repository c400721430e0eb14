import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { TEACHING } from "../../src/scene/gallery/teaching.ts";
import { runOf } from "../state/support.ts";
import { addressFields, button, expect, expectAccessible, open, sceneOf, test } from "./support.ts";

test("the checklist's verdict and deciding line are the solver's", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "panier", panel: "rule" });
  for (const [index, event] of runOf(FUNNEL.scene, "panier").events.entries()) {
    if (event.kind !== "rule") continue;
    await page.getByRole("slider", { name: "Timeline" }).fill(String(index));
    const holding =
      event.candidate?.multiplier < 0
        ? `Keep constraint ${event.candidate.wall + 1} in the working set`
        : "There is nothing to relax";
    await expect(page.locator(".verdict")).toHaveText(
      event.relax === null ? holding : `Relax constraint ${event.relax + 1}`,
    );
    await expect(page.locator(".checklist b[role=img]")).toHaveText(
      event.tests.map(({ met }) => (met ? "✓" : "✗")),
    );
    await expect(
      page.locator(".checklist li").nth(event.tests.findIndex(({ test }) => test === event.decidedBy)),
    ).toContainText("decides");
  }
});

test("the paper's degenerate corner is named, with the relaxation that follows", async ({ page }) => {
  await open(page, TEACHING.find(({ id }) => id === "two-at-once").scene, {
    methods: "panier",
    panel: "multipliers",
    at: "1.1",
  });
  await expect(page.locator(".view-body")).toContainText(/degenerate.*Here the run relaxes constraint 2/);
});

test("ℓ is dragged, a row seeks, and the certificate brackets the optimum", async ({ page }) => {
  await open(page, FUNNEL.scene, { panel: "direction" });
  await page.getByRole("slider", { name: "Drag ℓ" }).fill("-3");
  await expect.poll(() => sceneOf(page).parameters.ell).toBe(0.001);
  await button(page, "By hand").click();
  await expect(page.locator(".view-body")).toContainText("f* = −9");
  await button(page, "Go to iteration 2").click();
  await expect.poll(() => addressFields(page).at).toBe("2.1");
  await button(page, "Result").click();
  await expect(page.getByRole("region", { name: "Solution" })).toContainText("The minimum is −9.");
});

test("every view is accessible", async ({ page }) => {
  await open(page, FUNNEL.scene, { at: "1.2" });
  for (const view of [
    "Direction",
    "Cuts",
    "Multipliers",
    "Rule",
    "Line search",
    "Algorithm",
    "By hand",
    "Result",
  ]) {
    await button(page, view).click();
    await expect(page.getByText("What the symbols mean")).toBeVisible();
    await expectAccessible(page);
  }
});
