import type { ReactElement } from "react";
import { readNumber } from "../../scene/editing/typed.ts";
import { editProblem, setParameters } from "../../state/problem-edits.ts";
import { currentScene, useScene } from "../../state/scene-store.ts";
import { GLOSSARY } from "../text/glossary.ts";
import { DraftField } from "./DraftField.tsx";

const NUMBERS = [
  "ell",
  "ellFinal",
  "alpha",
  "beta",
  "dBar",
  "c",
  "m1",
  "m2",
  "m3",
  "tolerance",
  "maxIterations",
] as const;

function resetParameters(): void {
  const { parameters: _, ...scene } = currentScene();
  editProblem(scene);
}

export default function ParameterList(): ReactElement {
  const parameters = useScene((state) => state.compiled.problem.parameters);
  return (
    <div className="parameters">
      {NUMBERS.map((name) => (
        <div key={name}>
          <b>{GLOSSARY[name].symbol}</b>
          <DraftField
            label={GLOSSARY[name].symbol}
            value={String(parameters[name])}
            apply={(text) => setParameters({ [name]: readNumber(text) })}
          />
          <p className="hint">{GLOSSARY[name].meaning}</p>
        </div>
      ))}
      <div>
        <b>{GLOSSARY.lineSearch.symbol}</b>
        <select
          aria-label="Kind of line search"
          value={parameters.lineSearch}
          onChange={({ target }) =>
            setParameters({ lineSearch: target.value === "exact" ? "exact" : "wolfe" })
          }
        >
          <option value="wolfe">Wolfe</option>
          <option value="exact">Exact</option>
        </select>
        <p className="hint">{GLOSSARY.lineSearch.meaning}</p>
      </div>
      <button type="button" className="outlined" onClick={resetParameters}>
        Restore the defaults
      </button>
    </div>
  );
}
