/** A run as the rows of a table. An iteration has one pass for each direction that it tries. */
import type { EndEvent, PlanEvent, RuleEvent, ShrinkEvent, StepEvent } from "../solver/events.ts";
import type { RunRecord } from "../solver/record.ts";

/** A plan, and what came of it. */
export interface Pass {
  iteration: number;
  /** The indices of its first and last events. */
  from: number;
  to: number;
  /** Whether it is the iteration's first. */
  opens: boolean;
  plan?: PlanEvent;
  rule?: RuleEvent;
  shrink?: ShrinkEvent;
  step?: StepEvent;
  end?: EndEvent;
}

/** The passes of one iteration, as far as the event `known`. The step that ends it belongs to the last. */
export function passesOf(
  { events, iterationStarts }: RunRecord,
  iteration: number,
  known = Infinity,
): Pass[] {
  const start = iterationStarts[iteration];
  if (!(start <= known)) return [];
  const last = Math.min(known, iterationStarts[iteration + 1] ?? events.length - 1);
  const passes: Pass[] = [{ iteration, from: start, to: start, opens: true }];
  for (let index = events[start].kind === "end" ? start : start + 1; index <= last; index++) {
    const event = events[index];
    const isPlan = "next" in event || event.kind === "direction";
    if (isPlan && passes[passes.length - 1].plan)
      passes.push({ iteration, from: index, to: index, opens: false });
    const pass = passes[passes.length - 1];
    pass.to = index;
    if (isPlan) pass.plan = event;
    else if (event.kind !== "start" && event.kind !== "compress")
      Object.assign(pass, { [event.kind]: event });
  }
  return passes;
}

/** The whole pass in which an event was decided. A step belongs to the pass that took it. */
export function passAround(run: RunRecord, index: number): Pass {
  const { kind, iteration } = run.events[index];
  const passes = passesOf(run, kind === "step" ? iteration - 1 : iteration);
  return passes.findLast(({ from }) => from <= index) ?? passes[0];
}
