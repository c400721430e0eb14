import type { Example } from "./example.ts";
import { FUNNEL } from "./funnel.ts";

export const WOLFE_1975 = "if(x > |y|, 5sqrt(9x^2 + 16y^2), 9x + 16|y| - min(x, 0)^9)";

export const TEACHING: Example[] = [
  FUNNEL,
  {
    id: "wedge",
    scene: {
      version: 1,
      title: "Wedge",
      note: "The walls meet at the optimum, so each eager bounce is a fixed fraction of the one before.",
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
      title: "Two walls at once",
      note: "Leaving either wall alone gains nothing, so a rule that relaxes once a point never leaves the corner.",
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
      title: "Jamming between walls",
      note: "In Wolfe's 1972 example, Rosen's method bounces between two faces and tends to z ≈ 1.354, while the optimum has z = 2.",
      objective: "4/3 (x^2 - xy + y^2)^0.75 - z",
      constraints: ["x >= 0", "y >= 0", "z >= 0", "z <= 2"],
      start: [0, 0.25, 0.5],
      parameters: { maxIterations: 20 },
    },
    methods: ["rosen", "panier"],
  },
  {
    id: "wolfe-1975-exact",
    scene: {
      version: 1,
      title: "Jamming at a kink",
      note: "On Wolfe's 1975 function, steepest descent with an exact line search closes in on the origin, where f = 0, though f falls to −8.",
      objective: WOLFE_1975,
      constraints: [],
      start: [3, 2],
      parameters: { lineSearch: "exact", maxIterations: 20 },
    },
    methods: ["rosen"],
  },
  {
    id: "wolfe-1975",
    scene: {
      version: 1,
      title: "Past the kink",
      note: "The bundle remembers subgradients from both sides of the ridge, and their combination leads past the origin.",
      objective: WOLFE_1975,
      constraints: [],
      start: [3, 2],
      parameters: { ell: 0.1 },
    },
    methods: ["panier"],
  },
];
