import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { DECISION, FUNNEL_SCENE, PATHS, WHOLE_FUNNEL, WOLFE_1972, WOLFE_EDGE } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const wolfe = { scene: WOLFE_1972, camera: WOLFE_EDGE, hide: PATHS } satisfies Partial<ScriptBeat>;
const nearConstraint = (height: number) =>
  ({
    scene: sceneOf("Near a constraint", "(x - 1)^2 + (y + 0.3)^2", ["y >= 0"], [0, height]),
    arrows: 0.22,
    hide: DECISION,
  }) satisfies Partial<ScriptBeat>;

export const JAMMING: Script = {
  id: "jamming",
  title: "Jamming and its three cures",
  summary: "Converging to the wrong point, in three variables.",
  beats: [
    {
      number: 7,
      ...wolfe,
      runs: ["rosen"],
      at: "0.0",
      text: tex`This lesson shows a zigzag that converges to a wrong point, and three cures. You need the lesson on zigzagging. In Wolfe’s example, [constraint 1] and [constraint 2] meet like the pages of an open book. The [minimiser] is on the edge.`,
    },
    {
      number: 1,
      ...wolfe,
      runs: ["rosen"],
      from: "0.0",
      at: "5.0",
      text: tex`[Rosen’s method](run 1) has no bundle. It relaxes whenever a multiplier is negative and $\|d\| \le \bar d$. Here $\bar d = 2$, so it relaxes each constraint on arrival. Every step crosses the space between [constraint 1] and [constraint 2].`,
      question: choose(
        tex`The minimiser is at the far end, $\mathit{z} = 2$. Will the run get there?`,
        wrong(
          "Yes, but slowly",
          "That is what happened in the funnel. Here, compare the length of each step with the one before.",
        ),
        right(
          "No, it converges too early",
          tex`The first step gains $0.25$ in $\mathit{z}$, and each gains $0.71$ times the last. The sum is only $0.85$, and $1.5$ is needed.`,
          { at: "end" },
        ),
        wrong(
          "No, it stops at a kink",
          "This objective is differentiable, so it has no kink. Only the constraints shorten the steps.",
        ),
      ),
    },
    {
      number: 2,
      ...wolfe,
      runs: ["rosen"],
      from: "5.0",
      at: "end",
      figure: "sizes",
      add: ["steps"],
      text: tex`[$\|d\|$](d) stays near $1$, so $f$ could still fall quickly. But near the edge the two planes are closer together, so [each step](length) is shorter than the last. [The run](run 1) jams at $\mathit{z} = <<run1.x.2>>$, far from the [minimiser], although $f$ has no kink.`,
    },
    {
      number: 3,
      ...nearConstraint(0.07),
      runs: ["epsilon-active"],
      at: "0.1",
      camera: [-0.15, -0.15, 0.7, 0.25],
      text: tex`The first cure is an **ε-active set**. If [$x$](x) is within [a distance $\varepsilon$](band) of a constraint, [$d$](d) must not approach that constraint, which is drawn dashed. So no nearby constraint can force a tiny step. This $\varepsilon$ is unrelated to $\ell$.`,
    },
    {
      number: 8,
      ...wolfe,
      runs: ["epsilon-active"],
      from: "0.0",
      at: "3.0",
      hide: PATHS,
      text: tex`On Wolfe’s example, two steps bring [the method](run 1) within $\varepsilon = <<plan.epsilon>>$ of both [constraint 1] and [constraint 2]. Then $d$ must not approach either, so neither can stop the third step. It runs beside the edge, all the way to the far end.`,
      question: choose(
        tex`Why not use a large, fixed $\varepsilon$?`,
        wrong(
          "The iterates would become infeasible",
          "Treating more constraints as active only restricts the direction. It never allows a crossing.",
        ),
        right(
          "It could stop before the minimiser",
          tex`It could never approach a constraint that is within $\varepsilon$. So the method must shrink $\varepsilon$ when $d$ vanishes.`,
        ),
        wrong(
          "The steps would become tiny again",
          tex`Tiny steps come from nearby constraints that are ignored. A large $\varepsilon$ ignores fewer of them.`,
        ),
      ),
    },
    {
      number: 4,
      ...nearConstraint(0.3),
      runs: ["bending"],
      from: "0.1",
      at: "1.0",
      camera: [-0.2, -0.4, 1.25, 0.38],
      text: tex`The second cure is McCormick’s **bending**. Each trial point along $d$ is projected back onto the feasible region. So the search from the previous $x$ does not stop at the constraint: it [bends, and continues along it](d).`,
    },
    {
      number: 9,
      ...wolfe,
      camera: [0, 0, 0.4, 0.5, 0.3, 2],
      runs: ["bending"],
      from: "0.1",
      at: "1.0",
      hide: [...DECISION, "downhill", "multipliers", "step"],
      text: tex`On Wolfe’s example, the first search meets [constraint 2] at $\mathit{z} = 0.75$, where Rosen’s step ended. The dashed path bends there, and continues to $\mathit{z} = <<now.x.2>>$, which is already beyond the jam. [The run](run 1) ends in <<run1.iteration>> iterations.`,
    },
    {
      number: 10,
      ...wolfe,
      runs: ["panier:without=memory"],
      from: "0.0",
      at: "1.1",
      hide: [...DECISION, "direction", "multipliers"],
      text: tex`The third cure is a better relaxing rule. Byrd and Shultz, and others before them, gave such rules for smooth $f$. [This run](run 1) uses Panier’s rule “without memory”, which means without a bundle. It has just reached [constraint 2].`,
      question: choose(
        "The rule keeps constraint 2. Where does the next step end?",
        right(
          "On the edge of both constraints",
          "It slides within the plane of constraint 2 until it meets constraint 1. Then both are active, and nothing is left to bounce between.",
          { at: "2.0" },
        ),
        wrong(
          "On constraint 1 only",
          "That would be another bounce. While constraint 2 is kept, the point stays in its plane.",
        ),
        wrong("Inside the region", "While constraint 2 is kept, the point stays in its plane."),
      ),
    },
    {
      number: 5,
      ...wolfe,
      runs: ["rosen", "panier:without=memory"],
      from: "0.0",
      at: "end",
      text: tex`Neither run has a bundle. [Rosen’s method](run 1) leaves each plane at once, and jams. [Panier’s rule](run 2) keeps the new plane, slides to the edge, and follows the edge to the minimiser in <<run2.iteration>> iterations.`,
    },
    {
      number: 11,
      ...wolfe,
      runs: ["eager"],
      from: "0.0",
      at: "end",
      text: tex`Here a bundle also ends the jam, because cuts from both sides combine into a direction along the edge. Even [the eager rule](run 1) then arrives. The three cures do not rely on this: each passes the jam without using old cuts.`,
    },
    {
      number: 6,
      scene: FUNNEL_SCENE,
      runs: ["epsilon-active"],
      at: "0.0",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`Back in the funnel, we run the ε-active method from the usual [start](x). It has $\varepsilon = <<next.epsilon>>$, which is much smaller than the width of the funnel.`,
      question: choose(
        "Does it avoid the zigzag?",
        wrong(
          "Yes, as it did on Wolfe’s example",
          tex`There the point came within $\varepsilon$ of both constraints. Here the opposite one is too far away to count.`,
        ),
        right(
          "No, it still bounces",
          "It takes <<run1.iteration>> iterations, and Panier’s rule takes 5. A cure for jamming need not be a cure for zigzagging.",
          { at: "end" },
        ),
      ),
    },
    {
      number: 12,
      ...wolfe,
      runs: ["panier:without=memory"],
      at: "end",
      figure: "list",
      list: [
        tex`A run jams when its steps $t\|d\|$ have a finite sum, while $\|d\|$ stays large.`,
        tex`**ε-active sets** count a constraint as active within a distance $\varepsilon$.`,
        tex`**Bending** searches along the projection of $x + td$ onto the region.`,
        tex`**A relaxing rule** keeps a new constraint unless $\|d\| \le \alpha$.`,
      ],
      text: tex`**Summary.** A zigzag can converge to a point that is not a minimiser. Each cure prevents the constraints from shortening every step. The plot shows [the third cure](run 1), which the next lesson studies.`,
    },
  ],
};
