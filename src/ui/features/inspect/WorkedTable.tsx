import { memo, type ReactElement, useMemo, useRef } from "react";
import type { Reals } from "../../../report/exact/reals.ts";
import type { Pass } from "../../../report/passes.ts";
import { summaryRow } from "../../../report/table.ts";
import type { WorkedRun } from "../../../report/worked-run.ts";
import { Term } from "../../kit/text/tags.tsx";
import { useCurrentInView } from "./use-current-in-view.ts";

interface RowProps {
  worked: WorkedRun;
  pass: Pass;
  current: boolean;
  onPick(pass: Pass): void;
}

const Row = memo(function Row({ worked, pass, current, onPick }: RowProps): ReactElement {
  const { x, f, g, workingSet, d, multipliers, decision, t } = useMemo(
    () => summaryRow(worked, pass),
    [worked, pass],
  );
  const { write, label } = worked;
  const { iteration, opens } = pass;
  const vector = (reals: Reals | null): ReactElement => <td>{reals && write.vectorText(reals)}</td>;
  return (
    <tr aria-current={current || undefined} data-opens={opens} onClick={() => onPick(pass)}>
      <th scope="row">
        <button
          type="button"
          className="link"
          aria-label={`Go to iteration ${iteration}${opens ? "" : `, at “${decision}”`}`}
        >
          {iteration}
        </button>
      </th>
      {vector(opens ? x : null)}
      <td>{opens && write.text(f)}</td>
      {vector(g)}
      <td>{workingSet && (workingSet.map(label).join(", ") || "∅")}</td>
      {vector(d)}
      <td>
        {multipliers.map(({ wall, value }, k) => (
          <span key={wall} data-negative={value.value < 0 && !worked.compiled.walls[wall].equality}>
            {k > 0 && " "}
            <span className="multiplier">
              M<sub>{label(wall)}</sub> = {write.text(value)}
              {k + 1 < multipliers.length && ","}
            </span>
          </span>
        ))}
      </td>
      <td>{decision}</td>
      <td>{t && write.text(t)}</td>
    </tr>
  );
});

interface TableProps extends Pick<RowProps, "worked" | "onPick"> {
  passes: readonly Pass[];
  current?: Pass;
}

/** A row for each direction that the run tried. The current one is kept in sight. */
export function WorkedTable({ worked, passes, current, onPick }: TableProps): ReactElement {
  const rows = useRef<HTMLTableSectionElement>(null);
  const from = current?.from;
  useCurrentInView(rows, from);
  return (
    <div className="worked-table">
      <table aria-label="Iterations" data-long={!worked.writesOut || undefined}>
        <thead>
          <tr>
            <th scope="col">k</th>
            {(["x", "f", "g"] as const).map((name) => (
              <th key={name} scope="col">
                <Term name={name} />
              </th>
            ))}
            <th scope="col">
              <Term name="I">Working set</Term>
            </th>
            <th scope="col">
              <Term name="d" />
            </th>
            <th scope="col">
              <Term name="M">Multipliers</Term>
            </th>
            <th scope="col">Decision</th>
            <th scope="col">
              <Term name="t" />
            </th>
          </tr>
        </thead>
        <tbody ref={rows}>
          {passes.map((pass) => (
            <Row key={pass.from} worked={worked} pass={pass} current={pass.from === from} onPick={onPick} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
