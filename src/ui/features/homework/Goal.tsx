import { type ReactElement, useMemo } from "react";
import { type Attempt, asksForChoices, attemptOf } from "../../../homework/choices.ts";
import { editableIn, editableWords } from "../../../homework/edits.ts";
import type { GoalTask } from "../../../lessons/task.ts";
import type { Scene } from "../../../scene/schema.ts";
import { fitCamera } from "../../../state/camera-store.ts";
import { notifyProblem } from "../../../state/notice-store.ts";
import {
  currentScene,
  editScene,
  endGesture,
  sameScene,
  undo,
  useScene,
} from "../../../state/scene-store.ts";
import { Button, PrimaryButton } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { check, useChecked } from "../../kit/questions/checker.ts";
import { GoalConditions, showSolution } from "../../kit/questions/goal.tsx";
import { Verdict } from "../../kit/questions/Verdict.tsx";
import { submit } from "./attempts.ts";
import { Advice, Feedback, type TaskProps } from "./Feedback.tsx";
import { plotOf } from "./homework-store.ts";
import { isFinished } from "./progress-store.ts";

/** The goal's conditions, which follow every edit. */
export function GoalPanel({ open, task, progress }: TaskProps<GoalTask>): ReactElement {
  const problem = useScene((state) => state.compiled.scene);
  const runIds = useScene((state) => state.runIds);
  const scene = useMemo(() => attemptOf(task, problem, runIds), [task, problem, runIds]);
  const choosing = asksForChoices(task);
  const flat = useScene((state) => state.compiled.dimension === 2);
  const standing = useChecked(scene, (service) => service.standing(task, open.scene, scene));
  const untouched = sameScene(scene, open.scene);
  const draggable = flat && editableIn(task).includes("start");

  function put(attempt: Attempt): void {
    endGesture();
    editScene(...plotOf(task, attempt));
    fitCamera();
  }

  async function checkScene(): Promise<void> {
    const made = attemptOf(task, currentScene(), useScene.getState().runIds);
    try {
      submit(open, made, (await check((service) => service.standing(task, open.scene, made))).met);
    } catch (error) {
      notifyProblem("It could not be checked.", error);
    }
  }

  const solve = () => showSolution((service) => service.solutionOf(task, open.student, open.draw), put);

  const refused =
    !isFinished(progress) && progress.answer !== undefined && sameScene(scene, progress.answer as Scene);
  return (
    <>
      <GoalConditions {...standing} />
      {!isFinished(progress) && (
        <>
          {choosing ? (
            <p className="hint">Make your choices with the buttons under the plot.</p>
          ) : (
            <p className="hint">
              You may change {editableWords(task)}:{" "}
              {draggable ? "drag on the plot, or type below" : "type below"}.
            </p>
          )}
          <div className="row wrapping">
            <PrimaryButton onClick={checkScene}>Check</PrimaryButton>
            <Button disabled={untouched} onClick={() => put(open.scene)}>
              Start again
            </Button>
            <IconButton icon="undo" label="Undo" keys="Ctrl Z" onClick={undo} />
          </div>
        </>
      )}
      <Feedback
        open={open}
        progress={progress}
        reveal={[progress.right ? "Show another way" : "Show a solution", solve]}
      >
        <Verdict
          right={progress.right || (refused ? false : undefined)}
          open
          remark={
            progress.right ? "Your runs met the goal." : refused && "Every line of the goal needs its ✓."
          }
        >
          <Advice task={task} progress={progress} />
        </Verdict>
      </Feedback>
    </>
  );
}
