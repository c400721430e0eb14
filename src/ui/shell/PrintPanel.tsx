import { type ReactElement, useState } from "react";
import type { Lesson } from "../../lessons/schema.ts";
import { encodePayload } from "../../scene/link.ts";
import { closeDialog } from "../../state/dialog-store.ts";
import { isWriting, lessonIn, useMode } from "../../state/mode-store.ts";
import { useDraft } from "../features/author/draft-store.ts";
import { PrintButton } from "../features/homework/PrintButton.tsx";
import { ActionButton } from "../kit/controls/ActionButton.tsx";
import { Checkbox } from "../kit/controls/fields.tsx";
import { printHandout } from "./printing.ts";

function WholeLesson({ source }: { source(): string }): ReactElement {
  const [answers, setAnswers] = useState(true);
  async function act(signal: AbortSignal, report: (share: number) => void): Promise<void> {
    await (await import("./print-lesson.tsx")).printLesson(source(), { answers, signal, report });
    closeDialog();
  }
  return (
    <>
      <p>A handout of the lesson has the text, the figures and the question of every slide.</p>
      <div className="row wrapping">
        <ActionButton
          label="Print the whole lesson"
          act={act}
          failure="The lesson cannot be printed."
          progressLabel="Preparing the slides"
        >
          <Checkbox checked={answers} onChange={setAnswers}>
            With the answers at the end
          </Checkbox>
        </ActionButton>
      </div>
    </>
  );
}

function Draft({ lesson }: { lesson: Lesson }): ReactElement {
  return (
    <>
      {lesson.beats.length > 0 && <WholeLesson source={() => encodePayload(lesson)} />}
      {lesson.tasks && (
        <>
          <p>A problem sheet has the tasks, with the numbers as you set them.</p>
          <div className="row wrapping">
            <PrintButton label="Print the tasks" lesson={lesson} />
            <PrintButton label="Print with solutions" lesson={lesson} solutions />
          </div>
        </>
      )}
    </>
  );
}

export function PrintPanel(): ReactElement {
  const source = useMode((mode) => lessonIn(mode)?.source);
  // Printing the draft plays it, so the mode does not stay as it was.
  const [draft] = useState(() => (isWriting(useMode.getState()) ? useDraft.getState().draft : null));
  function printView(): void {
    closeDialog();
    printHandout();
  }
  return (
    <>
      {draft && <Draft lesson={draft} />}
      <p>A handout has the problem, the plots and the text that are on screen, in light colours.</p>
      <div className="row wrapping">
        <button type="button" className={draft ? "outlined" : "primary"} onClick={printView}>
          Print this view
        </button>
      </div>
      {!draft && source && <WholeLesson source={() => source} />}
    </>
  );
}
