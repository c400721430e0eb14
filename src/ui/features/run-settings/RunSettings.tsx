import type { ReactElement } from "react";
import { changed, PARAMETER_NAMES } from "../../../scene/parameters.ts";
import { labelRuns } from "../../../scene/run-labels.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { reporting } from "../../../state/notice-store.ts";
import { setSettings } from "../../../state/run-edits.ts";
import { useScene } from "../../../state/scene-store.ts";
import { openRunSettings, shownRuns, useView } from "../../../state/view-store.ts";
import { Button, PrimaryButton } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { ParameterFields } from "../../kit/parameters/ParameterFields.tsx";
import { RunName } from "../../kit/runs/RunName.tsx";
import { duplicateRun } from "./duplicate-run.ts";

/** One run's own parameters, beside the stage, so that each change is seen at once. */
export default function RunSettingsPanel({ place }: { place: number }): ReactElement | null {
  const { compiled, runIds } = useScene();
  const view = useView((state) => state.view);
  const run = labelRuns(compiled, shownRuns(runIds, view)).at(place);
  if (!run) return null;
  const { settings, parameters, method } = run;
  const names = PARAMETER_NAMES.filter(
    (name) => METHODS[method].parameters.includes(name) || name in settings,
  );
  return (
    <section className="stack side-panel">
      <div className="row spread">
        <h2>
          <RunName run={run} />
        </h2>
        <IconButton icon="close" label="Close the run’s settings" onClick={() => openRunSettings(null)} />
      </div>
      <div className="row wrapping">
        <PrimaryButton onClick={() => reporting("The run was not duplicated.", () => duplicateRun(place))}>
          Duplicate
        </PrimaryButton>
        <Button
          disabled={run.id === method}
          onClick={() => reporting("The settings were not changed.", () => setSettings(place, {}))}
        >
          Reset
        </Button>
      </div>
      <p className="hint">
        A value that you change here is for this run alone. The others follow the problem’s parameters.
      </p>
      <ParameterFields
        key={`${place} of ${runIds.length}, ${method}`}
        names={names}
        values={parameters}
        own={settings}
        derives={parameters.scale === "auto"}
        onChange={(change) => setSettings(place, changed(settings, change))}
      />
    </section>
  );
}
