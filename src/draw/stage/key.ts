/** The key to a stage: what each kind of mark means. The page and the exports list the entries that a picture uses. */

import { add } from "../../geometry/vector.ts";
import type { Goal } from "../goal.ts";
import { circle, type KeyName, line, type Mark, rectangle, type Size, type Style, text } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import { type Colour, mixOf } from "../palette.ts";
import { PROJECTION_STYLE } from "./direction.ts";
import { diamond, star } from "./landmarks.ts";
import { RIDGE_STYLE } from "./landscape.ts";
import { WALL_STYLES } from "./region.ts";

export const SAMPLE_SIZE: Size = { width: 24, height: 18 };
const [LEFT, MIDDLE, RIGHT] = [2, 12, 22].map((x) => [x, 9]);

const sign = (symbol: string, colour: Colour, solid: boolean): Mark[] => [
  circle(MIDDLE, 7, { fill: solid ? colour : "paper", stroke: colour }),
  text(add(MIDDLE, [0, 0.5]), symbol, { fill: solid ? "paper" : colour, bold: true }),
];

const stroke = (style: Style): Mark[] => [line([LEFT, RIGHT], style)];

/** In the order in which they are listed. */
export const KEY: Record<KeyName, { words: string; sample: Mark[] }> = {
  direction: { words: "direction d (rescaled)", sample: arrow(LEFT, RIGHT, "direction", { width: 3.5 }) },
  downhill: { words: "negative (sub)gradient", sample: arrow(LEFT, RIGHT, "subgradient", { width: 2.5 }) },
  scaled: { words: "length not to scale", sample: arrow(LEFT, RIGHT, "muted", { width: 2, dash: [1, 4] }) },
  projection: { words: "projection", sample: stroke(PROJECTION_STYLE) },
  held: { words: "in the working set", sample: stroke(WALL_STYLES.held) },
  relaxed: { words: "relaxed: x may leave it", sample: stroke({ ...WALL_STYLES.relaxed, dash: [6, 7] }) },
  negative: { words: "multiplier M < 0", sample: sign("−", "negative", true) },
  positive: { words: "multiplier M > 0", sample: sign("+", "positive", false) },
  cut: { words: "where gᵢ was found", sample: [circle(MIDDLE, 4.5, { stroke: "subgradient", width: 2 })] },
  cutContour: {
    words: "contour of a cutting plane that decides the next point",
    sample: stroke({ stroke: "subgradient", width: 1.5 }),
  },
  gap: { words: "linearisation error", sample: stroke({ stroke: "subgradient", width: 3.5 }) },
  minimiser: { words: "minimiser", sample: [star(add(MIDDLE, [0, 0.5]))] },
  path: { words: "path to come", sample: stroke({ stroke: "muted", width: 1.5, opacity: 0.5 }) },
  redundant: { words: "redundant constraint", sample: stroke({ stroke: "wall", dash: [8, 4] }) },
  site: { words: "data point", sample: [diamond(MIDDLE)] },
  kink: { words: "kink of f", sample: stroke(RIDGE_STYLE) },
  shade: {
    words: "bluer: lower f",
    sample: [0.1, 0.5, 1].map((depth, i) =>
      rectangle(1 + 7.3 * i, 3, 7.4, 12, { fill: mixOf("highGround", "lowGround", depth) }),
    ),
  },
};

export function keyNamesIn(marks: readonly Mark[]): KeyName[] {
  const used = new Set(marks.map((mark) => (mark.waits ? undefined : mark.key)));
  return (Object.keys(KEY) as KeyName[]).filter((name) => used.has(name));
}

export const keyWords = (name: KeyName, { say, sign }: Goal): string =>
  name === "downhill" && sign < 0 ? "gradient (supergradient at a kink)" : say(KEY[name].words);
