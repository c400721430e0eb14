import type { Box } from "../../geometry/polygon.ts";
import { add, type Vector } from "../../geometry/vector.ts";
import { type Goal, MINIMISING } from "../goal.ts";
import { type KeyName, type Mark, type Size, TEXT_SIZE, text } from "../mark.ts";
import type { Colour } from "../palette.ts";
import { KEY, keyNamesIn, keyWords, SAMPLE_SIZE } from "../stage/key.ts";
import { textWidth } from "../text-width.ts";
import { axesMargins, axesMarks, type OuterAxes } from "./outer-axes.ts";
import { trimmed } from "./trim.ts";

/** Text that TeX breaks into lines by itself. */
export interface Paragraph {
  /** The left end of its first baseline. */
  at: Vector;
  width: number;
  size: number;
  colour: Colour;
  centred: boolean;
  tex: string;
}

/** One picture of a figure, at its place. */
export interface Pane extends Size {
  origin: Vector;
  marks: Mark[];
  /** For a plot of the plane, what it spans in the problem's coordinates. */
  box?: Box;
  /** For a figure made of text, what TeX is given in place of the marks. */
  typeset?: { marks: Mark[]; paragraphs: Paragraph[] };
  /** Whether it holds words that must not be cut off where a document's font is wider than ours. */
  overflows?: boolean;
}

export interface Figure extends Size {
  title: string;
  panes: Pane[];
  /** Its scale on paper, if it has one. */
  pointsPerPixel?: number;
}

export interface Captioned extends Pick<Pane, "typeset"> {
  /** Empty for none. */
  caption: string;
  colour: Colour;
  size: Size;
  marks: readonly Mark[];
  axes?: OuterAxes;
}

const CAPTION_HEIGHT = 28;
const KEY_GAP = 10;
const KEY_PITCH = 22;

/** The entries side by side, on as many lines as they need. */
function keyPanes(names: readonly KeyName[], top: number, width: number, goal: Goal): Pane[] {
  let origin = [KEY_GAP, top + 4];
  return names.map((name) => {
    const { sample } = KEY[name];
    const words = keyWords(name, goal);
    const indent = sample.length > 0 ? SAMPLE_SIZE.width + 3 : 0;
    const own = indent + textWidth(words, TEXT_SIZE.small + 1) + KEY_GAP;
    if (origin[0] + own > width) origin = [KEY_GAP, origin[1] + KEY_PITCH];
    const marks = [
      ...sample,
      text([indent, SAMPLE_SIZE.height / 2], words, {
        fill: "muted",
        align: "left",
        size: TEXT_SIZE.small + 1,
      }),
    ];
    const pane = { origin, width: own, height: KEY_PITCH, marks, overflows: true };
    origin = [origin[0] + own, origin[1]];
    return pane;
  });
}

/** A picture with its caption and axes, and the room that they take together. */
function cellOf({ caption, colour, size, marks, axes, typeset }: Captioned, origin: Vector): [Size, Pane[]] {
  const heading = caption ? CAPTION_HEIGHT : 0;
  const { left = 0, top = heading, right = 0, bottom = 0 } = axes ? axesMargins(axes, heading) : {};
  const cell = { width: left + size.width + right, height: top + size.height + bottom };
  const indent = left || 8;
  const fit = (cell.width - indent) / textWidth(caption, TEXT_SIZE.normal, true);
  const title = text([indent, heading / 2], caption, {
    fill: colour,
    bold: true,
    align: "left",
    size: TEXT_SIZE.normal * Math.min(1, fit),
  });
  const picture = {
    origin: add(origin, [left, top]),
    width: size.width,
    height: size.height,
    marks: marks.flatMap((mark) => trimmed(mark, size)),
    box: axes?.view.box,
    typeset,
    overflows: typeset !== undefined,
  };
  return [
    cell,
    [
      ...(caption ? [{ origin, width: cell.width, height: heading, marks: [title], overflows: true }] : []),
      picture,
      ...(axes ? [{ origin, ...cell, marks: axesMarks(axes, [left, top]), overflows: true }] : []),
    ],
  ];
}

const LINE_PITCH = 18;

interface FigureLayout {
  goal?: Goal;
  stacked?: boolean;
  key?: readonly KeyName[];
  /** Lines of text for the foot of the figure. */
  lines?: readonly string[];
}

/** Pictures under their captions, stacked or side by side, and over a key. */
export function composeFigure(
  title: string,
  pictures: readonly Captioned[],
  layout: FigureLayout = {},
): Figure {
  const { goal = MINIMISING, stacked = true, lines = [] } = layout;
  const { key = keyNamesIn(pictures.flatMap(({ marks }) => marks)) } = layout;
  let origin: Vector = [0, 0];
  const panes = pictures.flatMap((picture) => {
    const [cell, own] = cellOf(picture, origin);
    origin = add(origin, stacked ? [0, cell.height] : [cell.width, 0]);
    return own;
  });
  const extent = (axis: 0 | 1): number =>
    Math.max(...panes.map((pane) => pane.origin[axis] + (axis ? pane.height : pane.width)));
  const width = extent(0);
  panes.push(...keyPanes(key, extent(1), width, goal));
  if (lines.length > 0) {
    const marks = lines.map((words, i) => text([KEY_GAP, (i + 0.8) * LINE_PITCH], words, { align: "left" }));
    panes.push({ origin: [0, extent(1)], width, height: (lines.length + 0.6) * LINE_PITCH, marks });
  }
  return { title, panes, width, height: Math.ceil(extent(1)) };
}

/** A sentence broken into lines for the foot of a figure. */
export function linesOf(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, TEXT_SIZE.normal) <= width - 2 * KEY_GAP)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
