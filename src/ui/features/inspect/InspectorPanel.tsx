import { type ReactElement, useRef } from "react";
import type { Panel } from "../../../scene/view-state.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { arrange } from "../../../state/view-store.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { useFocusedRun, useMoment } from "../../kit/runs/moments.ts";
import { RunName } from "../../kit/runs/RunName.tsx";
import { TermList } from "../../kit/text/Notation.tsx";
import { useTermsIn } from "./use-terms-in.ts";
import { VIEWS } from "./views.ts";
import "./inspector.css";

export default function InspectorPanel({ panel }: { panel: Panel }): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const current = useMoment(useFocusedRun());
  const futureHidden = useMode(hidesFuture);
  // While a changed run is being solved, the view stays as it was, so that the control in use keeps the focus.
  const last = useRef({ compiled, moment: current });
  if (current || futureHidden || last.current.compiled !== compiled)
    last.current = { compiled, moment: current };
  const { moment } = last.current;
  const { question, View } = VIEWS[panel];
  const body = useRef<HTMLDivElement>(null);
  const terms = useTermsIn(body);
  return (
    <>
      <div className="view-head">
        <h2>
          {question}
          {moment && <RunName run={moment.run} />}
        </h2>
        <IconButton icon="close" label="Close this view" onClick={() => arrange({ panel: null })} />
      </div>
      <div className="view-body dims-when-stale" ref={body}>
        {moment && (
          <View
            moment={moment}
            compiled={compiled}
            known={futureHidden ? moment.index : moment.run.events.length - 1}
          />
        )}
        <details hidden={terms.length === 0}>
          <summary className="hint">What the symbols mean</summary>
          <TermList names={terms} />
        </details>
      </div>
    </>
  );
}
