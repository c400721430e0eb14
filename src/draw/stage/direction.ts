import { outlineOf, pointOnSide } from "../../geometry/region-outline.ts";
import {
  addScaled,
  between,
  distance,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
} from "../../geometry/vector.ts";
import { typedMultiplier } from "../../geometry/wall.ts";
import type { DirectionEvent, RuleEvent } from "../../solver/events.ts";
import { formatSigned } from "../format.ts";
import { MINIMISING } from "../goal.ts";
import { line, type Mark, type Style, TEXT_SIZE, wallTarget } from "../mark.ts";
import { ARROW_MARGIN, arrow, casedArrow, rightAngle } from "../marks/arrow.ts";
import type { Drawing, Label } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { type Lens, onScreen, outwardsOf, pixelsBetween, reachable, roomAlong } from "../viewport.ts";
import type { LabelledWall } from "./region.ts";

/** An arrow shorter than this hides under the point, so a ray shows its heading. */
export const SHORTEST_ARROW = 30;
export const RAY_PIXELS = 56;
export const PROJECTION_STYLE: Style = { stroke: "subgradient", width: 1.5, dash: [5, 4], key: "projection" };
const MOST_BADGES = 3;
/** On a narrower stage, a multiplier is written smaller, and its constraint’s stroke alone gives the verdict. */
const NARROW_PIXELS = 260;

export const NOT_TO_SCALE: Style = { dash: [2, 5.5], key: "scaled" };

/** Whether a constraint, and not only rounding error, makes d differ from −g. */
const isBound = ({ held, nu, hd }: DirectionEvent): boolean =>
  held.length > 0 || hd !== undefined || nu.some((value) => value > 0);

/** −g, and its drop onto the held face, which gives d. `dropped` runs from 0 to 1. */
export function projection(
  direction: DirectionEvent,
  lens: Lens,
  pixelsPerSlope: number,
  dropped: number,
  withDownhill = true,
  { minus } = MINIMISING,
): Drawing {
  const at = reachable(lens.toScreen(direction.x), lens);
  const isProjected =
    distance(direction.d, scale(direction.aggregate, -1)) > 1e-9 * norm(direction.aggregate);
  /** The tip of a vector's arrow, which is drawn longer than its scale if it would hide under the point. */
  function tipOf(vector: Vector, matters: boolean): [tip: Vector, enlarged: boolean] {
    const way = lens.heading(vector);
    const enlarged = matters && norm(way) > 0 && pixelsPerSlope * norm(way) < SHORTEST_ARROW;
    const reach = enlarged
      ? Math.min(RAY_PIXELS / norm(way), roomAlong(lens, at, way, ARROW_MARGIN))
      : pixelsPerSlope;
    return [addScaled(at, reach, way), enlarged];
  }
  const [downhill, longerG] = tipOf(scale(direction.aggregate, -1), isProjected && isBound(direction));
  const [landing, longerD] = tipOf(direction.d, dropped === 1 && !direction.vanished);
  const apart = withDownhill && isProjected && distance(downhill, landing) > 3;
  const marks: Mark[] = [];
  const labels: Label[] = [];
  const name = (text: string, end: Vector): Label => ({
    text,
    colour: "direction",
    anchors: [end, between(at, end, 0.6)],
    towards: distance(end, at) > 1 ? subtract(end, at) : [-1, 1],
    size: TEXT_SIZE.large,
    bold: true,
    target: "symbol:d",
    rank: 1,
  });
  if (apart) {
    // (Q) turns −g by H, which is no drop at a right angle.
    if (!direction.hd && !longerG && !direction.vanished) {
      const [foot] = tipOf(direction.d, false);
      marks.push(line([downhill, between(downhill, foot, dropped)], { ...PROJECTION_STYLE, rank: 3 }));
      if (dropped === 1 && (lens.stretch ?? 1) === 1) marks.push(...rightAngle(foot, at, downhill, "muted"));
    }
    const style = { width: 2.75, target: "symbol:g", rank: 2, key: "downhill" } as const;
    marks.push(...arrow(at, downhill, "subgradient", { ...style, ...(longerG && NOT_TO_SCALE) }));
    labels.push({ ...name(`${minus}g`, downhill), colour: "subgradient", target: "symbol:g" });
  }
  const style = { target: "symbol:d", rank: 1, key: "direction", width: 5 } as const;
  const tip = between(downhill, landing, dropped);
  marks.push(...casedArrow(at, tip, "direction", longerD ? { ...style, ...NOT_TO_SCALE, width: 4 } : style));
  const same = withDownhill && !apart ? ` ${isProjected && !direction.vanished ? "≈" : "="} ${minus}g` : "";
  if (dropped === 1) labels.push(name(`d${same}${direction.vanished ? " = 0" : ""}`, landing));
  return { marks, labels };
}

