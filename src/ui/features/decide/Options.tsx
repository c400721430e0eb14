import type { ReactElement } from "react";
import { formatNumber, formatVector } from "../../../draw/format.ts";
import { type DecisionOption, optionTarget } from "../../../draw/stage/options.ts";
import { norm } from "../../../geometry/vector.ts";
import type { Decision } from "../../../solver/events.ts";
import { choicesOf } from "../../../solver/record.ts";
import { chooseAgain, decide } from "../../../state/choices.ts";
import type { Run } from "../../../state/run.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { usePointable } from "../../kit/picture/pointing.ts";

const OPTIONS = { relax: { name: "Relax it", letter: "r" }, keep: { name: "Keep it", letter: "k" } } as const;

type OptionProps = { option: DecisionOption; decision: Decision | null };

/** It stays while the run moves on to the next decision, so that it keeps its place and the focus. */
export function OptionButton({ option, decision }: OptionProps): ReactElement {
  const { name, letter } = OPTIONS[option];
  const direction = decision?.[option];
  // A button that kept the focus would keep its arrow lit, which would look like advice.
  const { onFocus: _, onBlur: __, ...pointing } = usePointable(optionTarget(option));
  return (
    <Button
      className="decide-option"
      data-option={option}
      aria-disabled={!decision || undefined}
      aria-keyshortcuts={letter}
      onClick={() => decide(letter)}
      {...pointing}
    >
      <b>{name}</b> <kbd>{letter.toUpperCase()}</kbd>
      <span>
        {direction &&
          (direction.vanished
            ? "d = 0"
            : direction.d.length > 3
              ? `‖d‖ = ${formatNumber(norm(direction.d))}`
              : `d = ${formatVector(direction.d, 3)}`)}
      </span>
    </Button>
  );
}

/** The choices so far. Each leads back to its decision. */
export function ChoiceHistory({ run }: { run: Run }): ReactElement {
  return (
    <fieldset className="row wrapping decide-history">
      <legend className="hint">Go back to an earlier choice:</legend>
      {[...choicesOf(run.events)].map((letter, i) => {
        const option = letter === "r" ? "relax" : "keep";
        return (
          <Button key={i} data-option={option} onClick={() => chooseAgain(i)}>
            {i + 1} {option}
          </Button>
        );
      })}
    </fieldset>
  );
}
