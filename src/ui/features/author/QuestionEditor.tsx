import { type ReactElement, useState } from "react";
import { QUESTIONS } from "../../../homework/questions/index.ts";
import type { Beat } from "../../../lessons/beat.ts";
import { type ChoiceQuiz, type GoalQuiz, parseQuiz, type Quiz } from "../../../lessons/quiz.ts";
import { type GoalCondition, QUESTION_NAMES } from "../../../lessons/task.ts";
import { compileScene } from "../../../scene/compile.ts";
import { labelRuns } from "../../../scene/run-labels.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { Checkbox, type ChoiceProps, Select } from "../../kit/controls/fields.tsx";
import { viewOfBeat } from "../../kit/slide/lesson-source.ts";
import { ConditionEditor } from "./ConditionEditor.tsx";
import "./question-editor.css";

const KINDS = {
  none: "nothing",
  choices: "a multiple-choice question",
  ask: "a question about the run",
  goal: "the reader to drag the start",
};
type Kind = keyof typeof KINDS;

const kindOf = (quiz?: Quiz): Kind =>
  !quiz ? "none" : "choices" in quiz ? "choices" : "ask" in quiz ? "ask" : "goal";

const BLANKS: Record<Kind, Quiz | undefined> = {
  none: undefined,
  choices: { choices: [{ text: "Yes", right: true }, { text: "No" }] },
  ask: { ask: "relax" },
  goal: { goal: [{ point: "optimal" }], edit: ["start"] },
};

interface Editing<Value> {
  value: Value;
  onChange(value: Value): void;
}
type FieldProps<Value> = Editing<Value> & { label: string };

const Menu = <Name extends string>({
  label,
  ...choice
}: ChoiceProps<Name> & { label: string }): ReactElement => (
  <label>
    {label}
    <Select {...choice} />
  </label>
);

const TextField = ({ label, value = "", onChange }: FieldProps<string | undefined>): ReactElement => (
  <label data-wide>
    {label}
    <textarea rows={1} value={value} onChange={({ target }) => onChange(target.value || undefined)} />
  </label>
);

const NumberField = ({ label, value, onChange }: FieldProps<number>): ReactElement => (
  <label>
    {label}
    <input
      type="number"
      step="any"
      value={Number.isNaN(value) ? "" : value}
      onChange={({ target }) => onChange(target.valueAsNumber)}
    />
  </label>
);

type Choices = ChoiceQuiz["choices"];

function ChoiceFields({ value, onChange }: Editing<Choices>): ReactElement {
  return (
    <>
      {value.map((choice, i) => {
        const change = (fields: Partial<Choices[number]>): void =>
          onChange(value.with(i, { ...choice, ...fields }));
        return (
          <fieldset key={i} className="row wrapping">
            <legend>Choice {i + 1}</legend>
            <TextField label="Answer" value={choice.text} onChange={(text = "") => change({ text })} />
            <TextField
              label={choice.right ? "Why it is right" : "Why it is wrong"}
              value={choice.reason}
              onChange={(reason) => change({ reason })}
            />
            <Checkbox checked={choice.right} onChange={(right) => change({ right: right || undefined })}>
              Right
            </Checkbox>
            <Checkbox
              checked={choice.view !== undefined}
              onChange={(on) => change({ view: on ? { at: "end" } : undefined })}
            >
              Play the run on
            </Checkbox>
            <TextButton onClick={() => onChange(value.toSpliced(i, 1))}>Remove choice {i + 1}</TextButton>
          </fieldset>
        );
      })}
      <TextButton onClick={() => onChange([...value, { text: `Answer ${value.length + 1}` }])}>
        Add a choice
      </TextButton>
    </>
  );
}

