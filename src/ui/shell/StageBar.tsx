import type { ReactElement } from "react";
import { STAGE_VIEWS, type StageView } from "../../scene/view-state.ts";
import { moveCamera, showWholeScene, ZOOM_STEP } from "../../state/camera-store.ts";
import { hidesFuture, taskIn, useMayEdit, useMode } from "../../state/mode-store.ts";
import { useScene } from "../../state/scene-store.ts";
import { arrange, useView } from "../../state/view-store.ts";
import { EditTools } from "../features/edit/EditTools.tsx";
import { Segmented } from "../kit/controls/fields.tsx";
import { IconButton } from "../kit/controls/IconButton.tsx";
import "./stage-bar.css";

const VIEW_TITLES: Record<StageView, string> = {
  compare: "Compare",
  overlay: "Race",
  surface: "Surface",
  map: "Map of starts",
};

export function StageBar(): ReactElement | null {
  const dimension = useScene((state) => state.compiled.dimension);
  const chosen = useView((state) => state.view);
  const futureHidden = useMode(hidesFuture);
  const mayDraw = useMayEdit("walls");
  const isQuestionTask = useMode((mode) => taskIn(mode)?.editable?.length === 0);
  if (dimension !== 2 && dimension !== 3) return null;
  const views = STAGE_VIEWS.slice(0, dimension === 2 ? undefined : 2);
  const view = views.includes(chosen) ? chosen : "compare";
  const flat = dimension === 2 && view !== "surface";
  return (
    <div className="row wrapping spread stage-bar">
      <Segmented
        aria-label="View"
        style={isQuestionTask ? { visibility: "hidden" } : undefined}
        value={view}
        options={views.map((name) => [name, VIEW_TITLES[name]])}
        unavailable={futureHidden ? "map" : undefined}
        onChange={(name) => arrange({ view: name })}
      />
      {flat && (
        <div className="row stage-tools">
          <IconButton
            icon="minus"
            label="Zoom out"
            keys="−"
            className="zoom reveal-on-hover"
            onClick={() => moveCamera(1 / ZOOM_STEP)}
          />
          <IconButton
            icon="plus"
            label="Zoom in"
            keys="+"
            className="zoom reveal-on-hover"
            onClick={() => moveCamera(ZOOM_STEP)}
          />
          <IconButton
            icon="fit"
            label="Fit to view"
            short="fit"
            keys="0"
            className="reveal-on-hover"
            onClick={showWholeScene}
          />
          {view !== "map" && !futureHidden && mayDraw && <EditTools />}
        </div>
      )}
    </div>
  );
}
