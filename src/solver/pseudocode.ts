/** The steps of each method, as the Algorithm view lists them. They are rich text, with TeX between dollars. */
import type { RuleTest, SolverEvent } from "./events.ts";
import { type ActiveSetDesign, type Clauses, designWithout, type RuleChanges } from "./rule-parts.ts";

/** A line of an algorithm, and the events that carry it out. */
type AlgorithmLine = readonly [text: string, ...lit: SolverEvent["kind"][]];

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

/** Without constraints, all that is there for their sake is left out. */
type Pseudocode = (
  changes: RuleChanges,
  sense: Sense,
  constrained: boolean,
  rule: ActiveSetDesign | null,
) => AlgorithmLine[];

const [X, D, G, ELL] = [tex`\sym{x}{x}`, tex`\sym{d}{d}`, tex`\sym{g}{g}`, tex`\sym{ell}{\ell}`];
const T_MAX = tex`\sym{t1}{t_{\max}}`;
const LONGEST = `the longest feasible step $${T_MAX}$`;
const WORKING_SET = tex`working set $\sym{I}{I}$`;
const TRIAL = tex`y_{\mathrm{new}}`;

const begin = ({ slope }: Sense, constrained: boolean): AlgorithmLine => [
  `Start at a ${constrained ? "feasible " : ""}point $${X}$, and find a [${slope}](subgradient) $${G}$ there.`,
  "start",
];

const pushed = ({ plus }: Sense): string => tex`${G} ${plus} \textstyle\sum \sym{nu}{\eta_j} \sym{a}{a_j}`;

const combination = ({ slope }: Sense): string =>
  tex`Let $${G} = \sum \sym{lambda}{\lambda_i} g_i$ be a convex combination of the stored ${slope}s (the [bundle]), with $\sum \lambda_i \sym{p}{p_i}$ at most the tolerance $${ELL}$. The linearisation error $p_i$ is the gap at $x$ between $f$ and the tangent plane of $g_i$.`;

const projection = (sense: Sense, chosen: string): string =>
  tex`Choose ${chosen} $\eta_j \ge 0$ for the normals $a_j$ of the relaxed constraints, to get the shortest direction $$${D} = ${sense.minus}\sym{P}{P}(${pushed(sense)}),$$ where $P$ projects onto the directions that keep $I$ active.`;

const quadraticSubproblem = ({ best }: Sense, constrained: boolean): string =>
  tex`$$${best}_{${D}} \; ${G}^\top d + \tfrac12 d^\top \sym{H}{H} d${constrained ? tex`, \quad \sym{a}{a_j}^\top d = 0 \;\; (j \in I)` : ""}.$$`;

const fromMetric = (sense: Sense, constrained: boolean): string =>
  `With $H$ an estimate of the Hessian (BFGS), find the direction $d$${constrained ? ", which keeps the working set $I$ active and crosses no other active constraint," : ""} from ${quadraticSubproblem(sense, constrained)}`;

const fromBundle = (sense: Sense): string =>
  tex`${combination(sense)} Choose the $\lambda_i$ that give the shortest direction $${D} = ${sense.minus}g$.`;

/** The equation of the multipliers. `curved` is for a d that solves a quadratic subproblem. */
export const multipliersFrom = (sense: Sense, curved: boolean, start = G): string =>
  tex`Find the Lagrange multipliers $\sym{M}{M_j}$ of the working set $I$, whose outward normals are $a_j$, from $$${start} ${sense.plus} \textstyle\sum_{j \in I} M_j a_j = ${curved ? "-H" : sense.minus}${D}.$$`;

/** The two conditions of the inexact line search, with their symbols. */
export const searchConditions = ({ le, ge, slope }: Sense): string =>
  tex`$$\begin{aligned} f(x + t${D}) &${le} f(x) + \sym{m1}{m_1} t \sym{v}{v} && \text{(Armijo)}, \\ g(x + td)^\top d &${ge} \sym{m2}{m_2} v && \text{(Wolfe)}, \end{aligned}$$ where $g(\cdot)$ is a ${slope}, $v$ is the predicted slope of $f$ along $d$, and $m_1$ and $m_2$ are constants.`;

