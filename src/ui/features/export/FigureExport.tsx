import { type ReactElement, useMemo, useState } from "react";
import { create } from "zustand";
import { rasterise } from "../../../draw/export/raster.ts";
import { toSvg } from "../../../draw/export/svg.ts";
import { toTikz } from "../../../draw/export/tikz.ts";
import { formatNumber } from "../../../draw/format.ts";
import { goalOf } from "../../../draw/goal.ts";
import { PALETTES, type Palette } from "../../../draw/palette.ts";
import { texOf } from "../../../formula/tex.ts";
import { instantAt, usePlayhead } from "../../../state/playhead-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { Checkbox, Select } from "../../kit/controls/fields.tsx";
import { useFocusedRun } from "../../kit/runs/moments.ts";
import { FigureOptions } from "./FigureOptions.tsx";
import { type Exportable, type FigureAt, type FigureStyle, ownAxisNames } from "./figures.ts";
import { narratedFrames, silentFrames } from "./frames.tsx";
import { recordGif } from "./gif.ts";
import { SaveButton } from "./SaveButton.tsx";

const PNG_DENSITY = 3;
const LONGEST_TEX_FORMULA = 400;

/** It outlasts the dialog, so that the figures of one paper match. 12 cm fits the text of LaTeX's article. */
const useLastStyle = create<Omit<FigureStyle, "axisNames">>(() => ({
  width: 12,
  fontSize: 9,
  heading: true,
  key: true,
  contourValues: false,
}));

function statement(): string {
  const { compiled } = useRuns.getState();
  const tex = texOf(compiled.reading.objective.typeset());
  return `${goalOf(compiled).say("minimise")} $${tex.length > LONGEST_TEX_FORMULA ? "f" : tex}$`;
}

type AnimationProps = { name: string; figureAt: FigureAt; palette: Palette };

function Animation({ name, figureAt, palette }: AnimationProps): ReactElement {
  const { compiled, runs } = useRuns();
  const focused = useFocusedRun();
  const [narrated, setNarrated] = useState(false);

  function record(signal: AbortSignal, report: (share: number) => void): Promise<Blob> {
    const { timeline: whole, horizon } = usePlayhead.getState();
    const own = runs.find(({ title }) => title === name);
    const run = own ?? focused;
    // One run's animation ends when it does, and none goes past an open question.
    const ended = own?.end ? (whole.starts[own.end.iteration + 1] ?? Infinity) - 1 : Infinity;
    const timeline = { ...whole, lastTick: Math.min(whole.lastTick, ended, horizon ?? Infinity) };
    const frames = narrated && run ? narratedFrames(timeline, run, compiled) : silentFrames(timeline);
    return recordGif(figureAt, frames, palette, signal, report);
  }

  return (
    <div className="row wrapping export-row">
      <b>Animation</b>
      <SaveButton
        label="Animated GIF"
        extension="gif"
        make={record}
        progressLabel="Recording"
        disabled={!runs.every(({ end }) => end)}
      >
        <Checkbox checked={narrated} onChange={setNarrated}>
          With the narration
        </Checkbox>
      </SaveButton>
    </div>
  );
}

/** `choices` must not be empty. */
export function FigureExport({ choices }: { choices: readonly Exportable[] }): ReactElement {
  const [name, setName] = useState("");
  const [dark, setDark] = useState(false);
  const [style, setStyle] = useState<FigureStyle>(() => ({
    ...useLastStyle.getState(),
    axisNames: ownAxisNames(),
  }));
  const chosen = choices.find((choice) => choice.name === name) ?? choices[0];
  const palette = PALETTES[dark ? "dark" : "light"];
  const figureAt = useMemo(() => chosen.styled(style), [chosen, style]);
  const figure = useMemo(() => figureAt(instantAt(Infinity)), [figureAt]);
  const svg = useMemo(() => toSvg(figure, palette), [figure, palette]);

  function change(part: Partial<FigureStyle>): void {
    useLastStyle.setState(part);
    setStyle({ ...style, ...part });
  }

  return (
    <>
      <div className="export-figure">
        <figure>
          <img alt={`Preview of ${chosen.name}`} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
          <figcaption className="hint">
            {formatNumber(style.width)} cm × {formatNumber((style.width * figure.height) / figure.width)} cm
          </figcaption>
        </figure>
        <div className="stack">
          <Select
            aria-label="Figure"
            value={chosen.name}
            options={choices.map(({ name }) => [name, name])}
            onChange={setName}
          />
          <p className="hint">To export a chart, first open the view that shows it.</p>
          <FigureOptions chosen={chosen} style={style} change={change} />
          <Checkbox checked={dark} onChange={setDark}>
            Dark background
          </Checkbox>
        </div>
      </div>
      <div className="row wrapping export-row">
        <b>Figure</b>
        <SaveButton label="SVG" extension="svg" make={() => new Blob([svg], { type: "image/svg+xml" })} />
        <SaveButton
          label="PNG"
          extension="png"
          make={() => rasterise(figure, palette, PNG_DENSITY).canvas.convertToBlob()}
        />
        <SaveButton label="TikZ" extension="tex" make={() => toTikz(figure, palette, statement())} />
      </div>
      {chosen.kind === "stage" && <Animation name={chosen.name} figureAt={figureAt} palette={palette} />}
    </>
  );
}
