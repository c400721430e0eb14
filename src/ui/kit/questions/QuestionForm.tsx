import { type FormEvent, type ReactElement, type ReactNode, useId, useState } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { degreesAllowed, type Guess, readAnswer } from "../../../homework/check-answer.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { Button, PrimaryButton } from "../controls/Button.tsx";
import { Alert } from "../controls/fields.tsx";
import { RichText } from "../text/RichText.tsx";
import { usePlottedQuestion, usePlotting } from "./plotted-question.ts";
import "./question.css";

interface QuestionFormProps {
  asked: Asked;
  /** The last answer that was given. */
  guess?: Guess;
  /** Whether no more answers are taken. */
  closed?: boolean;
  /** For an owner that keeps what is typed in the boxes. */
  draft?: [typed: readonly string[], onType: (typed: string[]) => void];
  onAnswer(guess: Guess): void;

  /** Other buttons, for while it is open. */
  children?: ReactNode;
}

type Props<Form> = Omit<QuestionFormProps, "asked"> & { asked: Extract<Asked, { form: Form }> };

function Choices({ asked, guess, closed, onAnswer, children }: Props<"choice">): ReactElement {
  const id = useId();
  return (
    <div className="question-choices">
      {asked.choices.map(({ value, label, meaning }, i) => (
        <div key={value} data-explained={Boolean(meaning)}>
          <Button
            disabled={closed}
            aria-pressed={guess === undefined ? undefined : guess === value}
            aria-describedby={meaning && `${id}-${i}`}
            onClick={() => onAnswer(value)}
          >
            <span>
              <RichText text={label} />
            </span>
          </Button>
          {meaning && (
            <span id={`${id}-${i}`} className="hint">
              {meaning}
            </span>
          )}
        </div>
      ))}
      {!closed && children}
    </div>
  );
}

function Arrow({ asked: { within = 0 }, closed, onAnswer, children }: Props<"arrow">): ReactNode {
  return (
    !closed && (
      <>
        <p className="hint unprinted">
          Drag the ring on the plot, or move it with the arrow keys. Within{" "}
          {formatNumber(degreesAllowed(within))}° counts.
        </p>
        <div className="row wrapping unprinted">
          <PrimaryButton onClick={() => onAnswer(usePlottedQuestion.getState().aim ?? [])}>
            Use my arrow
          </PrimaryButton>
          <Button onClick={() => onAnswer([0, 0])}>Nowhere: d = 0</Button>
          {children}
        </div>
      </>
    )
  );
}

function Numbers({
  asked: { labels, within = 0 },
  closed,
  draft,
  onAnswer,
  children,
}: Props<"numbers">): ReactElement {
  const own = useState<string[]>([]);
  const [typed, onType] = draft ?? own;
  const [fault, setFault] = useState<string | null>(null);
  function check(event: FormEvent): void {
    event.preventDefault();
    try {
      onAnswer(labels.map((_, i) => readAnswer(typed[i] ?? "")));
      setFault(null);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <form onSubmit={check}>
      <div className="question-numbers">
        {labels.map((label, i) => (
          <label key={label}>
            <span className="hint">
              <RichText text={label} />
            </span>
            <input
              data-answer
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              maxLength={200}
              disabled={closed}
              value={typed[i] ?? ""}
              onChange={({ target }) =>
                onType(labels.map((_, j) => (j === i ? target.value : (typed[j] ?? ""))))
              }
            />
          </label>
        ))}
      </div>
      {!closed && (
        <div className="row wrapping unprinted">
          <button type="submit" className="primary">
            Check
          </button>
          <span className="hint">
            {Number.parseFloat(String(within)) === 0 ? "It must be exact." : `Within ${within} counts.`}
          </span>
          {children}
        </div>
      )}
      <Alert>{fault}</Alert>
    </form>
  );
}

/** The one way to answer a question, in Predict, in homework and on a slide. `AnswerVerdict` gives the reply. */
export function QuestionForm({ asked, ...props }: QuestionFormProps): ReactElement {
  const { guess, closed } = props;
  usePlotting(asked, guess, !closed);
  return (
    <fieldset className="stack question">
      {asked.prompt && (
        <legend>
          <RichText text={asked.prompt} />
        </legend>
      )}
      {asked.given.length > 0 && (
        <ul className="phrases boxed question-given" aria-label="Given">
          {asked.given.map((line) => (
            <li key={line}>
              <RichText text={line} />
            </li>
          ))}
        </ul>
      )}
      {asked.form === "choice" && <Choices asked={asked} {...props} />}
      {asked.form === "arrow" && <Arrow asked={asked} {...props} />}
      {asked.form === "numbers" && <Numbers asked={asked} {...props} />}
    </fieldset>
  );
}
