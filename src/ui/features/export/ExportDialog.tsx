import { type MouseEvent, type ReactElement, useEffect, useState } from "react";
import { pause } from "../../../state/playhead-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useSolution } from "../../../state/solution-store.ts";
import { expectsSemicolons } from "../../kit/controls/csv.ts";
import { download } from "../../kit/controls/download.ts";
import { Alert } from "../../kit/controls/fields.tsx";
import { usePendingCount } from "../../kit/controls/pending.ts";
import { useFocusedRun } from "../../kit/runs/moments.ts";
import { SaveSolution } from "../../kit/runs/SaveSolution.tsx";
import { FigureExport } from "./FigureExport.tsx";
import { exportables } from "./figures.ts";
import { IS_HOSTED, SINGLE_FILE } from "./offline.ts";
import { SaveButton } from "./SaveButton.tsx";
import { iterationsCsv, runsJson } from "./tables.ts";
import "./export.css";

function SingleFileLink(): ReactElement {
  const [failed, setFailed] = useState(false);
  /** A link's own download would pass the offline copy by. */
  async function save(event: MouseEvent): Promise<void> {
    event.preventDefault();
    const reply = await fetch(SINGLE_FILE).catch(() => null);
    setFailed(!reply?.ok);
    if (reply?.ok) download(SINGLE_FILE, await reply.blob());
  }
  return (
    <>
      <p className="hint">
        <a href={SINGLE_FILE} download onClick={save}>
          Download the whole app as one file
        </a>
        , to run from a USB stick.
      </p>
      <Alert>{failed && "The file could not be fetched, and this browser has no offline copy of it."}</Alert>
    </>
  );
}

export default function ExportDialog(): ReactElement {
  const solved = useRuns();
  const focused = useFocusedRun();
  // The minimiser, a view's code and a formula may all come after the dialog has opened.
  const solution = useSolution(solved.compiled);
  const pending = usePendingCount();
  const [choices, setChoices] = useState(exportables);
  useEffect(() => setChoices(exportables()), [solved, solution, pending]);
  const disabled = !solved.runs.every((run) => run.end);
  useEffect(pause, []);
  return (
    <>
      <div className="export">
        {choices.length > 0 && <FigureExport choices={choices} />}
        <div className="row wrapping export-row">
          <b>Iterations</b>
          <SaveButton label="CSV" extension="csv" make={() => iterationsCsv(solved)} disabled={disabled} />
          <SaveButton
            label="With semicolons"
            extension="csv"
            make={() => iterationsCsv(solved, ";")}
            disabled={disabled}
          />
          <SaveButton label="JSON" extension="run.json" make={() => runsJson(solved)} disabled={disabled} />
          {expectsSemicolons() && (
            <span className="hint">Excel in your language probably expects semicolons.</span>
          )}
        </div>
        {focused && (
          <div className="row wrapping export-row">
            <b>Worked solution</b>
            <SaveSolution compiled={solved.compiled} run={focused} />
            <span className="hint">of “{focused.title}”</span>
          </div>
        )}
      </div>
      {IS_HOSTED && <SingleFileLink />}
    </>
  );
}
