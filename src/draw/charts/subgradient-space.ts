import type { Box } from "../../geometry/polygon.ts";
import {
  boundingBox,
  boxWalls,
  centroid,
  clipPolygon,
  cubeAround,
  perpendicular,
  wallSegment,
} from "../../geometry/polygon.ts";
import { boxAround } from "../../geometry/subject.ts";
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
import type { DirectionEvent } from "../../solver/events.ts";
import { formatNumber, subscript } from "../format.ts";
import type { Goal } from "../goal.ts";
import type { Mark, Size } from "../mark.ts";
import { circle, cutTarget, line, polygon, TEXT_SIZE, wallTarget } from "../mark.ts";
import { arrow, rightAngle } from "../marks/arrow.ts";
import { inset } from "../marks/inset.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { compose } from "../marks/label.ts";
import { signpost } from "../marks/signpost.ts";
import { edgeAxes } from "../stage/axes.ts";
import type { LabelledWall } from "../stage/region.ts";
import { WALL_STYLES, wallLabel } from "../stage/region.ts";
import type { Viewport } from "../viewport.ts";
import { createViewport, onScreen, roomAlong } from "../viewport.ts";

export interface SubgradientSpace {
  run: string;
  ell: number;
  walls: readonly LabelledWall[];
  held: readonly number[];
  relaxed: readonly number[];
  /** The solution of (3.3), or null if the run has not yet found it at this point. */
  direction: DirectionEvent | null;
  entries: readonly { id: number; g: Vector; p: number }[];
  /** The corners of G, and of the true ℓ-subdifferential, in the plane of the first two coordinates. */
  inner: readonly Vector[];
  outer: readonly Vector[];
  goal: Goal;
}

export const inPlane = ([x, y = 0]: Vector): Vector => [x, y];
const ORIGIN = [0, 0];
const MOST_NAMED = 5;
/** A set or a direction that is smaller than this on screen is magnified in an inset. */
const LEGIBLE_PIXELS = 36;

const answerOf = ({ direction }: SubgradientSpace): Vector[] =>
  direction ? [direction.aggregate, direction.w, scale(direction.d, -1)].map(inPlane) : [];

/** The true set is framed too unless it is this many times larger than the rest. */
const MOST_WIDENING = 2.5;

/** G, the origin through which the face passes, and the way between them. Subgradients far from G do not count. */
const essentialsOf = (space: SubgradientSpace): Vector[] => [ORIGIN, ...answerOf(space), ...space.inner];

/** Whether the true ℓ-subdifferential is drawn. It is shown whole or not at all. */
export function showsTrueSet(space: SubgradientSpace): boolean {
  const [tight, wide] = [[], space.outer].map((more) => boundingBox([...essentialsOf(space), ...more]));
  return (
    space.outer.length > 0 && distance(wide.min, wide.max) <= MOST_WIDENING * distance(tight.min, tight.max)
  );
}

export const subgradientViewport = (space: SubgradientSpace, size: Size): Viewport =>
  createViewport(
    boxAround([...essentialsOf(space), ...(showsTrueSet(space) ? space.outer : [])], true),
    size,
    0.15 * Math.min(size.width, size.height),
  );

/** The solver's subgradients are those of −f where f is maximised. A half turn gives the user's own. */
function inUsersTerms(space: SubgradientSpace): SubgradientSpace {
  const { direction, goal, entries, inner, outer, walls } = space;
  const own = (vector: Vector): Vector => scale(vector, goal.sign);
  return {
    ...space,
    direction: direction && {
      ...direction,
      aggregate: own(direction.aggregate),
      w: own(direction.w),
      d: own(direction.d),
    },
    entries: entries.map((entry) => ({ ...entry, g: own(entry.g) })),
    inner: inner.map(own),
    outer: showsTrueSet(space) ? outer.map(own) : [],
    walls: walls.map((wall) => ({ ...wall, normal: own(wall.normal) })),
  };
}

