import { type ReactElement, useEffect, useRef } from "react";
import type { WorkedRun, WorkingLine } from "../../../report/worked-run.ts";
import { pointPlanWorking, pointStepWorking } from "../../../report/working/other-plans.ts";
import { summaryOf } from "../../../scene/run-labels.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { Working } from "../../kit/text/Working.tsx";
import { stepsOf } from "./MethodStep.tsx";
import { Prose, type ViewProps } from "./subject.tsx";
import { afterTheMove, useWorking } from "./use-working.ts";

/** The numbers of the lit line, for a method that has no Direction and Line search views to give them. */
function numbersAt({ event, plan }: RunMoment, worked: WorkedRun): WorkingLine[] {
  if (!plan || plan.kind === "direction") return [];
  if (event === plan) return pointPlanWorking(worked, plan, true);
  if (event.kind !== "step") return [];
  const lines = pointStepWorking(worked, plan, event);
  return event.type === "null" ? lines : afterTheMove(lines);
}

/** Scrolls by whole lines, and only as far as it takes to show all that is lit. */
function showLitLines(list: HTMLOListElement, view: HTMLElement): void {
  const lines = [...list.querySelectorAll("li")];
  const lit = lines.filter((line) => line.hasAttribute("aria-current"));
  if (lit.length === 0) return;
  const last = lit[lit.length - 1];
  const least = last.offsetTop + last.offsetHeight - 0.95 * view.clientHeight;
  const stops = [0, ...lines.map(({ offsetTop }) => offsetTop)];
  // Not scrollIntoView, which would move the page as well.
  view.scrollTop = Math.min(lit[0].offsetTop, ...stops.filter((stop) => stop >= least));
}

export default function AlgorithmView(props: ViewProps): ReactElement {
  const { run, event } = props.moment;
  const numbers = numbersAt(props.moment, useWorking(props));
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const [steps, view] = [list.current, list.current?.parentElement];
    if (!steps || !view) return;
    // The list grows as its formulas are typeset.
    const observer = new ResizeObserver(() => showLitLines(steps, view));
    observer.observe(steps);
    observer.observe(view);
    return () => observer.disconnect();
  }, [event.kind]);
  return (
    <>
      {(props.compiled.walls.length > 0 || !METHODS[run.method].rule) && (
        <p className="hint">{summaryOf(run)}</p>
      )}
      <ol ref={list} className="algorithm" start={0}>
        {stepsOf(props).map(([text, ...lit]) => (
          <li key={text} aria-current={lit.includes(event.kind) ? "step" : undefined}>
            <Prose text={text} />
            {lit.includes(event.kind) && numbers.length > 0 && <Working lines={numbers} />}
          </li>
        ))}
      </ol>
      <p className="hint">{METHODS[run.method].source}.</p>
    </>
  );
}
