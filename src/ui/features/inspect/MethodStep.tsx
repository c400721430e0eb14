import type { ReactElement } from "react";
import { changesOf } from "../../../scene/rule-changes.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { pseudocodeOf, SENSES } from "../../../solver/pseudocode.ts";
import { Prose, type ViewProps } from "./subject.tsx";

export const stepsOf = ({
  moment: { run },
  compiled: { reading, walls },
}: ViewProps): ReturnType<typeof pseudocodeOf> =>
  pseudocodeOf(
    METHODS[run.method],
    changesOf(run.settings),
    SENSES[reading.maximises ? "max" : "min"],
    walls.length > 0,
  );

/** The method's own formula for an event, for when there are no numbers to put into it yet. */
export function MethodStep(props: ViewProps & { kind: "direction" | "step" }): ReactElement {
  const [text = ""] = stepsOf(props).find(([, ...lit]) => lit.includes(props.kind)) ?? [];
  return (
    <p>
      <Prose text={text.replace(/, and go to \d| Go to \d\./g, "")} />
    </p>
  );
}
