/** The points of the problem itself that a stage marks. */

import { add, type Vector } from "../../geometry/vector.ts";
import type { Goal } from "../goal.ts";
import { type Mark, polygon, type Style, siteTarget, TEXT_SIZE, text } from "../mark.ts";
import { spot } from "../marks/ground-plan.ts";
import type { Drawing } from "../marks/label.ts";
import { onScreen, pixelsBetween, type Viewport } from "../viewport.ts";

/** A point that the objective is written from. */
export interface Site {
  at: Vector;
  name: string;
  sign: string;
}

const starShape = (at: Vector, radii: readonly number[], corners: number): Vector[] =>
  Array.from({ length: corners }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / corners, radii[i % radii.length]];
    return add(at, [radius * Math.sin(angle), -radius * Math.cos(angle)]);
  });

export const star = (at: Vector, style?: Style, radius = 9): Mark =>
  polygon(starShape(at, [radius, 0.42 * radius], 10), {
    fill: "gold",
    stroke: "ink",
    width: 1.1,
    key: "minimiser",
    ...style,
  });

export const diamond = (at: Vector, style?: Style): Mark =>
  polygon(starShape(at, [7.5], 4), { fill: "paper", stroke: "muted", width: 1.5, key: "site", ...style });

/** Nearer than this, an iterate's dot or arrow would hide the star. */
const HIDDEN_PIXELS = 22;

/** On one of the `iterates`, the star is drawn smaller, and over the dot. */
export function minimiserMark(
  point: Vector,
  viewport: Viewport,
  goal: Goal,
  iterates: readonly Vector[] = [],
): Drawing {
  const at = viewport.toScreen(point);
  if (!onScreen(viewport, at)) return { marks: [], labels: [] };
  const target = "symbol:fStar";
  const hidden = iterates.some((x) => pixelsBetween(viewport, x, point) < HIDDEN_PIXELS);
  const mark = star(
    at,
    { target, rank: 2, ...(hidden && { stroke: "#1a2230", width: 0.7 }) },
    hidden ? 7.5 : 9,
  );
  return {
    marks: [mark],
    badges: hidden ? [mark] : [],
    labels: [{ text: goal.say("minimiser"), colour: "ink", anchors: [at], target, waits: true }],
  };
}

export function siteMarks(sites: readonly Site[], viewport: Viewport): Drawing[] {
  return sites.flatMap(({ at: point, name, sign }, i): Drawing[] => {
    const at = viewport.toScreen(point);
    if (!onScreen(viewport, at)) return [];
    const target = siteTarget(i);
    return [
      {
        marks: [
          diamond(at, { target }),
          ...(sign ? [text(at, sign, { fill: "muted", size: 10, bold: true })] : []),
        ],
        labels: [{ text: name, colour: "ink", anchors: [at], size: TEXT_SIZE.normal, target, waits: true }],
        obstacles: [spot(at, 7)],
      },
    ];
  });
}
