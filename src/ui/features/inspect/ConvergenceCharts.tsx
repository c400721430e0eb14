import { type ReactElement, useMemo, useState } from "react";
import { convergenceChart } from "../../../draw/charts/convergence.ts";
import { formatNumber } from "../../../draw/format.ts";
import { lengthAfter, lengthAt, momentAt } from "../../../draw/moment.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { eventIndexAt, playheadAt } from "../../../state/timeline.ts";
import { Segmented } from "../../kit/controls/fields.tsx";
import { Chart } from "../../kit/picture/Chart.tsx";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { useFocusedRun } from "../../kit/runs/moments.ts";
import { useGoal } from "../../kit/runs/use-goal.ts";
import { useOptimum } from "../../kit/runs/use-optimum.ts";

type Cost = "iteration" | "evaluations";

function curvesOf(run: Run, cost: Cost, optimum: number): Record<"gap" | "length", Vector[]> {
  const arrivals = run.iterationStarts
    .map((index) => run.events[index])
    .filter((event) => event.kind !== "end");
  return {
    gap: arrivals.map((event) => [event[cost], event.f - optimum]),
    length: arrivals.flatMap((event) => {
      const length = lengthAfter(run, event.iteration);
      return length === null ? [] : [[event[cost], length]];
    }),
  };
}

/** Where a run stands on each chart at the playhead. */
function pointsAt(
  moment: RunMoment | null,
  cost: Cost,
  optimum: number,
): Record<"gap" | "length", Vector | null> {
  if (!moment || !Number.isFinite(moment.event.f)) return { gap: null, length: null };
  const { run, event } = moment;
  const arrival = run.events[run.iterationStarts[event.iteration]];
  const length = lengthAt(moment);
  return {
    gap: [arrival[cost], arrival.f - optimum],
    length: length === null ? null : [arrival[cost], length],
  };
}

/** Without a height, the charts share that of their parent. */
export function ConvergenceCharts({ height }: { height?: number }): ReactElement {
  const runs = useRuns((state) => state.runs);
  const timeline = usePlayhead((state) => state.timeline);
  const tick = usePlayhead(selectTick);
  const now = playheadAt(timeline, tick).iteration;
  const futureHidden = useMode(hidesFuture);
  const optimum = useOptimum();
  const { say, sign } = useGoal();
  const [cost, setCost] = useState<Cost>("iteration");
  const pointsNow = runs.map((run) =>
    pointsAt(momentAt(run, eventIndexAt(timeline, run, tick)), cost, optimum?.value ?? 0),
  );
  const curves = useMemo(
    () => runs.map((run) => curvesOf(run, cost, optimum?.value ?? 0)),
    [runs, cost, optimum],
  );
  const { method, parameters } = useFocusedRun() ?? runs[0];
  const threshold = (parameter: "ellFinal" | "tolerance", name: string) => ({
    name: METHODS[method].parameters.includes(parameter) ? name : null,
    value: parameters[parameter] || 1e-12,
  });
  const charts = [
    { key: "gap", name: sign > 0 ? "f − f*" : "f* − f", threshold: threshold("ellFinal", "ℓ") },
    { key: "length", name: "‖d‖", threshold: threshold("tolerance", "tolerance") },
  ] as const;
  return (
    <>
      <Segmented
        aria-label="Plot against"
        value={cost}
        options={[
          ["iteration", "Iterations"],
          ["evaluations", "Evaluations"],
        ]}
        onChange={setCost}
      />
      <div className="convergence">
        {charts
          .filter(({ key }) => (key === "gap" ? optimum : curves.some(({ length }) => length.length > 0)))
          .map(({ key, name, threshold }) => {
            const series = runs.map(({ title, colour, dash }, i) => ({
              name: title,
              colour,
              dash,
              points: futureHidden ? curves[i][key].slice(0, key === "gap" ? now + 1 : now) : curves[i][key],
              now: pointsNow[i][key],
            }));
            const words = series
              .map((one) => `${one.name}: ${formatNumber(one.points.at(-1)?.[1] ?? Number.NaN)}`)
              .join("; ");
            const titles: [string, string] = [cost === "iteration" ? "iterations" : cost, name];
            return (
              <Chart
                key={key}
                name={`Convergence of ${name}`}
                description={`Last values, on a log axis. ${words}.`}
                height={height}
                draw={(size) => convergenceChart({ series, threshold, titles }, size)}
              />
            );
          })}
      </div>
      <p className="hint">
        {optimum
          ? `f* = ${formatNumber(sign * optimum.value, 6)}: ${say(optimum.source)}. A value that is too small to show is drawn on the bottom edge.`
          : "There is no f* to compare with."}
      </p>
    </>
  );
}
