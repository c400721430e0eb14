import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const onGraph = (start: number, ell: number) =>
  ({
    scene: sceneOf("Slopes beneath a kink", "x^2/4 + |x|", [], [start], { ell }),
    runs: ["panier"],
    at: "0.0",
    figure: "graph",
    camera: [-2.6, -1.3, 2.6, 3],
    hide: ["cuts"],
  }) satisfies Partial<ScriptBeat>;

const inValley = {
  scene: sceneOf("Beside a valley floor", "(x^2 + y^2)/8 + 2|y|", [], [-6, 0.03], { ell: 0.5 }),
  runs: ["panier"],
  camera: [-8, -2.7, -2, 2.7],
  arrows: 1,
} satisfies Partial<ScriptBeat>;
const estimated = {
  ...inValley,
  at: "1.1",
  hide: ["future", "cuts", "minimiser", "downhill"],
  add: ["subdifferential", "estimate"],
} satisfies Partial<ScriptBeat>;

export const SUBDIFFERENTIAL: Script = {
  id: "subdifferential",
  title: "The ℓ-subdifferential",
  summary: "The set of subgradients that the bundle estimates.",
  beats: [
    {
      number: 7,
      ...onGraph(0, 1e-9),
      text: tex`This lesson shows the set of all subgradients of [$f$](f) at a point [$x$](x), and a larger set that a method can steer by. You need cuts and the tolerance $\ell$, from the lesson on the bundle.`,
    },
    {
      number: 1,
      ...onGraph(0, 1e-9),
      add: ["subdifferential"],
      text: tex`At a kink, [many lines](subdifferential) touch [$f$](f) from below. The set of their slopes is the **subdifferential** $\partial f(x)$. At this point it is the interval $\partial f(0) = [-1, 1]$.`,
      question: choose(
        tex`Which fact proves that $\mathit{x} = 0$ is a minimiser?`,
        wrong(tex`$f'(0) = 0$`, "At a kink there is no derivative, so we need a condition on subgradients."),
        wrong(
          tex`$f$ has a kink there`,
          tex`A kink need not be a minimiser: $|\mathit{x}| + 2\mathit{x}$ has one, and it keeps falling to the left.`,
        ),
        right(
          tex`$0 \in \partial f(0)$`,
          tex`A horizontal line touches the graph from below, so $f(z) \ge f(0)$ for every $z$.`,
        ),
      ),
    },
    {
      number: 2,
      ...onGraph(0.3, 1e-9),
      add: ["subdifferential"],
      text: tex`Move [$x$](x) a little, and only [one line](subdifferential) is left. Its slope does not reveal the kink nearby. A method almost never lands exactly on a kink, so $\partial f(x)$ tells it too little.`,
    },
    {
      number: 3,
      ...onGraph(1, 0.6),
      add: ["subdifferential", "allowance"],
      text: tex`So lower the point on the graph by [$\ell$](ℓ), and take the lines through it that stay beneath $f$. Their slopes form the **ℓ-subdifferential** [$\partial_\ell f(x)$](subdifferential): every $g$ with $f(z) \ge f(x) + g^\top (z - x) - \ell$ for all $z$.`,
    },
    {
      number: 8,
      ...onGraph(1.5, 0.6),
      add: ["subdifferential", "allowance"],
      text: tex`Unlike $\partial f(x)$, the set [$\partial_\ell f(x)$](subdifferential) changes gradually as [$x$](x) moves. At the start all its slopes are positive, which means that moving left can lower $f$ by more than [$\ell$](ℓ).`,
      question: {
        prompt: tex`Drag $x$ until one of the lines is horizontal, so that $0 \in \partial_\ell f(x)$.`,
        goal: [{ near: [0], within: 0.529 }],
        edit: ["start"],
        solution: [0.5],
        reason:
          "A horizontal line fits as soon as the yellow band reaches down to the minimum. You do not have to land on the kink.",
      },
    },
    {
      number: 4,
      ...onGraph(0.3, 0.6),
      add: ["subdifferential", "allowance"],
      text: tex`Near the kink, [$\partial_\ell f(x)$](subdifferential) includes slopes from the far side. It contains $0$ exactly when the value at [$x$](x) is within [$\ell$](ℓ) of the minimum value, that is, when $f(x) \le f^* + \ell$.`,
    },
    {
      number: 5,
      ...inValley,
      at: "0.1",
      hide: ["future", "cuts", "minimiser"],
      add: ["subdifferential"],
      notes: [{ at: [-5, 0.03], text: "nearest tip" }],
      text: tex`In two variables, we draw each $g$ in $\partial_\ell f(x)$ as an arrow $-g$ from [$x$](x). Their tips fill [this set](subdifferential). The best direction aims at the tip nearest to $x$, because it is downhill for every one of them. It runs along the [valley](kink), but [$d$](d) does not.`,
      question: choose(
        tex`Why does $d$ miss the best direction?`,
        right(
          "The method knows only one subgradient",
          "We have drawn the whole set, but the method cannot compute it. It has to collect subgradients one at a time.",
        ),
        wrong(
          tex`$\ell$ is too small`,
          "The set already reaches both sides of the valley, so the tolerance is large enough.",
        ),
        wrong(tex`$f$ is not convex`, "It is a sum of convex functions, so it is convex."),
      ),
    },
    {
      number: 6,
      ...estimated,
      from: "0.1",
      text: tex`A null step adds a subgradient from the other side. The aggregate subgradients with error at most $\ell$ form [a set $G$](G) inside [$\partial_\ell f(x)$](subdifferential). Now [$d$](d), which aims at the nearest point of $-G$, runs along the valley.`,
    },
    {
      number: 9,
      ...estimated,
      figure: "list",
      list: [
        tex`$g \in \partial_\ell f(x)$ if, for all $z$, $$f(z) \ge f(x) + g^\top (z - x) - \ell.$$`,
        tex`$0 \in \partial_\ell f(x)$ exactly when $f(x) \le f^* + \ell$.`,
        tex`The bundle gives a subset of $\partial_\ell f(x)$: $$G = \{\textstyle\sum \lambda_i g_i : \sum \lambda_i p_i \le \ell\},$$ where $\lambda_i \ge 0$ and $\sum \lambda_i = 1$.`,
      ],
      text: tex`**Summary.** The bundle’s set [$G$](G) estimates [$\partial_\ell f(x)$](subdifferential) from the inside, and each null step improves the estimate.`,
    },
  ],
};
