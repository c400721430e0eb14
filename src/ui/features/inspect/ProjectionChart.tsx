import type { ReactElement } from "react";
import { projectionChart } from "../../../draw/charts/projection.ts";
import { formatVector, subscript } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { standingDirection } from "../../../draw/moment.ts";
import { scale } from "../../../geometry/vector.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import type { ViewProps } from "./subject.tsx";

/** −g and d at the playhead. Until d has been found, g is the subgradient at x. */
export function ProjectionChart({ moment, compiled, height }: ViewProps & { height?: number }): ReactElement {
  const { run, event, held, relaxed } = moment;
  const direction = standingDirection(moment);
  const own = run.cuts.findLast(({ y }) => y.every((value, axis) => value === event.x[axis]));
  const { id, g: here } = own ?? run.cuts[0];
  const g = direction?.aggregate ?? here;
  const goal = goalOf(compiled);
  const name = `${goal.minus}g${direction ? "" : subscript(id)}`;
  const projection = { g, name, direction, held, relaxed, walls: compiled.walls, colour: run.colour };
  return (
    <Chart
      name="Search direction"
      description={`g is ${formatVector(scale(g, goal.sign))}, and d ${direction ? `is ${formatVector(direction.d)}` : "has yet to be found"}.`}
      height={height}
      draw={(size) => projectionChart(projection, size)}
    />
  );
}
