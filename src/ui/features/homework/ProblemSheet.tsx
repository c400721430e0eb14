import type { ReactElement } from "react";
import { toSvg } from "../../../draw/export/svg.ts";
import { formatVector } from "../../../draw/format.ts";
import { PALETTES } from "../../../draw/palette.ts";
import { asksForChoices } from "../../../homework/choices.ts";
import { editableIn, editableParameters, editableWords, nameOfEditable } from "../../../homework/edits.ts";
import type { PrintedTask } from "../../../homework/printed-task.ts";
import { titleOf } from "../../../homework/questions/index.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import type { Lesson } from "../../../lessons/schema.ts";
import { type GoalTask, type Task, viewOfTask } from "../../../lessons/task.ts";
import { compileScene } from "../../../scene/compile.ts";
import { PARAMETER_SYMBOLS } from "../../../scene/parameters.ts";
import { namesSetIn } from "../../../scene/run-id.ts";
import { labelRuns } from "../../../scene/run-labels.ts";
import type { Scene } from "../../../scene/schema.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { PrintedProblem } from "../../kit/print/PrintedProblem.tsx";
import { printSheet } from "../../kit/print/sheet.tsx";
import { check } from "../../kit/questions/checker.ts";
import { Answer } from "../../kit/questions/Verdict.tsx";
import { RichText } from "../../kit/text/RichText.tsx";
import { progressOf } from "./progress-store.ts";
import { TaskText } from "./TaskText.tsx";
import "./problem-sheet.css";

/** A constraint's name is a link to the plot on the screen, which shows another problem. */
const onPaper = (text: string): ReactElement => (
  <RichText text={text.replace(/\[(constraint \w+)\]\(\1\)/g, "$1")} />
);

const settingsOf = ({ parameters = {} }: Scene): string =>
  namesSetIn(parameters)
    .map((name) => `, ${PARAMETER_SYMBOLS[name]} = ${parameters[name]}`)
    .join("");

function PaperQuestion({ asked }: { asked: Asked }): ReactElement {
  return (
    <>
      <div className="phrases">
        {asked.given.map((line) => (
          <span key={line}>{onPaper(line)}</span>
        ))}
      </div>
      <p>
        <b>{onPaper(asked.prompt)}</b> {asked.form === "arrow" && "Draw it on the plot."}
      </p>
      {asked.form === "choice" && (
        <div className="phrases">
          {asked.choices.map(({ value, label }) => (
            <span key={value}>○ {label}</span>
          ))}
        </div>
      )}
    </>
  );
}

function PaperGoal({ task, standing }: { task: GoalTask; standing: PrintedTask["standing"] }): ReactElement {
  return (
    <>
      <p>
        <b>
          In Zigzag Lab, {asksForChoices(task) ? "make the choices" : `change ${editableWords(task)}`} to
          reach this goal.
        </b>
      </p>
      {standing?.lines.slice(0, task.goal.length).map(({ wanted }) => (
        <p key={wanted}>{wanted}.</p>
      ))}
    </>
  );
}

function GoalSolution({ task, solved }: { task: GoalTask; solved: PrintedTask["solved"] }): ReactElement {
  if (!solved) return <p>No solution is known.</p>;
  const { attempt, standing } = solved;
  const reshaped = editableIn(task).some((part) => part === "walls" || part === "objective");
  const changes = [
    ...(!reshaped && task.edit.includes("start") ? [`start from ${formatVector(attempt.start, 6)}`] : []),
    ...editableParameters(task).map(
      (name) => `${nameOfEditable(name)} = ${attempt.parameters?.[name] ?? "its default"}`,
    ),
    ...[...(asksForChoices(task) ? (attempt.choices ?? "") : "")].map((letter) =>
      letter === "r" ? "relax" : "keep",
    ),
  ];
  return (
    <>
      <p>
        One solution: <strong>{changes.join(", ")}</strong>
      </p>
      {reshaped && <PrintedProblem compiled={compileScene(attempt)} />}
      {standing.lines.map(({ wanted, now }) => (
        <p key={wanted}>
          ✓ {wanted}
          {now && ` (${now})`}.
        </p>
      ))}
    </>
  );
}

interface SheetProps {
  lesson: Pick<Lesson, "title" | "version">;
  tasks: readonly { task: Task; printed: PrintedTask }[];
  student: string | null;
  solutions: boolean;
}

function ProblemSheet({ lesson: { title, version }, tasks, student, solutions }: SheetProps): ReactElement {
  return (
    <article className="problem-sheet">
      <header className="phrases spread">
        <h1>
          {title || "Homework"}
          {solutions && ": solutions"}
        </h1>
        {!solutions && <p>Name: {student ?? "_".repeat(32)}</p>}
      </header>
      {tasks.map(({ task, printed }, i) => {
        const { scene, posed, figure, standing, solved } = printed;
        const compiled = compileScene(scene);
        const runs = labelRuns(compiled, posed?.runs ?? viewOfTask(task).methods);
        return (
          <section key={i}>
            <div className="sheet-task">
              <div className="stack">
                <h2>
                  {i + 1}. {titleOf(task)}
                </h2>
                <TaskText text={task.text} version={version} />
                <PrintedProblem compiled={compiled} />
                <p>
                  Method: {runs.map((run) => run.title).join(" and ")}
                  {settingsOf(scene)}.
                </p>
                {posed && <PaperQuestion asked={posed} />}
                {"goal" in task && <PaperGoal task={task} standing={standing} />}
              </div>
              {figure && (
                <img
                  alt={figure.title}
                  src={`data:image/svg+xml,${encodeURIComponent(toSvg(figure, PALETTES.light))}`}
                />
              )}
            </div>
            {solutions && (
              <div className="sheet-solution">
                <TaskText lead="Hint." text={task.hint} version={version} />
                {posed && <Answer asked={posed} />}
                {"goal" in task && <GoalSolution task={task} solved={solved} />}
                <TaskText text={task.reason} version={version} />
              </div>
            )}
          </section>
        );
      })}
    </article>
  );
}

/** Prints a student's variants or, without a student, the tasks as they were set. Throws an error that names the cause. */
export async function printProblemSheet(
  lesson: Lesson,
  student: string | null,
  solutions: boolean,
): Promise<void> {
  const tasks = await Promise.all(
    (lesson.tasks ?? []).map(async (task, i) => {
      const draw = student === null ? 0 : progressOf(task, student)?.draw;
      try {
        return { task, printed: await check((service) => service.printedTask(task, student, draw)) };
      } catch (error) {
        throw new Error(`Task ${i + 1}: ${messageOf(error)}`);
      }
    }),
  );
  await printSheet(<ProblemSheet lesson={lesson} tasks={tasks} student={student} solutions={solutions} />);
}
