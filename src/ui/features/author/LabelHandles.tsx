import type { ReactElement } from "react";
import type { Viewport } from "../../../draw/viewport.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { useSlideOverlay } from "../../kit/slide/slide-overlay.ts";
import { Handle } from "../../kit/stage/Handle.tsx";
import { changeSlide, useChosenSlide } from "./items.ts";
import { storedPoint } from "./strokes.ts";

/** Moves the labels of the slide that is being written. */
export default function LabelHandles({ viewport }: { viewport: Viewport }): ReactElement | null {
  const chosen = useChosenSlide();
  const drawn = useSlideOverlay() !== null;
  if (!chosen || !drawn) return null;
  const { show } = chosen.beat;
  const notes = show?.notes ?? [];
  function move(i: number, to: Vector): void {
    const moved = notes.with(i, { ...notes[i], at: storedPoint(to, viewport.box) });
    if (chosen) changeSlide(chosen.index, () => ({ show: { ...show, notes: moved } }));
  }
  return (
    <>
      {notes.map(({ at }, i) => (
        <Handle
          className="label-handle"
          key={i}
          label={`Move label ${i + 1}`}
          at={at}
          viewport={viewport}
          onMove={(to) => move(i, to)}
        />
      ))}
    </>
  );
}
