import { goalOf } from "../../src/draw/goal.ts";
import { compose } from "../../src/draw/marks/label.ts";
import { momentAt } from "../../src/draw/moment.ts";
import { cameraAt, planCamera } from "../../src/draw/stage/camera.ts";
import { closeUpAt } from "../../src/draw/stage/close-up.ts";
import { landscape } from "../../src/draw/stage/landscape.ts";
import { planeStage } from "../../src/draw/stage/plane.ts";
import { createViewport } from "../../src/draw/viewport.ts";
import { subjectOf } from "../../src/geometry/subject.ts";
import { compileScene } from "../../src/scene/compile.ts";
import { sitesOf } from "../../src/scene/families/family-scene.ts";
import { travelsOf, trialsOf } from "../../src/solver/record.ts";

export const subjectOfRuns = (scene, runs) =>
  subjectOf(compileScene(scene).walls, [scene.start, ...runs.flatMap(travelsOf)], {
    sites: [...sitesOf(scene).map(({ at }) => at), ...runs.flatMap(trialsOf)],
    unequal: scene.axes === "unequal",
  });

/** Draws the plane stage at any event of a run, as the page does once its camera is at rest. */
export function plotter(scene, run, size, subject = subjectOfRuns(scene, [run]), shaded = false) {
  const compiled = compileScene(scene);
  const { walls, objective } = compiled;
  const home = createViewport(subject, size);
  const plan = planCamera([run], home);
  const minimiser = run.end?.status === "stationary" ? run.end.x : null;
  return (index) => {
    const moment = momentAt(run, index);
    const viewport = cameraAt(plan, moment.event.iteration, home);
    const view = closeUpAt(moment, viewport);
    const closeUp = view && { view, ground: shaded ? landscape(objective, view).marks : [] };
    const content = { walls, runs: [{ moment, progress: 1 }], ahead: true, minimiser, sites: sitesOf(scene) };
    const drawings = planeStage({ ...content, closeUp, goal: goalOf(compiled) }, viewport, home);
    return {
      event: moment.event,
      home,
      viewport,
      closeUp: view,
      drawings,
      marks: compose(drawings, viewport),
    };
  };
}
