import { type ReactElement, useMemo } from "react";
import { asksForChoices } from "../../../homework/choices.ts";
import { nameOfEditable } from "../../../homework/edits.ts";
import { QUESTIONS, toleranceOf } from "../../../homework/questions/index.ts";
import { LESSONS } from "../../../lessons/scripts/index.ts";
import {
  EDITABLE_PARAMETERS,
  type Editable,
  type GoalTask,
  isTolerance,
  PARTS,
  QUESTION_NAMES,
  TASK_LIMITS,
  type Task,
  type Tolerance,
  viewOfTask,
} from "../../../lessons/task.ts";
import { compileScene } from "../../../scene/compile.ts";
import { readNumber } from "../../../scene/editing/typed.ts";
import { type LabelledRun, labelRuns } from "../../../scene/run-labels.ts";
import { reporting } from "../../../state/notice-store.ts";
import { Button, TextButton } from "../../kit/controls/Button.tsx";
import { Checkbox, Select } from "../../kit/controls/fields.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { ConditionEditor } from "./ConditionEditor.tsx";
import { changeTask } from "./items.ts";
import { Rehearsal, useRehearsal } from "./Rehearsal.tsx";
import { Ticks } from "./Ticks.tsx";
import { asking, firstCondition, solvedOnPlot } from "./task-edits.ts";
import { ValueField } from "./ValueField.tsx";
import "./task-editor.css";

const USUAL_PARAMETERS: Editable[] = ["ell", "alpha", "beta", "dBar", "c"];
const GROUPS = [
  ["predict", "Predict"],
  ["calculate", "Work out by hand"],
] as const;
const WORDS = [
  ["text", "Introduction", "Do not quote a number that varies between students."],
  ["hint", "Hint", "Shown after a wrong answer."],
  ["reason", "Reason", "Shown after the run’s own working."],
] as const;

function readTolerance(text: string): Tolerance {
  const share = /%\s*$/.test(text);
  const amount = readNumber(text.replace(/%\s*$/, ""));
  const within = share ? `${amount}%` : amount;
  if (!isTolerance(within)) throw new Error("Write a distance such as 0.01, or a share such as 2%.");
  return within;
}

const wordsFor = <Name extends Editable>(names: readonly Name[]): Partial<Record<Name, string>> =>
  Object.fromEntries(names.map((name) => [name, nameOfEditable(name).replace("the ", "")])) as Record<
    Name,
    string
  >;

type GoalProps = { task: GoalTask; runs: LabelledRun[]; onChange(task: Task): void };

function GoalFields({ task, runs, onChange }: GoalProps): ReactElement {
  const { goal, edit } = task;
  const parameters = EDITABLE_PARAMETERS.filter(
    (name) => USUAL_PARAMETERS.includes(name) || edit.includes(name),
  );
  return (
    <>
      {goal.map((condition, i) => (
        <fieldset
          key={`${i} of ${goal.length}`}
          className="row wrapping task-condition"
          aria-label={`Condition ${i + 1}`}
        >
          {"run" in condition ? (
            <ConditionEditor
              condition={condition}
              runs={runs}
              onChange={(next) => onChange({ ...task, goal: goal.with(i, next) })}
            />
          ) : "near" in condition ? (
            `The start is within ${condition.within} of (${condition.near.join(", ")})`
          ) : (
            "The start is optimal"
          )}
          {goal.length > 1 && (
            <IconButton
              icon="close"
              label={`Delete condition ${i + 1}`}
              onClick={() => onChange({ ...task, goal: goal.toSpliced(i, 1) })}
            />
          )}
        </fieldset>
      ))}
      {goal.length < TASK_LIMITS.conditions && (
        <TextButton onClick={() => onChange({ ...task, goal: [...goal, firstCondition([runs[0].id])] })}>
          Add a condition
        </TextButton>
      )}
      {asksForChoices(task) ? (
        <p className="hint">Students choose whether to relax or keep each constraint.</p>
      ) : (
        <Ticks
          legend="They may change"
          words={wordsFor<Editable>([...PARTS, ...parameters])}
          ticked={edit}
          onChange={(next) => next.length > 0 && onChange({ ...task, edit: next })}
        />
      )}
    </>
  );
}

