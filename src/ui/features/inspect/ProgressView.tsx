import { memo, type ReactElement, useCallback, useMemo } from "react";
import { MOST_PRINTED, printedIterations } from "../../../report/document.ts";
import { type Pass, passesOf } from "../../../report/passes.ts";
import type { WorkedRun } from "../../../report/worked-run.ts";
import { passWorking } from "../../../report/working/sections.ts";
import { seek } from "../../../state/playhead-store.ts";
import { Button, TextButton } from "../../kit/controls/Button.tsx";
import { Select } from "../../kit/controls/fields.tsx";
import { usePrinting } from "../../kit/print/parts.ts";
import { SaveSolution } from "../../kit/runs/SaveSolution.tsx";
import { useNumberStyle, useWorked } from "../../kit/runs/use-worked.ts";
import { Working } from "../../kit/text/Working.tsx";
import { ConvergenceCharts } from "./ConvergenceCharts.tsx";
import type { ViewProps } from "./subject.tsx";
import { WorkedStart } from "./WorkedStart.tsx";
import { WorkedTable } from "./WorkedTable.tsx";
import "./worked.css";

/** The table shows the page that holds the playhead, so a long run costs no more than a short one. */
const PAGE = 30;
const DIGITS = [3, 4, 5, 6, 8, 10];

const PassWorking = memo(function PassWorking({ worked, pass }: { worked: WorkedRun; pass: Pass }) {
  return passWorking(worked, pass).map(({ topic, title, lines }) => (
    <div key={topic} className="worked-topic">
      <h4>{title}</h4>
      <Working lines={lines} />
    </div>
  ));
});

/** On paper no row can be opened, so they all are. */
function Printed({ worked, known }: { worked: WorkedRun; known: number }): ReactElement {
  const { run } = worked;
  const [rows, written] = [MOST_PRINTED.rows, MOST_PRINTED.worked].map((most) =>
    printedIterations(run, most),
  );
  return (
    <div className="worked" data-printed>
      <WorkedTable
        worked={worked}
        passes={rows.iterations.flatMap((k) => passesOf(run, k, known))}
        onPick={() => {}}
      />
      <p>{rows.omission}</p>
      <div className="worked-pages">
        {written.iterations
          .filter((k) => run.iterationStarts[k] <= known)
          .map((k) => (
            <section key={k}>
              <h3>Iteration {k}</h3>
              {passesOf(run, k, known).map((pass) => (
                <PassWorking key={pass.from} worked={worked} pass={pass} />
              ))}
            </section>
          ))}
      </div>
      <p>{written.omission}</p>
    </div>
  );
}

function NumberChoice(): ReactElement {
  const { digits, fractions } = useNumberStyle();
  return (
    <>
      <label className="check" title="A fraction is shown only where exact arithmetic has confirmed it.">
        <input
          type="checkbox"
          checked={fractions}
          onChange={() => useNumberStyle.setState({ fractions: !fractions })}
        />{" "}
        Exact fractions
      </label>
      <Select
        aria-label="Significant digits"
        value={digits}
        options={DIGITS.map((count) => [count, `${count} digits`])}
        onChange={(chosen) => useNumberStyle.setState({ digits: chosen })}
      />
    </>
  );
}

/** The run as a student would write it: a table, and the working of the row at the playhead. */
export default function ProgressView({ moment, known, compiled }: ViewProps): ReactElement {
  const { run, event, index } = moment;
  const worked = useWorked(compiled, run);
  const printing = usePrinting();
  const first = event.iteration - (event.iteration % PAGE);
  const passes = useMemo(
    () => Array.from({ length: PAGE }, (_, k) => passesOf(run, first + k, known)).flat(),
    [run, first, known],
  );
  const pick = useCallback(
    ({ iteration, from, opens, plan }: Pass) =>
      seek({ iteration, phase: from + Number(opens && plan !== undefined) - run.iterationStarts[iteration] }),
    [run],
  );
  if (printing && run.cuts.length > 0) return <Printed worked={worked} known={known} />;

  const current = passes.findLast(({ from }) => from <= index);
  const turn = (iteration: number, words: string): ReactElement => (
    <TextButton onClick={() => seek({ iteration, phase: 0 })}>{words}</TextButton>
  );
  return (
    <div className="worked">
      <WorkedStart compiled={compiled} first={run.events[0]} />
      {run.cuts.length > 0 && <WorkedTable worked={worked} passes={passes} current={current} onPick={pick} />}
      <div className="worked-tools">
        {first > 0 && turn(first - 1, "Earlier iterations")}
        {run.events[known].iteration >= first + PAGE && turn(first + PAGE, "Later iterations")}
        <NumberChoice />
        <Button onClick={() => print()}>Print</Button>
        {known === run.events.length - 1 && <SaveSolution compiled={compiled} run={run} />}
      </div>
      {current && (
        <section className="worked-row" aria-label="Working">
          <h3>
            Iteration {current.iteration}
            {!current.opens && ", continued"}
          </h3>
          <PassWorking worked={worked} pass={current} />
        </section>
      )}
      <h3>Convergence</h3>
      <ConvergenceCharts height={180} />
    </div>
  );
}
