import { perpendicular } from "../../geometry/polygon.ts";
import { add, addScaled, norm, scale, subtract, type Vector } from "../../geometry/vector.ts";
import { line, type Mark, polygon, type Style } from "../mark.ts";
import type { Colour } from "../palette.ts";

/** Between an arrow's tip and the frame. */
export const ARROW_MARGIN = 6;

/** An arrow whose tip is exactly at `to`. One too short to see draws nothing. */
export function arrow(from: Vector, to: Vector, colour: Colour, style: Style = {}): Mark[] {
  const length = norm(subtract(to, from));
  if (!(length >= 2 && length < 1e7)) return [];
  const width = style.width ?? 2;
  const along = scale(subtract(to, from), 1 / length);
  const head = Math.min(5 + 2.2 * width, 0.75 * length);
  const neck = addScaled(to, -head, along);
  const wing = (side: number): Vector => addScaled(neck, side * head * 0.44, perpendicular(along));
  return [
    line([from, neck], { ...style, stroke: colour, width }),
    polygon([to, wing(1), wing(-1)], { ...style, fill: colour, width: undefined, dash: undefined }),
  ];
}

/** An arrow on a strip of paper, which sets it off from a path or a constraint beneath it. */
export const casedArrow = (
  from: Vector,
  to: Vector,
  colour: Colour,
  style: Style & { width: number },
): Mark[] => [
  ...arrow(from, to, "paper", { width: style.width + 3 }).slice(0, 1),
  ...arrow(from, to, colour, style),
];

/** The small square that marks a right angle at `corner`, between the legs towards a and b. */
export function rightAngle(corner: Vector, a: Vector, b: Vector, colour: Colour): Mark[] {
  const side = 7;
  const legs = [subtract(a, corner), subtract(b, corner)];
  if (legs.some((leg) => norm(leg) < 2 * side)) return [];
  const [u, v] = legs.map((leg) => scale(leg, side / norm(leg)));
  const first = add(corner, u);
  return [line([first, add(first, v), add(corner, v)], { stroke: colour })];
}
