import { least } from "d3-array";
import { add, addScaled, distance, type Vector } from "../../geometry/vector.ts";
import {
  type KeyName,
  line,
  type Mark,
  polygon,
  type Rank,
  type Size,
  type Target,
  TEXT_SIZE,
  text,
} from "../mark.ts";
import type { Colour } from "../palette.ts";
import { textWidth } from "../text-width.ts";
import { onScreen } from "../viewport.ts";
import { nearestPointOf, OccupancyMap, type Patch } from "./ground-plan.ts";

/** Text that wants to be near a point. `compose` finds it a place. */
export interface Label {
  text: string;
  colour: Colour;
  /** Points to stand beside, the best first. */
  anchors: readonly Vector[];
  /** With no room beside its anchors, 1 goes anywhere on a leader line, 2 a short way, and 3 waits for the pointer. */
  rank?: Rank;
  /** The side to try first, as a screen direction. */
  towards?: Vector;
  /** On that side or nowhere. */
  strict?: boolean;
  /** It names one of several marks that may lie close together, so a line joins it to any but the nearest place. */
  points?: boolean;
  /** Centred on an anchor rather than beside it. */
  centred?: boolean;
  /** Shown only while its target is pointed at. */
  waits?: boolean;
  pill?: "outline" | "solid";
  size?: number;
  bold?: boolean;
  target?: Target;
  key?: KeyName;
}

/** The look of a label that names what an event decides. */
export const CALLOUT = { size: TEXT_SIZE.large - 1, bold: true, points: true, rank: 1 } as const;

/** Marks, with the labels that are to be placed over them. */
export interface Drawing {
  marks: Mark[];
  labels: Label[];
  /** Places that labels keep off, besides the ranked marks. */
  obstacles?: Patch[];
  /** Painted over the labels and their leader lines. */
  top?: Mark[];
  /** Painted last, since `top` would hide them. */
  badges?: Mark[];
}

const BESIDE = { gaps: [7, 12, 19], turns: [0, 0.5, -0.5, 1, -1, 1.57, -1.57, 2.3, -2.3, Math.PI] };
const ADJOINING_PIXELS = 13;
const LEADER_GAPS = [30, 46, 64];
const LEADER_TURNS = Array.from({ length: 20 }, (_, i) => ((i % 2 ? i + 1 : -i) * Math.PI) / 20);
/** The background says nothing this close to the iterate. */
const HUSH_PIXELS = 50;

function* around(
  label: Label,
  shape: Patch,
  gaps: readonly number[],
  turns: readonly number[],
): Generator<Patch> {
  const [dx, dy] = label.towards ?? [1, -1];
  for (const gap of gaps) {
    for (const turn of turns) {
      const angle = Math.atan2(dy, dx) + turn;
      // The label's edge is at the gap, however wide it is.
      const shift = [Math.cos(angle), Math.sin(angle)].map(
        (side, axis) =>
          gap * side + (axis ? shape.halfHeight : shape.halfWidth) * Math.max(-1, Math.min(1, 1.5 * side)),
      );
      for (const anchor of label.anchors) yield { ...shape, at: add(anchor, shift) };
    }
  }
}

function beside(label: Label, shape: Patch): Iterable<Patch> {
  if (label.centred) return label.anchors.map((at) => ({ ...shape, at }));
  return label.strict ? around(label, shape, [2], [0]) : around(label, shape, BESIDE.gaps, BESIDE.turns);
}

/** Every place on a grid over the frame, the nearest first. */
function anywhere(anchor: Vector, shape: Patch, { width, height }: Size): Patch[] {
  const places: Vector[] = [];
  for (let x = shape.halfWidth + 1; x < width; x += 6)
    for (let y = shape.halfHeight + 1; y < height; y += 6) places.push([x, y, distance([x, y], anchor)]);
  return places.sort((a, b) => a[2] - b[2]).map(([x, y]) => ({ ...shape, at: [x, y] }));
}

function firstOf(places: Iterable<Patch>, suits: (place: Patch) => boolean): Patch | undefined {
  for (const place of places) if (suits(place)) return place;
  return undefined;
}