/** `limit` names what bounds the step. A move leads to step 1, and a null step to `retry`, if the method has them. */
function lineSearch(sense: Sense, limit: string | false, retry: number | false): string {
  return [
    tex`Search for a step size $\sym{t}{t}$${limit ? `, up to ${limit},` : ""} with ${searchConditions(sense)}`,
    tex`[Serious step](serious): both hold. Set $x \leftarrow x + td$, and go to 1.`,
    limit && "[Maximal step](maximal): the first holds at the limit. Do the same.",
    retry &&
      `[Null step](null): only the second holds, and the new ${sense.slope} has a small linearisation error. Store it, keep $x$, and go to ${retry}.`,
  ]
    .filter(Boolean)
    .join("\n");
}

const stopping = (retry: number | false): string =>
  `If $d = 0$, stop.${retry ? ` But if $${ELL}$ is not yet at its final value, reduce it and go to ${retry}.` : ""}`;

const unconstrainedSteps = (sense: Sense, direction: string, remembers: boolean): AlgorithmLine[] => [
  begin(sense, false),
  [direction, "direction"],
  [stopping(remembers && 1), "rule", "shrink", "end"],
  [lineSearch(sense, false, remembers && 1), "step", "compress"],
];

/** The tests of the relaxing rule, as statements. */
export const RULE_CONDITIONS: Record<RuleTest, string> = {
  negative: tex`an inequality has a multiplier $\sym{M}{M_j} < 0$`,
  "within-alpha": tex`$d$ is very short ($\|${D}\| \le \sym{alpha}{\alpha}$)`,
  "within-d-bar": tex`$d$ is fairly short ($\|${D}\| \le \sym{dBar}{\bar d}$)`,
  "no-new-wall": "the last step reached no new constraint",
  "nothing-relaxed": "no constraint is relaxed at $x$ yet",
  vanished: `the direction is $${D} = 0$`,
  chosen: "you choose to relax it",
};

/** As in "relax only if …". */
export const clausesInWords = (clauses: Clauses, gap = " "): string =>
  clauses.map((clause) => clause.map((test) => RULE_CONDITIONS[test]).join(" and ")).join(`,${gap}or if `);

const relaxing = (dropsAll: boolean): string =>
  `[relax] (drop from $I$) ${dropsAll ? "every inequality with a" : "the inequality with the most"} negative multiplier`;

const SHRINKING = tex`Each relaxation multiplies the threshold $\alpha$ by a factor $\sym{beta}{\beta} < 1$.`;

const activeSetSteps =
  (hasMetric: boolean): Pseudocode =>
  ({ without, dropsAll }, sense, constrained, rule) => {
    if (!rule) throw new Error("The steps of an active-set method need its rule.");
    const { clauses, limitsStep, remembers } = designWithout(rule, without);
    if (!constrained) {
      const plain = remembers ? fromBundle(sense) : `Take the direction $${D} = ${sense.minus}${G}$.`;
      return unconstrainedSteps(sense, hasMetric ? fromMetric(sense, false) : plain, remembers);
    }
    const tests = clauses.flat();
    const when = tests.length === 0 ? "" : `\nDo so only if ${clausesInWords(clauses, "\n")}.`;
    const shrinks = tests.includes("within-alpha") && !without.includes("shrink");
    const capped = limitsStep && (tests.length > 0 || clauses.length === 0);
    const cap = tex` and a cap $\sym{t2}{t_{\mathrm{cap}}}$ while some $M_j < 0$`;
    const projected = remembers
      ? `${combination(sense)} ${projection(sense, tex`the $\lambda_i$, and multipliers`)}`
      : projection(sense, "multipliers");
    return [
      begin(sense, true),
      [`Put every [active] constraint in the ${WORKING_SET}.`],
      [hasMetric ? fromMetric(sense, true) : projected, "direction"],
      [multipliersFrom(sense, hasMetric, pushed(sense)), "rule"],
      [
        clauses.length === 0
          ? "Relax nothing, because every clause of the rule is switched off."
          : `If some $M_j < 0$, ${relaxing(dropsAll)}, and go to 2.${when}${shrinks ? `\n${SHRINKING}` : ""}`,
        "rule",
      ],
      [stopping(remembers && 2), "shrink", "end"],
      [lineSearch(sense, LONGEST + (capped ? cap : ""), remembers && 2), "step", "compress"],
    ];
  };

