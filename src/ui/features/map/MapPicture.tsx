import { type MouseEvent, type ReactElement, useCallback } from "react";
import { cellMarks, colourKey } from "../../../draw/map/start-map.ts";
import type { Mark, Size } from "../../../draw/mark.ts";
import type { Drawing } from "../../../draw/marks/label.ts";
import { edgeAxes } from "../../../draw/stage/axes.ts";
import { region } from "../../../draw/stage/region.ts";
import { currentPoints, leadOf, paths } from "../../../draw/stage/stage.ts";
import { createViewport, type Viewport } from "../../../draw/viewport.ts";
import { cellAt } from "../../../geometry/start-grid.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { holdCamera } from "../../../state/camera-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, editScene } from "../../../state/scene-store.ts";
import { roleOf } from "../../kit/controls/control-role.ts";
import { pointerPixel } from "../../kit/picture/pointing.ts";
import { Handle } from "../../kit/stage/Handle.tsx";
import { fixedScenery, StagePicture } from "../../kit/stage/StagePicture.tsx";
import type { MapColouring } from "./readings.ts";
import type { Survey } from "./use-survey.ts";

function runFrom(start: Vector): void {
  holdCamera("drag");
  const rounded = start.map((value) => Number(value.toPrecision(12)));
  reporting("No run can start there.", () => editScene({ ...currentScene(), start: rounded }));
}

/** A pale edge keeps a path visible over any colour. */
const edged = ({ marks, labels }: Drawing): Drawing => ({
  labels,
  marks: marks.flatMap((mark): Mark[] =>
    mark.type === "path"
      ? [
          { ...mark, stroke: "paper", width: (mark.width ?? 1) + 3 },
          { ...mark, opacity: 1 },
        ]
      : [mark],
  ),
});

interface MapPictureProps {
  viewport: Viewport;
  survey: Survey;
  reading: MapColouring;
  onPoint(cell: number | null): void;
}

export function MapPicture({ viewport, survey: { grid }, reading, onPoint }: MapPictureProps): ReactElement {
  const runs = useRuns((state) => state.runs);
  const { walls, scene } = useRuns((state) => state.compiled);
  const sceneryFor = useCallback(
    (size: Size, exported: boolean) => {
      const view = exported ? createViewport(viewport.subject, size) : viewport;
      return fixedScenery({
        plane: { view },
        backdrop: cellMarks(grid, reading.valueAt, reading.classes, walls, view),
        drawings(whole) {
          const content = { ...whole, brief: true };
          const outline = region(content.walls, view, {});
          return [
            ...(exported ? [] : [edgeAxes(view, content.names)]),
            { ...outline, marks: outline.marks.filter((mark) => mark.target) },
            ...(leadOf(content) ? [...paths(content, view).map(edged), ...currentPoints(content, view)] : []),
            colourKey(reading.classes, reading.unfinished > 0, view.width),
          ];
        },
      });
    },
    [grid, reading, walls, viewport],
  );
  const cellUnder = (event: MouseEvent<HTMLElement>): number | null =>
    cellAt(grid.box, viewport.toWorld(pointerPixel(event, event.currentTarget, viewport)));

  function pick(event: MouseEvent<HTMLElement>): void {
    const start = grid.starts[grid.cells.indexOf(cellUnder(event) ?? -1)];
    if (start) runFrom(start);
  }

  return (
    <>
      {/* biome-ignore lint/a11y: the handle below does the same by keyboard. */}
      <div
        className="layer map-picture"
        onPointerMove={(event) => onPoint(cellUnder(event))}
        onPointerLeave={({ relatedTarget }) => {
          // A click brings the start under the pointer, which has not left the map.
          if (roleOf(relatedTarget) !== "handle") onPoint(null);
        }}
        onClick={pick}
      >
        <StagePicture name="Map of starts" runs={runs} size={viewport} sceneryFor={sceneryFor} />
      </div>
      <Handle label="Start" className="map-start" at={scene.start} viewport={viewport} onMove={runFrom} />
    </>
  );
}
