/** The linearisation errors of a bundle, and the convex combination that a plan made of it. */
import { approximately, ONE, opposite, type Real } from "../../optimality/real.ts";
import { tex } from "../../scene/rich-text.ts";
import type { DirectionEvent, PlanEvent } from "../../solver/events.ts";
import { confirmedOne, innerProduct, plusMultiple, type Reals } from "../exact/reals.ts";
import { inARow, sym, TEX_SYMBOLS, texSum } from "../notation.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "../worked-run.ts";

const { x, g, ell } = TEX_SYMBOLS;
/** Of a larger bundle, only the cuts that have weight are written out. */
const MOST_CUTS = 4;

type BundlePlan = Extract<PlanEvent, { weights: unknown }>;

export const gradientSymbol = (id: number): string => sym(`cut ${id}`, `g_{${id}}`);
const errorSymbol = (id: number | "i"): string => sym("p", `p_{${id}}`);
const weightSymbol = (id: number): string => sym("lambda", tex`\lambda_{${id}}`);

/** The p that the method used. It differs from the formula's only if f is not convex. */
function errorUsed({ numbers }: WorkedRun, plan: BundlePlan, id: number): { formula: Real; used: Real } {
  const formula = numbers.error(id, plan.iteration);
  // Kelley's method uses no errors at x.
  if (plan.kind === "cutting-plane") return { formula, used: formula };
  const p = plan.weights.find(({ cut }) => cut === id)?.p ?? formula.value;
  const same = Math.abs(p - formula.value) <= 1e-9 * (Math.abs(plan.f) + p) + 1e-12;
  return { formula, used: same ? formula : approximately(p) };
}

/** The definition of a cut's linearisation error. */
export function errorFormula({ either }: WorkedRun, id: number | "i"): string {
  const [gi, yi] = [id === "i" ? "g_i" : gradientSymbol(id), `y_{${id}}`];
  const rise = tex`${gi}^\top(${x} - ${yi})`;
  return `${errorSymbol(id)} = ${either(`f(${x}) - f(${yi}) - ${rise}`, `f(${yi}) + ${rise} - f(${x})`)}`;
}

/** One cut's linearisation error at the current point. It is `brief` without the formula. */
export function errorWorking(worked: WorkedRun, plan: BundlePlan, id: number, brief = false): WorkingLine {
  const { write, either, numbers } = worked;
  const [cut, here] = [worked.cut(id), worked.centre(plan.iteration)];
  const [gi, yi] = [gradientSymbol(id), `y_{${id}}`];
  if (id === numbers.centreOf(plan.iteration))
    return workingLine(
      `$${gi} ${write.equals(cut.g)}$ was found at $x$ itself, so $${errorSymbol(id)} = 0$.`,
    );
  const { formula, used } = errorUsed(worked, plan, id);
  const offset = plusMultiple(here.y, opposite(ONE), cut.y);
  const rise = worked.writesOut
    ? tex`${write.vector(cut.g)}^\top ${write.vector(offset)}`
    : write.factor(innerProduct(cut.g, offset));
  const adjusted = `${worked.goal.say("Since $f$ is not convex, the method uses")} $${write.number(used)}$ for its error.`;
  return workingLine(
    `$${gi} ${write.equals(cut.g)}$ was found at $${yi} ${write.equals(cut.y)}$.${used === formula ? "" : ` ${adjusted}`}`,
    brief ? errorSymbol(id) : errorFormula(worked, id),
    `${write.is(formula)} ${either(`${write.number(here.f)} - ${write.factor(cut.f)}`, write.number(cut.f))}`,
    `{}${either("-", "+")} ${rise}`,
    either(null, `{}- ${write.factor(here.f)}`),
    write.equals(formula),
  );
}

export function bundleWorking(worked: WorkedRun, plan: BundlePlan): WorkingLine[] {
  const whole = plan.bundle.length <= MOST_CUTS;
  const shown = whole ? plan.bundle : plan.weights.map(({ cut }) => cut);
  const noun = worked.either("subgradient", "supergradient");
  const size = `The bundle, the list of stored ${noun}s, has ${plan.bundle.length}.`;
  return [
    workingLine(
      whole
        ? `${size} Each has a linearisation error $p_i$.`
        : `${size} These are the ones in use, with their linearisation errors.`,
    ),
    ...shown.map((id) => errorWorking(worked, plan, id)),
  ];
}

/** The weights, and the aggregate subgradient that they make. */
export function combinationWorking(
  worked: WorkedRun,
  plan: BundlePlan,
  lambda: Reals,
  aggregate: Reals,
): WorkingLine[] {
  const { write } = worked;
  const ids = plan.weights.map(({ cut }) => cut);
  const weights = inARow(ids.map((id, i) => `${weightSymbol(id)} ${write.equals(lambda[i])}`));
  const terms = ids.map((id, i) => tex`${write.number(lambda[i])}\,${write.vector(worked.cut(id).g)}`);
  return [
    workingLine(
      ids.length < plan.bundle.length ? "The weights that are not 0 are" : "The weights are",
      ...weights,
    ),
    workingLine(
      `The aggregate ${worked.either("subgradient", "supergradient")} is`,
      tex`${g} = \textstyle\sum ${sym("lambda", tex`\lambda_i`)} g_i`,
      ...(worked.writesOut && ids.length > 1
        ? terms.map((term, i) => `${i === 0 ? write.is(...lambda) : "{}+"} ${term}`)
        : []),
      write.equals(aggregate),
    ),
  ];
}

/** Σλᵢpᵢ ≤ ℓ */
export function errorBoundWorking(worked: WorkedRun, plan: DirectionEvent): WorkingLine {
  const { write, numbers } = worked;
  const { lambda } = numbers.direction(plan);
  const errors = plan.weights.map(({ cut }) => errorUsed(worked, plan, cut).used);
  const total = confirmedOne(plan.error, innerProduct(lambda, errors).exact);
  const terms = errors.map((p, i) => tex`${write.number(lambda[i])} \cdot ${write.factor(p)}`);
  return workingLine(
    plan.s > 0
      ? "The error of the aggregate uses the whole tolerance."
      : "The error of the aggregate is within the tolerance.",
    tex`\textstyle\sum \lambda_i p_i`,
    errors.length > 1 && errors.length <= MOST_CUTS && `${write.is(...lambda, ...errors)} ${texSum(terms)}`,
    write.equals(total),
    tex`\le ${ell} = ${write.decimal(plan.ell)}`,
  );
}
