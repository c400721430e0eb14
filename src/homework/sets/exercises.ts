/**
 * Each question has a problem of its own, so that none gives another away. Each choice is set near the point where its
 * answer changes, so that the answer depends on the student's numbers. test/homework/exercises.test.ts checks both.
 */
import type { Part, Task } from "../../lessons/task.ts";
import { sceneOf } from "../../lessons/written-scene.ts";
import { tex } from "../../scene/rich-text.ts";
import { TWELVE_TASKS } from "./twelve-tasks.ts";

const ALL: Part[] = ["start", "walls", "objective"];
const PANIER = { methods: "panier" };
const [PROJECT, , , HOW_FAR, OLD_CUT, , TWO_AT_ONCE, MAKE_EAGER_LOSE, , CHOOSE_ELL, TWO_RELAXATIONS] =
  TWELVE_TASKS;

export const EXERCISES: Task[] = [
  {
    ...PROJECT,
    scene: sceneOf(
      "A slanting constraint",
      "(x - 5)^2 + (y - 4)^2",
      ["x + 2y <= 8", "x >= 0", "y >= 0"],
      [2, 3],
    ),
  },
  {
    title: "Keep it or not?",
    lesson: "walls",
    text: "The sign of a multiplier tells whether its constraint is worth keeping. The plot and a little arithmetic are enough here.",
    scene: sceneOf(
      "A circle’s centre",
      "(x - 3)^2 + (y - 2)^2",
      ["x + y <= 5.2", "x >= 0", "y >= 0"],
      [1, 4.2],
    ),
    view: PANIER,
    ask: "sign",
    vary: ALL,
    anyAnswer: true,
    hint: tex`Does $-g$ point out of the feasible region, or into it? With one constraint, $M$ has the sign of $-a^\top g$.`,
    reason:
      "The multiplier is positive when $-g$ points across the constraint, which then holds the point back. It is negative when $-g$ points into the feasible region.",
  },
  {
    title: "Two multipliers at a corner",
    lesson: "multipliers",
    text: "At a corner, two constraints are in the working set and $d = 0$.",
    scene: sceneOf(
      "A linear programme",
      "-4x - 5y",
      ["2x + y <= 10", "x + 3y <= 15", "x >= 0", "y >= 0"],
      [3, 4],
    ),
    view: PANIER,
    ask: "lagrange-multipliers",
    vary: ["walls", "objective"],
    hint: "Solve the two equations $g + M_1 a_1 + M_2 a_2 = 0$, where $a_j$ holds the coefficients of constraint $j$.",
    reason:
      "Both multipliers are positive, so the KKT conditions hold and this corner is optimal. Each multiplier is the shadow price of its constraint.",
  },
  {
    title: "Optimal at a kink?",
    lesson: "subdifferential",
    text: "The point lies on a constraint and on a kink of $f$, so one subgradient cannot settle the question.",
    scene: sceneOf("A kink on a constraint", "4.8|x| + 3x + 2y", ["x - y <= 0", "y <= 4", "x >= -6"], [0, 0]),
    view: PANIER,
    ask: "optimal",
    vary: ["walls", "objective"],
    anyAnswer: true,
    hint: tex`At $\mathit{x} = 0$, the slope of $|\mathit{x}|$ may be any $s$ from $-1$ to $1$. Find $M_1$ from the second equation of $g + M_1 a_1 = 0$, and then $s$ from the first.`,
    reason:
      "The point is optimal exactly when some subgradient, with a multiplier that is not negative, solves the equation.",
  },
  OLD_CUT,
  {
    title: "Serious or maximal?",
    lesson: "line-search",
    text: "This run uses an exact line search, which goes to the lowest feasible point along $d$.",
    scene: sceneOf("An ellipse", "(x - 4)^2 + 2(y - 3)^2", ["x + y <= 6.5", "x >= 0", "y >= 0"], [1, 1], {
      lineSearch: "exact",
    }),
    view: { ...PANIER, at: "0.2" },
    ask: "step",
    vary: ALL,
    anyAnswer: true,
    hint: tex`Find the $t$ that minimises $f(x + td)$, and compare it with $t_{\max}$.`,
    reason: tex`The step is serious if $f$ reaches its lowest value along $d$ before $t_{\max}$. If $f$ is still falling there, the step is maximal, and the constraint joins the working set.`,
  },
  {
    title: "Apply Panier’s rule",
    lesson: "rule",
    text: "The run starts on a constraint whose multiplier is negative.",
    scene: sceneOf("Along the side", "-2.1y - 3x", ["x >= 0", "x + y <= 8", "y >= 0"], [0, 1]),
    view: PANIER,
    ask: "relax",
    vary: ALL,
    anyAnswer: true,
    hint: tex`The rule relaxes if $\|d\| \le \alpha$. It also relaxes if $\|d\| \le \bar d$, the last step added no constraint, and nothing has been relaxed here yet.`,
    reason: tex`At the start, the comparison of $\|d\|$ with $\bar d$ decides. A long $d$ shows that there is still much to gain without leaving the constraint.`,
  },
  {
    ...HOW_FAR,
    scene: sceneOf("A capped step", "-7x - 20y", ["x - 2y <= 0", "x <= 12", "y <= 9"], [0, 0], { c: 6 }),
    view: { ...PANIER, at: "0.2" },
    vary: ["walls", "objective"],
    hint: tex`The cap is $t_{\mathrm{cap}} = c / (\|a_1\| \, |M_1|)$. Compare it with the $t$ that reaches the next constraint, and then take $x + td$.`,
  },
  { ...TWO_AT_ONCE, title: "The shortest subgradient" },
  MAKE_EAGER_LOSE,
  {
    title: "You decide",
    lesson: "zigzag",
    text: "You are the relaxing rule. The run stops whenever a multiplier is negative, and you choose whether to relax that constraint or keep it.",
    scene: sceneOf("A wedge", "3|y| - x", ["x + 12y <= 12", "x - 12y <= 12", "x >= 0", "x <= 10"], [0, 1]),
    view: { methods: "manual", at: "end" },
    goal: [{ run: "manual", measure: "iterations", is: "at most", value: 6 }],
    edit: ["choices"],
    vary: ["walls", "objective"],
    hint: "Relaxing every time makes the run zigzag. Keeping every time stops it at a corner. Keep a constraint while it leads somewhere, and relax it when it does not.",
    reason:
      "A step along a slanting constraint goes much further than a step across the valley. But when $d = 0$ and a multiplier is negative, only relaxing can make progress.",
  },
  CHOOSE_ELL,
  TWO_RELAXATIONS,
];
