/** The step along d: its limits, the line search, and the next point. */
import { isSmooth } from "../../formula/quadratic.ts";
import { approximately, ONE, opposite, type Real, reciprocal, times } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent, LineSearchRecord, StepEvent } from "../../solver/events.ts";
import { confirmedOne } from "../exact/reals.ts";
import { sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";
import { slopeWorking, TESTS_ASKED, trialWorking } from "./trials.ts";

const { x, g, d, t, H, tMax, tCap, xNew } = TEX_SYMBOLS;
const MOST_RATIOS = 4;

/** The ratio test for t_max, and t_cap if there is one. */
export function limitWorking(worked: WorkedRun, plan: DirectionEvent, step: StepEvent): WorkingLine[] {
  const { write, numbers, parameters, compiled } = worked;
  if (compiled.walls.length === 0) return [];
  const { wallLimit = Infinity, multiplierLimit = Infinity } = step.search ?? {};
  const { nearest, count } = numbers.crossings(step, plan, MOST_RATIOS);
  const lines: WorkingLine[] = [];
  if (wallLimit === Infinity || count === 0)
    lines.push(workingLine(tex`No constraint lies ahead, so $${tMax} = \infty$.`));
  else {
    const limit = confirmedOne(wallLimit, nearest[0].t.exact);
    const inOrder = nearest.toSorted((a, b) => a.wall - b.wall);
    const ratios = inOrder
      .map(({ room, rate }) => tex`\frac{${write.plain(room)}}{${write.plain(rate)}}`)
      .join(tex`,\ `);
    const ahead = worked.constraints(inOrder.map(({ wall }) => wall));
    const where =
      count > MOST_RATIOS
        ? `${count} constraints lie ahead, and ${worked.constraints([nearest[0].wall])} is the nearest`
        : `$d$ points towards ${ahead}`;
    lines.push(
      workingLine(
        tex`The ratio test over the constraints $a_j^\top x \le b_j$ gives the longest feasible step. Here ${where}.`,
        tex`${tMax} = \min_{a_j^\top d > 0} \frac{b_j - a_j^\top ${x}}{a_j^\top ${d}}`,
        `${write.is(limit)} ${count > 1 ? tex`\min\left\{${ratios}\right\}` : ratios}`,
        write.equals(limit),
      ),
    );
  }
  if (multiplierLimit < Infinity) {
    const [cap, scaled] = [multiplierLimit, parameters.c / multiplierLimit].map((value) =>
      approximately(value),
    );
    lines.push(
      workingLine(
        "A constraint with a negative multiplier $M_j$ has been kept, so the step is capped, with a constant $c$. The factor $\\|a_j\\|$ makes the cap independent of how the constraint is scaled.",
        tex`${tCap} = \frac{${sym("c")}}{\|a_j\|\,|M_j|}`,
        tex`${write.is(scaled)} \frac{${write.decimal(parameters.c)}}{${write.number(scaled)}}`,
        write.equals(cap),
      ),
    );
  }
  return lines;
}

/** The textbook methods' choice of t. */
function exactSearchWorking(
  worked: WorkedRun,
  plan: DirectionEvent,
  step: StepEvent,
  search: LineSearchRecord,
): WorkingLine[] {
  const { write, numbers, own, goal, either } = worked;
  const length = numbers.length(step);
  const result = write.equals(length);
  if (step.t === 0)
    return [workingLine("An active constraint outside the working set blocks the step at once.", `${t} = 0`)];
  if (search.least === Infinity)
    return [
      workingLine(
        goal.say("Along $d$, $f$ keeps falling, so the step is as long as possible."),
        `${t} = ${tMax}`,
        result,
      ),
    ];
  if (search.least === undefined) {
    const { slope } = search.trials[search.accepted];
    const atKink =
      step.t < search.wallLimit &&
      Math.abs(slope) > 1e-3 * Math.abs(plan.v) &&
      !isSmooth(worked.compiled.expression);
    return [
      workingLine(
        `An exact line search, done numerically, finds where $f$ is ${goal.say("least")}.`,
        tex`${t} = \arg${either("\\min", "\\max")}_{${search.wallLimit < Infinity ? tex`0 \le t \le t_{\max}` : tex`t \ge 0`}} f(${x} + t${d})`,
        result,
      ),
      atKink
        ? workingLine(
            "That point is at a kink of $f$, where the slope jumps across 0 and there is no gradient.",
          )
        : workingLine(
            "The slope there is",
            tex`\nabla f(${x} + ${t}${d})^\top ${d} ${write.equals(own(approximately(slope)))}`,
          ),
    ];
  }
  const limit = confirmedOne(search.wallLimit, numbers.crossings(step, plan, 1).nearest[0]?.t.exact);
  const smaller = (symbol: string, least: Real): string[] =>
    search.wallLimit === Infinity
      ? [`${t} = ${symbol}`, result]
      : [
          tex`${t} = \min\{${symbol},\ ${tMax}\}`,
          tex`${write.is(least, limit)} \min\left\{${write.number(least)},\ ${write.number(limit)}\right\}`,
          result,
        ];
  const curvature = !plan.hd && numbers.curvature(plan);
  if (!curvature && search.wallLimit === Infinity) return [workingLine("Take the full step.", `${t} = 1`)];
  if (!curvature) return [workingLine("Take the full step if it is feasible.", ...smaller("1", ONE))];
  const slope = numbers.direction(plan).v;
  const least = confirmedOne(search.least, opposite(times(slope, reciprocal(curvature))).exact);
  return [
    workingLine(
      goal.say("Along $d$, the quadratic $f$ with Hessian $H$ is least at"),
      tex`t^* = -\frac{${g}^\top ${d}}{${d}^\top ${H} ${d}}`,
      tex`${write.is(least)} -\frac{${write.plain(own(slope))}}{${write.plain(own(curvature))}}`,
      write.equals(least),
    ),
    workingLine("", ...smaller("t^*", least)),
  ];
}

const OUTCOMES = {
  serious: "Both conditions hold, so this is a **serious step**.",
  maximal: "That is enough at the longest step allowed, so this is a **maximal step**.",
  null: "So this is a **null step**: $x$ stays where it is, and the new cutting plane joins the bundle.",
};

/** Whether a step of `bending` went on past the constraint that it reached, where the three tests do not apply. */
const isBent = ({ t: length, search }: StepEvent): boolean => length > (search?.wallLimit ?? Infinity);

function inexactSearchWorking(
  worked: WorkedRun,
  plan: DirectionEvent,
  step: StepEvent,
  search: LineSearchRecord,
): WorkingLine[] {
  const { write, numbers, goal } = worked;
  const length = `${t} ${write.equals(numbers.length(step))}`;
  if (isBent(step))
    return [
      workingLine(
        goal.say(
          "Past the constraint, the search follows the projection of $x + td$ onto the feasible region while $f$ falls. It ends at",
        ),
        length,
      ),
    ];
  const tried =
    search.trials.length > 1
      ? `makes ${search.trials.length} trials, and accepts`
      : "accepts its first trial,";
  const tests = trialWorking(worked, plan, step, search.accepted);
  return [
    slopeWorking(worked, plan),
    workingLine(`The line search ${tried} $${length}$.`),
    ...tests.slice(0, TESTS_ASKED[step.type]),
    ...(step.type === "blind" ? [] : [workingLine(OUTCOMES[step.type])]),
  ];
}

/** How t was chosen, once its limits are known. */
export function searchWorking(worked: WorkedRun, plan: DirectionEvent, step: StepEvent): WorkingLine[] {
  const { search } = step;
  if (!search) return [];
  return (search.exact ? exactSearchWorking : inexactSearchWorking)(worked, plan, step, search);
}

/** x + td, and the constraints that it reaches. */
export function moveWorking(worked: WorkedRun, plan: DirectionEvent, step: StepEvent): WorkingLine[] {
  const { write, numbers } = worked;
  const { y, g: gradient } = worked.cut(step.cut.id);
  const { id } = step.cut;
  const sum = tex`${write.is(...y)} ${write.vector(worked.centre(plan.iteration).y)} + ${write.number(numbers.length(step))}\,${write.vector(numbers.direction(plan).d)}`;
  const name = step.type === "null" ? `y_{${id}}` : xNew;
  const move = isBent(step)
    ? workingLine("", `${name} ${write.equals(y)}`)
    : workingLine("", `${name} = ${x} + ${t}${d}`, worked.writesOut && sum, write.equals(y));
  if (step.type === "null")
    return [move, workingLine("", `${sym(`cut ${id}`, `g_{${id}}`)} ${write.equals(gradient)}`)];
  if (step.blocking !== undefined)
    return [
      move,
      workingLine(
        `The step is blocked, so **add ${worked.constraints([step.blocking])}** to the working set.`,
      ),
    ];
  return step.added.length > 0
    ? [move, workingLine(`The step reaches ${worked.constraints(step.added)}.`)]
    : [move];
}
