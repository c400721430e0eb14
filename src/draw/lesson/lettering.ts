import type { Vector } from "../../geometry/vector.ts";
import type { LineSearchRecord } from "../../solver/events.ts";
import { type Target, TEXT_SIZE } from "../mark.ts";
import type { Drawing, Label } from "../marks/label.ts";
import type { Colour } from "../palette.ts";

export const NOTHING: Drawing = { marks: [], labels: [] };

/** A label that a caption may speak of, so it is large and always finds a place. */
export const named = (
  text: string,
  colour: Colour,
  anchors: readonly Vector[],
  towards?: Vector,
  target?: Target,
): Label => ({ text, colour, anchors, towards, target, size: TEXT_SIZE.large - 1, bold: true, rank: 1 });

/** The two bounds on the step size, as a lesson names and colours them. */
export const stepBounds = ({ wallLimit, multiplierLimit }: LineSearchRecord) =>
  [
    { t: wallLimit, name: "t_{max}", colour: "ink", target: "symbol:t1" },
    { t: multiplierLimit, name: "t_{cap}", colour: "negative", target: "symbol:t2" },
  ] as const;
