import type { ReactElement } from "react";
import { count, formatVector } from "../../../draw/format.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { addedFields } from "../../../scene/schema.ts";
import { breakable, MathView } from "../text/MathView.tsx";

type Props = { compiled: CompiledScene; most?: number };

/** The problem and its start. With `most`, any further constraints are only counted. */
export function PrintedProblem({ compiled, most = Infinity }: Props): ReactElement {
  const { scene, reading } = compiled;
  const unlisted = reading.constraints.length - most;
  return (
    <div className="phrases printed-problem">
      {addedFields(scene).definitions?.map((text) => (
        <span key={text}>{text}</span>
      ))}
      <span>
        {reading.maximises ? "Maximise" : "Minimise"}{" "}
        {breakable(reading.objective.typeset()).map((node, place) => (
          <MathView key={place} node={node} />
        ))}
      </span>
      {reading.constraints.length > 0 && <span>subject to</span>}
      {reading.constraints.slice(0, most).map((line, place) => (
        <span key={place}>
          <span className="hint">({place + 1})</span> <MathView node={line.typeset()} />
        </span>
      ))}
      {unlisted > 0 && <span>and {count(unlisted, "more constraint")},</span>}
      <span>starting from {formatVector(scene.start, 4)}.</span>
    </div>
  );
}
