/** Searches for an objective and a start on which the eager rule zigzags in a given region, and Panier's does not. */

import { remembered } from "../../geometry/cache.ts";
import { extentOf, probingDirections } from "../../geometry/extent.ts";
import { boxPolygon, centroid, clipPolygon } from "../../geometry/polygon.ts";
import { nearestFeasible } from "../../geometry/projection.ts";
import { subjectOf } from "../../geometry/subject.ts";
import { add, addScaled, between, distance, norm, type Vector } from "../../geometry/vector.ts";
import type { Wall } from "../../geometry/wall.ts";
import { measureUnits } from "../../solver/units.ts";
import { type CompiledScene, compileScene } from "../compile.ts";
import { moveCorner } from "../editing/region.ts";
import { regionShapeOf } from "../editing/shape.ts";
import { snapStart } from "../editing/start.ts";
import { withObjective } from "../names.ts";
import { parseScene, type Scene } from "../schema.ts";
import { tryScene, type ZigzagCandidate } from "./trial.ts";
import { valleysFor } from "./valleys.ts";

export type Finding =
  | { found: Pick<ZigzagCandidate, "scene" | "eager" | "panier" | "bounces"> }
  /** `instead` is a zigzag that a change to the kept problem would give. */
  | { reason: string; instead?: { change: string; scene: Scene } };

/** Yields the share of its work that is done. */
type Search<Result> = Generator<number, Result>;

/** As shares of slope times size. A larger ℓ remembers enough to end the zigzag by itself. */
const SMALL_ELLS = [1e-2, 3e-3, 3e-4];
const BEST_RETRIED = 120;
/** The merit that a zigzag loses for each small drag that undoes it. */
const FRAILTY_COST = 4;
const DRAG_SHARE = 0.01;
const STARTS_TRIED = 240;

const unitsOf = remembered((scene: Scene) =>
  measureUnits(compileScene({ ...scene, parameters: { scale: "auto" } }).problem),
);

const withSmallEll = (scene: Scene, share: number): Scene => {
  const { slope, size } = unitsOf(scene);
  const ell = Number((share * slope * size).toPrecision(1));
  return { ...scene, parameters: { scale: "auto", ell, ellFinal: ell } };
};

/** The scene with the corner nearest its answer dragged a little, each way. A region without corners has none. */
function dragsOf({ scene, answer }: ZigzagCandidate, size: number): Scene[] {
  const compiled = compileScene(scene);
  const [corner] = regionShapeOf(compiled.walls).corners.toSorted(
    (a, b) => distance(a.at, answer) - distance(b.at, answer),
  );
  const step = 10 ** Math.floor(Math.log10(size / 1000));
  return (corner ? probingDirections(2) : []).map(
    (way) => moveCorner(compiled, corner, addScaled(corner.at, DRAG_SHARE * size, way), step).scene,
  );
}

/** The zigzag of most merit, once small drags have been tried on the best. */
function* bestOf(
  scenes: readonly (() => Scene)[],
  size: number,
  trials: ZigzagCandidate[] = [],
): Search<ZigzagCandidate | null> {
  for (const [i, make] of scenes.entries()) {
    const trial = tryScene(make(), size);
    if (trial) trials.push(trial);
    yield (i + 1) / scenes.length;
  }
  const best = trials.filter(({ zigzags }) => zigzags).sort((a, b) => b.merit - a.merit);
  let winner: { trial: ZigzagCandidate; score: number } | null = null;
  for (const trial of best.slice(0, BEST_RETRIED)) {
    if (winner && winner.score >= trial.merit) break;
    const undone = dragsOf(trial, size).filter((scene) => !tryScene(scene, size)?.zigzags);
    const score = trial.merit - FRAILTY_COST * undone.length;
    if (!winner || score > winner.score) winner = { trial, score };
    yield 1;
  }
  return winner?.trial ?? null;
}

function* within<Result>(from: number, to: number, search: Search<Result>): Search<Result> {
  for (let next = search.next(); ; next = search.next()) {
    if (next.done) return next.value;
    yield from + next.value * (to - from);
  }
}

/** Starts along the boundary of the part of the region that is in view, and a little inside it. */
function startsIn({ walls, scene }: CompiledScene, size: number): Vector[] {
  const corners = clipPolygon(
    boxPolygon(
      subjectOf(walls, [scene.start, add(scene.start, [size, size]), add(scene.start, [-size, -size])]),
    ),
    walls,
  );
  const middle = centroid(corners);
  const step = 10 ** Math.floor(Math.log10(size / 200));
  return Array.from({ length: STARTS_TRIED }, (_, i) => {
    const place = (corners.length * i) / STARTS_TRIED;
    const side = Math.floor(place);
    const onEdge = between(corners[side], corners[(side + 1) % corners.length], place - side);
    return snapStart(walls, between(onEdge, middle, [0, 0, 0, 0.3][i % 4]), step, 1e-9 * size);
  });
}

