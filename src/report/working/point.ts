/** The current point, with f and its gradient there. */
import type { Expression } from "../../formula/expression.ts";
import { toMathMl } from "../../formula/mathml.ts";
import { texOf } from "../../formula/tex.ts";
import { ONE, opposite } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import { matrixTimes, plusMultiple, type Reals } from "../exact/reals.ts";
import { bracketed, sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";

const { x, g, H } = TEX_SYMBOLS;
/** In operations. A longer formula is not written out again at each point. */
const LONGEST_SUBSTITUTED = 24;
/** In printed characters. A longer line would run off the page. */
const LONGEST_LINE = 65;

/** The user's objective, with a point's coordinates in place of its variables. */
function substituted({ compiled, write, either }: WorkedRun, point: Reals): string | null {
  const { expression, objective } = compiled;
  const own = either(expression, expression.kind === "negate" ? expression.operand : null);
  if (!own || objective.cost > LONGEST_SUBSTITUTED) return null;
  const numbered: Expression = JSON.parse(
    JSON.stringify(own),
    (key, value) => key === "subscripted" || value,
  );
  const line = texOf(toMathMl(numbered)).replace(/x_\{(\d+)\}/g, (_, place) =>
    bracketed(write.number(point[place - 1])),
  );
  return line.replace(/\\[a-z]+|[{}^ ]/g, "").length <= LONGEST_LINE ? line : null;
}

function gradientLine(worked: WorkedRun, iteration: number): WorkingLine {
  const { write, numbers, own, run } = worked;
  const id = numbers.centreOf(iteration);
  const { y, g: gradient } = worked.cut(id);
  const plan = run.events[1];
  const symbol = plan && "ell" in plan && plan.ell === 0 ? g : sym(`cut ${id}`, `g_{${id}}`);
  const hessian = numbers.hessian()?.map((row) => row.map(own));
  if (!hessian) {
    const words = tex`The gradient of $f$ at $x$, or one ${worked.either("sub", "super")}gradient if $x$ is at a kink, is`;
    return workingLine(words, symbol, write.equals(gradient));
  }
  if (hessian.every((row) => row.every(({ value }) => value === 0)))
    return workingLine(
      "Since $f$ is linear, its gradient is the same everywhere.",
      symbol,
      write.equals(gradient),
    );
  const constant = plusMultiple(gradient, opposite(ONE), matrixTimes(hessian, y));
  const letter = worked.method === "variable-metric" ? tex`\nabla^2 f\,` : H;
  return workingLine(
    tex`Since $f$ is quadratic, its gradient follows from its Hessian $${letter}$.`,
    tex`${symbol} = \nabla f(${x}) = ${letter} ${x} + \nabla f(0)`,
    worked.writesOut &&
      `${write.is(...y)} ${write.matrix(hessian)}${write.column(y)} + ${write.column(constant)}`,
    write.equals(gradient),
  );
}

export function pointWorking(worked: WorkedRun, iteration: number): WorkingLine[] {
  const { write } = worked;
  const { y, f } = worked.centre(iteration);
  const numbers = substituted(worked, y);
  return [
    workingLine("", `${x} ${write.equals(y)}`),
    workingLine("", `${sym("f")}(${x})`, numbers && `${write.is(...y)} ${numbers}`, write.equals(f)),
    gradientLine(worked, iteration),
  ];
}
