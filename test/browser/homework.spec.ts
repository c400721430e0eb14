import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { encodePayload } from "../../src/scene/link.ts";
import {
  addressFields,
  button,
  centreOf,
  dragBy,
  expect,
  expectAccessible,
  narration,
  open,
  savedBy,
  sceneOf,
  sentenceOn,
  startWriting,
  test,
  touch,
} from "./support.ts";

const task = (page) => page.getByRole("complementary", { name: "Task" });
const feedback = (page) => page.getByRole("status", { name: "Feedback" });
const trial = (page) => page.getByRole("status", { name: "Trial" });
const textbox = (page, name) => page.getByRole("textbox", { name, exact: true });
const goTo = (page, number) => page.getByRole("button", { name: `Task ${number},` }).click();
const linkTo = (...tasks) =>
  `./#lesson=${encodePayload({ version: 2, title: "Week 3", beats: [], tasks })}&task=1`;

async function signIn(page, link, name) {
  await page.goto(link);
  await textbox(page, "Your name or student number").fill(name);
  await button(page, "Start").click();
  await expect(task(page)).toBeVisible();
}

/** The first d, from the numbers that are printed for this student. */
async function projection(page) {
  await expect(task(page)).toContainText("𝐠=(");
  const printed = (await task(page).textContent()).replaceAll("−", "-");
  const g = /𝐠=\(([-\d.]+),\s*([-\d.]+)\)/.exec(printed).slice(1).map(Number);
  const a = Number(/x\+([\d.]+)\W*y≤/.exec(printed)[1]);
  const share = (g[0] + a * g[1]) / (1 + a * a);
  return [share - g[0], a * share - g[1]];
}

