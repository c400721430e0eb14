import { type ComponentType, type ReactElement, useState } from "react";
import { type DialogName, useDialog } from "../../state/dialog-store.ts";
import { hidesFuture, taskIn, useMode } from "../../state/mode-store.ts";
import { useRejections } from "../../state/rejection-store.ts";
import { useView } from "../../state/view-store.ts";
import { ConstraintList } from "../features/edit/ConstraintList.tsx";
import { Inspector } from "../features/inspect/Inspector.tsx";
import { TextbookOffer } from "../features/inspect/TextbookOffer.tsx";
import { usePanels } from "../features/inspect/views.ts";
import { Narration } from "../features/play/Narration.tsx";
import { Transport } from "../features/play/Transport.tsx";
import { Doubts } from "../features/summary/Doubts.tsx";
import { RunSummary } from "../features/summary/RunSummary.tsx";
import { ErrorBoundary } from "../kit/controls/ErrorBoundary.tsx";
import { FILE_INPUT_ID } from "../kit/controls/file-picker.ts";
import { LowPriority } from "../kit/controls/LowPriority.tsx";
import { onDemand } from "../kit/controls/on-demand.tsx";
import { printedAs } from "../kit/print/parts.ts";
import { useSlideStore } from "../kit/slide/slide-overlay.ts";
import { openFiles } from "./files.ts";
import { Header } from "./Header.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Banner, ProblemButton, SidePanel } from "./Side.tsx";
import { StageBar } from "./StageBar.tsx";
import { StageFoot } from "./StageFoot.tsx";
import { Stages } from "./Stages.tsx";
import "./app.css";

const Examples = onDemand(() => import("../features/browse/ExamplesDialog.tsx"));
const Share = onDemand(() => import("./Share.tsx"));

const DIALOGS: Record<DialogName, ComponentType> = {
  gallery: Examples,
  objectives: () => <Examples forOwnRegion />,
  problem: onDemand(() => import("../features/edit/ProblemDialog.tsx")),
  lessons: onDemand(() => import("./Lessons.tsx")),
  share: Share,
  print: () => <Share first="Print" />,
  help: onDemand(() => import("./HelpDialog.tsx")),
  "hand-in": onDemand(() => import("../features/homework/HandInDialog.tsx")),
  marking: onDemand(() => import("../features/homework/MarkingDialog.tsx")),
};

const Writing = onDemand(() => import("./Writing.tsx"), "The lesson editor");
const Homework = onDemand(() => import("../features/homework/Homework.tsx"), "The homework");

function OpenDialog(): ReactElement | null {
  const { open } = useDialog();
  const Shown = open && DIALOGS[open];
  return (
    Shown && (
      <div className="dialog-host">
        <ErrorBoundary key={open} what="This window">
          <Shown />
        </ErrorBoundary>
      </div>
    )
  );
}

export function App(): ReactElement {
  const presenting = useView((state) => state.presenting);
  const embedded = useView((state) => state.embedded);
  const viewing = usePanels().open !== null && !embedded;
  const kind = useMode((mode) => mode.kind);
  const futureHidden = useMode(hidesFuture);
  const docked = useView((state) => state.problemWanted || state.settingsOpenFor !== null) && !futureHidden;
  const tasked = kind === "task";
  const writing = kind === "write";
  const asking = tasked && futureHidden;
  const dragsStart = useMode((mode) => Boolean(taskIn(mode)?.editable?.includes("start")));
  const [homeworkCovers, setHomeworkCovers] = useState(false);
  const covered = tasked && homeworkCovers;
  // The tools that give way to a slide are needed by its author.
  const overlaid = useSlideStore((state) => state.slideOverlay !== null) && !writing;
  const slideAdds = useSlideStore(({ asks, figure }) => (asks ? "question" : overlaid && figure && "figure"));
  const stale = useRejections(({ count }) => count > 0);
  const bare = presenting || embedded;
  return (
    <div
      className="app"
      {...printedAs("page")}
      data-mode={kind}
      data-bare={bare}
      data-viewing={viewing && !asking}
      data-docked={docked}
      data-guided={kind !== "explore" && !writing}
      data-drags-start={dragsStart}
      data-covered={covered}
      data-asking={asking}
      data-overlaid={overlaid}
      data-slide-adds={!bare && !viewing && !writing && slideAdds}
      data-stale={stale}
    >
      {tasked ? (
        <LowPriority>
          <Homework wallEditor={<ConstraintList />} onCover={setHomeworkCovers} />
        </LowPriority>
      ) : (
        <>
          {!bare && <Header />}
          <Banner />
          {writing && <Writing />}
          <LowPriority>
            <SidePanel />
          </LowPriority>
        </>
      )}
      <main className="plot-area" {...printedAs("figures")}>
        {bare ? !tasked && <h1 className="unseen">Zigzag Lab</h1> : <StageBar />}
        <ErrorBoundary what="The plot">
          <Stages />
        </ErrorBoundary>
        {stale && <p className="stale">Showing the last valid problem</p>}
        <StageFoot />
        <Doubts />
        <TextbookOffer />
        <ErrorBoundary what="The summary">
          <LowPriority>
            <RunSummary />
          </LowPriority>
        </ErrorBoundary>
      </main>
      <section className="playback" aria-label="Run">
        <ErrorBoundary what="The narration">
          <LowPriority>
            <Narration />
          </LowPriority>
        </ErrorBoundary>
        <Transport />
      </section>
      {!embedded && !asking && !covered && (
        <LowPriority>
          <Inspector>
            <ProblemButton className="problem-tab" />
          </Inspector>
        </LowPriority>
      )}
      <NoticeBar />
      <OpenDialog />
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </div>
  );
}
