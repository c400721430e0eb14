import { type ReactElement, useEffectEvent, useLayoutEffect } from "react";
import type { Viewport } from "../../../draw/viewport.ts";
import { addScaled, distance, norm, scale, subtract, type Vector } from "../../../geometry/vector.ts";
import { Handle } from "../stage/Handle.tsx";

const MARGIN_PIXELS = 14;
const ARROW_PIXELS = 60;

const withinReach = (pixel: Vector, { width, height }: Viewport): Vector =>
  [width, height].map((size, axis) => Math.max(MARGIN_PIXELS, Math.min(size - MARGIN_PIXELS, pixel[axis])));

interface GuessArrowProps {
  from: Vector;
  /** From there to the tip, in pixels with y up, so that zooming leaves it in reach. */
  aim: Vector;
  /** Whether its tip can still be moved. */
  asking: boolean;
  viewport: Viewport;
  onAim(aim: Vector): void;
}

/** An arrow that the reader draws on the plane. */
export function GuessArrow({ from, aim, asking, viewport, onAim }: GuessArrowProps): ReactElement {
  function aimAt(pixel: Vector): void {
    const next = scale(
      subtract(viewport.toWorld(withinReach(pixel, viewport)), from),
      viewport.pixelsPerUnit,
    );
    if (norm(next) > 0) onAim(next);
  }
  const tip = addScaled(from, 1 / viewport.pixelsPerUnit, aim);
  const [tail, head] = [viewport.toScreen(from), viewport.toScreen(tip)];
  const lost = asking && distance(head, withinReach(head, viewport)) > 1;
  // A tip off the plot could not be dragged, so it turns towards the middle.
  const turnInwards = useEffectEvent(() =>
    aimAt([tail[0], tail[1] + (tail[1] < viewport.height / 2 ? ARROW_PIXELS : -ARROW_PIXELS)]),
  );
  useLayoutEffect(() => {
    if (lost && from && viewport) turnInwards();
  }, [lost, from, viewport]);
  const degrees = (Math.atan2(aim[1], aim[0]) * 180) / Math.PI;
  return (
    <>
      <svg
        className="layer guess-arrow"
        viewBox={`0 0 ${viewport.width} ${viewport.height}`}
        role="img"
        aria-label={`Your arrow points ${Math.round(degrees)}° anticlockwise from the x axis.`}
      >
        <line x1={tail[0]} y1={tail[1]} x2={head[0]} y2={head[1]} />
        <path d="M-9 -6L0 0L-9 6" transform={`translate(${head[0]} ${head[1]}) rotate(${-degrees})`} />
      </svg>
      {asking && (
        <Handle
          label="Tip of your arrow"
          className="guess-tip"
          at={tip}
          viewport={viewport}
          strides={[1, viewport.stretch].map((stretch) => 10 / (stretch * viewport.pixelsPerUnit))}
          onMove={(to) => aimAt(viewport.toScreen(to))}
        />
      )}
    </>
  );
}
