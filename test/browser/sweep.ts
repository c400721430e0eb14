/** Runs in the page, where text has its real size: every event of some scenes, and what is wrong with its picture. */

import { fontOf } from "../../src/draw/mark.ts";
import { compose } from "../../src/draw/marks/label.ts";
import { momentAt } from "../../src/draw/moment.ts";
import { labelPieces } from "../../src/draw/paint.ts";
import { createLens, SPACE_ORBIT } from "../../src/draw/space/orbit.ts";
import { solidOf, solidStage } from "../../src/draw/space/solid.ts";
import { arrangementFor, pictureSizes } from "../../src/draw/stage/arrangement.ts";
import { MAGNIFIER } from "../../src/draw/stage/magnifier.ts";
import { boundingBox } from "../../src/geometry/polygon.ts";
import { compileScene } from "../../src/scene/compile.ts";
import { plotter, subjectOfRuns } from "../draw/support.ts";
import { runOf } from "../state/support.ts";

const ruler = document.createElement("canvas").getContext("2d");

/** A label with subscripts is measured in the pieces in which it is painted. */
const inkOf = (mark) => boundingBox(labelPieces(mark).flatMap(cornersOf));

function cornersOf({ text, size, bold, at: [x, y], align }) {
  Object.assign(ruler, { font: fontOf(size, bold), textAlign: align, textBaseline: "middle" });
  const ink = ruler.measureText(text);
  return [
    [x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent],
    [x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent],
  ];
}

const within = ({ min, max }, point, margin = 0) =>
  point.every((value, axis) => value >= min[axis] - margin && value <= max[axis] + margin);
const meet = (a, b) => [0, 1].every((axis) => a.min[axis] < b.max[axis] && b.min[axis] < a.max[axis]);
const boxOf = ({ at, radius }) => ({ min: at.map((v) => v - radius), max: at.map((v) => v + radius) });

/** Points a pixel or two apart along the part of a line that is near the frame. */
function pointsAlong({ lines }, frame) {
  const halve = (a, b) => {
    const [min, max] = [Math.min, Math.max].map((pick) => a.map((value, axis) => pick(value, b[axis])));
    if (!meet({ min: min.map((v) => v - 1), max: max.map((v) => v + 1) }, frame)) return [];
    if (Math.hypot(a[0] - b[0], a[1] - b[1]) < 2) return [a, b];
    const middle = a.map((value, axis) => (value + b[axis]) / 2);
    return [...halve(a, middle), ...halve(middle, b)];
  };
  return lines.flatMap((points) => points.slice(1).flatMap((point, i) => halve(points[i], point)));
}

function faultsOf({ marks: all, drawings, viewport, event }) {
  const frame = { min: [0, 0], max: [viewport.width, viewport.height] };
  const marks = all.filter((mark) => !mark.waits);
  const texts = marks.filter(({ type }) => type === "text").map((mark) => ({ ...mark, ink: inkOf(mark) }));
  const inset = marks.find(({ target }) => target === MAGNIFIER);
  const covers = inset ? [{ min: inset.lines[0][0], max: inset.lines[0][2] }] : [];
  const faults = [];
  const iterate = marks.findLast(({ key }) => key !== "minimiser");
  const [x, y] = viewport.toScreen(event.x);
  if (iterate.target !== "symbol:x" || Math.hypot(iterate.at[0] - x, iterate.at[1] - y) > 0.01)
    faults.push("the iterate is not on top");
  for (const mark of marks) {
    const name = `${mark.type} ${mark.text ?? mark.target ?? ""}`;
    const isArrowhead = mark.closed && mark.lines[0].length === 3 && mark.rank <= 2;
    if (mark.rank === 1 || isArrowhead || mark.type === "text") {
      const box = mark.type === "text" ? inkOf(mark) : mark.type === "circle" && boxOf(mark);
      const points = box ? [box.min, box.max] : mark.lines.flat();
      if (!points.every((point) => within(frame, point))) faults.push(`${name} leaves the frame`);
      const hidden = (cover) =>
        box ? meet(cover, box) : pointsAlong(mark, frame).some((at) => within(cover, at));
      if (mark.rank === 1 && covers.some(hidden)) faults.push(`${name} is under the inset`);
    }
    if (mark.type === "text" || !(mark.rank <= 2)) continue;
    const points = mark.type === "path" ? pointsAlong(mark, frame) : [mark.at];
    const reach = mark.radius ?? (mark.width ?? 0) / 2;
    // The inset is a picture of its own, and lies over the walls.
    const labels = texts.filter(({ at }) => !covers.some((cover) => within(cover, at)));
    const over = labels.find(({ ink }) => points.some((at) => within(ink, at, reach)));
    if (over && (over.halo || over.rank || over.target)) faults.push(`“${over.text}” sits on ${name}`);
  }
  for (const [i, a] of texts.entries())
    for (const b of texts.slice(0, i))
      if ((a.rank || b.rank) && meet(a.ink, b.ink)) faults.push(`“${a.text}” meets “${b.text}”`);
  for (const { text, rank } of drawings.flatMap(({ labels }) => labels))
    if (rank === 1 && !texts.some((mark) => mark.text === text)) faults.push(`“${text}” was dropped`);
  return faults;
}

function solidPlotter(scene, run, size) {
  const { walls } = compileScene(scene);
  const solid = solidOf(walls, scene.start, [run]);
  const viewport = createLens(solid.box, size, { orbit: SPACE_ORBIT, home: SPACE_ORBIT });
  return (index) => {
    const runs = [{ moment: momentAt(run, index), progress: 1 }];
    const drawings = solidStage({ walls, runs, ahead: true }, solid, viewport);
    return { event: run.events[index], viewport, drawings, marks: compose(drawings, viewport) };
  };
}

/** The size of the explained run's picture, in a room that two stages share. */
export function leadSize(scene, methods, room, studied) {
  const runs = methods.map((method) => runOf(scene, method));
  const subject = scene.start.length === 2 ? subjectOfRuns(scene, runs) : { min: [0, 0], max: [1, 1] };
  return { runs, subject, size: pictureSizes(arrangementFor(subject, room, 30, studied), room, 30)[0] };
}

export function sweep(examples, room, studied) {
  let moments = 0;
  const faults = examples.flatMap(({ id, scene, methods }) => {
    const { runs, subject, size } = leadSize(scene, methods, room, studied);
    return runs.flatMap((run) => {
      const plot =
        scene.start.length === 2 ? plotter(scene, run, size, subject) : solidPlotter(scene, run, size);
      moments += run.events.length;
      return run.events.flatMap((event, index) =>
        faultsOf(plot(index)).map((fault) => `${id}, ${run.id}, event ${index} (${event.kind}): ${fault}`),
      );
    });
  });
  return { moments, faults };
}
