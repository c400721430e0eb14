import type { ReactElement } from "react";
import { formatNumber, formatPair, formatVector } from "../../../draw/format.ts";
import { type Goal, goalOf } from "../../../draw/goal.ts";
import { type ModelPlan, predictionOf } from "../../../draw/stage/ideas.ts";
import { distance } from "../../../geometry/vector.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { ShrinkEvent, StartEvent, SubgradientEvent } from "../../../solver/events.ts";
import type { RunMoment } from "../runs/moments.ts";
import { CutTag, Term, Walls } from "../text/tags.tsx";
import { directionSentence, kinkNote } from "./direction.tsx";
import { endSentence } from "./ending.tsx";
import { nameOfG } from "./gradient.ts";
import { placeOf } from "./place.ts";
import { decisionSentence, ruleSentence } from "./rule.tsx";
import { stepSentence } from "./step.tsx";

function startSentence(
  { x, f, active, movedFrom }: StartEvent,
  holds: boolean,
  compiled: CompiledScene,
): ReactElement {
  return (
    <>
      {movedFrom
        ? `The point ${formatVector(movedFrom, 4)} is not feasible, so we start at the nearest feasible point, `
        : "We start at "}
      {placeOf(x, compiled.scene)}, where f = {formatNumber(goalOf(compiled).sign * f, 4)}
      {active.length > 0 && (
        <>
          {" "}
          and <Walls list={active} state={holds ? "held" : undefined} /> {active.length > 1 ? "are" : "is"}{" "}
          <Term name="active" />
        </>
      )}
      .
    </>
  );
}

function reasonToShrink({ parameter, resumed }: ShrinkEvent, searches: boolean): string {
  if (resumed) return "The stopping test passes, but f is not yet proved correct to three digits";
  return parameter === "epsilon"
    ? "The constraints near x force the search direction d to be 0, although some are not active"
    : `${searches ? "The search direction is d = 0" : "The stopping test passes"}, but we want a more accurate answer`;
}

function shrinkSentence(event: ShrinkEvent, searches: boolean, goal: Goal, name: string): ReactElement {
  const { parameter, before, after } = event;
  const [from, to] = formatPair(before, after, 2);
  if (parameter === "reach")
    return (
      <>
        The search direction is d = 0, but {goal.say("f is not convex")} and d relies on a {name} found {from}{" "}
        away from x. We compute d again, with less trust in those from further than {to}.
      </>
    );
  if (after > before)
    return (
      <>
        {goal.say("Since f is not convex, it has gone below a bound that its linear approximations gave")}.
        The tolerance <Term name="ell" />, which allows {name}s from far away, therefore goes back up from{" "}
        {from} to {to}.
      </>
    );
  return (
    <>
      {reasonToShrink(event, searches)}. We reduce{" "}
      {parameter === "tolerance" ? (
        <Term name="tolerance">the length below which d counts as 0</Term>
      ) : (
        <>
          the {parameter === "ell" ? "tolerance" : "distance"} <Term name={parameter} />
          {parameter === "epsilon" ? " that counts as near" : !searches && " of the stopping test"}
        </>
      )}{" "}
      from {from} to {to},{" "}
      {parameter === "ell" && searches
        ? `which allows less weight on ${name}s from far away`
        : "and continue"}
      .
    </>
  );
}

function subgradientSentence(
  { cut, stepLength, target, next }: SubgradientEvent,
  run: string,
  { minus }: Goal,
  name: string,
): ReactElement {
  return (
    <>
      The next step goes a distance of {formatNumber(stepLength)} along the {minus && "negative "}
      {name} {minus}
      <CutTag run={run} id={cut} />.
      {distance(target, next) > 0 &&
        " It ends outside the feasible region, so a projection brings the point back."}
    </>
  );
}

/** It names the cuts that decide the next point, which are those that are drawn. */
function modelSentence(plan: ModelPlan, goal: Goal, constrained: boolean): ReactElement {
  const { say, sign } = goal;
  const proximal = plan.kind === "proximal";
  const [predicted, seen] = predictionOf(plan, goal);
  const ids = plan.weights.map(({ cut }) => cut).toSorted((a, b) => a - b);
  const many = plan.bundle.length > 1;
  const named =
    ids.length > 3
      ? "They"
      : `Plane${ids.length > 1 ? "s" : ""} ${ids.join(", ").replace(/, (?=\d+$)/, " and ")}`;
  return (
    <>
      The {proximal ? "trial" : "next"} point {say("minimise")}s {many ? say("the highest of f’s") : "f’s"}{" "}
      <Term name="cut">cutting plane{many && "s"}</Term> (linear approximation{many && "s"})
      {proximal
        ? `, ${sign > 0 ? "plus" : "minus"} a penalty on the distance from x`
        : `${constrained ? " over the feasible region" : ""}${plan.boxBinds ? " in the search box" : ""}`}
      . {named} predict{ids.length === 1 && "s"} <span className="equation">f = {predicted}</span> there, and{" "}
      {proximal ? "f at x" : "the best f so far"} is {seen}.
    </>
  );
}

/** A sentence or two on what has just happened, and why. Every number in it is the event's own. */
export function sentenceFor(moment: RunMoment, compiled: CompiledScene): ReactElement | null {
  const { event, run, direction } = moment;
  const goal = goalOf(compiled);
  const name = nameOfG(compiled);
  switch (event.kind) {
    case "start":
      return startSentence(event, moment.held.length > 0, compiled);
    case "direction":
      return directionSentence(event, moment, goal, name, kinkNote(moment, compiled));
    case "rule":
      return (
        direction && ruleSentence(event, direction, moment, compiled.walls, name, kinkNote(moment, compiled))
      );
    case "step":
      return stepSentence(event, moment, goal, name);
    case "shrink":
      return shrinkSentence(event, direction !== null, goal, name);
    case "compress":
      return (
        <>
          The <Term name="bundle" /> of stored {name}s is full, so we replace {event.dropped.length} of them
          by one convex combination, the aggregate {name} <CutTag run={run.id} id={event.cut.id} />.
        </>
      );
    case "subgradient":
      return subgradientSentence(event, run.id, goal, name);
    case "cutting-plane":
    case "proximal":
      return modelSentence(event, goal, compiled.walls.length > 0);
    case "end":
      if (event.status === "stalled" && event.decision)
        return decisionSentence(event.decision, compiled.walls);
      if (event.status === "stalled" && event.cause === "rule-refuses" && moment.rule?.decision)
        return (
          <>
            Keeping the constraint gives the search direction d = 0, so there is no step to take. Its negative
            multiplier says that relaxing it may still help.
          </>
        );
      return endSentence(event, moment.plan, compiled);
  }
}
