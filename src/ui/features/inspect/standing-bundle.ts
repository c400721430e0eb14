import { ellAt, standingDirection, standingPlan } from "../../../draw/moment.ts";
import { bundleIds } from "../../../draw/stage/bundle.ts";
import type { DirectionEvent } from "../../../solver/events.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";

/** The bundle and ℓ as they stand at a moment, whether or not the run has made its next plan from them. */
export function standingBundle(moment: RunMoment): Pick<DirectionEvent, "bundle" | "x" | "f" | "ell"> {
  const { run, event, direction } = moment;
  const standing = standingDirection(moment);
  if (standing) return standing;
  // A run may end before it makes a plan, and then the cut that it arrived with is in the bundle too.
  const endsEarly = event.kind === "end" && !standingPlan(moment);
  const bundle = bundleIds(
    endsEarly ? { ...moment, event: run.events[run.iterationStarts[event.iteration]] } : moment,
  );
  // A method that finds a direction without a tolerance ℓ keeps only the newest subgradient.
  const forgets = event.kind === "step" && direction?.ell === 0;
  return { x: event.x, f: event.f, ell: ellAt(moment), bundle: bundle.slice(forgets ? -1 : 0) };
}
