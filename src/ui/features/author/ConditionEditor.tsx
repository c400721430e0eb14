import { type ReactElement, useState } from "react";
import { OPPOSITE } from "../../../homework/goal.ts";
import { MEASURES } from "../../../homework/measures.ts";
import { ENDING_WORDS } from "../../../homework/questions/names.ts";
import {
  ENDINGS,
  MEASURE_NAMES,
  RELATIONS,
  type RunComparison,
  type RunCondition,
} from "../../../lessons/task.ts";
import { readNumber } from "../../../scene/editing/typed.ts";
import type { LabelledRun } from "../../../scene/run-labels.ts";
import { Select } from "../../kit/controls/fields.tsx";
import { ValueField } from "./ValueField.tsx";

/** "At most −3 more" is shown as "at least 3 fewer", and the other way round. */
const turned = (comparison: RunComparison, fewer: boolean): RunComparison =>
  fewer ? { ...comparison, is: OPPOSITE[comparison.is], value: -comparison.value || 0 } : comparison;

interface ConditionProps {
  condition: RunCondition;
  runs: readonly LabelledRun[];
  onChange(condition: RunCondition): void;
}

/** One condition of a goal, as a sentence of menus. */
export function ConditionEditor({ condition, runs, onChange }: ConditionProps): ReactElement {
  const { run } = condition;
  const stored: RunComparison =
    "ends" in condition ? { run, measure: "iterations", is: "at least", value: 1 } : condition;
  const [fewerAtZero, setFewerAtZero] = useState(false);
  const fewer = stored.than !== undefined && (stored.value < 0 || (stored.value === 0 && fewerAtZero));
  const shown = turned(stored, fewer);
  function change(changes: Partial<RunComparison>, down = fewer): void {
    const { than, ...rest } = turned({ ...shown, ...changes }, down);
    setFewerAtZero(down);
    onChange({ ...rest, ...(than && { than: than === rest.run ? run : than }) });
  }
  const { counts } = MEASURES[shown.measure];
  const others = [
    ...runs.filter(({ id }) => id !== run),
    { id: "before" as const, title: "before any edit" },
  ];
  const bases = others.flatMap(({ id, title }) => [
    { than: id, down: false, text: `${counts ? "more" : "higher"} than ${title}` },
    { than: id, down: true, text: `${counts ? "fewer" : "lower"} than ${title}` },
  ]);
  return (
    <>
      <Select
        aria-label="Run"
        value={run}
        options={runs.map(({ id, title }) => [id, title])}
        onChange={(id) => ("ends" in condition ? onChange({ ...condition, run: id }) : change({ run: id }))}
      />
      <Select
        aria-label="Test"
        value={"ends" in condition ? condition.ends : shown.is}
        options={[
          ...RELATIONS.map((is) => [is, `has ${is}`] as const),
          ...ENDINGS.map((ends) => [ends, ENDING_WORDS[ends]] as const),
        ]}
        onChange={(test) => {
          const ends = ENDINGS.find((ending) => ending === test);
          if (ends) onChange({ run, ends });
          else change({ is: RELATIONS.find((is) => is === test) });
        }}
      />
      {!("ends" in condition) && (
        <>
          <ValueField
            label="Amount"
            value={String(shown.value)}
            apply={(text) => change({ value: readNumber(text) })}
          />
          <Select
            aria-label="Measure"
            value={shown.measure}
            options={MEASURE_NAMES.map((name) => [name, MEASURES[name].noun])}
            onChange={(measure) => change({ measure })}
          />
          <Select
            aria-label="Compared with"
            value={bases.findIndex(({ than, down }) => than === shown.than && down === fewer)}
            options={[[-1, "in all"], ...bases.map(({ text }, i) => [i, text] as const)]}
            onChange={(place) => change({ than: bases[place]?.than }, bases[place]?.down ?? false)}
          />
        </>
      )}
    </>
  );
}
