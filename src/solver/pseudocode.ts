/** The steps of each method, as the Algorithm view lists them. They are rich text, with TeX between dollars. */
import type { MethodName } from "./catalogue.ts";
import type { RuleTest, SolverEvent } from "./events.ts";
import {
  type ActiveSetDesign,
  type Clauses,
  DESIGNS,
  designWithout,
  type RuleChanges,
} from "./rule-parts.ts";

/** A line of an algorithm, and the events that carry it out. `move` marks the line that follows a move. */
type AlgorithmLine = readonly [text: string, ...lit: (SolverEvent["kind"] | "move")[]];

const tex = String.raw;

/** The signs and words that depend on whether f is minimised or maximised. */
export const SENSES = {
  min: {
    minus: "-",
    plus: "+",
    le: tex`\le`,
    ge: tex`\ge`,
    best: tex`\min`,
    worst: tex`\max`,
    slope: "subgradient",
    side: "lower",
  },
  max: {
    minus: "",
    plus: "-",
    le: tex`\ge`,
    ge: tex`\le`,
    best: tex`\max`,
    worst: tex`\min`,
    slope: "supergradient",
    side: "upper",
  },
};
type Sense = typeof SENSES.min;

export type Pseudocode = (changes: RuleChanges, sense: Sense) => AlgorithmLine[];

const [D, G, ELL] = [tex`\sym{d}{d}`, tex`\sym{g}{g}`, tex`\sym{ell}{\ell}`];
const T_MAX = tex`\sym{t1}{t_{\max}}`;
const T_CAP = tex`\sym{t2}{t_{\mathrm{cap}}}`;
const CUTS = tex`f(y_i) + g_i^\top (z - y_i)`;

const begin = ({ slope }: Sense): AlgorithmLine => [
  `Start at a feasible point $x$, and find a [${slope}](subgradient) there.`,
  "start",
];

const pushed = ({ plus }: Sense): string => tex`${G} ${plus} \textstyle\sum \sym{nu}{\eta_j} \sym{a}{a_j}`;

const fromBundle = (sense: Sense): string =>
  tex`Choose weights $\sym{lambda}{\lambda_i} \ge 0$ for the stored ${sense.slope}s $g_i$, with $\sum \lambda_i = 1$ and $\sum \lambda_i \sym{p}{p_i} \le ${ELL}$, and $\eta_j \ge 0$, so that $d$ is shortest: $$${G} = \textstyle\sum \lambda_i g_i, \quad ${D} = ${sense.minus}\sym{P}{P}(${pushed(sense)}).$$`;

const fromNewest = (sense: Sense): string =>
  tex`Project the newest ${sense.slope}, with the $\eta_j \ge 0$ that make $d$ shortest: $$${D} = ${sense.minus}\sym{P}{P}(${pushed(sense)}).$$`;

const quadraticSubproblem = ({ best }: Sense): string =>
  tex`$$${best}_{${D}} \; ${G}^\top d + \tfrac12 d^\top \sym{H}{H} d, \quad a_j^\top d = 0 \;\; (j \in \sym{I}{I}).$$`;

const fromMetric = (sense: Sense): string =>
  `Solve the quadratic subproblem, where $H$ is the BFGS estimate of the curvature, and $d$ may not cross a relaxed constraint: ${quadraticSubproblem(sense)}`;

function lineSearch({ le, ge, slope }: Sense, limit: string, remembers: boolean): string {
  const stay = tex` Otherwise, if the second holds and $\sym{p}{p} \le \sym{m3}{m_3} ${ELL}$, stay at $x$, add $g_t$ to the [bundle], and go to 2.`;
  return tex`Search for a step size $t \le ${limit}$ that satisfies the Armijo condition and the curvature (Wolfe) condition, $$\begin{gathered} f(x + t${D}) ${le} f(x) + \sym{m1}{m_1} t \sym{v}{v}, \\ g_t^\top d ${ge} \sym{m2}{m_2} v, \end{gathered}$$ where $g_t$ is a ${slope} at $x + td$. If both conditions hold, or the first holds at the largest $t$, set $x \leftarrow x + td$ and go to 1.${remembers ? stay : ""}`;
}

