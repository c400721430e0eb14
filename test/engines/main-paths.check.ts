import { describe, expect, onTestFinished, test } from "vitest";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { hostSite } from "../site.ts";
import { runOf } from "../state/support.ts";
import { ENGINES } from "./drivers.ts";
import { userOf } from "./user.ts";

/** Runs in the page: how many colours each stage has. */
const coloursOfStages = () =>
  [...document.querySelectorAll(".stage canvas")].map((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

const ADD = ["Add constraints", "textarea"];

describe.each(ENGINES)("$name", ({ name, start, isInstalled }) => {
  function path(title, walk) {
    test(title, async ({ skip }) => {
      if (!isInstalled) skip(`${name} is not installed`);
      const site = await hostSite();
      onTestFinished(site.close);
      const user = userOf(await start(onTestFinished), site);
      await walk(user, site);
      expect(await user.faults()).toEqual([]);
    });
  }

  path("it opens on the funnel, and plays to the same end as Node", async (user) => {
    await user.open();
    await expect
      .poll(async () => (await user.run(coloursOfStages)).map((count) => count > 50))
      .toEqual([true, true]);
    const [eager, panier] = FUNNEL.methods.map((method) => runOf(FUNNEL.scene, method).end.iteration);
    await user.sees(".stages", new RegExp(`${eager} iterations.*${panier} iterations`));
    expect(await user.run(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
    await user.click("Play");
    for (let faster = 0; faster < 3; faster++) await user.press("]");
    await expect.poll(async () => (await user.fields()).at).toBe("end");
    await user.sees(".narration", /Done after/);
    for (const view of ["Direction", "Multipliers", "By hand"]) {
      await user.click(view, ".rail button");
      await user.find(".view-body canvas");
    }
    await user.click("Surface");
    await user.find("button", "Turn the view");
    expect(await user.text("[role=alert]")).toBe("");
  });

  path("a region is drawn and dragged, and outlasts a reload", async (user) => {
    await user.open();
    await user.click("New");
    const [x, y] = await user.find(".sketch svg");
    for (const [dx, dy] of [
      [-200, 120],
      [220, 100],
      [40, -150],
      [-200, 120],
    ])
      await user.drag([x + dx, y + dy]);
    await expect.poll(async () => (await user.scene()).constraints.length).toBe(3);
    await user.sees(".narration", /We start/);
    const drawn = await user.scene();
    const corner = await user.find(".grip-corner");
    await user.drag(corner, [corner[0] + 25, corner[1] + 10]);
    await expect.poll(async () => (await user.scene()).constraints).not.toEqual(drawn.constraints);
    await user.reload();
    expect((await user.scene()).objective).toBe(drawn.objective);
    await user.sees(".constraints", /1.*2.*3/);
  });

  path(
    "a pasted problem is read, and its link is copied, with or without the clipboard interface",
    async (user) => {
      await user.open();
      await user.click(...ADD);
      await user.type(
        "maximise 30 coats + 20 hats s.t. 2 coats + hats <= 10, coats + hats <= 8, coats, hats >= 0",
      );
      // The box has grown with its text.
      expect(
        await user.run(() => document.activeElement.scrollHeight - document.activeElement.clientHeight),
      ).toBeLessThan(2);
      for (const key of ["a", "x"]) await user.press("Control", key);
      await user.click("", "h1");
      await user.press("Control", "v");
      await expect.poll(async () => (await user.scene()).variables).toEqual(["coats", "hats"]);
      await user.sees(".narration", /coats/);
      await user.sees(".run-total", /[1-9]\d* iterations?$/);
      await user.press("End");
      await user.sees(".narration", /180/);

      for (const step of ["Step back", "Go to start"]) {
        await user.click(step);
        await user.click("Share");
        await user.sees("dialog", /Copied to the clipboard/);
        const link = await user.run(() => document.querySelector("dialog input").value);
        await user.click("Close");
        await user.click(...ADD);
        await user.press("Control", "v");
        await expect.poll(() => user.run(() => document.activeElement.value)).toBe(link);
        await user.press("Escape");
        // As on plain http.
        await user.run(
          () => void Object.defineProperty(navigator, "clipboard", { value: undefined, configurable: true }),
        );
      }
    },
  );

  path("every export is made", async (user) => {
    await user.open("#methods=panier&at=1.1");
    await user.click("Share");
    await user.click("Export");
    for (const [format, beginning] of [
      ["SVG", /^<svg/],
      ["PNG", /^.PNG/],
      ["TikZ", /documentclass/],
      ["Animated GIF", /^GIF89a/],
      ["CSV", /scene,method/],
    ]) {
      const { head, size } = await user.saves(format);
      expect(head).toMatch(beginning);
      expect(size).toBeGreaterThan(300);
    }
  });

  path("a lesson is presented by clicker, reloaded, and left by Back", async (user) => {
    await user.open();
    await user.click("Lessons");
    await user.click("Kinks and subgradients");
    await user.find(".banner button");
    await user.press("f");
    await expect
      .poll(async () => {
        if ((await user.fields()).beat === "6") await user.press("PageDown");
        return Number((await user.fields()).beat);
      })
      .toBeGreaterThan(6);
    const { beat } = await user.fields();
    await user.reload();
    await user.find("button", "Stop presenting");
    expect((await user.fields()).beat).toBe(beat);
    await user.run(() => history.back());
    await expect.poll(async () => (await user.fields()).lesson).toBeUndefined();
    expect(await user.scene()).toEqual(FUNNEL.scene);
  });

  path("after one visit it works with no server, and gives its single file", async (user, site) => {
    await user.open();
    await expect
      .poll(() => user.run(() => navigator.serviceWorker.controller !== null), { timeout: 60_000 })
      .toBe(true);
    site.stop();
    await user.reload();
    for (const _ of ["direction", "rule"]) await user.click("Step forward");
    await user.click("Rule", ".rail button");
    await user.sees(".verdict", /Relax constraint 1/);
    await user.click("Share");
    await user.click("Export");
    expect((await user.saves("Download the whole app", "a")).size).toBeGreaterThan(500_000);
  });
});
