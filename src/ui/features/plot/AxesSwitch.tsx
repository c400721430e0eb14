import type { ReactElement } from "react";
import { isLopsided } from "../../../geometry/subject.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { Button } from "../../kit/controls/Button.tsx";

/** Offered where equal axes would draw the region as a sliver. */
export function AxesSwitch(): ReactElement | null {
  const unequal = useScene((state) => state.compiled.scene.axes === "unequal");
  const offered = useScene(
    ({ compiled: { dimension, walls, scene } }) =>
      dimension === 2 && (unequal || isLopsided(walls, scene.start)),
  );
  const futureHidden = useMode(hidesFuture);
  const apt = useView(({ view }) => view !== "surface") && !futureHidden;
  if (!offered || !apt) return null;
  function toggle(): void {
    const { axes: _, ...scene } = currentScene();
    editScene(unequal ? scene : { ...scene, axes: "unequal" });
  }
  return <Button onClick={toggle}>{unequal ? "Equal axes" : "Stretch the axes"}</Button>;
}
