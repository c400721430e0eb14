// @vitest-environment jsdom

import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { FUNNEL } from "../../../src/scene/gallery/funnel.ts";
import { setPredicting } from "../../../src/state/workspace.ts";
import PredictBar from "../../../src/ui/features/predict/PredictBar.tsx";
import { button, show, user } from "../support.tsx";

test("an answer is marked against the run with its own settings", async () => {
  // With the scene's α, the rule keeps this constraint.
  await show(FUNNEL.scene, { methods: "panier:alpha=5", at: "1.1" });
  setPredicting(true);
  render(<PredictBar />);
  await user.click(button(/^Relax constraint\s2$/));
  expect(screen.getByText("Panier’s rule, α = 5 · 1 of 1 right")).toBeTruthy();
});
