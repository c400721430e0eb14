import { type ReactElement, useMemo } from "react";
import { showsTrueSet, subgradientChart } from "../../../draw/charts/subgradient-space.ts";
import { count, formatNumber, formatPair, formatVector } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { standingDirection } from "../../../draw/moment.ts";
import { distance, norm, type Vector } from "../../../geometry/vector.ts";
import { TEX_SYMBOLS } from "../../../report/notation.ts";
import type { WorkedRun } from "../../../report/worked-run.ts";
import { gradientSymbol } from "../../../report/working/bundle.ts";
import { projectionWorking, subproblemWorking } from "../../../report/working/direction.ts";
import { domainConvexity } from "../../../scene/convexity.ts";
import { tex } from "../../../scene/rich-text.ts";
import { parseRun } from "../../../scene/run-id.ts";
import { bundleEntriesOf, spanningPoints } from "../../../solver/analysis/subdifferential.ts";
import type { Cut, DirectionEvent } from "../../../solver/events.ts";
import { reporting } from "../../../state/notice-store.ts";
import { setParameters } from "../../../state/problem-edits.ts";
import { setSettings } from "../../../state/run-edits.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { SceneSlider } from "../../kit/controls/SceneSlider.tsx";
import { Chart } from "../../kit/picture/Chart.tsx";
import { nameOfG } from "../../kit/sentences/gradient.ts";
import { Term, Walls } from "../../kit/text/tags.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { MethodStep } from "./MethodStep.tsx";
import { MetricView } from "./MetricView.tsx";
import { ProjectionChart } from "./ProjectionChart.tsx";
import { standingBundle } from "./standing-bundle.ts";
import { subgradientSets } from "./subgradient-sets.ts";
import { NotYet, Prose, type ViewProps } from "./subject.tsx";
import { useWorking } from "./use-working.ts";

const { x, g, d, ell } = TEX_SYMBOLS;

function EllSlider({ current }: { current: number }): ReactElement {
  const focus = useView((state) => state.focus);
  const place = useScene((state) => state.runIds.indexOf(focus));
  const { settings } = parseRun(focus);
  const shared = useScene((state) => state.compiled.problem.parameters.ell);
  const first = settings.ell ?? shared;
  // The slider spans the same orders of magnitude about f's own size, in any units.
  const units = useScene((state) => state.compiled.problem.units);
  const shift = units ? Math.round(Math.log10((units.slope * units.size) / 20)) : 0;
  // A run with an ℓ of its own would not feel the scene's.
  const setEll = (value: number): void =>
    reporting("The tolerance ℓ was not changed.", () =>
      "ell" in settings ? setSettings(place, { ...settings, ell: value }) : setParameters({ ell: value }),
    );
  return (
    <div className="ell-slider">
      <span>
        Error tolerance <Term name="ell" /> = {formatNumber(current)}
      </span>
      <SceneSlider
        aria-label="Drag ℓ"
        aria-valuetext={formatNumber(first)}
        min={shift - 4}
        max={shift + 1.5}
        step={0.05}
        value={Math.log10(first)}
        onSlide={(power) => setEll(Number((10 ** power).toPrecision(2)))}
      />
    </div>
  );
}

type Bundle = ReturnType<typeof standingBundle>;

/** Whether one subgradient stands for the whole bundle, so that G would be a dot beside it. */
function hasOneUsefulSubgradient(
  state: Bundle,
  cuts: readonly Cut[],
  direction: DirectionEvent | null,
): boolean {
  const isNear = (point: Vector, g: Vector): boolean => distance(point, g) <= 0.1 * norm(g);
  if (direction) return direction.weights.some(({ cut }) => isNear(direction.aggregate, cuts[cut].g));
  const corners = spanningPoints(bundleEntriesOf(state, cuts), state.ell);
  return state.bundle.some((id) => corners.every((corner) => isNear(corner, cuts[id].g)));
}

