import type { ReactElement, ReactNode } from "react";
import { goalOf } from "../../../../draw/goal.ts";
import type { Conditions, Equation } from "../../../../optimality/conditions.ts";
import {
  equalsTex,
  type Numeral,
  negateNumeral,
  numeralTex,
  withSenseSign,
} from "../../../../optimality/numeral.ts";
import type { CompiledScene } from "../../../../scene/compile.ts";
import { Walls } from "../../../kit/text/tags.tsx";
import { Tick, VectorTex } from "../subject.tsx";
import { inlineNumber, inlinePoint } from "./inline-tex.ts";
import { wallsThatAre } from "./use-conditions.ts";

interface Props {
  conditions: Conditions;
  compiled: CompiledScene;
}

/** Longer sums and lists do not fit the view. */
const MOST_TERMS = 4;
const MOST_LISTED = 8;

const column = (vector: readonly Numeral[]): string =>
  `\\begin{pmatrix}${vector.map((entry) => inlineNumber(entry)).join("\\\\")}\\end{pmatrix}`;

/** c₁v₁ + c₂v₂ + …, with each sign written once. */
const combination = (terms: readonly (readonly [Numeral, readonly Numeral[]])[]): string =>
  terms
    .map(([factor, vector]) => {
      const [sign, size] = factor.value < 0 ? ["-", negateNumeral(factor)] : ["+", factor];
      return `${sign}${numeralTex(size)}${column(vector)}`;
    })
    .join("");

function Condition({
  name,
  formula,
  met,
  children,
}: {
  name: string;
  formula: string;
  /** Null if an earlier condition has settled the matter. */
  met: boolean | null;
  children?: ReactNode;
}): ReactElement {
  return (
    <li data-open={met === null || undefined}>
      {met === null ? <span aria-hidden="true">–</span> : <Tick met={met} />}
      <p>
        <b>{name}:</b> <VectorTex tex={formula} />
      </p>
      {met !== null && <div>{children}</div>}
    </li>
  );
}

function Listed({ formulas }: { formulas: readonly string[] }): ReactElement {
  return (
    <p className="listed">
      {formulas.slice(0, MOST_LISTED).map((tex) => (
        <VectorTex key={tex} tex={tex} />
      ))}
      {formulas.length > MOST_LISTED && <span>and {formulas.length - MOST_LISTED} more</span>}
    </p>
  );
}

function Feasibility({ conditions, compiled: { walls } }: Props): ReactElement {
  const violated = wallsThatAre(conditions, "violated");
  const excesses = conditions.constraints.map(({ excess }) => excess);
  const hasEqualities = walls.some(({ equality }) => equality);
  const excessOf = (wall: number): string => {
    const { label, equality } = walls[wall];
    const value = `\\sym{negative}{${inlineNumber(excesses[wall])}}`;
    return `a_{${label}}^\\top x - b_{${label}} ${equalsTex(excesses[wall])} ${value} ${equality ? "\\ne" : ">"} 0`;
  };
  return (
    <Condition
      name="Feasibility"
      formula={`\\sym{a}{a_j^\\top} x - b_j \\le 0${hasEqualities ? "\\text{, or } = 0" : ""}`}
      met={violated.length === 0}
    >
      {violated.length > 0 ? (
        <Listed formulas={violated.map(excessOf)} />
      ) : walls.length === 0 ? (
        "There are no constraints."
      ) : walls.length > MOST_LISTED ? (
        `All ${walls.length} constraints hold.`
      ) : (
        <VectorTex tex={`Ax - b ${equalsTex(...excesses)} ${inlinePoint(excesses)}`} />
      )}
    </Condition>
  );
}

/** Where g comes from: the gradient, or a combination of the gradients that meet at a kink. */
function Subgradient({
  conditions,
  compiled,
  equation,
}: Props & { equation: Equation }): ReactElement | null {
  const { sign } = goalOf(compiled);
  const own = (vector: readonly Numeral[]) => vector.map((entry) => withSenseSign(entry, sign));
  const { gradients } = conditions;
  const g = `\\sym{subgradient}{g} ${equalsTex(...equation.g)}`;
  if (gradients.length === 1 && compiled.dimension <= MOST_TERMS) return null;
  const isShort = compiled.dimension <= MOST_TERMS && equation.pieces.length <= MOST_TERMS;
  const mixed = combination(equation.pieces.map(({ weight, gradient }) => [weight, own(gradient)])).slice(1);
  return (
    <>
      {gradients.length > 1 && gradients.length <= MOST_TERMS && isShort && (
        <p>
          <VectorTex
            tex={`\\partial f(x) = \\operatorname{conv}\\{${gradients.map((one) => inlinePoint(own(one))).join(",\\ ")}\\}`}
          />
        </p>
      )}
      {!isShort ? (
        <VectorTex display tex={`${g} ${inlinePoint(own(equation.g))}`} />
      ) : (
        equation.pieces.length > 1 && <VectorTex display tex={`${g} ${mixed} = ${column(own(equation.g))}`} />
      )}
    </>
  );
}