async function answer(page, d) {
  await textbox(page, "d along x").fill(d[0].toFixed(3));
  await textbox(page, "d along y").fill(d[1].toFixed(3));
  await button(page, "Check").click();
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("a lecturer sets homework, one student does it rightly and one wrongly, and it is marked", async ({
  page,
  browser,
}) => {
  test.slow();
  await open(page);
  await startWriting(page);
  await textbox(page, "Lesson title").fill("Week 3");
  await button(page, "Add a task").click();
  await expect(trial(page)).toContainText("(1.188, −0.1188)");
  await textbox(page, "Hint").fill("<b>Project</b> it.");
  await textbox(page, "Reason").fill("A shadow on the wall.");
  await button(page, "Add a task").click();
  await page.getByLabel("What to ask").selectOption("relax");
  await expect(trial(page)).toContainText("Relax constraint 1");
  await button(page, "Add a task").click();
  await page.getByLabel("What to ask").selectOption("goal");
  await page.getByLabel("Test", { exact: true }).selectOption("at least");
  await textbox(page, "Amount").fill("10");
  await expect(trial(page)).toContainText("meets the goal before any edit");
  await page.getByLabel("Compared with").selectOption({ label: "fewer than before any edit" });
  await expect(trial(page)).toContainText("10 variants, each solved");
  await expect(page.getByText("Your only copy is in this browser.")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Make a link").click();
  await expect(page.getByText("Your only copy is in this browser.")).toBeHidden();
  const link = await textbox(page, "Lesson link").inputValue();

  const good = await (await browser.newContext()).newPage();
  await signIn(good, link, "Student A");
  const d = await projection(good);
  await answer(good, d);
  await expect(feedback(good)).toContainText(/Right.*Answer.*A shadow on the wall/);
  await button(good, "Next task").click();
  await good.getByRole("button", { name: "Relax constraint 1" }).click();
  await button(good, "Next task").click();
  await button(good, "Check").click();
  await expect(feedback(good)).toContainText("Not yet");
  await dragBy(good, good.getByRole("button", { name: /^Start\b(?! again)/ }), [700, 30]);
  await expect(task(good).getByRole("img", { name: "Met", exact: true })).toBeVisible();
  await expectAccessible(good);
  await button(good, "Check").click();
  await button(good, "All done: hand in").click();
  await expect(good.getByRole("dialog")).toContainText(/3 of 3 right.*cannot stop cheating/);
  const file = String(await savedBy(good, "Save the file"));

  const name = '=1+1 <img src=x onerror="boom()">';
  const poor = await (await browser.newContext()).newPage();
  await signIn(poor, link, name);
  expect(await projection(poor)).not.toEqual(d);
  await answer(
    poor,
    (await projection(poor)).map((value) => -value),
  );
  await expect(feedback(poor)).toContainText("Not yet. Check the sign.Hint. <b>Project</b> it.");
  await expect(feedback(poor)).not.toContainText("shadow");
  await expectAccessible(poor);
  await button(poor, "Give up and see the answer").click();
  await expect(feedback(poor)).toContainText("A shadow on the wall.");
  await goTo(poor, 3);
  await expect(task(poor)).toContainText("Reach the goal");
  await button(poor, "Check").click();
  await expect(feedback(poor)).toContainText("Not yet");
  await button(poor, "Hand in").click();
  await button(poor, "Copy a link instead").click();
  const handedIn = await textbox(poor, "Hand-in link").inputValue();

  await button(page, "Close the lesson editor").click();
  const easier = JSON.parse(file);
  easier.tasks[0].within = "90%";
  await drop(page, {
    "a.json": file,
    "again.json": file,
    "cut.json": file.slice(0, 500),
    "easier.json": JSON.stringify(easier),
  });
  await textbox(page, "Hand-in links").fill(handedIn);
  await page.keyboard.press("Enter");
  const rows = page.getByRole("table").first().getByRole("row");
  await expect(rows).toHaveText([/Student/, `${name}00✗–✗`, "Student A32✓✓✓2", /right111/]);
  await expect(page.getByRole("list", { name: "Not marked" })).toContainText(
    /again.json.*identical to a.json.*cut.json.*not valid JSON|cut.json.*not valid JSON.*again.json.*identical to a.json/,
  );
  await expect(page.getByRole("status", { name: "Marking" })).toContainText(
    "5 submissions: 3 marked, 2 not marked.",
  );
  await expect(page.getByText(/were set in this browser|may not be the tasks/)).toHaveText([
    /were set/,
    /may not be/,
  ]);
  await expectAccessible(page);
  const lines = String(await savedBy(page, "Save CSV"))
    .trim()
    .split("\r\n");
  expect(lines).toHaveLength(3);
  expect(lines[1]).toMatch(/^"'=1\+1 <img src=x onerror=""boom\(\)"">",0,0,3,.*,0,gave up,1,1,/);
  expect(lines[2]).toMatch(
    /^Student A,3,2,3,.*,1,right,1,0,Relax constraint 1,Relax constraint 1,1,right,2,/,
  );
  await button(page, "Student A").first().click();
  await button(page, "Open the problem of task 3").click();
  await expect.poll(() => sceneOf(page)).toEqual(JSON.parse(file).handIn.work[2].answer);

  // The link also carries a student's work to another device.
  await page.goto(handedIn);
  await page.reload();
  await page.goto(handedIn);
  await button(page, "Carry on with it here").click();
  await expect(button(page, "Task 1, given up")).toBeVisible();
});

test("an open question hides the rest of the run, whatever is pressed", async ({ page }) => {
  await signIn(page, "./#lesson=practice&task=3", "Student A");
  await expect(narration(page)).toContainText("search direction");
  const before = await sentenceOn(page);
  for (const key of ["End", "ArrowRight", "Shift+ArrowRight", "PageDown", "p", "Control+z", "End"])
    await page.keyboard.press(key);
  await expect(narration(page)).toHaveText(before);
  await expect(page.getByText(/\d+ iterations/)).toHaveCount(0);
  for (const name of ["Rule", "Share", "Menu", "Predict", "Map of starts", "+ Compare"])
    await expect(button(page, name)).toBeHidden();
  expect(Object.keys(addressFields(page))).toEqual(["lesson", "task"]);
  await button(page, "Relax none").click();
  await expect(narration(page)).toContainText("we keep it");
  await expect(page.locator(".run-total").first()).toBeVisible();
});

test("progress outlasts a reload and a second tab, and leaving gives the student's own scene back", async ({
  page,
  context,
}) => {
  const own = { ...FUNNEL.scene, title: "Mine", start: [1, 0] };
  await open(page, own);
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: "Exercises" }).click();
  await expectAccessible(page);
  await textbox(page, "Your name or student number").fill("Student A");
  await page.keyboard.press("Enter");
  await textbox(page, "d along x").fill("1/7");

  const other = await context.newPage();
  await other.goto("./#lesson=exercises&task=1");
  await expect(textbox(other, "d along x")).toHaveValue("1/7");
  await answer(other, await projection(other));
  await expect(feedback(page)).toContainText("Right");
  await goTo(page, 10);
  await textbox(page, "Starting point").fill("0, 0.5");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: /^Slide constraint/ })).toHaveCount(0);
  await button(page, "Leave the homework").click();
  await expect.poll(() => addressFields(page).scene && sceneOf(page)).toEqual(own);
  await expect(page.locator(".run-total").first()).toBeVisible();

  await goTo(other, 10);
  await expect.poll(() => addressFields(other).task).toBe("10");
  await other.reload();
  await expect(textbox(other, "Starting point")).toHaveValue("0, 0.5");
  await expect(button(other, "Task 1, right")).toBeVisible();
  await button(other, "Student A").click();
  await textbox(other, "Your name or student number").fill("Student B");
  await button(other, "Start").click();
  await expect(button(other, "Task 1, to do")).toBeVisible();
});

