import { boxPolygon, clipPolygon } from "../../geometry/polygon.ts";
import { between, type Vector } from "../../geometry/vector.ts";
import { MINIMISING } from "../goal.ts";
import { type Mark, TEXT_SIZE } from "../mark.ts";
import { inset } from "../marks/inset.ts";
import { compose, type Drawing, type Label } from "../marks/label.ts";
import type { Viewport } from "../viewport.ts";
import { edgeAxes } from "./axes.ts";
import { ideas } from "./ideas.ts";
import { minimiserMark, type Site, siteMarks } from "./landmarks.ts";
import { type CloseUp, magnifier } from "./magnifier.ts";
import { overview } from "./overview.ts";
import { positionAt } from "./path.ts";
import { MANY_WALLS, region } from "./region.ts";
import type { StageContent, StageRun } from "./stage.ts";
import { action, currentPoints, leadOf, occasion, paths, travelledAt, wallSetsOf } from "./stage.ts";

export interface PlaneContent extends StageContent {
  minimiser: Vector | null;
  sites: readonly Site[];
  /** Of the last run, if its step is too short to see. */
  closeUp?: CloseUp | null;
  /** An export draws the axes itself, outside the plot. */
  exported?: boolean;
}

const stretchNote = ({ width, height }: Viewport): Drawing => ({
  marks: [],
  labels: [
    {
      text: "The axes have different scales, so angles are distorted",
      colour: "muted",
      anchors: [12, height - 30].flatMap((y) => [0.5, 0.25, 0.75].map((share) => [share * width, y])),
      centred: true,
      size: TEXT_SIZE.small + 1,
    },
  ],
});

function ideasOf(content: PlaneContent, viewport: Viewport): Drawing[] {
  const { walls, hidden, goal = MINIMISING } = content;
  const moment = leadOf(content)?.moment;
  if (!moment || hidden?.includes("idea")) return [];
  return ideas({ moment, walls, viewport, colour: moment.run.colour, goal, whole: hidden !== undefined });
}

function landmarksOf(content: PlaneContent, viewport: Viewport): Drawing[] {
  const { minimiser, sites, runs, hidden, goal = MINIMISING } = content;
  const iterates = runs.flatMap(({ moment, progress }) => [
    positionAt(moment, travelledAt(progress)),
    ...("bundle" in moment.event && "next" in moment.event ? [moment.event.next] : []),
  ]);
  const drawings = siteMarks(sites, viewport);
  if (minimiser && !hidden?.includes("minimiser"))
    drawings.push(minimiserMark(minimiser, viewport, goal, iterates));
  return drawings;
}

/** The magnifier shows places, and names those of the step. Arrows of slope have no size, and stay on the plot. */
function magnified(content: PlaneContent, lead: StageRun, view: Viewport): Mark[] {
  const drawings = [
    region(content.walls, view, wallSetsOf(content), false),
    ...paths({ ...content, ahead: false }, view),
    ...landmarksOf(content, view),
    ...ideasOf(content, view),
    ...(content.hidden?.includes("step") ? [] : [occasion(lead, view)]),
    ...currentPoints(content, view),
  ];
  // At rank 2, a label that has no room here is left to the plot. So are those of the cuts, which cross both.
  const own = (label: Label): Label | [] =>
    label.rank === 1 && !(label.centred && label.target)
      ? { ...label, size: TEXT_SIZE.normal - 1, rank: 2 }
      : [];
  const labelled = drawings.map((drawing) => ({ ...drawing, labels: drawing.labels.flatMap(own) }));
  return compose(labelled, view);
}

/** What the magnifier should leave in sight: the region's outline, the start and the minimiser. Repeats add weight. */
function outlinePoints({ walls, runs, minimiser }: PlaneContent, viewport: Viewport): Vector[] {
  const corners = walls.length <= MANY_WALLS ? clipPolygon(boxPolygon(viewport.box), walls) : [];
  return [
    ...corners.flatMap((corner, i) =>
      [0, 0, 0.25, 0.5, 0.75].map((share) => between(corner, corners[(i + 1) % corners.length], share)),
    ),
    ...runs.map(({ moment }) => moment.run.events[0].x),
    ...(minimiser ? [minimiser, minimiser, minimiser] : []),
  ];
}

/** Everything that lies over the landscape, from the bottom up. `home` is the view of the whole scene. */
export function planeStage(
  content: PlaneContent,
  viewport: Viewport,
  home: Viewport,
  aids: { under: Drawing[]; over: Drawing[] } = { under: [], over: [] },
): Drawing[] {
  const { walls, brief, hidden, closeUp } = content;
  const lead = leadOf(content);
  const outline = region(walls, viewport, wallSetsOf(content), !hidden);
  const landmarks = landmarksOf(content, viewport);
  const routes = lead ? paths(content, viewport) : [];
  const moves = action(content, viewport);
  if (brief) return [{ ...outline, labels: [] }, ...routes, ...landmarks, ...moves];
  const rivalry = ideasOf(content, viewport);
  const covered = [...rivalry, ...moves];
  const drawings = [
    outline,
    ...(content.exported ? [] : [edgeAxes(viewport, content.names)]),
    ...(viewport.stretch === 1 ? [] : [stretchNote(viewport)]),
    ...aids.under,
    ...routes,
    ...landmarks,
    ...rivalry,
    ...aids.over,
    ...moves,
  ];
  if (!closeUp || !lead) {
    const miniature = !hidden && overview(content, viewport, home);
    return miniature ? [...drawings, inset(miniature, viewport, covered)] : drawings;
  }
  const enlarged = magnified(content, lead, closeUp.view);
  // What is too small to see on the plot is named in the magnifier alone.
  const stays = ({ text, target }: Label): boolean =>
    target === "symbol:x" ||
    !enlarged.some((mark) => mark.type === "text" && !mark.waits && mark.text === text);
  return [
    ...drawings.map((drawing) => ({ ...drawing, labels: drawing.labels.filter(stays) })),
    ...magnifier(closeUp, enlarged, viewport, covered, outlinePoints(content, viewport)),
  ];
}
