import type { ReactElement } from "react";
import { selectTick, usePlayhead } from "../../state/playhead-store.ts";
import { useRuns } from "../../state/runs-store.ts";
import { useScene } from "../../state/scene-store.ts";
import { narratedRunAt } from "../../state/timeline.ts";
import { useMoment } from "../app/moments.ts";
import { METHODS, methodStyle } from "../text/methods.ts";
import { sentenceFor } from "./sentence.tsx";

export function Narration(): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const moment = useMoment(usePlayhead((state) => narratedRunAt(state.timeline, selectTick(state))));
  const playing = usePlayhead((state) => state.playing);
  const dragging = useScene((state) => state.gestureFrom !== null);
  return (
    // Silent while events come faster than they can be spoken.
    <p
      className="narration"
      role="status"
      aria-label="Narration"
      aria-live={playing || dragging ? "off" : "polite"}
    >
      {moment && (
        <span>
          <b style={methodStyle(moment.run.method)}>{METHODS[moment.run.method].title}. </b>
          {sentenceFor(moment, compiled)}
          {moment.event.kind === "start" && (
            <span className="invitation"> Press play, or step through it.</span>
          )}
        </span>
      )}
    </p>
  );
}
