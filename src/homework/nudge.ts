/** Small changes to a scene that keep its numbers short enough to work with by hand. */
import { projectOntoRegion } from "../geometry/projection.ts";
import { dot, norm, type Vector } from "../geometry/vector.ts";
import { activeWalls, slack, slackRounding, type Wall } from "../geometry/wall.ts";
import type { Part } from "../lessons/task.ts";
import { wallsIn } from "../scene/compile.ts";
import { addedFields, type Scene } from "../scene/schema.ts";
import type { SeededRandom } from "./seed.ts";

/** Not a power, an index, a digit of a name, a bound of a range, or a part of a fraction or of a longer number. */
const FREE_NUMBER =
  /(?<![\p{L}\d.]|(?:\^|\*\*|_)\s*[({]?\s*-?|[\^_][({][^(){}]*|\p{L}\[|\d[,/]|\\frac\{(?:\d+\}\{)?|\de[+-]|\.\.\s*)\d+(?:\.\d+)?(?![\d.]|[,/]\d|\\frac|e[+-]?\d)/gu;

const tidy = (value: number): number => Number(value.toPrecision(12));

/** The largest of 1, 2 and 5 times a power of ten that is at most `size`. */
export function roundBelow(size: number): number {
  const [digit, exponent] = size.toExponential(9).split("e").map(Number);
  return Number(`${digit >= 5 ? 5 : digit >= 2 ? 2 : 1}e${exponent}`);
}

export const onGrid = (value: number, step: number): number => tidy(Math.round(value / step) * step);

/** One of eleven round values, within about 30% of `size` from the old one. */
function nudged(value: number, roll: number, size = value): number {
  const step = roundBelow(size / 16);
  return onGrid(value + (Math.floor(11 * roll) - 5) * step, step);
}

/** Equal numbers stay equal, which keeps a scene's symmetries. Zero stays. */
export function withNumbers(scene: Scene, parts: readonly Part[], change: (value: number) => number): Scene {
  const changed = (text: string): string =>
    text.replace(FREE_NUMBER, (digits) => (Number(digits) === 0 ? digits : String(change(Number(digits)))));
  const [objective, walls] = [parts.includes("objective"), parts.includes("walls")];
  const { definitions } = addedFields(scene);
  return {
    ...scene,
    ...(objective && { objective: changed(scene.objective) }),
    ...(walls && { constraints: scene.constraints.map(changed) }),
    // A definition may serve either part.
    ...(objective && walls && definitions && { definitions: definitions.map(changed) }),
  };
}

const inside = (walls: readonly Wall[], point: Vector): boolean =>
  walls.every((wall) => slack(wall, point) >= -slackRounding(wall, point));

/** A point of the region near `point` and on the walls `on`, as short in print as may be. Throws if there is none. */
export function placed(walls: readonly Wall[], point: Vector, on: readonly number[]): number[] {
  const held = walls.map((wall, j) => (on.includes(j) ? { ...wall, equality: true } : wall));
  const nearest = projectOntoRegion(held, point);
  if (!("point" in nearest)) throw new Error("The region is empty.");
  const { normal, offset } = walls[on[0]] ?? { normal: [], offset: 0 };
  const slid = normal.flatMap((slope, axis) =>
    on.length === 1 && Math.abs(slope) > 0.05
      ? [point.with(axis, (offset - dot(normal, point.with(axis, 0))) / slope)]
      : [],
  );
  const candidates = [...slid, nearest.point].flatMap((one) => [
    one.map((value) => (Math.abs(value) < 1e-13 * norm(one) ? 0 : tidy(value))),
    [...one],
  ]);
  const sound = candidates.filter(
    (one) => inside(walls, one) && on.every((j) => activeWalls(walls, one).includes(j)),
  );
  return sound.sort((a, b) => a.join().length - b.join().length)[0] ?? [...nearest.point];
}

export function wallsAtStart(scene: Scene): number[] {
  const walls = wallsIn(scene);
  const nearest = projectOntoRegion(walls, scene.start);
  return "point" in nearest ? activeWalls(walls, nearest.point, nearest.on) : [];
}

/** Another scene of the same shape. The start stays on the walls that it was on. Throws if that cannot be. */
export function varied(scene: Scene, parts: readonly Part[], random: SeededRandom): Scene {
  const next = withNumbers(scene, parts, (value) => nudged(value, random(value)));
  const reach = Math.max(...scene.start.map(Math.abs)) || 1;
  const start = parts.includes("start")
    ? scene.start.map((value, axis) =>
        nudged(value, random(`start ${axis}`), Math.max(Math.abs(value), reach / 4)),
      )
    : scene.start;
  const on = wallsAtStart(scene);
  const moved = { ...next, start: placed(wallsIn(next), start, on) };
  if (wallsAtStart(moved).join() !== on.join()) throw new Error("The start has met another constraint.");
  return moved;
}
