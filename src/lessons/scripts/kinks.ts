import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { DECISION, PATHS, WOLFE_1975 } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const camera = [-1.7, -0.9, 3.4, 2.2];

const absoluteValueAt = (start: number) =>
  ({
    scene: sceneOf("The absolute value", "|x|", [], [start], { ell: 1e-9 }),
    runs: ["panier"],
    at: "0.0",
    figure: "graph",
    camera: [-2.5, -1.2, 2.5, 2.4],
    hide: ["cuts"],
  }) satisfies Partial<ScriptBeat>;

export const KINKS: Script = {
  id: "kinks",
  title: "Kinks and subgradients",
  summary: "Why steepest descent jams, and what cures it.",
  beats: [
    {
      number: 6,
      ...absoluteValueAt(1.5),
      text: tex`This lesson shows why steepest descent can fail when a function has a corner, and what cures it. You need gradients and convex functions. We begin with the simplest such function, [$f(\mathit{x}) = |\mathit{x}|$](f).`,
    },
    {
      number: 7,
      ...absoluteValueAt(1.5),
      add: ["subdifferential"],
      text: tex`At the point [$x$](x), just [one line](subdifferential) touches the graph of [$f$](f) and is nowhere above it. This is the tangent, and its slope is the derivative of $f$.`,
      question: {
        prompt: tex`Drag $x$ along the graph to a point where more than one such line exists.`,
        goal: [{ near: [0], within: 0.01 }],
        edit: ["start"],
        solution: [0],
        reason: tex`At $\mathit{x} = 0$ the graph has a corner, which is called a **kink**. There is no derivative here, but a whole fan of lines fits beneath the graph.`,
      },
    },
    {
      number: 8,
      ...absoluteValueAt(0),
      add: ["subdifferential"],
      text: tex`The slope $g$ of [any such line](subdifferential) is called a **subgradient** of [$f$](f) at [$x$](x). In symbols, $f(z) \ge f(x) + g^\top (z - x)$ for every point $z$. At this corner, or **kink**, every $g$ from $-1$ to $1$ is a subgradient.`,
    },
    {
      number: 1,
      scene: WOLFE_1975,
      runs: ["rosen"],
      at: "0.1",
      camera,
      arrows: 0.07,
      hide: DECISION,
      text: tex`These are the contours of a convex function, whose formula does not matter. Darker blue is lower, and the [dotted line](kink) is a kink. At [$x$](x), $f$ is smooth, so $g$ is the gradient, and the steepest way down is the direction [$d = -g$](d).`,
    },
    {
      number: 2,
      scene: WOLFE_1975,
      runs: ["rosen"],
      from: "1.0",
      at: "3.0",
      camera: [-1.3, -0.7, 1.9, 0.9],
      hide: PATHS,
      notes: [{ at: [-1, 0], text: "minimiser" }],
      text: tex`Steepest descent moves to the lowest point along $d$, and repeats. [The path](run 1) crosses the valley at every step. The heading says “Rosen” because Rosen’s method is steepest descent when there are no constraints.`,
      question: choose(
        tex`Every step lowers $f$. Where will the iterates end up?`,
        wrong(
          "At the minimiser",
          "Lowering the objective at every step is not enough. Compare the lengths of the steps with the distance that is left.",
        ),
        right(
          "At a point before the minimiser",
          "Each step is about a third as long as the last, so all the steps together cover only a limited distance.",
          { at: "end" },
        ),
        wrong(
          "They never settle",
          "The steps are shrinking quickly, so the iterates do settle at one point.",
        ),
      ),
    },
    {
      number: 3,
      scene: WOLFE_1975,
      runs: ["rosen"],
      from: "1.0",
      at: "end",
      camera: [-1.2, -0.6, 1.2, 0.55],
      arrows: 0.022,
      hide: PATHS,
      add: ["gradients"],
      text: tex`The iterates converge to the origin, where the [kink] begins. But the gradient does not become small, as the arrows [$-g$](g) show, and the [minimiser] is further left. Converging to a wrong point like this is called **jamming**.`,
    },
    {
      number: 4,
      scene: WOLFE_1975,
      runs: ["panier"],
      at: "1.1",
      camera: [-1.7, -2.1, 3.4, 2.3],
      arrows: 0.085,
      hide: ["future", "cuts", "downhill"],
      add: ["fan"],
      notes: [{ at: [3, 2], text: "start" }],
      text: tex`The cure is memory. Panier’s method remembers the gradient $g_0$ from the start, as well as the new gradient $g_1$. It averages [the two arrows](g) with weights $\lambda_0$ and $\lambda_1$, to get [$d = -(\lambda_0 g_0 + \lambda_1 g_1)$](d).`,
      question: choose(
        tex`Why does this $d$ run along the valley?`,
        wrong(
          "The newer gradient points along it",
          "Look at the two arrows. Each of them points mostly across the valley.",
        ),
        wrong(
          "The method knows where the minimiser is",
          "It knows only the values and gradients at the points that it has visited.",
        ),
        right(
          "The parts across the valley cancel",
          "The two gradients come from opposite sides of the valley. Only their common part, along the valley, is left.",
        ),
      ),
    },
    {
      number: 5,
      scene: WOLFE_1975,
      runs: ["rosen", "panier"],
      from: "0.0",
      at: "end",
      camera,
      hide: PATHS,
      text: tex`Both runs have the same start and the same line search. [Rosen’s steepest descent](run 1) jams at $f = 0$. [Panier’s method](run 2), which remembers gradients, runs along the valley beside the [kink], and stops at $f = <<run2.f>>$.`,
    },
    {
      number: 9,
      scene: WOLFE_1975,
      runs: ["panier"],
      at: "end",
      camera,
      hide: PATHS,
      figure: "list",
      list: [
        tex`$g$ is a subgradient at $x$ if $$f(z) \ge f(x) + g^\top (z - x) \text{ for all } z.$$`,
        tex`Near a kink, steps along $d = -g$ can jam.`,
        tex`The cure is to average subgradients from both sides: $$d = -\textstyle\sum_i \lambda_i g_i, \quad \lambda_i \ge 0, \quad \sum_i \lambda_i = 1.$$`,
      ],
      text: tex`**Summary.** One subgradient describes only one side of a [kink], so [a good method](run 1) combines several. The next lesson shows how it chooses the weights.`,
    },
  ],
};
