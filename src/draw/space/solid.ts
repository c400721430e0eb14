/** The stage for three variables. */

import { type Box, centroid } from "../../geometry/polygon.ts";
import { cornersNear, type Facet, facetOf, facetsOf } from "../../geometry/polytope.ts";
import { boxAround } from "../../geometry/subject.ts";
import { between, distance, type Vector } from "../../geometry/vector.ts";
import { footOn, type Wall } from "../../geometry/wall.ts";
import { type RunRecord, travelsOf } from "../../solver/record.ts";
import { formatVector } from "../format.ts";
import { MINIMISING } from "../goal.ts";
import { line, type Mark, polygon, TEXT_SIZE, wallTarget } from "../mark.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { star } from "../stage/landmarks.ts";
import {
  COUNTLESS_WALLS,
  type LabelledWall,
  MANY_WALLS,
  WALL_STYLES,
  type WallSets,
  wallLabel,
  wallStateIn,
} from "../stage/region.ts";
import { action, leadOf, paths, type StageContent, wallSetsOf } from "../stage/stage.ts";
import type { Lens } from "../viewport.ts";
import { boxAxes } from "./axes.ts";

export interface Solid {
  box: Box;
  /** For each wall. In an empty region, each wall's whole plane. */
  facets: Facet[];
  /** Those that only the box makes. */
  openEdges: Facet["edges"];
}

export function solidOf(walls: readonly Wall[], start: Vector, runs: readonly RunRecord[]): Solid {
  const { corners, open } = cornersNear(walls, start);
  const feet = corners.length > 0 ? [] : walls.map((wall) => footOn(wall, start));
  const points = [start, ...corners, ...feet, ...runs.flatMap(travelsOf)];
  const roomy = boxAround(points, !open);
  // The box hugs the region where that is closed, and is a little larger so that no true edge lies on it.
  const reached = facetsOf(walls, grown(roomy)).flatMap((facet) => facet.corners);
  const box = grown(
    reached.length > 0 && corners.length > 0 ? boxAround([...points, ...reached], true) : roomy,
  );
  const empty = runs.some((run) => run.events[0]?.kind === "end");
  return solidFrom(box, empty ? walls.map((wall) => facetOf(wall, [], box)) : facetsOf(walls, box));
}

const solidFrom = (box: Box, facets: Facet[]): Solid => ({
  box,
  facets,
  openEdges: facets.flatMap(({ edges }) => edges.filter((edge) => edge.cut)),
});

/** The part of the region that lies in a box. */
export const solidWithin = (walls: readonly Wall[], box: Box): Solid =>
  solidFrom(grown(box), facetsOf(walls, grown(box)));

const grown = ({ min, max }: Box): Box => ({
  min: between(min, max, -1e-4),
  max: between(min, max, 1 + 1e-4),
});

const FACE_OPACITY = { inactive: 0.07, redundant: 0, held: 0.16, relaxed: 0.2, conflicting: 0.15 };

/** Among countless walls the idle ones are a mesh in the backdrop, which is painted once and not at every frame. */
export function solidMesh({ facets }: Solid, lens: Lens): Mark[] | undefined {
  if (facets.length <= COUNTLESS_WALLS) return undefined;
  const lines = facets.flatMap(({ edges }) =>
    edges.filter(({ cut }) => !cut).map(({ from, to }) => [from, to].map(lens.toScreen)),
  );
  return [{ type: "path", lines, stroke: "contour", width: 0.5 }];
}

function faces(
  walls: readonly LabelledWall[],
  { facets, openEdges }: Solid,
  lens: Lens,
  sets: WallSets,
): Drawing {
  const [fills, outlines, labels]: [Mark[], Mark[], Label[]] = [[], [], []];
  facets.forEach(({ corners, edges }, wall) => {
    if (corners.length === 0) return;
    const state = wallStateIn(sets, wall);
    if (state === "inactive" && walls.length > COUNTLESS_WALLS) return;
    const style = WALL_STYLES[state];
    const target = wallTarget(wall);
    const pixels = corners.map(lens.toScreen);
    const lines = edges.filter((edge) => !edge.cut).map(({ from, to }) => [from, to].map(lens.toScreen));
    fills.push(
      polygon(pixels, {
        fill: state === "inactive" ? "region" : style.stroke,
        opacity: FACE_OPACITY[state],
        target,
      }),
    );
    outlines.push({ type: "path", lines, ...style, width: 0.6 * (style.width ?? 1), target });
    if (walls.length > MANY_WALLS && state === "inactive") return;
    const centre = centroid(pixels);
    const anchors = [centre, ...pixels.map((pixel) => between(centre, pixel, 0.6))];
    labels.push({ ...wallLabel(walls, wall, state, anchors), centred: true });
  });
  const cutEdges = openEdges.map(({ from, to }) => [from, to].map(lens.toScreen));
  const longestFirst = cutEdges.toSorted((a, b) => distance(b[0], b[1]) - distance(a[0], a[1]));
  outlines.push({ type: "path", lines: cutEdges, stroke: "contour", dash: [2, 5] });
  labels.push({
    text: "region continues",
    colour: "muted",
    anchors: longestFirst.map(([from, to]) => between(from, to, 0.5)),
    centred: true,
    size: TEXT_SIZE.small,
  });
  return { marks: [...fills, ...outlines], labels };
}

/** Depth is hard to judge, so where a run ends is written beside it. */
function destinations({ runs, ahead }: StageContent, lens: Lens): Drawing {
  const labels = runs.flatMap(({ moment }): Label[] => {
    const end = ahead ? moment.run.events.at(-1) : moment.event;
    if (end?.kind !== "end") return [];
    const place = end.x.map((value) =>
      Math.abs(value) < 1e-4 * Math.max(...end.x.map(Math.abs)) ? 0 : value,
    );
    return [
      {
        text: `ends at ${formatVector(place, 4)}`,
        colour: moment.run.colour,
        anchors: [lens.toScreen(end.x)],
        towards: [1, -0.3],
        bold: true,
      },
    ];
  });
  return { marks: [], labels: labels.reverse() };
}

/** A bent search does not follow the straight line between its ends. */
function bends({ runs, hidden }: StageContent, lens: Lens): Drawing {
  const marks = runs.flatMap(({ moment: { event } }) =>
    event.kind === "step" && event.search?.arc && !hidden?.includes("idea")
      ? line(event.search.arc.map(lens.toScreen), { stroke: "direction", width: 3, dash: [6, 5], rank: 2 })
      : [],
  );
  return { marks, labels: [] };
}

function starAt(point: Vector, { goal = MINIMISING }: StageContent, lens: Lens): Drawing {
  const [at, target] = [lens.toScreen(point), "symbol:fStar"] as const;
  return {
    marks: [star(at, { target, rank: 2 })],
    labels: [{ text: goal.say("minimiser"), colour: "ink", anchors: [at], towards: [-0.5, 1], target }],
  };
}

export function solidStage(
  content: StageContent,
  solid: Solid,
  lens: Lens,
  minimiser: Vector | null = null,
): Drawing[] {
  return [
    boxAxes(solid.box, lens, content.names ?? ["x", "y", "z"]),
    faces(content.walls, solid, lens, wallSetsOf(content)),
    ...(minimiser && !content.hidden?.includes("minimiser") ? [starAt(minimiser, content, lens)] : []),
    ...(leadOf(content) ? [destinations(content, lens), ...paths(content, lens)] : []),
    bends(content, lens),
    ...action(content, lens),
  ];
}
