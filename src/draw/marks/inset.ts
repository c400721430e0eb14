import { add, type Vector } from "../../geometry/vector.ts";
import { type Mark, rectangle, type Size, type Target, TEXT_SIZE, text } from "../mark.ts";
import { textWidth } from "../text-width.ts";
import { clipped } from "./clip.ts";
import { OccupancyMap, type Patch } from "./ground-plan.ts";
import type { Drawing } from "./label.ts";

const CAPTION_HEIGHT = 16;
const GAP = 5;
/** The numbers of the axes are on the left and at the bottom. */
const AXES = { width: 32, height: 22 };

export interface Inset {
  size: Size;
  marks: readonly Mark[];
  caption: string;
  target?: Target;
}

const shifted = (mark: Mark, by: Vector): Mark =>
  mark.type === "path"
    ? { ...mark, lines: mark.lines.map((points) => points.map((point) => add(point, by))) }
    : { ...mark, at: add(mark.at, by) };

/** The cheapest place along the edges that is clear of the action or, failing that, of its first rank. */
function freePlace(
  box: Size,
  frame: Size,
  action: readonly Drawing[],
  cost: (corner: Patch) => number,
): Patch {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const [left, right] = [AXES.width + halfWidth, frame.width - GAP - halfWidth];
  const [top, bottom] = [GAP + halfHeight, frame.height - AXES.height - halfHeight];
  const corners = [top, bottom, (top + bottom) / 2]
    .flatMap((y) => [right, left].map((x) => [x, y]))
    .map((at) => ({ at, halfWidth, halfHeight }))
    .sort((a, b) => cost(a) - cost(b));
  const marks = action.flatMap((drawing) => [...drawing.marks, ...(drawing.top ?? [])]);
  const isWall = (mark: Mark): boolean => Boolean(mark.target?.startsWith("wall:"));
  const tests = [(mark: Mark) => !isWall(mark), (mark: Mark) => mark.rank === 1];
  const free = tests.flatMap((matters) => {
    const plan = new OccupancyMap(frame);
    for (const mark of marks.filter(matters)) plan.add(mark);
    return corners.filter((corner) => plan.isFree(corner));
  });
  return free[0] ?? corners[0];
}

/** A small picture in a corner of a larger one, where it covers none of the `action`. */
export function inset(
  { size, marks, caption, target }: Inset,
  frame: Size,
  action: readonly Drawing[],
  cost: (corner: Patch) => number = () => 0,
): Drawing & { obstacles: [Patch] } {
  const box = {
    width: Math.max(size.width, textWidth(caption, TEXT_SIZE.small) + 8),
    height: size.height + CAPTION_HEIGHT,
  };
  const place = freePlace(box, frame, action, cost);
  const [left, top] = [place.at[0] - place.halfWidth, place.at[1] - place.halfHeight];
  const origin = [place.at[0] - size.width / 2, top];
  const silent = { target: undefined, rank: undefined };
  return {
    marks: [
      rectangle(left, top, box.width, box.height, { fill: "paper", stroke: "wall", target }),
      ...marks
        .filter((mark) => !mark.waits)
        .flatMap((mark) => clipped(mark, size, -1))
        .map((mark) => shifted({ ...mark, ...silent }, origin)),
      text([place.at[0], top + size.height + CAPTION_HEIGHT / 2 - 1], caption, {
        fill: "muted",
        size: TEXT_SIZE.small,
      }),
    ],
    labels: [],
    obstacles: [place],
  };
}
