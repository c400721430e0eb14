import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { DECISION, example, PATHS } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const corner = {
  scene: example("two-at-once"),
  camera: [-0.7, -0.55, 2.5, 2.2],
  arrows: 1,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;

const pushed = {
  scene: sceneOf("Pushed back", "max(-x - y, y - x/2 - 0.1)", ["y >= 0", "x <= 3"], [0, 0], { ell: 0.5 }),
  runs: ["panier"],
  at: "1.1",
  camera: [-0.8, -1.25, 1.6, 0.6],
  arrows: 1,
} satisfies Partial<ScriptBeat>;

export const TWO_WALLS: Script = {
  id: "two-walls",
  title: "When one relaxation is not enough",
  summary: "A corner at which two constraints must go, and how a relaxed one still acts.",
  beats: [
    {
      number: 7,
      ...corner,
      runs: ["byrd-shultz"],
      at: "0.0",
      hide: [...DECISION, "minimiser"],
      text: tex`This lesson shows why a [kink] can force the method to relax two constraints at one [point](x), and how it then keeps $d$ feasible. You need null steps and the whole relaxing rule.`,
    },
    {
      number: 1,
      ...corner,
      runs: ["byrd-shultz"],
      at: "0.0",
      hide: [...DECISION, "minimiser"],
      text: tex`The [start](x) is the corner of [constraint 1] and [constraint 2], and it lies on a [kink] of $f(\mathit{x}, \mathit{y}) = \max(-\mathit{x}, -\mathit{y})$. There $f = <<now.f>>$.`,
      question: choose(
        tex`In which direction does $f$ fall?`,
        wrong(
          "Up, along constraint 1",
          tex`There $\mathit{x} = 0$, so $f = \max(0, -\mathit{y}) = 0$ all the way.`,
        ),
        wrong(
          "Right, along constraint 2",
          tex`There $\mathit{y} = 0$, so $f = \max(-\mathit{x}, 0) = 0$ all the way.`,
        ),
        right(
          "Diagonally, leaving both",
          tex`$f$ falls only when both variables grow. Relaxing one constraint alone gains nothing.`,
        ),
      ),
    },
    {
      number: 8,
      ...corner,
      scene: sceneOf("Smooth, but not convex", "-xy", corner.scene.constraints, [0, 0]),
      runs: ["panier"],
      at: "0.0",
      text: tex`If $f$ is smooth **and convex**, a corner from which no edge leads down is a minimiser. Convexity is needed: this $f = -\mathit{x}\mathit{y}$ is smooth but *not convex*. It is $0$ along both edges from [the corner](x), and yet it is lower inside.`,
    },
    {
      number: 2,
      ...corner,
      runs: ["byrd-shultz"],
      from: "0.1",
      at: "1.0",
      hide: ["future"],
      arrows: 0.5,
      text: tex`Back at the kink, the first subgradient is $(-1, 0)$, so $M_1 = -1$. The method relaxes [constraint 1] and tries to slide along [constraint 2]. But $f$ does not fall that way. A [null step](run 1) finds [the subgradient of the other side](g).`,
    },
    {
      number: 3,
      ...corner,
      runs: ["byrd-shultz"],
      from: "1.0",
      at: "1.2",
      text: tex`The new subgradient is perpendicular to [constraint 2]. Giving it all the weight makes $d = 0$, with [$M_2 = <<M.2>>$](negative). This run follows Byrd and Shultz’s rule for smooth functions, which relaxes at most once at a point. So it stalls.`,
      question: choose(
        "Which part of Panier’s rule lets the run continue?",
        wrong(
          tex`The middle zone, $\|d\| \le \bar d$`,
          "The middle zone also allows only one relaxation at a point.",
        ),
        right(
          tex`The test $\|d\| \le \alpha$`,
          "That test has no other conditions, so it can act again at the same point.",
        ),
        wrong("The cap on the step", "The cap only shortens steps, and here there is no step to shorten."),
      ),
    },
    {
      number: 4,
      ...corner,
      runs: ["panier"],
      from: "1.1",
      at: "1.3",
      hide: ["future", "cuts", "downhill"],
      add: ["fan"],
      text: tex`Under Panier’s rule, $\|d\| \le \alpha$ relaxes [constraint 2] as well. The shortest combination of [the two subgradients](g) now has equal weights, and [$d$](d) points along the [kink], straight at the [minimiser].`,
    },
    {
      number: 5,
      ...pushed,
      hide: ["future", "cuts", "direction", "minimiser"],
      add: ["fan"],
      text: tex`A relaxed constraint can still get in the way. In this problem [constraint 1] was relaxed. Then a null step found a new subgradient $g$, and [$-g$](g) points back through that constraint.`,
      question: choose(
        tex`What would go wrong with $d = -g$?`,
        right(
          "No step would be feasible",
          tex`Any step along it crosses constraint 1, so $t_{\max} = 0$. The direction must respect relaxed constraints too.`,
        ),
        wrong(
          "Nothing, since constraint 1 is relaxed",
          "Relaxing lets the point leave a constraint. It never lets the point cross it.",
        ),
        wrong(
          "The step would be too long",
          "Look at which side of constraint 1 is feasible. Even the shortest step leaves the region.",
        ),
      ),
    },
    {
      number: 6,
      ...pushed,
      hide: ["future", "cuts", "minimiser"],
      add: ["push"],
      text: tex`So each relaxed constraint may push back with [a weight $\eta_j \ge 0$](ν), so that [$d = -P(g + \sum \eta_j a_j)$](d). The method chooses $\lambda$ and $\eta$ together, to make $d$ shortest. Then $d$ crosses no active constraint.`,
    },
    {
      number: 9,
      ...corner,
      runs: ["panier"],
      at: "end",
      hide: PATHS,
      figure: "list",
      list: [
        tex`With $I'$ the set of relaxed constraints, $$d = -P\textstyle(\sum_i \lambda_i g_i + \sum_{j \in I'} \eta_j a_j).$$`,
        tex`The weights minimise $\tfrac12 \|d\|^2$, subject to $$\lambda \ge 0, \quad \eta \ge 0, \quad \textstyle\sum \lambda_i = 1, \quad \sum \lambda_i p_i \le \ell.$$`,
        tex`Then $a_j^\top d \le 0$ for every active constraint.`,
      ],
      text: tex`**Summary.** At a [kink], [a run](run 1) may have to relax several constraints at one point. Choosing the weights as in this list keeps $d$ feasible for all of them.`,
    },
  ],
};
