import type { ReactElement } from "react";
import { metricChart } from "../../../draw/charts/metric.ts";
import { formatVector } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { standingDirection } from "../../../draw/moment.ts";
import { isPositiveDefinite } from "../../../draw/stage/ellipse.ts";
import { directionWorking, metricOf } from "../../../report/working/direction.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import { Term } from "../../kit/text/tags.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { MethodStep } from "./MethodStep.tsx";
import { ProjectionChart } from "./ProjectionChart.tsx";
import { NotYet, type ViewProps } from "./subject.tsx";
import { useWorking } from "./use-working.ts";

/** The Direction view of a run whose d solves (Q). */
export function MetricView(props: ViewProps): ReactElement {
  const { moment, compiled } = props;
  const worked = useWorking(props);
  const goal = goalOf(compiled);
  const direction = standingDirection(moment);
  const rows = compiled.dimension === 2 && direction && !direction.vanished && metricOf(worked, direction);
  const metric = rows ? rows.map((row) => row.map(({ value }) => goal.sign * value)) : null;
  return (
    <>
      {direction && metric && isPositiveDefinite(metric) ? (
        <>
          <Chart
            name="The quadratic model"
            description={`The model’s contours are ellipses, and d = ${formatVector(direction.d)}.`}
            draw={(size) => metricChart(direction, metric, compiled.walls, moment.run.colour, goal, size)}
          />
          <p>
            The ellipses are contours of {worked.textbook ? "f" : "the quadratic model"}, and{" "}
            <Term name="d" /> leads to its {goal.say("minimiser")}
            {direction.held.length > 0 && " on the constraints of the working set"}.
          </p>
        </>
      ) : (
        compiled.dimension === 2 && <ProjectionChart {...props} />
      )}
      {direction ? (
        <Working lines={directionWorking(worked, direction)} />
      ) : (
        <>
          <NotYet>The next direction d has not been found yet.</NotYet>
          <MethodStep {...props} kind="direction" />
        </>
      )}
    </>
  );
}
