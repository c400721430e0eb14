import { type ReactElement, useEffect, useMemo } from "react";
import { formatPair, formatVector } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { sceneConvexity } from "../../../scene/convexity.ts";
import { openDialog } from "../../../state/dialog-store.ts";
import { notifyProblem } from "../../../state/notice-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { DraftField } from "../../kit/controls/DraftField.tsx";
import { Select } from "../../kit/controls/fields.tsx";
import { Formula } from "../../kit/text/MathView.tsx";
import { loadWriting } from "./load-writing.ts";
import { retype } from "./retype.ts";
import { useTools } from "./tools.ts";

function Convexity(): ReactElement {
  const convexity = useScene((state) => sceneConvexity(state.compiled));
  const { say, sign } = useScene((state) => goalOf(state.compiled));
  const flat = useScene((state) => state.compiled.dimension === 2);
  const shown = useTools((state) => state.witness !== null);
  useEffect(() => convexity && useTools.setState({ witness: null }), [convexity]);
  if (convexity.verdict === "proved")
    return (
      <p className="convexity" data-verdict="proved">
        {say(convexity.onRegion ? "✓ Convex on the feasible region: proved" : "✓ Convex: proved")}
      </p>
    );
  if (convexity.verdict === "unknown")
    return <p className="convexity">{say("? Convexity unknown: results hold only if f is convex")}</p>;
  const { witness } = convexity;
  const [middle, chord] = formatPair(sign * witness.fMid, (sign * (witness.fa + witness.fb)) / 2);
  return (
    <div className="convexity" data-verdict="refuted">
      <b>{say("✗ Not convex.")}</b> Midway from {formatVector(witness.a)} to {formatVector(witness.b)}, f is{" "}
      {middle}, {say("above")} the chord’s {chord}.{" "}
      {convexity.outside && say("This chord leaves the feasible region, on which f may still be convex. ")}
      {flat && (
        <TextButton
          aria-pressed={shown}
          onClick={() => useTools.setState({ witness: shown ? null : witness })}
        >
          Show chord
        </TextButton>
      )}
    </div>
  );
}

const SENSES = [
  ["min", "Minimise"],
  ["max", "Maximise"],
] as const;

const changeSense = (sense: "min" | "max"): Promise<void> =>
  loadWriting()
    .then(({ chooseSense }) => chooseSense(sense))
    .catch((error) => notifyProblem("The objective stays as it was.", error));

export function ObjectiveSection(): ReactElement {
  const text = useScene((state) => state.compiled.scene.objective);
  const { objective: read, maximises } = useScene((state) => state.compiled.reading);
  const isExample = useScene((state) => Boolean(state.compiled.scene.note));
  const typeset = useMemo(() => <Formula node={read.typeset()} />, [read]);
  return (
    <section>
      <div className="row section-head">
        <h2>
          <Select
            aria-label="Minimise or maximise"
            value={maximises ? "max" : "min"}
            options={SENSES}
            onChange={changeSense}
          />
        </h2>
        <TextButton className={isExample ? "reveal-on-hover" : ""} onClick={() => openDialog("objectives")}>
          Objectives
        </TextButton>
        <TextButton onClick={() => openDialog("problem")}>As text</TextButton>
      </div>
      <DraftField
        label="Objective"
        holds="objective"
        value={text}
        apply={(objective) => retype({ objective })}
      />
      <div className="dims-when-stale">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls, which the keyboard must be able to do. */}
        <div className="understood" tabIndex={0}>
          {typeset}
        </div>
        <Convexity />
      </div>
    </section>
  );
}
