import type { ReactElement } from "react";
import { formatNumber } from "../../../draw/format.ts";
import type { TaskMark } from "../../../homework/marking/mark.ts";
import type { RegisterRow } from "../../../homework/marking/register.ts";
import { titleOf } from "../../../homework/questions/index.ts";
import type { Task } from "../../../lessons/task.ts";
import { closeDialog, openDialog } from "../../../state/dialog-store.ts";
import { notify, reporting } from "../../../state/notice-store.ts";
import { openScene } from "../../../state/workspace.ts";
import { Button, TextButton } from "../../kit/controls/Button.tsx";
import { TableHead } from "../../kit/controls/TableHead.tsx";
import { plotOf, viewWith } from "./homework-store.ts";
import { resultOf, rightIn } from "./marks-table.ts";

function showScene(task: Task, { scene }: TaskMark): void {
  if (!scene) return;
  closeDialog();
  reporting("This problem cannot be opened.", () => {
    const [problem, methods] = plotOf(task, scene);
    openScene(problem, viewWith(task, methods));
    notify("The marks are still there.", {
      action: { label: "Back to the marks", run: () => openDialog("marking") },
    });
  });
}

const shown = (answer: string | number): string =>
  typeof answer === "string" ? answer : formatNumber(answer, 4);

const focusOnce = (button: HTMLElement | null): void => button?.focus();

/** One hand-in, answer by answer. */
export function StudentSheet({ row, onBack }: { row: RegisterRow; onBack(): void }): ReactElement {
  const { tasks, handIn } = row.handIn;
  return (
    <section className="stack marking-class">
      <div className="row wrapping">
        <Button onClick={onBack} ref={focusOnce}>
          Back to the class
        </Button>
        <h3>
          {handIn.student}: {rightIn(row)} of {tasks.length} right
        </h3>
        <span className="hint">
          {row.source}, made{" "}
          {new Date(handIn.at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}
        </span>
      </div>
      <div className="marking-scroll">
        <table className="ruled marks answers" aria-label={`Answers of ${handIn.student}`}>
          <TableHead columns={["Task", "Result", "Tries", "Answer", "Expected", "Problem"]} />
          <tbody>
            {row.marks.map((mark, i) => (
              <tr key={i}>
                <th scope="row">
                  {i + 1}. {titleOf(tasks[i])}
                </th>
                <td data-result={mark.result}>{resultOf(mark, handIn.work[i])}</td>
                <td>
                  {handIn.work[i]?.tries || ""}
                  {handIn.work[i]?.hinted && " with hint"}
                </td>
                <td>{shown(mark.answer)}</td>
                <td>{shown(mark.expected)}</td>
                <td>
                  {mark.scene && (
                    <TextButton
                      aria-label={`Open the problem of task ${i + 1}`}
                      onClick={() => showScene(tasks[i], mark)}
                    >
                      Open
                    </TextButton>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
