import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { BEND, DECISION, FUNNEL_MOUTH, FUNNEL_SCENE, PATHS, WHOLE_FUNNEL, withParameters } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const GENEROUS = withParameters(FUNNEL_SCENE, { alpha: 5, dBar: 8 });
const cornered = {
  scene: BEND,
  runs: ["panier"],
  camera: [-0.4, -1.7, 5.4, 1.6],
  arrows: 0.8,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const generous = {
  scene: GENEROUS,
  runs: ["panier"],
  at: "1.2",
  camera: FUNNEL_MOUTH,
  arrows: 0.75,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const yourTurn = {
  scene: sceneOf("Your turn", "(x - 5)^2/8 + (y - 1)^2", ["y >= 0", "x <= 7"], [0, 1.6]),
  runs: ["panier"],
  camera: [-0.5, -0.8, 5.6, 2.3],
  arrows: 0.9,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;

export const ALPHA: Script = {
  id: "alpha",
  title: "The rule: α, and why it shrinks",
  summary: "The test that overrides the others, and the whole rule.",
  beats: [
    {
      number: 8,
      ...cornered,
      from: "0.2",
      at: "1.1",
      text: tex`This lesson shows what Panier’s rule does when there is nowhere left to slide, as at this point [$x$](x), and why its threshold $\alpha$ must shrink. You need the rule’s three zones, from the last lesson.`,
    },
    {
      number: 1,
      ...cornered,
      at: "1.2",
      figure: "rule",
      text: tex`The step has just reached [constraint 2], so the middle zone would keep everything. But here $d = 0$. When [$\|d\| \le \alpha$](α), the rule always relaxes the constraint with the [most negative multiplier](negative). Here that is [constraint 1].`,
    },
    {
      number: 2,
      scene: BEND,
      runs: ["panier:without=alpha"],
      at: "1.1",
      camera: [-0.4, -1.2, 5.4, 2],
      arrows: 0.8,
      hide: DECISION,
      notes: [{ at: [4, 1], text: "minimiser" }],
      text: tex`Now remove the test $\|d\| \le \alpha$ from the rule. The run reaches the same corner [$x$](x), where $d = 0$ and [$M_1 = <<M.1>>$](negative). Its last step reached [constraint 2].`,
      question: choose(
        "What happens next?",
        wrong(
          "It relaxes constraint 1",
          "The middle zone forbids that just after reaching a new constraint, and no other test is left.",
        ),
        wrong("It slides, and relaxes later", tex`It cannot slide, because $d = 0$.`),
        right(
          "It is stuck in the corner",
          "It may not relax until it moves, and it cannot move until it relaxes. It stalls before it reaches the minimiser.",
          { at: "end" },
        ),
      ),
    },
    {
      number: 3,
      ...generous,
      from: "0.3",
      figure: "rule",
      text: tex`How small should [$\alpha$](α) be? Here it is far too large, so [$\|d\| \le \alpha$](d), and [constraint 2] is relaxed as soon as it is reached. So far it acts like the eager rule. No fixed $\alpha$ is safe for every problem.`,
    },
    {
      number: 9,
      ...generous,
      at: "0.1",
      camera: [-0.4, -1.3, 6, 1.5],
      text: tex`So every relaxation, in either zone, shrinks the threshold: $\alpha \leftarrow \beta\alpha$, with a factor $\beta = 0.5$. This run starts with $\alpha = <<next.alpha>>$. Each time that it reaches a constraint, [$\|d\|$](d) is about $1.2$.`,
      question: choose(
        "After how many relaxations does the bouncing stop?",
        wrong(
          "After two",
          tex`Then $\alpha = 1.25$, which is still just above $\|d\|$, so the rule relaxes once more.`,
        ),
        right(
          "After three",
          tex`Then $\alpha = 0.625$, which is below $\|d\|$. The rule keeps the constraint, and the point slides.`,
          { at: "3.2" },
        ),
        wrong("It never stops", tex`Each bounce halves $\alpha$, while $\|d\|$ stays about the same.`),
      ),
    },
    {
      number: 4,
      scene: GENEROUS,
      runs: ["panier"],
      from: "0.0",
      at: "4.0",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      figure: "sizes",
      add: ["alpha"],
      text: tex`Each relaxation halves [$\alpha$](α), so its graph is straight on this logarithmic scale. After three relaxations $\alpha$ is below [$\|d\|$](d), so the rule keeps its constraint, and [the run](run 1) slides.`,
    },
    {
      number: 5,
      scene: GENEROUS,
      runs: ["panier", "panier:without=shrink"],
      from: "0.0",
      at: "end",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`[If $\alpha$ never shrinks](run 2), the bouncing goes on to the end, and takes <<run2.iteration>> iterations. [With shrinking](run 1), the run takes <<run1.iteration>>. Shrinking corrects a bad $\alpha$, but each halving costs a bounce.`,
    },
    {
      number: 10,
      scene: withParameters(FUNNEL_SCENE, { alpha: 1e8 }),
      runs: ["panier"],
      at: "0.0",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`Now make a really bad choice, and begin at the same [start](x) with $\alpha = 10^8$. The threshold is still halved at every relaxation.`,
      question: choose(
        "How does the run go?",
        wrong(
          "It bounces a few times, and then slides",
          tex`It takes 27 halvings to bring $\alpha$ below $\|d\|$, and that is more than a few.`,
        ),
        right(
          "It zigzags all the way",
          tex`It takes <<run1.iteration>> iterations, like the eager rule, because $\alpha$ needs 27 halvings. Shrinking gives convergence, but not speed.`,
          { at: "end" },
        ),
        wrong("It never arrives", "Even the eager rule arrives in this funnel, although slowly."),
      ),
    },
    {
      number: 6,
      ...yourTurn,
      from: "0.0",
      at: "1.1",
      text: tex`Now apply the whole rule. The step has just reached [constraint 1], whose multiplier is [$M_1 = <<M.1>>$](negative). Here [$\|d\| = <<next.length>>$](d), $\alpha = <<next.alpha>>$ and $\bar d = <<next.dBar>>$.`,
      question: choose(
        tex`What does the rule do, and what would it do if $\alpha$ were $1$?`,
        wrong(
          "It relaxes in both cases",
          tex`With the smaller $\alpha$ this is the middle zone, and the step has just reached a new constraint.`,
        ),
        right(
          tex`It keeps, but would relax with $\alpha = 1$`,
          tex`In the middle zone a new constraint is kept. With $\alpha = 1$ we would have $\|d\| \le \alpha$.`,
          { at: "1.2" },
        ),
        wrong(
          "It keeps in both cases",
          tex`With $\alpha = 1$ we would have $\|d\| \le \alpha$, and that test overrides the others.`,
        ),
      ),
    },
    {
      number: 7,
      ...yourTurn,
      at: "1.2",
      figure: "rule",
      text: tex`The card confirms it. [$\|d\|$](d) lies between [$\alpha$](α) and [$\bar d$](d̄), but the step reached a new constraint. The first condition is false, so [constraint 1] is kept.`,
    },
    {
      number: 11,
      ...yourTurn,
      at: "end",
      camera: [-0.5, -0.8, 7.4, 2.3],
      hide: PATHS,
      figure: "list",
      list: [
        tex`Take the constraint with the most negative $\|a_j\| M_j$, if there is one.`,
        tex`Relax it if $\|d\| \le \alpha$.`,
        tex`Also relax it if $\|d\| \le \bar d$, the last step reached no new constraint, and nothing is relaxed at $x$ yet. Otherwise keep it.`,
        tex`After relaxing, set $\alpha \leftarrow \beta\alpha$, compute $d$, and ask again.`,
      ],
      text: tex`**Summary.** This is the whole of Panier’s relaxing rule. It made every decision of [this run](run 1).`,
    },
  ],
};
