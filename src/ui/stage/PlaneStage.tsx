import { type ReactElement, useCallback, useMemo } from "react";
import type { Drawing } from "../../draw/marks/label.ts";
import { gridLines, witnessChord } from "../../draw/stage/aids.ts";
import { edgeAxes, landscape } from "../../draw/stage/backdrop.ts";
import { type StageContent, stage } from "../../draw/stage/stage.ts";
import type { Viewport } from "../../draw/viewport.ts";
import type { Field } from "../../geometry/field.ts";
import { useRuns } from "../../state/runs-store.ts";
import { useView } from "../../state/view-store.ts";
import { Guard } from "../common/Guard.tsx";
import { onDemand } from "../common/on-demand.tsx";
import { EditLayer } from "../editor/EditLayer.tsx";
import { gridStep, useTools } from "../editor/tools.ts";
import { PlaneFrame } from "./PlaneFrame.tsx";
import { StagePicture } from "./StagePicture.tsx";
import type { StageProps } from "./stage-props.ts";

const PredictLayer = onDemand(() => import("../predict/PredictLayer.tsx"));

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
  const objective = useRuns((state) => state.compiled.objective);
  const ground = useMemo(() => sharedLandscape(objective, viewport), [objective, viewport]);
  const grid = useTools((state) => state.grid);
  const backdrop = useMemo(
    () => (grid ? [gridLines(viewport, gridStep(viewport)), ...ground.marks] : ground.marks),
    [grid, ground, viewport],
  );
  const witness = useTools((state) => state.witness);
  const drawings = useCallback(
    (content: StageContent) => [
      { marks: [], labels: ground.labels },
      edgeAxes(viewport),
      ...stage(content, viewport),
      ...(witness ? [witnessChord(witness, viewport)] : []),
    ],
    [viewport, ground, witness],
  );
  return <StagePicture name={name} runs={runs} size={viewport} backdrop={backdrop} drawings={drawings} />;
}

/** The stage for two variables. */
export function PlaneStage({ name, runs, primary }: StageProps): ReactElement {
  const predicting = useView((state) => state.predicting);
  const focused = useView((state) => runs.some((run) => run.method === state.focus));
  return (
    <PlaneFrame>
      {(viewport) => (
        <>
          <PlanePicture name={name} runs={runs} viewport={viewport} />
          {predicting && focused && (
            <Guard what="The question">
              <PredictLayer viewport={viewport} />
            </Guard>
          )}
          {!predicting && <EditLayer viewport={viewport} primary={primary} />}
        </>
      )}
    </PlaneFrame>
  );
}
