import type { ReactElement, ReactNode } from "react";
import type { Panel } from "../../../scene/view-state.ts";
import { ENDING } from "../../../scene/view-state.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import { arrange, useView, wantProblemPanel } from "../../../state/view-store.ts";
import { ErrorBoundary } from "../../kit/controls/ErrorBoundary.tsx";
import { Icon } from "../../kit/controls/Icon.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { usePanels, VIEWS } from "./views.ts";
import "./rail.css";

const InspectorPanel = onDemand(() => import("./InspectorPanel.tsx"));

function toggle(panel: Panel, open: Panel | null): void {
  const { problemWanted } = useView.getState();
  // On a phone the problem takes the view's place, and the view's tab brings it back.
  const covered = problemWanted && matchMedia("(width < 900px)").matches;
  arrange({ panel: panel === open && !covered ? null : panel });
  wantProblemPanel(false);
  // A view shows the playhead's moment, and this one's subject is the last.
  if (panel !== open && VIEWS[panel].seeksEnd && !hidesFuture(useMode.getState())) seek(ENDING);
}

/** A rail of views into the chosen run. One is open at most, so the stage stays large. */
export function Inspector({ children }: { children?: ReactNode }): ReactElement {
  const { panels, open } = usePanels();
  return (
    <aside className="inspector yields-to-slide" aria-label="Inside an iteration">
      <div className="rail auto-hide-controls">
        <span className="rail-title">Why?</span>
        {children}
        {panels.map((panel) => (
          <button
            key={panel}
            type="button"
            aria-expanded={panel === open}
            title={VIEWS[panel].question}
            onClick={() => toggle(panel, open)}
          >
            <Icon name={VIEWS[panel].icon} />
            {VIEWS[panel].title}
          </button>
        ))}
      </div>
      {open && (
        <div className="inspector-panel" {...printedAs("view")} data-panel={open}>
          <ErrorBoundary key={open} what="This view">
            <InspectorPanel panel={open} />
          </ErrorBoundary>
        </div>
      )}
    </aside>
  );
}