export function TaskEditor({ task, index }: { task: Task; index: number }): ReactElement {
  const onChange = (next: Task): void => changeTask(index, () => next, "goal" in task && "ask" in next);
  const solve = (goal: GoalTask): void =>
    reporting("The solution was not kept.", () => onChange(solvedOnPlot(goal, index)));
  const { scene, view } = task;
  const runs = useMemo(() => labelRuns(compileScene(scene), viewOfTask({ view }).methods), [scene, view]);
  const { report, fault, stale, unsolved } = useRehearsal(task);
  const within = "ask" in task ? toleranceOf(task) : undefined;
  // Scaled multipliers are not what a textbook asks for, so only a task that has them already keeps them.
  const offered = QUESTION_NAMES.filter(
    (name) => name !== "multipliers" || ("ask" in task && task.ask === name),
  );
  return (
    <>
      <div className="row wrapping task-condition">
        <select
          aria-label="What to ask"
          value={"ask" in task ? task.ask : "goal"}
          onChange={({ target }) =>
            onChange(asking(task, QUESTION_NAMES.find((name) => name === target.value) ?? "goal"))
          }
        >
          {GROUPS.map(([kind, label]) => (
            <optgroup key={kind} label={label}>
              {offered
                .filter((name) => QUESTIONS[name].kind === kind)
                .map((name) => (
                  <option key={name} value={name}>
                    {QUESTIONS[name].label}
                  </option>
                ))}
            </optgroup>
          ))}
          <optgroup label="Reach a goal by editing">
            <option value="goal">A goal</option>
          </optgroup>
        </select>
        {"ask" in task && within !== undefined && (
          <>
            within
            <ValueField
              key={task.ask}
              label="Tolerance"
              value={String(within)}
              apply={(text) => onChange({ ...task, within: readTolerance(text) })}
            />
            {task.ask === "heading" && "degrees"}
          </>
        )}
      </div>
      {"goal" in task && <GoalFields task={task} runs={runs} onChange={onChange} />}
      <Ticks
        legend="Each student gets their own"
        words={wordsFor(PARTS)}
        ticked={task.vary ?? []}
        onChange={(vary) => onChange({ ...task, vary })}
      />
      <div className="task-rehearsal" role="status" aria-label="Trial" aria-busy={stale}>
        {fault ? (
          <p className="task-warning">{fault} Change what is asked, or change the plot and keep it.</p>
        ) : report ? (
          <Rehearsal
            report={report}
            run={runs.find(({ id }) => id === viewOfTask(task).focus)?.title ?? ""}
          />
        ) : (
          <p>Trying it…</p>
        )}
        {unsolved && "goal" in task && (
          <Button onClick={() => solve(task)}>The problem on the plot solves it</Button>
        )}
      </div>
      <div className="task-words">
        <label>
          <span>Title</span>
          <input
            maxLength={TASK_LIMITS.title}
            placeholder="All four are optional."
            value={task.title ?? ""}
            onChange={({ target }) => onChange({ ...task, title: target.value || undefined })}
          />
        </label>
        {WORDS.map(([field, label, placeholder]) => (
          <label key={field}>
            <span>{label}</span>
            <textarea
              rows={task[field] ? 3 : 1}
              maxLength={TASK_LIMITS.text}
              placeholder={placeholder}
              value={task[field] ?? ""}
              onChange={({ target }) => onChange({ ...task, [field]: target.value || undefined })}
            />
          </label>
        ))}
        <label>
          <span>Lesson</span>
          <Select
            value={task.lesson}
            options={[
              [undefined, "No link to a lesson"],
              ...LESSONS.map(({ id, title }) => [id, title] as const),
            ]}
            onChange={(lesson) => onChange({ ...task, lesson })}
          />
        </label>
      </div>
      {"ask" in task && within === undefined && (task.hint || task.reason) && (
        <Checkbox
          checked={task.anyAnswer}
          onChange={(on) => onChange({ ...task, anyAnswer: on || undefined })}
        >
          The hint and the reason suit every answer, so the answer may vary
        </Checkbox>
      )}
    </>
  );
}
