import type { ReactElement } from "react";
import { count, formatBound, formatNumber, formatPair, formatVector } from "../../../draw/format.ts";
import { type Goal, goalOf } from "../../../draw/goal.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { sceneConvexity } from "../../../scene/convexity.ts";
import type { EndEvent, PlanEvent, StallCause } from "../../../solver/events.ts";
import { Term, Walls } from "../text/tags.tsx";
import { placeOf } from "./place.ts";

function stallReason(cause: StallCause, plan: PlanEvent | null, { say }: Goal): string {
  const again = plan?.kind === "direction" && plan.relaxed.length > 0;
  const reasons: Record<StallCause, string> = {
    "rule-refuses": `The search direction is 0 and a multiplier is negative, but this method does not allow ${again ? "another relaxation (dropping a second constraint) at this point" : "that constraint to be relaxed (dropped)"}`,
    "line-search": "The line search finds no acceptable step",
    rounding: "Rounding error prevents any further progress",
    domain: "Every step leaves the domain of f",
    "not-convex": say("A linear approximation (cutting plane) passes above f, so f is not convex"),
    "not-quadratic": "This method needs a quadratic or linear f, so it does not apply to this problem",
    "awaiting-choice": "A multiplier is negative. Choose whether to relax that constraint or to keep it",
  };
  return reasons[cause];
}

/** d = 0 alone proves nothing while an inequality has a negative multiplier. */
function whatPassed(plan: PlanEvent | null, compiled: CompiledScene): string {
  if (plan?.kind === "cutting-plane" || plan?.kind === "proximal")
    return goalOf(compiled).say(" (the method predicts little more decrease)");
  if (plan?.kind !== "direction" || !plan.vanished) return "";
  const { walls } = compiled;
  if (plan.held.every((wall) => walls[wall].equality)) return " (the search direction d is 0)";
  const signsHold = plan.held.every((wall, i) => walls[wall].equality || plan.multipliers[i] >= 0);
  return signsHold ? " (d = 0, and no inequality’s multiplier is negative)" : "";
}

/** Only the full bound, with the residual, says how close f is: ℓ alone does not. */
function guarantee({ gap, f }: EndEvent, compiled: CompiledScene): string {
  const { verdict } = sceneConvexity(compiled);
  const { say } = goalOf(compiled);
  if (verdict === "refuted")
    return say("but f is not convex, so the test cannot prove that this is the minimum");
  if (gap === undefined) return say("but it gives no bound on how far f is from its minimum");
  const exact = gap <= 1e-13 * Math.abs(f) || formatNumber(gap) === "0";
  const claim = exact ? "this is the minimum" : `f is within ${formatBound(gap)} of its minimum`;
  return say(`so ${verdict === "proved" ? "" : "if f is convex, "}${claim}`);
}

/** Kelley's cuts bound f from below as they go, even in a run that ends with no certificate. */
function bracket(end: EndEvent, plan: PlanEvent | null, compiled: CompiledScene): string | null {
  const { say, sign } = goalOf(compiled);
  const { verdict } = sceneConvexity(compiled);
  const disproved = verdict === "refuted" || (end.status === "stalled" && end.cause === "not-convex");
  if (plan?.kind !== "cutting-plane" || plan.boxBinds || disproved) return null;
  const ends = formatPair(sign * plan.lowerBound, sign * end.f, 4);
  const opening = say(
    `Linear approximations of f prove that${verdict === "proved" ? "" : ", if f is convex,"} the minimum`,
  );
  return `${opening} lies between ${(sign > 0 ? ends : ends.toReversed()).join(" and ")}.`;
}

export function endSentence(end: EndEvent, plan: PlanEvent | null, compiled: CompiledScene): ReactElement {
  const goal = goalOf(compiled);
  const { say, sign } = goal;
  const place = `${placeOf(end.x, compiled.scene)} with f = ${formatNumber(sign * end.f, 4)}`;
  const iterations = count(end.iteration, "iteration");
  const jam = end.jam && (
    <>
      , after a <Term name="jam" /> at iteration {end.jam.iteration}
    </>
  );
  switch (end.status) {
    case "stationary":
      return (
        <>
          <b>Done</b> after {iterations}, at {place}
          {jam}. The stopping test passes
          {whatPassed(plan, compiled)}, {guarantee(end, compiled)}.
        </>
      );
    case "unbounded":
      return (
        <>
          <b>The problem is unbounded.</b> No constraint blocks the direction {formatVector(end.ray)}, and f
          keeps {say("falling")} along it, so there is no {say("minimum")}.
        </>
      );
    case "infeasible":
      return (
        <>
          <b>The feasible region is empty:</b> no point satisfies{" "}
          <Walls list={end.conflict} state="conflicting" />
          {end.conflict.length > 1 && " together"}.
        </>
      );
    case "iteration-limit":
      return (
        <>
          <b>Stopped</b> at the limit of {iterations}, at {place}
          {jam}.{" "}
          {bracket(end, plan, compiled) ??
            "The stopping test has not passed, so this point may not be optimal."}
        </>
      );
    case "stalled": {
      const reason = `${stallReason(end.cause, plan, goal)}.`;
      if (end.cause === "not-quadratic" || end.cause === "awaiting-choice") return <>{reason}</>;
      const bound = bracket(end, plan, compiled);
      return (
        <>
          <b>Stalled</b> after {iterations}, at {place}
          {jam}. {reason} {bound ?? "Optimality is not proved."}
        </>
      );
    }
  }
}
