import type { ReactElement } from "react";
import { editsFreely, isPredicting, lessonIn, useMode } from "../../state/mode-store.ts";
import { useView, wantProblemPanel } from "../../state/view-store.ts";
import { ProblemPanel } from "../features/edit/ProblemPanel.tsx";
import { FindZigzag } from "../features/find/FindZigzag.tsx";
import { ErrorBoundary } from "../kit/controls/ErrorBoundary.tsx";
import { Icon } from "../kit/controls/Icon.tsx";
import { onDemand } from "../kit/controls/on-demand.tsx";
import "./side.css";

const LessonBar = onDemand(() => import("../features/learn/LessonBar.tsx"), "The lesson");
const Statement = onDemand<object>(
  async () => ({
    default: (await import("../kit/text/Statement.tsx")).Statement,
  }),
  "The problem",
);
const RunSettings = onDemand(() => import("../features/run-settings/RunSettings.tsx"), "This panel");
const PredictBar = onDemand(() => import("../features/predict/PredictBar.tsx"), "This panel");

/** A lesson's text runs across the top, which leaves the width to the plot and its view. An embed states its problem there. */
export function Banner(): ReactElement | null {
  const teaching = useMode(lessonIn) !== null;
  const embedded = useView((state) => state.embedded);
  if (teaching)
    return (
      <aside className="banner" aria-label="Lesson">
        <LessonBar />
      </aside>
    );
  return embedded ? (
    <div className="banner embedded-problem">
      <Statement />
    </div>
  ) : null;
}

export function ProblemButton({ className }: { className: string }): ReactElement | null {
  const wanted = useView((state) => state.problemWanted);
  const presenting = useView((state) => state.presenting);
  const free = useMode(editsFreely);
  if (!free || presenting) return null;
  return (
    <button
      type="button"
      className={className}
      aria-expanded={wanted}
      onClick={() => wantProblemPanel(!wanted)}
    >
      <Icon name="draw" />
      <span>Problem</span>
    </button>
  );
}

/** The column beside the plot: a question, a run's settings, or the problem, which folds away for a view. */
export function SidePanel(): ReactElement | null {
  const predicting = useMode(isPredicting);
  const free = useMode(editsFreely);
  const { settingsOpenFor, presenting, embedded, problemWanted } = useView();
  if (predicting || settingsOpenFor !== null) {
    return (
      <aside
        className="side"
        aria-label={predicting ? "Predictions" : "Run settings"}
        data-holds={predicting ? "question" : "settings"}
      >
        {predicting || settingsOpenFor === null ? <PredictBar /> : <RunSettings place={settingsOpenFor} />}
      </aside>
    );
  }
  if (!free || presenting || embedded) return null;
  return (
    <aside className="side" aria-label="Problem" data-holds="problem" data-wanted={problemWanted}>
      <ProblemButton className="fold" />
      <ErrorBoundary what="This panel">
        <ProblemPanel>
          <FindZigzag />
        </ProblemPanel>
      </ErrorBoundary>
    </aside>
  );
}
