import { readFileSync } from "node:fs";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { encodePayload, encodeScene } from "../../src/scene/link.ts";
import { runOf } from "../state/support.ts";
import {
  addressFields,
  button,
  chooseFromMenu,
  chooseFromShare,
  expect,
  expectSolved,
  narration,
  open,
  paste,
  sceneOf,
  test,
  workersOf,
} from "./support.ts";

const objective = (page) => page.getByRole("textbox", { name: "Objective" });
const OTHER = {
  version: 1,
  title: "Übung <b>1</b>",
  objective: "|x - 1| + |y|",
  constraints: ["x ≤ 0"],
  start: [-2, 3],
};

async function typeObjective(page, text) {
  await objective(page).fill(text);
  await objective(page).blur();
  await expect.poll(() => sceneOf(page).objective).toBe(text);
}

test("a shared link gives the same moment elsewhere, and stepping adds no history", async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await typeObjective(page, "3|y| - x");
  await page.getByLabel("First method").selectOption("rosen");
  await expect(page.getByRole("img", { name: /^Rosen/ })).toBeVisible();
  await expectSolved(page);
  for (let step = 0; step < 7; step++) await button(page, "Step forward").click();
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expect(page.getByText("Copied to the clipboard.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(narration(elsewhere)).toHaveText(await page.locator(".narration").textContent());
  await expect(elsewhere.getByLabel("First method")).toHaveValue("rosen");
  await elsewhere.close();
});

test("work survives a reload, a bare address, and a link that is then edited", async ({ page, context }) => {
  await open(page);
  await typeObjective(page, "7|y| - x");
  await page.reload();
  await expect(objective(page)).toHaveValue("7|y| - x");

  const second = await context.newPage();
  await open(second);
  await expect(objective(second)).toHaveValue("7|y| - x");

  const third = await context.newPage();
  await open(third, OTHER);
  await typeObjective(third, "|x| + y^2");
  await button(third, "Examples").click();
  await third.getByRole("button", { name: /^Funnel, / }).click();
  await expect(objective(third)).toHaveValue("7|y| - x");
});

test("a scene in version 1 browser storage opens", async ({ page }) => {
  const stored =
    '{"savedAt":1797548400000,"scene":{"version":1,"objective":"|x| + y","constraints":["y >= 1"],"start":[2,3]},"view":{"methods":"proximal","focus":"proximal","at":"end"}}';
  await page.addInitScript((value) => localStorage.setItem("zigzag-lab:work:mjc2k0abcd", value), stored);
  await open(page);
  await expect(narration(page)).toContainText(/Proximal bundle\. Done .* f = 1/);
});

test("a saved file opens by picker, and in UTF-16 by drop; undo goes back", async ({ page }) => {
  await open(page);
  const saving = page.waitForEvent("download");
  await chooseFromShare(page, "Save problem file", "Close");
  const saved = readFileSync(await (await saving).path());
  expect(JSON.parse(saved)).toEqual(FUNNEL.scene);

  const utf16 = [
    ...Buffer.from(`\uFEFF${JSON.stringify(OTHER, null, 1).replaceAll("\n", "\r\n")}`, "utf16le"),
  ];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "other.json"));
    return transfer;
  }, utf16);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => sceneOf(page)).toEqual(OTHER);

  const picking = page.waitForEvent("filechooser");
  await chooseFromMenu(page, "Open a file…");
  await (await picking).setFiles({ name: "funnel.json", mimeType: "application/json", buffer: saved });
  await expect.poll(() => sceneOf(page)).toEqual(FUNNEL.scene);
  await page.keyboard.press("Control+z");
  await expect.poll(() => sceneOf(page)).toEqual(OTHER);
});