const cone =
  (constraints: string, reduced: string, sequel = ""): Pseudocode =>
  (_, sense, constrained) =>
    constrained
      ? [
          begin(sense, true),
          [`Collect the outward normals $a_j$ of ${constraints}.`],
          [
            tex`${combination(sense)} Choose the $\lambda_i$, and Lagrange multipliers $\eta_j \ge 0$, to get the shortest direction $$${D} = ${sense.minus ? `-(${pushed(sense)})` : pushed(sense)}.$$ Then $d$ approaches none of those constraints.`,
            "direction",
          ],
          [
            `If $d = 0$, reduce ${reduced} and go to 1, or stop if no more accuracy is needed.`,
            "shrink",
            "end",
          ],
          [lineSearch(sense, LONGEST, 2) + sequel, "step", "compress"],
        ]
      : unconstrainedSteps(sense, fromBundle(sense), true);

const epsilonActiveSteps = cone(
  tex`the constraints within a distance $\sym{epsilon}{\varepsilon}$ of $x$`,
  tex`$\varepsilon$ or $\ell$`,
);

const bendingSteps = cone(
  "the [active] constraints",
  tex`$\ell$`,
  "\nA step that reaches a new constraint continues along the projection of $x + td$ onto the feasible region, while $f$ improves.",
);

const subgradientSteps: Pseudocode = (_, sense, constrained) => [
  begin(sense, constrained),
  [
    tex`With $s_0$ the length of the first step, that of step $k$ is $s = s_0 / \sqrt{k + 1}$. It leads to $$z = x ${sense.minus || "+"} s\, ${G} / \|g\|.$$${constrained ? " Project $z$ onto the feasible region." : ""}`,
    "subgradient",
  ],
  ["Move $x$ to that point, even if $f$ is worse there, find a new $g$, and go to 1.", "step", "compress"],
  [
    `Stop at the iteration limit, or when the recent ${sense.slope}s prove that $x$ is good enough.`,
    "shrink",
    "end",
  ],
];

const model = ({ worst, slope }: Sense): string =>
  tex`Each ${slope} $g_i$ found at an earlier point $y_i$ gives a [cutting plane](cut). Together they make the model $$\hat f(z) = ${worst}_i \{f(y_i) + g_i^\top (z - y_i)\}.$$`;

const over = (constrained: boolean): string => (constrained ? tex`z \text{ feasible}` : "z");

const cuttingPlaneSteps: Pseudocode = (_, sense, constrained) => [
  begin(sense, constrained),
  [
    tex`${model(sense)} Solve the linear programme $${sense.best}_{${over(constrained)}} \hat f(z)$. Its value is the ${sense.side} bound on the optimal value $\sym{fStar}{f^*}$.`,
    "cutting-plane",
  ],
  ["If the best value of $f$ so far is within the tolerance of that bound, stop.", "shrink", "end"],
  ["Move $x$ to the solution, add the cutting plane there, and go to 1.", "step", "compress"],
];

