import { boundingBox } from "../src/geometry/polygon.ts";
import { outlineOf } from "../src/geometry/region-outline.ts";
import { startGrid } from "../src/geometry/start-grid.ts";
import { compileScene } from "../src/scene/compile.ts";
import { FUNNEL } from "../src/scene/gallery/funnel.ts";
import { finalEvent } from "../test/solver/support/final-event.ts";

/** The milliseconds that a plain loop takes over one share of the funnel's map: the first time, and the second. */
export function timeBareSurvey(share: number, shares: number): number[] {
  const { problem, walls } = compileScene(FUNNEL.scene);
  const grid = startGrid(walls, boundingBox(outlineOf(walls).corners));
  const starts = grid.starts.filter((_, i) => i % shares === share);
  return [1, 2].map(() => {
    const began = performance.now();
    for (const start of starts)
      for (const method of FUNNEL.methods) finalEvent({ ...problem, start }, method);
    return performance.now() - began;
  });
}
