import { line, type Mark, rectangle, type Size, TEXT_SIZE, text, wallTarget } from "../mark.ts";
import type { DrawnRun, Moment } from "../moment.ts";
import { lastEventOf, momentAt, standingDirection } from "../moment.ts";
import type { LabelledWall } from "../stage/region.ts";

export const STRIP_PITCH = 18;
export const STRIP_FOOT = 18;
const LEFT = 26;
const MOST_COLUMNS = 140;

/** An `unknown` constraint is in the working set, and its multiplier has yet to be found. */
export type WallUse = "unknown" | "positive" | "zero" | "negative" | "relaxed";

export function usesAt(moment: Moment | null): Map<number, WallUse> {
  const uses = new Map<number, WallUse>();
  if (!moment) return uses;
  const { held, multipliers } = standingDirection(moment) ?? { held: moment.held, multipliers: [] };
  const signs = ["negative", "zero", "positive"] as const;
  for (const [i, wall] of held.entries()) uses.set(wall, signs[Math.sign(multipliers[i]) + 1] ?? "unknown");
  for (const wall of moment.relaxed) uses.set(wall, "relaxed");
  return uses;
}

/** For each iteration up to an event, how each active wall stood when the run set off from there. */
export const wallUses = (run: DrawnRun, lastEvent: number): Map<number, WallUse>[] =>
  run.iterationStarts
    .filter((first) => first <= lastEvent)
    .map((_, iteration) => usesAt(momentAt(run, Math.min(lastEvent, lastEventOf(run, iteration)))));

/** A long run shows the stretch round the playhead, since averaging would blur the checkerboard. */
function stretchOf(
  iterations: number,
  now: number,
  width: number,
): { first: number; columns: number; pitch: number } {
  const columns = Math.min(iterations, MOST_COLUMNS);
  const first = Math.min(iterations - columns, Math.floor(now / MOST_COLUMNS) * MOST_COLUMNS);
  return { first, columns, pitch: (width - LEFT - 2) / columns };
}

export function iterationAt(x: number, iterations: number, now: number, width: number): number {
  const { first, pitch } = stretchOf(iterations, now, width);
  return first + Math.max(0, Math.floor((x - LEFT) / pitch));
}

const SIGNS = { unknown: "?", positive: "+", zero: "0", negative: "−", relaxed: "" };

export function wallStrip(
  uses: readonly Map<number, WallUse>[],
  rows: readonly number[],
  walls: readonly LabelledWall[],
  now: number,
  size: Size,
): Mark[] {
  const { first, columns, pitch } = stretchOf(uses.length, now, size.width);
  const small = { size: TEXT_SIZE.small, fill: "muted" } as const;
  const bottom = rows.length * STRIP_PITCH;
  const marks = rows.flatMap((wall, row): Mark[] => {
    const [top, target] = [row * STRIP_PITCH + 1, wallTarget(wall)];
    const cells = uses.slice(first, first + columns).flatMap((column, i): Mark[] => {
      const use = column.get(wall);
      if (!use) return [];
      // Too narrow for a sign, a cell still shows it by its place: + above the middle, − below.
      const [y, height] =
        use === "relaxed" || pitch >= 10 ? [top, 16] : [top + (use === "negative" ? 8 : 0), 8];
      const cell = rectangle(LEFT + i * pitch, y, pitch * 0.92, height, {
        fill: use === "zero" ? "positive" : use === "unknown" ? "held" : use,
        opacity: use === "relaxed" ? 0.55 : 1,
        target,
      });
      return pitch >= 10 && SIGNS[use]
        ? [cell, text([LEFT + (i + 0.46) * pitch, top + 8.5], SIGNS[use], { fill: "paper", bold: true })]
        : [cell];
    });
    return [
      rectangle(LEFT, top, columns * pitch, 16, { fill: "panel", target }),
      text([LEFT / 2, top + 8], walls[wall].label, { ...small, bold: true, target }),
      ...cells,
    ];
  });
  const x = LEFT + (now - first + 0.46) * pitch;
  return [
    ...marks,
    line(
      [
        [x, bottom],
        [x, bottom + 5],
      ],
      { stroke: "ink", width: 3 },
    ),
    rectangle(x - 0.5 * pitch, 0, pitch, bottom, { stroke: "ink" }),
    text([LEFT, bottom + 12], `iteration ${first}`, { ...small, align: "left" }),
    text([size.width - 2, bottom + 12], String(first + columns - 1), { ...small, align: "right" }),
  ];
}
