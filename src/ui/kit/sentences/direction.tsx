import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { type Goal, goalOf } from "../../../draw/goal.ts";
import { hasDominantCut } from "../../../draw/stage/bundle.ts";
import { isSmooth } from "../../../formula/quadratic.ts";
import { addScaled, dot, norm } from "../../../geometry/vector.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { isTextbook } from "../../../solver/catalogue.ts";
import type { DirectionEvent, Weight } from "../../../solver/events.ts";
import { vanishesEarly } from "../../../solver/record.ts";
import type { RunMoment } from "../runs/moments.ts";
import { CutTag, Term, Walls } from "../text/tags.tsx";

export const X = <Term name="x" />;
export const WORKING_SET = <Term name="I">working set</Term>;
export const D = <Term name="d" />;
export const D_IS_ZERO = <span className="equation">{D} = 0</span>;

/** A warning against taking d = 0 for optimality, where a smaller ℓ gives another direction at the same point. */
export const earlyZeroNote = ({ run, index, direction }: RunMoment, name: string): ReactNode =>
  direction &&
  vanishesEarly(run.events, index) && (
    <>
      {" "}
      But this combines {name}s from too far away, so the tolerance{" "}
      <span className="equation">
        <Term name="ell" /> = {formatNumber(direction.ell)}
      </span>{" "}
      that allows them will be reduced.
    </>
  );

/** Of the size of x. A kink that is this near cannot be told from x in any picture. */
const NEARBY = 1e-7;

/** At a kink, d may lead uphill, and the picture would then look wrong. */
export function kinkNote({ direction }: RunMoment, compiled: CompiledScene): ReactNode {
  if (!direction || direction.vanished || isSmooth(compiled.expression)) return null;
  const { x, d } = direction;
  const { g } = compiled.objective.evaluate(addScaled(x, (NEARBY * (1 + norm(x))) / norm(d), d));
  return (
    dot(g, d) > 0.001 * norm(g) * norm(d) && (
      <>
        {" "}
        But {X} is on a <Term name="kink" />, and f in fact {goalOf(compiled).say("rises")} along {D}.
      </>
    )
  );
}

const pushingIn = ({ relaxed, nu }: DirectionEvent): number[] => relaxed.filter((_, i) => nu[i] > 0);

/** The textbook method’s model is f itself. */
function modelSentence(event: DirectionEvent, exact: boolean, { say }: Goal, name: string): ReactElement {
  const { held, vanished, flat } = event;
  const bound = [...held, ...pushingIn(event)];
  const model = exact ? "f" : "a quadratic model of f";
  const face = bound.length > 0 && (
    <>
      {" "}
      on <Walls list={bound} state={bound.length === held.length ? "held" : undefined} />
    </>
  );
  if (vanished)
    return (
      <>
        The current point {X} already {say("minimise")}s {model}
        {face}, so the search direction is {D_IS_ZERO}.
      </>
    );
  return flat ? (
    <>
      The search direction {D} is one in which {model}
      {face} {say("falls")} without limit.
    </>
  ) : (
    <>
      The search direction {D} {say("minimise")}s the quadratic {exact ? "function" : "model"} gᵀd + ½dᵀHd
      {face}. Here <Term name="g" /> is the {name} of f at {X}, and <Term name="H" /> is{" "}
      {!exact && "an estimate of "}the Hessian of f.
    </>
  );
}

/** `arrow` names −g, and `symbol` is the symbol alone. */
function projectionSentence(event: DirectionEvent, arrow: ReactNode, symbol: ReactNode): ReactElement {
  const { held, relaxed, vanished, epsilon } = event;
  const pushing = pushingIn(event);
  const cross = epsilon === undefined ? "cross" : "approach";
  if (held.length + pushing.length === 0)
    return (
      <>
        {relaxed.length > 0 ? (
          <>
            Moving along {arrow} does not {cross} <Walls list={relaxed} state="relaxed" />, so the search
            direction is {D} = {symbol}.
          </>
        ) : (
          <>
            No constraint is <Term name="active" />, so the search direction {D} is {arrow}.
          </>
        )}
      </>
    );
  const projected = (
    <>
      {held.length > 0 && (
        <>
          {" "}
          onto <Walls list={held} state="held" />
        </>
      )}
      {pushing.length > 0 && (
        <>
          {" "}
          so that it does not {cross} <Walls list={pushing} state="relaxed" />
        </>
      )}
    </>
  );
  return vanished ? (
    <>
      Projecting {arrow}
      {projected} gives the search direction {D_IS_ZERO}.
    </>
  ) : (
    <>
      The search direction {D} is {arrow}, projected{projected}.
    </>
  );
}

const MOST_TERMS = 3;
const MOST_DECIMALS = 6;

/** "g ≈ 0.25 g₁ + 0.75 g₂", or "g" if that would be too long. The printed weights add up to 1. */
function weightedSum(weights: readonly Weight[], run: string): ReactElement {
  const lambdas = weights.map(({ lambda }) => lambda);
  const decimals = Math.max(3, Math.ceil(-Math.log10(Math.min(...lambdas))));
  const shown = lambdas.map((lambda) => Number(lambda.toFixed(Math.min(decimals, MOST_DECIMALS))));
  shown[lambdas.indexOf(Math.max(...lambdas))] += 1 - shown.reduce((sum, lambda) => sum + lambda);
  return (
    <>
      <Term name="g" />
      {weights.length <= MOST_TERMS &&
        decimals <= MOST_DECIMALS &&
        weights.map(({ cut }, i) => (
          <span key={cut}>
            {i > 0 ? " +" : " ≈"} {Number(shown[i].toFixed(decimals))} <CutTag run={run} id={cut} />
          </span>
        ))}
    </>
  );
}

export function directionSentence(
  event: DirectionEvent,
  moment: RunMoment,
  goal: Goal,
  name: string,
  kink: ReactNode,
): ReactElement {
  if (event.hd)
    return (
      <>
        {modelSentence(event, isTextbook(moment.run.method), goal, name)}
        {kink}
      </>
    );
  const { weights, held, vanished, aggregate } = event;
  const symbol = <Term name="g">{`${goal.minus}g`}</Term>;
  const sum = weights.length > 1 && weightedSum(weights, moment.run.id);
  const stored = <Term name="bundle">stored {name}s</Term>;
  const early = earlyZeroNote(moment, name);
  const unaided = held.length + pushingIn(event).length === 0 || norm(aggregate) === 0;
  if (vanished && unaided)
    return (
      <>
        {sum ? (
          <>
            The convex combination {sum} of {stored}
          </>
        ) : (
          <>
            The {name} <Term name="g" />
          </>
        )}{" "}
        is {formatNumber(norm(aggregate)) !== "0" && "almost "}zero, so the search direction is {D_IS_ZERO}.
        {early}
      </>
    );
  const combination = sum && (
    <>
      {" "}
      {hasDominantCut(moment) ? (
        <>
          Here <Term name="g" /> is a weighted average, with almost all its weight on the {name} at {X}.
        </>
      ) : (
        <>
          Here {sum} is a convex combination of {stored}.
        </>
      )}
    </>
  );
  const arrow = (
    <>
      the {goal.minus && "negative "}
      {combination && "aggregate "}
      {name} {symbol}
    </>
  );
  return (
    <>
      {projectionSentence(event, arrow, symbol)}
      {early || combination}
      {kink}
    </>
  );
}
