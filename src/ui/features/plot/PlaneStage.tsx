import { type ReactElement, type ReactNode, useCallback, useEffect, useMemo } from "react";
import type { Mark, Size } from "../../../draw/mark.ts";
import { OVERVIEW } from "../../../draw/mark.ts";
import { momentAt } from "../../../draw/moment.ts";
import { type CameraMove, cameraAt, planCamera } from "../../../draw/stage/camera.ts";
import { closeUpAt } from "../../../draw/stage/close-up.ts";
import { ink } from "../../../draw/stage/ink.ts";
import type { Landscape } from "../../../draw/stage/landscape.ts";
import { landscape } from "../../../draw/stage/landscape.ts";
import { planeStage } from "../../../draw/stage/plane.ts";
import { createViewport, onScreen, type Viewport } from "../../../draw/viewport.ts";
import type { Field } from "../../../geometry/field.ts";
import { boundingBox } from "../../../geometry/polygon.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { sitesOf } from "../../../scene/families/family-scene.ts";
import { moveCamera, reportShown } from "../../../state/camera-store.ts";
import { useInk } from "../../../state/ink-store.ts";
import { isTooFastToFollow, selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import { usePointing } from "../../../state/pointing-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { eventIndexAt, playheadAt } from "../../../state/timeline.ts";
import { useView } from "../../../state/view-store.ts";
import { useMinimiser } from "../../kit/runs/use-minimiser.ts";
import { useSlideOverlay } from "../../kit/slide/slide-overlay.ts";
import type { PlaneViews } from "../../kit/stage/PlaneFrame.tsx";
import { PlaneFrame } from "../../kit/stage/PlaneFrame.tsx";
import type { Scenery } from "../../kit/stage/StagePicture.tsx";
import { StagePicture } from "../../kit/stage/StagePicture.tsx";
import type { PlaneAids, StageProps } from "../../kit/stage/stage-props.ts";
import { createGlide } from "./glide.ts";
import "./plot.css";

const LANDSCAPES_KEPT = 8;
const traced: { field: Field; view: string; ground: Landscape }[] = [];

/** Two stages often have one view, and stepping back returns to an earlier close-up. */
function landscapeOf(field: Field, viewport: Viewport): Landscape {
  const view = JSON.stringify([viewport.box, viewport.width]);
  const index = traced.findIndex((known) => known.field === field && known.view === view);
  const [entry] = index < 0 ? [{ field, view, ground: landscape(field, viewport) }] : traced.splice(index, 1);
  traced.unshift(entry);
  traced.splice(LANDSCAPES_KEPT);
  return entry.ground;
}

/** Coarse enough to trace afresh in every frame of a glide, so that the shading keeps up with the camera. */
const GLIDE_CELL_PIXELS = 14;

/** Where the camera belongs at a tick, when nobody holds it. */
type Follow = (home: Viewport, tick: number) => Viewport;

function useFollow(): Follow {
  const runs = useRuns((state) => state.runs);
  const camera = useSlideOverlay()?.camera;
  return useMemo(() => {
    const plans = new WeakMap<Viewport, CameraMove[]>();
    return (home, tick) => {
      if (camera) return camera.view(home);
      const plan = plans.get(home) ?? planCamera(runs, home);
      plans.set(home, plan);
      return cameraAt(plan, playheadAt(usePlayhead.getState().timeline, tick).iteration, home);
    };
  }, [runs, camera]);
}

function closeUpOf(
  run: StageProps["runs"][number] | undefined,
  tick: number,
  view: Viewport,
): Viewport | null {
  const { timeline } = usePlayhead.getState();
  const [moment, explained] = [run, timeline.runs.find(({ id }) => id === timeline.focus)].map(
    (shown) => shown && momentAt(shown, eventIndexAt(timeline, shown, tick)),
  );
  return moment ? closeUpAt(moment, view, explained ?? moment) : null;
}

/** The same views at another size. One of another shape could cut off ink that was in sight, so it is widened. */
function resized(
  views: PlaneViews,
  size: Size,
  follow: Follow,
  inked: readonly Vector[],
): Omit<PlaneViews, "shown"> {
  const home = createViewport(views.home.subject, size);
  const held = views.held && createViewport(views.held.subject, size);
  const shows = (view: Viewport, point: Vector): boolean => onScreen(view, view.toScreen(point));
  const view = held ?? follow(home, selectTick(usePlayhead.getState()));
  const seen = inked.filter((point) => shows(views.shown, point));
  if (seen.every((point) => shows(view, point))) return { home, held };
  const { subject } = view;
  return {
    home,
    held: createViewport({ ...subject, ...boundingBox([subject.min, subject.max, ...seen]) }, size),
  };
}

interface PlaneStageProps extends Omit<StageProps, "primary"> {
  aids: PlaneAids;
  /** Controls that lie over the picture. */
  children(viewport: Viewport): ReactNode;
}

function PlanePicture({
  aids,
  views,
  follow,
  ...stage
}: Omit<PlaneStageProps, "children"> & { views: PlaneViews; follow: Follow }): ReactElement {
  const { home, held, shown } = views;
  const run = stage.runs.at(-1);
  const field = useRuns((state) => state.compiled.objective);
  const scene = useRuns((state) => state.compiled.scene);
  const opening = useRuns((state) => state.opening);
  const explained = useView((state) => stage.runs.some(({ id }) => id === state.focus));
  const minimiser = useMinimiser();
  const slideOverlay = useSlideOverlay();
  const strokes = useInk((state) => state.strokes);
  const dragging = useScene((state) => Boolean(state.gestureFrom));
  // A view that the user or a slide has chosen is left as it is.
  const magnifies = !dragging && !slideOverlay?.camera && (held ?? home) === home;
  // Another scene is cut to, not glided to.
  const { glide } = useMemo(() => ({ opening, glide: createGlide() }), [opening]);
  useEffect(() => {
    if (!explained) return;
    reportShown(shown.subject);
    return () => reportShown(null);
  }, [explained, shown]);

  const backdropOf = useMemo(() => {
    const kept = new WeakMap<Viewport, Mark[]>();
    return (view: Viewport): Mark[] => {
      const marks = kept.get(view) ?? [...landscapeOf(field, view).marks, ...aids.under(view)];
      kept.set(view, marks);
      return marks;
    };
  }, [field, aids]);

  const sceneryIn = useCallback(
    ({ home, held }: Omit<PlaneViews, "shown">, exported: boolean) => {
      const sites = sitesOf(scene);
      let last: (Scenery & { view: Viewport; enlarged: Viewport | null }) | null = null;
      return (tick: number, live: boolean): Scenery => {
        const wanted = held ?? follow(home, tick);
        const view = live ? glide(wanted, !held) : wanted;
        const moving = view !== wanted;
        const calm = !moving && !(live && isTooFastToFollow(usePlayhead.getState()));
        const enlarged = magnifies && calm && (exported || !stage.brief) ? closeUpOf(run, tick, view) : null;
        if (last?.view === view && last.enlarged === enlarged) return last;
        const ground = moving ? landscape(field, view, GLIDE_CELL_PIXELS) : landscapeOf(field, view);
        const closeUp = enlarged && { view: enlarged, ground: landscapeOf(field, enlarged).marks };
        last = {
          view,
          enlarged,
          moving,
          plane: { view, contours: ground.contours },
          backdrop: moving ? ground.marks : backdropOf(view),
          drawings: (content) => [
            { marks: [], labels: ground.labels },
            ...planeStage(
              { ...content, minimiser, sites, closeUp, exported },
              view,
              home,
              slideOverlay?.aids(content, view),
            ),
            ...aids.over(view),
            ink(strokes, view),
          ],
        };
        return last;
      };
    },
    [
      stage.brief,
      follow,
      magnifies,
      run,
      field,
      scene,
      minimiser,
      aids,
      strokes,
      glide,
      backdropOf,
      slideOverlay,
    ],
  );
  // On screen it must outlast a move of the camera, which is seen only in `shown`.
  const sceneryAt = useMemo(() => sceneryIn({ home, held }, false), [sceneryIn, home, held]);
  const sceneryFor = useCallback(
    (size: Size, exported: boolean) =>
      exported ? sceneryIn(resized({ home, held, shown }, size, follow, strokes.flat()), true) : sceneryAt,
    [sceneryIn, sceneryAt, home, held, shown, follow, strokes],
  );

  function showWhole(): void {
    if (usePointing.getState().target === OVERVIEW) moveCamera(1, [0, 0], home.subject);
  }
  return (
    // biome-ignore lint/a11y: the zoom keys and buttons do the same.
    <div className="plane-picture" onClick={showWhole}>
      <StagePicture {...stage} size={home} sceneryFor={sceneryFor} />
    </div>
  );
}

/** The stage for two variables. */
export function PlaneStage({ children, ...picture }: PlaneStageProps): ReactElement {
  const follow = useFollow();
  return (
    <PlaneFrame follows={(home) => follow(home, selectTick(usePlayhead.getState()))}>
      {(views) => (
        <>
          <PlanePicture {...picture} views={views} follow={follow} />
          {children(views.shown)}
        </>
      )}
    </PlaneFrame>
  );
}
