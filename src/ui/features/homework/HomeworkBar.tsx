import { type ReactElement, useEffect, useRef } from "react";
import { openDialog } from "../../../state/dialog-store.ts";
import { leaveLesson, requestSlide, requestTask } from "../../../state/workspace.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { type Sheet, signIn, useHomework } from "./homework-store.ts";
import { type TaskProgress, useProgressOf } from "./progress-store.ts";

function stateOf(progress: TaskProgress | null): { state: string; sign: string } {
  if (progress?.right) return { state: "right", sign: "✓" };
  if (progress?.gaveUp) return { state: "given up", sign: "–" };
  return progress?.tries ? { state: "not right yet", sign: "✗" } : { state: "to do", sign: "" };
}

type BarProps = { sheet: Sheet; current: number };

function TaskButtons({ sheet, student, current }: BarProps & { student: string }): ReactElement {
  const list = useRef<HTMLElement>(null);
  const states = useProgressOf(sheet.tasks, student).map(stateOf);
  useEffect(() => {
    list.current?.children[current]?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [current]);
  return (
    <nav ref={list} aria-label="Tasks">
      {states.map(({ state, sign }, index) => (
        <button
          key={index}
          type="button"
          aria-label={`Task ${index + 1}, ${state}`}
          aria-current={index === current ? "step" : undefined}
          title={sheet.tasks[index].title}
          data-state={state}
          onClick={() => requestTask(sheet.source, index)}
        >
          {index + 1}
          {sign}
        </button>
      ))}
    </nav>
  );
}

/** It stands in for the header, whose Share, Export and Predict would each give an answer away. */
export function HomeworkBar({ sheet, current }: BarProps): ReactElement {
  const student = useHomework((state) => state.student);
  return (
    <header className="row homework-bar">
      <h1>{sheet.title}</h1>
      {student !== null && <TaskButtons sheet={sheet} student={student} current={current} />}
      <span className="spacer" />
      {sheet.beats.length > 0 && (
        <button type="button" onClick={() => requestSlide({ source: sheet.source, slide: null })}>
          Read the lesson
        </button>
      )}
      {student !== null && (
        <>
          <button
            type="button"
            className="homework-name"
            title="Work under another name"
            onClick={() => signIn(null)}
          >
            {student}
          </button>
          <Button onClick={() => openDialog("hand-in")}>Hand in</Button>
        </>
      )}
      <IconButton icon="lessons" label="Lessons" onClick={() => openDialog("lessons")} />
      <IconButton icon="close" label="Leave the homework" onClick={leaveLesson} />
    </header>
  );
}
