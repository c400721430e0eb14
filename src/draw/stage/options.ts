import { addScaled, between, distance, norm, scale } from "../../geometry/vector.ts";
import type { Decision, DirectionEvent } from "../../solver/events.ts";
import { type Target, TEXT_SIZE } from "../mark.ts";
import { ARROW_MARGIN, casedArrow } from "../marks/arrow.ts";
import type { Drawing } from "../marks/label.ts";
import { type Lens, reachable, roomAlong } from "../viewport.ts";
import { RAY_PIXELS, SHORTEST_ARROW } from "./direction.ts";

export type DecisionOption = "keep" | "relax";

export const optionTarget = (option: DecisionOption): Target => `symbol:option ${option}`;

/** Keeping follows the d that was just drawn. Relaxing has the colour that the constraint would take. */
const COLOURS = { keep: "direction", relax: "relaxed" } as const;

/** The direction that each answer to a decision gives. They share a scale, so the steeper is the longer. */
export function decisionOptions(decision: Decision, lens: Lens): Drawing[] {
  const at = reachable(lens.toScreen(decision.keep.x), lens);
  const wayOf = ({ d, vanished }: DirectionEvent) => (vanished ? [0, 0] : lens.heading(d));
  const ways = [decision.relax, decision.keep].map(wayOf);
  const longest = Math.min(150, 0.35 * Math.max(lens.width, lens.height));
  const pixelsPerSlope = Math.min(
    ...ways.flatMap((way) => [longest / norm(way), roomAlong(lens, at, way, ARROW_MARGIN)]),
  );
  // A multiplier near 0 gives almost the same direction twice, and neither arrow may hide the other.
  const coincide = pixelsPerSlope * distance(ways[0], ways[1]) < 8;
  return (["relax", "keep"] as const).map((option, i): Drawing => {
    const [way, colour] = [ways[i], COLOURS[option]];
    const meaning = { target: optionTarget(option), rank: 1 } as const;
    const label = { ...meaning, colour, pill: "outline", size: TEXT_SIZE.large - 1 } as const;
    if (!(norm(way) > 0)) {
      const text = decision[option].vanished ? `${option}: d = 0` : option;
      return { marks: [], labels: [{ ...label, text, anchors: [at], towards: scale(ways[1 - i], -1) }] };
    }
    const enlarged = pixelsPerSlope * norm(way) < SHORTEST_ARROW;
    const tip = addScaled(at, enlarged ? RAY_PIXELS / norm(way) : pixelsPerSlope, way);
    const width = coincide && option === "keep" ? 2 : 6;
    const text = enlarged ? `${option} (not to scale)` : option;
    return {
      marks: casedArrow(at, tip, colour, { ...meaning, width, ...(enlarged && { dash: [1, 9] }) }),
      labels: [{ ...label, text, anchors: [tip, between(at, tip, 0.6)], towards: way }],
    };
  });
}
