import type { ReactElement, ReactNode } from "react";
import { PLOT_MARGIN } from "../../../draw/charts/plot.ts";
import { compose } from "../../../draw/marks/label.ts";
import type { Beat } from "../../../lessons/beat.ts";
import type { Show } from "../../../lessons/show.ts";
import { tex } from "../../../scene/rich-text.ts";
import type { SolverEvent } from "../../../solver/events.ts";
import { reporting } from "../../../state/notice-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import { useMagnification } from "../../kit/picture/use-size.ts";
import { type RunMoment, useFocusedRun, useMoment } from "../../kit/runs/moments.ts";
import { useSlideOverlay, useSlideStore } from "../../kit/slide/slide-overlay.ts";
import { describeStage } from "../../kit/stage/describe.ts";
import { RichText } from "../../kit/text/RichText.tsx";
import { DRAWN_FIGURES } from "./figures.ts";
import { RuleCard } from "./RuleCard.tsx";
import { SlideQuestion } from "./SlideQuestion.tsx";

/** Panier's method in brief: each line, and the events that carry it out. */
const OUTLINE: [text: string, ...lit: SolverEvent["kind"][]][] = [
  ["Put the active constraints in $I$.", "start"],
  ["Compute $d$ and the multipliers.", "direction"],
  ["If the rule relaxes, go to line 2.", "rule"],
  ["If $d = 0$, stop.", "shrink", "end"],
  [
    tex`Search along $d$, up to $\min(t_{\max}, t_{\mathrm{cap}})$, and add the new cut. If $x$ moved, go to line 1, and otherwise to line 2.`,
    "step",
    "compress",
  ],
];

interface ListProps {
  name: string;
  items: readonly string[];
  plain?: boolean;
  /** The place of the line that the run is on. */
  current?: number;
}

function List({ name, items, plain, current }: ListProps): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which the keyboard must be able to do.
    <ol className="slide-list" data-export-name={name} tabIndex={0}>
      {items.map((item, i) => (
        <li key={i} aria-current={i === current ? "step" : undefined}>
          <RichText plain={plain} text={item} />
        </li>
      ))}
    </ol>
  );
}

function Figure({ show, plain, moment }: { show: Show; plain: boolean; moment: RunMoment }): ReactNode {
  const compiled = useRuns((state) => state.compiled);
  const slideOverlay = useSlideOverlay();
  const { figure, list = [] } = show;
  if (!figure) return null;
  if (figure === "rule") return <RuleCard moment={moment} />;
  if (figure === "list") return <List name="The slide’s list" items={list} plain={plain} />;
  if (figure === "outline") {
    const current = OUTLINE.findIndex(([, ...kinds]) => kinds.includes(moment.event.kind));
    return (
      <List name="The outline of Panier’s method" items={OUTLINE.map(([text]) => text)} current={current} />
    );
  }
  const { title, draw } = DRAWN_FIGURES[figure];
  const drawings = draw(show, moment, compiled);
  if (!drawings) return <p className="hint">{title}: there is nothing to draw at this moment.</p>;
  return (
    <Chart
      name={title}
      description={describeStage(moment, compiled)}
      draw={(size) => {
        const marks = compose(drawings(size), size);
        return slideOverlay?.light(marks) ?? marks;
      }}
    />
  );
}

const POSITIONS = 100;

/** Moves the start of a problem in one variable. It is a slider that lies unseen over the whole graph. */
function GraphHandle({ camera, start }: { camera?: readonly number[]; start: number }): ReactElement {
  const [left, , right] = camera ?? [start - 1, 0, start + 1];
  const now = useScene((state) => state.compiled.scene.start[0]);
  const magnification = useMagnification();
  const step = 10 ** Math.floor(Math.log10((right - left) / POSITIONS)) * 5;
  const [min, max] = [left, right].map((end) => Number((Math.round(end / step) * step).toPrecision(12)));
  const move = (x: number): void =>
    reporting("The point cannot be moved there.", () => editScene({ ...currentScene(), start: [x] }));
  return (
    <input
      type="range"
      className="graph-handle"
      aria-label="The point x"
      style={{ marginInline: `${PLOT_MARGIN.left * magnification}px ${PLOT_MARGIN.right * magnification}px` }}
      {...{ min, max, step }}
      value={now}
      onChange={({ target }) => move(target.valueAsNumber)}
    />
  );
}

/** It follows the playhead, as the plot does. */
function FigureOf({ beat, plain }: { beat: Beat; plain: boolean }): ReactElement {
  const { show, scene, question } = beat;
  const moment = useMoment(useFocusedRun());
  // The last slide's run stands in until this one's has been solved, and may have other variables.
  const current = useRuns(({ compiled }) => compiled.dimension === scene.start.length);
  const draggable = show?.figure === "graph" && question && "goal" in question;
  return (
    <div className="slide-figure" data-figure={show?.figure}>
      {show && moment && current && <Figure show={show} plain={plain} moment={moment} />}
      {draggable && current && <GraphHandle camera={show.camera} start={scene.start[0]} />}
    </div>
  );
}

/** What the open slide sets beside the plot: its figure and its question. */
export default function LessonFigure(): ReactElement | null {
  const { slide, figure, asks } = useSlideStore();
  if (!slide) return null;
  const { beat, plain } = slide;
  return (
    <>
      {figure && <FigureOf beat={beat} plain={plain} />}
      {asks && beat.question && <SlideQuestion beat={beat} quiz={beat.question} />}
    </>
  );
}
