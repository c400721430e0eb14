import { type ReactElement, useMemo, useRef } from "react";
import { arrangementFor } from "../../draw/stage/arrangement.ts";
import { lacksObjective } from "../../scene/blank.ts";
import { useCamera } from "../../state/camera-store.ts";
import { mayDecide, steeredRun } from "../../state/choices.ts";
import { useInk } from "../../state/ink-store.ts";
import { hidesFuture, showsOwnProblem, useMode } from "../../state/mode-store.ts";
import { useRuns } from "../../state/runs-store.ts";
import { arrange, useView } from "../../state/view-store.ts";
import { EditLayer } from "../features/edit/EditLayer.tsx";
import { useTools } from "../features/edit/tools.ts";
import { useEditingAids } from "../features/edit/use-aids.ts";
import { useChecking } from "../features/inspect/result/point-store.ts";
import { PlaneStage } from "../features/plot/PlaneStage.tsx";
import { RunHeading } from "../features/plot/RunHeading.tsx";
import { PenLayer } from "../features/present/PenLayer.tsx";
import { roleOf } from "../kit/controls/control-role.ts";
import { ErrorBoundary } from "../kit/controls/ErrorBoundary.tsx";
import { LowPriority } from "../kit/controls/LowPriority.tsx";
import { onDemand } from "../kit/controls/on-demand.tsx";
import { useSize } from "../kit/picture/use-size.ts";
import { useFocusedPlace } from "../kit/runs/moments.ts";
import { useIdenticalRuns } from "../kit/runs/use-identical-runs.ts";
import { useSlideOverlay, useSlideStore } from "../kit/slide/slide-overlay.ts";
import type { StageProps } from "../kit/stage/stage-props.ts";
import "./stages.css";

const SpaceStage = onDemand(() => import("../features/orbit/SpaceStage.tsx"));
const QuestionLayer = onDemand(() => import("../kit/questions/QuestionLayer.tsx"), "The question");
const LabelHandles = onDemand(() => import("../features/author/LabelHandles.tsx"));
const MapStage = onDemand(() => import("../features/map/MapStage.tsx"));
const Scoreboard = onDemand(() => import("../features/race/Scoreboard.tsx"));
const LessonFigure = onDemand(() => import("../features/learn/LessonFigure.tsx"));
const PointPlot = onDemand(() => import("../features/inspect/result/PointPlot.tsx"));
const DecisionPanel = onDemand(() => import("../features/decide/DecisionPanel.tsx"), "The decision");
const ChartStage = onDemand(() => import("../features/inspect/ChartStage.tsx"));

/** Of a heading, in picture units; stage.css has the same. */
const HEADING_HEIGHT = 30;
const CUBE = { min: [0, 0], max: [1, 1] };

function useSpatial(): boolean {
  const dimension = useRuns((state) => state.compiled.dimension);
  const surface = useView((state) => state.view === "surface");
  return dimension === 3 || surface;
}

/** The plane, with either the editor's handles or a question over it. */
function Plane({ name, runs, primary, brief }: StageProps): ReactElement {
  const futureHidden = useMode(hidesFuture);
  const kind = useMode((mode) => mode.kind);
  const tool = useInk((state) => state.tool);
  const focused = useView((state) => runs.some((run) => run.id === state.focus));
  return (
    <PlaneStage name={name} runs={runs} brief={brief} aids={useEditingAids()}>
      {(viewport) => (
        <>
          {!futureHidden && !brief && !tool && <EditLayer viewport={viewport} primary={primary} />}
          {focused && kind !== "explore" && <QuestionLayer viewport={viewport} />}
          {focused && kind === "write" && !tool && <LabelHandles viewport={viewport} />}
          {tool === "pen" && <PenLayer viewport={viewport} />}
        </>
      )}
    </PlaneStage>
  );
}

function Stage(props: StageProps): ReactElement {
  const Kind = useSpatial() ? SpaceStage : Plane;
  return (
    <ErrorBoundary what="The plot">
      <Kind {...props} />
    </ErrorBoundary>
  );
}

interface SingleRunProps {
  place: number;
  /** Of the room. With none, only the heading is left. */
  share: number;
  primary: boolean;
}

function RunStage({ place, share, primary }: SingleRunProps): ReactElement | undefined {
  const run = useRuns((state) => state.runs.at(place));
  const runs = useMemo(() => (run ? [run] : []), [run]);
  const brief = share < 0.5;
  return (
    run && (
      // biome-ignore lint/a11y: Explain, in the heading, does the same.
      <div className="stage-body" onClick={brief ? () => arrange({ focus: run.id }) : undefined}>
        <Stage name={run.title} runs={runs} primary={primary} brief={brief} />
      </div>
    )
  );
}

