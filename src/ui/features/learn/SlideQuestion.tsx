/** The open slide's question. Nothing is recorded, and each answer moves the plot on to what it leads to. */
import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { checkAnswer, type Guess } from "../../../homework/check-answer.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import type { Beat } from "../../../lessons/beat.ts";
import type { ChoiceQuiz, GoalQuiz, Quiz, RunQuiz } from "../../../lessons/quiz.ts";
import { printPlayhead } from "../../../scene/view-state.ts";
import { isWriting, useMode } from "../../../state/mode-store.ts";
import { editScene, useScene } from "../../../state/scene-store.ts";
import { setHorizon } from "../../../state/workspace.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { useChecked } from "../../kit/questions/checker.ts";
import { GoalConditions, showSolution } from "../../kit/questions/goal.tsx";
import { QuestionForm } from "../../kit/questions/QuestionForm.tsx";
import { AnswerVerdict, Verdict } from "../../kit/questions/Verdict.tsx";
import { RichText } from "../../kit/text/RichText.tsx";
import { showOutcome } from "./open-lesson.ts";
import { useVisit } from "./visit-store.ts";

interface Props<Kind> {
  beat: Beat;
  quiz: Kind;
}

/** A question ends once it is `settled`, or its answer is asked for. It stays finished, whatever is tried afterwards. */
function useFinish(settled: boolean, onFinish?: () => void): [finished: boolean, showAnswer: ReactNode] {
  const [finished, setFinished] = useState(false);
  // In the editor, the visit is that of the last preview.
  const writing = useMode(isWriting);
  const skipped = useVisit((visit) => visit.skipped) && !writing;
  function finish(): void {
    setFinished(true);
    useVisit.setState({ asking: false });
    setHorizon("lesson", null);
    onFinish?.();
  }
  const finishNow = useEffectEvent(finish);
  useEffect(() => {
    if (!finished && (settled || skipped)) finishNow();
  }, [finished, settled, skipped]);
  return [finished, !finished && <TextButton onClick={finish}>Show the answer</TextButton>];
}

const Reply = ({ children }: { children: ReactNode }): ReactElement => (
  <div role="status" aria-label="Feedback" {...printedAs("answer")}>
    {children}
  </div>
);

interface AnsweringProps {
  quiz: Quiz;
  asked: Asked;
  onAnswer?(guess: Guess): void;
  onFinish(right: boolean): void;
}

function Answering({ quiz, asked, onAnswer, onFinish }: AnsweringProps): ReactElement {
  const [guess, setGuess] = useState<Guess>();
  const isRight = guess !== undefined && checkAnswer(asked, guess).right;
  const [finished, showAnswer] = useFinish(isRight, () => onFinish(isRight));
  const own = "choices" in quiz ? quiz.choices : null;
  function answer(next: Guess): void {
    setGuess(next);
    onAnswer?.(next);
  }
  const reasons = [!isRight && own?.find(({ right }) => right)?.reason, quiz.reason];
  return (
    <>
      <QuestionForm asked={asked} guess={guess} closed={finished && !own} onAnswer={answer}>
        {showAnswer}
      </QuestionForm>
      <Reply>
        {(finished || guess !== undefined) && (
          <AnswerVerdict asked={asked} guess={guess} revealed={finished}>
            {finished &&
              reasons.map(
                (text) =>
                  text && (
                    <p key={text}>
                      <RichText text={text} />
                    </p>
                  ),
              )}
          </AnswerVerdict>
        )}
      </Reply>
    </>
  );
}

function OwnChoices({ beat, quiz }: Props<ChoiceQuiz>): ReactElement {
  const { prompt = "", choices } = quiz;
  const asked = useMemo(
    (): Asked & { answer: string } => ({
      form: "choice",
      prompt,
      given: [],
      choices: choices.map(({ text, right = false, reason }) => ({
        value: text,
        label: text,
        right,
        reason,
      })),
      answer: choices.find(({ right }) => right)?.text ?? "",
    }),
    [prompt, choices],
  );
  function playOn(chosen: Guess): void {
    const view = choices.find(({ text }) => text === chosen)?.view;
    if (view) showOutcome(beat, view);
  }
  return (
    <Answering
      quiz={quiz}
      asked={asked}
      onAnswer={playOn}
      onFinish={(right) => right || playOn(asked.answer)}
    />
  );
}

/** It counts as finished, so that the lesson goes on. */
function Unaskable({ fault }: { fault: string }): ReactElement {
  useFinish(true);
  return <p className="fault">This slide’s question cannot be asked. {fault}</p>;
}

function AboutTheRun({ beat, quiz }: Props<RunQuiz>): ReactElement {
  const { ask, within, prompt, reason } = quiz;
  const task = { scene: beat.scene, view: beat.view, ask, within };
  const { answer, fault } = useChecked(JSON.stringify(task), (service) => service.workedVariantOf(task, ""));
  const posed = answer?.posed;
  useEffect(() => {
    if (posed && useVisit.getState().asking) setHorizon("lesson", posed.shown);
  }, [posed]);
  // The full working may use what the lesson has not taught yet, so the slide's own reason takes its place.
  const asked = useMemo(
    () => posed && { ...posed, prompt: prompt ?? posed.prompt, ...(reason && { working: [] }) },
    [posed, prompt, reason],
  );
  if (!asked) return fault ? <Unaskable fault={fault} /> : <p className="hint">Preparing the question…</p>;
  const reveal = (): void => showOutcome(beat, { at: printPlayhead(asked.revealed) });
  return <Answering quiz={quiz} asked={asked} onFinish={reveal} />;
}

function Dragging({ beat: { scene: given, view }, quiz }: Props<GoalQuiz>): ReactElement {
  const { goal, edit, solution, prompt, reason } = quiz;
  const task = {
    scene: given,
    view,
    goal,
    edit,
    ...(solution && { solution: { ...given, start: solution } }),
  };
  const scene = useScene((state) => state.compiled.scene);
  const standing = useChecked(scene, (service) => service.standing(task, given, scene));
  const met = standing.answer?.met ?? false;
  const [right, setRight] = useState(false);
  const [finished, showAnswer] = useFinish(met, () => {
    setRight(met);
    if (!met) void showSolution((service) => service.solutionOf(task, "", 0), editScene);
  });
  return (
    <>
      <fieldset className="stack question">
        {prompt && (
          <legend>
            <RichText text={prompt} />
          </legend>
        )}
        <GoalConditions {...standing} />
        {showAnswer && <div className="unprinted">{showAnswer}</div>}
      </fieldset>
      <Reply>
        {finished && (
          <Verdict right={right || undefined} open={false} remark={reason && <RichText text={reason} />} />
        )}
      </Reply>
    </>
  );
}

export function SlideQuestion({ beat, quiz }: Props<Quiz>): ReactElement {
  const visit = useVisit(({ id }) => id);
  // Its author may change it at any time, and an answer to the old one must go.
  const version = JSON.stringify({ ...quiz, prompt: "", reason: "" });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long question scrolls, which the keyboard must be able to do.
    <section key={visit} className="slide-question" aria-label="Question" tabIndex={0}>
      <div key={version} className="stack" {...printedAs("question")}>
        {"choices" in quiz && <OwnChoices beat={beat} quiz={quiz} />}
        {"ask" in quiz && <AboutTheRun beat={beat} quiz={quiz} />}
        {"goal" in quiz && <Dragging beat={beat} quiz={quiz} />}
      </div>
    </section>
  );
}
