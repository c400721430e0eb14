import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, hostSite } from "../site.ts";
import { test as base, button, chooseFromShare, expect, narration, sentenceOn } from "./support.ts";

const test = base.extend({
  site: async ({ page }, use) => {
    const site = await hostSite();
    await page.goto(`${site.address}#methods=eager,panier&at=2.1`);
    await expect(narration(page)).not.toBeEmpty();
    await expect(button(page, "Start")).toBeAttached();
    await use(site);
    site.close();
  },
});

test("after a redeploy, Try again fetches the part that has gone and keeps the place; offline, it says so", async ({
  page,
  site,
}) => {
  const sentence = await sentenceOn(page);
  site.redeploy();
  await button(page, "Examples").click();
  await expect(page.getByRole("alert")).toContainText("a new version has replaced it");
  await expect(page.getByRole("alert")).not.toContainText(/import|\.js/);
  site.stop();
  await button(page, "Try again").click();
  await expect(page.getByText("The site is still out of reach")).toBeVisible();
  await site.restart();
  await button(page, "Try again").first().click();
  await expect(page).toHaveTitle(/^New/);
  await expect(narration(page)).toHaveText(sentence);
  await button(page, "Examples").click();
  await expect(page.getByRole("dialog", { name: "Examples" })).toBeVisible();
});

test.describe("with its offline copy", () => {
  test.use({ serviceWorkers: "allow" });
  const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
  const offer = (page) => page.getByText("A new version of Zigzag Lab is ready");

  test("an update waits for the end of a talk, and is then offered", async ({ page, site }) => {
    await cached(page);
    const sentence = await sentenceOn(page);
    await button(page, "Present").click();
    site.redeploy();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
      .toBe("installed");
    await button(page, "Rule").click();
    await expect(page.locator(".view-body")).toBeVisible();
    await expect(offer(page)).toBeHidden();
    await button(page, "Stop presenting").click();
    await button(page, "Update").click();
    await expect(page).toHaveTitle(/^New/);
    await expect(narration(page)).toHaveText(sentence);
  });

  test("a reload brings an update", async ({ page, site }) => {
    await cached(page);
    site.redeploy();
    await page.reload();
    await expect(page).toHaveTitle(/^New/);
  });

  test("the update waits for as long as another tab still needs the old release", async ({
    page,
    site,
    context,
  }) => {
    await cached(page);
    const other = await context.newPage();
    await other.goto(site.address);
    await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(2);
    site.redeploy();
    await page.reload();
    await expect(offer(page)).toBeVisible();
    await button(other, "Examples").click();
    await expect(other.getByRole("dialog", { name: "Examples" })).toBeVisible();
    await expect(page).not.toHaveTitle(/^New/);
    await other.close();
    await expect(page).toHaveTitle(/^New/);
  });

  test("after one visit no server is needed, even for the single file", async ({ page, site }) => {
    await cached(page);
    site.stop();
    await page.reload();
    await button(page, "Rule").click();
    await expect(page.locator(".view-body")).toBeVisible();
    await chooseFromShare(page, "Export");
    const saving = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the whole app" }).click();
    expect(
      readFileSync(await (await saving).path()).equals(readFileSync(join(DIST, "zigzag-lab.html"))),
    ).toBe(true);
  });
});
