import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const VALLEY = "x^2/4 + |y|";
const across = {
  scene: sceneOf("Across a valley", VALLEY, [], [-4, 1.5]),
  runs: ["panier"],
  camera: [-4.6, -1.9, 1.6, 2.1],
  arrows: 0.8,
  hide: ["future", "cuts", "minimiser"],
} satisfies Partial<ScriptBeat>;
const nearKink = {
  ...across,
  scene: sceneOf("Close to the kink", VALLEY, [], [-1, 0.1], { ell: 1 }),
  camera: [-1.9, -1.1, 0.5, 0.5],
} satisfies Partial<ScriptBeat>;

export const LINE_SEARCH: Script = {
  id: "line-search",
  title: "The line search",
  summary: "Three tests, and three kinds of step: serious, maximal and null.",
  beats: [
    {
      number: 7,
      ...across,
      at: "0.1",
      add: ["ray"],
      text: tex`This lesson shows how the **line search** chooses the step size $t$ in the move from [$x$](x) to $x + t\sym{d}{d}$. You need cuts, linearisation errors and null steps, from the lesson on the bundle.`,
    },
    {
      number: 1,
      ...across,
      at: "0.1",
      figure: "search",
      add: ["ray", "promise"],
      text: tex`The graph shows [$f(x + td)$](f) against $t$. The bundle predicts [a slope $v$](promise) for it: $v = -\|d\|^2 - s\ell$, where $s \ge 0$ is the multiplier of the condition $\sum \lambda_i p_i \le \ell$. Here $s = 0$. The true graph bends upwards, most sharply where [$d$](d) crosses the [kink].`,
    },
    {
      number: 2,
      ...across,
      at: "0.1",
      figure: "search",
      add: ["promise", "fall"],
      text: tex`The first test is [sufficient decrease](fall), or Armijo’s condition: [$f(x + td) \le f(x) + m_1 t v$](fall). With $m_1 = 0.1$, the step must deliver a tenth of [the predicted decrease](promise). The green bar shows where it does.`,
      question: choose(
        "Which bad steps does this test still accept?",
        wrong(
          "Very long steps",
          "After a long step the graph is above the green line, so the test rejects it.",
        ),
        right(
          "Very short steps",
          "The green bar reaches all the way to zero. A tiny step passes, and gains almost nothing, so we need a second test.",
        ),
        wrong(
          tex`Steps that raise $f$`,
          tex`Since $v < 0$, the green line is below $f(x)$. Every step that passes lowers $f$.`,
        ),
      ),
    },
    {
      number: 3,
      ...across,
      from: "0.1",
      at: "1.0",
      figure: "search",
      add: ["fall", "flat"],
      text: tex`The second test is Wolfe’s [curvature condition](flat), [$g(x + td)^\top d \ge m_2 v$](flat) with $m_2 = 0.5$: the slope must have flattened by half. [A step](trial) that passes this and [the first test](fall) is a **serious step**, and it gives the new $x$.`,
    },
    {
      number: 4,
      ...across,
      scene: sceneOf("A constraint in the way", VALLEY, ["x <= -2.5"], [-4, 1.5]),
      from: "0.1",
      at: "1.0",
      camera: [-4.6, -0.3, -1.6, 2],
      figure: "search",
      add: ["fall", "flat"],
      text: tex`No step may go beyond [$t_{\max}$](t_max), where the line meets [constraint 1]. If there is [sufficient decrease](fall) at that bound, $x$ moves there, although the slope is still steep. This is a **maximal step**.`,
    },
    {
      number: 8,
      ...nearKink,
      at: "0.1",
      add: ["ray"],
      text: tex`Now [$x$](x) is very close to the [kink], and the bundle does not know it yet. Along [$d$](d), $f$ falls for only a very short distance, and then it rises. Suppose that a trial point lands beyond the kink, where $f$ is higher.`,
      question: choose(
        "What is the best use of that trial?",
        wrong(tex`Move $x$ there`, tex`That would raise $f$, and this method never moves uphill.`),
        wrong(
          "Forget it, and try a shorter step",
          "A tiny step would pass, but such steps are how steepest descent jams. The trial has learnt something useful.",
        ),
        right(
          tex`Stay at $x$, and keep its cut`,
          "Its subgradient describes the other side of the kink, which is just what the bundle lacks.",
          { at: "1.0" },
        ),
      ),
    },
    {
      number: 5,
      ...nearKink,
      from: "0.1",
      at: "1.0",
      figure: "search",
      add: ["fall", "flat", "near"],
      text: tex`[The trial](trial) fails [sufficient decrease](fall). But it passes the [curvature condition](flat), and also a third test: its [cut] has a [small error](near) at $x$, [$p \le m_3 \ell$](gap) with $m_3 = 0.3$. That makes it a **null step**.`,
    },
    {
      number: 6,
      ...nearKink,
      from: "1.0",
      at: "1.1",
      camera: [-1.9, -1.1, 0.5, 1.3],
      arrows: 1,
      add: ["fan"],
      hide: ["future", "cuts", "minimiser", "downhill"],
      text: tex`The new subgradient passed the curvature condition, $g_1^\top d \ge m_2 v$, so it says that the old direction is worse than predicted. With both subgradients, the next [$d$](d) turns along the [valley](kink).`,
      question: choose(
        "Why must the new cut also have a small error?",
        right(
          "So that it can get a large weight",
          tex`The weights must satisfy $\sum \lambda_i p_i \le \ell$. A cut with a large error could hardly change $d$.`,
        ),
        wrong(
          "So that it stays below the graph",
          "Every cut of a convex function is below the graph, whatever its error.",
        ),
        wrong(tex`So that $f$ decreases`, tex`A null step does not move $x$, so $f$ stays the same.`),
      ),
    },
    {
      number: 9,
      ...across,
      at: "end",
      hide: ["future", "cuts", "direction", "step"],
      figure: "list",
      list: [
        tex`**Serious step:** sufficient decrease and curvature, $$f(x + td) \le f(x) + m_1 t v,$$ $$g(x + td)^\top d \ge m_2 v.$$`,
        tex`**Maximal step:** sufficient decrease, at the bound on $t$.`,
        tex`**Null step:** no sufficient decrease, but curvature and a small error, $p \le m_3 \ell$.`,
      ],
      text: tex`**Summary.** The line search does not look for the lowest point on the line. It stops at the first trial that moves [the run](run 1) usefully or improves the bundle. Each search counts as one iteration.`,
    },
  ],
};
