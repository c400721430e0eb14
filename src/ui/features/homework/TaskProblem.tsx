import type { ReactElement, ReactNode } from "react";
import { formatVector } from "../../../draw/format.ts";
import { wallTarget } from "../../../draw/mark.ts";
import { editableIn, editableParameters } from "../../../homework/edits.ts";
import type { Editable, Task } from "../../../lessons/task.ts";
import { readPoint } from "../../../scene/editing/typed.ts";
import { addedFields, type Scene } from "../../../scene/schema.ts";
import { releaseCamera } from "../../../state/camera-store.ts";
import { editProblem, setParameters } from "../../../state/problem-edits.ts";
import { currentScene, useScene } from "../../../state/scene-store.ts";
import { DraftField } from "../../kit/controls/DraftField.tsx";
import { ParameterFields } from "../../kit/parameters/ParameterFields.tsx";
import { usePointable } from "../../kit/picture/pointing.ts";
import { breakable, MathView } from "../../kit/text/MathView.tsx";
import { WallTag } from "../../kit/text/tags.tsx";

function retype(change: Partial<Scene>): void {
  editProblem({ ...currentScene(), ...change });
  releaseCamera("drag");
}

function Constraint({ index }: { index: number }): ReactElement {
  const { walls, reading } = useScene((state) => state.compiled);
  const wall = walls.findIndex(({ constraint }) => constraint === index);
  return (
    <li className="row" {...usePointable(wallTarget(wall))}>
      <WallTag wall={wall} label={String(index + 1)} />
      <MathView node={reading.constraints[index].typeset()} />
    </li>
  );
}

/** The student's own problem. What the task lets them change is a field, and the rest is print. */
export function TaskProblem({ task, wallEditor }: { task: Task; wallEditor: ReactNode }): ReactElement {
  const { scene, reading, problem } = useScene((state) => state.compiled);
  const may = (name: Editable): boolean => "goal" in task && editableIn(task).includes(name);
  const parameters = "goal" in task ? editableParameters(task) : [];
  const { definitions = [] } = addedFields(scene);
  return (
    <div className="stack boxed task-statement unprinted">
      {parameters.length > 0 && (
        <ParameterFields
          names={parameters}
          values={problem.parameters}
          own={scene.parameters ?? {}}
          derives={false}
          onChange={setParameters}
        />
      )}
      {definitions.length > 0 && <p className="task-prose">{definitions.join("\n")}</p>}
      <div className="phrases task-line">
        <span className="hint">{reading.maximises ? "Maximise" : "Minimise"}</span>
        {may("objective") ? (
          <DraftField
            label="Objective"
            value={scene.objective}
            apply={(objective) => retype({ objective })}
          />
        ) : (
          breakable(reading.objective.typeset()).map((node, place) => <MathView key={place} node={node} />)
        )}
      </div>
      {may("walls") ? (
        wallEditor
      ) : (
        <ul className="phrases task-walls" aria-label="Subject to">
          {[...scene.constraints.keys()].map((index) => (
            <Constraint key={index} index={index} />
          ))}
        </ul>
      )}
      {may("start") ? (
        <div className="phrases task-line">
          <span className="hint">From</span>
          <DraftField
            label="Starting point"
            value={scene.start.map((value) => Number(value.toPrecision(6))).join(", ")}
            apply={(typed) => retype({ start: readPoint(typed) })}
          />
        </div>
      ) : (
        ("goal" in task || task.ask.startsWith("final")) && (
          <p className="phrases task-line">
            <span className="hint">From</span> {formatVector(scene.start, 4)}
          </p>
        )
      )}
    </div>
  );
}
