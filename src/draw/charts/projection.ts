/** How d comes from one subgradient: −g, the active constraints through x, and the drop onto them. */
import { boxPolygon, centroid, clipPolygon, wallSegment } from "../../geometry/polygon.ts";
import { boxAround } from "../../geometry/subject.ts";
import { add, between, distance, dot, norm, scale, subtract, type Vector } from "../../geometry/vector.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { circle, line, type Mark, type Size, type Target, TEXT_SIZE, wallTarget } from "../mark.ts";
import { arrow, rightAngle } from "../marks/arrow.ts";
import { compose, type Drawing, type Label } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
import { RAY_PIXELS, SHORTEST_ARROW } from "../stage/direction.ts";
import { type LabelledWall, WALL_STYLES, wallLabel } from "../stage/region.ts";
import { createViewport, type Viewport } from "../viewport.ts";

export interface ProjectionContent {
  g: Vector;
  /** What the arrow of g is called on the plot, such as "−g". */
  name: string;
  /** Null until the run has found it at this point. */
  direction: DirectionEvent | null;
  held: readonly number[];
  relaxed: readonly number[];
  walls: readonly LabelledWall[];
  colour: Colour;
}

const ORIGIN = [0, 0];
const MOST_NORMALS = 3;

const name = (text: string, colour: Colour, at: Vector, towards: Vector, target: Target): Label => ({
  text,
  colour,
  anchors: [at],
  towards,
  size: TEXT_SIZE.large,
  bold: true,
  target,
  rank: 1,
});

/** The active constraints moved to x, with what they forbid shaded, and their outward normals. */
function activeConstraints(
  { held, relaxed, walls, direction }: ProjectionContent,
  view: Viewport,
  reach: number,
): Drawing[] {
  const active = [...held, ...relaxed];
  // A normal shows why a multiplier has its sign, once there is one.
  const bearing = direction
    ? [...direction.held, ...direction.relaxed.filter((_, i) => direction.nu[i] > 0)]
    : [];
  const through = active.map((wall) => ({ ...walls[wall], offset: 0 }));
  const frame = boxPolygon(view.box);
  const lines = [frame, clipPolygon(frame, through)].map((corners) => corners.map(view.toScreen));
  const x = view.toScreen(ORIGIN);
  const drawings = active.map((wall, i): Drawing => {
    const ends = wallSegment(through[i], view.box)?.map(view.toScreen) ?? [x, x];
    const state = held.includes(wall) ? "held" : "relaxed";
    const target = wallTarget(wall);
    const outwards = view.heading(walls[wall].normal);
    const anchors = [0.1, 0.9, 0.2, 0.8].map((share) => between(ends[0], ends[1], share));
    const tip = view.toScreen(scale(walls[wall].normal, 0.42 * reach));
    const normal = bearing.length <= MOST_NORMALS && bearing.includes(wall);
    return {
      marks: [
        line(ends, { ...WALL_STYLES[state], key: undefined, width: 2.5, target }),
        ...(normal ? arrow(x, tip, "muted", { width: 1.75, target, rank: 3 }) : []),
      ],
      labels: [
        { ...wallLabel(walls, wall, state, anchors), towards: outwards },
        ...(normal
          ? [
              {
                text: `normal a_{${walls[wall].label}}`,
                colour: "muted",
                anchors: [tip],
                towards: outwards,
                target,
              } as const,
            ]
          : []),
      ],
    };
  });
  if (active.length === 0) return [];
  const shade: Mark = { type: "path", lines, closed: true, fill: "wall", opacity: 0.2 };
  const forbidden = frame
    .filter((corner) => through.some(({ normal }) => dot(normal, corner) > 0.3 * reach))
    .map((corner) => between(view.toScreen(corner), [view.width / 2, view.height / 2], 0.2));
  const allowed = active.some((wall) => walls[wall].equality) || lines[1].length < 3 ? [] : lines[1];
  const inside = allowed.map((corner) => between(centroid(allowed), corner, 0.45));
  const note = (text: string, anchors: Vector[]): Label => ({
    text,
    colour: "muted",
    anchors,
    centred: true,
    size: TEXT_SIZE.small,
  });
  return [{ marks: [shade], labels: [note("infeasible", forbidden), note("feasible", inside)] }, ...drawings];
}

/** With more than two variables, the picture is the plane of g and d, which cuts the face in a line. */
function face(view: Viewport): Drawing {
  const ends = [view.box.min[0], view.box.max[0]].map((along) => view.toScreen([along, 0]));
  const anchors = [0.2, 0.8].map((share) => between(ends[0], ends[1], share));
  return {
    marks: [line(ends, { ...WALL_STYLES.held, key: undefined, width: 2.5 })],
    labels: [{ text: "the constraints", colour: "ink", anchors, towards: [0, 1], rank: 2 }],
  };
}

export function projectionChart(projection: ProjectionContent, size: Size): Mark[] {
  const { g, name: minusG, direction, held, relaxed, walls, colour } = projection;
  const found = direction && (direction.vanished ? scale(g, 0) : direction.d);
  const flat = g.length === 2;
  const along = found ? norm(found) : norm(g);
  const d = found && (flat ? found : [along, 0]);
  const downhill = flat ? scale(g, -1) : [along, found ? norm(add(g, found)) : 0];
  const reach = norm(downhill) || 1;
  const normals = flat ? [...held, ...relaxed].map((wall) => scale(walls[wall].normal, 0.42 * reach)) : [];
  const around = [-0.2, 0.2].map((share) => [share * reach, share * reach]);
  const view = createViewport(boxAround([...around, downhill, d ?? ORIGIN, ...normals], true), size, 26);
  const [x, top, landing] = [ORIGIN, downhill, d ?? downhill].map(view.toScreen);
  const apart = !d || distance(top, landing) > 3;
  const arrows: Drawing = {
    marks: [],
    labels: [{ ...name("x", colour, x, subtract(x, top), "symbol:x"), rank: 2 }],
    top: [circle(x, 6, { fill: colour, stroke: "paper", width: 2, target: "symbol:x", rank: 1 })],
  };
  if (apart) {
    arrows.marks.push(...arrow(x, top, "subgradient", { width: 3, target: "symbol:g", rank: 2 }));
    arrows.labels.push(name(minusG, "subgradient", top, subtract(top, x), "symbol:g"));
  }
  if (d && along > 0) {
    const enlarged = distance(x, landing) < SHORTEST_ARROW;
    const tip = enlarged ? add(x, scale(view.heading(d), RAY_PIXELS / along)) : landing;
    // A quadratic model turns −g by H, which is no drop at a right angle.
    if (apart && !direction?.hd)
      arrows.marks.push(
        line([top, landing], { stroke: "muted", dash: [2, 4], width: 1.5, rank: 3 }),
        ...rightAngle(landing, x, top, "muted"),
      );
    const dash = enlarged ? [2, 6] : undefined;
    arrows.marks.push(...arrow(x, tip, "direction", { width: 5, dash, target: "symbol:d", rank: 1 }));
    const text = enlarged ? "d (not to scale)" : apart ? "d" : `d = ${minusG}`;
    arrows.labels.push(name(text, "direction", tip, subtract(tip, apart ? top : x), "symbol:d"));
  } else if (d) arrows.labels.push(name("d = 0", "direction", x, subtract(x, top), "symbol:d"));
  const setting = flat ? activeConstraints(projection, view, reach) : d && apart ? [face(view)] : [];
  return compose([...setting, arrows], size);
}
