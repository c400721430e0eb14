import { lazy, type ReactElement, useCallback, useMemo } from "react";
import { compose, type Drawing } from "../../draw/marks/label.ts";
import { edgeAxes, landscape } from "../../draw/stage/backdrop.ts";
import { stage } from "../../draw/stage/stage.ts";
import type { Viewport } from "../../draw/viewport.ts";
import type { Field } from "../../geometry/field.ts";
import { type Instant, usePlayhead } from "../../state/playhead-store.ts";
import { useRuns } from "../../state/runs-store.ts";
import { useView } from "../../state/view-store.ts";
import { stageRunsAt, useMoment } from "../app/moments.ts";
import { Guard } from "../common/Guard.tsx";
import { EditLayer } from "../editor/EditLayer.tsx";
import { Picture } from "../picture/Picture.tsx";
import { describeStage } from "./describe.ts";
import { PlaneFrame } from "./PlaneFrame.tsx";
import type { StageProps } from "./stage-props.ts";

const PredictLayer = lazy(() => import("../predict/PredictLayer.tsx"));

let traced: { field: Field; view: string; drawing: Drawing } | null = null;

/** Stages share one camera and size, so the second reuses what the first traced. */
function sharedLandscape(field: Field, viewport: Viewport): Drawing {
  const view = JSON.stringify([viewport.box, viewport.width]);
  if (traced?.field !== field || traced.view !== view)
    traced = { field, view, drawing: landscape(field, viewport) };
  return traced.drawing;
}

function PlanePicture({
  name,
  runs,
  viewport,
}: Omit<StageProps, "primary"> & { viewport: Viewport }): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const ahead = useView((state) => !state.predicting);
  const moment = useMoment(runs.at(-1));
  const ground = useMemo(() => sharedLandscape(compiled.objective, viewport), [compiled.objective, viewport]);
  const draw = useCallback(
    (instant: Instant) => {
      const content = {
        walls: compiled.walls,
        runs: stageRunsAt(usePlayhead.getState().timeline, runs, instant),
        ahead,
      };
      return compose(
        [{ marks: [], labels: ground.labels }, edgeAxes(viewport), ...stage(content, viewport)],
        viewport,
      );
    },
    [compiled, runs, ahead, viewport, ground],
  );
  return (
    <Picture
      name={name}
      description={describeStage(moment, compiled)}
      kind="stage"
      size={viewport}
      draw={draw}
      backdrop={ground.marks}
    />
  );
}

/** The stage for two variables. */
export function PlaneStage({ name, runs, primary }: StageProps): ReactElement {
  const asking = useView((state) => state.predicting && runs.some((run) => run.method === state.focus));
  return (
    <PlaneFrame>
      {(viewport) => (
        <>
          <PlanePicture name={name} runs={runs} viewport={viewport} />
          {asking ? (
            <Guard what="The question">
              <PredictLayer viewport={viewport} />
            </Guard>
          ) : (
            <EditLayer viewport={viewport} primary={primary} />
          )}
        </>
      )}
    </PlaneFrame>
  );
}
