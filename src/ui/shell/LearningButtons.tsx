import type { ReactElement } from "react";
import { openDialog } from "../../state/dialog-store.ts";
import { isPredicting, isWriting, useMode } from "../../state/mode-store.ts";
import { setPredicting } from "../../state/workspace.ts";
import { IconButton } from "../kit/controls/IconButton.tsx";

export const togglePredicting = (): void => setPredicting(!isPredicting(useMode.getState()));

/** The ways into a lesson and into Predict: in the header, or under the plot while presenting. */
export function LearningButtons({ worded }: { worded?: boolean }): ReactElement {
  const predicting = useMode(isPredicting);
  const writing = useMode(isWriting);
  return (
    <>
      <IconButton
        icon="lessons"
        label="Lessons"
        keys="L"
        worded={worded}
        onClick={() => openDialog("lessons")}
      />
      <IconButton
        icon="predict"
        label="Predict"
        keys="P"
        worded={worded}
        disabled={writing}
        aria-pressed={predicting}
        onClick={togglePredicting}
      />
    </>
  );
}
