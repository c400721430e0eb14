import type { ReactElement, ReactNode } from "react";
import { formatPair } from "../../../draw/format.ts";
import type { SceneWall } from "../../../scene/compile.ts";
import type { Decision, DirectionEvent, RuleEvent, RuleTest } from "../../../solver/events.ts";
import type { RunMoment } from "../runs/moments.ts";
import { MultiplierOf, Term, Walls } from "../text/tags.tsx";
import { D, D_IS_ZERO, earlyZeroNote, WORKING_SET } from "./direction.tsx";

/** ‖d‖ set against one of the rule's thresholds, with the relation that the solver found. */
function lengthAgainst(rule: RuleEvent, name: "alpha" | "dBar", relation: "≤" | ">"): ReactElement {
  const [length, threshold] = formatPair(rule.length, rule[name]);
  return (
    <>
      {D} is {relation === ">" && "not "}short enough: its length {length}{" "}
      {relation === "≤" ? "is within" : "exceeds"} the method’s threshold{" "}
      <span className="equation">
        <Term name={name} /> = {threshold}
      </span>
    </>
  );
}

const asks = ({ tests }: RuleEvent, name: RuleTest): boolean => tests.some(({ test }) => test === name);

export function reasonToRelax(rule: RuleEvent): ReactElement {
  if (rule.bland) return <>Bland’s rule chooses it, to prevent cycling.</>;
  switch (rule.decidedBy) {
    case "negative":
      return <>This method does so at once, whenever a multiplier is negative.</>;
    case "chosen":
      return <>This was your choice.</>;
    case "within-alpha":
      return <>The method allows this because {lengthAgainst(rule, "alpha", "≤")}.</>;
    case "vanished":
      return <>This method does so only when the search direction is {D_IS_ZERO}, as it is now.</>;
    default:
      return (
        <>
          {asks(rule, "no-new-wall")
            ? "No new constraint was just reached, and"
            : "The method allows this because"}{" "}
          {lengthAgainst(rule, "dBar", "≤")}.
        </>
      );
  }
}

export function reasonToKeep(rule: RuleEvent): ReactElement {
  const alphaFails = rule.tests.some(({ test, met }) => test === "within-alpha" && !met);
  const alpha = alphaFails && <>, and {lengthAgainst(rule, "alpha", ">")}</>;
  switch (rule.decidedBy) {
    case "negative":
      return <>every condition for dropping it is switched off</>;
    case "chosen":
      return <>you chose to</>;
    case "no-new-wall":
      return <>the last step reached a new constraint{alpha}</>;
    case "nothing-relaxed":
      return <>another was already relaxed (dropped) here{alpha}</>;
    case "vanished":
      return <>this method waits until the search direction {D} becomes zero</>;
    default:
      return lengthAgainst(rule, rule.decidedBy === "within-alpha" ? "alpha" : "dBar", ">");
  }
}

function nothingNegative(
  { held, multipliers, vanished }: DirectionEvent,
  walls: readonly SceneWall[],
  early: ReactNode,
  kink: ReactNode,
): ReactElement {
  const inequalities = held.filter((wall) => !walls[wall].equality);
  const equalityIsNegative = held.some((wall, i) => walls[wall].equality && multipliers[i] < 0);
  return (
    <>
      {inequalities.length > 0 ? (
        <>
          No inequality has a negative <Term name="M">multiplier</Term>, so we keep{" "}
          <Walls list={inequalities} state="held" /> in the {WORKING_SET}
        </>
      ) : walls.length === 0 ? (
        "The problem is unconstrained"
      ) : (
        <>
          No {held.length > 0 ? "inequality" : "constraint"} is in the {WORKING_SET}
        </>
      )}
      .{" "}
      {vanished ? (
        <>
          The search direction is {D_IS_ZERO}
          {!early && ", so next we test whether to stop"}
        </>
      ) : (
        <>Next, a line search chooses how far to move along the search direction {D}</>
      )}
      .{early || kink || (equalityIsNegative && " The multiplier of an equality may have either sign.")}
    </>
  );
}

export const decisionSentence = (
  { wall, multiplier }: Decision,
  walls: readonly SceneWall[],
): ReactElement => (
  <>
    <Walls list={[wall]} state="held" capital /> has a negative multiplier,{" "}
    <MultiplierOf wall={walls[wall]} scaled={multiplier} />. Will you <b>relax</b> it, or <b>keep</b> it in
    the {WORKING_SET}? The run waits for your choice.
  </>
);

export function ruleSentence(
  rule: RuleEvent,
  direction: DirectionEvent,
  moment: RunMoment,
  walls: readonly SceneWall[],
  name: string,
  kink: ReactNode,
): ReactElement {
  const { candidate, relax, alsoRelax } = rule;
  if (!candidate || candidate.multiplier >= 0)
    return nothingNegative(direction, walls, earlyZeroNote(moment, name), kink);
  return (
    <>
      <Walls list={[candidate.wall]} state={relax === null ? "held" : "relaxed"} capital /> has a negative
      multiplier, <MultiplierOf wall={walls[candidate.wall]} scaled={candidate.multiplier} />,{" "}
      {relax === null ? (
        <>
          but we <b>keep</b> it in the {WORKING_SET}, because {reasonToKeep(rule)}.
        </>
      ) : (
        <>
          so we <b>relax</b> it (drop it from the {WORKING_SET})
          {alsoRelax && (
            <>
              , together with <Walls list={alsoRelax} state="relaxed" />
            </>
          )}
          . {reasonToRelax(rule)}
        </>
      )}
    </>
  );
}
