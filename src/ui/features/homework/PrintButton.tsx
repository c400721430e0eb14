import type { ReactElement } from "react";
import type { Lesson } from "../../../lessons/schema.ts";
import { ActionButton } from "../../kit/controls/ActionButton.tsx";

interface PrintButtonProps {
  label: string;
  lesson: Lesson;
  /** Whose numbers to print. Without one, the tasks are printed as they were set. */
  student?: string;
  solutions?: boolean;
}

export function PrintButton({ label, lesson, student, solutions = false }: PrintButtonProps): ReactElement {
  const act = async (): Promise<void> =>
    (await import("./ProblemSheet.tsx")).printProblemSheet(lesson, student ?? null, solutions);
  return <ActionButton label={label} act={act} failure="The sheet cannot be printed." />;
}