function sets({ inner, outer }: SubgradientSpace, viewport: Viewport): Drawing {
  const [truth, estimate] = [outer, inner].map((corners) =>
    clipPolygon(corners, boxWalls(viewport.box)).map(viewport.toScreen),
  );
  const target = "symbol:G";
  const middle = estimate.length > 0 ? [centroid(estimate)] : [];
  return {
    marks: [
      polygon(truth, { fill: "glow", stroke: "glow", width: 5, opacity: 0.4 }),
      polygon(truth, { stroke: "muted" }),
      polygon(estimate, { fill: "subgradient", opacity: 0.25 }),
      polygon(estimate, { stroke: "subgradient", width: 3.5, target, rank: 2 }),
    ],
    labels: [
      {
        text: "G",
        colour: "subgradient",
        anchors: [...middle, ...estimate],
        towards: [-1, -1],
        size: TEXT_SIZE.large,
        bold: true,
        target,
        rank: 2,
      },
      {
        text: "∂_{ℓ}f",
        colour: "ink",
        anchors: truth.toReversed(),
        towards: [-1, 1],
        target: "symbol:ell",
      },
    ],
  };
}

/** The held face through the origin with G's shadow on it, and the cone of relaxed normals. */
function constraints(
  { direction, held, relaxed, walls, inner }: SubgradientSpace,
  viewport: Viewport,
): Drawing {
  const drawing: Drawing = { marks: [], labels: [] };
  if (walls[0]?.normal.length !== 2) return drawing;
  const face = direction?.held ?? held;
  for (const wall of face) {
    const ends = wallSegment({ ...walls[wall], offset: 0 }, viewport.box)?.map(viewport.toScreen);
    if (!ends) continue;
    // The rule may have just relaxed this constraint.
    const state = held.includes(wall) ? "held" : "relaxed";
    const anchors = [0.1, 0.9, 0.2, 0.8].map((share) => between(ends[0], ends[1], share));
    drawing.marks.push(
      line(ends, { ...WALL_STYLES[state], key: undefined, width: 2.25, target: wallTarget(wall) }),
    );
    drawing.labels.push({
      ...wallLabel(walls, wall, state, anchors),
      towards: viewport.heading(walls[wall].normal),
    });
  }
  if (face.length === 1) {
    const { normal } = walls[face[0]];
    const shadow = inner.map((g) => viewport.toScreen(addScaled(g, -dot(g, normal), normal)));
    drawing.marks.push(line([...shadow, shadow[0]], { stroke: "subgradient", width: 9, opacity: 0.4 }));
  }
  const pushing = direction?.relaxed ?? relaxed;
  const apex = viewport.toScreen(direction?.aggregate ?? centroid(inner));
  const rays = onScreen(viewport, apex) ? pushing.map((wall) => viewport.heading(walls[wall].normal)) : [];
  for (const [i, ray] of rays.entries()) {
    const far = [ray, rays[(i + 1) % rays.length]].map((way) => addScaled(apex, 1500, way));
    const tip = addScaled(apex, Math.min(46, roomAlong(viewport, apex, ray, 4)), ray);
    drawing.marks.push(
      polygon([apex, ...far], { fill: "relaxed", opacity: 0.08 }),
      line([apex, far[0]], { stroke: "relaxed", dash: [5, 5], rank: 3 }),
      ...arrow(apex, tip, "relaxed", { target: wallTarget(pushing[i]), rank: 2 }),
    );
    drawing.labels.push({ ...wallLabel(walls, pushing[i], "relaxed", [tip]), towards: perpendicular(ray) });
  }
  return drawing;
}

function points({ run, ell, direction, entries }: SubgradientSpace, viewport: Viewport): Drawing {
  const drawing: Drawing = { marks: [], labels: [] };
  for (const [age, { id, g, p }] of entries.toReversed().entries()) {
    const at = viewport.toScreen(inPlane(g));
    const matters = direction ? direction.weights.some(({ cut }) => cut === id) : age === 0;
    const target = cutTarget(run, id);
    const label: Label = {
      text: `g${subscript(id)}`,
      colour: "subgradient",
      anchors: [at],
      towards: [-1, 0],
      target,
    };
    if (!onScreen(viewport, at, -6)) {
      const sign = matters
        ? signpost(label, at, viewport.toScreen(inPlane(direction?.aggregate ?? ORIGIN)), viewport)
        : null;
      drawing.marks.push(...(sign?.marks ?? []));
      drawing.labels.push(...(sign?.labels ?? []));
      continue;
    }
    drawing.marks.push(
      circle(at, matters ? 5 : 3, {
        fill: p <= ell ? "subgradient" : "paper",
        stroke: "subgradient",
        width: 1.5,
        opacity: matters || p <= ell ? 1 : 0.45,
        target,
        rank: matters ? 2 : undefined,
      }),
    );
    const crowded = drawing.labels.some(({ anchors }) => distance(anchors[0], at) < 4);
    if (matters || !crowded)
      drawing.labels.push({ ...label, waits: !matters && entries.length > MOST_NAMED });
  }
  return drawing;
}

