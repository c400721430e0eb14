import { type ReactElement, useState } from "react";
import { lineSearchChart, type SearchView } from "../../../draw/charts/line-search.ts";
import { count, formatNumber } from "../../../draw/format.ts";
import { type Goal, goalOf } from "../../../draw/goal.ts";
import { momentAt, standingDirection } from "../../../draw/moment.ts";
import { projectOntoRegion } from "../../../geometry/projection.ts";
import { Ray } from "../../../geometry/ray.ts";
import { addScaled } from "../../../geometry/vector.ts";
import { inARow, texSum } from "../../../report/notation.ts";
import { type WorkingLine, workingLine } from "../../../report/worked-run.ts";
import { limitWorking, searchWorking } from "../../../report/working/search.ts";
import { TESTS_ASKED, trialWorking } from "../../../report/working/trials.ts";
import { tex } from "../../../scene/rich-text.ts";
import type { DirectionEvent, LineSearchRecord, StepEvent, Trial } from "../../../solver/events.ts";
import { SENSES, searchConditions } from "../../../solver/pseudocode.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { TableHead } from "../../kit/controls/TableHead.tsx";
import { Chart } from "../../kit/picture/Chart.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { MethodStep } from "./MethodStep.tsx";
import { NotYet, Prose, type ViewProps } from "./subject.tsx";
import { afterTheMove, useWorking } from "./use-working.ts";

type ChartProps = ViewProps &
  Pick<SearchView, "direction" | "type" | "search" | "along" | "reach" | "trial" | "moved">;

function SearchChart({ moment: { run }, compiled, ...shown }: ChartProps): ReactElement {
  const { trials, accepted } = shown.search;
  const view = { ...run.parameters, ...shown, colour: run.colour, goal: goalOf(compiled) };
  const result = shown.type ? ` The step size is t = ${formatNumber(trials[accepted].t)}.` : "";
  return (
    <Chart
      name="Line search"
      description={`f along d, with ${count(trials.length, "trial")}.${result}`}
      height={215}
      draw={(size) => lineSearchChart(view, size)}
    />
  );
}

/** Far enough to see f turn up again, but not so far that its fall is lost. Null if f never falls. */
function reachOf(rise: (t: number) => number, furthest: number): number | null {
  for (let reach = furthest; reach > 1e-9 * furthest; reach *= 0.8) {
    const fall = -rise(reach / 3);
    if (fall > 0 && rise(reach) <= 4 * fall) return reach;
  }
  return null;
}

/** Before the search, there is only f along d to see, and what a step will have to satisfy. */
function Ahead(props: ViewProps & { direction: DirectionEvent }): ReactElement {
  const { compiled, direction } = props;
  const { textbook, goal, either, write, parameters } = useWorking(props);
  const { m1, m2 } = parameters;
  const [f, v] = [direction.f, direction.v].map((value) => goal.sign * value);
  const { walls, objective, problem } = compiled;
  const { x, d, held, relaxed } = direction;
  const along = (t: number): number => objective.value(addScaled(x, t, d));
  const { limit } = new Ray(walls, x, [...held, ...relaxed], d);
  const { units } = problem;
  const furthest =
    Number.isFinite(limit) && limit > 0 ? 1.1 * limit : 4 * (units ? units.size / units.slope : 1);
  const reach = reachOf((t) => along(t) - direction.f, furthest);
  const search = {
    wallLimit: limit,
    multiplierLimit: Infinity,
    trials: [],
    accepted: -1,
    exact: textbook || undefined,
  };
  const sentences = [
    tex`This is $f$ along the direction $\sym{d}{d}$. The line search has not started yet.`,
    reach === null &&
      goal.say("Here $f$ hardly falls along $d$, if at all, which can happen at or near a kink."),
    !textbook && limit <= (reach ?? furthest) && tex`The longest feasible step is $\sym{t1}{t_{\max}}$.`,
    !textbook &&
      tex`The search will look for a step size $\sym{t}{t}$ with ${searchConditions(either(SENSES.min, SENSES.max))}`,
  ];
  const { le, ge } = either(SENSES.min, SENSES.max);
  const numbers = workingLine(
    `Here $v = ${write.decimal(v)}$, $m_1 = ${write.decimal(m1)}$ and $m_2 = ${write.decimal(m2)}$, so the conditions are`,
    ...inARow([
      tex`f(x + td) ${le} ${texSum([write.decimal(f), write.decimal(m1 * v)])}\,t`,
      tex`g(x + td)^\top d ${ge} ${write.decimal(m2 * v)}`,
    ]),
  );
  return (
    <>
      <SearchChart
        {...props}
        {...{ search, along }}
        type={null}
        moved={false}
        reach={reach ?? furthest}
        trial={-1}
      />
      <p>
        <Prose text={sentences.filter(Boolean).join(" ")} />
      </p>
      {textbook ? <MethodStep {...props} kind="step" /> : <Working lines={[numbers]} />}
    </>
  );
}

