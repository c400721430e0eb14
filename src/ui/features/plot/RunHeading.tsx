import type { ReactElement } from "react";
import { count, formatNumber } from "../../../draw/format.ts";
import { ellAt, standingDirection } from "../../../draw/moment.ts";
import { lacksObjective } from "../../../scene/blank.ts";
import { summaryOf } from "../../../scene/run-labels.ts";
import { awaitedDecision } from "../../../solver/record.ts";
import { hidesFuture, useMayEdit, useMode } from "../../../state/mode-store.ts";
import type { Run } from "../../../state/run.ts";
import { addRuns } from "../../../state/run-edits.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { FocusRadio } from "../../kit/runs/FocusRadio.tsx";
import { MethodPicker } from "../../kit/runs/MethodPicker.tsx";
import { useMoment } from "../../kit/runs/moments.ts";
import { RunSettingsButton } from "../../kit/runs/RunSettingsButton.tsx";
import { useGoal } from "../../kit/runs/use-goal.ts";
import { statusWords } from "../../kit/stage/describe.ts";
import { Term } from "../../kit/text/tags.tsx";
import "./run-heading.css";

function total({ end, iterationStarts }: Run): string {
  if (!end)
    return iterationStarts.length > 1 ? `${count(iterationStarts.length - 1, "iteration")} so far…` : "…";
  if (end.status === "infeasible") return statusWords(end);
  return `${count(end.iteration, "iteration")}${end.status === "stationary" ? "" : ` · ${statusWords(end)}`}`;
}

function Heading({ run, place }: { run: Run; place: number }): ReactElement {
  const { method } = run;
  const moment = useMoment(run);
  const event = moment?.event;
  const ell = moment ? ellAt(moment) : 0;
  // The plot and the views still show the direction that was found before ℓ changed.
  const usedEll = (moment && standingDirection(moment)?.ell) ?? ell;
  const futureHidden = useMode(hidesFuture);
  const resultHidden = useView((state) => state.focus !== run.id) && futureHidden;
  const idle = useScene((state) => lacksObjective(state.compiled.scene));
  const { sign } = useGoal();
  const mayEdit = useMayEdit("runs");
  const alone = useScene((state) => state.runIds.length === 1);
  return (
    <div className="run-heading">
      <MethodPicker place={place} run={run} />
      <RunSettingsButton place={place} run={run} />
      {!futureHidden && !idle && <strong className="run-total">{total(run)}</strong>}
      {ell > 0 && !idle && !resultHidden && (
        <span className="run-ell">
          <Term name="ell" /> = {usedEll !== ell && `${formatNumber(usedEll, 2)} → `}
          {formatNumber(ell, 2)}
        </span>
      )}
      <span className="run-details">
        {event && !idle && !resultHidden && Number.isFinite(event.f) && (
          <span>
            {event.kind === "end" && !awaitedDecision(event) ? "final" : "now"} <i>f</i> ={" "}
            {formatNumber(sign * event.f, 4)}
          </span>
        )}
        {!futureHidden && <span className="run-idea">{summaryOf(run)}</span>}
      </span>
      {!alone ? (
        <label className="run-focus auto-hide" title="Explain this run in the sentence and the views">
          <FocusRadio run={run} />
          Explain
        </label>
      ) : (
        mayEdit &&
        !awaitedDecision(run.end) && (
          <button
            type="button"
            className="run-focus auto-hide"
            onClick={() => addRuns([method === "panier" ? "eager" : "panier"])}
          >
            + Compare
          </button>
        )
      )}
    </div>
  );
}

/** A plot's title: its method, how many iterations that needs, and where it is now. */
export function RunHeading({ place }: { place: number }): ReactElement | undefined {
  const run = useRuns((state) => state.runs.at(place));
  return run && <Heading run={run} place={place} />;
}
