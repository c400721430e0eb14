import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from "react";
import { isBlank, lacksObjective } from "../../../scene/blank.ts";
import { isWriting, useMode } from "../../../state/mode-store.ts";
import { noteSentence, usePlayhead } from "../../../state/playhead-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import { usePrefetching } from "../../kit/controls/prefetching.ts";
import { useFocusedRun, useMoment } from "../../kit/runs/moments.ts";
import { useSlideOverlay } from "../../kit/slide/slide-overlay.ts";
import "./narration.css";
import { printedAs } from "../../kit/print/parts.ts";
import { useWelcome, Welcome } from "./Welcome.tsx";

const MomentSentence = onDemand(() => import("./MomentSentence.tsx"));

/** With more characters than this, a sentence needs smaller type to fit its fixed height. */
const LONG_SENTENCE = 220;

const BLANK_ADVICE = "Draw a feasible region by clicking its corners, or type or paste a problem.";
const OBJECTIVE_ADVICE = "There is nothing to minimise yet. Type an objective, or pick one from Objectives.";

export function Narration(): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const moment = useMoment(useFocusedRun());
  const playing = usePlayhead((state) => state.playing);
  const dragging = useScene((state) => state.gestureFrom !== null);
  const writing = useMode(isWriting);
  // A slide has one caption, its own. Its author still needs to know what each moment is.
  const captioned = useSlideOverlay() !== null && !writing;
  const welcoming = useWelcome();
  const told = welcoming || lacksObjective(compiled.scene) ? null : moment;
  const { begun } = usePrefetching();
  const [loaded, setLoaded] = useState(false);
  const line = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    line.current?.toggleAttribute("data-long", (line.current.textContent?.length ?? 0) > LONG_SENTENCE);
  });
  useEffect(() => {
    if (playing) noteSentence(captioned ? 0 : (line.current?.textContent?.split(" ").length ?? 0));
  }, [moment?.event, playing, captioned, loaded]);
  return (
    // Silent while events come faster than they can be spoken.
    <p
      className={captioned ? "unseen" : "narration dims-when-stale"}
      ref={line}
      {...(!captioned && printedAs("remark"))}
      role="status"
      aria-label="Narration"
      aria-live={playing || dragging || captioned ? "off" : "polite"}
    >
      {lacksObjective(compiled.scene) ? (
        <span>{isBlank(compiled.scene) ? BLANK_ADVICE : OBJECTIVE_ADVICE}</span>
      ) : (
        welcoming && <Welcome />
      )}
      {/* It is fetched ahead, so that the first step has its sentence at once. */}
      {(told || begun) && <MomentSentence moment={told} compiled={compiled} setLoaded={setLoaded} />}
    </p>
  );
}
