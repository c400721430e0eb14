/** One record for each method. To add a method, add its record: the type checker names whatever is missing. */
import { activeSetMethod } from "./active-set.ts";
import { bending, epsilonActive } from "./cone-methods.ts";
import { cuttingPlane } from "./cutting-plane.ts";
import { Metric } from "./metric.ts";
import type { Parameters } from "./problem.ts";
import { proximal } from "./proximal.ts";
import type { ListingName } from "./pseudocode.ts";
import { type ActiveSetDesign, EAGER_RULE, PANIER_RULE, TEXTBOOK_RULE } from "./rule-parts.ts";
import type { Method, SolverState } from "./run.ts";
import { subgradient } from "./subgradient.ts";
import { gradientProjection } from "./textbook/gradient-projection.ts";
import { primalActiveSet } from "./textbook/primal-active-set.ts";

export interface MethodRecord {
  title: string;
  summary: string;
  /** Where it comes from, and how ours departs from that. */
  source: string;
  /** Each reaches a contrast of 4.5:1 on its theme's paper. */
  colour: { light: string; dark: string };
  /** The parameters that can change its run. */
  parameters: readonly (keyof Parameters)[];
  /** Null if it has no working set. */
  rule: ActiveSetDesign | null;
  /** Whether it finds a direction by (3.3) or (Q), and searches along it. */
  searches: boolean;
  /** Its steps in words. They are in pseudocode.ts, which the first screen does not load. */
  listing: ListingName;
  run: Method;
}

const STOPPING = ["tolerance", "maxIterations"] as const;
const SEARCHING = ["m1", "m2", "m3", "lineSearch", ...STOPPING] as const;
const BUNDLING = ["ell", "ellFinal"] as const;
const WAITING = [...BUNDLING, "alpha", "beta", "dBar", "c", ...SEARCHING] as const;

/** What a method has from being Panier's loop with a rule of its own. */
const following = (rule: ActiveSetDesign, metricFor?: (run: SolverState) => Metric) =>
  ({
    rule,
    searches: true,
    listing: metricFor ? "metric" : "active-set",
    run: activeSetMethod(rule, metricFor),
  }) as const;

