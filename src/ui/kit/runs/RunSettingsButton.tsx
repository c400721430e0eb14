import type { ReactElement } from "react";
import type { LabelledRun } from "../../../scene/run-labels.ts";
import { hidesFuture, useMayEdit, useMode } from "../../../state/mode-store.ts";
import { openRunSettings, useView } from "../../../state/view-store.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { usePlaceOf } from "./moments.ts";
import "./runs.css";

/** Opens a run's settings, where it can also be duplicated. */
export function RunSettingsButton({
  place: shown,
  run,
}: {
  place: number;
  run: LabelledRun;
}): ReactElement | null {
  const place = usePlaceOf(run, shown);
  const open = useView((state) => state.settingsOpenFor === place);
  const futureHidden = useMode(hidesFuture);
  const mayEdit = useMayEdit("runs");
  if (futureHidden || !mayEdit) return null;
  return (
    <IconButton
      icon="sliders"
      label={`Change or duplicate ${run.title}`}
      className={`settings-button auto-hide ${open ? "" : "reveal-on-hover"}`}
      aria-expanded={open}
      onClick={() => openRunSettings(open ? null : place)}
    />
  );
}
