import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { BEND, DECISION, example, withParameters } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const atBend = (ell: number) =>
  ({
    scene: { ...withParameters(BEND, { ell }), start: [3, 0] },
    runs: ["panier"],
    at: "0.1",
    camera: [1.7, -2.3, 6.4, 1.5],
    arrows: 1,
    hide: ["future", "cuts", "multipliers"],
  }) satisfies Partial<ScriptBeat>;

const degenerate = {
  scene: withParameters(example("two-at-once"), { ell: 1e-6 }),
  runs: ["panier"],
  camera: [-1.1, -1, 2.2, 2.1],
  arrows: 1,
  hide: DECISION,
  figure: "multipliers",
} satisfies Partial<ScriptBeat>;

const priced = {
  scene: sceneOf("A price at a kink", "max(4 - 2x, 2.5 - x/2)", ["x <= 1"], [1], { ell: 1e-9 }),
  runs: ["panier"],
  at: "0.0",
  figure: "graph",
  camera: [-0.3, 0.4, 2.6, 4.4],
  hide: ["cuts"],
} satisfies Partial<ScriptBeat>;

export const MULTIPLIERS: Script = {
  id: "multipliers",
  title: "Sets of multipliers, and prices",
  summary: "ℓ-critical, ℓ-stationary and degenerate points, and shadow prices at a kink.",
  beats: [
    {
      number: 7,
      ...atBend(0.15),
      add: ["subdifferential"],
      text: tex`Even for a smooth $f$, [$\partial_\ell f(x)$](subdifferential) is a whole set, here a disc. Each member gives its own multipliers at the [point](x). This lesson shows when their signs can be trusted. You need the ℓ-subdifferential and the KKT conditions.`,
    },
    {
      number: 1,
      ...atBend(0.15),
      camera: [1.2, -0.9, 6.4, 2.3],
      hide: ["future", "cuts", "multipliers", "downhill"],
      add: ["lower"],
      text: tex`A point is **ℓ-critical** if $g + \sum M_j a_j = 0$ for some $g \in \partial_\ell f(x)$, with multipliers of any sign. Every corner is ℓ-critical, so this is weaker than being stationary. The corner [$x$](x) is no minimiser: all of [the green area](lower) is lower.`,
    },
    {
      number: 2,
      ...atBend(0.15),
      add: ["cone", "subdifferential"],
      text: tex`A point is **ℓ-stationary** if the same equation holds with every $M_j \ge 0$. The sums $\sum M_j a_j$ with $M_j \ge 0$ fill the [normal cone](cone), so the set [$-\partial_\ell f(x)$](subdifferential) must meet that cone.`,
      question: choose(
        "Is this corner ℓ-stationary?",
        wrong(
          tex`Yes, since $d = 0$`,
          tex`$d = 0$ shows only that it is ℓ-critical. The signs of the multipliers matter too.`,
        ),
        right(
          "No, the disc misses the cone",
          "Every subgradient in the disc needs a negative multiplier for constraint 1.",
        ),
        wrong(
          "No, a corner never is",
          "A corner can be ℓ-stationary. That depends on whether the disc meets the cone.",
        ),
      ),
    },
    {
      number: 3,
      ...atBend(0.15),
      add: ["cone", "subdifferential"],
      figure: "multipliers",
      text: tex`The chart plots the pair $(M_1, M_2)$ for each $g$ in [$\partial_\ell f(x)$](subdifferential). This set touches neither axis: all the subgradients agree that $M_1 < 0$ and $M_2 > 0$. A point where no multiplier can be zero is **nondegenerate**.`,
    },
    {
      number: 4,
      ...atBend(1),
      add: ["cone", "subdifferential"],
      figure: "multipliers",
      text: tex`With $\ell = 1$ [the set](subdifferential) is larger, and it crosses the axis $M_1 = 0$. Some subgradients now say to relax constraint 1, and others say to keep it. Such a point is **degenerate**.`,
      question: choose(
        "Is the corner ℓ-stationary now?",
        right(
          "Yes",
          tex`One pair with $M \ge 0$ is enough. It proves that $f(x)$ is within $\ell = 1$ of the minimum.`,
        ),
        wrong(
          tex`No, some pairs have $M_1 < 0$`,
          "The definition asks for some subgradient with no negative multiplier, not for all of them.",
        ),
        wrong(
          "No, it is degenerate",
          "The two ideas are separate. Look for a part of the set inside the green quadrant.",
        ),
      ),
    },
    {
      number: 8,
      ...degenerate,
      at: "0.0",
      add: ["subdifferential"],
      text: tex`At this [kink] the subgradients run from $(-1, 0)$ to $(0, -1)$. Since $a_1 = (-1, 0)$ and $a_2 = (0, -1)$, we get $(M_1, M_2) = g$. So [the multipliers](subdifferential) form a segment. It touches the axes, which makes the point degenerate.`,
    },
    {
      number: 5,
      ...degenerate,
      at: "1.1",
      camera: [-0.9, -0.45, 2.2, 1.4],
      figure: undefined,
      add: ["subdifferential"],
      text: tex`At a degenerate point, relaxing may gain nothing. Here [constraint 1] is relaxed. One end of [the segment](subdifferential) is $g = (0, -1)$, and [its arrow $-g$](g) is perpendicular to [constraint 2]. So its projection is $d = 0$ again.`,
    },
    {
      number: 6,
      ...atBend(0.15),
      from: "0.1",
      at: "0.3",
      add: ["subdifferential"],
      text: tex`Compare the nondegenerate corner, just after [constraint 1] is relaxed. The new [$d$](d) is the projection onto [constraint 2] of some arrow that ends in [the disc](subdifferential).`,
      question: choose(
        tex`Could more cuts make this $d$ zero?`,
        wrong(
          "Yes, with enough null steps",
          tex`Null steps only find more arrows in the disc. For $d = 0$, one of them must be perpendicular to constraint 2.`,
        ),
        right(
          "No",
          tex`No arrow in the disc is perpendicular to constraint 2, so $\|d\|$ stays away from zero. The proof of convergence needs this.`,
        ),
      ),
    },
    {
      number: 10,
      ...priced,
      add: ["subdifferential"],
      text: tex`Multipliers are also **shadow prices**: for a smooth $f$, raising the bound $b_j$ lowers $f^*$ at the rate $M_j$. Here [constraint 1] stops [$x$](x) at a kink, where $M_1 = -g$ can be [anything from $0.5$ to $2$](subdifferential). Which is the price?`,
    },
    {
      number: 11,
      ...priced,
      text: tex`The minimiser is always at [constraint 1], so you can read the minimum for any bound from the graph of [$f$](f). The multipliers at [$x$](x) run from $0.5$ to $2$.`,
      question: choose(
        tex`The bound is loosened from $\mathit{x} \le 1$ to $\mathit{x} \le 2$. By how much does the minimum fall?`,
        wrong(
          "By 2",
          "That is the slope to the left of the kink. It is what tightening the bound by one unit would cost.",
        ),
        wrong("By 1.25", "That is the average multiplier, but the graph has this slope on neither side."),
        right(
          "By 0.5",
          "To the right of the kink, the graph falls by 0.5 for each unit. Tightening the bound by one unit would cost 2, so prices are one-sided.",
        ),
      ),
    },
    {
      number: 9,
      ...atBend(0.15),
      add: ["cone", "subdifferential"],
      figure: "list",
      list: [
        tex`**ℓ-critical:** $g + \sum M_j a_j = 0$ for some $g \in \partial_\ell f(x)$.`,
        tex`**ℓ-stationary:** some solution has $M \ge 0$. Then $f(x) \le f^* + \ell$.`,
        tex`**Nondegenerate:** no solution has an $M_j = 0$.`,
        tex`At a minimiser, with $\ell = 0$, raising $b_j$ gains the least possible $M_j \ge 0$ per unit, and lowering it costs the greatest.`,
      ],
      text: tex`**Summary.** A point has [a set](subdifferential) of multipliers. At a nondegenerate point, each $M_j$ keeps one sign over the whole set, so any member tells the rule what to relax.`,
    },
  ],
};
