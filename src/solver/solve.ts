import { projectOntoRegion } from "../geometry/projection.ts";
import { activeWalls } from "../geometry/wall.ts";
import { activeSetMethod } from "./active-set.ts";
import { sampleBeside } from "./domain.ts";
import type { Outcome, SolverEvent } from "./events.ts";
import type { MethodName } from "./method-names.ts";
import type { Problem } from "./problem.ts";
import { BYRD_SHULTZ_RULE, EAGER_RULE, EXHAUSTIVE_RULE, PANIER_RULE, ROSEN_RULE } from "./rules.ts";
import { Evaluator, isUsable, type Method, Run } from "./run.ts";
import { findEndlessFall } from "./unbounded.ts";

const METHODS: Partial<Record<MethodName, Method>> = {
  panier: activeSetMethod({ rule: PANIER_RULE, limitsStep: true, remembers: true }),
  eager: activeSetMethod({ rule: EAGER_RULE, limitsStep: true, remembers: true }),
  exhaustive: activeSetMethod({ rule: EXHAUSTIVE_RULE, limitsStep: false, remembers: true }),
  "byrd-shultz": activeSetMethod({ rule: BYRD_SHULTZ_RULE, limitsStep: true, remembers: true }),
  rosen: activeSetMethod({ rule: ROSEN_RULE, limitsStep: false, remembers: false }),
};

/** Runs a method on a problem, one event at a time. Every run ends, and each event takes bounded work. */
export function* solve(problem: Problem, name: MethodName): Generator<SolverEvent, void> {
  const method = METHODS[name];
  if (!method) throw new Error(`The method ${name} is not available.`);
  const { walls, start } = problem;
  const unstarted = {
    kind: "end",
    x: start,
    f: Number.NaN,
    iteration: 0,
    evaluations: 0,
    relaxations: 0,
  } as const;
  const nearest = projectOntoRegion(walls, start);
  if ("conflict" in nearest) {
    yield { ...unstarted, status: "infeasible", conflict: nearest.conflict };
    return;
  }

  const evaluate = new Evaluator(problem.oracle);
  let active = activeWalls(walls, nearest.point, nearest.on);
  let first = evaluate.at(nearest.point);
  const beside =
    !isUsable(first) && Number.isFinite(first.f) && sampleBeside(evaluate, walls, first.y, active);
  if (beside) {
    first = beside;
    active = activeWalls(walls, first.y);
  }
  const run = new Run(problem, evaluate, first, active);
  yield run.report({
    kind: "start",
    cut: run.first,
    active,
    movedFrom: nearest.point === start ? null : start,
  });

  const outcome: Outcome = isUsable(first)
    ? checked(run, yield* method(run))
    : { status: "stalled", cause: "domain" };
  yield run.report({ kind: "end", ...outcome }, run.best);
}

/** Whatever a method concluded, an objective that falls for ever is reported as unbounded. */
function checked(run: Run, outcome: Outcome): Outcome {
  const ray = outcome.status === "unbounded" ? null : findEndlessFall(run);
  return ray ? { status: "unbounded", ray } : outcome;
}
