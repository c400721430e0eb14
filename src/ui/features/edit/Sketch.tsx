import { type MouseEvent, type ReactElement, useEffect, useRef, useState } from "react";
import type { Viewport } from "../../../draw/viewport.ts";
import { pixelsBetween } from "../../../draw/viewport.ts";
import { hullOf } from "../../../geometry/polygon.ts";
import { between, type Vector } from "../../../geometry/vector.ts";
import { isBlank } from "../../../scene/blank.ts";
import { currentScene } from "../../../state/scene-store.ts";
import { controlsIn } from "../../kit/controls/control-role.ts";
import { pointerPixel } from "../../kit/picture/pointing.ts";
import { Handle } from "../../kit/stage/Handle.tsx";
import {
  dentsAmong,
  finishHalfPlane,
  finishRegion,
  gridSteps,
  keptInView,
  setSketch,
  snapped,
  useTools,
} from "./tools.ts";

const CLOSING_PIXELS = 12;

/** Drawing a region or a half-plane, by clicks, taps, or a cursor that the keyboard moves. */
export function Sketch({ viewport, primary }: { viewport: Viewport; primary: boolean }): ReactElement {
  const { sketch, points, grid } = useTools();
  const layer = useRef<HTMLFieldSetElement>(null);
  const [cursor, setCursor] = useState(() =>
    snapped(between(viewport.box.min, viewport.box.max, 0.5), viewport),
  );
  const hull = hullOf(points);
  const dents = dentsAmong(points);
  useEffect(() => controlsIn(layer.current, "handle")[0]?.focus({ preventScroll: true }), []);

  function place(point: Vector): void {
    const repeats = points.some((other) => pixelsBetween(viewport, other, point) < CLOSING_PIXELS);
    if (repeats) {
      if (points.length > 2) finishRegion();
    } else if (sketch === "half-plane" && points.length === 1) {
      void finishHalfPlane(point);
    } else useTools.setState({ points: [...points, point], remark: "" });
  }

  const under = (event: MouseEvent): Vector =>
    snapped(viewport.toWorld(pointerPixel(event, event.currentTarget, viewport)), viewport);
  const pixels = (list: readonly Vector[]): string => list.map(viewport.toScreen).join(" ");
  return (
    <fieldset
      ref={layer}
      className="sketch"
      aria-label="Drawing"
      onKeyDown={({ key }) => key === "Escape" && setSketch(null)}
    >
      <svg
        viewBox={`0 0 ${viewport.width} ${viewport.height}`}
        aria-hidden="true"
        data-dimmed={sketch === "region" && !isBlank(currentScene())}
        onPointerMove={(event) => setCursor(under(event))}
        onClick={(event) => place(under(event))}
      >
        <polygon className="sketch-ahead" points={pixels(hullOf([...points, cursor]))} />
        <polygon className="sketch-hull" points={pixels(hull)} />
        {points.map((point) => {
          const [x, y] = viewport.toScreen(point);
          return <circle key={point.join()} cx={x} cy={y} r={5} data-dent={dents.includes(point)} />;
        })}
      </svg>
      {primary && (
        <Handle
          label="Drawing cursor: arrows move it, Enter places a point"
          className="sketch-cursor"
          at={cursor}
          strides={grid ? gridSteps(viewport) : undefined}
          viewport={viewport}
          onMove={(to) => setCursor(snapped(keptInView(to, viewport), viewport))}
          onClick={() => place(cursor)}
        />
      )}
    </fieldset>
  );
}