/** A place at the end of a leader line, for a label that has none beside its anchors. */
function farPlace(
  label: Label,
  anchor: Vector,
  shape: Patch,
  plan: OccupancyMap,
  frame: Size,
): Patch | undefined {
  const reachable = (place: Patch): boolean =>
    plan.isFree(place) && plan.isPassable(anchor, nearestPointOf(place, anchor));
  const near = firstOf(around({ ...label, anchors: [anchor] }, shape, LEADER_GAPS, LEADER_TURNS), reachable);
  if (near || label.rank !== 1) return near;
  const places = anywhere(anchor, shape, frame);
  return (
    firstOf(places, reachable) ??
    firstOf(places, (place) => plan.isFree(place)) ??
    firstOf(places.toReversed(), (place) => plan.isVacant(place)) ??
    places[0]
  );
}

function capsule({ at: [x, y], halfWidth, halfHeight }: Patch): Vector[] {
  const straight = halfWidth - halfHeight;
  return [1, -1].flatMap((side) =>
    Array.from({ length: 11 }, (_, i): Vector => {
      const angle = (i / 10 - 0.5) * Math.PI;
      return [x + side * (straight + halfHeight * Math.cos(angle)), y + side * halfHeight * Math.sin(angle)];
    }),
  );
}

function labelMarks(label: Label, place: Patch, waits?: boolean): Mark[] {
  const { colour, pill, bold, target, key, rank, size = TEXT_SIZE.normal } = label;
  const meaning = { target, key, rank, waits };
  if (!pill)
    return [text(place.at, label.text, { ...meaning, fill: colour, size, bold, halo: !label.strict })];
  const solid = pill === "solid";
  return [
    polygon(capsule(place), { target, waits, fill: solid ? colour : "paper", stroke: colour, width: 1.25 }),
    text(addScaled(place.at, 0.5, [0, 1]), label.text, {
      ...meaning,
      fill: solid ? "paper" : colour,
      size,
      bold: true,
    }),
  ];
}

function shapeOf({ text: words, size = TEXT_SIZE.normal, pill, bold }: Label): Patch {
  const halfHeight = size * (pill ? 0.76 : 0.6);
  const halfWidth = textWidth(words, size, bold || Boolean(pill)) / 2 + (pill ? 0.42 * size : 1);
  return { at: [0, 0], halfWidth: pill ? Math.max(halfHeight, halfWidth) : halfWidth, halfHeight };
}

/** The drawings' marks, then their labels. Labels choose by rank, and then the later drawing's first. No two overlap. */
export function compose(drawings: readonly Drawing[], frame: Size): Mark[] {
  const marks = drawings.flatMap((drawing) => drawing.marks);
  const top = drawings.flatMap((drawing) => drawing.top ?? []);
  const plan = new OccupancyMap(frame);
  for (const obstacle of drawings.flatMap((drawing) => drawing.obstacles ?? [])) plan.take(obstacle);
  for (const mark of [...top, ...marks]) plan.add(mark);
  const hushed = ({ at }: Patch): boolean =>
    top.some((mark) => mark.type === "circle" && distance(mark.at, at) < HUSH_PIXELS);
  const labels = drawings
    .toReversed()
    .flatMap((drawing) => drawing.labels)
    .sort((a, b) => (a.rank ?? 3) - (b.rank ?? 3));
  const written: Mark[] = [];
  const waiting: Mark[] = [];
  for (const label of labels) {
    const { rank = 3, colour, target } = label;
    const shape = shapeOf(label);
    const anchor = label.anchors.find((point) => onScreen(frame, point, 1));
    if (!anchor) continue;
    const near = label.waits
      ? undefined
      : (firstOf(beside(label, shape), (place) => plan.isClean(place)) ??
        firstOf(beside(label, shape), (place) => plan.isFree(place)));
    const place = near ?? (rank <= 2 ? farPlace(label, anchor, shape, plan, frame) : undefined);
    if (!place) {
      const spare = target && firstOf(beside(label, shape), (other) => plan.isVacant(other));
      if (target) waiting.push(...labelMarks(label, spare || { ...shape, at: anchor }, true));
      continue;
    }
    if (rank === 4 && hushed(place)) continue;
    plan.take(place);
    const gapTo = (point: Vector): number => distance(point, nearestPointOf(place, point));
    const from = (near && label.points && least(label.anchors, gapTo)) || anchor;
    if (!near || (label.points && gapTo(from) > ADJOINING_PIXELS)) {
      const leader = line([from, nearestPointOf(place, from)], { stroke: colour, target, rank: 3 });
      plan.add(leader);
      marks.push(leader);
    }
    written.push(...labelMarks(label, place));
  }
  return [...marks, ...written, ...waiting, ...top, ...drawings.flatMap(({ badges = [] }) => badges)];
}
