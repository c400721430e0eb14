import { type PointerEvent, type ReactElement, useRef } from "react";
import type { Viewport } from "../../../draw/viewport.ts";
import { distance, type Vector } from "../../../geometry/vector.ts";
import { beginStroke, endStroke, extendStroke } from "../../../state/ink-store.ts";
import { pointerPixel } from "../../kit/picture/pointing.ts";
import "./present.css";

const SHORTEST_SEGMENT_PIXELS = 2;

/** Lies over a plot, and turns a mouse, a finger or a stylus into strokes of ink. */
export function PenLayer({ viewport }: { viewport: Viewport }): ReactElement {
  const last = useRef<{ pointerId: number; pixel: Vector } | null>(null);
  const pixelOf = (event: PointerEvent): Vector => pointerPixel(event, event.currentTarget, viewport);

  function begin(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    last.current = { pointerId: event.pointerId, pixel: pixelOf(event) };
    beginStroke(viewport.toWorld(last.current.pixel));
  }

  function extend(event: PointerEvent): void {
    if (last.current?.pointerId !== event.pointerId) return;
    const pixel = pixelOf(event);
    if (distance(pixel, last.current.pixel) < SHORTEST_SEGMENT_PIXELS) return;
    last.current.pixel = pixel;
    extendStroke(viewport.toWorld(pixel));
  }

  return (
    <div
      className="layer pen-layer keeps-cursor"
      data-grab
      onPointerDown={begin}
      onPointerMove={extend}
      onLostPointerCapture={() => {
        last.current = null;
        endStroke();
      }}
    />
  );
}
