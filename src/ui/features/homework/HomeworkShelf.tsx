import type { ReactElement, ReactNode } from "react";
import { TASK_SETS, type TaskSet } from "../../../homework/sets/index.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { requestTask } from "../../../state/workspace.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { lastName } from "./homework-store.ts";
import { isFinished, useProgressOf } from "./progress-store.ts";

function SetCard({ set: { id, lesson }, offered }: { set: TaskSet; offered: boolean }): ReactNode {
  const work = useProgressOf(lesson.tasks, lastName());
  const right = work.filter((one) => one?.right).length;
  const firstOpen = work.findIndex((one) => !isFinished(one));
  function practise(): void {
    closeDialog();
    requestTask(id, Math.max(0, firstOpen));
  }
  return (
    (offered || work.some(Boolean)) && (
      <Button className="lesson-card" onClick={practise}>
        <b>{lesson.title}</b>
        <span className="hint">
          {right > 0
            ? `${right} of ${work.length} right so far.`
            : `${work.length} tasks that check themselves.`}
        </span>
      </Button>
    )
  );
}

export function HomeworkShelf(): ReactElement {
  return (
    <>
      <h3>Homework</h3>
      {TASK_SETS.map((set, i) => (
        <SetCard key={set.id} set={set} offered={i === 0} />
      ))}
    </>
  );
}
