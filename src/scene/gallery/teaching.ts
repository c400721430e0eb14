import type { Example } from "./example.ts";
import { FUNNEL } from "./funnel.ts";

export const WOLFE_1975_FORMULA = "if(x > |y|, 5sqrt(9x^2 + 16y^2), 9x + 16|y| - min(x, 0)^9)";

export const TEACHING: Example[] = [
  FUNNEL,
  {
    id: "wedge",
    scene: {
      version: 1,
      title: "Wedge",
      note: "The two constraints meet at the minimiser. So each step of the eager rule’s zigzag is about the same fraction of the step before it.",
      objective: "2.5|y| - x",
      constraints: ["x + 12y <= 12", "x - 12y <= 12", "x >= 0"],
      start: [0, 1],
    },
    methods: ["eager", "panier"],
  },
  {
    id: "two-at-once",
    scene: {
      version: 1,
      title: "Two constraints at once",
      note: "Relaxing only one of the two constraints at the origin does not lower f. So a rule that relaxes at most one constraint at each point never leaves this corner.",
      objective: "max(-x, -y)",
      constraints: ["x >= 0", "y >= 0", "x <= 2", "y <= 2"],
      start: [0, 0],
    },
    methods: ["byrd-shultz", "panier"],
  },
  {
    id: "wolfe-1972",
    scene: {
      version: 1,
      title: "Jamming between constraints",
      note: "In Wolfe’s 1972 example, Rosen’s method zigzags between two constraints and jams at z ≈ 1.354, although the minimiser has z = 2. Only rounding error frees it. With d̄ = 1 instead of 2, it does not jam.",
      objective: "4/3 (x^2 - xy + y^2)^0.75 - z",
      constraints: ["x >= 0", "y >= 0", "z >= 0", "z <= 2"],
      start: [0, 0.25, 0.5],
    },
    methods: ["rosen", "panier"],
  },
  {
    id: "wolfe-1975-exact",
    scene: {
      version: 1,
      title: "Jamming at a kink",
      note: "On Wolfe’s 1975 function, steepest descent with an exact line search jams at the origin, where f = 0. The bundle method uses the same line search, but it remembers earlier subgradients, and goes on to f = −8.",
      objective: WOLFE_1975_FORMULA,
      constraints: [],
      start: [3, 2],
      parameters: { lineSearch: "exact", maxIterations: 30 },
    },
    methods: ["panier", "rosen"],
  },
  {
    id: "wolfe-1975",
    scene: {
      version: 1,
      title: "Past the kink",
      note: "From this start, the inexact line search carries both methods past the origin. Rosen’s method remembers no subgradients, and then stalls on the kink along y = 0. The bundle method combines subgradients from both sides of that kink, and passes its optimality test.",
      objective: WOLFE_1975_FORMULA,
      constraints: [],
      start: [3, 2],
      parameters: { ell: 0.1 },
    },
    methods: ["rosen", "panier"],
  },
  {
    id: "exact-zigzag",
    scene: {
      version: 1,
      title: "Zigzag with an exact search",
      note: "The valley is so shallow that f keeps falling all the way across it. So under the eager rule, even an exact line search zigzags from one constraint to the other.",
      objective: "0.9|y| - x",
      constraints: ["x + 10y <= 10", "x - 10y <= 10", "x >= 0", "x <= 9"],
      start: [0, 1],
      parameters: { lineSearch: "exact" },
    },
    methods: ["eager", "panier"],
  },
  {
    id: "narrow-valley",
    scene: {
      version: 1,
      title: "Learning a valley’s shape",
      note: "Steepest descent crosses this smooth valley hundreds of times. The variable metric method learns a matrix H whose ellipse has the shape of the contours, and then aims at the minimiser.",
      objective: "(x + y - 1)^2 + 80(x - y)^2",
      constraints: [],
      start: [3, 2],
    },
    methods: ["rosen", "variable-metric"],
  },
  {
    id: "metric-at-a-kink",
    scene: {
      version: 1,
      title: "A metric meets a kink",
      note: "The gradient jumps at a kink, and the variable metric method’s matrix H takes that for a very large curvature, so its ellipse becomes a needle along the kink. The run comes close to the minimiser but stalls, because one subgradient cannot prove optimality there.",
      objective: "(x - 1)^2 + y^2 + 2|y|",
      constraints: [],
      start: [-2, 1],
    },
    methods: ["panier", "variable-metric"],
  },
];
