import { extent, range } from "d3-array";
import type { CutSection } from "../../../draw/charts/cut-section.ts";
import { formatVector } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { standingPlan } from "../../../draw/moment.ts";
import { perpendicular } from "../../../geometry/polygon.ts";
import { Ray } from "../../../geometry/ray.ts";
import {
  addScaled,
  distance,
  dot,
  norm,
  normalised,
  scale,
  subtract,
  type Vector,
} from "../../../geometry/vector.ts";
import { activeWalls } from "../../../geometry/wall.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { faceOf } from "../../../solver/multipliers.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { standingBundle } from "./standing-bundle.ts";

const MOST_EDGES = 24;

function feasibleStretch({ walls }: CompiledScene, x: Vector, way: Vector): [number, number] {
  const reach = (sign: number): number => {
    // A constraint that the line runs along must not stop it through rounding error.
    const along = [...walls.keys()].filter((wall) => Math.abs(dot(walls[wall].normal, way)) < 1e-9);
    const crossesEquality = walls.some(({ equality }, wall) => equality && !along.includes(wall));
    const ahead = walls.filter((_, wall) => !along.includes(wall));
    return crossesEquality ? 0 : Math.max(0, new Ray(ahead, x, [], scale(way, sign)).limit);
  };
  return [-reach(-1), reach(1)];
}

/** The directions in which x can leave one active constraint and keep the others, the lowest multiplier's first. */
function edgesAt(
  { event, direction, held, relaxed }: RunMoment,
  { walls }: CompiledScene,
): [Vector, string][] {
  // Some methods keep no working set.
  const active = [...new Set([...held, ...relaxed, ...activeWalls(walls, event.x)])].slice(0, MOST_EDGES);
  if (active.length < 2) return [];
  const multiplierOf = (wall: number): number => direction?.multipliers[direction.held.indexOf(wall)] ?? 0;
  // Where three lines meet, no direction keeps two of them.
  const sides = active
    .filter((wall) => walls[wall].normal.length === 2)
    .map((wall): [Vector, string] => [
      perpendicular(walls[wall].normal),
      `along constraint ${walls[wall].label}`,
    ]);
  const edges = active
    .filter((wall) => !walls[wall].equality)
    .sort((a, b) => multiplierOf(a) - multiplierOf(b))
    .map((wall): [Vector, string] => {
      const kept = active.filter((other) => other !== wall);
      const { rest } = faceOf(walls, kept).span.split(walls[wall].normal);
      const name =
        kept.length === 1
          ? `along constraint ${walls[kept[0]].label}`
          : `away from constraint ${walls[wall].label}`;
      return [norm(rest) > 1e-9 ? scale(rest, -1) : scale(rest, 0), name];
    });
  return [...edges, ...sides];
}

/** The line along which the cuts are worth seeing, and its name. It enters the feasible region if any of these does. */
function lineThrough(
  moment: RunMoment,
  slopes: readonly Vector[],
  compiled: CompiledScene,
): [Vector, string] {
  const { event } = moment;
  const plan = standingPlan(moment);
  const candidates: [Vector | null, string][] = [
    [plan?.kind === "direction" && !plan.vanished ? plan.d : null, "along d"],
    [plan && "next" in plan ? subtract(plan.next, plan.x) : null, "towards the next trial point"],
    [event.kind === "step" ? subtract(event.cut.y, event.from) : null, "along the last step"],
    // Where the slopes cancel there is no d, and they differ most along this line.
    [slopes.length > 1 ? subtract(slopes[0], slopes[1]) : null, ""],
    ...edgesAt(moment, compiled),
    [scale(slopes[0], -1), `along ${goalOf(compiled).minus}g`],
    [event.x.map((_, axis) => Number(axis === 0)), ""],
  ];
  const lines = candidates.flatMap(([way, name]): [Vector, string][] =>
    way && norm(way) > 0 ? [[normalised(way), name]] : [],
  );
  const enters = ([way]: [Vector, string]): boolean => {
    const [from, to] = feasibleStretch(compiled, event.x, way);
    return to - from > 1e-9 * (1 + norm(event.x));
  };
  const [way, name] = lines.find(enters) ?? lines[0];
  // What is to the left on the plot is to the left here too.
  const leftwards = way.length <= 2 && way[0] < -1e-9;
  const rightwards = scale(way, leftwards ? -1 : 1);
  if (!name) return [rightwards, `f along the direction ${formatVector(rightwards, 2)} →`];
  return [rightwards, leftwards ? `← f ${name}` : `f ${name} →`];
}

/** How far the picture must reach for f to turn, or for the line to leave the region, on the side that is feasible. */
function reliefOf(rise: (along: number) => number, stretch: readonly number[], far: number): number {
  const rises = stretch.flatMap((end) =>
    range(1, 21).map((i) => rise((Math.sign(end) * Math.min(Math.abs(end), far) * i) / 20)),
  );
  const [lowest = 0, highest = 0] = extent(rises.filter(Number.isFinite));
  return Math.max(-1.3 * lowest, 0.1 * highest);
}

/** The cross-section of f and the bundle at a moment. Null if the run has no cut. */
export function sectionAt(moment: RunMoment, compiled: CompiledScene): CutSection | null {
  const { objective } = compiled;
  const { run, event } = moment;
  const { bundle, ell } = standingBundle(moment);
  if (bundle.length === 0) return null;
  const plan = standingPlan(moment);
  const { x, f } = plan ?? event;
  const weights = plan && "weights" in plan ? plan.weights : [{ cut: bundle[bundle.length - 1], lambda: 1 }];
  const heaviestFirst = weights.toSorted((a, b) => b.lambda - a.lambda);
  const [way, heading] = lineThrough(
    moment,
    heaviestFirst.map(({ cut }) => run.cuts[cut].g),
    compiled,
  );
  const cuts = bundle.map((id) => {
    const { y, f: height, g } = run.cuts[id];
    const weight = weights.find(({ cut }) => cut === id)?.lambda ?? 0;
    return { id, weight, gap: f - height - dot(g, subtract(x, y)), slope: dot(g, way) };
  });
  const feasible = feasibleStretch(compiled, x, way);
  const rise = (along: number): number => objective.value(addScaled(x, along, way)) - f;
  const far =
    2 * Math.max(...bundle.map((id) => distance(run.cuts[id].y, x))) || (compiled.problem.units?.size ?? 1);
  return {
    run: run.id,
    colour: run.colour,
    sign: goalOf(compiled).sign,
    rise,
    cuts,
    mix: plan?.kind === "direction" ? { gap: plan.error, slope: dot(plan.aggregate, way) } : null,
    hasModel: !METHODS[run.method].searches,
    trial: plan && "next" in plan ? dot(subtract(plan.next, x), way) : null,
    ell: ell || null,
    feasible,
    relief: reliefOf(rise, feasible, far),
    heading,
  };
}
