import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hostSite } from "../site.ts";
import { test as base, button, expect, narration, open, sentenceOn } from "./support.ts";

const LISTENER = `<script>addEventListener("message", ({ data }) => { window[data.zigzagLab] = true; });</script>`;

/** The host and the app are on two servers, as a course's slides and the app would be. */
const test = base.extend({
  host: async ({ page }, use) => {
    const site = await hostSite();
    cpSync("node_modules/reveal.js/dist", join(site.root, "reveal"), { recursive: true });
    /** Shows a page made from the embed code that Share gives. */
    await use(async (pageWith, fields = { methods: "exhaustive" }) => {
      await open(page, undefined, fields);
      await button(page, "Share").click();
      const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
      writeFileSync(join(site.root, "host.html"), `<!doctype html>${LISTENER}${pageWith(code)}`);
      await page.goto(new URL("../host.html", site.address).href);
      // Until then the embed keeps a clicker's keys to itself.
      await page.waitForFunction(() => window.loaded);
      return page.frameLocator("iframe");
    });
    site.close();
  },
});

const deck = (script) => (code) =>
  `
  <link rel="stylesheet" href="reveal/reveal.css">
  <div class="reveal"><div class="slides"><section>Before</section><section>${code}</section><section>After</section></div></div>
  <script src="reveal/reveal.js"></script>${script}
  <script>
    Reveal.initialize({ transition: "none" }).then(() => Reveal.slide(1));
  </script>`;

const slide = (page) => expect.poll(() => page.evaluate(() => window.Reveal.getIndices().h));

test("a course page scrolls over an embed, which fits its width", async ({ page, host }) => {
  const embed = await host((code) => `<div style="width: 500px; height: 3000px">${code}</div>`);
  await expect(narration(embed)).toContainText("We start");
  expect((await page.locator("iframe").boundingBox()).width).toBe(500);
  expect(await embed.locator("html").evaluate((root) => root.scrollWidth)).toBe(500);
  await embed.locator(".stage-frame").hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
  await button(embed, "Step forward").click();
  const sentence = await sentenceOn(embed);
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300);
  await expect(narration(embed)).toHaveText(sentence);
});

test("a plain reveal.js deck gets Page Down back from an embed that was clicked", async ({ page, host }) => {
  const embed = await host(deck(""));
  await button(embed, "Step forward").click();
  await page.keyboard.press("PageDown");
  await slide(page).toBe(2);
  await page.keyboard.press("Home");
  await slide(page).toBe(0);
});

test("with deck.js a clicker steps the run to its end, then turns the slide, and back again", async ({
  page,
  host,
}) => {
  const embed = await host(deck('<script src="lab/deck.js"></script>'));
  await page.waitForFunction(() => window.ready);
  const timeline = embed.getByRole("slider", { name: "Timeline", includeHidden: true });
  await expect(embed.getByText("2 iterations")).toBeVisible();
  const last = Number(await timeline.getAttribute("max"));
  // The first press comes with the focus inside the embed.
  await button(embed, "Go to start").click({ force: true });
  for (let tick = 1; tick <= last; tick++) {
    await page.keyboard.press("PageDown");
    await expect(timeline).toHaveValue(String(tick));
  }
  await slide(page).toBe(1);
  await page.keyboard.press("PageDown");
  await slide(page).toBe(2);
  await page.keyboard.press("PageUp");
  await slide(page).toBe(1);
  await page.keyboard.press("PageUp");
  await expect(timeline).toHaveValue(String(last - 1));

  const send = (message) => page.evaluate((data) => frames[0].postMessage(data, "*"), message);
  await send({ zigzagLab: "seek", at: "0.1" });
  await expect(timeline).toHaveValue("1");
  await send({ zigzagLab: "seek", at: "soon" });
  await expect(embed.getByRole("alert")).toContainText("“soon” is not a moment");
  await send({ zigzagLab: "play" });
  await expect(button(embed, "Pause")).toBeVisible();
  await send({ zigzagLab: "pause" });
  await expect(button(embed, "Play")).toBeVisible();
});
