import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { checkAnswer, type Guess } from "../../../homework/check-answer.ts";
import type { Posed } from "../../../homework/pose.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import type { ChoiceQuiz, GoalQuiz, Quiz, RunQuiz } from "../../../lessons/quiz.ts";
import type { Scene } from "../../../scene/schema.ts";
import { notifyProblem } from "../../../state/notice-store.ts";
import { editScene, endGesture, useScene } from "../../../state/scene-store.ts";
import { printedAs } from "../print/parts.ts";
import { check } from "./checker.ts";
import { GoalConditions } from "./GoalConditions.tsx";
import { asRichText, QuestionForm, type RenderText } from "./QuestionForm.tsx";
import { useChecked } from "./use-checked.ts";
import { AnswerVerdict, Verdict } from "./Verdict.tsx";

interface SlideQuestionProps<Kind = Quiz> {
  quiz: Kind;
  /** The slide's own. */
  scene: Scene;
  view: Record<string, string>;
  /** Gives the answer, as when a clicker moves on. */
  skipped?: boolean;
  renderText?: RenderText;
  /** For a question about the run: the caller hides all after `shown` until the finish, and then seeks `revealed`. */
  onPosed?(posed: Posed): void;
  /** At every pick among a lecturer's own choices. */
  onChoose?(index: number): void;
  /** Once, when it is answered rightly or the answer is given. */
  onFinish?(right: boolean): void;
}

/** It stays finished, whatever is tried afterwards. */
function useFinish(
  right: boolean,
  { skipped, onFinish }: SlideQuestionProps,
): [finished: boolean, showAnswer: ReactNode] {
  const [finished, setFinished] = useState(false);
  function finish(): void {
    setFinished(true);
    onFinish?.(right);
  }
  const finishNow = useEffectEvent(finish);
  useEffect(() => {
    if (!finished && (right || skipped)) finishNow();
  }, [finished, right, skipped]);
  return [
    finished,
    !finished && (
      <button type="button" className="link" onClick={finish}>
        Show the answer
      </button>
    ),
  ];
}

function Answering({ asked, ...props }: SlideQuestionProps & { asked: Asked }): ReactElement {
  const { quiz, renderText = asRichText, onChoose } = props;
  const [guess, setGuess] = useState<Guess>();
  const [finished, showAnswer] = useFinish(guess !== undefined && checkAnswer(asked, guess).right, props);
  const own = "choices" in quiz ? quiz.choices : null;
  function answer(next: Guess): void {
    setGuess(next);
    if (own) onChoose?.(own.findIndex(({ text }) => text === next));
  }
  const why =
    guess === undefined || !checkAnswer(asked, guess).right ? own?.find(({ right }) => right)?.reason : null;
  return (
    <>
      <QuestionForm
        asked={asked}
        guess={guess}
        closed={finished && !own}
        onAnswer={answer}
        renderText={renderText}
      >
        {showAnswer}
      </QuestionForm>
      <div role="status" aria-label="Feedback" {...printedAs("answer")}>
        {(finished || guess !== undefined) && (
          <AnswerVerdict asked={asked} guess={guess} revealed={finished} renderText={renderText}>
            {finished && [why, quiz.reason].map((text) => text && <p key={text}>{renderText(text)}</p>)}
          </AnswerVerdict>
        )}
      </div>
    </>
  );
}

function OwnChoices(props: SlideQuestionProps<ChoiceQuiz>): ReactElement {
  const { prompt = "", choices } = props.quiz;
  const asked = useMemo(
    (): Asked => ({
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
  return <Answering {...props} asked={asked} />;
}

function AboutTheRun(props: SlideQuestionProps<RunQuiz>): ReactElement {
  const { quiz, scene, view, onPosed } = props;
  const { ask, within, prompt, reason } = quiz;
  const { answer, fault } = useChecked(JSON.stringify([scene, view, ask, within]), (service) =>
    service.workedVariantOf({ scene, view, ask, within }, ""),
  );
  const posed = answer?.posed;
  const tell = useEffectEvent((news: Posed) => onPosed?.(news));
  useEffect(() => void (posed && tell(posed)), [posed]);
  // The full working may use what the lesson has not taught yet, so the slide's own reason takes its place.
  const asked = useMemo(
    () => posed && { ...posed, prompt: prompt ?? posed.prompt, ...(reason && { working: [] }) },
    [posed, prompt, reason],
  );
  if (asked) return <Answering {...props} asked={asked} />;
  return fault ? <Unaskable {...props} fault={fault} /> : <p className="hint">Preparing the question…</p>;
}

/** It counts as skipped, so that the lesson goes on. */
function Unaskable({ fault, ...props }: SlideQuestionProps & { fault: string }): ReactElement {
  useFinish(false, { ...props, skipped: true });
  return <p className="fault">This slide’s question cannot be asked. {fault}</p>;
}

function Dragging(props: SlideQuestionProps<GoalQuiz>): ReactElement {
  const { quiz, scene: given, view, renderText = asRichText } = props;
  const { goal, edit, solution, prompt, reason } = quiz;
  const task = {
    scene: given,
    view,
    goal,
    edit,
    ...(solution && { solution: { ...given, start: solution } }),
  };
  const scene = useScene((state) => state.compiled.scene);
  const { answer: standing, fault } = useChecked(scene, (service) => service.standing(task, given, scene));
  const met = standing?.met ?? false;
  const [right, setRight] = useState(false);

  async function showSolution(): Promise<void> {
    const { opening } = useScene.getState();
    try {
      const solved = await check((service) => service.solutionOf(task, "", 0));
      if (!solved) throw new Error("None is known.");
      if (useScene.getState().opening !== opening) return;
      endGesture();
      editScene(solved);
    } catch (error) {
      notifyProblem("No solution can be shown.", error);
    }
  }

  const [finished, showAnswer] = useFinish(met, {
    ...props,
    onFinish(isMet) {
      setRight(isMet);
      if (!isMet) void showSolution();
      props.onFinish?.(isMet);
    },
  });
  return (
    <>
      <fieldset className="question">
        {prompt && <legend>{renderText(prompt)}</legend>}
        {standing && <GoalConditions standing={standing} />}
        {fault && <p className="fault">{fault}</p>}
        {showAnswer && <div className="row wrapping unprinted">{showAnswer}</div>}
      </fieldset>
      <div role="status" aria-label="Feedback" {...printedAs("answer")}>
        {finished && (
          <Verdict right={right || undefined} open={false} remark={reason && renderText(reason)} />
        )}
      </div>
    </>
  );
}

/** What a slide asks. Give each slide's its own `key`. Nothing is recorded, and the playhead is left to the caller. */
export function SlideQuestion({ quiz, ...props }: SlideQuestionProps): ReactElement {
  return (
    <div className="slide-question" {...printedAs("question")}>
      {"choices" in quiz && <OwnChoices quiz={quiz} {...props} />}
      {"ask" in quiz && <AboutTheRun quiz={quiz} {...props} />}
      {"goal" in quiz && <Dragging quiz={quiz} {...props} />}
    </div>
  );
}
