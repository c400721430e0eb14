import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const graph = {
  scene: sceneOf("A kink in one variable", "x^2/4 + max(-x, 2x)", [], [-1.8], {
    ell: 0.5,
    m2: 0.25,
    m3: 0.7,
  }),
  runs: ["panier"],
  figure: "graph",
} satisfies Partial<ScriptBeat>;
const WIDE = [-2.2, -1.5, 1.6, 3.2];
const CLOSE = [-0.8, -1.15, 0.7, 1.1];

export const BUNDLE: Script = {
  id: "bundle",
  title: "The bundle, ℓ and null steps",
  summary: "What to remember, and how far to trust it.",
  beats: [
    {
      number: 6,
      ...graph,
      at: "0.0",
      camera: WIDE,
      hide: ["cuts"],
      text: tex`This lesson shows what a *bundle method* remembers about [$f$](f), and how it proves that it has finished. These methods are due to Lemaréchal and to Wolfe, in the 1970s. You need subgradients, from the lesson on kinks.`,
    },
    {
      number: 1,
      ...graph,
      at: "0.1",
      camera: WIDE,
      text: tex`At [$x$](x) the method learns the value of [$f$](f) and one subgradient $g$. Together they give a **cutting plane**, or [cut]: a line that touches the graph there, and is nowhere above it. The first direction is [$d = -g$](d).`,
    },
    {
      number: 2,
      ...graph,
      from: "0.1",
      at: "1.0",
      camera: WIDE,
      add: ["gaps"],
      hide: ["step"],
      text: tex`A step takes [$x$](x) past the kink, and gives a second [cut]. The list of cuts is the **bundle**. Cut $i$ was made at an earlier point $y_i$. At $x$ it lies below $f$ by its **linearisation error** [$p_i = f(x) - f(y_i) - g_i^\top (x - y_i)$](gap).`,
      question: choose(
        tex`What does the large error $p_0$ tell us about cut 0?`,
        wrong(
          "It is no longer below the graph",
          "A cut of a convex function is always below the graph, wherever the point moves.",
        ),
        right(
          tex`It says little about $f$ near $x$`,
          "It was made far away, across the kink. The method should give such a cut only a limited weight.",
        ),
        wrong(
          tex`$x$ is far from the minimiser`,
          tex`The error compares one cut with $f$ at $x$. Here it is large, although $x$ is close to the minimiser.`,
        ),
      ),
    },
    {
      number: 9,
      ...graph,
      at: "1.1",
      camera: CLOSE,
      add: ["mix"],
      text: tex`A convex combination of the [cuts](cut) is an [aggregate cut](mix), and it too is nowhere above $f$. From now on $g$ means its slope, the **aggregate subgradient** $g = \sum \lambda_i g_i$. Its error, the dotted gap below [$x$](x), is $\sum \lambda_i p_i$.`,
    },
    {
      number: 3,
      ...graph,
      at: "1.1",
      camera: CLOSE,
      add: ["allowance", "mix"],
      text: tex`A horizontal [aggregate cut](mix) would be a lower bound on the minimum of $f$. So the method chooses the weights $\lambda_i$ that make the slope $\|g\|$ smallest, while the error $\sum \lambda_i p_i$ stays within a **tolerance** [$\ell$](ℓ).`,
    },
    {
      number: 7,
      ...graph,
      at: "1.1",
      camera: CLOSE,
      add: ["allowance", "mix"],
      text: tex`The direction is [$d = -g$](d). The condition $\sum \lambda_i p_i \le \ell$ says that, at [$x$](x), the [aggregate cut](mix) must pass through the [yellow band](ℓ). Here the aggregate cut is not quite horizontal.`,
      question: choose(
        "Why does the method not make that cut horizontal?",
        right(
          "It would pass below the band",
          tex`It would need more weight on cut 0, whose error is large. The error $\sum \lambda_i p_i$ is already equal to $\ell$.`,
        ),
        wrong(
          "No combination of these cuts is horizontal",
          "One cut slopes down and the other slopes up, so some combination of them is horizontal.",
        ),
        wrong(
          "It would rise above the graph",
          "Each cut is below the graph, and so is every convex combination of cuts.",
        ),
      ),
    },
    {
      number: 4,
      ...graph,
      at: "2.0",
      camera: CLOSE,
      add: ["allowance"],
      text: tex`The [trial point](trial) along $d$ lies beyond the kink, where $f$ is no lower, so [$x$](x) stays where it is. This is a **null step**. It is not wasted: it adds [cut 2](cut), which slopes the other way and has a small error.`,
    },
    {
      number: 5,
      ...graph,
      at: "2.1",
      camera: CLOSE,
      add: ["allowance", "mix"],
      text: tex`With the new cut, a horizontal [aggregate cut](mix) passes through the [band](ℓ). So $g = 0$ and $d = 0$, and the method stops. Like every cut, this line is nowhere above [$f$](f).`,
      question: choose(
        tex`What does that prove about the minimum $f^*$?`,
        wrong(
          tex`$f(x) = f^*$`,
          tex`The kink, to the left of $x$, is lower. The line passes below $f(x)$, so it leaves room for that.`,
        ),
        right(
          tex`$f(x) \le f^* + \ell$`,
          tex`No point of the graph is below the line, and the line is at most $\ell$ below $f(x)$.`,
        ),
        wrong(
          tex`$|x - x^*| \le \ell$`,
          tex`The tolerance is a height. It bounds the error in $f$, not the distance to the minimiser $x^*$.`,
        ),
      ),
    },
    {
      number: 8,
      scene: sceneOf("A kink in two variables", "x^2/4 + |y|", [], [-1, 0.1], { ell: 1 }),
      runs: ["panier"],
      at: "1.1",
      camera: [-1.6, -1.1, 0.4, 1.3],
      arrows: 1,
      hide: ["future", "cuts", "minimiser", "downhill"],
      add: ["fan"],
      figure: "list",
      list: [
        tex`Each cut has an error $$p_i = f(x) - f(y_i) - g_i^\top (x - y_i).$$`,
        tex`With $g = \sum \lambda_i g_i$, the weights solve $$\min \tfrac12 \|g\|^2 \text{ with } \textstyle\sum \lambda_i p_i \le \ell,$$ where $\lambda_i \ge 0$ and $\sum \lambda_i = 1$.`,
        tex`$d = -g$. If $d = 0$, then $f(x) \le f^* + \ell$.`,
        tex`A null step keeps $x$, and adds a cut.`,
      ],
      text: tex`**Summary.** In any number of variables, [$d$](d) is the shortest convex combination of the arrows [$-g_i$](g) whose error is within the tolerance. Most books write $\varepsilon$ for our $\ell$.`,
    },
  ],
};