function whyNone(trials: readonly ZigzagCandidate[]): string {
  if (!trials.some(({ reachesWall }) => reachesWall))
    return "From every start tried, the run goes to the minimum without meeting a constraint.";
  if (!trials.some(({ tempted }) => tempted))
    return "No multiplier is ever negative when the run reaches a constraint. The objective presses the run against each constraint that it meets, so neither rule relaxes one.";
  const most = Math.max(...trials.map(({ bounces }) => bounces));
  if (most >= 3)
    return "The eager rule does bounce from some starts, but Panier’s rule does not finish three times sooner.";
  return `The eager rule bounces ${["off no constraint", "once at most", "twice at most"][most]}. A zigzag needs a valley of f that runs down between two constraints.`;
}

function* overStarts(compiled: CompiledScene, size: number): Search<Finding> {
  const { note: _, suggestedStart: __, ...scene } = compiled.scene;
  const starts = startsIn(compiled, size);
  const from = (base: Scene): (() => Scene)[] =>
    starts.map((start) => () => ({ ...base, start: [...start] }));
  const trials: ZigzagCandidate[] = [];
  const found = yield* within(0, 0.5, bestOf(from(scene), size, trials));
  if (found) return { found };
  const forgetful = yield* within(0.5, 0.9, bestOf(from(withSmallEll(scene, Math.min(...SMALL_ELLS))), size));
  if (forgetful) {
    const reason = "With these parameters the run does not bounce for long from any start that was tried.";
    return {
      reason,
      instead: {
        change: `ℓ = ${forgetful.scene.parameters?.ell}, with the rest fitted to the problem`,
        scene: forgetful.scene,
      },
    };
  }
  const valley = yield* within(0.9, 1, overValleys(compiled, size));
  const instead =
    "found" in valley
      ? { change: `the objective ${valley.found.scene.objective}`, scene: valley.found.scene }
      : undefined;
  return { reason: whyNone(trials), instead };
}

function* overValleys({ scene: whole, walls }: CompiledScene, size: number): Search<Finding> {
  const { note: _, family: __, suggestedStart: ___, ...scene } = whole;
  const valleys = valleysFor(walls, scene.start, size);
  if (valleys.length === 0)
    return {
      reason:
        "A zigzag needs two constraints to bounce between. Add a constraint that faces or meets another.",
    };
  const scenes = valleys
    .flatMap(({ objective, starts }) =>
      starts.map((start) => ({ ...withObjective(scene, objective), start: [...start] })),
    )
    .flatMap((one) => SMALL_ELLS.map((share) => () => withSmallEll(one, share)));
  const found = yield* bestOf(scenes, size);
  if (found) return { found };
  return {
    reason:
      "No corner of this region made the eager rule bounce. A sharper corner, with longer sides, would.",
  };
}

/** Whether the region lies in a line: it has no sides, or two that face each other across no gap. */
function isFlat(walls: readonly Wall[]): boolean {
  const sides = regionShapeOf(walls).edges.map(({ wall }) => walls[wall]);
  const touch = (a: Wall, b: Wall): boolean =>
    norm(add(a.normal, b.normal)) < 1e-12 && a.offset + b.offset <= 1e-12 * Math.abs(a.offset);
  const squeezed = sides.some((a) => a.equality || sides.some((b) => touch(a, b)));
  return squeezed || (walls.length > 0 && sides.length === 0);
}

/** The search itself, in steps, for a caller that shows progress or may give up. */
export function* searchZigzag(scene: Scene, keepObjective: boolean): Search<Finding> {
  const compiled = compileScene(scene);
  const { walls, dimension } = compiled;
  if (dimension !== 2) return { reason: "A zigzag can be found only for two variables." };
  if (!nearestFeasible(walls, scene.start))
    return { reason: "The region is empty. Move or delete a constraint to make room." };
  if (isFlat(walls)) return { reason: "The region is a line or a point, so there is no room to bounce." };
  const { size, open, extremes } = extentOf(walls, 2);
  const reach = open ? Math.max(size, ...extremes.map((point) => distance(point, scene.start))) || 10 : size;
  return yield* (keepObjective ? overStarts : overValleys)(compiled, reach);
}

/** A scene with the same constraints on which the eager rule zigzags and Panier's does not, or null. */
export function findZigzag(
  scene: Scene,
  { keepObjective = false }: { keepObjective?: boolean } = {},
): Scene | null {
  const search = searchZigzag(parseScene(scene), keepObjective);
  for (let next = search.next(); ; next = search.next())
    if (next.done) return "found" in next.value ? next.value.found.scene : null;
}
