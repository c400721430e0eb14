/** Aids that are drawn from x in the arrows' scale. Like the plot's own arrows they point downhill, so a set S is drawn as −S. */
import { polygonArea, polygonLength } from "d3-polygon";
import { centroid, hullOf } from "../../geometry/polygon.ts";
import { addScaled, between, distance, norm, scale, subtract, type Vector } from "../../geometry/vector.ts";
import { typedMultiplier, type Wall } from "../../geometry/wall.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { formatNumber, subscript } from "../format.ts";
import { circle, cutTarget, line, polygon, type Style } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import type { Drawing } from "../marks/label.ts";
import type { Moment } from "../moment.ts";
import type { Colour } from "../palette.ts";
import { arrowScale } from "../stage/bundle.ts";
import { multiplierColour } from "../stage/direction.ts";
import { type Lens, reachable } from "../viewport.ts";
import { NOTHING, named } from "./lettering.ts";

/** `length` is that of the constraint’s row as it was typed. */
export type WallWithLength = Wall & { label: string; length: number };

const MOST_GRADIENTS = 30;
const CROWDED_PIXELS = 45;

/** Where the tip of a vector falls, when it is drawn from a point. */
function tipsFrom(point: Vector, moment: Moment, lens: Lens): (vector: Vector) => Vector {
  const pixelsPerSlope = arrowScale(moment, lens);
  return (vector) => reachable(addScaled(lens.toScreen(point), pixelsPerSlope, lens.heading(vector)), lens);
}

/** −g at each point that the run has stood on. */
export function gradients(moment: Moment, lens: Lens): Drawing {
  const { run, event } = moment;
  const arrows = run.iterationStarts
    .slice(Math.max(0, event.iteration + 1 - MOST_GRADIENTS), event.iteration + 1)
    .flatMap((index) => {
      const arrival = run.events[index];
      if (arrival.kind !== "start" && arrival.kind !== "step") return [];
      const { y, g } = arrival.cut;
      return [[reachable(lens.toScreen(y), lens), tipsFrom(y, moment, lens)(scale(g, -1))]];
    });
  const style = { width: 2.5, target: "symbol:g", rank: 2, key: "downhill" } as const;
  // Where the points crowd together, the last two speak for the rest.
  const clear = arrows.filter(
    ([from], i) => i >= arrows.length - 2 || distance(from, lens.toScreen(event.x)) > CROWDED_PIXELS,
  );
  return {
    marks: clear.flatMap(([from, to]) => arrow(from, to, "subgradient", style)),
    labels: arrows.slice(-1).map(([from, to]) => named("−g", "subgradient", [to], subtract(to, from))),
  };
}

/** The subgradients that are combined, all drawn from x, with their weights and their convex hull. */
export function fan(moment: Moment, { x, weights }: DirectionEvent, lens: Lens): Drawing {
  const { run } = moment;
  const [at, tip] = [lens.toScreen(x), tipsFrom(x, moment, lens)];
  const arms = weights.map(({ cut, lambda }) => ({ cut, lambda, end: tip(scale(run.cuts[cut].g, -1)) }));
  const ends = arms.map(({ end }) => end);
  const style = { stroke: "subgradient", width: 2, dash: [2, 5], target: "symbol:mix", rank: 3 } as const;
  return {
    marks: [
      ...(ends.length > 1 ? [ends.length > 2 ? polygon(hullOf(ends), style) : line(ends, style)] : []),
      ...arms.flatMap(({ cut, end }) =>
        arrow(at, end, "subgradient", {
          width: 2.75,
          target: cutTarget(run.id, cut),
          rank: 2,
          key: "downhill",
        }),
      ),
    ],
    labels: arms.map(({ cut, lambda, end }) =>
      named(
        arms.length > 1 ? `−g${subscript(cut)}, λ${subscript(cut)} = ${formatNumber(lambda, 2)}` : "−g",
        "subgradient",
        [end],
        subtract(end, at),
      ),
    ),
  };
}

