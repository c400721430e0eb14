import type { ReactElement } from "react";
import { currentLink } from "../../state/address.ts";
import { showWholeScene, useCamera } from "../../state/camera-store.ts";
import { useInk } from "../../state/ink-store.ts";
import { taskIn, useMode } from "../../state/mode-store.ts";
import { useView } from "../../state/view-store.ts";
import { EditBar } from "../features/edit/EditBar.tsx";
import { AxesSwitch } from "../features/plot/AxesSwitch.tsx";
import { Legend } from "../features/plot/Legend.tsx";
import { IconButton } from "../kit/controls/IconButton.tsx";
import { LowPriority } from "../kit/controls/LowPriority.tsx";
import { onDemand } from "../kit/controls/on-demand.tsx";
import { LearningButtons } from "./LearningButtons.tsx";
import { setPresenting } from "./presenting.ts";
import "./stage-foot.css";

const PresenterTools = onDemand(() => import("../features/present/PresenterTools.tsx"), "The pen");

/** The line under the plot: the key or the editor's prompt, and the ways out of a zoom, a talk or an embed. */
export function StageFoot(): ReactElement {
  const presenting = useView((state) => state.presenting);
  const embedded = useView((state) => state.embedded);
  const tasked = useMode(taskIn) !== null;
  const zoomed = useCamera((state) => state.held?.by === "user");
  const inking = useInk(({ strokes, tool }) => strokes.length > 0 || tool !== null);
  return (
    <div className="row stage-foot  yields-to-slide auto-hide-controls">
      <LowPriority>
        <EditBar>
          <Legend />
        </EditBar>
        <AxesSwitch />
      </LowPriority>
      {zoomed && <IconButton icon="fit" label="Fit, and follow the run" keys="0" onClick={showWholeScene} />}
      {(presenting || inking) && <PresenterTools />}
      {presenting && !embedded && !tasked && <LearningButtons />}
      {presenting && (
        <IconButton icon="close" label="Stop presenting" keys="Esc" onClick={() => setPresenting(false)} />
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
  );
}
