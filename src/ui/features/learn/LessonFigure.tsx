import type { ReactElement } from "react";
import { compose } from "../../../draw/marks/label.ts";
import type { Beat } from "../../../lessons/beat.ts";
import type { Show } from "../../../lessons/show.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import { type RunMoment, useFocusedRun, useMoment } from "../../kit/runs/moments.ts";
import { useSlideOverlay, useSlideStore } from "../../kit/slide/slide-overlay.ts";
import { describeStage } from "../../kit/stage/describe.ts";
import { RichText } from "../../kit/text/RichText.tsx";
import { DRAWN_FIGURES } from "./figures.ts";
import { GraphHandle } from "./GraphHandle.tsx";
import { LessonQuestion } from "./LessonQuestion.tsx";
import { MethodOutline } from "./MethodOutline.tsx";
import { RuleCard } from "./RuleCard.tsx";

function Figure({
  show,
  plain,
  moment,
}: {
  show: Show;
  plain: boolean;
  moment: RunMoment;
}): ReactElement | null {
  const compiled = useRuns((state) => state.compiled);
  const slideOverlay = useSlideOverlay();
  const { figure, list = [] } = show;
  if (!figure) return null;
  if (figure === "rule") return <RuleCard moment={moment} />;
  if (figure === "outline") return <MethodOutline event={moment.event} />;
  if (figure === "list")
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which the keyboard must be able to do.
      <ol className="slide-list" data-export-name="The slide’s list" tabIndex={0}>
        {list.map((item, i) => (
          <li key={i}>
            <RichText plain={plain} text={item} />
          </li>
        ))}
      </ol>
    );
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
      {asks && <LessonQuestion beat={beat} />}
    </>
  );
}
