import { addScaled, between, distance, type Vector } from "../../geometry/vector.ts";
import { type Mark, polygon, type Size, type Target, TEXT_SIZE, text, textWidth } from "../mark.ts";
import type { Colour } from "../palette.ts";

/** Text that wants to be near a point. `compose` finds it a free spot, or leaves it out. */
export interface Label {
  text: string;
  colour: Colour;
  /** Points to stand beside, the best first. */
  anchors: readonly Vector[];
  /** The side to try first, as a screen direction. */
  towards?: Vector;
  /** On that side or nowhere. */
  strict?: boolean;
  /** Centred on an anchor rather than beside it. */
  centred?: boolean;
  pill?: "outline" | "solid";
  size?: number;
  bold?: boolean;
  opacity?: number;
  target?: Target;
}

/** Marks, with the labels that are to be placed over them. */
export interface Drawing {
  marks: Mark[];
  labels: Label[];
  /** Places that labels keep off. */
  obstacles?: Obstacle[];
}

export interface Obstacle {
  at: Vector;
  halfWidth: number;
  halfHeight: number;
}

export const spot = (at: Vector, radius: number): Obstacle => ({ at, halfWidth: radius, halfHeight: radius });

export function obstaclesAlong(from: Vector, to: Vector): Obstacle[] {
  const pieces = Math.min(24, Math.ceil(distance(from, to) / 8));
  return Array.from({ length: pieces }, (_, i) => spot(between(from, to, (i + 1) / pieces), 2));
}

const overlap = (a: Obstacle, b: Obstacle): boolean =>
  Math.abs(a.at[0] - b.at[0]) < a.halfWidth + b.halfWidth + 1 &&
  Math.abs(a.at[1] - b.at[1]) < a.halfHeight + b.halfHeight + 1;

const inside = ({ at: [x, y], halfWidth, halfHeight }: Obstacle, { width, height }: Size): boolean =>
  x >= halfWidth + 1 && y >= halfHeight + 1 && x <= width - halfWidth - 1 && y <= height - halfHeight - 1;

function* positions(label: Label, halfWidth: number, halfHeight: number): Generator<Vector> {
  if (label.centred) {
    yield* label.anchors;
    return;
  }
  const [dx, dy] = label.towards ?? [1, -1];
  for (const gap of label.strict ? [2] : [7, 16]) {
    for (const turn of label.strict ? [0] : [0, 0.7, -0.7, 1.5, -1.5, 2.3, -2.3, Math.PI]) {
      const angle = Math.atan2(dy, dx) + turn;
      const side = [Math.cos(angle), Math.sin(angle)];
      const reach = gap + Math.abs(side[0]) * halfWidth + Math.abs(side[1]) * halfHeight;
      for (const anchor of label.anchors) yield addScaled(anchor, reach, side);
    }
  }
}

function capsule({ at: [x, y], halfWidth, halfHeight }: Obstacle): Vector[] {
  const straight = halfWidth - halfHeight;
  return [1, -1].flatMap((side) =>
    Array.from({ length: 11 }, (_, i): Vector => {
      const angle = (i / 10 - 0.5) * Math.PI;
      return [x + side * (straight + halfHeight * Math.cos(angle)), y + side * halfHeight * Math.sin(angle)];
    }),
  );
}

function labelMarks(label: Label, place: Obstacle, size: number): Mark[] {
  const { colour, pill, bold, opacity, target } = label;
  if (!pill)
    return [text(place.at, label.text, { fill: colour, size, bold, opacity, target, halo: !label.strict })];
  const solid = pill === "solid";
  return [
    polygon(capsule(place), { fill: solid ? colour : "paper", stroke: colour, width: 1.25, opacity, target }),
    text(addScaled(place.at, 0.5, [0, 1]), label.text, {
      fill: solid ? "paper" : colour,
      size,
      bold: true,
      opacity,
      target,
    }),
  ];
}

/** The drawings' marks, then their labels. Later drawings lie on top and choose their spots first. No two labels overlap. */
export function compose(drawings: readonly Drawing[], frame: Size): Mark[] {
  const taken = drawings.flatMap((drawing) => drawing.obstacles ?? []);
  const marks = drawings.flatMap((drawing) => drawing.marks);
  for (const label of drawings.toReversed().flatMap((drawing) => drawing.labels)) {
    const size = label.size ?? TEXT_SIZE.normal;
    const halfHeight = size * (label.pill ? 0.76 : 0.6);
    const halfWidth = Math.max(halfHeight, textWidth(label.text, size) / 2 + (label.pill ? 5 : 1));
    for (const at of positions(label, halfWidth, halfHeight)) {
      const place = { at, halfWidth, halfHeight };
      if (!inside(place, frame) || taken.some((other) => overlap(place, other))) continue;
      taken.push(place);
      marks.push(...labelMarks(label, place, size));
      break;
    }
  }
  return marks;
}
