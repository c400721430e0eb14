/** All that is known about each view. Its name in links is listed apart, with the format, in scene/view-state.ts. */

import type { ComponentType } from "react";
import { parseRun } from "../../../scene/run-id.ts";
import type { Panel } from "../../../scene/view-state.ts";
import { PANELS } from "../../../scene/view-state.ts";
import type { MethodRecord } from "../../../solver/catalogue.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import type { IconName } from "../../kit/controls/Icon.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import type { ViewProps } from "./subject.tsx";

interface ViewRecord {
  title: string;
  question: string;
  icon: IconName;
  suits(method: MethodRecord, constrained: boolean): boolean;
  /** Whether opening it takes the playhead to the end. */
  seeksEnd: boolean;
  View: ComponentType<ViewProps>;
}

const searches = (method: MethodRecord): boolean => method.searches;
const hasWorkingSet = (method: MethodRecord, constrained: boolean): boolean =>
  constrained && method.rule !== null;
const keepsCuts = (method: MethodRecord): boolean => method.rule?.remembers ?? method !== METHODS.subgradient;
const always = (): boolean => true;

export const VIEWS: Record<Panel, ViewRecord> = {
  direction: {
    title: "Direction",
    question: "Why this direction?",
    icon: "direction",
    suits: searches,
    seeksEnd: false,
    View: onDemand(() => import("./DirectionView.tsx")),
  },
  cuts: {
    title: "Cuts",
    question: "How is f approximated?",
    icon: "cuts",
    suits: keepsCuts,
    seeksEnd: false,
    View: onDemand(() => import("./CutsView.tsx")),
  },
  multipliers: {
    title: "Multipliers",
    question: "What are the multipliers?",
    icon: "multipliers",
    suits: hasWorkingSet,
    seeksEnd: false,
    View: onDemand(() => import("./MultiplierView.tsx")),
  },
  rule: {
    title: "Rule",
    question: "Relax a constraint?",
    icon: "rule",
    suits: hasWorkingSet,
    seeksEnd: false,
    View: onDemand(() => import("./RuleView.tsx")),
  },
  step: {
    title: "Line search",
    question: "Why this step size?",
    icon: "step",
    suits: searches,
    seeksEnd: false,
    View: onDemand(() => import("./StepView.tsx")),
  },
  algorithm: {
    title: "Algorithm",
    question: "Which step is this?",
    icon: "algorithm",
    suits: always,
    seeksEnd: false,
    View: onDemand(() => import("./AlgorithmView.tsx")),
  },
  progress: {
    title: "By hand",
    question: "How is it worked by hand?",
    icon: "progress",
    suits: always,
    seeksEnd: false,
    View: onDemand(() => import("./ProgressView.tsx")),
  },
  result: {
    title: "Result",
    question: "What is the solution?",
    icon: "result",
    suits: always,
    seeksEnd: true,
    View: onDemand(() => import("./ResultView.tsx")),
  },
};

/** The views that mean something for the explained run, and the chosen one if it is among them. */
export function usePanels(): { panels: Panel[]; open: Panel | null } {
  const method = METHODS[parseRun(useView((state) => state.focus)).method];
  const chosen = useView((state) => state.panel);
  const constrained = useScene((state) => state.compiled.walls.length > 0);
  // Rule's switch for the bundle works without constraints too, so that view is not closed.
  const panels = PANELS.filter((panel) =>
    VIEWS[panel].suits(method, constrained || (panel === "rule" && panel === chosen)),
  );
  return { panels, open: chosen && panels.includes(chosen) ? chosen : null };
}
