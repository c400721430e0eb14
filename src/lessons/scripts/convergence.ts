import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import {
  BEND,
  DECISION,
  FUNNEL_SCENE,
  PATHS,
  WHOLE_FUNNEL,
  WOLFE_1972,
  WOLFE_1975,
  withParameters,
} from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const creeping = {
  scene: sceneOf("Towards a critical point", "((x - 4)^2 + (y - 2)^2)/2", ["y >= 0"], [0, 0], {
    c: 0.8,
    alpha: 0.04,
    dBar: 0.15,
    ell: 1e-4,
  }),
  runs: ["panier"],
  camera: [-0.4, -0.8, 5.4, 2.6],
  arrows: 0.7,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const CRITICAL_POINT = [{ at: [4, 0], text: "x̄" }] satisfies ScriptBeat["notes"];
const CIRCLE = Array.from({ length: 41 }, (_, i): [number, number] => [
  4 + 0.45 * Math.cos((i * Math.PI) / 20),
  0.45 * Math.sin((i * Math.PI) / 20),
]);

/** With so large an α the rule is eager at first, and so small an ℓ leaves the bundle no use. */
const gathering = {
  scene: withParameters(WOLFE_1972, { alpha: 50, ell: 1e-6 }),
  runs: ["panier"],
  camera: [0, 0, 0.48, 0.16, 0.26, 1.42],
  hide: [...PATHS, "minimiser"],
} satisfies Partial<ScriptBeat>;

const bend = { scene: BEND, runs: ["panier"], camera: [-0.8, -0.8, 9.4, 5.6] } satisfies Partial<ScriptBeat>;

const bowl = {
  scene: sceneOf("No constraint in the way", "x^2/8 + y^2", [], [-6, 1], { ell: 1e-4 }),
  runs: ["panier"],
  camera: [-6.5, -1.8, 1, 1.8],
  hide: PATHS,
} satisfies Partial<ScriptBeat>;
const MINIMISER = [{ at: [0, 0], text: "x̄" }] satisfies ScriptBeat["notes"];

const stayingPut = {
  scene: sceneOf("Null step after null step", "norm(x, 2y) + 0.9x", [], [0.02, 0.02], { ell: 0.3 }),
  runs: ["panier"],
  camera: [-2.6, -2.2, 1.4, 2.2],
  arrows: 1,
  hide: ["future", "cuts", "downhill", "minimiser", "step"],
  add: ["subdifferential", "estimate"],
} satisfies Partial<ScriptBeat>;

const nearCorner = {
  scene: { ...BEND, start: [2.5, 0] },
  runs: ["panier"],
  camera: [1.9, -0.5, 4.3, 1.2],
  arrows: 0.5,
  hide: [...DECISION, "downhill", "multipliers"],
  notes: [{ at: [3, 0], text: "x̄" }],
} satisfies Partial<ScriptBeat>;

const nearCriticalPoint = {
  ...creeping,
  camera: [3.3, -0.3, 4.6, 0.6],
  arrows: 1,
  hide: [...DECISION, "downhill"],
  notes: CRITICAL_POINT,
} satisfies Partial<ScriptBeat>;

export const CONVERGENCE: Script = {
  id: "convergence",
  title: "Why the method converges",
  summary: "Section 5 of the paper, in pictures.",
  beats: [
    {
      number: 9,
      ...bowl,
      from: "0.0",
      at: "end",
      notes: MINIMISER,
      text: tex`This lesson shows why [a run](run 1) converges. A **cluster point** $\bar{x}$ is the limit of some subsequence of the iterates. **Theorem 5.9: if a cluster point $\bar{x}$ is nondegenerate, then it is ℓ-stationary.** You need sets of multipliers.`,
    },
    {
      number: 1,
      ...bend,
      at: "0.0",
      hide: DECISION,
      add: ["lower"],
      text: tex`We assume that $f$ is convex, that the active constraints are always linearly independent, and that [the feasible points with $f \le f(x_0)$](lower) form a bounded set, where $x_0$ is the [start](x).`,
      question: choose(
        tex`Why must an endless run have a cluster point $\bar{x}$?`,
        wrong("Its steps always get shorter", "Nothing forces that. A long step can follow a short one."),
        right(
          "It stays in a bounded set",
          tex`$f$ never rises, so the iterates stay in the green set. A bounded sequence has a cluster point $\bar{x}$.`,
        ),
        wrong(
          "There are finitely many corners",
          "The iterates need not be corners, so there are infinitely many places to visit.",
        ),
      ),
    },
    {
      number: 16,
      ...nearCriticalPoint,
      at: "6.1",
      figure: "list",
      list: [
        tex`At each iterate, for some $g \in \partial_\ell f(x)$, $$g + \textstyle\sum M_j a_j = -d,$$ with $M_j = \eta_j$ if $j$ is relaxed.`,
        tex`Let $x \to \bar{x}$ and $d \to 0$. Then at $\bar{x}$ $$g + \textstyle\sum M_j a_j = 0,$$ so $\bar{x}$ is **ℓ-critical**.`,
        tex`If no $M_j$ was negative, none is negative in the limit, so $\bar{x}$ is **ℓ-stationary**.`,
      ],
      text: tex`Our main tool is this **limit equation** (the paper’s proposition 4.4). It leaves two things to prove: that [$d$](d) tends to $0$, and that no multiplier stays [negative]. At the point $\bar{x}$ in the plot, only the first would hold.`,
    },
    {
      number: 10,
      scene: withParameters(FUNNEL_SCENE, { alpha: 1e8 }),
      runs: ["panier"],
      from: "0.0",
      at: "12.0",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      figure: "list",
      list: [
        tex`**The point stops moving.** Only null steps follow.`,
        tex`**The point keeps moving, but relaxations stop.**`,
        tex`**Relaxations never stop.** This is the hard case, in which a run might zigzag and jam.`,
      ],
      text: tex`A run that never ends falls into one of these three cases. So far [this run](run 1) looks like case 3, since it relaxes before every step. We settle case 1 first. The other cases need two facts about steps, called A and B.`,
    },
    {
      number: 2,
      ...stayingPut,
      from: "0.1",
      at: "3.1",
      text: tex`**Case 1: only null steps follow** (theorem 5.1). Each adds a cut, which enlarges the bundle’s estimate [$G$](G) of [$\partial_\ell f(x)$](subdifferential). The next slide shows why $d$ then tends to $0$. Relaxations at [$x$](x) must end, so $\alpha$ stops shrinking.`,
      question: choose(
        "Could a negative multiplier remain for ever?",
        right(
          tex`No, because $\|d\| \le \alpha$ in the end`,
          tex`The rule would then relax its constraint. So no negative multiplier remains, and $x$ is ℓ-stationary.`,
        ),
        wrong(
          "Yes, if that constraint was just reached",
          tex`That matters only in the middle zone. As $d$ tends to $0$, we reach $\|d\| \le \alpha$, where the rule always relaxes.`,
        ),
      ),
    },
    {
      number: 17,
      ...stayingPut,
      from: "0.1",
      at: "1.1",
      figure: "list",
      list: [
        tex`Suppose that $\|d\| \ge \delta$ for ever, for some $\delta > 0$.`,
        tex`The cuts of earlier null steps all fall steeply along $d$. By the curvature condition, the new cut does not. So its subgradient is at least $(1 - m_2)\delta$ away from each of theirs.`,
        tex`But the subgradients are bounded, so infinitely many cannot stay that far apart.`,
      ],
      text: tex`Why do null steps drive [$d$](d) to $0$? The direction is the shortest arrow from [$x$](x) into [$-G$](G), and each null step extends that set on the side nearest to $x$. The plot shows the first of them.`,
    },
    {
      number: 3,
      ...bowl,
      from: "0.1",
      at: "7.1",
      figure: "sizes",
      text: tex`Call a step **blocked** if it ends on a new constraint. **Fact A: along steps near $\bar{x}$ that are not blocked, [$d$](d) tends to $0$** (proposition 5.3). The paper cites another work for the proof. The next three slides give the idea.`,
    },
    {
      number: 18,
      scene: WOLFE_1975,
      runs: ["rosen"],
      from: "1.0",
      at: "4.1",
      camera: [-1.2, -0.6, 1.2, 0.55],
      arrows: 0.022,
      hide: DECISION,
      text: tex`Suppose that fact A fails, so that [$\|d\|$](d) stays above a fixed length, as in [this run](run 1), which has no bundle. By sufficient decrease, each step lowers $f$ by at least $m_1 t \|d\|^2$. But $f$ cannot fall below its minimum.`,
      question: choose(
        tex`What must the step sizes $t$ then do?`,
        wrong(
          "Stay above a fixed size",
          tex`Then every step would lower $f$ by a fixed amount, without limit.`,
        ),
        right(
          "Tend to zero",
          tex`The decreases have a finite sum, so $t\|d\|^2 \to 0$. Since $\|d\|$ stays large, $t \to 0$.`,
        ),
        wrong("Grow", tex`The decreases would grow too, and $f$ would fall below its minimum.`),
      ),
    },
    {
      number: 11,
      ...creeping,
      at: "0.2",
      hide: ["future", "cuts", "downhill"],
      add: ["ray"],
      text: tex`Could the cap make $t$ tend to $0$? No. The subgradients are bounded and the active constraints are independent, so every $\|a_j\| \, |M_j|$ is below some constant $K$. Then [$t_{\mathrm{cap}} \ge c / K$](t_cap) at every iterate (proposition 4.5).`,
    },
    {
      number: 19,
      scene: sceneOf("A short serious step", "x^2/4 + |y|", [], [-1, 0.1], { ell: 1, lineSearch: "exact" }),
      runs: ["panier"],
      from: "0.1",
      at: "1.1",
      camera: [-1.9, -1.1, 0.5, 1.3],
      arrows: 1,
      hide: ["future", "cuts", "minimiser", "downhill"],
      add: ["fan"],
      figure: "list",
      list: [
        tex`The tiny steps that move $x$ are neither blocked nor capped, so they are serious steps.`,
        tex`A serious step passes the curvature condition. If it is tiny, the old cuts keep almost the same errors.`,
        tex`So its new cut shortens $d$, as a null step would. Then $\|d\|$ cannot stay large, which is a contradiction.`,
      ],
      text: tex`This finishes the idea of fact A. In the plot, one short serious step has given a second [subgradient](g), and the new [$d$](d) is less than half as long as the old one.`,
    },
    {
      number: 12,
      ...gathering,
      from: "1.0",
      at: "4.1",
      figure: "sizes",
      add: ["steps"],
      text: tex`We often use fact A in its contrapositive form. The chart is of Panier’s method on Wolfe’s example, with a very large $\alpha$. [The steps](length) get shorter, but [$\|d\|$](d) stays above $1$.`,
      question: choose(
        tex`If $\|d\|$ stays large for ever, what must the steps do in the end?`,
        wrong(
          "They all stop at the cap",
          tex`A step that stops at the cap is not blocked. By fact A, such steps drive $d$ to $0$.`,
        ),
        wrong("They all become null steps", tex`Null steps drive $d$ to $0$ too. That was case 1.`),
        right(
          "They are all blocked",
          tex`By fact A, any other kind of step would drive $d$ to $0$. **If $\|d\|$ stays large, the steps are blocked.**`,
        ),
      ),
    },
    {
      number: 13,
      ...creeping,
      from: "0.1",
      at: "7.1",
      hide: PATHS,
      notes: CRITICAL_POINT,
      figure: "sizes",
      add: ["steps"],
      text: tex`**Fact B: near a cluster point $\bar{x}$ that is not ℓ-stationary, [the step length](length) $t\|d\|$ tends to $0$** (proposition 5.2). So the next iterate is near $\bar{x}$ too. This run only approaches such a point, and it will escape later.`,
    },
    {
      number: 20,
      ...nearCriticalPoint,
      at: "5.1",
      figure: "list",
      list: [
        tex`**Suppose that $\|d\|$ stays large.** The decreases in $f$ tend to $0$, and each is at least $m_1 \|d\| \cdot t\|d\|$. So $t\|d\| \to 0$.`,
        tex`**Suppose that $d \to 0$.** Some multiplier stays negative and away from $0$, or $\bar{x}$ would be ℓ-stationary. So the cap bounds $t$, and again $t\|d\| \to 0$.`,
      ],
      text: tex`Fact B has two cases. The plot shows the second: [$d$](d) is short, and a multiplier is [negative]. This is why the method has a cap. Without one, $t$ could be huge, and a short $d$ could give a long step.`,
    },
    {
      number: 14,
      scene: sceneOf("No more relaxations", "(x - 4)^4/100 + (y + 1)^2/2", ["y >= 0"], [0, 1], { ell: 1e-4 }),
      runs: ["panier"],
      from: "0.0",
      at: "3.1",
      camera: [-0.4, -1.4, 5.4, 1.6],
      arrows: 0.9,
      hide: [...DECISION, "direction"],
      text: tex`**Case 2: relaxations stop** (theorem 5.6). Each blocked step adds a constraint permanently, and there are finitely many. So in the end no step is blocked, and as [$x$](x) nears $\bar{x}$ we get $d \to 0$ by fact A. Meanwhile $\alpha$ has stopped shrinking.`,
      question: choose(
        "Why is no multiplier negative in the end?",
        wrong(
          "Because the objective is convex",
          "A convex objective can have negative multipliers. Ask what the rule would do with a negative multiplier.",
        ),
        right(
          "The rule would relax its constraint",
          tex`In the end $\|d\| \le \alpha$, and yet nothing is relaxed. So $\bar{x}$ is ℓ-stationary, even if it is degenerate.`,
        ),
        wrong(
          "The cap makes the multipliers positive",
          "The cap limits the step size. It has no effect on the signs of the multipliers.",
        ),
      ),
    },
    {
      number: 4,
      ...gathering,
      from: "1.0",
      at: "6.2",
      figure: "sizes",
      add: ["alpha"],
      text: tex`**Case 3: relaxations never stop**, so [$\alpha$](α) tends to $0$. For a contradiction, suppose that $\bar{x}$ is *not ℓ-critical*. By the limit equation, [$\|d\|$](d) stays large near $\bar{x}$, so in the end $\alpha < \|d\|$. [This run](run 1) has just reached that moment.`,
    },
    {
      number: 5,
      ...gathering,
      // The same run, taken up at its fourth iterate.
      scene: { ...withParameters(gathering.scene, { alpha: 50 / 16 }), start: [0, 1 / 64, 1.14] },
      from: "0.0",
      at: "2.2",
      camera: [0, 0, 1.13, 0.025, 0.025, 1.3],
      text: tex`From then on every step is blocked (fact A) and stays near $\bar{x}$ (fact B). After a blocked step with $\|d\| > \alpha$, the rule relaxes nothing. In this close view, [the run](run 1) keeps [constraint 1], the grey plane. Its next step adds [constraint 2].`,
      question: choose(
        "Why can this not go on for ever?",
        wrong(
          tex`$\alpha$ grows again`,
          tex`$\alpha$ never grows. Count the constraints in the working set after each step.`,
        ),
        wrong(
          tex`$f$ would fall without limit`,
          tex`The steps are tiny, so $f$ need not fall far. Count the constraints in the working set after each step.`,
        ),
        right(
          "There are finitely many constraints",
          tex`Each step adds one, and none is dropped. That is impossible, so **$\bar{x}$ is ℓ-critical** (lemma 5.7).`,
          { at: "3.0" },
        ),
      ),
    },
    {
      number: 21,
      ...nearCorner,
      at: "0.1",
      text: tex`Now let $\bar{x}$ be **nondegenerate**: none of its multipliers can be $0$. For a second contradiction, suppose that one is negative. Take an iterate [$x$](x) near $\bar{x}$ at which a constraint through $\bar{x}$, here [constraint 2], is not active.`,
      question: choose(
        tex`Can $d$ tend to $0$ at such iterates?`,
        wrong(
          tex`Yes, since $\bar{x}$ is ℓ-critical`,
          tex`It is ℓ-critical with all of its constraints. Write the limit equation without constraint 2.`,
        ),
        right(
          "No",
          tex`The limit equation would lack constraint 2, so it would hold with $M_2 = 0$. Nondegeneracy forbids that (proposition 4.9).`,
        ),
      ),
    },
    {
      number: 22,
      ...nearCorner,
      from: "0.1",
      at: "1.0",
      figure: "list",
      list: [
        tex`While a constraint through $\bar{x}$ is not active, $\|d\|$ is large, and so $\|d\| > \alpha$.`,
        tex`As before, each step is then tiny and blocked. It adds a constraint, and the rule drops none.`,
        tex`A tiny step can reach only constraints through $\bar{x}$. After a few steps, all of them are active.`,
      ],
      text: tex`So there are iterates, as close to $\bar{x}$ as we like, at which **every constraint through $\bar{x}$ is active** (lemma 5.8). In the plot, [one step](run 1) along [constraint 1] has added [constraint 2].`,
    },
    {
      number: 23,
      ...nearCriticalPoint,
      at: "6.1",
      figure: "list",
      list: [
        tex`If the rule relaxes at these $x_k$, we have what we want. Suppose that it does not.`,
        tex`The step is tiny (fact B), and no new constraint is near. So it is not blocked, and $d \to 0$ (fact A).`,
        tex`The next iterate $x_{k+1}$ is very close, with the same constraints and the old cuts. So the $d$ that is found on arrival there tends to $0$ too (lemma 5.5).`,
      ],
      text: tex`We still suppose that $\bar{x}$ has a negative multiplier, and now show that the rule must relax near it. Take iterates [$x_k$](x) that tend to $\bar{x}$, with all its constraints active. In the plot that is only [constraint 1], and [$d$](d) is getting short.`,
    },
    {
      number: 6,
      ...nearCriticalPoint,
      from: "6.1",
      at: "7.1",
      text: tex`So we arrive, by a step that was not blocked, at an iterate where [$d$](d) is as short as we like. Its multipliers have the same signs as those of $\bar{x}$ (proposition 4.8), so one is [negative]. Remember that $\alpha$ tends to $0$.`,
      question: choose(
        "Which test is sure to relax a constraint?",
        wrong(
          tex`The test $\|d\| \le \alpha$`,
          tex`It may, but $\alpha$ could shrink faster than $\|d\|$ does.`,
        ),
        right(
          tex`The test $\|d\| \le \bar d$, with its conditions`,
          tex`$\bar d$ is fixed, the step reached no new constraint, and nothing is relaxed here yet.`,
          { at: "7.2" },
        ),
        wrong("Neither of them", tex`$\bar d$ never shrinks. Check the two conditions of the middle zone.`),
      ),
    },
    {
      number: 7,
      ...creeping,
      from: "7.2",
      at: "7.4",
      notes: CRITICAL_POINT,
      figure: "sizes",
      add: ["alpha", "d-bar"],
      text: tex`After constraint $j$ is relaxed, [$\|d\|$](d) jumps above a fixed length (proposition 4.10). Otherwise the limit equation would hold with $M_j = \eta_j \ge 0$. But at a nondegenerate point $M_j$ has only one sign, and here it is negative.`,
    },
    {
      number: 24,
      ...creeping,
      at: "7.4",
      camera: [2, -0.7, 6, 2.6],
      notes: CRITICAL_POINT,
      text: tex`The rule relaxes nothing more at [$x$](x): now $\|d\| > \alpha$, and the middle zone allows only one relaxation at a point. So the step is taken along this long [$d$](d). This happens at iterates as close to $\bar{x}$ as we like.`,
    },
    {
      number: 15,
      ...creeping,
      at: "7.4",
      camera: [2, -0.7, 6, 2.6],
      notes: CRITICAL_POINT,
      ink: [CIRCLE],
      text: tex`If $\bar{x}$ were a cluster point, this step would be blocked, because [$\|d\|$](d) is large (fact A). It would also be tiny (fact B). So a new constraint would have to cross the small circle round $\bar{x}$, however small we drew it.`,
      question: choose(
        "Which constraint could it be?",
        wrong(
          "The one that was just relaxed",
          tex`$d$ never crosses a relaxed constraint, so that one cannot block the step.`,
        ),
        wrong(
          tex`One that is not active at $\bar{x}$`,
          tex`Such a constraint is a fixed distance from $\bar{x}$, so a tiny step cannot reach it.`,
        ),
        right(
          "There is none",
          tex`Those through $\bar{x}$ are active already, and the rest are too far. This **contradiction** proves theorem 5.9. The real run escapes.`,
          { at: "8.0" },
        ),
      ),
    },
    {
      number: 8,
      ...creeping,
      from: "7.4",
      at: "end",
      hide: PATHS,
      notes: [
        { at: [4, 0], text: "only ℓ-critical" },
        { at: [4, 2], text: "x̄" },
      ],
      figure: "list",
      list: [
        tex`**Only null steps:** $d \to 0$ with $\alpha$ fixed, so the rule leaves no $M_j < 0$.`,
        tex`**Relaxations stop:** the same, by fact A.`,
        tex`**Endless relaxations:** $\alpha \to 0$. A large $\|d\|$ would add constraints for ever, so $\bar{x}$ is ℓ-critical. If $M_j < 0$, a relaxation makes $d$ long. The step must then be blocked (A) and tiny (B), but no new constraint is near.`,
      ],
      text: tex`**Summary.** Every nondegenerate cluster point of [a run](run 1) is ℓ-stationary, so $f(\bar{x}) \le f^* + \ell$. Only the second half of case 3 needs nondegeneracy. The theorem promises nothing about speed.`,
    },
  ],
};
