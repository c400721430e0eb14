// @vitest-environment jsdom
import { fireEvent, render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { FUNNEL } from "../../../src/scene/gallery/funnel.ts";
import { currentScene } from "../../../src/state/scene-store.ts";
import { Inspector } from "../../../src/ui/features/inspect/Inspector.tsx";
import { button, runIds, show, user } from "../support.tsx";

test("the rail offers the views that suit the run, and opens one at a time", async () => {
  await show(FUNNEL.scene, { methods: "proximal" });
  render(<Inspector />);
  expect(screen.getAllByRole("button").map(({ textContent }) => textContent)).toEqual([
    "Cuts",
    "Algorithm",
    "By hand",
    "Result",
  ]);
  await user.click(button("Algorithm"));
  await screen.findByText(/Together they make the model/, {}, { timeout: 60_000 });
  await user.click(button("Close this view"));
  expect(screen.queryByText(/Together they make the model/)).toBeNull();
});

test("the ℓ slider moves a run's own ℓ, and not the scene's", async () => {
  await show(FUNNEL.scene, { methods: "panier:ell=1", panel: "direction", at: "0.1" });
  render(<Inspector />);
  const slider = await screen.findByRole("slider", { name: "Drag ℓ" }, { timeout: 60_000 });
  fireEvent.change(slider, { target: { value: -1 } });
  expect(runIds()).toEqual(["panier:ell=0.1"]);
  expect(currentScene()).toEqual(FUNNEL.scene);
});
