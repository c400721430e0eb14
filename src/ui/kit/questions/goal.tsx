/** A goal that is reached by editing the problem, in homework or on a slide. */
import type { ReactElement } from "react";
import type { Attempt } from "../../../homework/choices.ts";
import type { Standing } from "../../../homework/goal.ts";
import { notifyProblem } from "../../../state/notice-store.ts";
import { endGesture, useScene } from "../../../state/scene-store.ts";
import { type Call, check } from "./checker.ts";
import "./question.css";

/** `fault` says why the checker could not tell how the goal stands. */
export function GoalConditions({
  answer,
  fault,
}: {
  answer: Standing | null;
  fault: string | null;
}): ReactElement | null {
  if (!answer) return fault ? <p className="fault">{fault}</p> : null;
  return (
    <ul className="goal-conditions" aria-label="Goal">
      {answer.lines.map(({ wanted, now, met }, place) => (
        <li key={place} className="boxed" data-met={met}>
          <span role="img" aria-label={met ? "Met" : "Not met"}>
            {met ? "✓" : "○"}
          </span>
          <b>{wanted}</b>
          {now && <span className="hint">Now {now}</span>}
        </li>
      ))}
    </ul>
  );
}

/** Puts the checker's solution on the plot, unless another problem has been opened meanwhile. */
export async function showSolution(
  find: Call<Attempt | null>,
  put: (solution: Attempt) => void,
): Promise<void> {
  const { opening } = useScene.getState();
  try {
    const solution = await check(find);
    if (!solution) throw new Error("None is known.");
    if (useScene.getState().opening !== opening) return;
    endGesture();
    put(solution);
  } catch (error) {
    notifyProblem("No solution can be shown.", error);
  }
}
