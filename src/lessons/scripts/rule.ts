import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import {
  DECISION,
  FUNNEL_MOUTH,
  FUNNEL_SCENE,
  PATHS,
  ROUND_BOWL,
  WHOLE_BOWL,
  WHOLE_FUNNEL,
  withParameters,
} from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const sliding = {
  scene: sceneOf("Leaving a constraint", "0.3((x - 6)^2 + (y - 2)^2)", ["y >= 0"], [0, 0]),
  runs: ["panier"],
  camera: [-0.6, -1, 6.6, 2.6],
  arrows: 1,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const arriving = {
  scene: FUNNEL_SCENE,
  runs: ["panier"],
  camera: FUNNEL_MOUTH,
  arrows: 0.75,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;
const cornered = {
  scene: { ...withParameters(FUNNEL_SCENE, { c: 1, dBar: 3 }), start: [0, -1] },
  runs: ["panier"],
  camera: [-1.5, -1.5, 2.7, 1.3],
  arrows: 0.7,
  hide: DECISION,
} satisfies Partial<ScriptBeat>;

export const RULE: Script = {
  id: "rule",
  title: "The rule: when to relax",
  summary: "The threshold d̄ and two conditions, each with a run that lacks it.",
  beats: [
    {
      number: 8,
      ...sliding,
      at: "0.1",
      text: tex`This lesson shows how Panier’s rule decides whether to relax the constraint with the [most negative multiplier](negative), measured as $\|a_j\| M_j$. It looks at [$\|d\|$](d), the rate at which sliding lowers $f$. You need the lesson on zigzagging.`,
    },
    {
      number: 1,
      ...sliding,
      at: "0.2",
      figure: "rule",
      text: tex`Two thresholds, the numbers [$\alpha$](α) and [$\bar d$](d̄), divide the values of $\|d\|$ into three zones. Here [$\|d\| = <<now.length>>$](d) is above $\bar d$. Sliding still lowers $f$ quickly, so [constraint 1] is kept, although its multiplier is [negative].`,
    },
    {
      number: 9,
      ...sliding,
      from: "0.2",
      at: "1.1",
      text: tex`After one step, [$\|d\| = <<now.d>>$](d) is in the **middle zone**, between $\alpha = <<next.alpha>>$ and $\bar d = <<next.dBar>>$. There the rule relaxes only if two conditions both hold: the step to [$x$](x) reached **no new constraint**, and **nothing has been relaxed** at $x$ yet.`,
      question: choose(
        "Does the rule relax constraint 1 now?",
        right(
          "Yes",
          "The step slid along a constraint that was already active, and nothing has been relaxed here. Both conditions hold.",
          { at: "1.3" },
        ),
        wrong(
          "No, the step reached a new constraint",
          "Constraint 1 was already active before the step, so it is not new.",
        ),
        wrong(
          tex`No, $d$ is not yet zero`,
          tex`Only the exhaustive rule waits for $d = 0$. In the middle zone, the two conditions decide.`,
        ),
      ),
    },
    {
      number: 2,
      ...sliding,
      at: "1.2",
      figure: "rule",
      text: tex`The card shows this decision. [$\|d\|$](d) lies between [$\alpha$](α) and [$\bar d$](d̄), and both conditions hold, so [constraint 1] is relaxed. The method then computes $d$ again, without that constraint.`,
    },
    {
      number: 3,
      scene: ROUND_BOWL,
      runs: ["panier", "panier:without=d-bar"],
      from: "0.0",
      at: "end",
      camera: WHOLE_BOWL,
      hide: PATHS,
      text: tex`[The whole rule](run 1) relaxes the first constraint before any step, since no constraint is new at the start. It takes <<run1.iteration>> iterations. [Without the middle zone](run 2), or “d̄ clause”, the rule waits until $d$ is almost zero, and takes <<run2.iteration>>.`,
    },
    {
      number: 10,
      ...arriving,
      from: "0.3",
      at: "1.1",
      text: tex`Back in the funnel, the last step crossed from [constraint 1] to [constraint 2], where [$M_2 = <<M.2>>$](negative). Here [$\|d\| = <<next.length>>$](d), $\alpha = <<next.alpha>>$ and $\bar d = <<next.dBar>>$.`,
      question: choose(
        "Does the rule relax constraint 2?",
        wrong(
          "Yes, its multiplier is negative",
          "That is the eager rule. Panier’s rule also asks which zone we are in, and how we arrived.",
        ),
        wrong(
          tex`No, $\|d\|$ is above $\bar d$`,
          tex`It is kept, but not for that reason: $\|d\| \le \bar d$, so this is the middle zone.`,
        ),
        right(
          "No, the step reached a new constraint",
          "This is the middle zone, and its first condition fails. The point slides along constraint 2.",
          { at: "1.2" },
        ),
      ),
    },
    {
      number: 4,
      ...arriving,
      at: "1.2",
      figure: "rule",
      text: tex`The step reached [constraint 2], so the first condition is false. While [$\|d\|$](d) is in the middle zone, no constraint is relaxed at this point. The condition stays false until $x$ moves, even after a null step.`,
    },
    {
      number: 5,
      scene: FUNNEL_SCENE,
      runs: ["panier", "panier:without=new-wall"],
      from: "0.0",
      at: "end",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`[Without that condition](run 2), each constraint is relaxed as soon as it is reached. The zigzag is back, and the run takes <<run2.iteration>> iterations, where [the whole rule](run 1) takes <<run1.iteration>>.`,
    },
    {
      number: 11,
      ...cornered,
      from: "0.1",
      at: "0.3",
      text: tex`After a relaxation, the rule is asked again with the new $d$. Here [constraint 2] had the lowest $\|a_j\| M_j$ and was relaxed. Now [constraint 3] has [$M_3 = <<M.3>>$](negative), with [$\|d\| = <<next.length>>$](d), $\alpha = <<next.alpha>>$ and a larger $\bar d = <<next.dBar>>$.`,
      question: choose(
        "Does the rule relax constraint 3 as well?",
        wrong(
          "Yes, no new constraint was reached",
          "That is only the first of the two conditions of the middle zone.",
        ),
        right(
          "No, one is already relaxed here",
          "In the middle zone, the rule relaxes at most one constraint at a point.",
          { at: "0.4" },
        ),
        wrong(
          tex`No, $\|d\|$ is above $\bar d$`,
          tex`It is kept, but not for that reason: $\|d\| \le \bar d$, so this is the middle zone.`,
        ),
      ),
    },
    {
      number: 6,
      ...cornered,
      at: "0.4",
      figure: "rule",
      text: tex`This would be a second relaxation at the same point, so the second condition keeps [constraint 3], although its multiplier is [negative]. The point will slide along it, in the direction [$d$](d).`,
    },
    {
      number: 7,
      scene: cornered.scene,
      runs: ["panier", "panier:without=once"],
      from: "0.0",
      at: "end",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`[Without the second condition](run 2), or “once-only test”, both constraints are relaxed and the step crosses the [valley](kink). That takes <<run2.iteration>> iterations, against <<run1.iteration>> for [the whole rule](run 1). Both runs use the same small cap on steps, which a later lesson explains.`,
      question: choose(
        "Does the second condition always save iterations?",
        wrong(
          "Yes",
          "One example cannot show that. Think of a corner from which the way down leads straight into the interior.",
        ),
        right("No", "It can also cost a step, as the next slide shows."),
      ),
    },
    {
      number: 13,
      scene: withParameters(sceneOf("A corner", "((x - 2)^2 + (y - 1)^2)/2", ["x >= 0", "y >= 0"], [0, 0]), {
        dBar: 3,
      }),
      runs: ["panier", "panier:without=once"],
      from: "0.0",
      at: "end",
      camera: [-0.5, -0.4, 2.6, 1.6],
      hide: PATHS,
      text: tex`Here the way down leads straight out of the corner, and the run [without the second condition](run 2) follows it. [The whole rule](run 1) must first slide along [constraint 2], which costs a step. The condition is there for the proof of convergence.`,
    },
    {
      number: 12,
      ...sliding,
      at: "end",
      hide: PATHS,
      figure: "list",
      list: [
        tex`If no multiplier is negative, keep every constraint.`,
        tex`If $\|d\|$ is above both thresholds, keep them too.`,
        tex`If $\alpha < \|d\| \le \bar d$, relax the constraint with the lowest $\|a_j\| M_j$, provided that the last step reached no new constraint and nothing is relaxed at $x$ yet.`,
      ],
      text: tex`**Summary.** [The run](run 1) slides while $\|d\|$ is large, and in the middle zone it never leaves a constraint that it has just reached. The next lesson covers the lowest zone, $\|d\| \le \alpha$.`,
    },
  ],
};