/** Where the g of a plain projection comes from. */
function originOfG(worked: WorkedRun, direction: DirectionEvent | null, name: string): string {
  if (!direction)
    return `The next direction $${d}$ has not been found yet. It will come from the ${name} at $${x}$.`;
  const [{ cut, lambda }, ...others] = direction.weights.toSorted((a, b) => b.lambda - a.lambda);
  const symbol = gradientSymbol(cut);
  if (others.length > 0)
    return `Here $${g}$ is a convex combination of stored ${name}s, in which $${symbol}$ has the weight ${formatPair(lambda, 1)[0]}.`;
  const value = worked.write.equals(worked.cut(cut).g);
  return distance(worked.run.cuts[cut].g, worked.run.cuts[worked.numbers.centreOf(direction.iteration)].g) ===
    0
    ? `Here $${g} ${value}$ is the ${name} found at $${x}$.`
    : `Here $${g} = ${symbol} ${value}$ is a ${name} that was stored at another point.`;
}

function SetOfSubgradients({ moment, compiled, state }: ViewProps & { state: Bundle }): ReactElement {
  const { run, held, relaxed } = moment;
  const direction = standingDirection(moment);
  const sets = useMemo(() => subgradientSets(state, run.cuts, compiled), [state, run.cuts, compiled]);
  const goal = goalOf(compiled);
  const space = {
    ...sets,
    run: run.id,
    ell: state.ell,
    direction,
    held,
    relaxed,
    walls: compiled.walls,
    goal,
  };
  const answer = direction ? `d is ${formatVector(direction.d)}.` : "d has yet to be found.";
  const sentences = [
    goal.say("Each dot is a stored subgradient."),
    tex`The set $\sym{G}{G}$ has their convex combinations with a linearisation error of at most $${ell}$.`,
    showsTrueSet(space) &&
      tex`${domainConvexity(compiled).verdict === "proved" ? "It" : goal.say("If $f$ is convex, it")} lies in the $\ell$-${goal.say("subdifferential")} $\partial_\ell f$.`,
    direction && `The method picks the $${g}$ in $G$ that makes $${d}$ shortest.`,
    compiled.dimension > 2 && "Only the first two components are drawn.",
  ];
  return (
    <>
      <Chart
        name="Search direction"
        description={`The bundle has ${count(sets.entries.length, goal.say("subgradient"))}, and ${answer}`}
        draw={(size) => subgradientChart(space, size)}
      />
      <p>
        <Prose text={sentences.filter(Boolean).join(" ")} />
      </p>
    </>
  );
}

function BundleView(props: ViewProps): ReactElement {
  const { moment, compiled } = props;
  const direction = standingDirection(moment);
  const worked = useWorking(props);
  const state = useMemo(() => standingBundle(moment), [moment]);
  const plain = hasOneUsefulSubgradient(state, moment.run.cuts, direction);
  const drawable = compiled.dimension === 2 || (direction && moment.held.length > 0);
  const dropped = direction?.held.filter((wall) => !moment.held.includes(wall)) ?? [];
  return (
    <>
      {plain ? (
        <>
          {drawable ? (
            <ProjectionChart {...props} />
          ) : (
            direction && <MethodStep {...props} kind="direction" />
          )}
          <p>
            <Prose text={originOfG(worked, direction, nameOfG(compiled))} />
          </p>
        </>
      ) : (
        <SetOfSubgradients {...props} state={state} />
      )}
      {direction ? (
        <Working lines={projectionWorking(worked, direction, true)} />
      ) : (
        <MethodStep {...props} kind="direction" />
      )}
      {dropped.length > 0 && (
        <p>
          We have now relaxed <Walls list={dropped} state="relaxed" />, so <Term name="d" /> will be found
          again.
        </p>
      )}
      {state.ell > 0 && <EllSlider current={state.ell} />}
      {direction && direction.weights.length > 1 && <Working lines={subproblemWorking(worked, direction)} />}
    </>
  );
}

export default function DirectionView(props: ViewProps): ReactElement {
  const { method, cuts } = props.moment.run;
  if (cuts.length === 0) return <NotYet>The run never started, so it has no direction.</NotYet>;
  const quadratic = method === "variable-metric" || method === "primal-active-set";
  return quadratic ? <MetricView {...props} /> : <BundleView {...props} />;
}
