import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { button, centreOf, dragBy, expect, narration, open, sceneOf, test, touch } from "./support.ts";

const BOX = {
  version: 1,
  objective: "|x - 1| + |y - 1|",
  constraints: ["x >= 0", "y >= 0", "x <= 4", "y <= 3"],
  start: [4, 2],
};
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const canvas = (page) => page.getByRole("img", { name: /^Panier/ });
const constraints = (page) => expect.poll(() => sceneOf(page).constraints);
const openBox = (page) => open(page, BOX, { methods: "panier" });

test("a region is drawn, an objective picked, and the run stepped to its end", async ({ page }) => {
  await openBox(page);
  await button(page, "Draw region").click();
  const [x, y] = await centreOf(canvas(page));
  for (const [dx, dy] of [
    [-200, 120],
    [220, 100],
    [0, 0],
    [40, -150],
    [-200, 120],
  ])
    await page.mouse.click(x + dx, y + dy);
  await constraints(page).toHaveLength(3);
  await button(page, "Objectives").click();
  await button(page, "Weighted ℓ1 distance").click();
  await expect.poll(() => sceneOf(page).family?.id).toBe("l1");
  await expect(async () => {
    await button(page, "Step forward").click({ force: true });
    expect(await narration(page).textContent()).toContain("Done after");
  }).toPass({ intervals: [0] });
});

const DRAGS = {
  mouse: dragBy,
  async touch(page, handle, [dx, dy]) {
    // Raw touches do not wait, as a tap does, for the handle to be painted and still.
    await handle.hover();
    const [x, y] = await centreOf(handle);
    await touch(
      page,
      [0, 0.5, 1].map((share) => [{ x: x + share * dx, y: y + share * dy }]),
    );
  },
  async keyboard(_, handle, [dx, dy]) {
    await handle.press(`Arrow${dx > 0 ? "Right" : dx < 0 ? "Left" : dy > 0 ? "Down" : "Up"}`);
  },
};

test.describe(() => {
  test.use({ hasTouch: true });

  for (const [way, drag] of Object.entries(DRAGS)) {
    test(`corners, constraints and the start move by ${way}, one undo step each`, async ({ page }) => {
      await openBox(page);
      const edits = [
        [
          "Corner of constraints 1 and 4",
          [70, 0],
          (scene) => [scene.constraints[0] !== "x >= 0", scene.constraints[1] === "y >= 0"],
        ],
        [
          "Slide constraint 3",
          [-70, 0],
          (scene) => [scene.constraints[2] === `x <= ${scene.start[0]}`, scene.start[0] < 4],
        ],
        ["Start", [0, -40], ({ start }) => [start[0] === 4, start[1] > 2]],
        [
          "Turn constraint 2",
          [0, 70],
          (scene) => [/x.*y/.test(scene.constraints[1]), scene.constraints[0] === "x >= 0"],
        ],
      ];
      for (const [name, by, facts] of edits) {
        if (name.startsWith("Turn")) await button(page, "Slide constraint 2").focus();
        await drag(page, button(page, name), by);
        await expect.poll(() => facts(sceneOf(page))).toEqual([true, true]);
        await button(page, "Undo").click();
        await expect.poll(() => sceneOf(page)).toEqual(BOX);
      }
    });
  }

  test("taps add a half-plane, add and delete a corner, and a pinch zooms", async ({ page }) => {
    await openBox(page);
    const [x, y] = await centreOf(canvas(page));
    await button(page, "Add half-plane").tap();
    await page.touchscreen.tap(x - 250, y + 60);
    await page.touchscreen.tap(x - 120, y + 180);
    await constraints(page).toHaveLength(5);
    await button(page, "Slide constraint 4").tap();
    await button(page, "Add corner").tap();
    await constraints(page).toHaveLength(6);
    await button(page, "Corner of constraints 4 and 6").tap();
    await button(page, "Delete").tap();
    await constraints(page).toHaveLength(5);
    const [before] = await centreOf(button(page, "Start"));
    await touch(
      page,
      [60, 50, 40].map((gap) => [
        { x: x - gap, y },
        { x: x + gap, y },
      ]),
    );
    await expect.poll(async () => (await centreOf(button(page, "Start")))[0]).toBeLessThan(before - 30);
  });
});

test("the keyboard draws on the grid, adds a corner, and deletes a constraint", async ({ page }) => {
  await openBox(page);
  await button(page, "Draw region").press("Enter");
  for (const key of ["Enter", "Shift+ArrowRight", "Enter", "Shift+ArrowUp", "Enter", "Enter"])
    await page.keyboard.press(key);
  await constraints(page).toHaveLength(3);
  await button(page, "Slide constraint 1").press("Enter");
  await constraints(page).toHaveLength(4);
  await button(page, "Slide constraint 2").press("Delete");
  await constraints(page).toHaveLength(3);
});

