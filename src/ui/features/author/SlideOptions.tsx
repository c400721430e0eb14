import type { ReactElement } from "react";
import type { Beat } from "../../../lessons/beat.ts";
import { type Aid, type FigureName, figureSuits, type LAYERS, type Show } from "../../../lessons/show.ts";
import { viewOfBeat } from "../../kit/slide/lesson-source.ts";
import { Ticks } from "./Ticks.tsx";

const LAYER_WORDS: Record<(typeof LAYERS)[number], string> = {
  future: "the path ahead",
  minimiser: "the minimiser",
  cuts: "where cuts were made",
  downhill: "−g",
  direction: "d and −g",
  multipliers: "multipliers",
  step: "the kind of step",
  idea: "a method’s own marks",
};

const PLANE_AIDS: Partial<Record<Aid, string>> = {
  ray: "the line along d, with its two bounds",
  across: "−g’s parts across the constraints",
  push: "the relaxed constraints’ terms η",
  fan: "the subgradients that are combined",
  gradients: "−g at every iterate",
  estimate: "the set G",
  subdifferential: "the ℓ-subdifferential",
  cone: "the normal cone of a corner",
  lower: "where f is lower",
};

const FIGURE_CHOICES: Record<
  Exclude<FigureName, "list">,
  { words: string; aids: Partial<Record<Aid, string>> }
> = {
  rule: { words: "The rule’s three zones", aids: {} },
  outline: { words: "The outline of Panier’s method", aids: {} },
  search: {
    words: "The line search",
    aids: {
      promise: "the predicted decrease",
      fall: "sufficient decrease",
      flat: "the curvature condition",
      near: "the test of the error",
    },
  },
  sizes: {
    words: "‖d‖ over the run",
    aids: { alpha: "α", "d-bar": "d̄", steps: "the steps’ lengths", "g-length": "‖g‖" },
  },
  multipliers: { words: "A corner’s multipliers", aids: {} },
  graph: {
    words: "The graph of f",
    aids: {
      gaps: "the linearisation errors",
      allowance: "the tolerance ℓ",
      mix: "the aggregate cut",
      model: "the piecewise-linear model",
      subdifferential: "the ℓ-subdifferential",
    },
  },
};

/** Where a stretch may begin: the start, or one of the last few iterations. */
function beginnings(beat: Beat): string[] {
  const { iteration, phase } = viewOfBeat(beat).at;
  const recent = [3, 2, 1, 0]
    .map((back) => iteration - back)
    .filter((k) => k > 0 && k < iteration + Math.sign(phase));
  const first = iteration + phase > 0 ? [0] : [];
  return [
    ...new Set([...[...first, ...recent].map((k) => `${k}.0`), ...(beat.show?.from ? [beat.show.from] : [])]),
  ];
}

/** How a lecturer's own slide directs the plot. */
export function SlideOptions({
  beat,
  onChange,
}: {
  beat: Beat;
  onChange(show: Show | undefined): void;
}): ReactElement {
  const { show, scene } = beat;
  const dimension = scene.start.length;
  const set = (change: Show): void => onChange({ ...show, ...change });
  const figures = Object.entries(FIGURE_CHOICES).filter(([name]) =>
    figureSuits(name as FigureName, dimension),
  );
  const figureAids = figures.find(([name]) => name === show?.figure)?.[1].aids;
  return (
    <details className="slide-options">
      <summary>Camera, marks and animation</summary>
      {show && (
        <>
          {!show.camera && <p className="hint">To set the camera, zoom the plot and keep the change.</p>}
          {show.camera && (
            <button
              type="button"
              className="link"
              onClick={() => set({ camera: undefined, arrows: undefined })}
            >
              Let the camera follow the run
            </button>
          )}
          <label>
            Play from
            <select
              value={show.from ?? ""}
              onChange={({ target }) => set({ from: target.value || undefined })}
            >
              <option value="">do not play</option>
              {beginnings(beat).map((at) => (
                <option key={at} value={at}>
                  {at === "0.0" ? "the start" : `iteration ${at.replace(/\.0$/, "")}`}
                </option>
              ))}
            </select>
          </label>
          <label>
            Figure
            <select
              value={show.figure ?? ""}
              onChange={({ target }) =>
                set({ figure: (target.value || undefined) as FigureName | undefined })
              }
            >
              <option value="">none</option>
              {show.list && <option value="list">Its list</option>}
              {figures.map(([name, { words }]) => (
                <option key={name} value={name}>
                  {words}
                </option>
              ))}
            </select>
          </label>
          <Ticks legend="Hide" words={LAYER_WORDS} ticked={show.hide} onChange={(hide) => set({ hide })} />
          <Ticks
            legend="Add"
            words={{ ...(dimension === 2 && PLANE_AIDS), ...figureAids }}
            ticked={show.add}
            onChange={(add) => set({ add })}
          />
        </>
      )}
      <label className="check">
        <input type="checkbox" checked={!show} onChange={() => onChange(show ? undefined : {})} />
        Keep the narration and the plot as they are, without labels or ink
      </label>
    </details>
  );
}
