/** The switches that take parts out of the explained run's rule. */
import type { ReactElement } from "react";
import { exampleWithout } from "../../../scene/gallery/workshop.ts";
import { changesOf, PART_NAMES } from "../../../scene/rule-changes.ts";
import { parseRun } from "../../../scene/run-id.ts";
import { viewOf } from "../../../scene/view-state.ts";
import type { RuleChanges, RulePart } from "../../../solver/rule-parts.ts";
import { reporting } from "../../../state/notice-store.ts";
import { useView } from "../../../state/view-store.ts";
import { openScene } from "../../../state/workspace.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { changeRule } from "./change-rule.ts";

/** Where the paper's proof of convergence uses each part. */
export const PROOF_ROLES: Record<RulePart, string> = {
  alpha: "theorem 5.6",
  shrink: "proposition 4.10",
  "d-bar": "theorem 5.9",
  "new-wall": "lemma 5.7",
  once: "proposition 4.10",
  t2: "proposition 5.2",
  memory: "theorem 5.1",
};

interface SwitchProps {
  label: string;
  isOn(changes: RuleChanges): boolean;
  flipped(changes: RuleChanges): RuleChanges;
}

/** It follows the run that was asked for, so it moves before the worker has answered. */
function Switch({ label, isOn, flipped }: SwitchProps): ReactElement {
  const focus = useView((state) => state.focus);
  const changes = changesOf(parseRun(focus).settings);
  return (
    <button
      type="button"
      role="switch"
      className="switch"
      aria-label={label}
      title={label}
      aria-checked={isOn(changes)}
      onClick={() => reporting("The rule was not changed.", () => changeRule(focus, flipped(changes)))}
    />
  );
}

function showMe(part: RulePart): void {
  const { scene, methods } = exampleWithout(part);
  openScene(scene, { ...viewOf(methods), panel: "rule" });
}

export function PartControls({ part }: { part: RulePart }): ReactElement {
  const name = PART_NAMES[part];
  return (
    <span className="part-controls">
      <TextButton
        aria-label={`Show me why it needs ${name}`}
        title={`Open a problem in which ${name} matters`}
        onClick={() => showMe(part)}
      >
        Show me
      </TextButton>
      <Switch
        label={`Use ${name}`}
        isOn={({ without }) => !without.includes(part)}
        flipped={({ without, dropsAll }) => ({
          without: without.includes(part) ? without.filter((other) => other !== part) : [...without, part],
          dropsAll,
        })}
      />
    </span>
  );
}

export const DropSwitch = (): ReactElement => (
  <Switch
    label="Relax all constraints with negative multipliers"
    isOn={({ dropsAll }) => dropsAll}
    flipped={(changes) => ({ ...changes, dropsAll: !changes.dropsAll })}
  />
);