test("a region drawn with unsteady clicks has small whole coefficients, unless the grid is off", async ({
  page,
}) => {
  const SMALL = /^(?:1?\dx|x)?(?: [-+] )?(?:1?\dy|y)? [<>]= -?\d{1,2}$/;
  for (const snaps of [true, false]) {
    await open(page);
    await button(page, "New").click();
    if (!snaps) await button(page, "Snap to grid").press("Enter");
    const [x, y] = await centreOf(page.getByRole("group", { name: "Drawing" }));
    for (const [dx, dy] of [
      [-203, 117],
      [171, 139],
      [222, -58],
      [-37, -151],
    ])
      await page.mouse.click(x + dx, y + dy);
    await button(page, "Finish").click();
    await expect
      .poll(() => sceneOf(page).constraints.filter((text) => !FUNNEL.scene.constraints.includes(text)))
      .toHaveLength(4);
    expect(sceneOf(page).constraints.every((text) => SMALL.test(text))).toBe(snaps);
  }
});

test("a drag that would break convexity stops, and says so", async ({ page }) => {
  await openBox(page);
  await dragBy(page, button(page, "Corner of constraints 1 and 4"), [420, 320]);
  await expect(page.getByRole("alert")).toContainText("must stay convex");
  await expect(page.getByRole("button", { name: /^Corner/ })).toHaveCount(4);
});

test("typed constraints are marked, a bad line holds back the rest, and a conflict is named", async ({
  page,
}) => {
  await open(page);
  await field(page, "Add constraints").fill("y ≤ 7\nx^2 <= 1\nx + y >= -1");
  await page.keyboard.press("Enter");
  await expect(page.locator(".fault")).toContainText("Line 2: “x^2 <= 1”");
  await expect(field(page, "Add constraints")).toHaveValue("y ≤ 7\nx^2 <= 1\nx + y >= -1");
  expect(sceneOf(page).constraints).toHaveLength(4);
  await field(page, "Add constraints").fill("y ≤ 7\nx + y >= -1");
  await page.keyboard.press("Enter");
  await expect(page.locator(".row-mark")).toHaveText(["redundant", "only touches a corner"]);
  await field(page, "Constraint 3").fill("x >= 9.5");
  await expect(narration(page)).toContainText("no point satisfies constraints 3 and 4");
});

test("a faulty formula is pointed at while the last picture stays; convexity and parameters follow typing", async ({
  page,
}) => {
  await open(page);
  await field(page, "Objective").fill("|x| + foo(y)");
  await expect(page.locator(".fault mark")).toHaveText("foo");
  expect(sceneOf(page).objective).toBe(FUNNEL.scene.objective);
  await field(page, "Objective").fill("-x^2");
  await expect(page.getByText("Not convex")).toBeVisible();
  await page.getByText("Parameters").click();
  await field(page, "m₂").fill("0.9");
  await expect(field(page, "m₂")).toHaveAttribute("aria-invalid", "true");
  await field(page, "ℓ").fill("0,5");
  await expect.poll(() => sceneOf(page).parameters).toEqual({ ell: 0.5 });
});

test("on a slow machine the dragged plot is painted more often than its rival", async ({ page }) => {
  await open(page);
  await button(page, "Snap to grid").click();
  const corner = page.getByRole("button", { name: /^Corner of constraints/ }).first();
  await corner.hover();
  await page.mouse.down();
  const { dragged, rival } = await corner.evaluate(async (handle) => {
    const frames = new Map();
    let frame = 0;
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (...how) {
      if (frame > 10) frames.set(this.canvas, (frames.get(this.canvas) ?? new Set()).add(frame));
      drawImage.apply(this, how);
    };
    const { x, y } = handle.getBoundingClientRect();
    for (; frame < 70; frame++) {
      const place = {
        clientX: x + 13 + 25 * Math.sin(frame / 3),
        clientY: y + 13 + 15 * Math.cos(frame / 2),
      };
      handle.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, buttons: 1, ...place }));
      for (const until = performance.now() + 26; performance.now() < until; );
      await new Promise(requestAnimationFrame);
    }
    const own = handle.closest(".stage").querySelector("canvas");
    const other = [...document.querySelectorAll(".stage canvas")].find((plot) => plot !== own);
    return { dragged: frames.get(own)?.size ?? 0, rival: frames.get(other)?.size ?? 0 };
  });
  expect(dragged).toBeGreaterThan(2 * rival);
});
