import type { ReactElement } from "react";
import { count } from "../../../draw/format.ts";
import { answerText } from "../../../homework/check-answer.ts";
import { taskPrint } from "../../../homework/hand-in.ts";
import type { RehearsalReport as Report } from "../../../homework/service.ts";
import type { Task } from "../../../lessons/task.ts";
import { useChecked } from "../../kit/questions/checker.ts";
import { RichText } from "../../kit/text/RichText.tsx";

/** Tries a task on real runs. A goal is `unsolved` if no way to meet it is known. */
export function useRehearsal(task: Task): {
  report: Report | null;
  fault: string | null;
  stale: boolean;
  unsolved: boolean;
} {
  // Words matter only by being there: variants then keep the answer that they speak of.
  const subject = JSON.stringify([
    taskPrint(task),
    "goal" in task && task.solution,
    Boolean(task.hint || task.reason),
    "ask" in task && task.anyAnswer,
  ]);
  const { answer: report, fault, stale } = useChecked(subject, (service) => service.rehearse(task));
  return { report, fault, stale, unsolved: Boolean(report?.before && !report.after) };
}

function varietyOf({ students, scenes, answers, original }: Report): string {
  if (students === 0) return "Every student gets these numbers.";
  if (scenes === 1)
    return "No other numbers make the same exercise, so every student gets these. Try varying less.";
  const found = `${students} trial students got ${count(scenes, "variant")}`;
  if (!original.posed) return `${found}, each solved by a real run.`;
  return `${found}, with ${answers > 1 ? `${answers} different answers` : "the same answer"}.`;
}

/** What the runs say of a task, before anyone is set it. */
export function Rehearsal({ report, run }: { report: Report; run: string }): ReactElement {
  const {
    original: { posed },
    before,
    after,
  } = report;
  if (posed)
    return (
      <>
        <p>
          Students see {posed.runs.length > 1 ? "both runs" : run} up to iteration {posed.shown.iteration},
          and are asked:{" "}
          <i>
            <RichText text={posed.prompt} />
          </i>{" "}
          Here the answer is <b>{answerText(posed)}</b>.
        </p>
        <p>{varietyOf(report)}</p>
      </>
    );
  return (
    <>
      {[...(before?.lines.entries() ?? [])].map(([i, { wanted, now }]) => (
        <p key={i}>
          <i>{wanted}.</i> {now && `At first: ${now}.`}{" "}
          {after?.lines[i]?.now ? `Solved: ${after.lines[i].now}.` : null}
        </p>
      ))}
      {after ? (
        <p>It can be solved. {varietyOf(report)}</p>
      ) : (
        <p className="task-warning">
          A search found no way to meet this goal. Make it easier, or solve it on the plot yourself.
        </p>
      )}
    </>
  );
}
