/** From a slide's `show` to what the plots are asked to do. */

import { across, fan, gradients, push, slopeSet } from "../../../draw/lesson/arrow-aids.ts";
import { cone, lowerGround, note, ray } from "../../../draw/lesson/ground-aids.ts";
import type { Mark } from "../../../draw/mark.ts";
import type { Drawing } from "../../../draw/marks/label.ts";
import { type Moment, standingDirection } from "../../../draw/moment.ts";
import { ink } from "../../../draw/stage/ink.ts";
import { RIDGE_STYLE } from "../../../draw/stage/landscape.ts";
import { createViewport, type Viewport } from "../../../draw/viewport.ts";
import { remembered } from "../../../geometry/cache.ts";
import type { Box } from "../../../geometry/polygon.ts";
import { between } from "../../../geometry/vector.ts";
import type { Show, STAGE_AIDS } from "../../../lessons/show.ts";
import type { Cue } from "../../../lessons/words.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { DirectionEvent } from "../../../solver/events.ts";
import type { SlideOverlay } from "../../kit/slide/slide-overlay.ts";
import { type Cast, type CueMeaning, inkOf, meaningOf } from "../../kit/text/cues.ts";
import { estimateAt, isConvex, subdifferentialAt } from "./slope-sets.ts";

interface Setting {
  moment: Moment;
  direction: DirectionEvent | null;
  compiled: CompiledScene;
  view: Viewport;
}

/** In the order of painting. An aid that its moment has no data for draws nothing. */
const AIDS: Record<
  (typeof STAGE_AIDS)[number],
  { under: boolean; draw(setting: Setting): Drawing | false | null }
> = {
  lower: {
    under: true,
    draw: ({ moment, compiled, view }) =>
      isConvex(compiled) && lowerGround(moment, compiled.objective, compiled.walls, view),
  },
  cone: { under: true, draw: ({ moment, compiled, view }) => cone(moment, compiled.walls, view) },
  subdifferential: {
    under: true,
    draw: ({ moment, compiled, view }) =>
      slopeSet(moment, subdifferentialAt(moment, compiled), "subdifferential", view),
  },
  estimate: {
    under: true,
    draw: ({ moment, compiled, view }) => slopeSet(moment, estimateAt(moment, compiled), "estimate", view),
  },
  ray: { under: false, draw: ({ moment, direction, view }) => direction && ray(moment, direction, view) },
  gradients: { under: false, draw: ({ moment, view }) => gradients(moment, view) },
  fan: { under: false, draw: ({ moment, direction, view }) => direction && fan(moment, direction, view) },
  across: {
    under: false,
    draw: ({ moment, direction, compiled, view }) =>
      direction && across(moment, direction, compiled.walls, view),
  },
  push: {
    under: false,
    draw: ({ moment, direction, compiled, view }) =>
      direction && push(moment, direction, compiled.walls, view),
  },
};

export const boxOf = (ends: readonly number[]): Box => ({
  min: ends.slice(0, ends.length / 2),
  max: ends.slice(ends.length / 2),
});

/** The slide has chosen its frame, so it needs less of a margin than a camera that follows a run. */
const MARGIN_PIXELS = 14;

function cameraOf({ camera, arrows }: Show, { scene }: CompiledScene): SlideOverlay["camera"] {
  if (camera?.length !== 4) return null;

  const subject = boxOf(camera);
  function view(home: Viewport): Viewport {
    const stretch = scene.axes === "unequal" ? home.stretch : 1;
    const scaleWith = (margin?: number): number =>
      createViewport({ ...subject, stretch }, home, margin).pixelsPerUnit;
    // The subject shrinks in place of the margin, since a drag or a zoom starts from the subject with the usual one.
    const share = (1 - scaleWith() / scaleWith(MARGIN_PIXELS)) / 2;
    const [min, max] = [share, 1 - share].map((part) => between(subject.min, subject.max, part));
    const framed = createViewport({ min, max, stretch }, home);
    return arrows ? Object.assign(framed, { pixelsPerSlope: arrows * framed.pixelsPerUnit }) : framed;
  }
  return { subject, view: remembered(view) };
}

const HALO = { width: 7, opacity: 0.16 };

/** Lays a halo under each line that is named. Pointing at the word makes it glow. */
function highlight(
  marks: readonly Mark[],
  named: readonly CueMeaning[],
  backdrop: readonly Mark[] = [],
): Mark[] {
  const kinks = backdrop.filter((mark) => mark.type === "path" && named.some(({ names }) => names(mark)));
  const bolder = kinks.map(
    (mark) => ({ ...mark, ...RIDGE_STYLE, stroke: "ink", width: 3, dash: [0.5, 7] }) as Mark,
  );
  return [...bolder, ...marks].flatMap((mark): Mark[] => {
    const meaning = named.find(({ names }) => names(mark));
    if (!meaning || mark.type === "text" || mark.waits) return [mark];
    const isLine = mark.type === "path" && !mark.fill && (mark.width ?? 1) >= 2 && mark.key !== "kink";
    const halo = {
      ...mark,
      fill: undefined,
      dash: undefined,
      key: undefined,
      rank: undefined,
      stroke: inkOf(mark),
      target: meaning.target,
      ...(isLine ? { width: (mark.width ?? 1) + HALO.width, opacity: HALO.opacity } : { waits: true }),
    };
    return [halo, mark];
  });
}

export function slideOverlayOf(
  cues: readonly Cue[],
  show: Show,
  compiled: CompiledScene,
  cast: Cast,
): SlideOverlay {
  const named = cues.map((cue) => meaningOf(cue, cast));
  const wanted = Object.entries(AIDS).flatMap(([name, aid]) =>
    show.add?.some((added) => added === name) ? [aid] : [],
  );
  return {
    camera: cameraOf(show, compiled),
    solid: show.camera?.length === 6 ? boxOf(show.camera) : null,
    hidden: show.hide ?? [],
    light: (marks, backdrop) => highlight(marks, named, backdrop),
    aids({ runs }, view) {
      const moment = runs.at(-1)?.moment;
      if (!moment?.event.x.every(Number.isFinite)) return { under: [], over: [] };
      const setting = { moment, direction: standingDirection(moment), compiled, view };
      const drawn = (under: boolean): Drawing[] =>
        wanted.flatMap((aid) => (aid.under === under && aid.draw(setting)) || []);
      const notes = moment.run.id === cast.focus ? (show.notes ?? []) : [];
      return {
        under: drawn(true),
        over: [
          ...drawn(false),
          ...notes.map(({ at, text: words }) => note(view.toScreen(at), words)),
          ink(show.ink ?? [], view),
        ],
      };
    },
  };
}