function outcome({ type, t }: StepEvent, search: LineSearchRecord, { say }: Goal): string {
  if (search.arc)
    return "The line reaches a constraint, so the search also tries longer steps along its projection onto the feasible region, and takes the best. The graph follows that path.";
  if (type === "serious") return "**Serious step:** both conditions hold, so the step is taken.";
  if (type === "null")
    return `**Null step:** ${say("the decrease")} is not sufficient, so $x$ stays, and the new cut is stored.`;
  const limit =
    t === search.multiplierLimit
      ? tex`the cap $\sym{t2}{t_{\mathrm{cap}}}$`
      : tex`the longest feasible step $\sym{t1}{t_{\max}}$`;
  return `**Maximal step:** ${say("the decrease")} is sufficient at ${limit}, so that step is taken.`;
}

const faultOf = ({ decreases, flattens }: Trial): string =>
  !decreases ? "too long: Armijo fails" : !flattens ? "too short: Wolfe fails" : "passed over";

interface SearchProps extends ViewProps {
  step: StepEvent;
  search: LineSearchRecord;
  direction: DirectionEvent;
}

function Search(props: SearchProps): ReactElement {
  const { compiled, step, search, direction } = props;
  const { trials, accepted, arc, exact } = search;
  const [picked, setPicked] = useState<{ step: StepEvent; trial: number } | null>(null);
  const worked = useWorking(props);
  const { goal, write } = worked;
  const trial = picked?.step === step ? picked.trial : accepted;
  const along = (t: number): number => {
    const straight = addScaled(step.from, t, direction.d);
    const bent = arc && projectOntoRegion(compiled.walls, straight);
    return compiled.objective.value(bent && "point" in bent ? bent.point : straight);
  };
  const furthest = (step.type === "null" || exact ? 1.5 : 8) * trials[trial].t;
  const reach = 1.3 * Math.max(...trials.map(({ t }) => t).filter((t) => t <= furthest));
  const moved = step.type !== "null" && props.moment.event.iteration > 0;
  const asShown = moved ? afterTheMove : (lines: WorkingLine[]) => lines;
  const origin = moved ? tex`the previous point $x_{\mathrm{prev}}$` : "$x$";
  const limits = limitWorking(worked, direction, step);
  const tests = Number.isFinite(trials[trial].f)
    ? trialWorking(worked, direction, step, trial).slice(
        0,
        trial === accepted && !arc ? TESTS_ASKED[step.type] : 3,
      )
    : [workingLine("The objective has no finite value at this trial point.")];
  const lines = exact
    ? [
        workingLine(`The step goes along $d$ from ${origin}.`),
        ...limits,
        ...searchWorking(worked, direction, step),
      ]
    : [
        workingLine(
          tex`${outcome(step, search, goal)} From ${origin}, the predicted slope along $d$ is $\sym{v}{v} = ${write.decimal(goal.sign * direction.v)}$.`,
        ),
        ...tests,
      ];
  return (
    <>
      {step.t > 0 && <SearchChart {...props} {...{ along, reach, trial, moved }} type={step.type} />}
      <Working lines={asShown(lines)} />
      {!exact && trials.length > 1 && (
        <table>
          <TableHead columns={["Trial", "Step size t", "Result"]} />
          <tbody>
            {trials.map((row, i) => (
              <tr key={i} aria-current={i === trial || undefined}>
                <td>
                  <TextButton title="Show this trial’s numbers" onClick={() => setPicked({ step, trial: i })}>
                    {i + 1}
                  </TextButton>
                </td>
                <td>{formatNumber(row.t)}</td>
                <td>{i === accepted ? `${step.type} step` : faultOf(row)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {!exact && (
        <Working lines={asShown(step.t === search.multiplierLimit ? limits.toReversed() : limits)} />
      )}
    </>
  );
}

export default function StepView(props: ViewProps): ReactElement {
  const { run, event } = props.moment;
  const standing = standingDirection(props.moment);
  if (standing && !standing.vanished) return <Ahead {...props} direction={standing} />;
  const shown = run.iterationStarts[Math.max(1, event.iteration)];
  const { event: step, direction } = (shown <= props.known && momentAt(run, shown)) || {};
  const reason = standing ? "Since d = 0, there is no line search now." : "There is no line search now.";
  if (step?.kind !== "step" || !step.search || !direction)
    return (
      <>
        <NotYet>{reason}</NotYet>
        <MethodStep {...props} kind="step" />
      </>
    );
  return (
    <>
      {step !== event && (
        <NotYet>
          {event.iteration > 0
            ? `${reason} Below is the most recent one.`
            : "The run has not moved yet. This is a preview of its first line search."}
        </NotYet>
      )}
      <Search {...props} step={step} search={step.search} direction={direction} />
    </>
  );
}
