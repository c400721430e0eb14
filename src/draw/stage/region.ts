import {
  boxPolygon,
  boxWalls,
  centroid,
  clipPolygon,
  clipSegment,
  wallSegment,
} from "../../geometry/polygon.ts";
import { type Outline, outlineOf, pointOnSide } from "../../geometry/region-outline.ts";
import { addScaled, between, distance, dot, norm, subtract, type Vector } from "../../geometry/vector.ts";
import type { Wall } from "../../geometry/wall.ts";
import { line, type Mark, polygon, type Style, TEXT_SIZE, wallTarget } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { outwardsOf, type Viewport } from "../viewport.ts";

export type LabelledWall = Wall & { label: string; length: number };
export type WallState = "inactive" | "held" | "relaxed" | "redundant" | "conflicting";

/** With more walls than this, inactive ones may go without a label. */
export const MANY_WALLS = 24;
/** With more than this, inactive ones are drawn only as the outline that they make together. */
export const COUNTLESS_WALLS = 300;

/** The states differ in stroke as well as in colour. */
export const WALL_STYLES: Record<WallState, Style & Required<Pick<Style, "stroke">>> = {
  inactive: { stroke: "wall", width: 1.5, rank: 3 },
  held: { stroke: "held", width: 4.5, rank: 2, key: "held" },
  relaxed: { stroke: "relaxed", width: 3.5, dash: [7, 8], rank: 2, key: "relaxed" },
  redundant: { stroke: "wall", width: 1, dash: [10, 6], opacity: 0.55 },
  conflicting: { stroke: "negative", width: 2.5, rank: 2 },
};

export type WallSets = Partial<Record<"held" | "relaxed" | "conflicting", readonly number[]>>;

export const wallStateIn = (sets: WallSets, wall: number): WallState =>
  (["conflicting", "relaxed", "held"] as const).find((state) => sets[state]?.includes(wall)) ?? "inactive";

/** A wall's number, in a badge that shows its state. */
export const wallLabel = (
  walls: readonly LabelledWall[],
  wall: number,
  state: WallState,
  anchors: readonly Vector[],
): Label => ({
  text: walls[wall].label,
  colour: state === "inactive" ? "muted" : WALL_STYLES[state].stroke,
  anchors,
  pill: state === "held" ? "solid" : "outline",
  size: state === "inactive" ? TEXT_SIZE.small : TEXT_SIZE.normal,
  rank: state === "inactive" || state === "redundant" ? 3 : 2,
  target: wallTarget(wall),
});

interface Layout {
  walls: readonly Wall[];
  /** The region in view, in pixels. */
  face: Vector[];
  /** Each wall in pixels: its side of the region or, if it has none, its whole line. */
  strokes: { ends: Vector[] | null; bounding: boolean }[];
}

function visibleSide(outline: Outline, wall: number, whole: readonly Vector[]): Vector[] | null {
  const side = outline.sides[wall];
  if (!side) return null;
  const [first, last] = whole.map((end) => dot(subtract(end, side.foot), side.along));
  const [from, to] = [Math.max(first, side.from), Math.min(last, side.to)];
  return from < to ? [pointOnSide(side, from), pointOnSide(side, to)] : null;
}

const layouts = new WeakMap<Viewport, Layout>();

/** Remembered, since it is the same for every frame of an animation. */
function layOut(walls: readonly Wall[], viewport: Viewport): Layout {
  const known = layouts.get(viewport);
  if (known?.walls === walls) return known;
  const outline = outlineOf(walls);
  const strokes = walls.map((wall, i) => {
    const side = outline.sides[i];
    const bounding = side !== null && (side.to - side.from) * viewport.pixelsPerUnit > 1e-6;
    const whole = wallSegment(wall, viewport.box);
    const ends = whole && bounding ? visibleSide(outline, i, whole) : whole;
    return { ends: ends?.map(viewport.toScreen) ?? null, bounding };
  });
  const face = clipPolygon(boxPolygon(viewport.box), walls).map(viewport.toScreen);
  const layout = { walls, face, strokes };
  layouts.set(viewport, layout);
  return layout;
}

