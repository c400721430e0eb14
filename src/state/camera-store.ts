import { create } from "zustand";
import type { Box } from "../geometry/polygon.ts";
import type { Subject } from "../geometry/subject.ts";
import { subjectOf } from "../geometry/subject.ts";
import { add, between, norm, subtract, type Vector } from "../geometry/vector.ts";
import { isBlank } from "../scene/blank.ts";
import { familyOf } from "../scene/families/family-scene.ts";
import { travelsOf, trialsOf } from "../solver/record.ts";
import type { Framing } from "./framing.ts";
import { hidesFuture, useMode } from "./mode-store.ts";
import { usePlayhead } from "./playhead-store.ts";
import { type Solved, useRuns } from "./runs-store.ts";
import { useScene } from "./scene-store.ts";

interface Camera extends Pick<Framing, "orbit"> {
  /** The whole scene. The camera leaves it only for a slide, or after a run that goes beyond it. */
  fitted: Subject;
  /**
   * A view that every plane stage keeps to. The user's own lasts until Fit, that of Fit or a drag until the playhead
   * moves, and that of a sketch until it is finished.
   */
  held: { box: Subject; by: "user" | "fit" | "drag" | "sketch" } | null;
  /** What the explained run's plot shows, so that the zoom keys start from there. */
  followed: Subject | null;
  /** Whether the zoom came with a scene whose runs have yet to arrive. They must not undo it. */
  zoomIsNew: boolean;
}

export const BLANK_VIEW: Box = { min: [-5, -4], max: [5, 4] };

function fit({ compiled: { scene, walls, dimension }, runs }: Solved): Subject {
  if (dimension !== 2 || isBlank(scene)) return BLANK_VIEW;
  const sites = [...(familyOf(scene)?.points ?? []), ...runs.flatMap(trialsOf)];
  return subjectOf(walls, [scene.start, ...runs.flatMap(travelsOf)], {
    sites,
    unequal: scene.axes === "unequal" && !hidesFuture(useMode.getState()),
  });
}

export const useCamera = create<Camera>(() => ({
  fitted: fit(useRuns.getState()),
  held: null,
  followed: null,
  orbit: null,
  zoomIsNew: false,
}));

export function currentFraming(): Framing {
  const { held, orbit } = useCamera.getState();
  return { zoom: held?.by === "user" ? held.box : null, orbit };
}

/** For the scene that has just been opened. */
export function frameScene({ zoom, orbit }: Framing): void {
  useCamera.setState({ orbit, zoomIsNew: zoom !== null, ...(zoom && { held: { box: zoom, by: "user" } }) });
}

export const reportShown = (followed: Subject | null): void => useCamera.setState({ followed });

export function currentSubject(): Subject {
  const { held, followed, fitted } = useCamera.getState();
  return held?.box ?? followed ?? fitted;
}

export function fitCamera(): void {
  const box = fit(useRuns.getState());
  const { fitted: before } = useCamera.getState();
  // The same box keeps its identity, so that the contours are not traced again.
  useCamera.setState({ fitted: JSON.stringify(box) === JSON.stringify(before) ? before : box, held: null });
}

/** The Fit command. It also overrides the view that a slide has chosen. */
export function showWholeScene(): void {
  fitCamera();
  useCamera.setState(({ fitted }) => ({ held: { box: fitted, by: "fit" } }));
}

/** Stops the view from following the scene, which must not slide away under the pointer. */
export function holdCamera(by: "drag" | "sketch", box = currentSubject()): void {
  const { held } = useCamera.getState();
  if (!held || held.by === "fit" || (held.by === "drag" && by === "sketch"))
    useCamera.setState({ held: { box, by } });
}

export function releaseCamera(by: "fit" | "drag" | "sketch"): void {
  if (useCamera.getState().held?.by === by) fitCamera();
}

export function startCamera(): void {
  useScene.subscribe(
    (state, before) => state.opening !== before.opening && frameScene({ zoom: null, orbit: null }),
  );

  useRuns.subscribe((solved, before) => {
    const settled = solved.runs.every((run) => run.end);
    const typed = solved.compiled !== before.compiled;
    const isNew =
      solved.opening !== before.opening ||
      solved.compiled.dimension !== before.compiled.dimension ||
      solved.compiled.scene.axes !== before.compiled.scene.axes;
    const { held, zoomIsNew } = useCamera.getState();
    if (held && held.by !== "fit" ? isNew && held.by !== "sketch" : isNew || settled || typed) fitCamera();
    if (isNew && zoomIsNew) useCamera.setState({ held, zoomIsNew: false });
  });

  // An arrow is judged by its angle, so predictions are made on equal axes.
  useMode.subscribe((mode, before) => {
    if (
      hidesFuture(mode) !== hidesFuture(before) &&
      !useCamera.getState().zoomIsNew &&
      useRuns.getState().compiled.scene.axes === "unequal"
    )
      fitCamera();
  });

  usePlayhead.subscribe(({ at }, before) => {
    if (at === before.at || useScene.getState().gestureFrom) return;
    releaseCamera("drag");
    releaseCamera("fit");
  });
}

export const ZOOM_STEP = 1.5;

/** Zooms in on a view by `factor`, and moves its centre by `shift`. */
export function moveCamera(factor: number, shift: Vector = [0, 0], from = currentSubject()): void {
  const centre = between(from.min, from.max, 0.5);
  const [min, max] = [from.min, from.max].map((corner) => add(between(centre, corner, 1 / factor), shift));
  const span = norm(subtract(max, min));
  if (span > 1e-10 * norm(centre) && span > 1e-12 && span < 1e12)
    useCamera.setState({ held: { box: { ...from, min, max }, by: "user" } });
}

/** Moves the view by a tenth of its size in a direction. */
export function panCamera(direction: Vector): void {
  const { min, max, stretch = 1 } = currentSubject();
  const stride = 0.1 * Math.hypot(max[0] - min[0], stretch * (max[1] - min[1]));
  moveCamera(1, [stride * direction[0], (stride * direction[1]) / stretch]);
}