const CONDITIONS: Record<RuleTest, string> = {
  negative: "a multiplier is negative",
  "within-alpha": tex`$\|d\| \le \sym{alpha}{\alpha}$`,
  "within-d-bar": tex`$\|d\| \le \sym{dBar}{\bar d}$`,
  "no-new-wall": "the last step reached no new constraint",
  "nothing-relaxed": "no constraint is relaxed at this point yet",
  vanished: "$d = 0$",
  chosen: "you choose to",
};

/** As in "relax only if …". */
export const clausesInWords = (clauses: Clauses): string =>
  clauses.map((clause) => clause.map((test) => CONDITIONS[test]).join(" and ")).join(", or if ");

const relaxing = (dropsAll: boolean): string =>
  `[relax] ${dropsAll ? "every inequality with a" : "the inequality with the most"} negative multiplier`;

const activeSetSteps =
  (design: ActiveSetDesign, hasMetric = false): Pseudocode =>
  ({ without, dropsAll }, sense) => {
    const { clauses, limitsStep, remembers } = designWithout(design, without);
    const tests = clauses.flat();
    const when = tests.length === 0 ? "" : ` Do so only if ${clausesInWords(clauses)}.`;
    const shrinks = tests.includes("within-alpha") && !without.includes("shrink");
    const capped = limitsStep && (tests.length > 0 || clauses.length === 0);
    const { plus, minus } = sense;
    return [
      begin(sense),
      [tex`Put every [active] constraint in the working set $\sym{I}{I}$.`, "move"],
      [(hasMetric ? fromMetric : remembers ? fromBundle : fromNewest)(sense), "direction"],
      [
        tex`Find the Lagrange multipliers from $$${pushed(sense)} ${plus} \sum_{j \in I} \sym{M}{M_j} a_j = ${hasMetric ? "-H" : minus}${D}.$$`,
        "direction",
      ],
      [
        clauses.length === 0
          ? "Relax nothing, because every clause of the rule is switched off."
          : `If some $M_j < 0$, ${relaxing(dropsAll)}${shrinks ? tex`, set $\alpha \leftarrow \sym{beta}{\beta} \alpha$` : ""} and go to 2.${when}`,
        "rule",
      ],
      [
        `If $d = 0$, stop.${remembers ? ` But if $${ELL}$ is not yet at its final value, reduce it and go to 2.` : ""}`,
        "shrink",
        "end",
      ],
      [lineSearch(sense, capped ? tex`\min(${T_MAX}, ${T_CAP})` : T_MAX, remembers), "step", "compress"],
    ];
  };

const cone =
  (constraints: string, reduced: string, sequel = ""): Pseudocode =>
  (_, sense) => [
    begin(sense),
    [
      tex`Require $a_j^\top d \le 0$ for ${constraints}, so that $d$ does not approach it. The sum over $j$ below is over these.`,
      "move",
    ],
    [fromBundle(sense), "direction"],
    [`If $d = 0$, reduce ${reduced} and go to 1, or stop if no more accuracy is needed.`, "shrink", "end"],
    [lineSearch(sense, T_MAX, true) + sequel, "step", "compress"],
  ];

const epsilonActiveSteps = cone(
  tex`every constraint within a distance $\sym{epsilon}{\varepsilon}$ of $x$`,
  tex`$\varepsilon$ or $\ell$`,
);

const bendingSteps = cone(
  "every [active] constraint",
  tex`$\ell$`,
  " A step that reaches a new constraint continues along the projection of $x + td$ onto the feasible region, while $f$ improves.",
);

const subgradientSteps: Pseudocode = (_, sense) => [
  begin(sense),
  [
    tex`At iteration $k$, take a step of length $s_k = s_0 / \sqrt{k + 1}$, and project the result onto the feasible region $X$: $$y = P_X\left(x ${sense.minus || "+"} s_k \frac{${G}}{\|g\|}\right).$$`,
    "subgradient",
  ],
  [tex`Set $x \leftarrow y$, even if $f$ is worse there, find a new $g$, and go to 1.`, "step", "compress"],
  [`Stop at the iteration limit, or when the recent cuts prove that $x$ is good enough.`, "shrink", "end"],
];

