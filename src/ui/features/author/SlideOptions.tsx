import type { ReactElement } from "react";
import type { Beat } from "../../../lessons/beat.ts";
import { type Aid, type FigureName, figureSuits, type LAYERS, type Show } from "../../../lessons/show.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { Checkbox, Select } from "../../kit/controls/fields.tsx";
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

const nameOf = (at: string): string => (at === "0.0" ? "the start" : `iteration ${at.replace(/\.0$/, "")}`);

type SlideOptionsProps = { beat: Beat; onChange(show: Show | undefined): void };

/** How a lecturer's own slide changes the plot. */
export function SlideOptions({ beat, onChange }: SlideOptionsProps): ReactElement {
  const { show, scene } = beat;
  const dimension = scene.start.length;
  const set = (change: Show): void => onChange({ ...show, ...change });
  const figures = (Object.keys(FIGURE_CHOICES) as (keyof typeof FIGURE_CHOICES)[]).filter((name) =>
    figureSuits(name, dimension),
  );
  const figure = figures.find((name) => name === show?.figure);
  const figureAids = figure && FIGURE_CHOICES[figure].aids;
  return (
    <details className="slide-options">
      <summary>Camera, marks and animation</summary>
      {show && (
        <>
          {!show.camera && <p className="hint">To set the camera, zoom the plot and keep the change.</p>}
          {show.camera && (
            <TextButton onClick={() => set({ camera: undefined, arrows: undefined })}>
              Let the camera follow the run
            </TextButton>
          )}
          <label className="row">
            Play from
            <Select
              value={show.from}
              options={[
                [undefined, "do not play"],
                ...beginnings(beat).map((at) => [at, nameOf(at)] as const),
              ]}
              onChange={(from) => set({ from })}
            />
          </label>
          <label className="row">
            Figure
            <Select
              value={show.figure}
              options={[
                [undefined, "none"],
                ...(show.list ? [["list", "Its list"] as const] : []),
                ...figures.map((name) => [name, FIGURE_CHOICES[name].words] as const),
              ]}
              onChange={(figure) => set({ figure })}
            />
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
      <Checkbox checked={!show} onChange={(plain) => onChange(plain ? undefined : {})}>
        Keep the narration and the plot as they are, without labels or ink
      </Checkbox>
    </details>
  );
}
