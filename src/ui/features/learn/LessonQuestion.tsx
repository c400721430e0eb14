import { type ReactElement, useRef } from "react";
import type { Posed } from "../../../homework/pose.ts";
import type { Beat } from "../../../lessons/beat.ts";
import { printPlayhead } from "../../../scene/view-state.ts";
import { isWriting, useMode } from "../../../state/mode-store.ts";
import { setHorizon } from "../../../state/workspace.ts";
import { SlideQuestion } from "../../kit/questions/SlideQuestion.tsx";
import { showOutcome } from "./open-lesson.ts";
import { useVisit } from "./visit-store.ts";

/** The open slide's question. Each answer moves the plot on to what it leads to. */
export function LessonQuestion({ beat }: { beat: Beat }): ReactElement | null {
  const visit = useVisit();
  // In the editor, the visit is that of the last preview.
  const skipped = !useMode(isWriting) && visit.skipped;
  const posed = useRef<Posed>(null);
  const { question, scene, view } = beat;
  if (!question) return null;
  const choices = "choices" in question ? question.choices : [];

  function pose(news: Posed): void {
    posed.current = news;
    if (useVisit.getState().asking) setHorizon("lesson", news.shown);
  }

  function choose(index: number): void {
    if (choices[index].view) showOutcome(beat, choices[index].view);
  }

  function finish(answered: boolean): void {
    useVisit.setState({ asking: false });
    setHorizon("lesson", null);
    if (question && "ask" in question && posed.current)
      showOutcome(beat, { at: printPlayhead(posed.current.revealed) });
    else if (!answered && choices.length > 0) choose(choices.findIndex(({ right }) => right));
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long question scrolls, which the keyboard must be able to do.
    <section key={visit.id} className="slide-aside" aria-label="Question" tabIndex={0}>
      <SlideQuestion
        // Its author may change it at any time, and an answer to the old one must go.
        key={JSON.stringify({ ...question, prompt: "", reason: "" })}
        quiz={question}
        {...{ scene, view, skipped }}
        onPosed={pose}
        onChoose={choose}
        onFinish={finish}
      />
    </section>
  );
}
