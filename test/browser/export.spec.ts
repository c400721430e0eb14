import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { DIST } from "../site.ts";
import { runOf } from "../state/support.ts";
import {
  button,
  chooseFromMenu,
  chooseFromShare,
  expect,
  expectAccessible,
  narration,
  open,
  savedBy,
  test,
  workersOf,
} from "./support.ts";

const title = '=1+1 "</title><script>&\\input';

/** Runs in the page: the size, frame count, length and painted share of an image file. */
async function decode([base64, type]) {
  const decoder = new ImageDecoder({
    data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    type,
  });
  await decoder.tracks.ready;
  await decoder.completed;
  const { image } = await decoder.decode();
  let seconds = 0;
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++)
    seconds += (await decoder.decode({ frameIndex })).image.duration / 1e6;
  const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
  return {
    width: image.displayWidth,
    height: image.displayHeight,
    seconds,
    frames: decoder.tracks.selectedTrack.frameCount,
    dark: data.filter((value) => value < 128).length / data.length,
  };
}

test("each export reads back as the run on screen, and the title stays text", async ({ page }) => {
  const run = runOf(FUNNEL.scene, "panier");
  await open(page, { ...FUNNEL.scene, title }, { methods: "panier", at: "1.1", panel: "multipliers" });
  await expect(page.getByRole("img", { name: /^Constraints over the run/ })).toBeVisible();
  await chooseFromShare(page, "Export");
  await expect(page.getByRole("img", { name: /^Preview/ })).toBeVisible();
  await expectAccessible(page);

  const readSvg = async () =>
    page.evaluate(
      (text) => {
        const svg = new DOMParser().parseFromString(text, "image/svg+xml");
        return {
          title: svg.querySelector("title").textContent,
          foreign: svg.querySelectorAll("script, image, parsererror").length,
          words: [...svg.querySelectorAll("text")].map((node) => node.textContent),
          width: svg.documentElement.viewBox.baseVal.width,
          onPaper: svg.documentElement.getAttribute("width"),
        };
      },
      String(await savedBy(page, "SVG")),
    );
  const svg = await readSvg();
  expect(svg).toMatchObject({
    title,
    foreign: 0,
    onPaper: "120mm",
    words: expect.arrayContaining(["M2 = −0.187", "d"]),
  });

  const png = await page.evaluate(decode, [(await savedBy(page, "PNG")).toString("base64"), "image/png"]);
  expect(png.width).toBe(3 * svg.width);
  expect(png.dark).toBeGreaterThan(0.002);

  const tikz = String(await savedBy(page, "TikZ"));
  expect(tikz).toContain("{$M_{2} = -0.187$}");
  expect(tikz.replace(/^% Compile.*/, "")).not.toContain("\\input");
  const rows = String(await savedBy(page, "CSV"))
    .trim()
    .split("\r\n")
    .slice(1)
    .map((row) => row.split(","));
  expect(rows.map((row) => Number(row[5]))).toEqual(run.iterationStarts.map((index) => run.events[index].f));
  expect(rows[0][0]).toBe(`"'${title.replace('"', '""')}"`);
  expect(String(await savedBy(page, "With semicolons"))).toContain(";panier;0;start;;1,4;0,5;0,95;");
  const json = JSON.parse(await savedBy(page, "JSON"));
  expect(json.runs[0].trace.map(({ kind }) => kind)).toEqual(run.events.map(({ kind }) => kind));

  await page.getByRole("combobox", { name: "Figure" }).selectOption("Constraints over the run");
  expect((await readSvg()).words).toContain("iteration 0");
});

const previewOf = async (page) =>
  decodeURIComponent(await page.getByRole("img", { name: /^Preview/ }).getAttribute("src"));

test("a figure has the width, type, key, axis names and contour values that are asked for", async ({
  page,
}) => {
  await open(page, FUNNEL.scene, { methods: "panier", at: "1.1" });
  await chooseFromShare(page, "Export");
  await expect.poll(() => previewOf(page)).toContain(">minimiser<");
  expect(await previewOf(page)).not.toContain(">−5<");
  await page.getByLabel("Width in cm").fill("8.6");
  await page.getByLabel("Font size").selectOption("8 pt");
  await page.getByLabel("Horizontal axis name").fill("cost <€>");
  await page.getByRole("checkbox", { name: "Key" }).uncheck();
  await page.getByLabel("Contour values").check();
  await page.getByLabel("Width in cm").fill("200");
  await expect(page.getByRole("alert")).toContainText("The figure has not changed");
  const svg = await previewOf(page);
  const [, pixels] = svg.match(/width="86mm"[^>]*viewBox="0 0 (\S+)/);
  const [, size] = svg.match(/font-size="(\S+)"[^>]*>cost &#60;€&#62;</);
  expect((((size * 8.6) / pixels) * 72.27) / 2.54).toBeCloseTo(8, 1);
  expect(svg).toContain(">−5<");
  expect(svg).not.toContain(">minimiser<");
});

test("a preview that is opened before the solution has come gets its minimiser too", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        const post = this.postMessage.bind(this);
        if (options?.name === "solution")
          this.postMessage = (...message) => Object.assign(window, { solve: () => post(...message) });
      }
    };
  });
  await open(page, FUNNEL.scene, { methods: "panier", at: "1.1" });
  await chooseFromShare(page, "Export");
  expect(await previewOf(page)).not.toContain(">minimiser<");
  await page.evaluate(() => window.solve());
  await expect.poll(() => previewOf(page)).toContain(">minimiser<");
});

