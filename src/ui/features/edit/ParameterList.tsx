import type { ReactElement } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { PARAMETER_NAMES } from "../../../scene/parameters.ts";
import { reporting } from "../../../state/notice-store.ts";
import { editProblem, setParameters } from "../../../state/problem-edits.ts";
import { currentScene, useScene } from "../../../state/scene-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Checkbox } from "../../kit/controls/fields.tsx";
import { ParameterFields } from "../../kit/parameters/ParameterFields.tsx";

const roughly = (value: number): string => formatNumber(Number(value.toPrecision(2)));

function resetParameters(): void {
  const { parameters, ...scene } = currentScene();
  const scale = parameters?.scale;
  reporting("The parameters were not changed.", () =>
    editProblem(scale ? { ...scene, parameters: { scale } } : scene),
  );
}

const setDeriving = (derives: boolean): void =>
  reporting("The parameters were not changed.", () => setParameters({ scale: derives ? "auto" : undefined }));

export default function ParameterList(): ReactElement {
  const { scene, problem } = useScene((state) => state.compiled);
  const derives = scene.parameters?.scale === "auto";
  return (
    <div className="stack">
      <Checkbox checked={derives} onChange={setDeriving}>
        Fit to the problem’s units
      </Checkbox>
      {problem.units && (
        <p className="hint">
          The problem’s size is about {roughly(problem.units.size)}, and ‖g‖ is about{" "}
          {roughly(problem.units.slope)}. Each parameter is derived from these, unless you type it or pin it.
        </p>
      )}
      <ParameterFields
        derives={derives}
        names={PARAMETER_NAMES}
        values={problem.parameters}
        own={scene.parameters ?? {}}
        onChange={setParameters}
      />
      <Button onClick={resetParameters}>Restore the defaults</Button>
    </div>
  );
}