test("on a phone, a goal is reached with a finger, and a forbidden edit is refused", async ({ browser }) => {
  const page = await (
    await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true })
  ).newPage();
  const goal = [{ run: "eager", measure: "iterations", is: "at most", value: 10 }];
  await signIn(
    page,
    linkTo({ scene: FUNNEL.scene, view: { methods: "eager", at: "0.1" }, goal, edit: ["start"] }),
    "Student A",
  );
  await expect(task(page)).toContainText("Now 25");
  const [x, y] = await centreOf(page.locator(".grip-start"));
  await touch(
    page,
    [0, 60, 150, 240].map((dx) => [{ x: x + dx, y: y + dx / 8 }]),
  );
  await expect(page.getByRole("img", { name: "Met", exact: true })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await button(page, "Direction").click();
  await page.getByRole("slider", { name: "Drag ℓ" }).press("ArrowRight");
  await expect(page.getByRole("alert")).toContainText("you may change only the start");
});

test("an arrow is drawn on the stage, and stays beside the answer", async ({ page }) => {
  await signIn(
    page,
    linkTo({ scene: FUNNEL.scene, view: { methods: "panier" }, ask: "heading" }),
    "Student A",
  );
  await button(page, "Use my arrow").click();
  await expect(feedback(page)).toContainText("Not yet");
  await dragBy(page, page.getByRole("button", { name: "Tip of your arrow" }), [120, -50]);
  await button(page, "Use my arrow").click();
  await expect(feedback(page)).toContainText("Right");
  await expect(page.getByRole("img", { name: /Your arrow points/ })).toBeVisible();
});

test("a lesson's beats lead to its tasks and back, even with the storage blocked", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("Blocked");
    };
  });
  const [scene, view] = [FUNNEL.scene, { methods: "panier" }];
  const lesson = {
    version: 2,
    title: "Week 3",
    beats: [{ text: "Look first.", scene, view }],
    tasks: [{ scene, view, ask: "d" }],
  };
  await page.goto(`./#lesson=${encodePayload(lesson)}`);
  await button(page, "Go to the tasks").click();
  await textbox(page, "Your name or student number").fill("Student A");
  await button(page, "Start").click();
  await expect(task(page)).toContainText("Hand in before you close the page");
  await answer(page, [1.188, -0.119]);
  await button(page, "Read the lesson").click();
  await expect(page.getByText("Look first.")).toBeVisible();
  await button(page, "Go to the tasks").click();
  await expect(button(page, "Task 1, right")).toBeVisible();
});
