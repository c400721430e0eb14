import { type ReactElement, useMemo } from "react";
import { BAR_PITCH, signedBars } from "../../../draw/charts/multipliers.ts";
import { formatSigned, formatVector } from "../../../draw/format.ts";
import { typedMultiplier } from "../../../geometry/wall.ts";
import { isUnsettled, multiplierRanges } from "../../../solver/analysis/multiplier-ranges.ts";
import { bundleEntriesOf } from "../../../solver/analysis/subdifferential.ts";
import type { DirectionEvent } from "../../../solver/events.ts";
import { releasedBy } from "../../../solver/record.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import { Term, Walls } from "../../kit/text/tags.tsx";
import type { ViewProps } from "./subject.tsx";

/** The relaxations made so far at the direction's point, and those that follow it at once, each with the d that it leads to. */
function relaxationsAt(
  direction: DirectionEvent,
  { moment: { run }, known }: ViewProps,
): { released: number[]; d: string; isPast: boolean }[] {
  const { events } = run;
  const now = events.indexOf(direction);
  const found = [];
  for (let i = 0; i < known; i++) {
    const [event, next] = [events[i], events[i + 1]];
    const relaxes = event.kind === "rule" && event.relax !== null;
    if (i > now && !relaxes && event.kind !== "direction") break;
    if (!relaxes || next.kind !== "direction" || event.x.some((value, axis) => value !== direction.x[axis]))
      continue;
    found.push({
      released: releasedBy(event),
      d: next.vanished ? "0" : formatVector(next.d),
      isPast: i < now,
    });
  }
  return found;
}

export function Degeneracy(props: ViewProps & { direction: DirectionEvent }): ReactElement | null {
  const {
    direction,
    compiled: { walls },
    moment: {
      run: { cuts },
    },
  } = props;
  const ranges = useMemo(() => {
    const scaled = direction.vanished
      ? multiplierRanges(direction, bundleEntriesOf(direction, cuts), walls)
      : [];
    return scaled.map(({ wall, low, high }) => ({
      wall,
      low: typedMultiplier(walls[wall], low),
      high: typedMultiplier(walls[wall], high),
    }));
  }, [direction, cuts, walls]);
  // With one subgradient each range is a single value, which the view has already given.
  if (ranges.every((range) => range.high - range.low <= 1e-9 * Math.abs(range.high) && !isUnsettled(range)))
    return null;
  const unsettled = ranges.filter(isUnsettled);
  const bothSigns = unsettled.some(({ low, high }) => low < 0 && high > 0);
  const relaxations = unsettled.length > 0 ? relaxationsAt(direction, props) : [];
  const words = ranges.map(
    ({ wall, low, high }) =>
      `Constraint ${walls[wall].label}: ${formatSigned(low)} to ${formatSigned(high)}.`,
  );
  return (
    <>
      <h3>The range of each multiplier, over the set G of all allowed combinations g</h3>
      <Chart
        name="Multiplier ranges"
        description={words.join(" ")}
        height={ranges.length * BAR_PITCH}
        draw={(size) => signedBars(ranges, walls, size)}
      />
      {unsettled.length > 0 ? (
        <p>
          <b>This point is degenerate.</b> As <Term name="g" /> ranges over <Term name="G" />, the multiplier
          of {unsettled.length > 1 && "each of "}
          <Walls list={unsettled.map(({ wall }) => wall)} /> can {bothSigns ? "take both signs" : "be zero"},
          so its sign cannot be trusted, and one relaxation may not be enough.
        </p>
      ) : (
        <p>
          As <Term name="g" /> ranges over <Term name="G" />, each multiplier keeps one sign. But G is only a
          part of the ℓ-subdifferential, so the point may still be degenerate.
        </p>
      )}
      {relaxations.map(({ released, d, isPast }, i) => (
        <p key={released[0]}>
          {isPast
            ? "At this point the run has relaxed"
            : relaxations[i - 1]?.isPast === false
              ? "Then it relaxes"
              : "Here the run relaxes"}{" "}
          <Walls list={released} state="relaxed" />, which {isPast ? "gave" : "gives"} <Term name="d" /> = {d}
          .
        </p>
      ))}
    </>
  );
}
