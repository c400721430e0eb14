/** The methods that choose their next point without a line search. */
import { distance, norm } from "../../geometry/vector.ts";
import { approximately, minus, ONE, opposite, plus } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { CuttingPlaneEvent, ProximalEvent, StepEvent, SubgradientEvent } from "../../solver/events.ts";
import { confirmed, confirmedOne, innerProduct, plusMultiple, type Reals } from "../exact/reals.ts";
import { plainly } from "../exact/replay.ts";
import { inARow, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";
import { gradientSymbol } from "./bundle.ts";

const { x, t, xNew, yNew } = TEX_SYMBOLS;

export type PointPlan = SubgradientEvent | CuttingPlaneEvent | ProximalEvent;

/** The point that a plan aims at, with its fractions if the step that follows has verified them. */
export function aimOf({ run, numbers }: WorkedRun, plan: PointPlan): Reals {
  const step = run.events[run.iterationStarts[plan.iteration + 1]];
  const reached = step?.kind === "step" && step.cut.y.every((value, i) => value === plan.next[i]);
  return reached ? numbers.cut(step.cut.id).y : confirmed(plan.next, null);
}

function subgradientWorking(worked: WorkedRun, plan: SubgradientEvent): WorkingLine[] {
  const { write, either } = worked;
  const { y, g } = worked.cut(plan.cut);
  const [symbol, sign] = [gradientSymbol(plan.cut), either("-", "+")];
  const steepness = norm(worked.run.cuts[plan.cut].g);
  const [length, size, step] = [plan.stepLength, steepness, plan.stepLength / steepness].map(plainly);
  const first = approximately(plan.stepLength * Math.sqrt(plan.iteration + 1));
  const target = confirmed(plan.target, null);
  return [
    workingLine(
      "The length $s$ of the step shrinks with the iteration $k$.",
      tex`s = s_0 / \sqrt{k + 1}`,
      tex`${write.is(first)} ${write.plain(first)} / \sqrt{${plan.iteration + 1}}`,
      write.equals(length),
    ),
    workingLine(
      "So the step size is",
      tex`${t} = s / \|${symbol}\|`,
      tex`${write.is(length, size)} \frac{${write.plain(length)}}{${write.plain(size)}}`,
      write.equals(step),
    ),
    workingLine(
      "",
      `z = ${x} ${sign} ${t} ${symbol}`,
      worked.writesOut &&
        tex`${write.is(...target)} ${write.vector(y)} ${sign} ${write.number(step)}\,${write.vector(g)}`,
      write.equals(target),
    ),
    workingLine(
      distance(plan.target, plan.next) > 0 ? "The nearest feasible point to $z$ is" : "",
      `${xNew} ${write.equals(aimOf(worked, plan))}`,
    ),
  ];
}

function weightsLine({ write }: WorkedRun, { weights }: CuttingPlaneEvent | ProximalEvent): WorkingLine {
  const parts = inARow(
    weights.map(({ cut, lambda }) => tex`\lambda_{${cut}} ${write.equals(plainly(lambda))}`),
  );
  return workingLine("The cutting planes that decide this have the weights", ...parts);
}

function cuttingPlaneWorking(worked: WorkedRun, plan: CuttingPlaneEvent): WorkingLine[] {
  const { write, either, own, goal } = worked;
  const [min, max] = either([tex`\min`, tex`\max`], [tex`\max`, tex`\min`]);
  const planes = plan.weights.map(({ cut: id }) => {
    const { y, f, g } = worked.cut(id);
    const numbers = tex`${write.is(f, ...g, ...y)} ${write.number(f)} + ${write.vector(g)}^\top \bigl(z - ${write.vector(y)}\bigr)`;
    return workingLine("", tex`f(y_{${id}}) + ${gradientSymbol(id)}^\top (z - y_{${id}})`, numbers);
  });
  const next = aimOf(worked, plan);
  const touching = worked.numbers.cut(plan.weights[0].cut);
  const height = plus(touching.f, innerProduct(touching.g, plusMultiple(next, opposite(ONE), touching.y)));
  const lowest = worked.numbers.cut(plan.bundle.find((id) => worked.run.cuts[id].f === plan.best) ?? 0).f;
  const [bound, best] = [
    confirmedOne(plan.lowerBound, height.exact),
    confirmedOne(plan.best, lowest.exact),
  ].map((value) => write.equals(own(value)));
  const boxed = plan.boxBinds ? " This holds only inside the box that closes the open region." : "";
  return [
    workingLine(
      `The next point ${either("minimises", "maximises")} the model that the bundle’s cutting planes make.`,
      tex`${min}_{z \text{ feasible}}\ ${max}_i\ \{f(y_i) + g_i^\top (z - y_i)\}`,
    ),
    weightsLine(worked, plan),
    ...planes,
    workingLine("The solution is", `${xNew} ${write.equals(next)}`),
    workingLine(
      goal.say(
        "If $f$ is convex, the optimal value lies between the model’s value there and the best $f$ so far.",
      ) + boxed,
      tex`\text{model} ${bound},\quad`,
      tex`\text{best } f ${best}`,
    ),
  ];
}

function proximalWorking(worked: WorkedRun, plan: ProximalEvent): WorkingLine[] {
  const { write, either, goal } = worked;
  const penalty = tex`\tfrac{\mu}{2} \|z - ${x}\|^2`;
  return [
    workingLine(
      `The trial point ${either("minimises", "maximises")} the model, with a penalty on the distance from $x$.`,
      either(
        tex`\min_{z \text{ feasible}}\ \max_i\ \{ g_i^\top (z - ${x}) - p_i \} + ${penalty}`,
        tex`\max_{z \text{ feasible}}\ \min_i\ \{ g_i^\top (z - ${x}) + p_i \} - ${penalty}`,
      ),
    ),
    weightsLine(worked, plan),
    workingLine(
      tex`With $\mu ${write.equals(plainly(plan.weight))}$, the solution is`,
      `${yNew} ${write.equals(aimOf(worked, plan))}`,
    ),
    workingLine(
      goal.say("The model predicts that $f$ falls by"),
      tex`\delta ${write.equals(plainly(plan.predicted))}`,
    ),
  ];
}

/** It is `brief` without the subproblem and its cutting planes. */
export function pointPlanWorking(worked: WorkedRun, plan: PointPlan, brief = false): WorkingLine[] {
  if (plan.kind === "subgradient") return subgradientWorking(worked, plan);
  const lines = plan.kind === "proximal" ? proximalWorking(worked, plan) : cuttingPlaneWorking(worked, plan);
  return brief ? lines.slice(-2) : lines;
}

export function pointStepWorking(worked: WorkedRun, plan: PointPlan, step: StepEvent): WorkingLine[] {
  const { write, numbers, either, parameters } = worked;
  const { y, f } = worked.cut(step.cut.id);
  const short = step.cut.y.some((value, i) => value !== plan.next[i])
    ? [
        workingLine(
          "The objective is not defined there, so the step is shortened. It ends at",
          write.vector(y),
        ),
      ]
    : [];
  if (plan.kind !== "proximal")
    return [
      ...short,
      workingLine("The method accepts every step. At the new point,", `f(${xNew}) ${write.equals(f)}`),
    ];
  const gain = minus(numbers.cut(numbers.centreOf(plan.iteration)).f, numbers.cut(step.cut.id).f);
  const met = step.type === "serious";
  const required = approximately(step.t * plan.required);
  const [left, right] = write.pair(gain, required);
  const test = workingLine(
    tex`Is the ${either("de", "in")}crease at least a share $m_1 = ${write.decimal(parameters.m1)}$ of the predicted $\delta$?`,
    tex`${either(`f(${x}) - f(${yNew})`, `f(${yNew}) - f(${x})`)} \ge m_1 \delta{:}\quad`,
    tex`${left} ${met ? tex`\ge` : "<"} ${write.decimal(parameters.m1)} \cdot ${write.number(approximately(step.t * plan.predicted))} \approx ${right}`,
  );
  const outcome = met
    ? "So this is a **serious step**, and $x$ moves to the trial point."
    : "So this is a **null step**: $x$ stays where it is, and the new cutting plane joins the bundle.";
  return [...short, { ...test, met }, workingLine(outcome)];
}