function Stationarity(props: Props): ReactElement {
  const { conditions, compiled } = props;
  const { failure, equation, gradients, constraints } = conditions;
  const { sign, say } = goalOf(compiled);
  const isSmooth = gradients.length === 1;
  const sum = `${sign > 0 ? "+" : "-"} \\textstyle\\sum_j \\sym{M}{M_j} a_j = 0`;
  const formula = isSmooth ? `\\nabla f(x) ${sum}` : `\\sym{subgradient}{g} ${sum},\\ g \\in \\partial f(x)`;
  if (!equation) return <Condition name="Stationarity" formula={formula} met={null} />;

  const own = (vector: readonly Numeral[]) => vector.map((entry) => withSenseSign(entry, sign));
  const terms = constraints.flatMap(({ row }, wall) =>
    row && equation.multipliers[wall].value !== 0
      ? [[withSenseSign(equation.multipliers[wall], sign), row] as const]
      : [],
  );
  const met = failure !== "stationarity";
  const equals = equalsTex(...equation.g, ...equation.residual);
  const result = met
    ? `${equals} 0`
    : `${terms.length > 0 ? `${equals} ${column(own(equation.residual))}` : ""} \\ne 0`;
  const left = terms.length === 0 ? `${isSmooth ? "\\nabla f(x)" : "g"} ${equals}` : "";
  return (
    <Condition name="Stationarity" formula={formula} met={met}>
      <Subgradient {...props} equation={equation} />
      {!met && (terms.length > 0 || !isSmooth) && (
        <p>
          {say(
            `No choice of ${isSmooth ? "multipliers" : "subgradient and multipliers"} gives 0. This is the nearest:`,
          )}
        </p>
      )}
      {compiled.dimension <= MOST_TERMS && terms.length <= MOST_TERMS ? (
        <VectorTex display tex={`${left} ${column(own(equation.g))} ${combination(terms)} ${result}`} />
      ) : met ? (
        <p>The sum is 0 with the multipliers below.</p>
      ) : (
        <VectorTex
          display
          tex={`g ${sum.replace("= 0", "")} ${equals} ${inlinePoint(own(equation.residual))}`}
        />
      )}
    </Condition>
  );
}

function Signs({ conditions, compiled: { walls } }: Props): ReactElement {
  const { failure, equation } = conditions;
  const active = wallsThatAre(conditions, "active");
  const isWrong = (wall: number) => !walls[wall].equality && (equation?.multipliers[wall].value ?? 0) < 0;
  const multiplierOf = (wall: number, value: Numeral): string => {
    const { label } = walls[wall];
    const number = isWrong(wall) ? `\\sym{negative}{${inlineNumber(value)}} < 0` : inlineNumber(value);
    return `\\sym{M ${label}}{M_{${label}}} ${equalsTex(value)} ${number}`;
  };
  const listed = active.length > MOST_LISTED ? active.toSorted((a, b) => +isWrong(b) - +isWrong(a)) : active;
  return (
    <Condition
      name="Dual feasibility"
      formula="M_j \ge 0"
      met={equation && failure !== "stationarity" ? failure !== "sign" : null}
    >
      {equation && <Listed formulas={listed.map((wall) => multiplierOf(wall, equation.multipliers[wall]))} />}
      {active.length === 0 && "Every multiplier is 0."}
      {active.some((wall) => walls[wall].equality) && "The multiplier of an equality may have either sign."}
    </Condition>
  );
}

/** In the order in which they are checked by hand. */
export function ConditionList(props: Props): ReactElement {
  const { failure, constraints } = props.conditions;
  const active = wallsThatAre(props.conditions, "active");
  return (
    <ol className="conditions" aria-label="KKT conditions">
      <Feasibility {...props} />
      <Condition
        name="Complementarity"
        formula="M_j\,(a_j^\top x - b_j) = 0"
        met={failure === "feasibility" ? null : true}
      >
        {active.length === 0 ? (
          "No constraint is active, so every multiplier must be 0."
        ) : (
          <>
            <Walls capital list={active} state="held" /> {active.length === 1 ? "is" : "are"} active.
            {active.length < constraints.length && " Every other multiplier must be 0."}
          </>
        )}
      </Condition>
      <Stationarity {...props} />
      <Signs {...props} />
    </ol>
  );
}