const proximalSteps: Pseudocode = (_, sense, constrained) => [
  begin(sense, constrained),
  [
    tex`${model(sense)} With a penalty weight $\mu > 0$, the trial point $${TRIAL}$ solves $$${sense.best}_{${over(constrained)}} \; \hat f(z) ${sense.plus} \tfrac{\mu}{2} \|z - x\|^2.$$`,
    "proximal",
  ],
  ["If the model shows that $f$ can improve by no more than the tolerance, stop.", "shrink", "end"],
  [
    tex`Add the cutting plane at $${TRIAL}$. Move $x$ there if $f$ improves by a share $\sym{m1}{m_1}$ of the model’s prediction $\delta = |f(x) - \hat f(${TRIAL})|$. Adjust $\mu$, and go to 1.`,
    "step",
    "compress",
  ],
];

type Instruction = (sense: Sense, constrained: boolean) => string;

const workingSetSteps =
  (direction: Instruction, curved: boolean, step: Instruction): Pseudocode =>
  ({ dropsAll }, sense, constrained) => {
    const move = tex`Set $x \leftarrow x + t${D}$, where ${step(sense, constrained)}`;
    if (!constrained)
      return [
        [`Start at a point $${X}$.`, "start"],
        [direction(sense, false), "direction"],
        [stopping(false), "rule", "shrink", "end"],
        [`${move} Go to 1.`, "step"],
      ];
    return [
      [`Start at a feasible point $${X}$, with the [active] constraints as the ${WORKING_SET}.`, "start"],
      [direction(sense, true), "direction"],
      [
        `${multipliersFrom(sense, curved)} If $d = 0$ and some $M_j < 0$, ${relaxing(dropsAll)}, and go to 1.`,
        "rule",
      ],
      [
        "If $d = 0$ and no inequality has $M_j < 0$, stop, because the [KKT conditions](kkt) hold.",
        "shrink",
        "end",
      ],
      [
        `${move} Here $${T_MAX}$ is the longest feasible step. If a constraint blocked the step, add it to $I$. Go to 1.`,
        "step",
      ],
    ];
  };

const gradientProjectionSteps = workingSetSteps(
  ({ minus }, constrained) =>
    constrained
      ? tex`With $g = \nabla f(x)$, and $P$ the projection onto the directions that keep the constraints in $I$ active, take $$${D} = ${minus}\sym{P}{P}${G}.$$`
      : tex`Take the direction $${D} = ${minus}\nabla f(x)$.`,
  false,
  ({ best }, constrained) =>
    tex`an exact line search gives the step size $t$: $$${best}_{${constrained ? tex`0 \le t \le t_{\max}` : tex`t \ge 0`}} f(x + td).$$`,
);

const primalActiveSetSteps = workingSetSteps(
  (sense, constrained) =>
    tex`With $g = \nabla f(x)$ and $H = \nabla^2 f$, find the direction $d$ from ${quadraticSubproblem(sense, constrained)}`,
  true,
  (_, constrained) =>
    constrained
      ? tex`$t = \min(1, t_{\max})$, or $t = t_{\max}$ if step 1 has no solution and $d$ is a ray.`
      : "$t = 1$.",
);

const LISTINGS = {
  "active-set": activeSetSteps(false),
  metric: activeSetSteps(true),
  "epsilon-active": epsilonActiveSteps,
  bending: bendingSteps,
  subgradient: subgradientSteps,
  "cutting-plane": cuttingPlaneSteps,
  proximal: proximalSteps,
  "gradient-projection": gradientProjectionSteps,
  "primal-active-set": primalActiveSetSteps,
};

export type ListingName = keyof typeof LISTINGS;

/** The steps that a method's record names, with its own rule in them. */
export const pseudocodeOf = (
  { listing, rule }: { listing: ListingName; rule: ActiveSetDesign | null },
  changes: RuleChanges,
  sense: Sense,
  constrained: boolean,
): AlgorithmLine[] => LISTINGS[listing](changes, sense, constrained, rule);
