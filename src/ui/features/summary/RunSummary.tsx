import { type ReactElement, useMemo, useRef } from "react";
import { goalOf } from "../../../draw/goal.ts";
import { lacksObjective } from "../../../scene/blank.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { Settings } from "../../../scene/parameters.ts";
import { parseRun, printRun, type RunId } from "../../../scene/run-id.ts";
import { endsAtCap, warningsFor } from "../../../scene/warnings.ts";
import { firstDifferenceOf } from "../../../solver/analysis/comparison.ts";
import type { Jam } from "../../../solver/events.ts";
import { DERIVED_PARAMETERS } from "../../../solver/units.ts";
import { isExploring, useMode } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { playheadOfEvent } from "../../../state/timeline.ts";
import { arrange, useView } from "../../../state/view-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Icon } from "../../kit/controls/Icon.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { RunName } from "../../kit/runs/RunName.tsx";
import { useGoal } from "../../kit/runs/use-goal.ts";
import { jamSentence } from "../../kit/sentences/jam.ts";
import { type Ended, verdictOn } from "./verdict.tsx";
import "./summary.css";

const hasEnded = (run: Run): run is Ended => run.end !== null;

function Verdict({ runs }: { runs: readonly Ended[] }): ReactElement {
  const focus = useView((state) => state.focus);
  const goal = useGoal();
  const difference = useMemo(() => firstDifferenceOf(runs[0].events, runs[1].events), [runs]);
  const sentence = useMemo(() => <span>{verdictOn(runs, difference, goal)}</span>, [runs, difference, goal]);
  if (!difference) return sentence;
  const place = Number(runs[1].id === focus);
  return (
    <button
      type="button"
      title="Go to the first decision on which they differ"
      onClick={() => seek(playheadOfEvent(runs[place], difference.indices[place]))}
    >
      {sentence}
      <Icon name="forward" />
    </button>
  );
}

/** Hands every parameter that depends on the units back to the automatic scale, for the scene and for each run. */
function fitParameters(): void {
  const scene = currentScene();
  const freed = (settings: Settings = {}): Settings =>
    Object.fromEntries(
      Object.entries(settings).filter(
        ([name]) => name !== "scale" && !DERIVED_PARAMETERS.some((derived) => derived === name),
      ),
    );
  const ids = useScene
    .getState()
    .runIds.map(parseRun)
    .map(({ method, settings }) => printRun({ method, settings: freed(settings) }));
  const { note: _, ...plain } = scene;
  editScene({ ...plain, parameters: { scale: "auto", ...freed(scene.parameters) } }, [...new Set(ids)]);
}

interface Caution {
  run: Run;
  text: string;
  /** A jam is to be looked at. The other cautions are cured by fitting the parameters. */
  jam?: Jam;
  curedByAuto?: boolean;
}

function goToJam(focus: RunId, { iteration }: Jam): void {
  arrange({ focus });
  seek({ iteration, phase: 0 });
}

function cautionOf(compiled: CompiledScene, runs: readonly Run[]): Caution | undefined {
  return runs
    .filter(hasEnded)
    .flatMap((run): Caution[] => {
      const { jam } = run.end;
      if (jam) return [{ run, jam, text: jamSentence(run.events[0].f, jam, run.end, goalOf(compiled)) }];
      const capped = run.events.filter(endsAtCap).length;
      return warningsFor(compiled, run.id, run.end, capped).map((warning) => ({ run, ...warning }));
    })
    .at(-1);
}

/** The lines under the stages: how two runs compare, and whether the parameters suit the problem. */
export function RunSummary(): ReactElement | null {
  const { compiled, runs } = useRuns();
  const exploring = useMode(isExploring);
  const { view, presenting, embedded } = useView();
  const dragging = useScene((state) => state.gestureFrom !== null);
  // A line that came or went in a drag would move the stage under the pointer.
  const caution = useRef<Caution | undefined>(undefined);
  const latest = useMemo(
    () => (dragging ? undefined : cautionOf(compiled, runs)),
    [compiled, runs, dragging],
  );
  if (!dragging) caution.current = latest;
  const ended = useMemo(() => runs.filter(hasEnded), [runs]);
  if (!exploring || (view === "map" && compiled.dimension === 2)) return null;
  const { jam, run: jammed } = caution.current ?? {};
  return (
    <>
      {runs.length === 2 && (
        <section className="row run-summary dims-when-stale" {...printedAs("verdict")} aria-label="Verdict">
          {ended.length === 2 && !lacksObjective(compiled.scene) && <Verdict runs={ended} />}
        </section>
      )}
      {caution.current && (
        <section className="row caution" aria-label="Warning">
          <p>
            <RunName run={caution.current.run} />: {caution.current.text}
          </p>
          {jam && jammed && <Button onClick={() => goToJam(jammed.id, jam)}>Go to the jam</Button>}
          {caution.current.curedByAuto && !presenting && !embedded && (
            <Button onClick={() => reporting("The parameters were not changed.", fitParameters)}>
              Fit the parameters
            </Button>
          )}
        </section>
      )}
    </>
  );
}
