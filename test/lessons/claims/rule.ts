import {
  bounces,
  capped,
  control,
  decides,
  degrees,
  distance,
  inMiddleZone,
  lengths,
  moves,
  near,
  only,
  slower,
  solves,
} from "./tools.ts";

const firstKept = (run) => only("rule", run).find(({ candidate, relax }) => candidate && relax === null);

export const RULE = {
  "rule 1": (slide) => ({
    "it is kept above d̄": decides(slide, "within-d-bar", null) && slide.now.length > 1.5 * slide.now.dBar,
    "a larger d̄ would relax it": only("rule", control(slide, "panier:dBar=4"))[0].relax === 0,
  }),
  "rule 9": (slide) => ({
    "it is relaxed in the middle zone": slide.next.relax === 0 && inMiddleZone(slide),
    "the step reached nothing new": moves(slide.runs[0])[0].added.length === 0,
  }),
  "rule 2": (slide) => ({
    "it is relaxed in the middle zone": slide.now.relax === 0 && inMiddleZone(slide),
    "the next d leaves the constraint": degrees(slide.next.d, [1, 0]) > 30,
  }),
  "rule 3": (slide) => ({
    "it is slower without the middle zone": slower(slide, slide.runs[1], slide.runs[0], 2),
    "the whole rule relaxes at the start": only("rule", slide.runs[0])[0].relax === 0,
    "the other relaxes only when d is almost zero": only("rule", slide.runs[1]).every(
      ({ relax, length }) => relax === null || length < 0.05,
    ),
  }),
  "rule 10": (slide) => ({
    "the new constraint is kept in the middle zone":
      decides(slide, "no-new-wall", null) && inMiddleZone(slide),
  }),
  "rule 4": (slide) => ({
    "the new constraint is kept in the middle zone":
      decides(slide, "no-new-wall", null) && inMiddleZone(slide),
  }),
  "rule 5": (slide) => ({
    "the zigzag is back": slower(slide, slide.runs[1], slide.runs[0], 4) && bounces(slide.runs[1]) >= 20,
  }),
  "rule 11": (slide) => ({
    "constraint 2 is relaxed": String(slide.now.relaxed) === "1",
    "a second relaxation is refused in the middle zone":
      decides(slide, "nothing-relaxed", null) && inMiddleZone(slide),
  }),
  "rule 6": (slide) => ({
    "a second relaxation is refused": decides(slide, "nothing-relaxed", null),
    "d runs along constraint 3": degrees(slide.plan.d, [0, 1]) < 0.01,
  }),
  "rule 7": (slide) => {
    const [first] = moves(slide.runs[1]);
    return {
      "steps along constraints are limited": moves(slide.runs[1]).filter(capped).length >= 5,
      "it is slower without the condition": slower(slide, slide.runs[1], slide.runs[0], 5),
      "both are relaxed, and the step overshoots": first.relaxations === 2 && first.x[1] > 0.8,
    };
  },
  "rule 13": (slide) => ({
    "both arrive": slide.runs.every((run) => solves(slide, run)),
    "without the condition, one step is enough": moves(slide.runs[1]).length === 1,
    "the whole rule first slides along constraint 2": String(moves(slide.runs[0])[0].active) === "1",
    "that costs a step": moves(slide.runs[0]).length === 2,
  }),

  "alpha 1": (slide) => ({
    "α relaxes constraint 1": decides(slide, "within-alpha", 0),
    "the middle zone would not": slide.now.tests.some(({ test, met }) => test === "no-new-wall" && !met),
  }),
  "alpha 2": (slide) => ({
    "it stalls in the corner":
      slide.run1.cause === "rule-refuses" && distance(slide.run1.x, slide.now.x) === 0,
    "the marked minimiser is elsewhere":
      distance(slide.notes[0].at, slide.best.x) < 0.01 && distance(slide.now.x, slide.best.x) > 1.4,
    "the whole rule arrives": solves(slide, control(slide, "panier")),
  }),
  "alpha 3": (slide) => ({
    "α relaxes constraint 2 although d is long": decides(slide, "within-alpha", 1) && slide.now.length > 1,
    "the usual α keeps it": only("rule", control(slide, "panier:alpha=0.1"))[2].relax === null,
  }),
  "alpha 9": ({ runs: [run] }) => {
    const arrivals = only("rule", run).filter(({ candidate, iteration }) => candidate && iteration <= 3);
    return {
      "β = 0.5": run.parameters.beta === 0.5,
      "‖d‖ is about 1.2 at each arrival": arrivals.every(({ length }) => near(length, 1.2, 0.02)),
      "at α = 1.25 it relaxes": arrivals[2].alpha === 1.25 && arrivals[2].relax !== null,
      "after three, at α = 0.625, it keeps":
        firstKept(run).relaxations === 3 && firstKept(run).alpha === 0.625,
    };
  },
  "alpha 4": ({ runs: [run] }) => ({
    "once α is below ‖d‖ it slides":
      firstKept(run).length > 1.5 * firstKept(run).alpha && lengths(run)[3] > 5,
    "that takes three relaxations": firstKept(run).relaxations === 3,
  }),
  "alpha 5": (slide) => ({
    "without shrinking it bounces to the end":
      slower(slide, slide.runs[1], slide.runs[0], 4) && bounces(slide.runs[1]) >= 20,
    "each halving costs a bounce": firstKept(control(slide, "panier:alpha=40")).iteration === 3 + 3,
  }),
  "alpha 10": (slide) => {
    const { alpha } = slide.scene.parameters;
    const { length } = only("rule", slide.runs[0])[0];
    return {
      "α is 10 to the eighth": alpha === 1e8,
      "it needs 27 halvings": alpha / 2 ** 26 > length && alpha / 2 ** 27 < length,
      "it takes as long as the eager rule": slide.run1.iteration === control(slide, "eager").end.iteration,
      "a bad α is not harmless": slower(slide, slide.runs[0], control(slide, "panier:alpha=0.1"), 4),
    };
  },
  "alpha 6": (slide) => ({
    "the new constraint is kept in the middle zone":
      decides(slide, "no-new-wall", null) && inMiddleZone(slide),
    "with α = 1 it is relaxed": only("rule", control(slide, "panier:alpha=1"))[1].relax === 0,
  }),
  "alpha 7": (slide) => ({
    "the new constraint is kept in the middle zone":
      decides(slide, "no-new-wall", null) && inMiddleZone(slide),
  }),

  "cap 1": (slide) => ({
    "the first step overshot": slide.now.x[0] > slide.best.x[0] + 1.5,
    "the constraint is kept": decides(slide, "no-new-wall", null),
    "the cap is the nearer bound": slide.next.search.multiplierLimit < 0.6 * slide.next.search.wallLimit,
  }),
  "cap 2": (slide) => {
    const { next, M, compiled, runs, scene } = slide;
    const retyped = { constraints: scene.constraints.with(0, "30x - 20y <= 90") };
    return {
      "c = 1, and the row’s length is √13":
        runs[0].parameters.c === 1 && near(compiled.walls[0].length, 13 ** 0.5),

      "the cap is c over the scaled multiplier": near(next.search.multiplierLimit, 1 / (-M[1] * 13 ** 0.5)),

      "multiplying it by 10 changes nothing": near(moves(control(slide, "panier", retyped))[1].t, next.t),
      "with no negative multiplier there is no cap": moves(runs[0])[0].search.multiplierLimit === Infinity,
    };
  },
  "cap 3": ({ now, runs: [run] }) => ({
    "a maximal step stops at the cap": capped(moves(run)[1]) && moves(run)[1].type === "maximal",
    "the middle zone then relaxes": now.relax === 0 && now.length > 3 * now.alpha,
  }),
  "cap 4": (slide) => ({
    "it is slower without the cap": slower(slide, slide.runs[1], slide.runs[0], 2),
    "it slides into the corner": moves(slide.runs[1])[1].active.length === 2,
  }),
  "cap 5": (slide) => ({
    "c = 10": slide.runs[0].parameters.c === 10,
    "it is kept above d̄": decides(slide, "within-d-bar", null),
    "every step is capped": moves(slide.runs[0]).slice(0, 7).every(capped),
    "a smaller c or d̄ is no faster": ["panier:c=5", "panier:dBar=1"].every(
      (run) => control(slide, run).end.iteration >= slide.run1.iteration,
    ),
    "a larger c is": slower(slide, slide.runs[0], control(slide, "panier:c=1000"), 4),
  }),
  "cap 6": (slide) => ({
    "c is 10, and then 1000": slide.runs.map(({ parameters }) => parameters.c).join() === "10,1000",
    "the capped steps make the difference":
      slower(slide, ...slide.runs, 4) && moves(slide.runs[0]).filter(capped).length >= 20,
  }),
  "cap 7": ({ runs: [run] }) => ({ "the part that plays has a capped step": capped(moves(run)[1]) }),
  "cap 9": ({ now, plan, next }) => ({
    "constraint 1 was relaxed before a null step": String(plan.relaxed) === "0" && now.type === "null",
    "it stays relaxed": String(next.relaxed) === "0" && String(next.held) === "1",
  }),
};
