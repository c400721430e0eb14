import { type ReactElement, useMemo } from "react";
import { count } from "../../../draw/format.ts";
import { asVersion3, isEmpty, type Lesson } from "../../../lessons/schema.ts";
import { useLastLesson } from "../../../state/mode-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { pickFile } from "../../kit/controls/file-picker.ts";
import { lessonFrom } from "../../kit/slide/lesson-source.ts";
import { EMPTY_DRAFT, useDraft } from "./draft-store.ts";
import { beginDraft } from "./items.ts";

function readable(source: string | null): Lesson | null {
  try {
    return source === null ? null : asVersion3(lessonFrom(source));
  } catch {
    // That was reported when it was opened.
    return null;
  }
}

/** The ways to another draft. None of them loses the present one. */
export function OtherDrafts({ open }: { open: boolean }): ReactElement {
  const { draft, earlier } = useDraft();
  const source = useLastLesson((state) => state.source);
  const last = useMemo(() => readable(source), [source]);
  return (
    <details className="other-drafts" open={open}>
      <summary>Start from another lesson</summary>
      <div>
        {last && <Button onClick={() => beginDraft(last)}>Edit a copy of “{last.title}”</Button>}
        <Button onClick={pickFile}>Open a lesson file</Button>
        {!isEmpty(draft) && <Button onClick={() => beginDraft(EMPTY_DRAFT)}>Start an empty lesson</Button>}
        {earlier.map((lesson, i) => (
          <Button key={i} onClick={() => beginDraft(lesson)}>
            Go back to “{lesson.title}”, with {count(lesson.beats.length, "slide")}
            {lesson.tasks && ` and ${count(lesson.tasks.length, "task")}`}
          </Button>
        ))}
        {!last && <p className="hint">To change a built-in lesson, open it first and then come back here.</p>}
      </div>
    </details>
  );
}