test("two plots fit the height of a slide", async ({ page }) => {
  await open(page, FUNNEL.scene, { methods: "eager,panier", at: "1.1" });
  await chooseFromShare(page, "Export");
  const height = async () => Number((await previewOf(page)).match(/height="([\d.]+)mm"/)[1]);
  expect(await height()).toBeGreaterThan(100);
  await page.getByLabel("Height up to").fill("7.5");
  expect(await height()).toBeLessThanOrEqual(75.2);
});

test("a slide's figure is exported, though it is made of text", async ({ page }) => {
  await page.goto("./#lesson=rule&beat=12");
  await expect(page.locator(".slide-list math").first()).toBeVisible();
  await chooseFromShare(page, "Export");
  await page.getByRole("combobox", { name: "Figure" }).selectOption("The slide’s list");
  expect(await previewOf(page)).toContain("If no multiplier is negative");
  expect(String(await savedBy(page, "TikZ"))).toMatch(/\{If \$\\alpha < .*\$, relax/);
});

test("an animation of five iterations is short and small, and may have the narration under it", async ({
  page,
}) => {
  await open(page, FUNNEL.scene, { methods: "panier" });
  await chooseFromShare(page, "Export");
  async function recorded() {
    const file = await savedBy(page, "Animated GIF");
    return { bytes: file.length, ...(await page.evaluate(decode, [file.toString("base64"), "image/gif"])) };
  }
  const silent = await recorded();
  expect(silent.bytes).toBeLessThan(200_000);
  expect(silent.seconds).toBeLessThan(10);
  expect(silent.frames).toBe(4 * 5 + 1);
  await page.getByLabel("With the narration").check();
  const narrated = await recorded();
  expect(narrated.height).toBeGreaterThan(silent.height + 30);
  expect(narrated.seconds).toBeGreaterThan(2 * silent.seconds);
});

test("an embed states its problem", async ({ page }) => {
  await open(page, { ...FUNNEL.scene, objective: "7*|y| - x" }, { embed: "1" });
  await expect(page.getByRole("region", { name: "The problem" })).toContainText(/^minimise.*7.*subject to/);
});

test("a recording can be cancelled", async ({ page }) => {
  const downloads = [];
  page.on("download", (file) => downloads.push(file.suggestedFilename()));
  await page.clock.install();
  await open(page);
  await chooseFromShare(page, "Export");
  // Each frame waits for a timer, so the recording cannot end first.
  await page.clock.pauseAt(Date.now() + 30_000);
  await button(page, "Animated GIF").click();
  await button(page, "Cancel").click();
  await page.clock.resume();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await savedBy(page, "CSV");
  expect(downloads).toEqual(["funnel.csv"]);
});

test("the single file runs over file://, worker and all, and fetches nothing", async ({ page }) => {
  const address = pathToFileURL(join(DIST, "zigzag-lab.html")).href;
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(address);
  await expect(narration(page)).toContainText("Two methods minimise");
  for (const _ of ["direction", "rule"]) await button(page, "Step forward").click();
  await button(page, "Rule").click();
  await expect(page.locator(".verdict")).toHaveText("Relax constraint 1");
  expect(await workersOf(page)).toHaveLength(1);
  expect(requests).toEqual([address]);
});

test("the site has its icons, manifest, preview and notices, and the single file its notices", async ({
  page,
  baseURL,
}) => {
  await open(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const pictures = [
    ...JSON.parse(data).icons.map(({ src, sizes }) => [src, Number.parseInt(sizes, 10)]),
    [await page.getAttribute("[rel=apple-touch-icon]", "href"), 180],
    [await page.getAttribute("[property='og:image']", "content"), 1200],
  ];
  for (const [path, width] of pictures)
    expect((await (await page.request.get(path)).body()).readUInt32BE(16), path).toBe(width);

  for (const address of [baseURL, pathToFileURL(join(DIST, "zigzag-lab.html")).href]) {
    await page.goto(address);
    await chooseFromMenu(page, "Keys and symbols");
    const notices = String(await savedBy(page, "Licences of the libraries and the font"));
    for (const words of [
      /^react-dom \d/m,
      /^workbox-core \d/m,
      /^d3-contour \d/m,
      /Permission is hereby granted/,
      /GUST Font License/,
    ])
      expect(notices).toMatch(words);
  }
});
