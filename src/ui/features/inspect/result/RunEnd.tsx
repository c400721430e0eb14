import type { ReactElement } from "react";
import { count, formatNumber, formatVector } from "../../../../draw/format.ts";
import { goalOf } from "../../../../draw/goal.ts";
import { numeralTex } from "../../../../optimality/numeral.ts";
import { sceneConvexity } from "../../../../scene/convexity.ts";
import { ENDING } from "../../../../scene/view-state.ts";
import type { EndEvent, Status } from "../../../../solver/events.ts";
import { awaitedDecision } from "../../../../solver/record.ts";
import { seek } from "../../../../state/playhead-store.ts";
import type { SolutionAnswer } from "../../../../state/solution-store.ts";
import { endSentence } from "../../../kit/sentences/ending.tsx";
import { jamSentence } from "../../../kit/sentences/jam.ts";
import { VectorTex, type ViewProps } from "../subject.tsx";

const ADVICE: Record<Exclude<Status, "stationary">, string> = {
  unbounded: "Add a constraint across that direction to give the problem a minimum.",
  infeasible: "Move or delete one of those constraints to make the problem feasible.",
  "iteration-limit": "You can raise the iteration limit under Parameters.",
  stalled: "Another method may get further from the same start.",
};

/** Differences below this share of f's own size are rounding error. */
const NEGLIGIBLE = 1e-12;

/** The true error, which only the accurate solve knows, beside the bound that the run proved by itself. */
function Shortfall({
  end,
  answer,
  moment,
  compiled,
}: ViewProps & { end: EndEvent; answer: SolutionAnswer | null }): ReactElement | null {
  if (answer?.status !== "optimal" || sceneConvexity(compiled).verdict === "refuted") return null;
  const error = end.f - answer.f.value;
  const difference = goalOf(compiled).sign > 0 ? "f(x) - f^*" : "f^* - f(x)";
  const noise = NEGLIGIBLE * Math.max(Math.abs(end.f), Math.abs(moment.run.events[0].f));
  if (Math.abs(error) <= noise) return <>That is the optimal value, up to rounding error.</>;
  return (
    <>
      Its error is <VectorTex tex={`${difference} \\approx ${numeralTex({ value: error }, 2)}`} />.
      {end.gap !== undefined && ` The run itself proved that this is at most ${formatNumber(end.gap, 2)}.`}
    </>
  );
}

export function RunEnd(props: ViewProps & { answer: SolutionAnswer | null }): ReactElement {
  const { moment, compiled } = props;
  const { run, event: end, plan } = moment;
  const goal = goalOf(compiled);
  if (end.kind !== "end") {
    return (
      <p>
        It has not stopped yet.{" "}
        <button type="button" className="link" onClick={() => seek(ENDING)}>
          See how it ends
        </button>
      </p>
    );
  }
  if (awaitedDecision(end)) return <p>It has not stopped yet. It is waiting for your choice.</p>;
  const { jam, status } = end;
  return (
    <>
      {status !== "infeasible" && status !== "unbounded" && (
        <p>
          After {count(end.iteration, "iteration")} and {count(end.evaluations, "evaluation")} of f, it
          stopped at {formatVector(end.x, 5)}, where f is {formatNumber(goal.sign * end.f, 6)}.{" "}
          <Shortfall {...props} end={end} />
        </p>
      )}
      {status !== "stationary" && (
        <p>
          {endSentence(end, plan, compiled)}{" "}
          {status === "unbounded" ? goal.say(ADVICE[status]) : ADVICE[status]}
        </p>
      )}
      {jam && (
        <p>
          {jamSentence(run.events[0].f, jam, end, goal)}{" "}
          <button type="button" className="link" onClick={() => seek({ iteration: jam.iteration, phase: 0 })}>
            Go to the jam
          </button>
        </p>
      )}
    </>
  );
}