const RECORDS = {
  panier: {
    title: "Panier’s rule",
    summary: "Waits before relaxing a constraint that it has just reached.",
    source:
      "Panier (1986), section 3.2. The paper credits the waiting rule and the cap on the step to Byrd and Shultz, and adds the α clause",
    colour: { light: "#0b5fc0", dark: "#74b4ff" },
    parameters: WAITING,
    ...following({ clauses: PANIER_RULE, limitsStep: true, remembers: true }),
  },
  eager: {
    title: "Relax eagerly",
    summary: "Relaxes a constraint as soon as its multiplier is negative.",
    source: "Panier’s method with the simplest rule, for comparison",
    colour: { light: "#bf4d00", dark: "#ff9f57" },
    parameters: [...BUNDLING, ...SEARCHING],
    ...following({ clauses: EAGER_RULE, limitsStep: true, remembers: true }),
  },
  exhaustive: {
    title: "Relax exhaustively",
    summary: "Relaxes a constraint only when d = 0 on the working set.",
    source: "Panier’s method with the most patient rule, for comparison",
    colour: { light: "#6d3fc4", dark: "#bfa2ff" },
    parameters: [...BUNDLING, ...SEARCHING],
    ...following({ clauses: [["vanished"]], limitsStep: false, remembers: true }),
  },
  "byrd-shultz": {
    title: "Byrd–Shultz",
    summary: "Panier’s rule, with at most one relaxation at each point.",
    source:
      "After Byrd and Shultz, as cited by Panier. They relax at most once at each point. Ours keeps the bundle and the α clause, which are Panier’s additions",
    colour: { light: "#7d5230", dark: "#d8b08c" },
    parameters: WAITING,
    ...following({
      clauses: [
        ["nothing-relaxed", "within-alpha"],
        ["nothing-relaxed", "within-d-bar", "no-new-wall"],
      ],
      limitsStep: true,
      remembers: true,
    }),
  },
  rosen: {
    title: "Rosen",
    summary: "Projects the newest subgradient, and remembers no other.",
    source:
      "After Rosen (1960), as cited by Panier, who relaxes only when ‖d‖ is small. Ours takes “small” to be d̄, which by default is not small",
    colour: { light: "#a81e4d", dark: "#ff94b0" },
    parameters: ["dBar", "m1", "m2", "lineSearch", ...STOPPING],
    ...following({ clauses: [["nothing-relaxed", "within-d-bar"]], limitsStep: false, remembers: false }),
  },
  "epsilon-active": {
    title: "ε-active set",
    summary: "Treats every constraint within a distance ε as active.",
    source:
      "After Schultz (1973), and Nguyen and Strodiot (1984), as cited by Panier. There the constraints within ε count as active. Ours puts none of them in a working set, and only keeps d from approaching them",
    colour: { light: "#3f7a12", dark: "#a3dc6b" },
    parameters: [...BUNDLING, ...SEARCHING],
    rule: null,
    searches: true,
    listing: "epsilon-active",
    run: epsilonActive,
  },
  bending: {
    title: "Bending",
    summary: "Searches along the projection of x + td onto the feasible region.",
    source: "After McCormick (1969), as cited by Panier. Ours takes its direction from the bundle",
    colour: { light: "#8e2fa3", dark: "#e79cf5" },
    parameters: [...BUNDLING, ...SEARCHING],
    rule: null,
    searches: true,
    listing: "bending",
    run: bending,
  },
  subgradient: {
    title: "Projected subgradient",
    summary: "Takes ever shorter steps, with no test for descent.",
    source: "The textbook method, with steps that shrink like 1/√k",
    colour: { light: "#4d5b70", dark: "#b7c3d6" },
    parameters: [...BUNDLING, ...STOPPING],
    rule: null,
    searches: false,
    listing: "subgradient",
    run: subgradient,
  },
  "cutting-plane": {
    title: "Kelley’s cutting planes",
    summary: "Moves to the best point of its cutting-plane model.",
    source: "The textbook method, with a box around an unbounded feasible region",
    colour: { light: "#786a00", dark: "#ddd05a" },
    parameters: [...BUNDLING, ...STOPPING],
    rule: null,
    searches: false,
    listing: "cutting-plane",
    run: cuttingPlane,
  },
  proximal: {
    title: "Proximal bundle",
    summary: "Optimises its cutting-plane model while staying near x.",
    source: "The textbook method, with the constraints in its subproblem",
    colour: { light: "#08735c", dark: "#63dbb9" },
    parameters: [...BUNDLING, "m1", ...STOPPING],
    rule: null,
    searches: false,
    listing: "proximal",
    run: proximal,
  },
  "variable-metric": {
    title: "Variable metric",
    summary: "Estimates the curvature of f, and relaxes by Panier’s rule.",
    source:
      "Problem (Q) of Panier’s introduction, which is for smooth f. The BFGS update of H, and its pairing with Panier’s rule, are our choice",
    colour: { light: "#3d3a9e", dark: "#aeb0ff" },
    parameters: ["alpha", "beta", "dBar", "c", "m1", "m2", "lineSearch", ...STOPPING],
    ...following({ clauses: PANIER_RULE, limitsStep: true, remembers: false }, (run) => new Metric(run)),
  },
  "gradient-projection": {
    title: "Gradient projection",
    summary: "Projects the gradient and uses an exact line search, as textbooks teach.",
    source: "Rosen (1960), in the form that textbooks teach, for smooth f",
    colour: { light: "#5a3fb5", dark: "#c0b0ff" },
    parameters: STOPPING,
    rule: TEXTBOOK_RULE,
    searches: true,
    listing: "gradient-projection",
    run: gradientProjection,
  },
  "primal-active-set": {
    title: "Primal active set",
    summary: "Minimises a quadratic f on the working set at each step, as textbooks teach.",
    source:
      "Nocedal and Wright, algorithm 16.3, for quadratic f. Ours also allows a singular Hessian, and turns to Bland’s rule if it would cycle",
    colour: { light: "#14507a", dark: "#a9d1ee" },
    parameters: ["maxIterations"],
    rule: TEXTBOOK_RULE,
    searches: true,
    listing: "primal-active-set",
    run: primalActiveSet,
  },
  manual: {
    title: "You decide",
    summary: "Asks you whether to relax a constraint whenever its multiplier is negative.",
    source: "Panier’s method, with you in the place of its relaxing rule",
    colour: { light: "#0a6b3d", dark: "#7fe0a8" },
    parameters: [...BUNDLING, "c", ...SEARCHING],
    ...following({ clauses: [["chosen"]], limitsStep: true, remembers: true }),
  },
} satisfies Record<string, MethodRecord>;

export type MethodName = keyof typeof RECORDS;

export const METHODS: Record<MethodName, MethodRecord> = RECORDS;
export const METHOD_NAMES = Object.keys(METHODS) as readonly MethodName[];

/** Those that run to their end without asking anything. */
export const AUTOMATIC_METHODS = METHOD_NAMES.filter((name) => name !== "manual");

export const isMethodName = (name: string): name is MethodName => Object.hasOwn(METHODS, name);

export const isTextbook = (name: string): boolean =>
  isMethodName(name) && METHODS[name].rule === TEXTBOOK_RULE;
