// @vitest-environment jsdom
import { act, render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { momentAt } from "../../../src/draw/moment.ts";
import { norm } from "../../../src/geometry/vector.ts";
import { compileScene } from "../../../src/scene/compile.ts";
import { FUNNEL } from "../../../src/scene/gallery/funnel.ts";
import { RIVALRIES } from "../../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../../src/scene/gallery/teaching.ts";
import { seekTick } from "../../../src/state/playhead-store.ts";
import InspectorPanel from "../../../src/ui/features/inspect/InspectorPanel.tsx";
import { sectionAt } from "../../../src/ui/features/inspect/section.ts";
import { Narration } from "../../../src/ui/features/play/Narration.tsx";
import { runOf } from "../../state/support.ts";
import { show } from "../support.tsx";

const TWO_WALLS = TEACHING.find(({ id }) => id === "two-at-once").scene;
const patiently = { timeout: 60_000 };

test.each([FUNNEL.scene, TWO_WALLS])(
  "on $title, Rule and By hand show the sentence's event",
  async (scene) => {
    await show(scene, { methods: "panier" });
    const { container } = render(
      <>
        <Narration />
        <InspectorPanel panel="rule" />
        <InspectorPanel panel="progress" />
      </>,
    );
    await screen.findByRole("table", {}, patiently);
    await screen.findByText("Relax (drop) a constraint if", {}, patiently);
    await screen.findByText(/We start/, { selector: ".narration *" }, patiently);
    const words = (selector) => container.querySelector(selector).textContent;
    for (const [index, event] of runOf(scene, "panier").events.entries()) {
      act(() => seekTick(index));
      expect(words(".verdict").startsWith("Relax constraint")).toBe(
        words(".narration").includes("so we relax"),
      );
      expect(words("tr[aria-current] th")).toBe(String(event.iteration));
      if (event.kind !== "direction") continue;
      const entries = words("tr[aria-current] td:nth-child(6)").replaceAll("−", "-").slice(1, -1).split(", ");
      const d = entries.map((entry) =>
        entry
          .split("/")
          .map(Number)
          .reduce((top, bottom) => top / bottom),
      );
      if (!event.vanished) expect(norm(d)).toBeCloseTo(norm(event.d), 2);
    }
  },
);

test("the section's cuts lie under f, with the solver's own gaps, and their mix falls at the rate |d|", () => {
  const { scene } = RIVALRIES.find(({ id }) => id === "kelley-unstable");
  const run = runOf(scene, "panier:ell=0.3");
  const mixed = [...run.events.entries()].filter(
    ([, event]) => event.kind === "direction" && event.weights.length > 1,
  );
  expect(mixed.length).toBeGreaterThan(1);
  for (const [index, { weights, d, vanished }] of mixed) {
    const { cuts, rise, mix, ell } = sectionAt(momentAt(run, index), compileScene(scene));
    for (const { cut, p } of weights) expect(cuts.find(({ id }) => id === cut).gap).toBeCloseTo(p, 9);
    for (const { gap, slope } of cuts)
      for (const along of [-2, -0.1, 0.3, 3])
        expect(slope * along - gap).toBeLessThanOrEqual(rise(along) + 1e-9);
    expect(mix.gap).toBeLessThanOrEqual(ell);
    if (!vanished) expect(mix.slope * Math.sign(d[0])).toBeCloseTo(-norm(d), 9);
  }
});
