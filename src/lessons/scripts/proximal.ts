import type { Script, ScriptBeat } from "../tell.ts";
import { sceneOf } from "../written-scene.ts";
import { example, FUNNEL_SCENE, PATHS, WHOLE_FUNNEL } from "./scenes.ts";
import { choose, right, tex, wrong } from "./writing.ts";

const box = {
  scene: example("kelley-unstable"),
  camera: [-4.5, -3.4, 4.5, 3.4],
} satisfies Partial<ScriptBeat>;
const graph = {
  scene: sceneOf("A model in one variable", "x^2/4 + |x|/2", ["-3 <= x <= 3"], [1.4]),
  figure: "graph",
  camera: [-3.4, -2, 3.4, 4],
  add: ["model"],
} satisfies Partial<ScriptBeat>;

export const PROXIMAL: Script = {
  id: "proximal",
  title: "The proximal bundle method",
  summary: "Today’s standard: the same cuts, with the constraints inside the subproblem.",
  beats: [
    {
      number: 6,
      ...graph,
      runs: ["cutting-plane"],
      at: "0.0",
      add: [],
      text: tex`This lesson shows another way to use the [cuts](cut) of [$f$](f), which leads to today’s standard method and needs no relaxing rule. You need cuts and null steps, from the lesson on the bundle.`,
    },
    {
      number: 7,
      ...graph,
      runs: ["cutting-plane"],
      from: "0.1",
      at: "2.1",
      text: tex`The greatest of the cuts is a piecewise-linear [model] of [$f$](f) from below: $\hat f(z) = \max_i \{f(y_i) + g_i^\top (z - y_i)\}$. Kelley’s **cutting-plane method** takes [its lowest point](trial) as the next trial, and adds a cut there.`,
    },
    {
      number: 8,
      ...graph,
      runs: ["cutting-plane"],
      at: "0.0",
      camera: [-3.4, -4.6, 3.4, 4],
      text: tex`Go back to the [start](x) of that run, which is quite near the minimiser. There is only one cut, so the [model] is a single line.`,
      question: choose(
        "Where is Kelley’s first trial point?",
        wrong(
          "Near the minimiser",
          "The method sees only the model, and this model keeps falling to the left.",
        ),
        right(
          "At the left end of the interval",
          tex`A line is lowest at an end. The method leaps to where its model is worst, and $f$ is much higher there.`,
          { at: "0.1" },
        ),
        wrong(
          "Where the cut crosses zero",
          "That is Newton’s method for a root. Kelley’s method looks for the lowest point of the model.",
        ),
      ),
    },
    {
      number: 1,
      ...box,
      runs: ["cutting-plane"],
      at: "0.1",
      hide: ["future"],
      text: tex`It is the same in two variables. The one [cut] is a sloping plane, so the model is lowest in the far corner, where its value is $<<now.lowerBound>>$. The method [leaps there](d), but the true value is $f = <<next.f>>$.`,
    },
    {
      number: 9,
      ...graph,
      runs: ["proximal"],
      at: "1.1",
      camera: [-3.4, -1.7, 3.4, 2.6],
      text: tex`The **proximal bundle method** adds a penalty to the [model], and minimises [$\hat f(z) + \tfrac{\mu}{2} \|z - x\|^2$](proximal) with a weight $\mu > 0$. The [trial point](trial) now stays near [$x$](x). If $f$ falls enough there, $x$ moves; otherwise it is a null step.`,
    },
    {
      number: 2,
      ...box,
      runs: ["proximal"],
      at: "0.1",
      hide: ["future"],
      text: tex`In two variables, with one [cut], the step is [$-g/\mu$](d). The dashed circle round [$x$](x) has that length as its radius, and the trial point is the cut’s lowest point in it. Like $\ell$, the penalty limits how far the cuts are trusted.`,
      question: choose(
        tex`What does a larger weight $\mu$ do?`,
        right(
          "It shortens the step",
          tex`Distance costs more. With one cut and no constraint in the way, the step is $-g/\mu$.`,
        ),
        wrong(
          "It lengthens the step",
          tex`The weight multiplies the penalty on distance. A weight of $0$ gives Kelley’s leap.`,
        ),
        wrong(
          "It makes the model more accurate",
          "The model depends only on the cuts. The weight changes where we look on it.",
        ),
      ),
    },
    {
      number: 3,
      ...box,
      runs: ["cutting-plane", "proximal"],
      from: "0.0",
      at: "end",
      hide: PATHS,
      text: tex`[Kelley’s method](run 1) jumps all over the region, and takes <<run1.iteration>> iterations. [The proximal method](run 2) stays near its best point, and takes <<run2.iteration>>.`,
    },
    {
      number: 4,
      scene: FUNNEL_SCENE,
      runs: ["panier", "proximal"],
      from: "0.0",
      at: "end",
      camera: WHOLE_FUNNEL,
      hide: PATHS,
      text: tex`The proximal method puts the constraints in its subproblem as inequalities, so it has no working set and needs no relaxing rule. In the funnel [it](run 2) takes <<run2.iteration>> iterations, and [Panier’s method](run 1) takes <<run1.iteration>>.`,
    },
    {
      number: 5,
      scene: example("panier-loses"),
      runs: ["panier", "proximal"],
      from: "0.0",
      at: "end",
      camera: [-0.4, -0.5, 8.4, 5.4],
      hide: PATHS,
      text: tex`On the problem where the cap made [Panier’s method](run 1) creep for <<run1.iteration>> iterations, [the proximal method](run 2) takes <<run2.iteration>>. It has fewer constants to choose, which is one reason why it is today’s standard.`,
      question: choose(
        "What does the proximal method pay for this?",
        wrong(
          "Its trial points can be infeasible",
          "The constraints are in its subproblem, so every trial point satisfies them.",
        ),
        wrong("It needs a smooth objective", "Like Panier’s method, it needs only values and subgradients."),
        right(
          "Its subproblem carries every constraint",
          "Panier’s subproblem involves only the active constraints, which matters when there are very many.",
        ),
      ),
    },
    {
      number: 10,
      ...box,
      runs: ["proximal"],
      at: "end",
      camera: [-0.6, -1.2, 2.6, 1.4],
      hide: PATHS,
      figure: "list",
      list: [
        tex`The cuts give a model below $f$: $$\hat f(z) = \max_i \{f(y_i) + g_i^\top (z - y_i)\}.$$`,
        tex`Kelley’s method minimises $\hat f$ over the region.`,
        tex`The proximal bundle method solves $$\min\ \hat f(z) + \tfrac{\mu}{2} \|z - x\|^2 \text{ with } a_j^\top z \le b_j.$$`,
      ],
      text: tex`**Summary.** [The proximal method](run 1) keeps the bundle and the null steps, and it leaves the choice of active constraints to its subproblem.`,
    },
  ],
};