function nearestPoint(space: SubgradientSpace, viewport: Viewport): Drawing {
  const [origin, aggregate, w, nearest] = [ORIGIN, ...answerOf(space)].map(viewport.toScreen);
  const strong = { size: TEXT_SIZE.large, bold: true } as const;
  const zero: Drawing = {
    marks: [circle(origin, 4, { fill: "ink", rank: 1 })],
    labels: [
      {
        text: "0",
        colour: "ink",
        anchors: [origin],
        towards: nearest && subtract(origin, nearest),
        ...strong,
        rank: 1,
      },
    ],
  };
  if (!space.direction) return zero;
  const text = space.direction.vanished ? "d = 0" : `${space.goal.minus}d`;
  const labels: Label[] = [
    { text, colour: "direction", anchors: [nearest], towards: [0.4, 1], ...strong, rank: 1 },
  ];
  if (!space.direction.vanished) labels.push(...zero.labels);
  if (distance(aggregate, nearest) > 6)
    labels.push({ text: "g", colour: "subgradient", anchors: [aggregate], ...strong, rank: 2 });
  return {
    marks: [
      line([aggregate, w, nearest], { stroke: "muted", dash: [2, 4], width: 1.5, rank: 3 }),
      ...(distance(w, nearest) > 6 ? rightAngle(nearest, origin, w, "muted") : []),
      circle(aggregate, 8, { stroke: "subgradient", width: 2, target: "symbol:g", rank: 2 }),
      line([origin, nearest], { stroke: "direction", width: 4.5, rank: 1 }),
      ...zero.marks,
      circle(nearest, 6, { fill: "direction", stroke: "paper", target: "symbol:d", rank: 1 }),
    ],
    labels,
  };
}

const parts = (space: SubgradientSpace, viewport: Viewport): Drawing[] =>
  [constraints, sets, points, nearestPoint].map((part) => part(space, viewport));

/** What is too small to see at the chart's scale: d beside a large G, or else G far from the origin. */
function detailOf(space: SubgradientSpace, { pixelsPerUnit }: Viewport): { box: Box; name: string } | null {
  const { direction, inner } = space;
  const length = direction && !direction.vanished ? norm(inPlane(direction.d)) : 0;
  if (length > 0 && length * pixelsPerUnit < LEGIBLE_PIXELS / 2)
    return { box: cubeAround(ORIGIN, 1.2 * length), name: "near 0" };
  const { min, max } = boundingBox(inner);
  const extent = distance(min, max);
  const isDot = extent > 1e-9 * norm(max) && extent * pixelsPerUnit < LEGIBLE_PIXELS;
  return isDot ? { box: cubeAround(between(min, max, 0.5), extent / 2), name: "G" } : null;
}

export function subgradientChart(solved: SubgradientSpace, size: Size): Mark[] {
  const space = inUsersTerms(solved);
  const viewport = subgradientViewport(space, size);
  const drawings = parts(space, viewport);
  const detail = detailOf(space, viewport);
  if (detail) {
    const side = 0.36 * Math.min(size.width, size.height);
    const lens = createViewport(detail.box, { width: side, height: side }, 0.2 * side);
    const marks = compose(
      parts(space, lens).map(({ marks: own, labels }) => ({
        marks: own,
        labels: labels
          .filter(({ pill }) => !pill)
          .map((label) => ({ ...label, rank: 3, size: TEXT_SIZE.small + 1 })),
      })),
      lens,
    ).filter(({ waits }) => !waits);
    const zoom = formatNumber(Number((lens.pixelsPerUnit / viewport.pixelsPerUnit).toPrecision(2)));
    drawings.push(inset({ size: lens, marks, caption: `${detail.name}, zoom ×${zoom}` }, size, drawings));
  }
  return compose([edgeAxes(viewport, ["first component", "second component"], true), ...drawings], size);
}
