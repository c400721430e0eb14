import type { ReactElement } from "react";
import { memo } from "react";
import type { KeyName } from "../../../draw/mark.ts";
import { KEY, keyWords, SAMPLE_SIZE } from "../../../draw/stage/key.ts";
import { useShownKey } from "../../kit/picture/shown-key.ts";
import { Sample } from "../../kit/runs/Sample.tsx";
import { useGoal } from "../../kit/runs/use-goal.ts";
import "./plot.css";

const MOST_IN_TWO_LINES = 9;

/** A projected key with little room keeps these, which have no label on the plot, and its size. */
const ESSENTIAL: readonly KeyName[] = ["held", "relaxed", "cutContour", "minimiser", "site", "kink", "shade"];

const Entry = memo(function Entry({ name }: { name: KeyName }): ReactElement {
  const goal = useGoal();
  return (
    <li data-essential={ESSENTIAL.includes(name)}>
      <Sample marks={KEY[name].sample} size={SAMPLE_SIZE} />
      {keyWords(name, goal)}
    </li>
  );
});

/** The key to what the stages show at this moment. */
export function Legend(): ReactElement {
  const { names } = useShownKey();
  return (
    <ul className="legend" aria-label="Key" data-long={names.length > MOST_IN_TWO_LINES}>
      {names.map((name) => (
        <Entry key={name} name={name} />
      ))}
    </ul>
  );
}
