import type { ReactElement } from "react";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { setSketch, useTools } from "./tools.ts";

export function EditTools(): ReactElement {
  const sketch = useTools((state) => state.sketch);
  const grid = useTools((state) => state.grid);
  return (
    <>
      <IconButton
        icon="grid"
        label="Snap to grid"
        short="grid"
        className="reveal-on-hover"
        aria-pressed={grid}
        onClick={() => useTools.setState({ grid: !grid })}
      />
      <IconButton
        icon="draw"
        label="Draw region"
        short="draw"
        worded
        aria-pressed={sketch === "region"}
        onClick={() => setSketch(sketch === "region" ? null : "region")}
      />
      <IconButton
        icon="halfPlane"
        label="Add half-plane"
        short="add"
        worded
        aria-pressed={sketch === "half-plane"}
        onClick={() => setSketch(sketch === "half-plane" ? null : "half-plane")}
      />
    </>
  );
}
