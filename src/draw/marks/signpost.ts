import type { Vector } from "../../geometry/vector.ts";
import { addScaled, between, distance, subtract } from "../../geometry/vector.ts";
import type { Lens } from "../viewport.ts";
import { onScreen, roomAlong } from "../viewport.ts";
import { ARROW_MARGIN, arrow } from "./arrow.ts";
import type { Drawing, Label } from "./label.ts";

/** Points from the edge of the frame to a place that is out of view, as seen from `x`. */
export function signpost(label: Label, place: Vector, x: Vector, lens: Lens): Drawing {
  if (!onScreen(lens, x)) return { marks: [], labels: [] };
  const edge = between(x, place, roomAlong(lens, x, subtract(place, x), ARROW_MARGIN));
  const tail = addScaled(edge, -16 / distance(x, place), subtract(place, x));
  return {
    marks: arrow(tail, edge, label.colour, { width: 1.5, target: label.target, rank: 3 }),
    labels: [{ ...label, text: `to ${label.text}`, anchors: [tail], towards: subtract(x, place) }],
  };
}
