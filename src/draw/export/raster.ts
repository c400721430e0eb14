import { paintMarks, paintPaper } from "../paint.ts";
import type { Palette } from "../palette.ts";
import type { Figure } from "./figure.ts";

export function rasterise(
  figure: Figure,
  palette: Palette,
  density: number,
): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(Math.round(figure.width * density), Math.round(figure.height * density));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser gives no canvas of that size.");
  context.scale(density, density);
  paintPaper(context, figure, palette);
  for (const { origin, width, height, marks } of figure.panes) {
    context.save();
    context.translate(origin[0], origin[1]);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    paintMarks(context, marks, palette);
    context.restore();
  }
  return context;
}
