import type { ReactElement } from "react";
import { formatNumber } from "../../draw/format.ts";
import { METHOD_NAMES, type MethodName } from "../../solver/method-names.ts";
import type { Run } from "../../state/run.ts";
import { useRuns } from "../../state/runs-store.ts";
import { arrange, useView } from "../../state/view-store.ts";
import { IconButton } from "../common/IconButton.tsx";
import { useOptimum } from "../inspector/optimum.ts";
import { panelsFor } from "../inspector/panels.ts";
import { STATUS_WORDS } from "../stage/describe.ts";
import { FocusRadio } from "../stage/FocusRadio.tsx";
import { METHODS, methodStyle } from "../text/methods.ts";
import { Term } from "../text/tags.tsx";
import "./scoreboard.css";

function Row({ run, optimum }: { run: Run; optimum: number | undefined }): ReactElement {
  const { method, end } = run;
  const { methods, predicting } = useView();
  const last = predicting ? undefined : run.events.at(-1);
  const measurable =
    last && end && optimum !== undefined && Number.isFinite(end.f) && end.status !== "unbounded";
  return (
    <tr>
      <th scope="row">
        <label style={methodStyle(method)} title={METHODS[method].idea}>
          <FocusRadio method={method} />
          {METHODS[method].title}
        </label>
      </th>
      <td>{last?.iteration ?? "–"}</td>
      <td>{last?.evaluations ?? "–"}</td>
      <td>{last && panelsFor(method).includes("rule") ? last.relaxations : "–"}</td>
      <td>{measurable ? formatNumber(end.f - optimum, 2) : "–"}</td>
      <td className="ending">{predicting ? "–" : end ? STATUS_WORDS[end.status] : "running…"}</td>
      <td>
        <IconButton
          icon="close"
          label={`Remove ${METHODS[method].title}`}
          disabled={methods.length === 1}
          onClick={() => arrange({ methods: methods.filter((other) => other !== method) })}
        />
      </td>
    </tr>
  );
}

function AddMethod(): ReactElement | null {
  const methods = useView((state) => state.methods);
  const absent = METHOD_NAMES.filter((name) => !methods.includes(name));
  const add = (value: string): void =>
    arrange({
      view: "overlay",
      methods: [...methods, ...(value === "all" ? absent : [value as MethodName])],
    });
  if (absent.length === 0) return null;
  return (
    <select aria-label="Add a method" value="" onChange={(event) => add(event.target.value)}>
      <option value="">+ Add a method</option>
      {absent.map((name) => (
        <option key={name} value={name}>
          {METHODS[name].title}
        </option>
      ))}
      <option value="all">All of them</option>
    </select>
  );
}

export default function Scoreboard(): ReactElement {
  const runs = useRuns((state) => state.runs);
  const predicting = useView((state) => state.predicting);
  const optimum = useOptimum();
  return (
    <div className="scoreboard">
      <table aria-label="Scoreboard">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Iterations</th>
            <th scope="col">Evaluations</th>
            <th scope="col">Relaxations</th>
            <th scope="col">
              Final f − <Term name="fStar" />
            </th>
            <th scope="col" className="ending">
              Ending
            </th>
            <th scope="col">
              <span className="unseen">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {runs.map((run) => (
            <Row key={run.method} run={run} optimum={optimum?.value} />
          ))}
        </tbody>
      </table>
      <p className="hint">
        <AddMethod />
        {optimum && !predicting && `f* = ${formatNumber(optimum.value, 6)}: ${optimum.source}`}
      </p>
    </div>
  );
}
