/** A picture is a list of marks in pixels, y down. The canvas and every export paint the same list. */
import type { Vector } from "../geometry/vector.ts";
import type { Colour } from "./palette.ts";

export interface Size {
  width: number;
  height: number;
}

/** What a mark stands for. Pointing at it lights the same thing in every view. Symbols are those of the glossary. */
export type Target = `wall:${number}` | `cut:${string}:${number}` | `symbol:${string}`;

export const OVERVIEW: Target = "symbol:overview";
export const siteTarget = (site: number): Target => `symbol:site ${site}`;
export const wallTarget = (wall: number): Target => `wall:${wall}`;
export const cutTarget = (run: string, id: number): Target => `cut:${run}:${id}`;

/** 1 is the iterate and what its event decides, 2 what led to it, 3 the setting, and 4 the background. */
export type Rank = 1 | 2 | 3 | 4;

/** The entry of the key that explains a mark. */
export type KeyName =
  | "held"
  | "relaxed"
  | "downhill"
  | "direction"
  | "cut"
  | "cutContour"
  | "gap"
  | "negative"
  | "positive"
  | "minimiser"
  | "site"
  | "kink"
  | "shade"
  | "scaled"
  | "projection"
  | "path"
  | "redundant";

interface Meaning {
  target?: Target;
  /** Labels keep off the lines of ranks 1 and 2, and off those of rank 3 where they can. */
  rank?: Rank;
  key?: KeyName;
  /** Painted only while its target is pointed at. */
  waits?: boolean;
}

export interface Style extends Meaning {
  stroke?: Colour;
  fill?: Colour;
  /** Of the stroke; 1 by default. Caps and joins are round. */
  width?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface PathMark extends Style {
  type: "path";
  /** Filled by the even-odd rule. */
  lines: readonly (readonly Vector[])[];
  closed?: boolean;
}

export interface CircleMark extends Style {
  type: "circle";
  at: Vector;
  radius: number;
}

export interface TextMark extends Meaning {
  type: "text";
  /** The text is centred vertically on this point. */
  at: Vector;
  /** "M_{3a}" has a subscript. */
  text: string;
  fill: Colour;
  size: number;
  align: "left" | "center" | "right";
  bold?: boolean;
  /** Outlined in the paper's colour, to stay legible over lines. */
  halo?: boolean;
  opacity?: number;
}

export type Mark = PathMark | CircleMark | TextMark;

export const FONT_FAMILY =
  '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';
export const TEXT_SIZE = { small: 11, normal: 13, large: 16 };

export const fontOf = (size: number, bold = false): string => `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;

export const line = (points: readonly Vector[], style: Style): PathMark => ({
  type: "path",
  lines: [points],
  ...style,
});

export const polygon = (points: readonly Vector[], style: Style): PathMark => ({
  ...line(points, style),
  closed: true,
});

export const rectangle = (x: number, y: number, width: number, height: number, style: Style): PathMark =>
  polygon(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    style,
  );

export const circle = (at: Vector, radius: number, style: Style): CircleMark => ({
  type: "circle",
  at,
  radius,
  ...style,
});

export type TextStyle = Partial<Omit<TextMark, "type" | "at" | "text">>;

export const text = (at: Vector, content: string, style: TextStyle = {}): TextMark => ({
  type: "text",
  at,
  text: content,
  fill: "ink",
  size: TEXT_SIZE.normal,
  align: "center",
  ...style,
});
