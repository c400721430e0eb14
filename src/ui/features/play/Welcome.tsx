import { type ReactElement, useState } from "react";
import { FUNNEL } from "../../../scene/gallery/funnel.ts";
import { isExploring, useMode } from "../../../state/mode-store.ts";
import { selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { requestSlide } from "../../../state/workspace.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { RunName } from "../../kit/runs/RunName.tsx";

/** Whether this is still the first screen. Once the user has done anything, it never is again. */
export function useWelcome(): boolean {
  const untouched = [
    useScene(
      ({ compiled, runIds }) => compiled.scene === FUNNEL.scene && runIds.join() === FUNNEL.methods.join(),
    ),
    usePlayhead((state) => selectTick(state) === 0),
    useView(
      ({ view, panel, presenting, embedded }) => view === "compare" && !panel && !presenting && !embedded,
    ),
    useView(({ focus }) => focus === FUNNEL.methods.at(-1)),
    useMode(isExploring),
  ].every(Boolean);
  const [started, setStarted] = useState(false);
  if (!untouched && !started) setStarted(true);
  return untouched && !started;
}

export function Welcome(): ReactElement | null {
  const [eager, panier] = useRuns((state) => state.runs);
  if (!panier) return null;
  return (
    <span>
      Two methods minimise the same f over the same feasible region. <RunName run={eager} /> leaves each
      constraint as soon as it can, so its path zigzags. <RunName run={panier} /> waits, and moves along the
      constraint.{" "}
      <TextButton onClick={() => requestSlide({ source: "tour", slide: 0 })}>
        Take the ten-minute tour
      </TextButton>
    </span>
  );
}
