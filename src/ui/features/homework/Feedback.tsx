import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { Task } from "../../../lessons/task.ts";
import { openDialog } from "../../../state/dialog-store.ts";
import { requestTask } from "../../../state/workspace.ts";
import { Button, PrimaryButton, TextButton } from "../../kit/controls/Button.tsx";
import { giveUp, takeHint } from "./attempts.ts";
import { type OpenTask, useHomework } from "./homework-store.ts";
import { isFinished, type TaskProgress, useProgressOf } from "./progress-store.ts";
import { TaskText } from "./TaskText.tsx";

export interface TaskProps<Kind extends Task> {
  open: OpenTask;
  task: Kind;
  progress: TaskProgress;
}

function NextButton({ open }: { open: OpenTask }): ReactElement {
  const { tasks = [], source = "" } = useHomework((state) => state.sheet) ?? {};
  const unfinished = useProgressOf(tasks, open.student).flatMap((one, i) => (isFinished(one) ? [] : [i]));
  const next = unfinished.find((index) => index > open.index) ?? unfinished.at(0);
  return (
    <PrimaryButton onClick={() => (next === undefined ? openDialog("hand-in") : requestTask(source, next))}>
      {next === undefined ? "All done: hand in" : "Next task"}
    </PrimaryButton>
  );
}

/** A wrong answer brings the hint. A right one, or giving up, brings the reason. */
export function Advice({ task: { hint, reason }, progress }: Omit<TaskProps<Task>, "open">): ReactNode {
  const version = useHomework(({ sheet }) => sheet?.version ?? 2);
  if (isFinished(progress)) return <TaskText text={reason} version={version} />;
  return progress.hinted && <TaskText lead="Hint." text={hint} version={version} />;
}

interface FeedbackProps {
  open: OpenTask;
  progress: TaskProgress;
  /** The verdict. */
  children: ReactNode;
  /** A way to see the answer on the plot, once the task is finished. */
  reveal: [label: string, show: () => void];
}

export function Feedback({ open, progress, children, reveal: [label, show] }: FeedbackProps): ReactElement {
  const { tries, hinted } = progress;
  const finished = isFinished(progress);
  const box = useRef<HTMLDivElement>(null);
  const news = [finished, tries, hinted].join();
  const seen = useRef(news);
  useEffect(() => {
    if (seen.current === news) return;
    seen.current = news;
    box.current?.scrollIntoView({ block: "nearest" });
    // The button that was pressed may have gone, and the keyboard must not be left nowhere.
    if (document.activeElement?.matches("body, :disabled")) box.current?.focus({ preventScroll: true });
  }, [news]);
  return (
    <div ref={box} className="stack task-feedback" role="status" aria-label="Feedback" tabIndex={-1}>
      {children}
      {finished ? (
        <div className="row wrapping">
          <NextButton open={open} />
          <Button onClick={show}>{label}</Button>
        </div>
      ) : (
        <div className="row wrapping">
          {open.task.hint && !hinted && (
            <TextButton onClick={() => takeHint(open)}>Give me a hint</TextButton>
          )}
          {(tries > 0 || hinted) && (
            <TextButton onClick={() => giveUp(open)}>Give up and see the answer</TextButton>
          )}
        </div>
      )}
    </div>
  );
}
