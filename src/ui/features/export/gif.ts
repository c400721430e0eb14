import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { linesOf } from "../../../draw/export/figure.ts";
import { rasterise } from "../../../draw/export/raster.ts";
import type { Palette } from "../../../draw/palette.ts";
import { keyNamesIn } from "../../../draw/stage/key.ts";
import type { FigureAt } from "./figures.ts";
import type { GifFrame } from "./frames.tsx";

const DENSITY = 1.5;
const WIDEST_PIXELS = 1280;
const COLOUR_COUNT = 127;
const COLOUR_SAMPLES = 4;

/** Throws if it is cancelled. The page gets a turn after every frame. */
export async function recordGif(
  figureAt: FigureAt,
  frames: readonly GifFrame[],
  palette: Palette,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Blob> {
  // Every frame must be of one size, so one key serves them all, and the longest sentence sets the number of lines.
  const stills = frames.filter(({ instant }) => instant.progress === 1);
  const figures = stills.map(({ instant }) => figureAt(instant));
  const key = keyNamesIn(figures.flatMap(({ panes }) => panes.flatMap(({ marks }) => marks)));
  const linesIn = ({ sentence }: GifFrame): string[] => (sentence ? linesOf(sentence, figures[0].width) : []);
  const length = Math.max(...stills.map((frame) => linesIn(frame).length));
  function imageOf(frame: GifFrame): ImageData {
    const lines = Object.assign(Array<string>(length).fill(""), linesIn(frame));
    const figure = figureAt(frame.instant, { key, lines });
    const context = rasterise(figure, palette, Math.min(DENSITY, WIDEST_PIXELS / figure.width));
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  }

  const samples = Array.from({ length: COLOUR_SAMPLES }, (_, i) =>
    imageOf(stills[Math.round((i * (stills.length - 1)) / (COLOUR_SAMPLES - 1))]),
  );
  const together = await new Blob(samples.map(({ data }) => data)).arrayBuffer();
  const colours = quantize(new Uint8ClampedArray(together), COLOUR_COUNT);
  const transparentIndex = colours.length;

  const encoder = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const [i, frame] of frames.entries()) {
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    const { data, width, height } = imageOf(frame);
    const indices = applyPalette(data, colours);
    // What has not changed is left transparent, over the last frame, and costs almost nothing.
    const pixels = new Uint32Array(data.buffer);
    for (let k = 0; k < pixels.length; k++) if (pixels[k] === before?.[k]) indices[k] = transparentIndex;
    encoder.writeFrame(indices, width, height, {
      delay: frame.milliseconds,
      dispose: 1,
      ...(before ? { transparent: true, transparentIndex } : { palette: [...colours, [0, 0, 0]] }),
    });
    before = pixels;
    report((i + 1) / frames.length);
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
