import type { ReactElement } from "react";
import { count, formatNumber } from "../../draw/format.ts";
import { METHOD_NAMES, type MethodName } from "../../solver/method-names.ts";
import type { Run } from "../../state/run.ts";
import { arrange, chooseMethod, useView } from "../../state/view-store.ts";
import { useMoment } from "../app/moments.ts";
import { METHODS, methodStyle } from "../text/methods.ts";
import { STATUS_WORDS } from "./describe.ts";
import { FocusRadio } from "./FocusRadio.tsx";

export function MethodPicker({ place, method }: { place: number; method: MethodName }): ReactElement {
  const methods = useView((state) => state.methods);
  function choose(value: string): void {
    if (value === "none") arrange({ methods: methods.slice(0, 2).filter((other) => other !== method) });
    else chooseMethod(place, value as MethodName);
  }
  return (
    <select
      className="method-picker"
      aria-label={place === 0 ? "First method" : "Second method"}
      style={methodStyle(method)}
      value={method}
      onChange={(event) => choose(event.target.value)}
    >
      {METHOD_NAMES.map((name) => (
        <option key={name} value={name}>
          {METHODS[name].title}
        </option>
      ))}
      {methods.length > 1 && <option value="none">None: close this stage</option>}
    </select>
  );
}

function total({ end, iterationStarts }: Run): string {
  if (!end)
    return iterationStarts.length > 1 ? `${count(iterationStarts.length - 1, "iteration")} so far…` : "…";
  if (end.status === "infeasible") return STATUS_WORDS.infeasible;
  return `${count(end.iteration, "iteration")}${end.status === "stationary" ? "" : ` · ${STATUS_WORDS[end.status]}`}`;
}

/** A stage's title: its method, how many iterations that needs, and where it is now. */
export function RunHeading({ run, place }: { run: Run; place: number }): ReactElement {
  const { method } = run;
  const event = useMoment(run)?.event;
  const { predicting, methods } = useView();
  return (
    <div className="run-heading">
      <MethodPicker place={place} method={method} />
      {!predicting && <strong className="run-total">{total(run)}</strong>}
      <span className="run-idea">{METHODS[method].idea}</span>
      {event && Number.isFinite(event.f) && (
        <span className="run-now">
          <span>
            {event.kind === "end" ? "final" : "now"} <i>f</i> = {formatNumber(event.f, 4)}
          </span>
        </span>
      )}
      {methods.length > 1 ? (
        <label className="run-focus" title="Narrate and inspect this run">
          <FocusRadio method={method} />
          Explain
        </label>
      ) : (
        <button
          type="button"
          className="run-focus"
          onClick={() => chooseMethod(1, method === "panier" ? "eager" : "panier")}
        >
          + Compare
        </button>
      )}
    </div>
  );
}
