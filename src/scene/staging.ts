/** Puts a start, and an objective's features, where a run has something to show. Choices are judged by real runs. */

import { greatest, range } from "d3-array";
import { feasibleAround } from "../geometry/extent.ts";
import { boundingBox, boxPolygon, centroid, clipPolygon } from "../geometry/polygon.ts";
import { outlineOf } from "../geometry/region-outline.ts";
import { subjectOf } from "../geometry/subject.ts";
import { between, distance, subtract, type Vector } from "../geometry/vector.ts";
import type { Wall } from "../geometry/wall.ts";
import { solve } from "../solver/solve.ts";
import { measureUnits } from "../solver/units.ts";
import { isStartSuggested, lacksObjective } from "./blank.ts";
import { compileIfUsable, compileScene, wallsIn } from "./compile.ts";
import { snapTo, tidy } from "./editing/rounding.ts";
import { snapStart } from "./editing/start.ts";
import { FAMILY_EXAMPLES } from "./families/examples.ts";
import { FAMILIES, type Family } from "./families/families.ts";
import { familyOf, withFamily } from "./families/family-scene.ts";
import { PUBLISHED } from "./gallery/published.ts";
import { RIVALRIES } from "./gallery/rivalries.ts";
import { TEACHING } from "./gallery/teaching.ts";
import type { Scene } from "./schema.ts";

const MOST_STARTS = 10;
const MOST_ITERATIONS = 20;
/** These runs block the page, so a larger region is left as it is. */
const MOST_WALLS = 60;
const TURNS = 8;
const SPREADS = [0.9, 0.55];

/** Whether the app chose the start, here or for one of its examples. Any other is the user's, and stays. */
function hasOurStart(scene: Scene): boolean {
  const isAt = (start: unknown): boolean => JSON.stringify(start) === JSON.stringify(scene.start);
  const examples = [TEACHING, RIVALRIES, FAMILY_EXAMPLES, PUBLISHED].flat();
  return (
    isStartSuggested(scene) ||
    examples.some(({ scene: { title, start } }) => title === scene.title && isAt(start))
  );
}

interface VisibleRegion {
  /** The corners of the region, as far as a stage shows it. */
  corners: Vector[];
  walls: readonly Wall[];
  size: number;
  /** What coordinates are rounded to. */
  step: number;
}

function visibleRegionOf(scene: Scene): VisibleRegion | null {
  if (scene.start.length !== 2) return null;
  const walls = wallsIn(scene);
  if (walls.length > MOST_WALLS) return null;
  const { corners: ends, opening } = outlineOf(walls);
  const box = ends.length > 0 && !opening ? boundingBox(ends) : subjectOf(walls, [scene.start]);
  const corners = clipPolygon(boxPolygon(box), walls);
  const size = distance(box.min, box.max);
  const narrowest = Math.min(...subtract(box.max, box.min)) || size;
  return corners.length > 1 && size > 0
    ? { corners, walls, size, step: 10 ** Math.floor(Math.log10(narrowest / 15)) }
    : null;
}

/** Inside each corner, and on each side. */
function startsOn({ corners, walls, step }: VisibleRegion): Vector[] {
  const middle = centroid(corners);
  const all = corners.flatMap((corner, i) => [
    between(corner, middle, 0.2),
    between(corner, corners[(i + 1) % corners.length], 0.4),
  ]);
  const stride = all.length / Math.min(all.length, MOST_STARTS);
  return range(0, all.length, stride).map((place) =>
    snapStart(walls, all[Math.floor(place)], step, 1e-6 * step),
  );
}

