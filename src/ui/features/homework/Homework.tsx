import { type ReactElement, type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { QUESTIONS } from "../../../homework/questions/index.ts";
import type { Task } from "../../../lessons/task.ts";
import { linkWith } from "../../../state/address.ts";
import { taskIn, useMode } from "../../../state/mode-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Alert } from "../../kit/controls/fields.tsx";
import { printedAs } from "../../kit/print/parts.ts";
import { Cover } from "./Cover.tsx";
import { GoalPanel } from "./Goal.tsx";
import { HomeworkBar } from "./HomeworkBar.tsx";
import { followPlace, type OpenTask, startHomework, useHomework } from "./homework-store.ts";
import { UNTRIED, useProgress, useProgressOf } from "./progress-store.ts";
import { Question } from "./Question.tsx";
import { TaskProblem } from "./TaskProblem.tsx";
import { TaskText } from "./TaskText.tsx";
import "./homework.css";

const KINDS = { predict: "Predict", calculate: "Work it out" };
const kindOf = (task: Task): string => ("ask" in task ? KINDS[QUESTIONS[task.ask].kind] : "Reach the goal");

function TaskPanel({ open, wallEditor }: { open: OpenTask; wallEditor: ReactNode }): ReactElement {
  const { task, posed, index, student } = open;
  const progress = useProgressOf([task], student)[0] ?? UNTRIED;
  const version = useHomework(({ sheet }) => sheet?.version ?? 2);
  const unkept = useProgress((state) => Object.keys(state.unkept).length > 0);
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here has gone with the last task, and on a phone it was far down the page.
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <aside className="task" aria-label="Task">
      <div className="stack task-brief" {...printedAs("task")}>
        <h2 ref={heading} tabIndex={-1}>
          <span className="hint task-kind">
            Task {index + 1} · {kindOf(task)}
          </span>
          {task.title}
        </h2>
        <TaskText text={task.text} version={version}>
          {task.lesson && (
            <a
              href={linkWith({ lesson: task.lesson })}
              target="_blank"
              rel="noreferrer"
              title="Opens in a new tab"
            >
              Review the lesson
            </a>
          )}
        </TaskText>
        <Alert>
          {unkept && "This browser’s storage is blocked or full. Hand in before you close the page."}
        </Alert>
        {"goal" in task && <GoalPanel open={open} task={task} progress={progress} />}
      </div>
      <div className="stack task-work" {...printedAs("task")}>
        <TaskProblem task={task} wallEditor={wallEditor} />
        {"ask" in task && posed && <Question open={open} task={task} posed={posed} progress={progress} />}
      </div>
    </aside>
  );
}

interface HomeworkProps {
  /** The list of constraints, for a task that lets them be changed. */
  wallEditor: ReactNode;
  /** Says whether the page is covered, as it is until the student's own task is on the plot. */
  onCover(covered: boolean): void;
}

/** A student's screen. */
export default function Homework({ wallEditor, onCover }: HomeworkProps): ReactElement {
  const place = useMode(taskIn);
  const sheet = useHomework((state) => state.sheet);
  const student = useHomework((state) => state.student);
  const open = useHomework((state) => state.open);
  const fault = useHomework((state) => state.fault);
  useEffect(startHomework, []);
  useEffect(() => void (place && followPlace(place)), [place, student]);

  const shown = student !== null && open?.student === student && !fault;
  useLayoutEffect(() => onCover(!shown), [shown, onCover]);

  function body(): ReactElement {
    if (sheet && student === null) return <Cover sheet={sheet} />;
    if (shown) return <TaskPanel key={open.opening} open={open} wallEditor={wallEditor} />;
    return (
      <main className="homework-cover">
        {fault ? (
          <div className="stack" role="alert">
            <p>This task cannot be opened. {fault}</p>
            <Button onClick={() => place && followPlace(place)}>Try again</Button>
          </div>
        ) : (
          <p>Preparing your task…</p>
        )}
      </main>
    );
  }

  return (
    <>
      {sheet && <HomeworkBar sheet={sheet} current={place?.task ?? 0} />}
      {body()}
    </>
  );
}