export const SET_LOOKS = {
  estimate: { name: "−G", ink: "subgradient", fill: "subgradient", opacity: 0.3, target: "symbol:G" },
  subdifferential: {
    name: "−∂_{ℓ}f",
    ink: "ink",
    fill: "glow",
    opacity: 0.55,
    target: "symbol:subdifferential",
  },
} satisfies Record<string, Style & { name: string; ink: Colour }>;

/** A convex set. It may be as thin as a segment or a point, and must show then too. */
export function convexSet(corners: readonly Vector[], kind: keyof typeof SET_LOOKS, name: string): Drawing {
  if (corners.length === 0) return NOTHING;
  const { ink, fill, opacity, target } = SET_LOOKS[kind];
  const middle = centroid(corners);
  const thin =
    Math.abs(polygonArea(corners as [number, number][])) < 3 * polygonLength(corners as [number, number][]);
  const outline = corners.every((corner) => distance(corner, middle) < 4)
    ? [circle(middle, 7, { fill, stroke: ink, width: 1.5, target, rank: 2 })]
    : [
        polygon(corners, { fill, stroke: fill, width: thin ? 10 : 0.5, opacity, target }),
        polygon(corners, { stroke: ink, width: kind === "estimate" ? 2.5 : 1.25, target, rank: 3 }),
      ];
  const topFirst = corners.toSorted((a, b) => a[1] - b[1]);
  const anchors =
    kind === "estimate" ? [between(topFirst[topFirst.length - 1], middle, 0.4)] : topFirst.slice(0, 1);
  return {
    marks: outline,
    labels: [named(name, ink, anchors, [1, kind === "estimate" ? 0.3 : -0.6], target)],
  };
}

export function slopeSet(
  moment: Moment,
  slopes: readonly Vector[],
  kind: keyof typeof SET_LOOKS,
  lens: Lens,
): Drawing {
  const tip = tipsFrom(moment.event.x, moment, lens);
  return convexSet(
    slopes.map((g) => tip(scale(g, -1))),
    kind,
    SET_LOOKS[kind].name,
  );
}

/** −g = d + ΣMa: from the tip of d, each constraint's share of −g. It points out of the region where M is positive. */
export function across(
  moment: Moment,
  direction: DirectionEvent,
  walls: readonly WallWithLength[],
  lens: Lens,
): Drawing {
  const { x, d, held, multipliers } = direction;
  const tip = tipsFrom(x, moment, lens);
  let reached = d;
  const drawing: Drawing = { marks: [], labels: [] };
  held.forEach((wall, i) => {
    const from = tip(reached);
    reached = addScaled(reached, multipliers[i], walls[wall].normal);
    const colour = multiplierColour(multipliers[i]);
    const [to, { label }] = [tip(reached), walls[wall]];
    drawing.marks.push(...arrow(from, to, colour, { width: 4, target: `symbol:${colour}`, rank: 1 }));
    drawing.labels.push(named(`M_{${label}}a_{${label}}`, colour, [between(from, to, 0.6)], [1, 0]));
  });
  return drawing;
}

/** The terms ηa of (3.3): each relaxed constraint pushes the tip of −g back to its own side. */
export function push(
  moment: Moment,
  direction: DirectionEvent,
  walls: readonly WallWithLength[],
  lens: Lens,
): Drawing {
  const { x, aggregate, relaxed, nu } = direction;
  const tip = tipsFrom(x, moment, lens);
  let reached: Vector = scale(aggregate, -1);
  const drawing: Drawing = { marks: [], labels: [] };
  relaxed.forEach((wall, i) => {
    if (nu[i] <= 1e-9 * norm(aggregate)) return;
    const from = tip(reached);
    reached = addScaled(reached, -nu[i], walls[wall].normal);
    const to = tip(reached);
    drawing.marks.push(...arrow(from, to, "relaxed", { width: 4, target: "symbol:nu", rank: 1 }));
    drawing.labels.push(
      named(`η_{${walls[wall].label}} = ${formatNumber(typedMultiplier(walls[wall], nu[i]))}`, "relaxed", [
        between(from, to, 0.5),
      ]),
    );
  });
  return drawing;
}
