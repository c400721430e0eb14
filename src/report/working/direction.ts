/** The direction subproblem, and its solution d. */
import { decimalFraction } from "../../formula/fractions.ts";
import { unitVector } from "../../geometry/vector.ts";
import { fractionsOf } from "../../optimality/exact.ts";
import { approximately, type Real } from "../../optimality/real.ts";
import { projectExactly } from "../../optimality/subproblem.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { faceOf } from "../../solver/multipliers.ts";
import { confirmed, plusMultiple, type Reals } from "../exact/reals.ts";
import { inARow, sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";
import { combinationWorking, errorBoundWorking } from "./bundle.ts";

const { g, d, P, H, I, ell } = TEX_SYMBOLS;

const setOf = ({ label }: WorkedRun, walls: readonly number[]): string =>
  walls.length > 0 ? tex`\{${walls.map(label).join(tex`,\allowbreak `)}\}` : tex`\emptyset`;

/** The constraints outside the working set that d must not cross. The textbook methods keep no such set. */
const guarded = (worked: WorkedRun, plan: DirectionEvent): readonly number[] =>
  worked.textbook ? [] : plan.relaxed;

/** The terms ηⱼaⱼ that are not 0. */
export function pushesOf(
  worked: WorkedRun,
  plan: DirectionEvent,
): { wall: number; nu: Real; symbol: string }[] {
  const { nu } = worked.numbers.direction(plan);
  return plan.relaxed
    .map((wall, k) => ({ wall, nu: nu[k], symbol: sym("nu", tex`\eta_{${worked.label(wall)}}`) }))
    .filter((_, k) => plan.nu[k] > 0);
}

/** The working set, with its rows. */
export function workingSetWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  const { write } = worked;
  const others = guarded(worked, plan);
  const rows = (walls: readonly number[]): string[] =>
    worked.writesOut && walls.length <= 6
      ? walls.map((wall) => tex`\quad ${worked.normalSymbol(wall)} ${write.equals(worked.normal(wall))}`)
      : [];
  const near =
    plan.epsilon === undefined
      ? ""
      : tex` They lie within $\varepsilon = ${write.decimal(plan.epsilon)}$ of $x$.`;
  return [
    workingLine("", `${I} = ${setOf(worked, plan.held)}`, ...rows(plan.held)),
    ...(others.length > 0
      ? [
          workingLine(
            `The direction may leave these constraints, but may not cross them.${near}`,
            `I' = ${setOf(worked, others)}`,
            ...rows(others),
          ),
        ]
      : []),
  ];
}

function projector(worked: WorkedRun, held: readonly number[]): Reals[] {
  const { walls, dimension } = worked.compiled;
  const { span } = faceOf(walls, held);
  const rows = held.map((wall) => fractionsOf(worked.normal(wall)));
  return Array.from({ length: dimension }, (_, i) => {
    const axis = unitVector(dimension, i);
    const exact = rows.every((row) => row !== null) ? projectExactly(axis.map(decimalFraction), rows) : null;
    return confirmed(span.split(axis).rest, exact, 1);
  });
}

/** d from g. It is `brief` without the matrix of the projection. */
export function projectionWorking(worked: WorkedRun, plan: DirectionEvent, brief = false): WorkingLine[] {
  const { write, either, numbers, own, compiled } = worked;
  const found = numbers.direction(plan);
  const pushes = pushesOf(worked, plan);
  const sum = pushes
    .reduce<Reals>((total, { wall, nu }) => plusMultiple(total, nu, worked.normal(wall)), found.g)
    .map(own);
  const added = pushes
    .map(({ wall, symbol }) => ` ${either("+", "-")} ${symbol} ${worked.normalSymbol(wall)}`)
    .join("");
  const [minus, projected] = [either("-", ""), added ? `(${g}${added})` : g];
  const guarding = `To keep $d$ from ${plan.epsilon === undefined ? "crossing" : "approaching"} ${worked.constraints(pushes.map(({ wall }) => wall))}, each normal $a_j$ gets a Lagrange multiplier $\\eta_j$.`;
  const values = pushes.map(({ nu, symbol }) => `${symbol} ${write.equals(nu)}`);
  const lines = pushes.length > 0 ? [workingLine(guarding, ...inARow(values))] : [];
  if (plan.held.length === 0)
    return [
      ...lines,
      workingLine(
        compiled.walls.length > 0 && pushes.length === 0
          ? "No constraint has to stay active, so nothing is projected, and the direction is"
          : "The search direction is",
        `${d} = ${minus}${projected}`,
        write.equals(found.d),
      ),
    ];

  const { rank } = faceOf(compiled.walls, plan.held).span;
  const formula = `${d} = ${minus}${P}${projected}`;
  if (rank === compiled.dimension)
    return [
      ...lines,
      workingLine(
        "The working set leaves no freedom to move, so the projection matrix $P$ is 0.",
        formula,
        write.equals(found.d),
      ),
    ];
  if (brief)
    return [
      ...lines,
      workingLine(
        `The matrix $${P}$ projects onto the directions that keep ${worked.constraints(plan.held)} active.`,
        formula,
        `${write.is(...sum)} ${minus}${P}${write.vector(sum)}`,
        write.equals(found.d),
      ),
    ];
  const matrix = worked.writesOut && projector(worked, plan.held);
  const rows = rank < plan.held.length ? "independent normals" : "the normals";
  return [
    ...lines,
    workingLine(
      tex`With ${rows} $a_j^\top$ of the working set as the rows of $A$, the projection onto the directions that keep it active is`,
      tex`${P} = \mathrm{Id} - A^\top (A A^\top)^{-1} A`,
      matrix && `${write.is(...matrix.flat())} ${write.matrix(matrix)}`,
    ),
    workingLine(
      "",
      formula,
      matrix && `${write.is(...found.d)} ${minus}${write.matrix(matrix)}${write.column(sum)}`,
      write.equals(found.d),
    ),
  ];
}

