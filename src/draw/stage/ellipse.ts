import { circlePoints } from "../../geometry/polygon.ts";
import { addScaled, norm, type Vector } from "../../geometry/vector.ts";
import { polygon } from "../mark.ts";
import type { Drawing } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import type { Viewport } from "../viewport.ts";

/** The axes of ⟨u, Hu⟩ = constant, scaled so that the longer has length 1. */
export function ellipseAxes([[a, b], [, c]]: readonly Vector[]): [long: Vector, short: Vector] {
  const greatest = (a + c) / 2 + Math.hypot((a - c) / 2, b);
  const thickness = Math.sqrt(Math.max(0, a * c - b * b)) / greatest;
  const angle = Math.atan2(2 * b, a - c) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [-sin, cos],
    [thickness * cos, thickness * sin],
  ];
}

/** The shape that H expects f's contours to have. Its size on the stage is fixed, and means nothing. */
export function metricEllipse(
  x: Vector,
  metric: readonly Vector[],
  viewport: Viewport,
  colour: Colour,
): Drawing {
  const [long, short] = ellipseAxes(metric).map(viewport.heading);
  const radius = Math.min(110, 0.3 * Math.min(viewport.width, viewport.height));
  const size = radius / Math.max(norm(long), norm(short));
  const at = viewport.toScreen(x);
  const rim = circlePoints([0, 0], size).map(([u, v]) => addScaled(addScaled(at, u, long), v, short));
  const target = "symbol:H";
  const anchors = [1, -1].flatMap((side) => [long, short].map((axis) => addScaled(at, side * size, axis)));
  return {
    marks: [
      polygon(rim, { fill: colour, opacity: 0.13, target }),
      polygon(rim, { stroke: colour, width: 2, target, rank: 3 }),
    ],
    labels: [{ text: "shape of H’s quadratic model", colour, anchors, points: true, target, rank: 1 }],
  };
}

/** Whether a 2 × 2 H has ellipses as its level sets. The Hessian of a linear f, or of a saddle, has none. */
export const isPositiveDefinite = ([[a, b], [, c]]: readonly Vector[]): boolean =>
  a > 0 && a * c - b * b > 1e-14 * a * c;
