import type { Example } from "./example.ts";
import { WOLFE_1975_FORMULA } from "./teaching.ts";

export interface PublishedExample extends Example {
  /** The least value of f, as published. */
  optimum: number;
}

const MAD_1_AND_2 = "max(x^2 + y^2 + xy - 1, sin(x), -cos(y))";
const MAD_4_AND_5 = "max(-exp(x - y), sinh(x - 1) - 1, -log(y) - 1)";

/** From Lukšan and Vlček (2000), “Test problems for nonsmooth unconstrained and linearly constrained optimization”. */
const PROBLEMS = [
  {
    title: "MAD1",
    note: "The minimiser lies where a kink of f meets the constraint. Since f is not convex, the run’s optimality test is only a local one.",
    objective: MAD_1_AND_2,
    constraints: ["x + y >= 0.5"],
    start: [1, 2],
    optimum: -0.38965952,
  },
  {
    title: "MAD2",
    note: "With this constraint, the objective of MAD1 is smooth at its minimiser. The KKT conditions hold there with the gradient and one positive multiplier.",
    objective: MAD_1_AND_2,
    constraints: ["3x + y <= -2.5"],
    start: [-2, -1],
    optimum: -0.33035714,
  },
  {
    title: "MAD4",
    note: "The start is near the edge of the logarithm’s domain, where the gradient has length 100. At y = 1 its length is only 0.19.",
    objective: MAD_4_AND_5,
    constraints: ["0.05x - y >= -0.5", "y >= 0.01"],
    start: [-1, 0.01],
    optimum: -0.44891079,
  },
  {
    title: "MAD5",
    note: "Here f is not convex, so a cutting plane can pass above it, and the run’s optimality test is only a local one.",
    objective: MAD_4_AND_5,
    constraints: ["-0.9x + y >= 1", "y >= 0.01"],
    start: [-1, 3],
    optimum: -0.42928061,
  },
  {
    title: "CB2",
    note: "Two of the three smooth pieces of f meet at the minimiser, along a curved kink.",
    objective: "max(x^2 + y^4, (2 - x)^2 + (2 - y)^2, 2exp(y - x))",
    start: [1, -0.1],
    optimum: 1.9522245,
  },
  {
    title: "CB3",
    note: "All three pieces of f meet at the minimiser (1, 1). A convex combination needs a gradient from each of them to make 0.",
    objective: "max(x^4 + y^2, (2 - x)^2 + (2 - y)^2, 2exp(y - x))",
    start: [2, 2],
    optimum: 2,
  },
  {
    title: "DEM",
    note: "The start is on a kink. Two linear pieces and one quadratic piece meet at the minimiser, (0, −3).",
    objective: "max(5x + y, -5x + y, x^2 + y^2 + 4y)",
    start: [1, 1],
    optimum: -3,
  },
  {
    title: "QL",
    note: "An exact penalty turns two linear constraints into kinks of f, and the minimiser lies on one of those kinks.",
    objective: "x^2 + y^2 + 10max(0, -4x - y + 4, -x - 2y + 6)",
    start: [-1, 5],
    optimum: 7.2,
  },
  {
    title: "LQ",
    note: "Inside the unit circle f is linear, and outside it a penalty is added. The minimiser lies on the circle.",
    objective: "max(-x - y, -x - y + x^2 + y^2 - 1)",
    start: [-0.5, -0.5],
    optimum: -Math.SQRT2,
  },
  {
    title: "Mifflin1",
    note: "The start is on a steep circular kink. Straight steps can follow it only a little at a time.",
    objective: "-x + 20max(x^2 + y^2 - 1, 0)",
    start: [0.8, 0.6],
    optimum: -1,
  },
  {
    title: "Mifflin2",
    note: "Two quadratic pieces of different steepness meet along the unit circle, and the minimiser lies on that kink.",
    objective: "-x + 2(x^2 + y^2 - 1) + 1.75|x^2 + y^2 - 1|",
    start: [-1, -1],
    optimum: -1,
  },
  {
    title: "Wolfe",
    note: "The minimiser is (−1, 0), beyond a kink at the origin. From this start, steepest descent jams at that kink with an exact line search, and passes it with the inexact one. From (2.5, 2.1), it jams with the inexact search too.",
    objective: WOLFE_1975_FORMULA,
    start: [3, 2],
    optimum: -8,
  },
];

export const PUBLISHED: PublishedExample[] = PROBLEMS.map(({ optimum, constraints = [], ...problem }) => ({
  id: problem.title,
  scene: { version: 1, ...problem, constraints, parameters: { ell: 1, ellFinal: 1e-6 } },
  methods: ["panier", "proximal"],
  optimum,
}));
