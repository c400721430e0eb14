/** Panier (1986), section 3.2, and the methods that differ from it in when they relax a wall. */
import { certifyDirection } from "./certificate.ts";
import { Descent } from "./descent.ts";
import { findDirection } from "./direction.ts";
import { faceOf } from "./multipliers.ts";
import { applyRule, type RelaxingRule } from "./rules.ts";
import type { Method } from "./run.ts";

interface Variant {
  rule: RelaxingRule;
  /** Whether a negative multiplier limits the step to t². */
  limitsStep: boolean;
  /** Without memory, the bundle is the newest subgradient alone, ℓ is 0, and there are no null steps. */
  remembers: boolean;
}

export const activeSetMethod = ({ rule, limitsStep, remembers }: Variant): Method =>
  function* (run) {
    // Step 0.
    const { walls, parameters } = run;
    const descent = new Descent(run, remembers);
    let alpha = parameters.alpha;
    let newWall = false;

    for (;;) {
      // Step 1: at a new point, every active wall is held.
      let face = faceOf(walls, run.active);
      let relaxed: readonly number[] = [];

      for (;;) {
        // Steps 2 and 3.
        const direction = findDirection(run, face, relaxed, descent.ell);
        yield direction;

        // Step 4.
        const verdict = applyRule(run, rule, direction, alpha, newWall);
        yield verdict;
        if (verdict.relax !== null) {
          const held = face.held.filter((wall) => wall !== verdict.relax);
          face = faceOf(walls, held);
          relaxed = [...relaxed, verdict.relax];
          alpha *= parameters.beta;
          continue;
        }

        // Step 5.
        const lowest = verdict.candidate?.multiplier ?? 0;
        if (direction.vanished) {
          if (lowest < 0) return { status: "stalled", cause: "rule-refuses" };
          if (descent.ellIsFinal)
            return { status: "stationary", certificate: certifyDirection(run, direction) };
          yield descent.shrinkEll();
          continue;
        }

        // Step 6.
        const multiplierLimit = limitsStep && lowest < 0 ? parameters.c / -lowest : Infinity;
        const step = yield* descent.step(direction, multiplierLimit);
        if ("status" in step) return step;
        if (step.type === "null") continue;
        newWall = step.added.length > 0;
        break;
      }
    }
  };
