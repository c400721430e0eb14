import { type ReactElement, useEffect, useState } from "react";
import { TASK_SETS } from "../../../homework/sets/index.ts";
import type { Beat } from "../../../lessons/beat.ts";
import { LESSONS } from "../../../lessons/scripts/index.ts";
import { TOUR } from "../../../lessons/scripts/tour.ts";
import { linkWith } from "../../../state/address.ts";
import { openChallenge } from "../../../state/challenges.ts";
import { openDialog } from "../../../state/dialog-store.ts";
import { isPredicting, type LessonMode, lessonIn, useMode } from "../../../state/mode-store.ts";
import { useView } from "../../../state/view-store.ts";
import { leaveLesson, requestTask } from "../../../state/workspace.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { LinkField } from "../../kit/controls/LinkField.tsx";
import "./lesson.css";
import { Button, PrimaryButton, TextButton } from "../../kit/controls/Button.tsx";
import { useClicker, useKeyCapture } from "../../kit/controls/use-clicker.ts";
import { printedAs } from "../../kit/print/parts.ts";
import { useStretching } from "../../kit/runs/stretch.ts";
import { lessonFrom, scriptOf, viewOfBeat } from "../../kit/slide/lesson-source.ts";
import { useDifferences } from "../../kit/slide/use-differences.ts";
import { followAddress, playBeat, positionOf, showBeat, slideNumber } from "./open-lesson.ts";
import { SlideCaption } from "./SlideCaption.tsx";
import { noteSlideSeen, useVisit } from "./visit-store.ts";

const [EXERCISES] = TASK_SETS;

/** How the plot differs from what the slide's text describes. An edit of the problem leaves the slide in charge. */
function useDeparture(beat: Beat): { departure: string | null; onSlide: boolean } {
  const outcome = useVisit((state) => state.view);
  const differs = useDifferences(beat.scene, viewOfBeat({ view: outcome ?? beat.view }));
  const invited = beat.question !== undefined && "goal" in beat.question;
  const playing = useStretching((state) => state.stop !== null);
  const moved = differs.moment && !playing;
  const departure =
    (differs.problem && !invited && "You have changed the problem. The text describes the original.") ||
    (differs.runs && "You have changed the runs. The text describes the original ones.") ||
    (differs.view && "You have changed the view.") ||
    (moved ? "You have moved to another moment." : null);
  return { departure, onSlide: !differs.runs && !differs.view && !moved };
}

/** Space pauses and resumes a slide's animation, or replays it. Elsewhere it is left to play the run. */
function useSpaceKey(replay: (() => void) | null): void {
  useKeyCapture(({ key, target }) => {
    const { stop, paused } = useStretching.getState();
    // The button that opened the slide still has the focus, and must not be pressed again by a pause.
    const controls = `${stop ? "" : "button, "}summary, a, input, textarea, select`;
    const onControl = target instanceof Element && target.closest(controls);
    if (key !== " " || onControl || !(stop || replay)) return false;
    if (stop) useStretching.setState({ paused: !paused });
    else replay?.();
    return true;
  });
}

function OpenSlide({ place }: { place: LessonMode }): ReactElement {
  const { source } = place;
  const position = positionOf(place);
  const number = slideNumber(source, position);
  const { version, title, beats, tasks = [] } = lessonFrom(source);
  const beat = beats[position];
  const { show } = beat;
  const { departure, onSlide } = useDeparture(beat);
  const builtIn = scriptOf(source) !== undefined;
  useEffect(() => {
    if (builtIn && !useVisit.getState().printing) noteSlideSeen(source, number);
  }, [builtIn, source, number]);
  const sequel = LESSONS.find((_, i) => LESSONS[i - 1]?.id === source);
  const exercise = EXERCISES.lesson.tasks.findIndex(({ lesson }) => lesson === source);
  const tasked = tasks.length > 0;
  const bare = useView((state) => state.presenting || state.embedded);
  const paused = useStretching((state) => state.paused);
  const answered = useVisit((state) => state.view !== null);
  const [linking, setLinking] = useState(false);
  const last = position === beats.length - 1;
  const goTo = (target: number): void => void (beats[target] && showBeat(source, target));
  const replay = show?.from && !departure && !answered ? () => playBeat(beat, true) : null;
  useSpaceKey(replay);
  const [finishing, finish] = tasked
    ? ["Go to the tasks", () => requestTask(source, 0)]
    : source === TOUR.id
      ? ["Challenges", () => openChallenge()]
      : ["Finish", leaveLesson];
  useClicker((by) => {
    if (isPredicting(useMode.getState())) return false;
    const { asking, skipped } = useVisit.getState();
    if (by > 0 && asking && !skipped) useVisit.setState({ skipped: true });
    else if (by < 0 || !last) goTo(position + by);
    else if (finish !== leaveLesson) finish();
    else if (sequel) showBeat(sequel.id, 0);
    return true;
  });
  return (
    <section className="lesson-bar">
      <div className="row spread lesson-title  auto-hide-controls">
        <h2 {...printedAs("title")}>{title}</h2>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      <div className="row spread slide-steps  auto-hide-controls">
        <Button aria-disabled={position === 0 || undefined} onClick={() => goTo(position - 1)}>
          Back
        </Button>
        <span className="hint">
          {position + 1} of {beats.length}
        </span>
        <PrimaryButton onClick={last ? finish : () => goTo(position + 1)}>
          {last ? finishing : "Next"}
        </PrimaryButton>
      </div>
      <SlideCaption beat={beat} version={version} onSlide={onSlide} />
      <div className="row wrapping slide-links">
        {departure && (
          <>
            <p className="hint">{departure}</p>
            <TextButton onClick={() => goTo(position)}>Return to the slide</TextButton>
          </>
        )}
        {paused && <p className="hint">Paused. Press Space to go on.</p>}
        {replay && <TextButton onClick={replay}>Replay</TextButton>}
        {last && exercise >= 0 && !bare && (
          <TextButton onClick={() => requestTask(EXERCISES.id, exercise)}>Try an exercise</TextButton>
        )}
        {last && sequel && (
          <TextButton title={sequel.title} onClick={() => showBeat(sequel.id, 0)}>
            Next lesson
          </TextButton>
        )}
        {last && !sequel && (
          <TextButton onClick={() => openDialog("lessons")}>Choose another lesson</TextButton>
        )}
        {!bare && (
          <TextButton aria-expanded={linking} onClick={() => setLinking(!linking)}>
            Link to this slide
          </TextButton>
        )}
        {!bare && linking && (
          <LinkField label="Slide link" text={linkWith({ lesson: source, beat: String(number) })} />
        )}
      </div>
    </section>
  );
}

export default function LessonBar(): ReactElement | null {
  const place = useMode(lessonIn);
  useEffect(() => {
    if (place) followAddress(place);
  }, [place]);
  return place?.status === "shown" ? <OpenSlide place={place} /> : null;
}
