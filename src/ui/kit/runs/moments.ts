import { useMemo } from "react";
import { type Moment, momentAt } from "../../../draw/moment.ts";
import type { WallSets } from "../../../draw/stage/region.ts";
import type { StageRun } from "../../../draw/stage/stage.ts";
import { parseRun } from "../../../scene/run-id.ts";
import { type Instant, selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { eventIndexAt, type Timeline } from "../../../state/timeline.ts";
import { useView } from "../../../state/view-store.ts";

export type RunMoment = Moment<Run>;

/** A run at the playhead. It renders the caller again at each event, and never for a frame of animation. */
export function useMoment(run: Run | undefined): RunMoment | null {
  const index = usePlayhead((state) => (run ? eventIndexAt(state.timeline, run, selectTick(state)) : -1));
  return useMemo(() => (run ? momentAt(run, index) : null), [run, index]);
}

/** The held and relaxed walls at the playhead. It renders the caller again only when they change. */
export function useWallSets(run: Run | undefined): WallSets {
  const sets = usePlayhead((state) => {
    const moment = run && momentAt(run, eventIndexAt(state.timeline, run, selectTick(state)));
    return JSON.stringify({ held: moment?.held, relaxed: moment?.relaxed });
  });
  return JSON.parse(sets);
}

/** Where the run in focus is shown. Until a changed run has been solved, the last run of its method, or in its place, stands in. */
export function useFocusedPlace(): number {
  const focus = useView((state) => state.focus);
  const place = useScene((state) => state.runIds.indexOf(focus));
  const { method } = useMemo(() => parseRun(focus), [focus]);
  return useRuns(({ runs }) => {
    const run =
      runs.find(({ id }) => id === focus) ?? [runs[place], ...runs].find((other) => other?.method === method);
    return run ? runs.indexOf(run) : place;
  });
}

export function useFocusedRun(): Run | undefined {
  const place = useFocusedPlace();
  return useRuns(({ runs }): Run | undefined => runs[place]);
}

/** A run's place in the problem's list. It is not where it is `shown` while a decision hides the other runs. */
export const usePlaceOf = ({ id }: Pick<Run, "id">, shown: number): number =>
  useScene(({ runIds }) => Math.max(shown, runIds.indexOf(id)));

/** The runs at an instant, for drawing. One that has no new event at this tick stands still. */
export function stageRunsAt(
  timeline: Timeline,
  runs: readonly Run[],
  { tick, progress }: Instant,
): StageRun[] {
  return runs.flatMap((run) => {
    const index = eventIndexAt(timeline, run, tick);
    const moment = momentAt(run, index);
    const fresh = tick > 0 && eventIndexAt(timeline, run, tick - 1) !== index;
    return moment ? [{ moment, progress: fresh ? progress : 1 }] : [];
  });
}
