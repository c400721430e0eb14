import type { ReactElement } from "react";
import { PLOT_MARGIN } from "../../../draw/charts/plot.ts";
import { reporting } from "../../../state/notice-store.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { useMagnification } from "../../kit/picture/use-size.ts";

const POSITIONS = 100;

/** Moves the start of a problem in one variable. It is a slider that lies unseen over the whole graph. */
export function GraphHandle({ camera, start }: { camera?: readonly number[]; start: number }): ReactElement {
  const [left, , right] = camera ?? [start - 1, 0, start + 1];
  const now = useScene((state) => state.compiled.scene.start[0]);
  const magnification = useMagnification();
  const step = 10 ** Math.floor(Math.log10((right - left) / POSITIONS)) * 5;
  const [min, max] = [left, right].map((end) => Number((Math.round(end / step) * step).toPrecision(12)));
  const move = (x: number): void =>
    reporting("The point cannot be moved there.", () => editScene({ ...currentScene(), start: [x] }));
  return (
    <input
      type="range"
      className="graph-handle"
      aria-label="The point x"
      style={{ marginInline: `${PLOT_MARGIN.left * magnification}px ${PLOT_MARGIN.right * magnification}px` }}
      {...{ min, max, step }}
      value={now}
      onChange={({ target }) => move(target.valueAsNumber)}
    />
  );
}
