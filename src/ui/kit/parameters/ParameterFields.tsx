import type { ReactElement } from "react";
import { readNumber } from "../../../scene/editing/typed.ts";
import type { Settings } from "../../../scene/parameters.ts";
import type { Parameters } from "../../../solver/problem.ts";
import { DERIVED_PARAMETERS } from "../../../solver/units.ts";
import { reporting } from "../../../state/notice-store.ts";
import { DraftField } from "../controls/DraftField.tsx";
import { Select } from "../controls/fields.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { useGoal } from "../runs/use-goal.ts";
import { definitionOf } from "../text/definitions.ts";
import { GLOSSARY } from "../text/glossary.ts";
import "./parameters.css";

interface ParameterFieldsProps {
  names: readonly (keyof Parameters)[];
  values: Parameters;
  /** Those that were set here, and are not inherited. */
  own: Settings;
  /** Whether those that are not set follow from the problem, so that fixing one is a choice. */
  derives: boolean;
  /** `undefined` takes a setting away. Throws the reason if the change cannot be made. */
  onChange(change: Settings): void;
}

const LINE_SEARCHES = [
  ["wolfe", "Wolfe"],
  ["exact", "Exact"],
] as const;

const printValue = (value: number): string =>
  value >= 1e9 || (value > 0 && value < 1e-4) ? value.toExponential() : String(value);

export function ParameterFields({
  names,
  values,
  own,
  derives,
  onChange,
}: ParameterFieldsProps): ReactElement {
  const goal = useGoal();
  return (
    <div className="parameters">
      {names.map((name) => (
        <div key={name} data-own={name in own}>
          <b>{GLOSSARY[name]}</b>
          {name === "lineSearch" ? (
            <Select
              aria-label="Kind of line search"
              value={values.lineSearch}
              options={LINE_SEARCHES}
              onChange={(lineSearch) =>
                reporting("The line search was not changed.", () => onChange({ lineSearch }))
              }
            />
          ) : (
            <DraftField
              label={GLOSSARY[name]}
              value={printValue(values[name])}
              apply={(text) => onChange({ [name]: readNumber(text) })}
            />
          )}
          {derives && DERIVED_PARAMETERS.some((derived) => derived === name) && (
            <IconButton
              icon="pin"
              label={`Pin ${GLOSSARY[name]}`}
              aria-pressed={name in own}
              onClick={() =>
                reporting("The parameter was not changed.", () =>
                  onChange({ [name]: name in own ? undefined : values[name] }),
                )
              }
            />
          )}
          <p className="hint">{definitionOf(name, goal)}</p>
        </div>
      ))}
    </div>
  );
}
