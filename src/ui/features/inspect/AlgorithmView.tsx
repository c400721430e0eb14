import { type ReactElement, useRef } from "react";
import type { WorkedRun, WorkingLine } from "../../../report/worked-run.ts";
import { pointPlanWorking, pointStepWorking } from "../../../report/working/other-plans.ts";
import { summaryOf } from "../../../scene/run-labels.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { Working } from "../../kit/text/Working.tsx";
import { stepsOf } from "./MethodStep.tsx";
import { Prose, type ViewProps } from "./subject.tsx";
import { useCurrentInView } from "./use-current-in-view.ts";
import { afterTheMove, useWorking } from "./use-working.ts";

/** The numbers of the lit line, for a method that has no Direction and Line search views to give them. */
function numbersAt({ event, plan }: RunMoment, worked: WorkedRun): WorkingLine[] {
  if (!plan || plan.kind === "direction") return [];
  if (event === plan) return pointPlanWorking(worked, plan, true);
  if (event.kind !== "step") return [];
  const lines = pointStepWorking(worked, plan, event);
  return event.type === "null" ? lines : afterTheMove(lines);
}

export default function AlgorithmView(props: ViewProps): ReactElement {
  const { run, event } = props.moment;
  const numbers = numbersAt(props.moment, useWorking(props));
  const { rule, source } = METHODS[run.method];
  // These methods are described by how they treat constraints.
  const applies = !rule || props.compiled.walls.length > 0;
  const list = useRef<HTMLOListElement>(null);
  useCurrentInView(list, event.kind);
  return (
    <>
      {applies && <p className="hint">{summaryOf(run)}</p>}
      <ol ref={list} className="algorithm" start={0}>
        {stepsOf(props).map(([text, ...lit]) => (
          <li key={text} aria-current={lit.includes(event.kind) ? "step" : undefined}>
            <Prose text={text} />
            {lit.includes(event.kind) && numbers.length > 0 && <Working lines={numbers} />}
          </li>
        ))}
      </ol>
      {applies && <p className="hint">{source}.</p>}
    </>
  );
}
