import { useMemo, useRef } from "react";
import { firstDifferenceOf } from "../../../solver/analysis/comparison.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";

/** Whether the first two runs take the same steps. The last answer stands through a drag, so that the plot stays put. */
export function useIdenticalRuns(): boolean {
  const dragging = useScene((state) => state.gestureFrom !== null);
  const runs = useRuns((state) => (dragging ? null : state.runs));
  const answer = useRef(false);
  const known = useMemo(() => {
    if (!runs) return null;
    const [first, second] = runs;
    if (!second) return false;
    return first.end && second.end ? !firstDifferenceOf(first.events, second.events) : null;
  }, [runs]);
  answer.current = known ?? answer.current;
  return answer.current;
}
