import { type ReactElement, useMemo } from "react";
import { balance } from "../../../draw/charts/multipliers.ts";
import {
  iterationAt,
  STRIP_FOOT,
  STRIP_PITCH,
  usesAt,
  wallStrip,
  wallUses,
} from "../../../draw/charts/wall-strip.ts";
import { goalOf } from "../../../draw/goal.ts";
import { standingDirection } from "../../../draw/moment.ts";
import { wallStateIn } from "../../../draw/stage/region.ts";
import { multiplierWorking } from "../../../report/working/multipliers.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { DirectionEvent } from "../../../solver/events.ts";
import { multipliersFrom, SENSES } from "../../../solver/pseudocode.ts";
import { seek } from "../../../state/playhead-store.ts";
import { TableHead } from "../../kit/controls/TableHead.tsx";
import { Chart } from "../../kit/picture/Chart.tsx";
import { ConstraintRow } from "../../kit/text/ConstraintRow.tsx";
import { MultiplierOf, WallTag } from "../../kit/text/tags.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { Degeneracy } from "./Degeneracy.tsx";
import { ProjectionChart } from "./ProjectionChart.tsx";
import { Prose, type ViewProps } from "./subject.tsx";
import { useWorking } from "./use-working.ts";

const MOST_ROWS = 12;

function Strip({ moment, compiled: { walls }, known }: ViewProps): ReactElement {
  const { run, event } = moment;
  const whole = useMemo(() => wallUses(run, known), [run, known]);
  // The playhead's column shows its own moment, and not how the iteration will end.
  const uses = useMemo(() => whole.with(event.iteration, usesAt(moment)), [whole, event, moment]);
  const used = useMemo(() => new Set(whole.flatMap((column) => [...column.keys()])), [whole]);
  const rows = [...walls.keys()].filter((wall) => walls.length <= MOST_ROWS || used.has(wall));
  return (
    <>
      <h3>Each constraint at each iteration{rows.length < walls.length && ", if it is ever active"}</h3>
      <p className="hint strip-key">
        <i data-use="positive" /> multiplier ≥ 0 <i data-use="negative" /> multiplier &lt; 0{" "}
        <i data-use="relaxed" /> relaxed <i /> inactive
      </p>
      <Chart
        name="Constraints over the run"
        description={`A row for each constraint and a column for each iteration. ${used.size} of the constraints become active, and there are ${run.events[known].relaxations} relaxations.`}
        height={rows.length * STRIP_PITCH + STRIP_FOOT}
        draw={(size) => wallStrip(uses, rows, walls, event.iteration, size)}
        onPick={([x], { width }) =>
          seek({ iteration: iterationAt(x, uses.length, event.iteration, width), phase: 1 })
        }
      />
    </>
  );
}

/** Each constraint of the working set as it was typed, with its multiplier once that has been found. */
function MultiplierTable({ moment, compiled }: ViewProps): ReactElement {
  const direction = standingDirection(moment);
  return (
    <table aria-label="Multipliers" className="multipliers">
      <TableHead columns={["Constraint in the working set", "Multiplier"]} />
      <tbody>
        {(direction ?? moment).held.map((wall, i) => (
          <tr key={wall}>
            <td>
              <WallTag wall={wall} state={wallStateIn(moment, wall)} />{" "}
              <ConstraintRow compiled={compiled} wall={wall} />
              {!moment.held.includes(wall) && <span className="hint"> (now relaxed)</span>}
            </td>
            <td>
              {direction ? (
                <MultiplierOf wall={compiled.walls[wall]} scaled={direction.multipliers[i]} />
              ) : (
                <span className="hint">not found yet</span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function signNote({ held, multipliers, vanished }: DirectionEvent, { walls }: CompiledScene): string {
  const kinds = held.map((wall, i) =>
    walls[wall].equality ? "equality" : multipliers[i] < 0 ? "negative" : "other",
  );
  const estimate = vanished ? "" : " While d ≠ 0, the multipliers are only estimates.";
  if (kinds.includes("negative"))
    return `A negative multiplier of an inequality suggests that f improves if x moves off that constraint.${estimate}`;
  return `No inequality has a negative multiplier.${kinds.includes("equality") ? " An equality’s may have either sign." : ""}${estimate}`;
}

export function Multipliers(props: ViewProps): ReactElement {
  const { moment, compiled } = props;
  const worked = useWorking(props);
  const direction = standingDirection(moment);
  const curved = "hd" in (moment.run.events[1] ?? {});
  const formula = (
    <p>
      <Prose text={multipliersFrom(worked.either(SENSES.min, SENSES.max), curved)} />
    </p>
  );
  if ((direction ?? moment).held.length === 0)
    return (
      <>
        {formula}
        <p>Here the working set is empty, so there are none to find.</p>
      </>
    );
  return (
    <>
      <MultiplierTable {...props} />
      {direction ? (
        <>
          <Working lines={multiplierWorking(worked, direction).slice(0, 2)} />
          <p>{signNote(direction, compiled)}</p>
        </>
      ) : (
        formula
      )}
    </>
  );
}

export default function MultiplierView(props: ViewProps): ReactElement {
  const { moment, compiled } = props;
  const direction = standingDirection(moment);
  return (
    <>
      <Multipliers {...props} />
      {compiled.dimension === 2 && moment.run.cuts.length > 0 && !direction?.held.length && (
        <ProjectionChart {...props} height={210} />
      )}
      {direction && direction.held.length > 0 && compiled.dimension === 2 && !direction.flat && (
        <>
          <h3>The terms of that equation, drawn head to tail</h3>
          <Chart
            name="The multiplier equation"
            description="The terms of the equation add up as arrows."
            height={125}
            draw={(size) => balance(direction, compiled.walls, goalOf(compiled), size)}
          />
        </>
      )}
      {direction && direction.ell > 0 && <Degeneracy {...props} direction={direction} />}
      <Strip {...props} />
    </>
  );
}