export const multiplierColour = (value: number): Colour =>
  formatSigned(value) === "0" ? "muted" : value < 0 ? "negative" : "positive";

/** "M₃ = −2", for the constraint as typed. */
const multiplierText = (wall: LabelledWall, scaled: number): string =>
  `M_{${wall.label}} = ${formatSigned(typedMultiplier(wall, scaled))}`;

/** Places on a constraint's side of the region, away from the corner x, where a label can be taken for no other's. */
function alongSide(walls: readonly LabelledWall[], wall: number, x: Vector, lens: Lens): Vector[] {
  const side = x.length === 2 && outlineOf(walls).sides[wall];
  if (!side) return [];
  const here = dot(subtract(x, side.foot), side.along);
  const room = side.to - here > here - side.from ? side.to - here : side.from - here;
  const pixel = 1 / pixelsBetween(lens, x, addScaled(x, 1, side.along));
  return [60, 90, 35]
    .map((pixels) => here + Math.sign(room) * Math.min(pixels * pixel, 0.6 * Math.abs(room)))
    .map((t) => lens.toScreen(pointOnSide(side, t)))
    .filter((point) => onScreen(lens, point));
}

/** The multipliers, just outside their constraints. The one that the rule decides on is largest, and has the verdict. */
export function multiplierBadges(
  direction: DirectionEvent,
  rule: RuleEvent | null,
  walls: readonly LabelledWall[],
  lens: Lens,
): Drawing {
  const at = lens.toScreen(direction.x);
  const atCorner = direction.held.length + direction.relaxed.length > 1;
  const precedence = (wall: number): number =>
    wall === rule?.candidate?.wall ? 0 : walls[wall].equality ? 2 : 1;
  const lowestFirst = direction.held
    .map((wall, i) => ({ wall, value: direction.multipliers[i] }))
    .sort((a, b) => precedence(a.wall) - precedence(b.wall) || a.value - b.value);
  const labels = lowestFirst.map(({ wall, value }, place): Label => {
    // An equality's sign decides nothing.
    const { equality } = walls[wall];
    const along = atCorner && place < MOST_BADGES ? alongSide(walls, wall, direction.x, lens) : [];
    const colour = equality ? "muted" : multiplierColour(value);
    const decided = rule && value < 0 && (precedence(wall) === 0 || rule.alsoRelax?.includes(wall));
    const verdict =
      !decided || lens.width < NARROW_PIXELS ? "" : rule.relax === null ? ", kept" : ", relaxed";
    return {
      text: multiplierText(walls[wall], value) + verdict,
      colour,
      anchors: along.length > 0 ? along : [at],
      points: atCorner,
      towards: outwardsOf(lens, walls[wall].normal),
      pill: colour === "negative" ? "solid" : "outline",
      size: place === 0 && lens.width >= NARROW_PIXELS ? TEXT_SIZE.large - 1 : TEXT_SIZE.normal - 1,
      target: wallTarget(wall),
      rank: place === 0 ? 1 : place < MOST_BADGES ? 2 : 3,
      waits: place >= MOST_BADGES,
      key: colour === "negative" || colour === "positive" ? colour : undefined,
    };
  });
  return { marks: [], labels };
}
