import type { WorkedRun, WorkingLine } from "../../../report/worked-run.ts";
import { isTextbook } from "../../../solver/catalogue.ts";
import { useWorked } from "../../kit/runs/use-worked.ts";
import type { ViewProps } from "./subject.tsx";

/** The textbook methods get the book's fractions. Those of the others are too long to read at a glance. */
export const useWorking = ({
  compiled,
  moment: { run },
}: Pick<ViewProps, "compiled" | "moment">): WorkedRun => useWorked(compiled, run, isTextbook(run.method));

const POINT = /(?:\\sym\{x\}\{\\mathbf\{x\}\}|\\mathbf\{x\})(_\{\\mathrm\{new\}\})?/g;

/** A step's working once x has moved. As on the plot, x is then the point that was reached. */
export const afterTheMove = (lines: readonly WorkingLine[]): WorkingLine[] =>
  lines.map((line) => ({
    ...line,
    parts: line.parts.map((part) =>
      part.replace(POINT, (_, isNew) => (isNew ? "\\sym{x}{\\mathbf{x}}" : "\\mathbf{x}_{\\mathrm{prev}}")),
    ),
  }));
