import { Fragment, type ReactElement } from "react";
import { COURSE, LESSONS } from "../../../lessons/scripts/index.ts";
import type { Script } from "../../../lessons/tell.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { showBeat } from "./open-lesson.ts";
import { slidesSeen } from "./visit-store.ts";
import "./lesson-list.css";

/** It opens a lesson at the first slide that has not been seen. */
export function LessonCard({ lesson }: { lesson: Script }): ReactElement {
  const { id, title, summary, beats } = lesson;
  const numbers = slidesSeen(id);
  const seen = beats.map(({ number }) => numbers.includes(number));
  const done = seen.filter(Boolean).length;
  const place = LESSONS.indexOf(lesson);
  function open(): void {
    showBeat(id, Math.max(0, seen.indexOf(false)));
    closeDialog();
  }
  return (
    <Button className="lesson-card lesson-entry" onClick={open}>
      <b>{place > 0 ? `${place}. ${title}` : title}</b>
      <span className="hint">
        {done === beats.length ? "✓ Finished" : `${done > 0 ? `${done} of ` : ""}${beats.length} slides`}
      </span>
      <span className="hint">{summary}</span>
      {done > 0 && <progress aria-hidden="true" value={done} max={beats.length} />}
    </Button>
  );
}

/** The tour and the built-in lessons, in the order of teaching. */
export function LessonList(): ReactElement {
  return (
    <>
      {COURSE.map(({ part, lessons }) => (
        <Fragment key={part}>
          <h3>{part}</h3>
          {lessons.map((lesson) => (
            <LessonCard key={lesson.id} lesson={lesson} />
          ))}
        </Fragment>
      ))}
    </>
  );
}
