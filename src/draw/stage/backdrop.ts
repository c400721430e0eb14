import { affordableCell, type Field } from "../../geometry/field.ts";
import { levelSets } from "../../geometry/level-sets.ts";
import { simplify } from "../../geometry/polyline.ts";
import { ridges } from "../../geometry/ridges.ts";
import type { Vector } from "../../geometry/vector.ts";
import { formatNumber } from "../format.ts";
import { line, type Mark, TEXT_SIZE } from "../mark.ts";
import { type Drawing, type Label, spot } from "../marks/label.ts";
import { onScreen, type Viewport } from "../viewport.ts";

const CONTOUR_COUNT = 12;
export const RIDGE_DASH = [1, 4];

const toPolylines = (lines: readonly Vector[][], viewport: Viewport): Vector[][] =>
  lines.map((points) => simplify(points.map(viewport.toScreen), 0.15));

/** Contours are labelled near the top of the stage, clear of the action in the middle. */
function contourLabel(level: number, lines: readonly Vector[][], viewport: Viewport): Label {
  const anchors = lines
    .flat()
    .map(viewport.toScreen)
    .filter((pixel) => onScreen(viewport, pixel, -10) && pixel[0] > 60)
    .sort((a, b) => a[1] - b[1])
    .slice(0, 3);
  const text = `f = ${formatNumber(level, 6)}`;
  return { text, colour: "muted", anchors, centred: true, size: TEXT_SIZE.small };
}

const omissionNote = ({ width, height }: Viewport): Label => ({
  text: "Too many kinks to draw: zoom in",
  colour: "muted",
  anchors: [[width, height - 18]],
  towards: [-1, -1],
  size: TEXT_SIZE.small,
});

/** The contours and ridges of f. */
export function landscape(field: Field, viewport: Viewport, cellPixels = 6): Drawing {
  const cell = affordableCell(field, viewport.box, cellPixels / viewport.pixelsPerUnit);
  const sets = levelSets(field, viewport.box, cell, CONTOUR_COUNT);
  const contourLines = toPolylines(
    sets.flatMap((set) => set.lines),
    viewport,
  );
  const kinks = ridges(field, viewport.box, cell);
  const ridgeLines = toPolylines(kinks ?? [], viewport);
  const labels = sets
    .filter((_, i) => i % 2 === 0)
    .map((set) => contourLabel(set.level, set.lines, viewport));
  return {
    marks: [
      { type: "path", lines: contourLines, stroke: "contour", opacity: 0.8 },
      { type: "path", lines: ridgeLines, stroke: "ridge", width: 1.6, dash: RIDGE_DASH },
    ],
    labels: kinks ? labels : [omissionNote(viewport), ...labels],
  };
}

/** Ticks along the left and bottom edges. */
export function edgeAxes(viewport: Viewport): Drawing {
  const { width, height, pixelsPerUnit } = viewport;
  const marks: Mark[] = [];
  const labels: Label[] = [];
  function tick(value: number, from: Vector, to: Vector, towards: Vector): void {
    const digits = Math.min(15, Math.max(1, Math.ceil(Math.log10(Math.abs(value) * pixelsPerUnit))));
    marks.push(line([from, to], { stroke: "wall" }));
    labels.push({
      text: formatNumber(value, digits),
      colour: "muted",
      anchors: [to],
      towards,
      strict: true,
      size: TEXT_SIZE.small,
    });
  }
  const spacing = 90;
  for (const x of viewport.x.ticks(width / spacing)) {
    tick(x, [viewport.x(x), height], [viewport.x(x), height - 4], [0, -1]);
  }
  for (const y of viewport.y.ticks(height / spacing)) tick(y, [0, viewport.y(y)], [4, viewport.y(y)], [1, 0]);
  return { marks, labels, obstacles: [spot([0, height], 16)] };
}