/** The goal's first condition. Any others come from a file, and stay. */
function GoalFields({ beat, value: quiz, onChange }: Editing<GoalQuiz> & { beat: Beat }): ReactElement {
  const [condition] = quiz.goal;
  const change = (changed: GoalCondition): void =>
    onChange({
      ...quiz,
      goal: quiz.goal.with(0, changed),
      solution: "near" in changed ? changed.near : undefined,
    });
  const blanks = {
    point: { point: "optimal" },
    near: { near: beat.scene.start.map(() => 0), within: 0.1 },
    run: { run: viewOfBeat(beat).focus, measure: "iterations", is: "at most", value: 3 },
  } satisfies Record<string, GoalCondition>;
  return (
    <>
      <Menu
        label="Until"
        value={"point" in condition ? "point" : "near" in condition ? "near" : "run"}
        options={[
          ["point", "it is a minimiser"],
          ["near", "it is near a point"],
          ["run", "the run meets a condition"],
        ]}
        onChange={(kind) => change(blanks[kind])}
      />
      {"near" in condition && (
        <>
          {condition.near.map((value, axis) => (
            <NumberField
              key={axis}
              label={`Coordinate ${axis + 1}`}
              value={value}
              onChange={(moved) => change({ ...condition, near: condition.near.with(axis, moved) })}
            />
          ))}
          <NumberField
            label="Within"
            value={condition.within}
            onChange={(within) => change({ ...condition, within })}
          />
        </>
      )}
      {"run" in condition && (
        <ConditionEditor
          condition={condition}
          runs={labelRuns(compileScene(beat.scene), viewOfBeat(beat).methods)}
          onChange={change}
        />
      )}
    </>
  );
}

interface QuestionEditorProps {
  beat: Beat;
  onChange(question: Quiz | undefined, discards: boolean): void;
}

/** What a lecturer's slide asks. An edit that is not yet a valid question stays here, so the draft can always be opened. */
export function QuestionEditor({ beat, onChange }: QuestionEditorProps): ReactElement {
  const [unfinished, setUnfinished] = useState<{ over?: Quiz; quiz: Quiz; fault: string } | null>(null);
  const pending = unfinished?.over === beat.question ? unfinished : null;
  const quiz = pending?.quiz ?? beat.question;
  function change(edited: Quiz | undefined): void {
    try {
      if (edited) parseQuiz(edited, viewOfBeat(beat).methods, beat.scene.start.length);
      setUnfinished(null);
      onChange(edited, quiz !== undefined && kindOf(edited) !== kindOf(quiz));
    } catch (error) {
      if (edited) setUnfinished({ over: beat.question, quiz: edited, fault: messageOf(error) });
    }
  }
  return (
    <fieldset className="row wrapping question-editor" aria-label="The slide’s question">
      <Menu
        label="This slide asks"
        value={kindOf(quiz)}
        options={Object.entries(KINDS) as [Kind, string][]}
        onChange={(kind) => change(BLANKS[kind] && { prompt: quiz?.prompt, ...BLANKS[kind] })}
      />
      {quiz && (
        <TextField label="Question" value={quiz.prompt} onChange={(prompt) => change({ ...quiz, prompt })} />
      )}
      {quiz && "choices" in quiz && (
        <ChoiceFields value={quiz.choices} onChange={(choices) => change({ ...quiz, choices })} />
      )}
      {quiz && "ask" in quiz && (
        <Menu
          label="About"
          value={quiz.ask}
          options={QUESTION_NAMES.map((ask) => [ask, QUESTIONS[ask].label])}
          onChange={(ask) => change({ prompt: quiz.prompt, reason: quiz.reason, ask })}
        />
      )}
      {quiz && "goal" in quiz && <GoalFields beat={beat} value={quiz} onChange={change} />}
      {quiz && (
        <TextField
          label="After the answer"
          value={quiz.reason}
          onChange={(reason) => change({ ...quiz, reason })}
        />
      )}
      {pending && (
        <p className="task-warning" role="alert">
          {pending.fault} Until that is fixed, the last valid question is kept.
        </p>
      )}
    </fieldset>
  );
}
