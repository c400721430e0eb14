import { type ReactElement, type ReactNode, useState } from "react";
import { readPoint } from "../../../scene/editing/typed.ts";
import { addedFields } from "../../../scene/schema.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { DraftField } from "../../kit/controls/DraftField.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import { ConstraintList } from "./ConstraintList.tsx";
import { ObjectiveSection } from "./ObjectiveSection.tsx";
import { retype } from "./retype.ts";
import "./problem.css";

const Definitions = onDemand(() => import("./Definitions.tsx"));
const ParameterList = onDemand(() => import("./ParameterList.tsx"));

/** A start that was snapped onto a wall may have endless decimals. */
const printPoint = (point: readonly number[]): string =>
  point
    .map((value) =>
      String(value).length > 12 ? Number(value.toPrecision(Math.abs(value) < 1e3 ? 5 : 10)) : value,
    )
    .join(", ");

/** `children` are tools that act on the whole problem. */
export function ProblemPanel({ children }: { children?: ReactNode }): ReactElement {
  const title = useScene((state) => state.compiled.scene.title ?? "");
  const note = useScene((state) => state.compiled.scene.note);
  const start = useScene((state) => printPoint(state.compiled.scene.start));
  const hasDefinitions = useScene((state) => Boolean(addedFields(state.compiled.scene).definitions?.length));
  const [parametersOpen, setParametersOpen] = useState(false);
  return (
    <div className="stack problem">
      <DraftField
        label="Title"
        holds="title"
        className="title"
        placeholder="Untitled"
        value={title}
        apply={(typed) => editScene({ ...currentScene(), title: typed })}
      />
      {hasDefinitions && <Definitions />}
      <ObjectiveSection />
      {children}
      <ConstraintList />
      <section className="start">
        <h2>Starting from</h2>
        <DraftField
          label="Starting point"
          value={start}
          apply={(typed) => retype({ start: readPoint(typed) })}
        />
      </section>
      <details onToggle={(event) => setParametersOpen(event.currentTarget.open)}>
        <summary>Parameters</summary>
        {parametersOpen && <ParameterList />}
      </details>
      {note && <p className="hint note">{note}</p>}
    </div>
  );
}
