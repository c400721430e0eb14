/** The set that came with version 2. Students' work is filed under these tasks, so only their words may change. */
import type { Part, Task } from "../../lessons/task.ts";
import { sceneOf } from "../../lessons/written-scene.ts";

const FUNNEL = sceneOf(
  "Funnel",
  "2|y| - x",
  ["x + 10y <= 10", "x - 10y <= 10", "x >= 0", "x <= 9"],
  [0.5, 0.95],
);
const CORNER = sceneOf("A corner", "max(-2x, -3y)", ["x >= 0", "y >= 0", "x <= 4", "y <= 4"], [0, 0]);
const VALLEY = sceneOf("Your corner", "2|y| - x", [], [0, 0], { ell: 1, ellFinal: 0.01 });
const ALL: Part[] = ["start", "walls", "objective"];
const BOTH_RULES = { methods: "eager,panier", at: "end" };

export const TWELVE_TASKS: Task[] = [
  {
    title: "Project onto a constraint",
    lesson: "walls",
    text: "The run starts on constraint 1, which is in the working set. The direction $d$ is $-g$ projected onto that constraint.",
    scene: FUNNEL,
    view: { methods: "panier" },
    ask: "d",
    vary: ALL,
    hint: String.raw`Let $a$ hold the two coefficients of constraint 1. Then $d = -g + \frac{a^\top g}{a^\top a}\, a$.`,
    reason:
      "A constraint in the working set allows only moves along it, so the part of $-g$ that is perpendicular to it is taken away.",
  },
  {
    title: "The scaled multiplier",
    lesson: "walls",
    text: "The sign of a multiplier tells whether its constraint is worth keeping.",
    scene: FUNNEL,
    view: { methods: "panier" },
    ask: "multipliers",
    vary: ALL,
    hint: String.raw`Scale the coefficients of constraint 1 to a vector $\mathbf{n}$ of length 1. The answer is $-\mathbf{n}^\top g$.`,
    reason:
      "The multiplier is negative, because $-g$ points into the feasible region. So $f$ would fall faster without this constraint.",
  },
  {
    title: "Just arrived",
    lesson: "rule",
    text: "The run has crossed the funnel and met constraint 2. Apply Panier’s rule.",
    scene: FUNNEL,
    view: { methods: "panier", at: "1.1" },
    ask: "relax",
    vary: ALL,
    hint: String.raw`A negative multiplier is not enough. Is $\|d\| \le \alpha$? If not, do all three other tests hold?`,
    reason: String.raw`Here $\|d\| > \alpha$, and the last step added a constraint, so the rule keeps it. Waiting for this one step is what ends the zigzag.`,
  },
  {
    title: "How far may it go?",
    lesson: "cap",
    text: "The rule has kept a constraint whose multiplier is negative. The step ends at the next constraint, or at the cap if that comes first.",
    scene: { ...FUNNEL, parameters: { c: 6 } },
    view: { methods: "panier", at: "1.2" },
    ask: "next-point",
    vary: ALL,
    hint: String.raw`The cap is $t_{\mathrm{cap}} = c / (\|a_2\| \, |M_2|)$. Compare it with the $t$ that reaches constraint 4, and then take $x + td$.`,
    reason: "The cap comes first. The more negative the multiplier is, the sooner the rule is applied again.",
  },
  {
    title: "An old cutting plane",
    lesson: "bundle",
    text: "The first step crossed the kink. The cutting plane from the start still lies below $f$, but it does not touch $f$ at the new point.",
    scene: sceneOf("Across a kink", "x^2 + 3|y|", ["-2 <= y <= 2", "-3 <= x <= 3"], [2, 0.2], { ell: 1 }),
    view: { methods: "panier", at: "1.0" },
    ask: "cut-error",
    vary: ["start", "objective"],
    hint: String.raw`Use $p_0 = f(x) - f(y_0) - g_0^\top (x - y_0)$.`,
    reason: String.raw`A convex combination of cutting planes lies below a convex $f$. So if it is flat and its error is at most $\ell$, no point is lower than $f(x) - \ell$.`,
  },
  {
    title: "What kind of step?",
    lesson: "two-walls",
    text: "Constraint 1 has been relaxed, and $d$ runs along constraint 2. Look at what $f$ does there.",
    scene: CORNER,
    view: { methods: "panier", at: "0.4" },
    ask: "step",
    vary: ["walls", "objective"],
    hint: String.raw`Put $\mathit{y} = 0$ into $f$. Does $f$ fall as $\mathit{x}$ grows?`,
    reason:
      "Along constraint 2, $f$ stays 0, although the one known subgradient predicted a decrease. So the point stays, and a new subgradient joins the bundle.",
  },
  {
    title: "Two constraints at once",
    lesson: "two-walls",
    text: "Along either constraint $f$ is flat, so the run has relaxed both. The subdifferential at the corner is the segment between these two subgradients.",
    scene: CORNER,
    view: { methods: "panier", at: "1.2" },
    ask: "d",
    vary: ["walls", "objective"],
    hint: String.raw`Minimise $\|\lambda g_0 + (1 - \lambda) g_1\|^2$ over $0 \le \lambda \le 1$. Then $d$ is minus that convex combination.`,
    reason:
      "Along an axis one piece of the maximum stays 0, so relaxing one constraint gains nothing. The shortest subgradient gives the direction in which both pieces fall equally.",
  },
  {
    title: "Make the eager rule lose",
    lesson: "zigzag",
    text: "Find a starting point from which the eager rule needs far more iterations than Panier’s rule. The map of starts can help.",
    scene: { ...FUNNEL, start: [7.5, 0.25] },
    view: BOTH_RULES,
    goal: [{ run: "eager", measure: "iterations", is: "at least", value: 15, than: "panier" }],
    edit: ["start"],
    vary: ALL,
    solution: { ...FUNNEL, start: [0, 1] },
    hint: "Each bounce gains only a little. Start on or near a slanting constraint, far from the minimiser.",
    reason:
      "Every step crosses the valley and reaches the opposite constraint, which the eager rule relaxes at once. The further back the start is, the more often this happens.",
  },
  {
    title: "Make them tie",
    lesson: "rule",
    text: "Here the eager rule zigzags. Find a start from which the two rules need the same number of iterations, without starting at the minimiser.",
    scene: sceneOf(
      "A drawn region",
      "2|y - 1| - x",
      ["x + 8y <= 20", "x - 9y <= 3", "x >= 0", "y - x <= 1", "x <= 11"],
      [2, 2.25],
    ),
    view: BOTH_RULES,
    goal: [
      { run: "eager", measure: "iterations", is: "exactly", value: 0, than: "panier" },
      { run: "panier", measure: "iterations", is: "at least", value: 2 },
    ],
    edit: ["start"],
    vary: ALL,
    hint: "The rules differ only at a constraint whose multiplier is negative. Can a run keep clear of the slanting constraints?",
    reason:
      "The two methods share everything but the relaxing rule. They make the same run until they meet a constraint that one would relax and the other would keep.",
  },
  {
    title: "Choose the tolerance ℓ",
    lesson: "bundle",
    text: String.raw`A larger tolerance $\ell$ lets the direction use older subgradients, but the stopping test then proves less. Try values ten times larger and ten times smaller, and then find one that meets both conditions.`,
    scene: { ...FUNNEL, parameters: { ell: 0.01 } },
    view: { methods: "eager", at: "end" },
    goal: [
      { run: "eager", measure: "iterations", is: "at most", value: -4, than: "before" },
      { run: "eager", measure: "certified-error", is: "at most", value: 0.1 },
    ],
    edit: ["ell"],
    vary: ALL,
    hint: String.raw`The certified error $\sum \lambda_i p_i$ is never above $\ell$.`,
    reason: String.raw`With a larger $\ell$, the direction combines subgradients from both sides of the valley, so the run zigzags less. It stops when such a combination gives $d = 0$, and $f$ is then at most $\sum \lambda_i p_i$ above its minimum.`,
  },
  {
    title: "A corner that needs two relaxations",
    lesson: "alpha",
    text: "Reshape the feasible region, or draw a new one, so that the run relaxes two constraints without moving in between.",
    scene: { ...VALLEY, constraints: ["x >= 0", "y <= 2", "y >= -2", "x <= 6"], start: [0, 2] },
    view: { methods: "panier", at: "end" },
    goal: [{ run: "panier", measure: "relaxations-at-a-point", is: "at least", value: 2 }],
    edit: ["walls"],
    vary: ["walls", "objective"],
    solution: { ...VALLEY, constraints: ["y <= x", "y >= -x", "y <= 2", "y >= -2", "x <= 6"], start: [0, 0] },
    hint: "Put a corner on the dotted kink, opening to the right, and drag the start into it. Open it so wide that $f$ rises along both constraints.",
    reason: String.raw`Since $f$ falls along neither constraint, $d$ is 0 again after the first relaxation. Then $\|d\| \le \alpha$, and the rule may relax a second time. A rule that relaxes only once at each point would stall there.`,
  },
  {
    title: "Beat Panier’s rule",
    lesson: "cap",
    text: "Panier’s rule is not always the faster. Change the problem until the exhaustive rule, which waits for $d = 0$, wins by a wide margin.",
    scene: sceneOf("Off the floor", "|x - 7| + 2|y - 3|", ["y >= 0", "y <= 5", "x >= 0", "x <= 8"], [0.5, 0]),
    view: { methods: "exhaustive,panier", at: "end" },
    goal: [{ run: "panier", measure: "iterations", is: "at least", value: 5, than: "exhaustive" }],
    edit: ["objective", "walls"],
    vary: ALL,
    solution: sceneOf(
      "Off the floor",
      "3|x - 7| + 100|y - 3|",
      ["y >= 0", "y <= 5", "x >= 0", "x <= 8"],
      [0.5, 0],
    ),
    hint: String.raw`Panier’s rule keeps $\mathit{y} \ge 0$ while $\|d\| > \bar d = 2$, and a very negative multiplier makes the cap small. So make the slope along $\mathit{x}$ steeper than 2, and the slope along $\mathit{y}$ very much steeper.`,
    reason: String.raw`While $\|d\| > \bar d$ the rule may not relax the constraint, and the small cap allows only short steps along it. The exhaustive rule has no cap, so it covers the same distance at once.`,
  },
];
