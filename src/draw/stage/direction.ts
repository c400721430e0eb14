import { addScaled, between, distance, norm, subtract, type Vector } from "../../geometry/vector.ts";
import type { Wall } from "../../geometry/wall.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { formatSigned } from "../format.ts";
import { line, type Mark, TEXT_SIZE, wallTarget } from "../mark.ts";
import { arrow, rightAngle } from "../marks/arrow.ts";
import { type Drawing, type Label, obstaclesAlong } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { type Lens, reachable } from "../viewport.ts";

/** −g, and its drop onto the held face, which gives d. `dropped` runs from 0 to 1. */
export function projection(direction: DirectionEvent, lens: Lens, scale: number, dropped: number): Drawing {
  const at = reachable(lens.toScreen(direction.x), lens);
  const downhill = addScaled(at, -scale, lens.heading(direction.aggregate));
  const landing = addScaled(at, scale, lens.heading(direction.d));
  const tip = between(downhill, landing, dropped);
  const apart = distance(downhill, landing) > 3;
  const marks: Mark[] = [];
  const labels: Label[] = [];
  if (apart) {
    marks.push(line([downhill, tip], { stroke: "muted", dash: [2, 4], width: 1.25 }));
    marks.push(...arrow(at, downhill, "subgradient", { width: 3, target: "symbol:g" }));
    if (dropped === 1) marks.push(...rightAngle(landing, at, downhill, "muted"));
  }
  const name = (text: string, colour: Colour, end: Vector, symbol: string): Label => ({
    text,
    colour,
    anchors: [end, between(at, end, 0.6)],
    towards: distance(end, at) > 1 ? subtract(end, at) : undefined,
    size: TEXT_SIZE.large,
    bold: true,
    target: `symbol:${symbol}`,
  });
  if (dropped === 1 && !direction.vanished && distance(at, landing) < 18) {
    // An arrow this short hides under the point, so a ray shows its heading.
    const far = addScaled(at, 46 / norm(direction.d), lens.heading(direction.d));
    marks.push(line([at, far], { stroke: "direction", width: 2, dash: [2, 5], target: "symbol:d" }));
    labels.push(name("d (short)", "direction", far, "d"));
  } else if (dropped === 1) {
    labels.push(name(direction.vanished ? "d = 0" : apart ? "d" : "d = −g", "direction", landing, "d"));
  }
  if (apart && distance(at, downhill) > 8) labels.push(name("−g", "subgradient", downhill, "g"));
  marks.push(...arrow(at, tip, "paper", { width: 6.5 }).slice(0, 1));
  marks.push(...arrow(at, tip, "direction", { width: 4, target: "symbol:d" }));
  return { marks, labels, obstacles: [...obstaclesAlong(at, downhill), ...obstaclesAlong(at, landing)] };
}

export const multiplierColour = (value: number): Colour =>
  formatSigned(value) === "0" ? "muted" : value < 0 ? "negative" : "positive";

/** Each held wall's multiplier, with its sign, just outside that wall. */
export function multiplierBadges(
  direction: DirectionEvent,
  walls: readonly (Wall & { label: string })[],
  lens: Lens,
): Drawing {
  const at = lens.toScreen(direction.x);
  // The lowest decides the rule, so it chooses its place first.
  const lowestFirst = direction.held
    .map((wall, i) => ({ wall, value: direction.multipliers[i] }))
    .sort((a, b) => a.value - b.value);
  const labels = lowestFirst.map(({ wall, value }): Label => {
    const outwards = lens.heading(walls[wall].normal);
    const colour = walls[wall].equality ? "muted" : multiplierColour(value);
    return {
      text: direction.held.length > 1 ? `${walls[wall].label}: ${formatSigned(value)}` : formatSigned(value),
      colour,
      anchors: [4, 30, -30].map((reach) => addScaled(at, reach, outwards)),
      towards: outwards,
      pill: colour === "negative" ? "solid" : "outline",
      target: wallTarget(wall),
    };
  });
  return { marks: [], labels };
}
