import type { ReactElement } from "react";
import { checkAnswer, isGuess } from "../../../homework/check-answer.ts";
import type { Posed } from "../../../homework/pose.ts";
import { QUESTIONS } from "../../../homework/questions/index.ts";
import type { QuestionTask } from "../../../lessons/task.ts";
import { seek } from "../../../state/playhead-store.ts";
import { arrange } from "../../../state/view-store.ts";
import { QuestionForm } from "../../kit/questions/QuestionForm.tsx";
import { AnswerVerdict } from "../../kit/questions/Verdict.tsx";
import { keepTyped, submit } from "./attempts.ts";
import { Advice, Feedback, type TaskProps } from "./Feedback.tsx";
import { isFinished } from "./progress-store.ts";

export function Question({
  open,
  task,
  posed,
  progress,
}: TaskProps<QuestionTask> & { posed: Posed }): ReactElement {
  const finished = isFinished(progress);
  const guess = isGuess(progress.answer) ? progress.answer : undefined;
  function showOnPlot(): void {
    seek(posed.revealed);
    arrange({ panel: QUESTIONS[task.ask].panel });
  }
  return (
    <>
      <QuestionForm
        asked={posed}
        guess={guess}
        closed={finished}
        draft={[progress.typed ?? [], (typed) => keepTyped(open, typed)]}
        onAnswer={(answer) => submit(open, answer, checkAnswer(posed, answer).right)}
      />
      <Feedback open={open} progress={progress} reveal={["See why", showOnPlot]}>
        <AnswerVerdict asked={posed} guess={guess} revealed={finished}>
          <Advice task={task} progress={progress} />
        </AnswerVerdict>
      </Feedback>
    </>
  );
}
