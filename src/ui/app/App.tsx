import type { ComponentType, ReactElement } from "react";
import { currentLink } from "../../state/address.ts";
import { useView } from "../../state/view-store.ts";
import { Guard } from "../common/Guard.tsx";
import { IconButton } from "../common/IconButton.tsx";
import { onDemand } from "../common/on-demand.tsx";
import { Inspector } from "../inspector/Inspector.tsx";
import { Narration } from "../narration/Narration.tsx";
import { ProblemPanel } from "../problem/ProblemPanel.tsx";
import { Legend } from "../stage/Legend.tsx";
import { StageBar } from "../stage/StageBar.tsx";
import { Stages } from "../stage/Stages.tsx";
import { Transport } from "../transport/Transport.tsx";
import { type DialogName, useDialog } from "./dialogs.ts";
import { Header } from "./Header.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { setPresenting } from "./presenting.ts";

const LessonBar = onDemand(() => import("../lessons/LessonBar.tsx"));
const PredictBar = onDemand(() => import("../predict/PredictBar.tsx"));

const DIALOGS: Record<DialogName, ComponentType> = {
  gallery: onDemand(() => import("../gallery/GalleryDialog.tsx")),
  objectives: onDemand(() => import("../gallery/ObjectivesDialog.tsx")),
  lessons: onDemand(() => import("../lessons/LessonsDialog.tsx")),
  share: onDemand(() => import("../share/ShareDialog.tsx")),
  export: onDemand(() => import("../export/ExportDialog.tsx")),
  help: onDemand(() => import("./HelpDialog.tsx")),
};

function OpenDialog(): ReactElement | null {
  const { open } = useDialog();
  const Shown = open && DIALOGS[open];
  return (
    Shown && (
      <div className="dialog-host">
        <Guard key={open} what="This window">
          <Shown />
        </Guard>
      </div>
    )
  );
}

/** The column beside the stage: a question, a lesson, or the problem to edit. */
function Side(): ReactElement | null {
  const predicting = useView((state) => state.predicting);
  const teaching = useView((state) => state.lesson !== null);
  const bare = useView((state) => state.presenting || state.embedded);
  if (bare && !predicting && !teaching) return null;
  return (
    <aside
      className="side"
      aria-label={teaching ? "Lesson" : predicting ? "Predictions" : "Problem"}
      data-guiding={predicting || teaching}
    >
      <Guard what="This panel">
        {teaching && <LessonBar />}
        {predicting && <PredictBar />}
        {!teaching && !predicting && <ProblemPanel />}
      </Guard>
    </aside>
  );
}

export function App(): ReactElement {
  const presenting = useView((state) => state.presenting);
  const embedded = useView((state) => state.embedded);
  const predicting = useView((state) => state.predicting);
  const bare = presenting || embedded;
  return (
    <div className="app" data-bare={bare} data-predicting={predicting}>
      {!bare && <Header />}
      <Side />
      <main className="theatre">
        {bare ? <h1 className="unseen">Zigzag Lab</h1> : <StageBar />}
        <Guard what="The stage">
          <Stages />
        </Guard>
        <div className="stage-foot">
          <Legend />
          {presenting && (
            <IconButton
              icon="close"
              label="Stop presenting"
              keys="Esc"
              onClick={() => setPresenting(false)}
            />
          )}
          {embedded && !presenting && (
            <a
              href={currentLink(false)}
              target="_blank"
              rel="noreferrer"
              onClick={(event) => {
                event.currentTarget.href = currentLink(false);
              }}
            >
              Open in Zigzag Lab
            </a>
          )}
        </div>
      </main>
      <section className="playback" aria-label="Run">
        <Guard what="The narration">
          <Narration />
        </Guard>
        <Transport />
      </section>
      {!embedded && <Inspector />}
      <NoticeBar />
      <OpenDialog />
    </div>
  );
}
