/** Panier (1986), section 3.2, and the methods that differ from it in their direction or in when they relax a wall. */
import { certifyDirection } from "./certificate.ts";
import { Descent } from "./descent.ts";
import { findDirection } from "./direction.ts";
import type { Metric } from "./metric.ts";
import { faceOf } from "./multipliers.ts";
import { releasedBy } from "./record.ts";
import { type ActiveSetDesign, designWithout } from "./rule-parts.ts";
import { applyRule, decisionAt } from "./rules.ts";
import type { Method, SolverState } from "./run.ts";

/** With a metric, (Q) takes the place of (3.3). */
export const activeSetMethod = (design: ActiveSetDesign, metricFor?: (run: SolverState) => Metric): Method =>
  function* (run) {
    // Step 0.
    const { walls, parameters, changes } = run;
    const { clauses, limitsStep, remembers } = designWithout(design, changes.without);
    const metric = metricFor?.(run);
    const descent = new Descent(run, remembers);
    let alpha = parameters.alpha;
    let newWall = false;
    const asks = clauses.flat().includes("chosen");
    let decisions = 0;

    for (;;) {
      // Step 1: at a new point, every active wall is held.
      let face = faceOf(walls, run.active);
      let relaxed: readonly number[] = [];

      for (;;) {
        // Steps 2 and 3.
        const direction = metric?.direction(face, relaxed) ?? findDirection(run, face, relaxed, descent.ell);
        yield direction;

        // Step 4.
        const decision = asks ? decisionAt(run, direction, { alpha, newWall }, decisions) : null;
        const letter = decision && run.choices[decisions++];
        if (decision && !letter) return { status: "stalled", cause: "awaiting-choice", decision };
        const verdict = applyRule(run, clauses, direction, { alpha, newWall, chosen: letter === "r" });
        if (decision) verdict.decision = decision;
        run.relaxations = verdict.relaxations;
        yield verdict;
        if (verdict.relax !== null) {
          const released = releasedBy(verdict);
          const held = face.held.filter((wall) => !released.includes(wall));
          face = faceOf(walls, held);
          relaxed = [...relaxed, ...released];
          if (!changes.without.includes("shrink")) alpha *= parameters.beta;
          continue;
        }

        // Step 5.
        const lowest = verdict.candidate?.multiplier ?? 0;
        if (direction.vanished) {
          if (lowest < 0) return { status: "stalled", cause: "rule-refuses" };
          const shrink = descent.tighten(direction);
          if (!shrink) return { status: "stationary", certificate: certifyDirection(run, direction) };
          yield shrink;
          continue;
        }

        // Step 6.
        const multiplierLimit = limitsStep && lowest < 0 ? parameters.c / -lowest : Infinity;
        const left = run.centre;
        const step = yield* descent.step(direction, multiplierLimit, metric?.naturalStep);
        if ("status" in step) return step;
        if (step.type === "null") continue;
        metric?.learn(left, step.cut);
        newWall = step.added.length > 0;
        break;
      }
    }
  };
