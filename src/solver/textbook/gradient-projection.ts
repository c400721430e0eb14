/** Rosen's gradient projection method as textbooks teach it: d = −Pg, and an exact line search. */
import { applyMatrix, dot, norm, subtract, zeros } from "../../geometry/vector.ts";
import { LineSearch } from "../line-search.ts";
import type { Method } from "../run.ts";
import { findUnboundedRay } from "../unbounded.ts";
import { gradientSize, stepToLeast } from "./quadratic.ts";
import { followWorkingSet } from "./working-set.ts";

/** The share of the gradient's terms that a projection may leave behind as rounding error. */
const ROUNDING = 1e-14;
const FAR = 1e8;

export const gradientProjection: Method = (run) => {
  const hessian = run.hessian();
  let guess = run.plainStep;
  return followWorkingSet(run, {
    usesTolerance: true,
    direction(face, last) {
      const size = gradientSize(run, hessian, last);
      const { rest } = face.span.split(run.centre.g);
      const origin = zeros(rest.length);
      const d = norm(rest) <= ROUNDING * size ? origin : subtract(origin, rest);
      return { d, vanished: norm(d) <= run.parameters.tolerance, size };
    },
    step(ray, direction) {
      const { d } = direction;
      if (hessian) {
        const curvature = dot(d, applyMatrix(hessian, d));
        return stepToLeast(run, ray, curvature > 0 ? dot(d, d) / curvature : Infinity);
      }
      const step = new LineSearch(run, ray, direction, Infinity).exactly(guess);
      if ("status" in step || step.type === "maximal") return step;
      guess = step.t;
      // Far enough away, rounding levels the slope of an f that falls for ever, such as −log x.
      const far = step.t * norm(d) > FAR * Math.max(run.units?.size ?? 1, norm(ray.origin));
      const fall = far && findUnboundedRay(run);
      return fall ? { status: "unbounded", ray: fall } : step;
    },
  });
};