/** A long way, in several steps that can be seen, with a wall and a kink on it. −1 if there is no run. */
function interestOf(scene: Scene, { corners, size }: VisibleRegion): number {
  const compiled = compileIfUsable(scene);
  if (!compiled) return -1;
  const { problem, objective } = compiled;
  // The steps that refine an answer are too short to see, and must not change the start that a typed problem gets.
  const parameters = { ...problem.parameters, maxIterations: MOST_ITERATIONS };
  const events = [...solve({ ...problem, parameters, autoStop: undefined }, "panier")];
  const steps = events.filter((event) => event.kind === "step");
  const visible = steps.filter(({ from, x }) => distance(from, x) > 0.05 * size);
  const middle = centroid(corners);
  const pieces = (points: readonly Vector[]): number =>
    new Set(points.map((point) => objective.piece(point))).size;
  const end = events[events.length - 1];
  if (end.kind !== "end" || end.status === "unbounded" || visible.length === 0) return 0;
  return (
    1 +
    Math.min(visible.length, 4) +
    2 * Math.min(1, distance(events[0].x, end.x) / size / 0.6) +
    Number(steps.some(({ added }) => added.length > 0)) +
    Number(end.relaxations > 0) +
    Number(end.status === "stationary") +
    3 * Number(pieces(corners.map((corner) => between(corner, middle, 0.15))) > 1) +
    Number(pieces(steps.map(({ cut }) => cut.y)) > 1)
  );
}

const mostInteresting = (scenes: readonly Scene[], region: VisibleRegion): Scene | undefined =>
  greatest(
    scenes.map((scene) => ({ scene, interest: interestOf(scene, region) })),
    ({ interest }) => interest,
  )?.scene;

const fromEachStart = (scene: Scene, region: VisibleRegion): Scene[] =>
  startsOn(region).map((start) => ({ ...scene, start: [...start], suggestedStart: [...start] }));

/** The family's own pattern of points, turned, and spread over the region. */
function placement(
  family: Family,
  { corners, step }: VisibleRegion,
  angle: number,
  spread: number,
): Vector[] {
  const { min, max } = boundingBox(corners);
  const middle = between(min, max, 0.5);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const places = family.points
    .map(([x, y]) => [cos * x - sin * y, sin * x + cos * y])
    .map((point) =>
      point.map((value, axis) => middle[axis] + (spread * value * (max[axis] - min[axis])) / 6),
    );
  const { pointFor } = family;
  return pointFor
    ? places.map((place, index) => pointFor(index, place, angle))
    : places.map((place) => snapTo(place, step));
}

/** The scene with a family's objective, placed to suit its region and start. */
export function withPlacedFamily(scene: Scene, family: Family): Scene {
  const region = visibleRegionOf(scene);
  if (!region) return withFamily(scene, { family, points: family.points });
  const placed = SPREADS.flatMap((spread) =>
    range(TURNS).map((turn) =>
      withFamily(scene, { family, points: placement(family, region, (2 * Math.PI * turn) / TURNS, spread) }),
    ),
  );
  const candidates = hasOurStart(scene) ? placed.flatMap((one) => fromEachStart(one, region)) : placed;
  return mostInteresting(candidates, region) ?? placed[0];
}

/** A start from which the run moves, or null if none was found. It is for a user who has asked for one. */
export function withAnotherStart(scene: Scene): Scene | null {
  const region = visibleRegionOf(scene);
  const best = region && mostInteresting(fromEachStart(scene, region), region);
  if (region && best && interestOf(best, region) > 0) return best;
  // With other than two variables there is no visible region to look over, so the far ends of the region are tried.
  const { walls, objective, problem } = compileScene(scene);
  const starts = feasibleAround(walls, scene.start, measureUnits(problem).size)
    .filter((point) => Number.isFinite(objective.value(point)))
    .map((point) => point.map(tidy));
  const start = greatest(starts, (point) => objective.value(point));
  return start && objective.value(start) > objective.value(scene.start)
    ? { ...scene, start, suggestedStart: start }
    : null;
}

/** The scene with a useful start, unless its start is the user's. */
export function withSuggestedStart(scene: Scene): Scene {
  const region = hasOurStart(scene) && visibleRegionOf(scene);
  return (region && mostInteresting(fromEachStart(scene, region), region)) || scene;
}

/** A scene whose region has just been drawn. With no objective yet, it gets one. */
export function withSuggestions(scene: Scene): Scene {
  const family = lacksObjective(scene) ? FAMILIES[0] : familyOf(scene)?.family;
  return family ? withPlacedFamily({ ...scene, note: family.note }, family) : withSuggestedStart(scene);
}
