import { PANELS, type Panel } from "../../scene/view-state.ts";
import type { MethodName } from "../../solver/method-names.ts";

export const PANEL_TITLES: Record<Panel, string> = {
  direction: "Direction",
  multipliers: "Multipliers",
  rule: "Rule",
  step: "Line search",
  algorithm: "Algorithm",
  progress: "Progress",
  result: "Result",
};

const ALWAYS: Panel[] = ["algorithm", "progress", "result"];

/** The views that mean something for a method. */
export function panelsFor(method: MethodName): readonly Panel[] {
  if (method === "subgradient" || method === "cutting-plane" || method === "proximal") return ALWAYS;
  return method === "epsilon-active" || method === "bending" ? ["direction", "step", ...ALWAYS] : PANELS;
}
