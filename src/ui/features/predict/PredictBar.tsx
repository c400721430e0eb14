import { type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import { momentAt } from "../../../draw/moment.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { setPredicting } from "../../../state/workspace.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { useClicker } from "../../kit/controls/use-clicker.ts";
import { usePlotting } from "../../kit/questions/plotted-question.ts";
import { QuestionForm } from "../../kit/questions/QuestionForm.tsx";
import { AnswerVerdict } from "../../kit/questions/Verdict.tsx";
import { useFocusedRun } from "../../kit/runs/moments.ts";
import { sentenceFor } from "../../kit/sentences/sentence.tsx";
import "./predict.css";
import { PrimaryButton } from "../../kit/controls/Button.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { RichText } from "../../kit/text/RichText.tsx";
import {
  answer,
  isRevealed,
  nextRound,
  type Round,
  restartQuiz,
  showRound,
  startQuiz,
  useAtQuestion,
  useQuiz,
} from "./quiz-store.ts";

function Asking({ round: { questions, guesses } }: { round: Round }): ReactElement {
  return (
    <QuestionForm asked={questions[guesses.length]} onAnswer={answer}>
      <button type="button" onClick={() => answer()}>
        Skip
      </button>
    </QuestionForm>
  );
}

function Verdicts({ round: { index, questions, guesses } }: { round: Round }): ReactElement {
  const run = useFocusedRun();
  const compiled = useRuns((state) => state.compiled);
  const moment = run && momentAt(run, index);
  usePlotting(questions[0], guesses[0], false);
  return (
    <>
      {questions.map((asked, i) => (
        <div key={asked.prompt}>
          <p className="hint">
            <RichText text={asked.prompt} />
          </p>
          <AnswerVerdict asked={asked} guess={guesses[i]} revealed />
        </div>
      ))}
      <p>{moment && sentenceFor(moment, compiled)}</p>
      <PrimaryButton onClick={nextRound}>Next question</PrimaryButton>
    </>
  );
}

function Turn(): ReactElement {
  const round = useQuiz((state) => state.round);
  const here = useAtQuestion();
  const run = useFocusedRun();
  // A lecturer asks the room, and clicks for the answer. Away from the question, the clicker steps the run.
  useClicker((by) => {
    if (by < 0 || (round ? !here : !run?.end)) return false;
    if (!round) restartQuiz();
    else if (isRevealed(round)) nextRound();
    else answer();
    return true;
  });
  if (!round) {
    if (!run?.end) return <p>Waiting for the solver…</p>;
    return (
      <>
        <p>This run has no more decisions to predict.</p>
        <PrimaryButton onClick={restartQuiz}>Start again</PrimaryButton>
      </>
    );
  }
  if (!here) return <PrimaryButton onClick={showRound}>Return to the question</PrimaryButton>;
  return isRevealed(round) ? <Verdicts round={round} /> : <Asking round={round} />;
}

export default function PredictBar(): ReactElement {
  useLayoutEffect(startQuiz, []);
  const { round, right, answered } = useQuiz();
  const run = useFocusedRun();
  const turn = useRef<HTMLDivElement>(null);
  // The button that was pressed has gone, and the keyboard must not be left nowhere.
  useEffect(() => {
    if (round && document.activeElement === document.body)
      turn.current?.querySelector("button")?.focus({ preventScroll: true });
  }, [round]);
  return (
    <section className="stack side-panel quiz" {...printedAs("task")}>
      <div className="row spread">
        <h2>Predict</h2>
        <IconButton icon="close" label="Stop predicting" onClick={() => setPredicting(false)} />
      </div>
      <p className="hint">
        {run?.title} · {right} of {answered} right
      </p>
      <div ref={turn} className="stack quiz-turn" aria-live="polite">
        <Turn />
      </div>
    </section>
  );
}
