import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { DECISION, example, PATHS } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const BOWL = "x^2/8 + y^2";
const bowl = {
  scene: sceneOf("A long bowl", BOWL, [], [-6, 0.8], { lineSearch: "exact" }),
  runs: ["variable-metric"],
  camera: [-7.6, -1.9, 1.2, 1.9],
  arrows: 1,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const kinked = {
  scene: example("metric-at-a-kink"),
  runs: ["variable-metric"],
  camera: [-2.3, -1.1, 2.6, 1.2],
} satisfies Partial<ScriptBeat>;

export const VARIABLE_METRIC: Script = {
  id: "variable-metric",
  title: "The variable-metric direction",
  summary: "Learning the curvature of a smooth function, and meeting a kink.",
  beats: [
    {
      number: 6,
      ...bowl,
      at: "0.0",
      text: tex`This lesson shows how learning the curvature of a smooth $f$ speeds the way from the [start](x) to the [minimiser], and why that fails at a kink. You need multipliers, and it helps to know Newton’s method.`,
    },
    {
      number: 1,
      ...bowl,
      runs: ["rosen"],
      from: "0.0",
      at: "end",
      hide: PATHS,
      text: tex`With no constraints, [Rosen’s method](run 1) is simply steepest descent, $d = -g$. The gradient is perpendicular to the contours, so in a long bowl the steps keep crossing from side to side. The run needs <<run1.iteration>> iterations.`,
    },
    {
      number: 2,
      ...bowl,
      at: "0.1",
      text: tex`A **variable-metric** method chooses [$d$](d) to minimise $g^\top d + \tfrac12 d^\top H d$, where the matrix $H$ estimates the Hessian. On [the ellipse](metric), $d^\top H d$ is constant. At the start $H$ is the identity, so this is a circle.`,
      question: choose(
        tex`With no constraints, which $d$ minimises this?`,
        wrong(
          tex`$d = -Hg$`,
          tex`Set the gradient $g + Hd$ to zero. High curvature should shorten the step, not lengthen it.`,
        ),
        right(
          tex`$d = -H^{-1} g$`,
          tex`This solves $g + Hd = 0$. With the identity it is $-g$, and with the true Hessian it is Newton’s direction.`,
        ),
        wrong(
          tex`$d = -g$, for any $H$`,
          tex`That is right only for the identity. Set the gradient $g + Hd$ to zero.`,
        ),
      ),
    },
    {
      number: 3,
      ...bowl,
      from: "0.1",
      at: "1.1",
      add: ["ray"],
      text: tex`Each step shows how the gradient changed, and $H$ is updated to agree. [The ellipse](metric) stretches, and turns [$d$](d) away from [$-g$](g), towards the [minimiser]. With an exact search, this run ends in <<run1.iteration>> iterations.`,
    },
    {
      number: 4,
      ...bowl,
      scene: sceneOf("A long bowl with a constraint", BOWL, ["x - 2y <= -2"], [-6, 0.8], {
        lineSearch: "exact",
      }),
      from: "1.1",
      at: "2.1",
      camera: [-5.4, -1.5, 0.8, 1.7],
      figure: "list",
      list: [
        tex`At $x + d$ the model’s gradient is $g + Hd$, so $$g + Hd + M_1 a_1 = 0.$$`,
        tex`At $x$, the arrow $-g$ points into the feasible region. Alone, it would suggest relaxing.`,
        tex`But $M_1 > 0$: the model predicts that the constraint is needed at $x + d$. So it is kept.`,
      ],
      text: tex`On [constraint 1], [$d$](d) minimises the same model subject to $a_1^\top d = 0$. The multiplier [$M_1$](positive) now comes from the model’s gradient at $x + d$, and not from [$g$](g).`,
    },
    {
      number: 5,
      ...kinked,
      from: "0.1",
      at: "4.1",
      hide: ["future", "cuts", "direction", "step"],
      text: tex`Across a [kink] the gradient jumps. The update treats this as enormous curvature, so [the ellipse](metric) becomes very thin. The method uses one gradient at a time, and its stopping test needs that gradient to be nearly zero.`,
      question: choose(
        "The minimiser is on the kink. How will the run end?",
        wrong(
          "It will pass its stopping test",
          "The gradient is long on both sides of the kink, however close the point comes.",
        ),
        right(
          "It will get close, and stall",
          "It approaches the minimiser, but no single gradient is small there, so it cannot prove that it has arrived.",
          { at: "end" },
        ),
        wrong("It will move away again", "Every step lowers the objective, so it stays near the minimiser."),
      ),
    },
    {
      number: 7,
      ...kinked,
      from: "4.1",
      at: "end",
      hide: PATHS,
      figure: "sizes",
      add: ["g-length"],
      text: tex`Here is the stall. [$\|d\|$](d) becomes tiny, but only because $H$ is huge: [$\|g\|$](g) never falls below $2$. After <<run1.iteration>> iterations the line search of [this run](run 1) fails. A bundle would combine both sides into $g = 0$, and stop with a proof.`,
    },
    {
      number: 8,
      ...bowl,
      at: "1.1",
      figure: "list",
      list: [
        tex`The direction solves $$\min\ g^\top d + \tfrac12 d^\top H d \text{ with } a_j^\top d = 0,\ j \in I.$$`,
        tex`Its multipliers satisfy $$g + Hd + \textstyle\sum_{j \in I} M_j a_j = 0.$$`,
        "Panier’s rule then decides what to relax, as before.",
      ],
      text: tex`**Summary.** [The matrix $H$](metric), called a metric, is the right tool for the curvature of a smooth $f$, and a bundle is the right tool for a kink.`,
    },
  ],
};
