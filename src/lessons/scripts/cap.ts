import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { DECISION, example, FUNNEL_SCENE, PATHS, WHOLE_FUNNEL } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const KEPT = sceneOf(
  "A step cut short",
  "norm(x - 4, (y - 4)/4)",
  ["3x - 2y <= 9", "x - y <= 2", "y <= 5"],
  [-1, 4.5],
  { c: 1 },
);
const WHOLE_PATH = [-1.3, 1.7, 6.6, 5.3];
const kept = {
  scene: KEPT,
  runs: ["panier"],
  camera: [3.8, 2.85, 6.9, 4.7],
  arrows: 1,
  hide: ["future", "cuts", "downhill"],
} satisfies Partial<ScriptBeat>;
const STEEP = example("panier-loses");

export const CAP: Script = {
  id: "cap",
  title: "The cap on the step",
  summary: "Short steps while a constraint with a negative multiplier is kept.",
  beats: [
    {
      number: 8,
      ...kept,
      from: "0.0",
      at: "1.2",
      camera: [-1.3, 1.7, 7.4, 5.3],
      text: tex`This lesson shows one more part of the method: a limit on the step while a constraint with a [negative] multiplier is kept, as [constraint 1] is here. You need the relaxing rule and the line search.`,
    },
    {
      number: 1,
      ...kept,
      at: "1.2",
      add: ["ray"],
      text: tex`The first step overshot the [minimiser] and reached [constraint 1], which the rule keeps. Sliding far along it would be a mistake. So the step size has a second bound besides [$t_{\max}$](t_max), called the **cap** [$t_{\mathrm{cap}}$](t_cap).`,
    },
    {
      number: 2,
      ...kept,
      at: "1.2",
      add: ["ray"],
      text: tex`The more [negative] the multiplier, the sooner we should stop and ask the rule again. So [$t_{\mathrm{cap}} = c / m$](t_cap), for a constant $c$, where $-m$ is the lowest $\|a_j\| M_j$. Here $c = 1$, and the cap is $<<next.search.multiplierLimit>>$.`,
      question: choose(
        tex`We multiply constraint 1 by $10$. What happens to the cap?`,
        wrong(
          "It is ten times larger",
          tex`$M_1$ does become ten times smaller, but $\|a_1\|$ becomes ten times larger.`,
        ),
        wrong(
          "It is ten times smaller",
          tex`$\|a_1\|$ does become ten times larger, but $M_1$ becomes ten times smaller.`,
        ),
        right(
          "It stays the same",
          tex`The product $\|a_1\| M_1$ does not change. That is why the method uses it: the run must not depend on how a constraint is typed.`,
        ),
      ),
    },
    {
      number: 3,
      ...kept,
      from: "1.2",
      at: "2.2",
      hide: DECISION,
      figure: "rule",
      text: tex`The step stops at the cap, and it counts as a maximal step. It has reached no new constraint, so now the rule relaxes [constraint 1], whose multiplier is still [negative].`,
    },
    {
      number: 4,
      scene: KEPT,
      runs: ["panier", "panier:without=t2"],
      from: "0.0",
      at: "end",
      camera: WHOLE_PATH,
      hide: PATHS,
      text: tex`[With the cap](run 1), the run takes <<run1.iteration>> iterations. [Without the cap](run 2), the point slides on into the corner, and the run takes <<run2.iteration>>. The lesson on convergence gives a second reason for the cap.`,
    },
    {
      number: 5,
      scene: STEEP,
      runs: ["panier"],
      from: "0.2",
      at: "6.2",
      camera: [0.2, -0.6, 3.6, 1],
      arrows: 0.3,
      hide: ["future", "cuts", "downhill"],
      text: tex`The cap has a cost. Here the multiplier is [$<<M.2a>>$](negative), so with $c = 10$ the cap on $t$ is only $<<next.search.multiplierLimit>>$. Yet [$\|d\| = <<now.length>>$](d) is above $\bar d = <<now.dBar>>$, so the rule keeps the constraint, and [the run](run 1) creeps along it.`,
      question: choose(
        "Which change would stop the creeping?",
        wrong(tex`A smaller $c$`, tex`The cap is proportional to $c$, so the steps would be even shorter.`),
        wrong(
          tex`A smaller $\bar d$`,
          tex`$\|d\|$ would still be above $\bar d$, so the constraint would still be kept.`,
        ),
        right(
          tex`A larger $c$`,
          tex`The cap is proportional to $c$. With a large enough $c$, one step replaces all of these.`,
        ),
      ),
    },
    {
      number: 6,
      scene: STEEP,
      runs: ["panier", "panier:c=1000"],
      from: "0.0",
      at: "end",
      camera: [-0.4, -0.5, 8.4, 5.4],
      hide: PATHS,
      text: tex`[With $c = 10$](run 1) the run takes <<run1.iteration>> iterations, and [with $c = 1000$](run 2) it takes only <<run2.iteration>>. The proof of convergence works for any positive $c$, but the speed depends on it.`,
    },
    {
      number: 7,
      scene: FUNNEL_SCENE,
      runs: ["panier"],
      from: "0.0",
      at: "2.1",
      figure: "outline",
      camera: WHOLE_FUNNEL,
      arrows: 0.6,
      hide: DECISION,
      text: tex`Here is the outline of Panier’s method. As [the run](run 1) plays, the line that it is on lights up. Its second step ends at the cap, and then it computes the next [$d$](d). The **Algorithm** view gives each line in full.`,
    },
    {
      number: 9,
      scene: example("two-at-once"),
      runs: ["panier"],
      at: "1.0",
      camera: [-0.7, -0.55, 2.5, 2.2],
      arrows: 0.5,
      hide: DECISION,
      text: tex`One detail of the algorithm is easy to miss. At this corner [$x$](x), the rule relaxed [constraint 1]. The line search then made a null step, so the point has not moved.`,
      question: choose(
        tex`Which constraints are in the working set for the next $d$?`,
        wrong(
          "Constraints 1 and 2",
          "The working set is reset to all the active constraints only when the point moves.",
        ),
        right(
          "Only constraint 2",
          "A null step changes only the bundle. A relaxed constraint stays relaxed until the point moves.",
          { at: "1.1" },
        ),
        wrong(
          "None",
          "Only the relaxing rule removes a constraint from the working set, and a null step does not.",
        ),
      ),
    },
    {
      number: 10,
      ...kept,
      at: "end",
      camera: WHOLE_PATH,
      hide: PATHS,
      figure: "list",
      list: [
        tex`The step size satisfies $t \le \min(t_{\max}, t_{\mathrm{cap}})$.`,
        tex`If some multiplier is negative, then $$t_{\mathrm{cap}} = \frac{c}{\left|\min_j \|a_j\| M_j\right|}.$$`,
        tex`Otherwise $t_{\mathrm{cap}} = \infty$.`,
      ],
      text: tex`**Summary.** The rule may keep a constraint whose multiplier is negative. The cap makes sure that [the run](run 1) does not slide far before the rule is asked again.`,
    },
  ],
};
