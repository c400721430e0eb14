import { memo, type ReactElement } from "react";
import type { Viewport } from "../../../draw/viewport.ts";
import { ErrorBoundary } from "../../kit/controls/ErrorBoundary.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import { usePrefetching } from "../../kit/controls/prefetching.ts";
import { Sketch } from "./Sketch.tsx";
import { useTools } from "./tools.ts";

const RegionHandles = onDemand(() => import("./RegionHandles.tsx"));

/** Handles are out of sight until they are wanted, so the first picture does without their code. A sketch must take the very next click. */
export const EditLayer = memo(function EditLayer(props: {
  viewport: Viewport;
  primary: boolean;
}): ReactElement | null {
  const sketch = useTools((state) => state.sketch);
  const { begun } = usePrefetching();
  if (sketch) return <Sketch key={sketch} {...props} />;
  if (!begun) return null;
  return (
    <ErrorBoundary what="The handles">
      <RegionHandles {...props} />
    </ErrorBoundary>
  );
});
