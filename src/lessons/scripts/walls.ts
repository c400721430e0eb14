import type { Script, ScriptBeat } from "../tell.ts";
import { BEND, DECISION } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const bend = {
  scene: BEND,
  runs: ["exhaustive"],
  camera: [-0.5, -1.2, 4.4, 1.3],
  arrows: 0.75,
} satisfies Partial<ScriptBeat>;

export const WALLS: Script = {
  id: "walls",
  title: "Constraints and multipliers",
  summary: "Sliding along a constraint, and when to leave it.",
  beats: [
    {
      number: 7,
      ...bend,
      at: "0.0",
      camera: [-0.5, -1, 6.5, 2.4],
      hide: DECISION,
      text: tex`This lesson shows how a method gets from the [start](x) to the [minimiser] under linear constraints $a_j^\top x \le b_j$. For $\mathit{y} \ge 0$ we have $a_1 = (0, -1)$, which points down, out of the feasible region. You need gradients and projections.`,
    },
    {
      number: 1,
      ...bend,
      at: "0.0",
      hide: DECISION,
      text: tex`A constraint is **active** when it holds with equality, as [constraint 1] does at the [start](x). At each new point, the method puts every active constraint in its **working set** $I$, drawn in black, and treats it as an equation.`,
    },
    {
      number: 8,
      ...bend,
      at: "0.0",
      camera: [-1.6, -1.4, 3.6, 1.4],
      hide: DECISION,
      add: ["gradients"],
      text: tex`The steepest way down from [$x$](x) is [$-g$](g), but that would leave the feasible region. The direction $d$ must lower $f$, and it must keep [constraint 1] active.`,
      question: {
        ask: "heading",
        within: 8,
        prompt: tex`Which way will $d$ point? Turn the arrow on the plot.`,
        reason: tex`Only two directions keep constraint 1 active: left and right. Of these, $f$ falls to the right, as $-g$ shows.`,
      },
    },
    {
      number: 2,
      ...bend,
      from: "0.0",
      at: "0.1",
      hide: ["future", "cuts", "multipliers"],
      text: tex`The method projects [$-g$](g) onto [constraint 1], which gives [$d = -Pg$](d). In general, $P$ is the projection onto the directions that keep the working set active: those with $a_j^\top d = 0$ for every $j$ in $I$.`,
    },
    {
      number: 3,
      ...bend,
      at: "0.1",
      hide: DECISION,
      add: ["across"],
      text: tex`The rest of [$-g$](g) is perpendicular to the constraint: $-g = d + M_1 a_1$. The number [$M_1 = <<M.1>>$](positive) is its **Lagrange multiplier**. It is positive, so [constraint 1] really does block the way down, and it should be kept.`,
    },
    {
      number: 4,
      ...bend,
      from: "0.1",
      at: "1.1",
      camera: [1.7, -1.9, 5.6, 1],
      hide: DECISION,
      add: ["across"],
      text: tex`In the corner both [constraint 1] and [constraint 2] are in the working set, so $d = 0$. All of [$-g$](g) is split between them: $-g = M_1 a_1 + M_2 a_2$, with [$M_1 = <<M.1>>$](negative) and [$M_2 = <<M.2>>$](positive).`,
      question: choose(
        tex`How can $f$ be lowered from here?`,
        wrong(
          tex`It cannot, since $d = 0$`,
          tex`$d = 0$ only because both constraints are treated as equations. Look at the signs of the multipliers.`,
        ),
        right(
          "By leaving constraint 1",
          tex`Its multiplier is negative, so it does not block the way down. If we leave it and stay on constraint 2, then $f$ falls.`,
        ),
        wrong(
          "By leaving constraint 2",
          "Its multiplier is positive, so it blocks the way down. Leaving it would take us back uphill.",
        ),
      ),
    },
    {
      number: 5,
      ...bend,
      from: "1.1",
      at: "1.3",
      camera: [1.7, -1.3, 5.6, 1.2],
      arrows: 1.1,
      hide: ["future", "cuts", "multipliers"],
      text: tex`So the method **relaxes** [constraint 1], shown dashed: it drops it from the working set. The point may now leave that constraint, but still not cross it. The new [$d$](d) is [$-g$](g) projected onto [constraint 2] alone.`,
    },
    {
      number: 9,
      ...bend,
      scene: { ...BEND, start: [5, 2] },
      at: "0.1",
      camera: [2.4, -0.6, 6.8, 2.6],
      hide: ["future", "cuts", "minimiser"],
      text: tex`Here [$x$](x) is further along [constraint 2], and [$d$](d) points back. The nearer [$-g$](g) is to being perpendicular to the constraint, the shorter $d$ becomes.`,
      question: {
        prompt: tex`Drag $x$ along constraint 2 until $-g$ is perpendicular to it, so that $d = 0$.`,
        goal: [{ near: [4, 1], within: 0.15 }],
        edit: ["start"],
        solution: [4, 1],
        reason: tex`At $(4, 1)$, $-g$ is perpendicular to the constraint, and nothing is left after projecting it.`,
      },
    },
    {
      number: 6,
      ...bend,
      from: "1.3",
      at: "2.1",
      camera: [1.2, -0.9, 6.2, 2.3],
      hide: DECISION,
      text: tex`Now $d = 0$, so [$-g = M_2 a_2$](g), and [$M_2 = <<M.2>>$](positive) is not negative. These are the **KKT conditions**, and the run stops. They prove that $f(x) \le f^* + \ell$. The $\ell$ is there because $g$ may combine cuts whose error is up to $\ell$.`,
    },
    {
      number: 10,
      ...bend,
      at: "2.1",
      camera: [-0.4, -1, 5.8, 2.2],
      hide: DECISION,
      figure: "list",
      list: [
        tex`Project onto the working set $I$: $d = -Pg$. A bundle’s weights now minimise $\|Pg\|$.`,
        tex`The rest of $-g$ gives the multipliers: $$-g = d + \textstyle\sum_{j \in I} M_j a_j.$$`,
        tex`If $M_j < 0$, constraint $j$ may be relaxed.`,
        tex`Stop when the KKT conditions hold: $$g + \textstyle\sum_{j \in I} M_j a_j = 0, \quad M_j \ge 0.$$`,
      ],
      text: tex`**Summary.** A negative multiplier says *which* constraint to relax, but not *when*. [This run](run 1) waited until $d = 0$. Panier’s paper is about choosing a better moment.`,
    },
  ],
};
