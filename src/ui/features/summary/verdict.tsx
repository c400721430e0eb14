import type { ReactElement } from "react";
import { count, formatNumber } from "../../../draw/format.ts";
import type { Goal } from "../../../draw/goal.ts";
import type { FirstDifference } from "../../../solver/analysis/comparison.ts";
import type { MethodName } from "../../../solver/catalogue.ts";
import type { EndEvent, RuleEvent, StallCause, Status } from "../../../solver/events.ts";
import { arrivalsOf } from "../../../solver/record.ts";
import type { Run } from "../../../state/run.ts";
import { RunName } from "../../kit/runs/RunName.tsx";
import { Walls } from "../../kit/text/tags.tsx";

export type Ended = Run & { end: EndEvent };

const SAME_BUT_FOR_THE_RULE: MethodName[] = ["panier", "eager", "exhaustive", "byrd-shultz", "manual"];

function whyTheSame([first, second]: readonly Ended[]): string | null {
  if (first.end.status === "infeasible") return "the feasible region is empty";
  if (!first.events.some((event) => event.kind === "step" && event.type !== "null"))
    return "neither method leaves the starting point";
  const methods = [first.method, second.method];
  if (!methods.every((method) => SAME_BUT_FOR_THE_RULE.includes(method))) return null;
  const isNegative = ({ candidate }: RuleEvent): boolean => (candidate?.multiplier ?? 0) < 0;
  const rules = first.events.filter((event) => event.kind === "rule");
  if (!rules.some(({ candidate }) => candidate)) return "no inequality ever becomes active";
  if (methods.includes("eager") && methods.includes("panier") && !arrivalsOf(first.events).some(isNegative))
    return "no multiplier is negative just after a new constraint is reached";
  return "both rules make the same decision about every negative multiplier";
}

function cause({ over }: FirstDifference, runs: readonly Ended[]): ReactElement {
  if (over === "direction") return <>they choose different directions</>;
  if (over === "step") return <>they choose different step sizes</>;
  if (over === "stop") return <>only one of them stops</>;
  return (
    <>
      only <RunName run={runs[over.keeper]} /> keeps <Walls list={[over.wall]} />
    </>
  );
}

/** Speed is no win for a run that was asked for less, and that the other's certificate would not cover. */
const stopsShort = (quick: EndEvent, slow: EndEvent): boolean =>
  quick.status === "stationary" &&
  slow.status === "stationary" &&
  quick.certificate.allowed > slow.certificate.allowed &&
  quick.f - slow.f > slow.certificate.allowed;

function toldApart(a: number, b: number): string[] {
  const digits = [4, 7, 10].find((some) => formatNumber(a, some) !== formatNumber(b, some)) ?? 15;
  return [a, b].map((value) => formatNumber(value, digits));
}

const ENDINGS: Record<Status, string> = {
  stationary: "finishes",
  unbounded: "finds f unbounded",
  infeasible: "finds no feasible point",
  "iteration-limit": "reaches the iteration limit",
  stalled: "stalls",
};

const NO_RESULT: Partial<Record<StallCause, string>> = {
  "not-quadratic": "does not apply to this f",
  "awaiting-choice": "is waiting for your choice",
};

function ending(run: Ended): ReactElement {
  const { end } = run;
  const after = end.status === "infeasible" ? "" : ` after ${count(end.iteration, "iteration")}`;
  const words = (end.status === "stalled" && NO_RESULT[end.cause]) || ENDINGS[end.status] + after;
  return (
    <>
      <RunName run={run} /> {words}
    </>
  );
}

function outcome(runs: readonly Ended[], { say, sign }: Goal): ReactElement {
  const [quick, slow] = runs.toSorted((a, b) => a.end.iteration - b.end.iteration);
  if (runs.some(({ end }) => end.status !== "stationary"))
    return (
      <>
        {ending(quick)}, and {ending(slow)}
      </>
    );
  const iterations = count(quick.end.iteration, "iteration");
  if (quick.end.iteration === slow.end.iteration) return <>Both runs need {iterations}</>;
  const [ours, theirs] = toldApart(sign * quick.end.f, sign * slow.end.f);
  return (
    <>
      <RunName run={quick} /> needs {iterations}, and <RunName run={slow} /> needs {slow.end.iteration}
      {stopsShort(quick.end, slow.end) && ` but ends ${say("lower")} (f = ${theirs} instead of ${ours})`}
    </>
  );
}

/** How two finished runs compare, and where they first differ. */
export function verdictOn(
  runs: readonly Ended[],
  difference: FirstDifference | null,
  goal: Goal,
): ReactElement {
  if (!difference)
    return <>{["The two runs are identical", whyTheSame(runs)].filter(Boolean).join(", because ")}.</>;
  const { iteration } = difference;
  return (
    <>
      {outcome(runs, goal)}. They first differ{" "}
      {iteration === 0 ? "at the start" : `at iteration ${iteration}`}, where {cause(difference, runs)}.
    </>
  );
}