test("damaged links and files are named, and leave the work alone", async ({ page }) => {
  await open(page, OTHER);
  const links = [
    [`scene=${encodeScene(FUNNEL.scene).slice(0, -9)}`, /damaged|cut/],
    [`scene=${encodePayload({ ...FUNNEL.scene, version: 3 })}`, /version 3/],
    [`scene=${encodeScene(FUNNEL.scene)}&methods=newton`, /newton/],
  ];
  for (const [fragment, cause] of links) {
    await page.evaluate((hash) => location.assign(`#${hash}`), fragment);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect.poll(() => addressFields(page).scene).toBe(encodeScene(OTHER));
  }
  const buffer = Buffer.from(JSON.stringify({ ...FUNNEL.scene, constraints: ["x^2 <= 1"] }));
  await page
    .locator("#file-input")
    .setInputFiles({ name: "curved.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("alert")).toContainText(/curved\.json .*linear/);
  expect(sceneOf(page)).toEqual(OTHER);
});

const STORAGE_FAULTS = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
};

for (const [fault, cause] of Object.entries(STORAGE_FAULTS)) {
  test(`with ${fault} storage the app works and says so`, async ({ page }) => {
    await page.addInitScript(cause);
    await open(page);
    await typeObjective(page, "4|y| - x");
    await expect(page.getByText(/storage is blocked or full/)).toBeVisible();
    await page.reload();
    await expect(objective(page)).toHaveValue("4|y| - x");
  });
}

test("a worker that dies is replaced, with the scene intact", async ({ page }) => {
  await open(page);
  await expect(page.getByText("25 iterations").first()).toBeVisible();
  const [solver] = await workersOf(page);
  await Promise.all([
    solver.waitForEvent("close"),
    solver.evaluate(() => void setTimeout(() => self.close())),
  ]);
  await typeObjective(page, "|y| - x + 100");
  await expect(page.getByText(/was restarted/)).toBeVisible();
  await expect(narration(page)).toContainText("f = 100.5");
});

test("a view that throws says so and recovers", async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = () => {
      throw new Error("out of ink");
    };
    window.mend = () => Object.assign(CanvasRenderingContext2D.prototype, { fillText });
  });
  await button(page, "Step forward").click();
  await expect(page.getByRole("alert")).toContainText([/out of ink/, /out of ink/]);
  await page.evaluate(() => void window.mend());
  await button(page, "Try again").first().click();
  await expect(page.getByRole("img", { name: /^Relax eagerly/ })).toBeVisible();
  expect(sceneOf(page)).toEqual(FUNNEL.scene);
});

test("fast edits of a long run end on the last edit's run, in one worker", async ({ page }) => {
  const slow = { ...FUNNEL.scene, parameters: { maxIterations: 500_000 } };
  await page.goto(`./#scene=${encodeScene(slow)}&methods=subgradient,panier&at=0.0`);
  await expect(narration(page)).not.toBeEmpty();
  for (let slope = 2; slope < 12; slope++) await objective(page).fill(`${slope}|y| - x`);
  await page.getByLabel("First method").selectOption("eager");
  const totals = FUNNEL.methods.map(
    (method) => runOf({ ...slow, objective: "11|y| - x" }, method).end.iteration,
  );
  await expect(page.locator(".run-total")).toHaveText(
    totals.map((total) => new RegExp(`^${total} iteration`)),
  );
  await expect(narration(page)).toContainText("f = 9.95");
  expect(await workersOf(page)).toHaveLength(1);
});

const PASTED = "minimise |x - 7| + |y|\nsubject to x + y <= 3";

test("a pasted problem, and one entered as text, are among the user's own after New", async ({ page }) => {
  await open(page);
  await paste(page, PASTED);
  await expect(objective(page)).toHaveValue("|x - 7| + |y|");
  await button(page, "New").click();
  await button(page, "As text").click();
  await page.getByRole("textbox", { name: "Whole problem" }).fill("minimise |x - 8| + |y|");
  await button(page, "Use this problem").click();
  await expect(objective(page)).toHaveValue("|x - 8| + |y|");
  await button(page, "New").click();
  await button(page, "Examples").click();
  for (const text of ["|x - 7| + |y|", "|x - 8| + |y|"])
    await expect(page.getByRole("dialog")).toContainText(text);
});

async function signIn(page, name) {
  await page.getByRole("textbox", { name: "Your name or student number" }).fill(name);
  await button(page, "Start").click();
  await expect(page.getByRole("complementary", { name: "Task" })).toBeVisible();
}

test("a paste does not end the homework, and after leaving, Undo undoes the student's own edit", async ({
  page,
}) => {
  await open(page, OTHER);
  await typeObjective(page, "|x| + y^2");
  await page.evaluate(() => location.assign("#lesson=practice&task=3"));
  await signIn(page, "Student A");
  await paste(page, PASTED);
  await expect(button(page, "Leave and open it")).toBeVisible();
  await button(page, "Leave the homework").click();
  await expect(objective(page)).toHaveValue("|x| + y^2");
  await page.keyboard.press("Control+z");
  await expect(objective(page)).toHaveValue(OTHER.objective);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("each tab keeps its own student through a reload", async ({ page, context }) => {
  await page.goto("./#lesson=practice&task=1");
  await signIn(page, "Student A");
  const other = await context.newPage();
  await other.goto("./#lesson=practice&task=1");
  await button(other, "Student A").click();
  await signIn(other, "Student B");
  await page.reload();
  await expect(button(page, "Student A")).toBeVisible();
});