/** An arrow where an open region leaves the stage. */
function openingSign(walls: readonly Wall[], viewport: Viewport): Drawing {
  const { opening } = outlineOf(walls);
  const inset = {
    min: viewport.toWorld([40, viewport.height - 30]),
    max: viewport.toWorld([viewport.width - 14, 24]),
  };
  const face = opening ? clipPolygon(boxPolygon(inset), walls) : [];
  if (!opening || face.length === 0) return { marks: [], labels: [] };
  const centre = centroid(face);
  const far = addScaled(centre, distance(inset.min, inset.max), opening);
  const [, exit = centre] = clipSegment(centre, far, boxWalls(inset));
  const tip = viewport.toScreen(exit);
  const tail = addScaled(tip, -24 / norm(viewport.heading(opening)), viewport.heading(opening));
  const label: Label = { text: "unbounded region", colour: "muted", anchors: [tail], size: TEXT_SIZE.small };
  return {
    marks: arrow(tail, tip, "muted", { width: 1.5 }),
    labels: [{ ...label, towards: subtract(tail, tip) }],
  };
}

/** Short strokes on the forbidden side of a wall that bounds nothing, where no shading shows which side that is. */
function hatching([from, to]: readonly Vector[], outwards: Vector, style: Style): Mark {
  const strokes = Math.ceil(distance(from, to) / 22);
  const lines = Array.from({ length: strokes }, (_, i) => {
    const foot = between(from, to, (i + 0.5) / strokes);
    return [foot, addScaled(foot, 6, outwards)];
  });
  return { type: "path", lines, ...style, width: 1, dash: undefined, rank: 3 };
}

/** The feasible region, with the outside veiled, its numbered walls and, if `signed`, the way in which it is open. */
export function region(
  walls: readonly LabelledWall[],
  viewport: Viewport,
  sets: WallSets,
  signed = true,
): Drawing {
  const { face, strokes } = layOut(walls, viewport);
  const frame = boxPolygon({ min: [0, 0], max: [viewport.width, viewport.height] });
  const sign = signed ? openingSign(walls, viewport) : { marks: [], labels: [] };
  const marks: Mark[] = [];
  if (walls.length > 0) {
    marks.push({ type: "path", lines: [frame, face], closed: true, fill: "paper", opacity: 0.7 });
    marks.push(polygon(face, { fill: "region", opacity: 0.04 }));
  }
  const merges = walls.length > COUNTLESS_WALLS;
  if (merges) marks.push(polygon(face, WALL_STYLES.inactive));
  const labels: Label[] = [];
  strokes.forEach(({ ends, bounding }, i) => {
    if (!ends) return;
    const state = wallStateIn(sets, i);
    if (merges && state === "inactive") return;
    const style = {
      ...WALL_STYLES[state === "inactive" && !bounding ? "redundant" : state],
      target: wallTarget(i),
    };
    // An empty region has no sides, and yet its constraints are not redundant.
    if (!bounding && face.length > 0) style.key ??= "redundant";
    const outwards = outwardsOf(viewport, walls[i].normal);
    // A thick wall grows outwards, so that a path along it stays visible.
    const lift = state === "held" || state === "relaxed" ? (style.width ?? 0) / 2 : 0;
    marks.push(
      line(
        ends.map((end) => addScaled(end, lift, outwards)),
        style,
      ),
    );
    if (!bounding && !walls[i].equality && (face.length === 0 || state !== "inactive"))
      marks.push(hatching(ends, outwards, style));
    const crowded = walls.length > MANY_WALLS && distance(ends[0], ends[1]) < 40;
    if (crowded && state === "inactive") return;
    const stops = bounding ? [0.5, 0.35, 0.65, 0.2, 0.8] : [0.12, 0.88, 0.25, 0.75];
    const anchors = stops.map((t) => between(ends[0], ends[1], t));
    const waits = !bounding && state === "inactive" && face.length > 0;
    labels.push({ ...wallLabel(walls, i, state, anchors), towards: outwards, waits });
  });
  return { marks: [...marks, ...sign.marks], labels: [...labels, ...sign.labels] };
}