/** The H of a direction that solves (Q), for the user's own f. */
export function metricOf(worked: WorkedRun, plan: DirectionEvent): Reals[] | null {
  const rows = worked.textbook
    ? worked.numbers.hessian()
    : plan.metric?.map((row) => row.map((value) => approximately(value)));
  return rows?.map((row) => row.map(worked.own)) ?? null;
}

/** (Q): minimise gᵀd + ½dᵀHd on the face. */
function quadraticWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  const { write, goal, own, either } = worked;
  const found = worked.numbers.direction(plan);
  const metric = worked.writesOut && metricOf(worked, plan);
  const optimum = either(tex`\min`, tex`\max`);
  const conditions = [
    plan.held.length > 0 && tex`a_j^\top ${d} = 0 \ (j \in ${I})`,
    guarded(worked, plan).length > 0 && tex`a_j^\top ${d} \le 0 \ (j \text{ relaxed})`,
  ].filter(Boolean);
  const numbered = (wall: number, k: number): string =>
    tex`\quad\text{${k === 0 ? "subject to" : "and"} } ${write.vector(worked.normal(wall))}^\top d ${k < plan.held.length ? "=" : tex`\le`} 0`;
  const [model, origin] = worked.textbook
    ? ["$f(x + d)$", " Here $H$ is the Hessian of $f$."]
    : ["a quadratic model of $f$", " Here $H$ estimates the Hessian from the steps so far."];
  const result = plan.flat
    ? goal.say(
        "This subproblem has no solution, because $f$ falls without limit on the working set. So $d$ is a direction in which it does.",
      )
    : "";
  return [
    workingLine(
      `The direction ${either("minimises", "maximises")} ${model}${plan.held.length > 0 ? " while the constraints of the working set $I$ stay active" : ""}.${origin}`,
      tex`${optimum}_{d}\ ${g}^\top ${d} + \tfrac12 ${d}^\top ${H} ${d}`,
      ...conditions.map((condition, k) => tex`\quad\text{${k === 0 ? "subject to" : "and"} } ${condition}`),
    ),
    ...(metric
      ? [
          workingLine(
            "",
            tex`${optimum}_{d}\ ${write.vector(found.g.map(own))}^\top d + \tfrac12 d^\top ${write.matrix(metric)} d`,
            ...[...plan.held, ...guarded(worked, plan)].map(numbered),
          ),
        ]
      : []),
    workingLine(result, `${d} ${write.equals(found.d)}`),
  ];
}

/** (3.3) */
export function subproblemWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  const { lambda, g: aggregate } = worked.numbers.direction(plan);
  const pushes = plan.relaxed.length > 0;
  const sum = tex`\textstyle\sum \lambda_i g_i${pushes ? tex` ${worked.either("+", "-")} \sum ${sym("nu", tex`\eta_j`)} a_j` : ""}`;
  const normals = pushes ? tex` The multipliers $\eta_j$ of the normals $a_j$ keep $d$ feasible.` : "";
  return [
    workingLine(
      tex`The weights $\lambda_i$ make $d$ shortest, while the linearisation errors $${sym("p", "p_i")}$ average at most $${ell}$.${normals}`,
      tex`\min\ \tfrac12 \bigl\|${plan.held.length > 0 ? `${P}(${sum})` : sum}\bigr\|^2`,
      tex`\quad\text{subject to } \textstyle\sum \lambda_i p_i \le ${ell},\ `,
      tex`\textstyle\sum \lambda_i = 1,\ `,
      tex`\lambda${pushes ? tex`, \eta` : ""} \ge 0`,
    ),
    ...combinationWorking(worked, plan, lambda, aggregate.map(worked.own)),
    errorBoundWorking(worked, plan),
  ];
}

/** The subproblem and d. For a bundle method, `bundleWorking` gives the errors that come before it. */
export function directionWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  if (plan.hd) return quadraticWorking(worked, plan);
  const [only] = plan.bundle;
  const combination =
    plan.bundle.length > 1
      ? subproblemWorking(worked, plan)
      : plan.ell > 0
        ? [
            workingLine(
              tex`With one cutting plane in the bundle, $\lambda_{${only}} = 1$ and $g = g_{${only}}$.`,
            ),
          ]
        : [];
  return [...combination, ...projectionWorking(worked, plan)];
}
