import {
  type PointerEvent,
  type ReactElement,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { targetAt } from "../../../draw/hit-test.ts";
import type { Mark, Size } from "../../../draw/mark.ts";
import { isStrained, StoreAccessContext } from "../../../state/pace.ts";
import { type Instant, instantAt, usePlayhead } from "../../../state/playhead-store.ts";
import { pointAt, usePointing } from "../../../state/pointing-store.ts";
import { usePalette } from "../theme/theme.ts";
import { pointerPixel } from "./pointing.ts";
import { type ShownPicture, shownPictures } from "./registry.ts";
import { reportKey, withdrawKey } from "./shown-key.ts";
import type { Layers } from "./surface.ts";
import { createSurface } from "./surface.ts";
import { useMedia, usePixelRatio } from "./use-media.ts";
import { useMagnification } from "./use-size.ts";

export interface PictureProps {
  /** Its name for screen readers and in the list of exports. */
  name: string;
  /** What it shows now, in words. */
  description: string;
  /** A stage repaints through every animation, outside React. A chart repaints when `draw` changes. */
  kind: "stage" | "chart" | "ornament";
  size: Size;
  /** `live` is false under reduced motion, which wants each instant at rest. */
  draw(instant: Instant, live: boolean): Layers;
  /** Without it, the picture is not exported. */
  redraw?: ShownPicture["redraw"];
}

/** A canvas that fills its parent and paints marks: sharp, themed, linked by pointing, and exportable. */
export function Picture({ name, description, kind, size, draw, redraw }: PictureProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painted = useRef<readonly Mark[]>([]);
  const [paint] = useState(createSurface);
  const [failure, setFailure] = useState<unknown>(null);
  const access = useContext(StoreAccessContext);
  const palette = usePalette();
  const density = usePixelRatio() * useMagnification();
  const still = useMedia("(prefers-reduced-motion: reduce)");
  const look = useMemo(() => ({ size, density, palette }), [size, density, palette]);
  if (failure) throw failure;

  useLayoutEffect(() => {
    let request = 0;
    function repaint(): void {
      cancelAnimationFrame(request);
      request = 0;
      const instant = instantAt(still || kind !== "stage" ? Infinity : performance.now());
      try {
        const layers = draw(instant, !still);
        if (kind === "stage" && layers.marks !== painted.current) reportKey(painted, draw, layers);
        painted.current = layers.marks;
        if (canvas.current) paint(canvas.current, look, layers, usePointing.getState().target);
        if (instant.moving || layers.moving) schedule();
      } catch (error) {
        // Thrown again while rendering, where an error boundary can catch it.
        setFailure(error);
      }
    }
    function schedule(): void {
      request ||= requestAnimationFrame(repaint);
    }
    // On a slow machine the next frame is another picture's.
    if (isStrained()) repaint();
    else schedule();
    const stops = [
      usePointing.subscribe(schedule),
      ...(kind === "stage" ? [access.subscribe(usePlayhead, schedule)] : []),
    ];
    return () => {
      cancelAnimationFrame(request);
      for (const stop of stops) stop();
    };
  }, [draw, look, kind, still, paint, access]);

  useEffect(() => {
    if (kind === "ornament" || !redraw || !canvas.current) return;
    const picture = { name, kind, canvas: canvas.current, size, redraw };
    shownPictures.add(picture);
    return () => void shownPictures.delete(picture);
  }, [name, kind, size, redraw]);

  useEffect(() => () => withdrawKey(painted), []);

  function point(event: PointerEvent<HTMLCanvasElement>): void {
    if (event.buttons === 0 || event.type === "pointerdown") {
      pointAt(targetAt(painted.current, pointerPixel(event, event.currentTarget, size)));
    }
  }

  if (kind === "ornament")
    return <canvas ref={canvas} className="picture" aria-hidden="true" tabIndex={-1} />;
  return (
    <canvas
      ref={canvas}
      className="picture"
      role="img"
      aria-label={`${name}. ${description}`}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={() => pointAt(null)}
    />
  );
}
