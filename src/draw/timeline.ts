import type { StepEvent } from "../solver/events.ts";
import type { RunRecord } from "../solver/record.ts";
import { bouncesOf } from "../solver/record.ts";
import { circle, line, type Mark, rectangle, type Size, text } from "./mark.ts";
import type { DrawnRun } from "./moment.ts";
import type { Colour } from "./palette.ts";
import type { RunAxis } from "./run-axis.ts";
import { powersUpTo, runAxis } from "./run-axis.ts";

/** Room at each end for the playhead. */
export const TIMELINE_INSET = 6;
const SCALE_HEIGHT = 11;

interface Ticks {
  starts: readonly number[];
  lastTick: number;
}

const lastTickOf = (run: RunRecord, { starts, lastTick }: Ticks): number =>
  (starts[run.iterationStarts.length] ?? lastTick + 1) - 1;

export const timelineAxis = (lanes: readonly RunRecord[], ticks: Ticks): RunAxis =>
  runAxis([ticks.lastTick, ...lanes.map((run) => lastTickOf(run, ticks))]);

export type StepKind = StepEvent["type"] | "bounce";

export function stepMark(type: StepKind, x: number, y: number, size: number, colour: Colour): Mark {
  if (type === "bounce") {
    const corners = [
      [-1, -1.2],
      [0, 1.2],
      [1, -1.2],
    ].map(([across, down]) => [x + across * size, y + down * size]);
    return line(corners, { stroke: colour, width: 2 });
  }
  if (type === "maximal") return rectangle(x - 1.25, y - 1.3 * size, 2.5, 2.6 * size, { fill: colour });
  return circle(
    [x, y],
    size,
    type === "null" ? { stroke: colour, fill: "paper", width: 1.25 } : { fill: colour },
  );
}

/** A lane for each run: a dot for a serious step, a bar for a maximal one, a ring for a null step, a V for a bounce. */
export function timelineLanes(
  lanes: readonly DrawnRun[],
  ticks: Ticks,
  { width, height: wholeHeight }: Size,
): Mark[] {
  const { starts } = ticks;
  const axis = timelineAxis(lanes, ticks);
  const xOf = (tick: number): number => TIMELINE_INSET + (width - 2 * TIMELINE_INSET) * axis.shareOf(tick);
  // An uneven axis needs numbers.
  const numbers = (axis.knee < Infinity ? powersUpTo(starts.length - 1) : []).map((iteration) => {
    const x = xOf(starts[iteration]);
    const align = x > width - 20 ? "right" : "center";
    const words = iteration === 10 && width > 400 ? "10 (log scale)" : String(iteration);
    return text([x, wholeHeight - SCALE_HEIGHT / 2], words, { fill: "muted", size: 10, align });
  });
  const height = wholeHeight - (numbers.length > 0 ? SCALE_HEIGHT - 2 : 0);
  const pitch = Math.min(14, (height - 4) / Math.max(1, lanes.length));
  const size = Math.min(3.5, pitch * 0.32);
  if (lanes.length === 0)
    return [
      line(
        [
          [TIMELINE_INSET, height / 2],
          [width - TIMELINE_INSET, height / 2],
        ],
        { stroke: "wall", width: 2 },
      ),
    ];
  const marks = lanes.flatMap((run, lane) => {
    const { colour, dash } = run;
    const y = height / 2 + (lane - (lanes.length - 1) / 2) * pitch;
    const end = xOf(lastTickOf(run, ticks));
    const drawn: Mark[] = [
      line(
        [
          [TIMELINE_INSET, y],
          [end, y],
        ],
        { stroke: colour, width: 2, dash, opacity: 0.5 },
      ),
    ];
    const bounces = new Set(bouncesOf(run.events));
    let lastX = -Infinity;
    run.iterationStarts.forEach((index, iteration) => {
      const event = run.events[index];
      const x = xOf(starts[iteration]);
      if (event.kind !== "step" || !(x - lastX >= 2 * size)) return;
      drawn.push(stepMark(bounces.has(iteration) ? "bounce" : event.type, x, y, size, colour));
      lastX = x;
    });
    return drawn;
  });
  return [...marks, ...numbers];
}
