/** A question's worked answer, which is its part of the run's worked solution. */
import { type QuestionName, type Task, viewOfTask } from "../lessons/task.ts";
import { DEFAULT_STYLE } from "../report/notation.ts";
import { passAround } from "../report/passes.ts";
import { WorkedRun, type WorkingLine } from "../report/worked-run.ts";
import { errorWorking } from "../report/working/bundle.ts";
import { passWorking } from "../report/working/sections.ts";
import { compileScene } from "../scene/compile.ts";
import { QUESTIONS } from "./questions/index.ts";
import { isInDecimals } from "./questions/tex.ts";
import { Runner } from "./runner.ts";
import { type Variant, variantOf } from "./variant.ts";

function linesFor(ask: QuestionName, worked: WorkedRun, index: number): WorkingLine[] {
  const event = worked.run.events[index];
  if (ask === "cut-error" && event.kind === "direction")
    return [errorWorking(worked, event, event.bundle[0])];
  return passWorking(worked, passAround(worked.run, index), QUESTIONS[ask].topics).flatMap(
    ({ lines }) => lines,
  );
}

/** Like `variantOf`, with the working. That takes exact arithmetic, which drawing and marking can do without. */
export function workedVariantOf(task: Task, student: string, settled = 0, stopsEarly = false): Variant {
  const variant = variantOf(task, student, settled, stopsEarly);
  const { scene, posed } = variant;
  if (!posed || "goal" in task) return variant;
  const [compiled, { focus }] = [compileScene(scene), viewOfTask(task)];
  const run = new Runner(stopsEarly).run(compiled, focus);
  const index = run.iterationStarts[posed.revealed.iteration] + posed.revealed.phase;
  const style = { ...DEFAULT_STYLE, fractions: !isInDecimals(compiled) };
  const working = [
    ...linesFor(task.ask, new WorkedRun(compiled, run, style), index),
    ...(posed.working ?? []),
  ];
  return { ...variant, posed: { ...posed, working } };
}
