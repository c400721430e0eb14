import { eventsOf } from "../../src/scene/events-of.ts";
import { TEACHING } from "../../src/scene/gallery/teaching.ts";
import { WORKSHOP } from "../../src/scene/gallery/workshop.ts";
import { PART_NAMES } from "../../src/scene/rule-changes.ts";
import { addressFields, button, expect, expectAccessible, narration, open, test } from "./support.ts";

const headings = (page) => page.locator(".stage");
const example = (id) => TEACHING.find((one) => one.id === id).scene;

test("a switch puts the changed run beside the whole rule, and Undo takes it back", async ({ page }) => {
  await open(page, undefined, { methods: "eager,panier", at: "1.2", panel: "rule" });
  await expect(narration(page)).toContainText("we keep it");
  const toggle = page.getByRole("switch", { name: "Use the new-constraint test" });
  // A slow solver leaves the page without a run for a moment, which must not take the focus away.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      setTimeout(() => postMessage.apply(this, message), 400);
      Worker.prototype.postMessage = postMessage;
    };
  });
  await toggle.click();
  await expect(narration(page)).toContainText(/Without the new-constraint test.*so we relax it/);
  await expect(headings(page)).toContainText([/\D25 iterations/, /\D5 iterations/]);
  await expect(toggle).toBeFocused();
  await expectAccessible(page);
  await page.getByRole("switch", { name: "Relax all constraints with negative multipliers" }).click();
  await expect.poll(() => addressFields(page).focus).toBe("panier:without=new-wall:drop=all");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect.poll(() => addressFields(page).methods).toBe("eager,panier");
  await expect(toggle).toBeChecked();
  await toggle.click();
  await expect.poll(() => addressFields(page).methods).toBe("panier:without=new-wall,panier,eager");
  await toggle.click();
  await expect
    .poll(() => addressFields(page).methods, "each run is back in its own plot")
    .toBe("eager,panier");
});

test("each part shows a scene, on which the worker's two runs are the library's", async ({ page }) => {
  await open(page, undefined, { methods: "panier", panel: "rule" });
  for (const { id, scene, methods } of WORKSHOP) {
    const name = PART_NAMES[id.replace("without-", "")];
    await button(page, `Show me why it needs ${name}`).click();
    const counts = methods.map(
      (method) => new RegExp(`\\D${eventsOf(scene, method).at(-1).iteration} iteration`),
    );
    await expect(headings(page)).toContainText(counts);
    await expect(page.getByRole("switch", { name: `Use ${name}` })).not.toBeChecked();
  }
});

test("the page names a jam and goes to it, and names none on the funnel", async ({ page }) => {
  await open(page, example("wolfe-1972"), { methods: "rosen,panier" });
  await expect(page.getByRole("region", { name: "Warning" })).toContainText("It jams at f = −1.3536");
  await button(page, "Go to the jam").click();
  await expect(narration(page)).toContainText("Jammed at f = −1.3536");
  await open(page, example("funnel"), { methods: "rosen,panier", at: "end" });
  await expect(narration(page)).toContainText("Done");
  await expect(page.getByRole("region", { name: "Warning" })).toHaveCount(0);
});

test("the worker knows that f is refuted, and doubts a stop that no cut speaks against", async ({ page }) => {
  const scene = {
    version: 1,
    objective: "x^2 - exp(-50(x - 0.3)^2)",
    constraints: [],
    start: [0.7],
    parameters: { ell: 0.1 },
  };
  await open(page, scene, { methods: "panier", at: "end" });
  await expect(narration(page)).toContainText(/Done.*f = −0\.89/);
});
