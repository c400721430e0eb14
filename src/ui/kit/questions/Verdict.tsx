import type { ReactElement, ReactNode } from "react";
import { answerText, checkAnswer, type Guess } from "../../../homework/check-answer.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import { RichText } from "../text/RichText.tsx";
import { Working } from "../text/Working.tsx";
import "./question.css";

interface VerdictProps {
  /** Undefined if no answer was given. */
  right: boolean | undefined;
  /** Whether another try is possible. */
  open: boolean;
  remark?: ReactNode;
  children?: ReactNode;
}

export function Verdict({ right, open, remark, children }: VerdictProps): ReactElement {
  const word = right ? "✓ Right." : open ? "✗ Not yet." : "✗ Not quite.";
  return (
    <div className="stack question-verdict" data-right={right}>
      {(right !== undefined || remark) && (
        <p>
          {right !== undefined && <b>{word}</b>} {remark}
        </p>
      )}
      {children}
    </div>
  );
}

export function Answer({ asked }: { asked: Asked }): ReactElement {
  return (
    <>
      <p>
        Answer:{" "}
        <strong>
          <RichText text={answerText(asked)} />
        </strong>
      </p>
      {asked.working?.length ? <Working lines={asked.working} /> : null}
    </>
  );
}

interface AnswerVerdictProps {
  asked: Asked;
  guess: Guess | undefined;
  /** Whether to give the answer and its working. */
  revealed: boolean;

  children?: ReactNode;
}

/** A wrong answer gets the reason that fits it. */
export function AnswerVerdict({
  asked,
  guess,
  revealed,

  children,
}: AnswerVerdictProps): ReactElement {
  const { right, reason } = guess === undefined ? {} : checkAnswer(asked, guess);
  const chosen = typeof guess === "string" && revealed && !right;
  const remark = (chosen || reason) && (
    <>
      {chosen && (
        <>
          You chose “<RichText text={answerText(asked, guess)} />
          ”.{" "}
        </>
      )}
      {reason && <RichText text={reason} />}
    </>
  );
  // A right choice needs no repeating, and there may be several.
  const evident = right && asked.form === "choice" && !asked.working?.length;
  return (
    <Verdict right={right} open={!revealed} remark={remark}>
      {revealed && !evident && <Answer asked={asked} />}
      {children}
    </Verdict>
  );
}