function SingleRun({ explained, ...stage }: SingleRunProps & { explained: boolean }): ReactElement {
  const { place, share } = stage;
  const frame = useRef<HTMLDivElement>(null);
  const isWatched = (): boolean =>
    roleOf(document.activeElement) === "handle"
      ? Boolean(frame.current?.contains(document.activeElement))
      : explained;
  return (
    <div
      ref={frame}
      className="stage"
      data-brief={share < 0.5}
      style={{ flex: share > 0 ? `${share} 1 0` : "none" }}
    >
      <div>
        <LowPriority>
          <RunHeading place={place} />
        </LowPriority>
      </div>
      {share > 0 && (
        <LowPriority unless={isWatched}>
          <RunStage {...stage} />
        </LowPriority>
      )}
    </div>
  );
}

function Comparison(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const second = useRuns((state) => state.runs.length > 1);
  const fitted = useCamera((state) => state.fitted);
  const slideOverlay = useSlideOverlay();
  const subject = useSpatial() ? CUBE : (slideOverlay?.camera?.subject ?? fitted);
  // A slide that shows two runs compares them, unless it has opened a view into one.
  const guided = !useMode(showsOwnProblem);
  const studied =
    useView(({ panel, problemWanted }) => panel !== null || problemWanted) || (guided && !slideOverlay);
  const leads = useFocusedPlace() === 0;
  // There is one region to draw, and it gets all the room.
  const drawing = useTools((state) => state.sketch === "region");
  // Two runs often decide alike, so the other one would give a prediction away.
  const futureHidden = useMode(hidesFuture);
  const identical = useIdenticalRuns() && !slideOverlay;
  const { stacked, rival } =
    drawing || futureHidden || identical
      ? { stacked: true, rival: 0 }
      : size
        ? arrangementFor(subject, size, HEADING_HEIGHT, studied)
        : { stacked: true, rival: 0.5 };
  const share = !second ? 1 : leads ? 1 - rival : rival;
  return (
    <div
      ref={frame}
      className="stages dims-when-stale"
      data-stacked={stacked}
      data-even={!second || share === 0.5}
    >
      <SingleRun explained={leads} place={0} share={share} primary={share >= 0.5} />
      {second && <SingleRun explained={!leads} place={1} share={1 - share} primary={share < 0.5} />}
    </div>
  );
}

function Overlay(): ReactElement {
  const runs = useRuns((state) => state.runs);
  const focus = useView((state) => state.focus);
  const futureHidden = useMode(hidesFuture);
  const focusLast = useMemo(
    () => [
      ...runs.filter(({ id }) => id !== focus && !futureHidden),
      ...runs.filter(({ id }) => id === focus),
    ],
    [runs, focus, futureHidden],
  );
  return (
    <div className="stages overlay dims-when-stale">
      <div className="stage">
        <Stage name="All runs" runs={focusLast} primary />
      </div>
      <Scoreboard />
    </div>
  );
}

function RunStages(): ReactElement {
  const dimension = useRuns((state) => state.compiled.dimension);
  const view = useView((state) => state.view);
  const checking = useChecking();
  const sketching = useTools((state) => state.sketch !== null);
  if (dimension !== 2 && dimension !== 3) {
    return (
      <div className="stages overlay dims-when-stale">
        <ChartStage />
        <Scoreboard />
      </div>
    );
  }
  if (view === "map" && dimension === 2) return <MapStage />;
  if (checking && dimension === 2 && view !== "surface" && !sketching) return <PointPlot />;
  return view === "overlay" ? <Overlay /> : <Comparison />;
}

function Decisions(): ReactElement | undefined {
  const run = useRuns(steeredRun);
  return run && <DecisionPanel run={run} />;
}

/** The runs' stages, with the figure and the question of a lesson's slide, or the decisions that are the student's. */
export function Stages(): ReactElement {
  const figure = useSlideStore((state) => state.figure);
  const shared = useSlideStore((state) => state.figure !== null || state.asks);
  const steered = useRuns(
    (state) => steeredRun(state) !== undefined && !lacksObjective(state.compiled.scene),
  );
  const overlaid = useSlideOverlay() !== null;
  const deciding = useMode(mayDecide) && steered && !shared && !overlaid;
  return (
    <div
      className="figures"
      data-deciding={deciding}
      style={shared || deciding ? undefined : { display: "contents" }}
    >
      {figure !== "instead" && <RunStages />}
      {shared && <LessonFigure />}
      {deciding && <Decisions />}
    </div>
  );
}
