import type { ReactElement } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { AUTOMATIC_METHODS, isMethodName, METHODS } from "../../../solver/catalogue.ts";
import { steeredRun } from "../../../state/choices.ts";
import { hidesFuture, useMayEdit, useMode } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import type { Run } from "../../../state/run.ts";
import { addRuns, removeRun } from "../../../state/run-edits.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { arrange } from "../../../state/view-store.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { FocusRadio } from "../../kit/runs/FocusRadio.tsx";
import { RunName } from "../../kit/runs/RunName.tsx";
import { RunSettingsButton } from "../../kit/runs/RunSettingsButton.tsx";
import { useGoal } from "../../kit/runs/use-goal.ts";
import { useOptimum } from "../../kit/runs/use-optimum.ts";
import { statusWords } from "../../kit/stage/describe.ts";
import { Term } from "../../kit/text/tags.tsx";
import "./scoreboard.css";

function Row({ run, place, optimum }: { run: Run; place: number; optimum?: number }): ReactElement {
  const { method, end } = run;
  const futureHidden = useMode(hidesFuture);
  const mayEdit = useMayEdit("runs");
  const alone = useScene((state) => state.runIds.length === 1);
  const last = futureHidden ? undefined : run.events.at(-1);
  const measurable =
    last && end && optimum !== undefined && Number.isFinite(end.f) && end.status !== "unbounded";
  return (
    <tr>
      <th scope="row">
        <label className="row" title={METHODS[method].summary}>
          <FocusRadio run={run} />
          <RunName run={run} />
        </label>
      </th>
      <td>{last?.iteration ?? "–"}</td>
      <td>{last?.evaluations ?? "–"}</td>
      <td>{last && METHODS[method].rule ? last.relaxations : "–"}</td>
      <td>{measurable ? formatNumber(end.f - optimum, 2) : "–"}</td>
      <td className="ending">{futureHidden ? "–" : end ? statusWords(end) : "running…"}</td>
      <td>
        <RunSettingsButton place={place} run={run} />
        {mayEdit && (
          <IconButton
            icon="close"
            label={`Remove ${run.title}`}
            disabled={alone}
            onClick={() => removeRun(run.id)}
          />
        )}
      </td>
    </tr>
  );
}

function AddMethod(): ReactElement | null {
  const ids = useScene((state) => state.runIds);
  const mayEdit = useMayEdit("runs");
  const steered = useRuns(steeredRun) !== undefined;
  const absent = AUTOMATIC_METHODS.filter((name) => !ids.includes(name));
  const add = (value: string): void =>
    reporting("No run was added.", () => {
      addRuns(isMethodName(value) ? [value] : absent);
      arrange({ view: "overlay" });
    });
  if (absent.length === 0 || !mayEdit) return null;
  return (
    <select aria-label="Add a method" value="" onChange={(event) => add(event.target.value)}>
      <option value="">+ Add a method</option>
      {absent.map((name) => (
        <option key={name} value={name}>
          {METHODS[name].title}
        </option>
      ))}
      <option value="all">All of them</option>
      {!steered && <option value="manual">{METHODS.manual.title}</option>}
    </select>
  );
}

export default function Scoreboard(): ReactElement {
  const { say, sign } = useGoal();
  const runs = useRuns((state) => state.runs);
  const futureHidden = useMode(hidesFuture);
  const optimum = useOptimum();
  return (
    <div className="scoreboard" {...printedAs("remark")}>
      <table className="ruled" aria-label="Scoreboard">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Iterations</th>
            <th scope="col">Evaluations</th>
            <th scope="col">Relaxations</th>
            <th scope="col">
              Final {sign > 0 && "f − "}
              <Term name="fStar" />
              {sign < 0 && " − f"}
            </th>
            <th scope="col" className="ending">
              Ending
            </th>
            <th scope="col">
              <span className="unseen">Change or remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {runs.map((run, place) => (
            <Row key={run.id} run={run} place={place} optimum={optimum?.value} />
          ))}
        </tbody>
      </table>
      <p className="row hint">
        <AddMethod />
        {optimum && !futureHidden && `f* = ${formatNumber(sign * optimum.value, 6)}: ${say(optimum.source)}`}
      </p>
    </div>
  );
}
