import { add } from "../../geometry/vector.ts";
import { jamOf } from "../../solver/record.ts";
import { formatNumber } from "../format.ts";
import { MINIMISING } from "../goal.ts";
import { circle, type Mark } from "../mark.ts";
import { CALLOUT, type Drawing } from "../marks/label.ts";
import type { Moment } from "../moment.ts";
import { type Lens, onScreen } from "../viewport.ts";

/** A jam closes in on its value, so what is tiny beside the `first` f is only the rest of the way. */
export const jamLimit = (first: number, f: number): number => (Math.abs(f) < 1e-8 * Math.abs(first) ? 0 : f);

/** Rings the point at which a run jams, once it is there or where its future is shown. */
export function jamMark({ run, event }: Moment, lens: Lens, ahead: boolean, { sign } = MINIMISING): Drawing {
  const jam = jamOf(run);
  const at = jam && (ahead || event.iteration >= jam.iteration) && lens.toScreen(jam.x);
  if (!jam || !at || !onScreen(lens, at)) return { marks: [], labels: [] };
  const target = "symbol:jam";
  const ring: Mark = circle(at, 13, { stroke: "negative", width: 2.5, dash: [4, 4], target, rank: 2 });
  const anchors = [at, add(at, [10, -10]), add(at, [-10, -10])];
  const text = `jam, f = ${formatNumber(sign * jamLimit(run.events[0].f, jam.f), 4)}`;
  return { marks: [ring], labels: [{ ...CALLOUT, text, colour: "negative", anchors, target, rank: 2 }] };
}
