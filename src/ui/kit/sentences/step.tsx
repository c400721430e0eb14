import type { ReactElement, ReactNode } from "react";
import { formatNumber, formatPair } from "../../../draw/format.ts";
import type { Goal } from "../../../draw/goal.ts";
import { unbentEnd } from "../../../draw/stage/ideas.ts";
import { distance, norm } from "../../../geometry/vector.ts";
import type { LineSearchRecord, StepEvent } from "../../../solver/events.ts";
import { jamOf } from "../../../solver/record.ts";
import type { RunMoment } from "../runs/moments.ts";
import { CutTag, Term, Walls } from "../text/tags.tsx";
import { WORKING_SET, X } from "./direction.tsx";
import { jammedValue } from "./jam.ts";

/** What follows "x moves". It does not mention d, which is no longer drawn. */
function howItMoved(step: StepEvent, search: LineSearchRecord, moment: RunMoment, { say }: Goal): ReactNode {
  const reached = step.blocking === undefined ? step.added : [step.blocking];
  const holds = moment.held.length > 0;
  const path =
    search.arc && unbentEnd(step, moment) && " along a path that is projected onto the feasible region,";
  if (reached.length > 0)
    return (
      <>
        {path} and stops at <Walls list={reached} state={holds ? "held" : undefined} />
        {holds && (
          <>
            , which {reached.length > 1 ? "join" : "joins"} the {WORKING_SET}
          </>
        )}
        .
      </>
    );
  if (search.arc) return `${path || ""} to the best point that the line search tried.`;
  if (step.type === "serious")
    return say(
      search.exact
        ? " to the minimiser of f on the line of this step."
        : ", because f falls enough (Armijo’s condition) and the step is not too short (Wolfe’s condition).",
    );
  const kept = moment.rule?.candidate;
  if (!kept || step.t !== search.multiplierLimit) return " as far as is allowed.";
  return (
    <>
      , but the method <Term name="t2">limits the step size</Term>, because it kept{" "}
      <Walls list={[kept.wall]} state="held" /> although its multiplier was negative.
    </>
  );
}

const nullReason = (before: number, after: number): string =>
  `At the trial point f ${after < before ? "falls too little" : after > before ? "rises" : "does not fall"}`;

export function stepSentence(step: StepEvent, moment: RunMoment, goal: Goal, name: string): ReactElement {
  const { run, plan, direction } = moment;
  const { say, sign } = goal;
  const { search } = step;
  const before = plan?.f ?? step.f;
  const [from, to] = formatPair(sign * before, sign * step.cut.f, 4);
  if (step.type === "null")
    return (
      <>
        <b>
          <Term name="null">Null step</Term>.
        </b>{" "}
        {say(nullReason(before, step.cut.f))}, so {X} does not move. We store the {name}{" "}
        <CutTag run={run.id} id={step.cut.id} /> found there, to improve the next{" "}
        {search ? "direction" : "trial point"}.
      </>
    );
  if (step.t === 0 && step.blocking !== undefined)
    return (
      <>
        The step has length zero, because <Walls list={[step.blocking]} state="held" /> is already active and
        blocks the way. It joins the {WORKING_SET}.
      </>
    );
  if (direction && jamOf(run)?.iteration === step.iteration)
    return (
      <>
        <b>Jammed</b> at f = {jammedValue(run.events[0].f, step.f, goal)}. The steps have shrunk to almost
        nothing, although the last search direction still had length {formatNumber(norm(direction.d))}.
      </>
    );
  const change =
    from === to ? `f stays at ${to}` : `f ${say(step.f < before ? "falls" : "rises")} from ${from} to ${to}`;
  if (step.type === "blind")
    return (
      <>
        {plan?.kind === "subgradient" ? (
          <>
            From the previous {X} we step along the {goal.minus && "negative "}
            {name} {goal.minus}
            <CutTag run={run.id} id={plan.cut} />
            {distance(plan.target, plan.next) > 0 &&
              ", and a projection brings us back to the feasible region"}
          </>
        ) : (
          <>
            We step from the previous {X}{" "}
            {plan?.kind === "cutting-plane" && distance(plan.next, step.x) > 0 ? "towards" : "to"} the point
            where the method predicted the {say("lowest")} f
          </>
        )}
        . This method takes every step, whether or not f improves. Here {change}.
      </>
    );
  const moves = search?.exact ? (
    <>The point {X} moves</>
  ) : (
    <>
      <b>
        <Term name={step.type}>{step.type === "serious" ? "Serious" : "Maximal"} step</Term>:
      </b>{" "}
      {X} moves
    </>
  );
  if (!search)
    return (
      <>
        {moves}, because {change}.
        {plan?.kind === "proximal" &&
          ` That is at least the required ${formatNumber(100 * run.parameters.m1)}% of the ${say("decrease")} of ${formatNumber(plan.predicted)} that the method predicted.`}
      </>
    );
  return (
    <>
      {moves}
      {howItMoved(step, search, moment, goal)} The step size is{" "}
      <span className="equation">
        <Term name="t" /> = {formatNumber(step.t)}
      </span>
      , and {change}.
    </>
  );
}