const cuttingPlaneSteps: Pseudocode = (_, sense) => [
  begin(sense),
  [
    tex`Over the feasible region $X$, find the solution $y$ of the linear programme $$${sense.best}_{z \in X} \, ${sense.worst}_i \; ${CUTS}.$$ Its value is the ${sense.side} bound on $f^*$.`,
    "cutting-plane",
  ],
  [
    `If the best value of $f$ so far differs from that bound by at most the final $${ELL}$, stop.`,
    "shrink",
    "end",
  ],
  [tex`Set $x \leftarrow y$, add the [cutting plane](cut) at $y$, and go to 1.`, "step", "compress"],
];

const proximalSteps: Pseudocode = (_, sense) => [
  begin(sense),
  [
    tex`With the model $\hat f(z) = ${sense.worst}_i \, ${CUTS}$ and a weight $u > 0$, find the solution $y$ of $$${sense.best}_{z \in X} \; \hat f(z) ${sense.plus} \tfrac{u}{2} \|z - x\|^2,$$ where $X$ is the feasible region.`,
    "proximal",
  ],
  [`If the cuts show that $f$ can improve by at most the final $${ELL}$, stop.`, "shrink", "end"],
  [
    tex`Add the [cutting plane](cut) at $y$. Set $x \leftarrow y$ if $$f(y) ${sense.le} f(x) + \sym{m1}{m_1} (\hat f(y) - f(x)).$$ Adjust $u$, and go to 1.`,
    "step",
    "compress",
  ],
];

const workingSetSteps =
  (direction: (sense: Sense) => string, curved: boolean, step: (sense: Sense) => string): Pseudocode =>
  ({ dropsAll }, sense) => [
    [
      tex`Start at a feasible point $x$, with the [active] constraints as the working set $\sym{I}{I}$.`,
      "start",
    ],
    [
      tex`${direction(sense)} Find the Lagrange multipliers from $$${G} ${sense.plus} \textstyle\sum_{j \in I} \sym{M}{M_j} \sym{a}{a_j} = ${curved ? "-H" : sense.minus}${D}.$$`,
      "direction",
    ],
    [`If $d = 0$ and some $M_j < 0$, ${relaxing(dropsAll)}, and go to 1.`, "rule"],
    [
      "If $d = 0$ and no inequality has $M_j < 0$, stop, because the [KKT conditions](kkt) hold.",
      "shrink",
      "end",
    ],
    [tex`Set $x \leftarrow x + td$, where ${step(sense)}`, "step"],
    ["If a constraint blocked the step, add it to $I$. Go to 1.", "move"],
  ];

const gradientProjectionSteps = workingSetSteps(
  ({ minus }) =>
    tex`Project the gradient $g = \nabla f(x)$ onto the constraints of the working set: $$${D} = ${minus}\sym{P}{P}${G}.$$`,
  false,
  ({ best }) => tex`$t$ solves $$${best}_{0 \le t \le ${T_MAX}} f(x + td).$$`,
);

const primalActiveSetSteps = workingSetSteps(
  (sense) =>
    tex`With $g = \nabla f(x)$ and $H = \nabla^2 f$, solve the quadratic subproblem ${quadraticSubproblem(sense)}`,
  true,
  () => tex`$t = \min(1, ${T_MAX})$. If the subproblem is unbounded, $d$ is a ray of it and $t = t_{\max}$.`,
);

/** It is apart from the methods' records, so that the first screen does not load it. */
export const PSEUDOCODE: Record<MethodName, Pseudocode> = {
  panier: activeSetSteps(DESIGNS.panier),
  eager: activeSetSteps(DESIGNS.eager),
  exhaustive: activeSetSteps(DESIGNS.exhaustive),
  "byrd-shultz": activeSetSteps(DESIGNS["byrd-shultz"]),
  rosen: activeSetSteps(DESIGNS.rosen),
  "epsilon-active": epsilonActiveSteps,
  bending: bendingSteps,
  subgradient: subgradientSteps,
  "cutting-plane": cuttingPlaneSteps,
  proximal: proximalSteps,
  "variable-metric": activeSetSteps(DESIGNS["variable-metric"], true),
  "gradient-projection": gradientProjectionSteps,
  "primal-active-set": primalActiveSetSteps,
  manual: activeSetSteps(DESIGNS.manual),
};
