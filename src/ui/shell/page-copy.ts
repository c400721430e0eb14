/** The page as it stands, copied for paper: its text as it is, and its pictures drawn again as vectors. */
import { flushSync } from "react-dom";
import { composeFigure, type Figure } from "../../draw/export/figure.ts";
import { toSvg } from "../../draw/export/svg.ts";
import type { Goal } from "../../draw/goal.ts";
import { type Mark, TEXT_SIZE } from "../../draw/mark.ts";
import { PALETTES } from "../../draw/palette.ts";
import { keyNamesIn } from "../../draw/stage/key.ts";
import { useInk } from "../../state/ink-store.ts";
import { instantAt, pause } from "../../state/playhead-store.ts";
import { type Exportable, exportables, ownAxisNames, pixelsIn } from "../features/export/figures.ts";

import { partsPrintedAs, usePrinting } from "../kit/print/parts.ts";
import { useTheme } from "../kit/theme/theme.ts";

/** In centimetres. */
const WIDTHS = { page: 18, single: 10.2, half: 8.8, key: 15 };
const TALLEST = { alone: 11.5, compact: 6.4 };
const FONT_POINTS = 8;

function svgOf(figure: Figure): Element {
  const { documentElement } = new DOMParser().parseFromString(toSvg(figure, PALETTES.light), "image/svg+xml");
  documentElement.classList.add("printed-picture");
  return documentElement;
}

function drawn(picture: Exportable, width: number, tallest?: number, keyed = true): Figure {
  const isPlot = picture.kind === "stage";
  const figureAt = picture.styled({
    width,
    tallest,
    // Ink may point at labels and arrows, which keep their places only if the layout does.
    fontSize: isPlot && useInk.getState().strokes.length > 0 ? null : FONT_POINTS,
    heading: isPlot,
    key: isPlot && keyed,
    contourValues: false,
    axisNames: ownAxisNames(),
  });
  return figureAt(instantAt(Infinity));
}

/** One key for several copies. */
export function keyOf(copies: readonly PageCopy[], goal: Goal): Element {
  const key = keyNamesIn(copies.flatMap(({ marks }) => marks));
  const size = { width: pixelsIn(WIDTHS.key, FONT_POINTS), height: 0 };
  const figure = composeFigure("Key", [{ caption: "", colour: "ink", size, marks: [] }], { key, goal });
  return svgOf({ ...figure, pointsPerPixel: FONT_POINTS / TEXT_SIZE.normal });
}

function copyOf(part: Element, pictures: readonly Exportable[]): Element {
  const copy = part.cloneNode(true) as Element;
  const canvases = [...part.querySelectorAll("canvas")];
  for (const [i, blank] of copy.querySelectorAll("canvas").entries()) {
    const picture = pictures.find(({ element }) => element === canvases[i]);
    if (picture) blank.parentElement?.replaceWith(svgOf(drawn(picture, WIDTHS.half)));
  }
  // A copy with the same name would take the tick from the page's own.
  for (const field of copy.querySelectorAll("input[type=radio]")) field.remove();
  return copy;
}

/** Views show what paper needs while `copy` runs, and in light colours. */
function onPaper<Copy>(copy: () => Copy): Copy {
  const before = useTheme.getState();
  flushSync(() => {
    pause();
    usePrinting.setState(true, true);
    useTheme.setState({ theme: "light" });
  });
  try {
    return copy();
  } finally {
    flushSync(() => {
      usePrinting.setState(false, true);
      useTheme.setState(before);
    });
  }
}

export interface PageCopy {
  /** The text of the slide or task. */
  text: Element[];
  /** The plots, and the slide's figure. */
  figures: Element[];
  /** What they draw, for a key. */
  marks: Mark[];
  /** Whether there is one figure, narrow enough for the text to stand beside it. */
  narrow: boolean;
  question: Element[];
  remarks: Element[];
  view: Element[];
}

/** A `compact` copy is one of several on a page, and has no key of its own. */
export const copyPage = (compact: boolean): PageCopy =>
  onPaper(() => {
    const pictures = exportables();
    const copies = (parts: Element[]): Element[] => parts.map((part) => copyOf(part, pictures));
    const [figureArea] = partsPrintedAs("figures");
    const plots = pictures.filter(({ kind }) => kind === "stage");
    const others = pictures.filter(({ kind, element }) => kind !== "stage" && figureArea?.contains(element));
    // Of several plots, the first entry holds them all.
    const shown = [...plots.slice(0, 1), ...others];
    const narrow = compact && shown.length === 1 && plots.length < 2;
    const tallest = compact ? TALLEST.compact : TALLEST.alone;
    const marks: Mark[] = [];
    const figures = shown.map((picture) => {
      if (picture.kind === "text") return copyOf(picture.element, pictures);
      const wide = shown.length === 1 || (picture.kind === "stage" && plots.length > 1);
      const figure = drawn(
        picture,
        narrow ? WIDTHS.single : wide ? WIDTHS.page : WIDTHS.half,
        tallest,
        !compact,
      );
      if (picture.kind === "stage")
        marks.push(...figure.panes.flatMap((pane) => pane.marks.filter(({ key }) => key)));
      return svgOf(figure);
    });
    return {
      text: copies(partsPrintedAs("caption", "task")),
      figures,
      marks,
      narrow,
      question: copies(partsPrintedAs("question")),
      remarks: copies(compact ? partsPrintedAs("remark") : partsPrintedAs("remark", "verdict")),
      view: copies(partsPrintedAs("view").flatMap((panel) => [...panel.children])),
    };
  });

/** The answer that a slide is showing. */
export const copyAnswer = (): Element[] =>
  onPaper(() => partsPrintedAs("answer").map((part) => copyOf(part, [])));
