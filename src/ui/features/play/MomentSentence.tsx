import { type ReactElement, useLayoutEffect } from "react";
import { distance } from "../../../geometry/vector.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { sceneConvexity } from "../../../scene/convexity.ts";
import { warningsFor } from "../../../scene/warnings.ts";
import { releaseCamera } from "../../../state/camera-store.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { notify, notifyProblem } from "../../../state/notice-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, editScene } from "../../../state/scene-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { RunName } from "../../kit/runs/RunName.tsx";
import { sentenceFor } from "../../kit/sentences/sentence.tsx";

async function tryAnotherStart(): Promise<void> {
  try {
    const { withAnotherStart } = await import("../../../scene/staging.ts");
    const scene = withAnotherStart(currentScene());
    if (scene) editScene(scene);
    else notify("f is just as good at every other start that was tried.");
    releaseCamera("drag");
  } catch (error) {
    notifyProblem("No other start was found.", error);
  }
}

function Invitation({ run: { end, events, id } }: { run: Run }): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const futureHidden = useMode(hidesFuture);
  const stays = !futureHidden && end?.status === "stationary" && distance(end.x, events[0].x) === 0;
  if (!stays) return <span className="invitation"> Press Play, or go one step at a time.</span>;
  const swamped = warningsFor(compiled, id, end, 0).length > 0;
  const certain = sceneConvexity(compiled).verdict === "proved" && !swamped;
  return (
    <>
      {" "}
      {certain ? "This start is already optimal" : "This start already passes the stopping test"}, so the run
      never moves. <TextButton onClick={tryAnotherStart}>Try another start</TextButton>
    </>
  );
}

interface MomentSentenceProps {
  moment: RunMoment | null;
  compiled: CompiledScene;
  /** The line that holds the sentence must measure it once it is there. */
  setLoaded(loaded: boolean): void;
}

export default function MomentSentence({
  moment,
  compiled,
  setLoaded,
}: MomentSentenceProps): ReactElement | null {
  useLayoutEffect(() => setLoaded(true), [setLoaded]);
  return (
    moment && (
      <span>
        <span className="speaker">
          <RunName run={moment.run} />
        </span>
        <span className="unseen">.</span> {sentenceFor(moment, compiled)}
        {moment.event.kind === "start" && <Invitation run={moment.run} />}
      </span>
    )
  );
}
