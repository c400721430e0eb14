import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { formatVector } from "../../../draw/format.ts";
import { nameNode } from "../../../formula/mathml.ts";
import type { Correctable, Correction } from "../../../reader/problem/draft.ts";
import type { ReadProblem } from "../../../reader/problem/problem.ts";
import { readScene } from "../../../scene/reading/read-scene.ts";
import { addedFields } from "../../../scene/schema.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Formula, MathView } from "../../kit/text/MathView.tsx";
import "./reading-view.css";

const MOST_LISTED = 30;
const MOST_QUESTIONS = 3;
const LONGEST_SKIPPED = 120;

type OnCorrect = (correction: Correction) => void;

type CorrectionsProps = { corrections: readonly Correction[]; onCorrect: OnCorrect };

export function Corrections({ corrections, onCorrect }: CorrectionsProps): ReactElement {
  return (
    <span className="row wrapping corrections">
      {corrections.map((correction) => (
        <Button key={correction.label} onClick={() => onCorrect(correction)}>
          {correction.label}
        </Button>
      ))}
    </span>
  );
}

function Listed({ items, noun }: { items: readonly ReactNode[]; noun: string }): ReactElement {
  return (
    <>
      {items.slice(0, MOST_LISTED)}
      {items.length > MOST_LISTED && (
        <span className="hint">
          and {items.length - MOST_LISTED} more {noun}
        </span>
      )}
    </>
  );
}

/** A problem as it was understood. A click on a part offers the other things that it could be. */
export function ReadingView({ read, onCorrect }: { read: ReadProblem; onCorrect: OnCorrect }): ReactElement {
  const { scene, skipped } = read;
  const reading = useMemo(() => readScene(scene), [scene]);
  const [chosen, setChosen] = useState<Correctable | null>(null);
  const { definitions = [] } = addedFields(scene);
  const unsettled =
    read.doubts.length > 0
      ? read.doubts
      : reading.doubts.map(({ message }) => ({ message, corrections: [] }));
  const questions = [...read.guesses, ...unsettled];

  const part = (own: Correctable | undefined, key: number, content: ReactNode): ReactElement => (
    <span key={key} className="part">
      {own?.corrections.length ? (
        <button
          type="button"
          title={own.text}
          aria-expanded={own === chosen}
          onClick={() => setChosen(own === chosen ? null : own)}
        >
          {content}
        </button>
      ) : (
        <span>{content}</span>
      )}
      {own && own === chosen && <Corrections corrections={own.corrections} onCorrect={onCorrect} />}
    </span>
  );
  const constraints = reading.constraints.map(
    (line, i) => i < MOST_LISTED && part(read.constraints[i], i, <MathView node={line.typeset()} />),
  );
  const isSuggested = JSON.stringify(scene.suggestedStart) === JSON.stringify(scene.start);
  return (
    <div className="stack reading-view">
      {questions.length > 0 && (
        <ul aria-label="Please check">
          {questions.slice(0, MOST_QUESTIONS).map(({ message, corrections }, place) => (
            <li key={place}>
              <b>Check:</b> {message} <Corrections corrections={corrections} onCorrect={onCorrect} />
            </li>
          ))}
          {questions.length > MOST_QUESTIONS && (
            <li>{questions.length - MOST_QUESTIONS} more will follow when these are settled.</li>
          )}
        </ul>
      )}
      <dl>
        <dt>{reading.maximises ? "Maximise" : "Minimise"}</dt>
        <dd className="objective">
          <Formula node={reading.objective.typeset()} />
        </dd>
        <dt>Subject to</dt>
        <dd className="rows">
          {constraints.length > 0 ? (
            <Listed items={constraints} noun="constraints" />
          ) : (
            <span className="hint">no constraints</span>
          )}
        </dd>
        {definitions.length > 0 && (
          <>
            <dt>Given</dt>
            <dd className="rows">
              <Listed
                items={definitions.map((text, i) => part(undefined, i, text.slice(0, LONGEST_SKIPPED)))}
                noun="definitions"
              />
            </dd>
          </>
        )}
        <dt>Variables</dt>
        <dd>
          <Listed
            items={reading.names.map((name, i) =>
              part(read.variables[i], i, <MathView node={nameNode(name)} />),
            )}
            noun="variables"
          />
        </dd>
        <dt>Start</dt>
        <dd className="start-point">
          {formatVector(scene.start, 4)}
          {isSuggested && (
            <span className="hint">
              {" "}
              was chosen for you. To give one, add a line such as “start at (
              {scene.start
                .slice(0, 6)
                .map(() => 1)
                .join(", ")}
              )”.
            </span>
          )}
        </dd>
        {skipped.length > 0 && (
          <>
            <dt>Skipped</dt>
            <dd className="skipped">
              <Listed
                items={skipped.map((own, i) =>
                  part(
                    own,
                    i,
                    own.text.length > LONGEST_SKIPPED ? `${own.text.slice(0, LONGEST_SKIPPED)}…` : own.text,
                  ),
                )}
                noun="parts"
              />
            </dd>
          </>
        )}
      </dl>
      {read.variables.length > 0 && (
        <p className="hint">If an underlined part is misread, click it to correct it.</p>
      )}
    </div>
  );
}
