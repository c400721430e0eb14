import { multipliersOf } from "../../../src/draw/lesson/multiplier-plane.ts";
import {
  addScaled,
  bounces,
  control,
  degrees,
  distance,
  dot,
  lengths,
  moves,
  near,
  norm,
  only,
  scale,
  slopes,
  slower,
  solves,
  spans,
} from "./tools.ts";

/** For the first two constraints, as typed. */
function multipliers(slide) {
  const rows = slide.compiled.walls.slice(0, 2).map(({ normal, length }) => scale(normal, length));
  return slopes(slide).map((g) => multipliersOf(g, rows));
}

const rise = ({ now, compiled }, way) => compiled.objective.value(addScaled(now.x, 1, way)) - now.f;
const fallsOnlyInside = (slide) =>
  rise(slide, [1, 0]) === 0 && rise(slide, [0, 1]) === 0 && rise(slide, [1, 1]) === -1;
const arrives = ({ run1 }) => run1.status === "stationary" && near(run1.f, -2, 0.01);
const shrinking = (run) => lengths(run).every((length, i, all) => i === 0 || length < 0.75 * all[i - 1]);

export const THEORY = {
  "two-walls 1": (slide) => ({ "f falls only if both constraints are left": fallsOnlyInside(slide) }),
  "two-walls 8": (slide) => ({
    "f falls only if both constraints are left": fallsOnlyInside(slide),
    "f is smooth there": norm(slide.compiled.objective.evaluate([1e-9, -1e-9]).g) < 1e-8,
    "f is not convex": rise(slide, [1, 1]) + rise(slide, [-1, -1]) < 0,
  }),
  "two-walls 2": ({ now, plan, runs: [run] }) => ({
    "the first subgradient gives a multiplier of −1":
      distance(plan.aggregate, [-1, 0]) < 1e-9 && near(only("direction", run)[0].multipliers[0], -1),
    "constraint 1 was relaxed": String(plan.relaxed) === "0",
    "a null step finds the other side": now.type === "null" && near(degrees(now.cut.g, plan.aggregate), 90),
  }),
  "two-walls 3": (slide) => ({
    "d = 0, with a negative multiplier": slide.now.length === 0 && slide.M[2] === -1,
    "it stalls far from the minimum":
      slide.run1.cause === "rule-refuses" && slide.run1.f - slide.best.f > 1.9,
    "without α, Panier’s rule stalls too": control(slide, "panier:without=alpha").end.status === "stalled",
  }),
  "two-walls 4": ({ now, best, runs: [run] }) => ({
    "α relaxes the second constraint":
      now.relaxed.length === 2 && only("rule", run)[2].decidedBy === "within-alpha",
    "the weights are equal": now.weights.every(({ lambda }) => near(lambda, 0.5)),
    "d points at the minimiser": degrees(now.d, best.x) < 1,
  }),
  "two-walls 5": ({ now, runs: [run], compiled }) => ({
    "constraint 1 was relaxed before a null step":
      String(now.relaxed) === "0" && only("step", run)[0].type === "null",
    "g is the new subgradient": distance(now.aggregate, only("step", run)[0].cut.g) < 1e-6,
    "−g points through it": degrees(scale(now.aggregate, -1), compiled.walls[0].normal) < 30,
  }),
  "two-walls 6": ({ now, runs: [run] }) => ({
    "the constraint pushes back": near(now.nu[0], 1),
    "d runs along it, for a long step": distance(now.d, [0.5, 0]) < 1e-9 && lengths(run)[0] > 2.9,
  }),

  // For the bowl of the bend, the ℓ-subdifferential is a disc of radius √ℓ about the gradient.
  "multipliers 1": ({ now, best }) => ({
    "the corner is critical": now.vanished,
    "it is well above the minimum": now.f - best.f > 3 * now.ell,
  }),
  "multipliers 2": (slide) => ({
    "the set is a disc": slopes(slide).every((g) => near(distance(g, [-2, 1]), Math.sqrt(0.15), 0.01)),
    "it misses the cone": multipliers(slide).every(([first]) => first < -0.4),
  }),
  "multipliers 3": (slide) => ({
    "the first multiplier is always negative": spans(multipliers(slide), 0, -1 - 0.3 ** 0.5, -1 + 0.3 ** 0.5),
    "the second is always positive": spans(multipliers(slide), 1, 2 - 0.15 ** 0.5, 2 + 0.15 ** 0.5),
  }),
  "multipliers 4": (slide) => ({
    "the set crosses the axis": spans(multipliers(slide), 0, -1 - Math.SQRT2, -1 + Math.SQRT2),
    "some pair is positive": multipliers(slide).some((pair) => Math.min(...pair) > 0.3),
    "f is within 1 of the minimum": slide.now.f - slide.best.f < 0.6,
  }),
  "multipliers 8": (slide) => ({
    "the multipliers run from (−1, 0) to (0, −1)":
      spans(multipliers(slide), 0, -1, 0) && multipliers(slide).every(([a, b]) => near(a + b, -1, 0.01)),
    "they equal the subgradients": multipliers(slide).every(
      (pair, i) => distance(pair, slopes(slide)[i]) < 1e-9,
    ),
  }),
  "multipliers 5": ({ now }) => ({
    "constraint 1 is relaxed": String(now.relaxed) === "0",
    "−g is perpendicular to constraint 2, so d = 0": distance(now.aggregate, [0, -1]) < 1e-9 && now.vanished,
  }),
  "multipliers 6": (slide) => ({
    "no arrow is perpendicular to constraint 2": slopes(slide).every(
      (g) => dot(g, [-Math.SQRT1_2, -Math.SQRT1_2]) > 0.3,
    ),
    "d is long": norm(slide.now.d) > 0.7,
  }),
  "multipliers 10": (slide) => ({
    "x is the minimiser": near(slide.now.f, slide.best.f),
    "the multipliers run from 0.5 to 2": spans(slopes(slide), 0, -2, -0.5),
  }),
  "multipliers 11": (slide) => {
    const change = (bound) =>
      control(slide, "panier", { constraints: [`x <= ${bound}`] }).end.f - slide.now.f;
    return {
      "solving again with x ≤ 2 gains 0.5": near(change(2), -0.5),
      "solving again with x ≤ 0 costs 2": near(change(0), 2),
      "their average is 1.25": near((change(0) - change(2)) / 2, 1.25),
    };
  },

  "jamming 7": ({ best }) => ({ "the minimiser is on the edge": distance(best.x, [0, 0, 2]) < 0.01 }),
  "jamming 1": (slide) => ({
    "with d̄ = 2 it bounces at every arrival":
      slide.runs[0].parameters.dBar === 2 && bounces(slide.runs[0]) >= 18,
    "with a smaller d̄ it arrives": solves(slide, control(slide, "rosen:dBar=1")),
    "the minimiser has z = 2": near(slide.best.x[2], 2),
    "z gains 0.25, and then 0.71 times the last gain": moves(slide.runs[0]).every(({ from, x }, i) =>
      near((x[2] - from[2]) / Math.SQRT1_2 ** i, 0.25, 1e-3),
    ),
    "it gains 0.85 of the 1.5 that it needs":
      near(slide.run1.x[2] - slide.scene.start[2], 0.85, 0.005) &&
      near(slide.best.x[2] - slide.scene.start[2], 1.5),
  }),
  "jamming 2": ({ now, runs: [run] }) => ({
    "‖d‖ stays near 1": only("direction", run).every(({ d }) => norm(d) >= 1 && norm(d) < 1.6),
    "a constraint cuts each step shorter":
      shrinking(run) && moves(run).every(({ t, search }) => t === search.wallLimit),
    "the limit is Wolfe’s": near(now.x[2], 1 + Math.SQRT2 / 4, 1e-3),
  }),
  "jamming 3": (slide) => ({
    "x is within ε of the constraint":
      slide.now.x[1] > 0.5 * slide.now.epsilon && slide.now.x[1] < slide.now.epsilon,
    "d does not approach it": near(slide.now.d[1], 0),
    "so the step is longer": lengths(slide.runs[0])[0] > 3 * lengths(control(slide, "panier"))[0],
  }),
  "jamming 8": (slide) => {
    const close = only("direction", slide.runs[0]).find(({ relaxed }) => relaxed.length === 2);
    return {
      "after two steps it is within ε of both":
        close.iteration === 2 && Math.max(close.x[0], close.x[1]) < close.epsilon,
      "d runs along the edge, for a long step":
        degrees(close.d, [0, 0, 1]) < 10 && lengths(slide.runs[0])[2] > 1,
      "d approaches neither, and the step reaches the far end":
        Math.min(...close.d) > -1e-9 && near(slide.now.x[2], 2),
      "it arrives": arrives(slide),
      "it has to shrink ε on the way": only("shrink", slide.runs[0]).some(
        ({ parameter }) => parameter === "epsilon",
      ),
    };
  },
  "jamming 4": ({ now }) => ({
    "the step goes on past the constraint": now.t > 1.9 * now.search.wallLimit,
    "it ends on the constraint": near(now.x[1], 0),
  }),
  "jamming 9": (slide) => {
    const [first] = moves(slide.runs[0]);
    return {
      "Rosen’s step ends at z = 0.75": near(moves(control(slide, "rosen"))[0].x[2], 0.75),
      "this one ends in the same plane, beyond the jam":
        near(first.x[1], 0) && first.x[2] > control(slide, "rosen").end.x[2] + 0.1,
      "the first step is not cut short": first.t > 2 * first.search.wallLimit,
      "it arrives": arrives(slide),
    };
  },
  "jamming 10": ({ now, next, runs: [run] }) => ({
    "it has no bundle": now.bundle.length === 1,
    "it keeps the new constraint": next.decidedBy === "no-new-wall" && next.relax === null,
    "the next step ends on the edge": String(moves(run)[1].active.toSorted()) === "0,1",
  }),
  "jamming 5": (slide) => ({
    "the rule arrives, and Rosen’s method does not": solves(slide, slide.runs[1]) && slide.run1.f > -1.36,
    "keeping a new constraint is the cause": control(slide, "panier:without=memory.new-wall").end.f > -1.36,
  }),
  "jamming 11": (slide) => ({
    "the eager rule arrives": arrives(slide),
    "without its bundle it jams": control(slide, "eager:without=memory").end.f > -1.36,
    "with ℓ too small for old cuts to count, only the cures pass the jam": [
      "eager",
      "epsilon-active",
      "bending",
      "panier",
    ].every((run) => {
      const { events } = control(slide, `${run}:ell=1e-9`);
      const past = events.findIndex(({ x }) => x[2] > 1.4);
      if (run === "eager") return past < 0 || events[past].iteration > 15;
      const plans = only("direction", { events: events.slice(0, past) });
      return past > 0 && plans.every(({ weights }) => weights.some(({ lambda }) => lambda > 0.9999));
    }),
  }),
  "jamming 6": (slide) => ({
    "ε is small against the funnel": slide.next.epsilon < 0.3,
    "it still bounces":
      bounces(slide.runs[0]) >= 20 && slower(slide, slide.runs[0], control(slide, "panier"), 4),
    "Panier’s rule takes 5": control(slide, "panier").end.iteration === 5,
  }),
};
