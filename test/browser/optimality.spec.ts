import { button, centreOf, dragBy, expect, expectAccessible, open, paste, test } from "./support.ts";

const NOCEDAL_AND_WRIGHT = `minimise (x1 - 1)^2 + (x2 - 2.5)^2
subject to
x1 - 2 x2 + 2 >= 0
-x1 - 2 x2 + 6 >= 0
-x1 + 2 x2 + 2 >= 0
x1 >= 0
x2 >= 0`;

const solution = (page) => page.getByRole("region", { name: "Solution" });
const verdict = (page) => page.getByRole("status", { name: "Verdict" });
const field = (page) => page.getByRole("textbox", { name: "Coordinates of the point" });
const formula = (within, tex) => within.locator(`[data-tex*=${JSON.stringify(tex)}]`);

async function showResult(page, text) {
  await open(page);
  await paste(page, text);
  await expect(page.getByText(/^Read as/)).toBeVisible();
  await button(page, "Result").click();
}

test("Nocedal and Wright's example: (2, 2) is rejected with its reason, and (1.4, 1.7) is accepted", async ({
  page,
}) => {
  await showResult(page, NOCEDAL_AND_WRIGHT);
  await expect(solution(page)).toContainText("The minimum is 4/5.");
  await expect(formula(solution(page), "\\mathbf{x}^* = ({7/5},\\,{17/10})")).toBeVisible();
  await expectAccessible(page);

  await button(page, "Is this point optimal?").click();
  const conditions = page.getByRole("list", { name: "KKT conditions" });
  await field(page).fill("2, 2");
  await expect(verdict(page)).toContainText("Not optimal. Constraint 2 has a negative multiplier.");
  await expect(formula(conditions, "{M_{2}} = \\sym{negative}{{-3/4}}")).toBeVisible();
  await expect(formula(verdict(page), "({-6/5},\\,{-3/5})")).toBeVisible();
  await expectAccessible(page);

  await field(page).fill("(1.4, 1.7)");
  await expect(verdict(page)).toContainText("Optimal.");
  await expect(formula(conditions, "{M_{1}} = {4/5}")).toBeVisible();
  await expect(conditions.getByRole("img", { name: "yes" })).toHaveCount(4);

  await field(page).fill("1, 2, 3");
  await expect(page.getByText("The point needs one coordinate for each variable, 2 in all.")).toBeVisible();
});

test("the point snaps to a corner when dragged, and the keys move it along a constraint and off it", async ({
  page,
}) => {
  await showResult(page, NOCEDAL_AND_WRIGHT);
  await button(page, "Is this point optimal?").click();
  const handle = button(page, "Point to check");
  const placeOf = async (text) => {
    await field(page).fill(text);
    await expect(page.getByRole("img", { name: `It is at (${text})` })).toBeVisible();
    return centreOf(handle);
  };
  const [corner, inside] = [await placeOf("2, 2"), await placeOf("1, 1")];
  await dragBy(page, handle, [corner[0] - inside[0] + 3, corner[1] - inside[1] + 2]);
  await expect(field(page)).toHaveValue("2, 2");

  await page.mouse.dblclick(...inside);
  await expect(field(page)).toHaveValue("1, 1");

  await placeOf("1, 0");
  await handle.press("ArrowRight");
  await expect(field(page)).toHaveValue(/^(?!1,).*, 0$/);
  await handle.press("ArrowDown");
  await expect(verdict(page)).toContainText("Not feasible. The point violates constraint 5.");
});

test("a typed 0.333 leads to the point that it stands for", async ({ page }) => {
  await showResult(page, "min |3x - 1| + y^2 subject to 3y >= 2");
  await button(page, "Is this point optimal?").click();
  await field(page).fill("0.333, 0.667");
  await expect(verdict(page)).toContainText("It is within 0.001 of a point that meets the conditions.");
  await button(page, "Check (1/3, 2/3)").click();
  await expect(verdict(page)).toContainText("Optimal.");
  await expect(field(page)).toHaveValue("1/3, 2/3");
});

for (const [text, answer, optimum] of [
  ["max 0.05x + 60000y\nx + 200000y <= 3000000\ny <= 1\nx, y >= 0", "The maximum is 200000.", 200000],
  ["min |2018a + b - 3| + |2020a + b - 5|", "The minimum is 0.", 0],
  ["min (x - 100)^2 + (y - 200)^2\nx + y <= 299", "The minimum is 1/2.", 0.5],
]) {
  test(`the solution and the run are both right for ${text.split("\n")[0]}`, async ({ page }) => {
    await showResult(page, text);
    await expect(solution(page)).toContainText(answer);
    const [, mantissa, power = ""] = (await page.getByText(/it stopped at/).textContent()).match(
      /where f is ([\d.]*?)(?:×?10(⁻[⁰¹²³⁴-⁹]+))?\. /,
    );
    const reached = Number(mantissa || 1) * 10 ** Number(power.normalize("NFKC").replace("−", "-"));
    expect(Math.abs(reached - optimum)).toBeLessThanOrEqual(optimum ? 5e-4 * optimum : 1e-6);
  });
}
