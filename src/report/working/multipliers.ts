/** The Lagrange multipliers of the working set, for the constraints as they were typed. */
import { approximately, opposite } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { matrixTimes } from "../exact/reals.ts";
import { inARow, sym, TEX_SYMBOLS } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";
import { metricOf, pushesOf } from "./direction.ts";

const { g, d, H, I } = TEX_SYMBOLS;

export function multiplierWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine[] {
  if (plan.held.length === 0) return [workingLine("The working set is empty, so there are no multipliers.")];
  const { write, either, own } = worked;
  const found = worked.numbers.direction(plan);
  const pushes = pushesOf(worked, plan);
  const sign = either("+", "-");
  const still = found.d.every(({ value }) => value === 0);
  const metric = plan.hd && worked.textbook && metricOf(worked, plan);
  const hd = metric ? matrixTimes(metric, found.d) : plan.hd?.map((value) => own(approximately(value)));
  const curved = hd?.some(({ value }) => value !== 0) ? hd : null;
  const rest = hd || still ? null : either(found.d.map(opposite), found.d);

  const equation = [
    g,
    curved && `+ ${H} ${d}`,
    pushes.length > 0 && tex`${sign} \textstyle\sum ${sym("nu", tex`\eta_j`)} a_j`,
    tex`${sign} \textstyle\sum_{j \in ${I}} ${sym("M", "M_j")} ${sym("a", "a_j")}`,
    `= ${rest ? `${either("-", "")}${d}` : "0"}`,
  ]
    .filter(Boolean)
    .join(" ");
  const numbers = [
    write.vector(found.g.map(own)),
    curved && `{}+ ${write.vector(curved)}`,
    ...pushes.map(({ wall, nu }) => tex`{}${sign} ${write.number(nu)}\,${write.vector(worked.normal(wall))}`),
    ...plan.held.map(
      (wall) => `{}${sign} ${worked.multiplierSymbol(wall)} ${write.vector(worked.normal(wall))}`,
    ),
    `${write.is(...found.multipliers)} ${rest ? write.vector(rest) : "0"}`,
  ];
  const results = inARow(
    write
      .uniform(found.multipliers)
      .map((value, k) => `${worked.multiplierSymbol(plan.held[k])} ${write.equals(value)}`),
  );
  const normals = "With $a_j$ the outward normal of constraint $j$ in the working set $I$,";
  if (worked.textbook && !plan.vanished) {
    const words = plan.flat ? "are the least-squares solution of" : "solve";
    return [
      workingLine(
        `${normals} the multipliers ${words} $${equation}$. This method relaxes a constraint only once $d = 0$.`,
        ...results,
      ),
    ];
  }
  return [
    workingLine(
      tex`${normals}${pushes.length > 0 ? tex` and $\eta_j$ the multiplier of a relaxed one,` : ""} the Lagrange multipliers $M_j$ solve`,
      equation,
    ),
    ...(worked.writesOut ? [workingLine("", ...numbers)] : []),
    workingLine("", ...results),
  ];
}
