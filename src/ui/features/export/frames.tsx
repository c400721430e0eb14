/** Which moments an animation shows, and for how long. */
import { range } from "d3-array";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { momentAt } from "../../../draw/moment.ts";
import { TRAVEL } from "../../../draw/stage/path.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { Instant } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { eventIndexAt, type Timeline } from "../../../state/timeline.ts";
import { sentenceFor } from "../../kit/sentences/sentence.tsx";

export interface GifFrame {
  instant: Instant;
  milliseconds: number;
  sentence?: string;
}

const MILLISECONDS = { whole: 10_000, iteration: 1100, moving: 60, word: 200, last: 2000 };
const MOST_ITERATIONS = 60;
const MOST_NARRATED = 8;
/** How far a step has got in the frames that show it under way. */
const UNDER_WAY = [0.4, 0.6, 0.99].map((share) => share * TRAVEL);

const still = (tick: number, milliseconds: number): GifFrame => ({
  instant: { tick, progress: 1 },
  milliseconds,
});
const moving = (tick: number): GifFrame[] =>
  UNDER_WAY.map((progress) => ({ instant: { tick, progress }, milliseconds: MILLISECONDS.moving }));

/** For each iteration that ends after the tick `from`: what was decided, and then the step. Long runs skip some. */
export function silentFrames({ starts, lastTick }: Timeline, from = 0): GifFrame[] {
  const steps = starts.filter((tick) => tick > from && tick <= lastTick);
  const stride = Math.ceil(steps.length / MOST_ITERATIONS);
  const shown = steps.filter((_, i) => i % stride === 0);
  const each = Math.min(MILLISECONDS.iteration, MILLISECONDS.whole / shown.length);
  const travel = UNDER_WAY.length * MILLISECONDS.moving;
  return [
    ...shown.flatMap((tick) =>
      each > 2 * travel ? [still(tick - 1, each - travel), ...moving(tick)] : [still(tick - 1, each)],
    ),
    still(lastTick, MILLISECONDS.last),
  ];
}

/** As the page words it, with subscripts written as in a label. */
function sentenceAt(run: Run, index: number, compiled: CompiledScene): string {
  const moment = momentAt(run, index);
  const host = document.createElement("p");
  const root = createRoot(host);
  flushSync(() => root.render(moment && sentenceFor(moment, compiled)));
  const copy = host.cloneNode(true) as Element;
  root.unmount();
  for (const lowered of copy.querySelectorAll("sub")) lowered.replaceWith(`_{${lowered.textContent}}`);
  return copy.textContent;
}

/** One sentence for each of the first iterations, and one for the end, each shown for as long as it takes to read. */
export function narratedFrames(timeline: Timeline, run: Run, compiled: CompiledScene): GifFrame[] {
  const { starts, lastTick } = timeline;
  const indexAt = (tick: number): number => eventIndexAt(timeline, run, tick);
  function told(tick: number, before: GifFrame[] = [], after: GifFrame[] = []): GifFrame[] {
    const sentence = sentenceAt(run, indexAt(tick), compiled);
    const reading = Math.max(MILLISECONDS.last, MILLISECONDS.word * sentence.split(" ").length);
    return [...before, still(tick, reading), ...after].map((frame) => ({ ...frame, sentence }));
  }
  function weighsRelaxing(tick: number): boolean {
    const event = run.events[indexAt(tick)];
    return event.kind === "rule" && (event.candidate?.multiplier ?? 0) < 0;
  }
  const steps = starts
    .slice(1, MOST_NARRATED + 1)
    .filter((tick, k) => tick < lastTick && k + 1 < run.iterationStarts.length);
  // A decision to keep or relax a constraint says more than the step that follows it.
  const narrated = steps.flatMap((step, k) => {
    const decision = range(starts[k], step).find(weighsRelaxing);
    return decision === undefined
      ? told(step, [still(step - 1, MILLISECONDS.iteration / 2), ...moving(step)])
      : told(decision, [], moving(step));
  });
  return [...narrated, ...silentFrames(timeline, steps.at(-1)).slice(0, -1), ...told(lastTick)];
}
