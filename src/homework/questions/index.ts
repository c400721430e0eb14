import type { QuestionName, Task, Tolerance } from "../../lessons/task.ts";
import { withBoldVectorsInText } from "../../report/notation.ts";
import {
  CUT_ERROR,
  DIRECTION_VECTOR,
  HEADING,
  LAGRANGE_MULTIPLIERS,
  SCALED_MULTIPLIERS,
  SIGN,
  WEIGHTS,
} from "./direction.ts";
import { OPTIMAL } from "./optimal.ts";
import { FINAL_F, FINAL_POINT, ITERATIONS, OUTCOME, WINNER } from "./outcome.ts";
import type { Asked, Occasion, QuestionRecord } from "./question.ts";
import { RELAX } from "./relax.ts";
import { NEXT_POINT, STEP, STEP_CAP, WALL_LIMIT } from "./step.ts";

export const QUESTIONS: Record<QuestionName, QuestionRecord> = {
  heading: HEADING,
  sign: SIGN,
  relax: RELAX,
  step: STEP,
  winner: WINNER,
  ending: OUTCOME,
  iterations: ITERATIONS,
  d: DIRECTION_VECTOR,
  "lagrange-multipliers": LAGRANGE_MULTIPLIERS,
  multipliers: SCALED_MULTIPLIERS,
  weights: WEIGHTS,
  "cut-error": CUT_ERROR,
  "wall-limit": WALL_LIMIT,
  cap: STEP_CAP,
  "next-point": NEXT_POINT,
  "final-point": FINAL_POINT,
  "final-f": FINAL_F,
  optimal: OPTIMAL,
};

/** What a task, a slide or Predict wants to ask. */
interface Asking {
  ask: QuestionName;
  within?: Tolerance;
}

export const toleranceOf = ({ ask, within }: Asking): Tolerance | undefined =>
  QUESTIONS[ask].within === null ? undefined : (within ?? QUESTIONS[ask].within);

/** Null if it cannot be asked about this event. */
export function askAbout(asking: Asking, occasion: Occasion): Asked | null {
  const asked = QUESTIONS[asking.ask].ask(occasion);
  return asked && { ...withBoldVectorsInText(asked), within: toleranceOf(asking) };
}

export const titleOf = (task: Task): string =>
  task.title || ("ask" in task ? QUESTIONS[task.ask].label : "A goal");
