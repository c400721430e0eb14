import { type ReactElement, useMemo, useState } from "react";
import { useRuns } from "../../../state/runs-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Select } from "../../kit/controls/fields.tsx";
import { usePending } from "../../kit/controls/pending.ts";
import { printedAs } from "../../kit/print/parts.ts";
import { MethodPicker } from "../../kit/runs/MethodPicker.tsx";
import { RunSettingsButton } from "../../kit/runs/RunSettingsButton.tsx";
import { PlaneFrame } from "../../kit/stage/PlaneFrame.tsx";
import { MapPicture } from "./MapPicture.tsx";
import { describeCell, type Measure, readSurvey } from "./readings.ts";
import { useSurvey } from "./use-survey.ts";
import "./map.css";

export default function MapStage(): ReactElement {
  const runs = useRuns((state) => state.runs);
  const { survey, stop, restart } = useSurvey();
  const [chosen, setChosen] = useState<Measure>("ratio");
  const [pointed, setPointed] = useState<number | null>(null);
  const measure = runs.length > 1 ? chosen : 0;
  const reading = useMemo(() => survey && readSurvey(survey, measure), [survey, measure]);
  const running = survey?.state === "running";
  usePending(running);
  const failure =
    typeof survey?.state === "object" && `The map could not be finished. ${survey.state.failure}`;
  const empty = survey?.grid.cells.length === 0 && "No start in view is feasible.";
  return (
    <div className="stage map dims-when-stale">
      <div className="row wrapping map-controls">
        {runs.map((run, place) => (
          <span key={place === 0 ? "first" : "second"} className="row map-run">
            <MethodPicker place={place} run={run} />
            <RunSettingsButton place={place} run={run} />
          </span>
        ))}
        <span className="spacer" />
        {runs.length > 1 && (
          <Select<Measure>
            aria-label="Colour by"
            value={measure}
            options={[
              ["ratio", "Colour by their ratio"],
              [0, `Colour by ${runs[0].title}`],
              [1, `Colour by ${runs[1].title}`],
            ]}
            onChange={setChosen}
          />
        )}
        <Button onClick={running ? stop : restart}>{running ? "Cancel" : "Map again"}</Button>
      </div>
      <progress
        aria-label="Starts tried"
        value={survey?.known ?? 0}
        max={survey?.grid.cells.length || 1}
        data-done={survey?.state === "done"}
      />
      <PlaneFrame>
        {({ shown }) =>
          survey &&
          reading && <MapPicture viewport={shown} survey={survey} reading={reading} onPoint={setPointed} />
        }
      </PlaneFrame>
      <p className="map-summary" {...printedAs("remark")}>
        {failure ||
          empty ||
          (survey && pointed !== null && describeCell(survey, pointed)) ||
          (runs.some(({ method }) => method === "manual")
            ? "Your choices were made for one start, so from the others they may not finish the run. Choose another method to map."
            : reading?.summary)}
      </p>
    </div>
  );
}
