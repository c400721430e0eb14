/** Aids that lie on the plane itself. */
import { range } from "d3-array";
import type { Field } from "../../geometry/field.ts";
import { boxPolygon, centroid, clipPolygon, perpendicular } from "../../geometry/polygon.ts";
import { addScaled, between, dot, norm, scale, type Vector } from "../../geometry/vector.ts";
import type { Wall } from "../../geometry/wall.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { formatNumber } from "../format.ts";
import { circle, line, polygon } from "../mark.ts";
import type { Drawing } from "../marks/label.ts";
import type { Moment } from "../moment.ts";
import { reachable, type Viewport } from "../viewport.ts";
import { NOTHING, named, stepBounds } from "./lettering.ts";

const GRID = 28;

/** The feasible points at which a convex f is at most f(x): what is left when every cut of a fine grid has had its say. */
export function lowerGround(
  { event }: Moment,
  field: Field,
  walls: readonly Wall[],
  view: Viewport,
): Drawing {
  const grid = range(GRID * GRID).map((i) =>
    view.toWorld([
      (view.width * ((i % GRID) + 0.5)) / GRID,
      (view.height * (Math.floor(i / GRID) + 0.5)) / GRID,
    ]),
  );
  const cutOff = (points: readonly Vector[]): Wall[] =>
    points.flatMap((y) => {
      const { f, g } = field.evaluate(y);
      const length = norm(g);
      return length > 0 && Number.isFinite(f + length)
        ? [{ normal: scale(g, 1 / length), offset: (event.f - f + dot(g, y)) / length, equality: false }]
        : [];
    });
  const rough = clipPolygon(boxPolygon(view.box), [...walls, ...cutOff([event.x, ...grid])]);
  const corners = clipPolygon(rough, cutOff(rough)).map(view.toScreen);
  const target = "symbol:lower";
  return {
    marks: [
      polygon(corners, { fill: "positive", opacity: 0.2, target }),
      polygon(corners, { stroke: "positive", width: 1.5, target }),
    ],
    labels: [],
  };
}

/** The normal cone of a corner: the sums ΣMa with M ≥ 0 over its two constraints. */
export function cone({ event, held, relaxed }: Moment, walls: readonly Wall[], view: Viewport): Drawing {
  const normals = [...held, ...relaxed].map((wall) => walls[wall].normal);
  if (normals.length !== 2) return NOTHING;
  const sides = normals.map((normal, i): Wall => {
    const sideways = perpendicular(normal);
    const away = scale(sideways, dot(sideways, normals[1 - i]) > 0 ? -1 : 1);
    return { normal: away, offset: dot(away, event.x), equality: false };
  });
  const corners = clipPolygon(boxPolygon(view.box), sides).map(view.toScreen);
  if (corners.length === 0) return NOTHING;
  const [at, target] = [view.toScreen(event.x), "symbol:cone"] as const;
  const edges = normals.map((normal) => [at, addScaled(at, view.width + view.height, view.heading(normal))]);
  return {
    marks: [
      polygon(corners, { fill: "positive", opacity: 0.16, target }),
      { type: "path", lines: edges, stroke: "positive", width: 1.5, target },
    ],
    labels: [
      {
        ...named(
          "normal cone",
          "positive",
          [1, 0.8, 1.2].map((share) => between(at, centroid(corners), share)),
        ),
        centred: true,
      },
    ],
  };
}

/** The line along d, with the two bounds that the next search has. */
export function ray({ run }: Moment, { x, d, iteration }: DirectionEvent, view: Viewport): Drawing {
  const step = run.events[run.iterationStarts[iteration + 1]];
  if (step?.kind !== "step" || !step.search) return NOTHING;
  const at = (t: number): Vector => reachable(view.toScreen(addScaled(x, t, d)), view);
  const far = Math.min(step.search.wallLimit, (view.width + view.height) / (view.pixelsPerUnit * norm(d)));
  const sideways = scale(perpendicular(view.heading(d)), 1 / norm(view.heading(d)));
  const bounds = stepBounds(step.search).filter(({ t }) => t <= far);
  return {
    marks: [
      line([at(0), at(far)], { stroke: "direction", width: 2, dash: [3, 6], rank: 2 }),
      ...bounds.map(({ t, colour, target }) =>
        line(
          [-13, 13].map((side) => addScaled(at(t), side, sideways)),
          { stroke: colour, width: 4, target, rank: 1 },
        ),
      ),
    ],
    labels: bounds.map(({ t, name, colour, target }) =>
      named(
        `${name} = ${formatNumber(t)}`,
        colour,
        [-13, 13].map((side) => addScaled(at(t), side, sideways)),
        scale(sideways, -1),
        target,
      ),
    ),
  };
}

/** Level with its dot if there is room, since a long text that stands askew seems to name something else. */
export const note = (at: Vector, text: string): Drawing => ({
  marks: [circle(at, 3, { fill: "ink", rank: 2 })],
  labels: [named(text, "ink", [at], [1, 0])],
});
