import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../../../draw/format.ts";
import { goalOf } from "../../../../draw/goal.ts";
import { checkCoordinates } from "../../../../optimality/check-point.ts";
import type { Conditions } from "../../../../optimality/conditions.ts";
import { equalsTex, numbersIn, pointText, withSenseSign } from "../../../../optimality/numeral.ts";
import { programmeOf } from "../../../../optimality/programme.ts";
import type { CompiledScene } from "../../../../scene/compile.ts";
import { readPoint } from "../../../../scene/editing/typed.ts";
import { TextButton } from "../../../kit/controls/Button.tsx";
import { DraftField } from "../../../kit/controls/DraftField.tsx";
import { Term, Walls } from "../../../kit/text/tags.tsx";
import { VectorTex } from "../subject.tsx";
import { ConditionList } from "./ConditionList.tsx";
import { inlineNumber, inlinePoint } from "./inline-tex.ts";
import { choosePoint } from "./point-store.ts";
import { useConditions, wallsThatAre } from "./use-conditions.ts";

function verdictOf(conditions: Conditions, compiled: CompiledScene): [verdict: string, reason: ReactNode] {
  const { failure, equation, gradients } = conditions;
  const { say } = goalOf(compiled);
  const { convexity } = programmeOf(compiled);
  const kkt = <Term name="kkt" />;
  switch (failure) {
    case "feasibility":
      return [
        "Not feasible.",
        <>
          The point violates <Walls list={wallsThatAre(conditions, "violated")} state="conflicting" />.
        </>,
      ];
    case "domain":
      return ["Not optimal.", "The objective f has no value at this point."];
    case "stationarity":
      return [
        "Not optimal.",
        wallsThatAre(conditions, "active").length > 0
          ? say(
              `Stationarity fails: no combination of the active constraints’ normals cancels ${gradients.length > 1 ? "any subgradient" : "the gradient"}.`,
            )
          : say(
              `No constraint is active, and ${gradients.length > 1 ? "no subgradient is" : "the gradient is not"} 0.`,
            ),
      ];
    case "sign": {
      const negative = compiled.walls.flatMap(({ equality }, wall) =>
        !equality && equation && equation.multipliers[wall].value < 0 ? [wall] : [],
      );
      const has = negative.length === 1 ? "has a negative multiplier" : "have negative multipliers";
      return [
        "Not optimal.",
        <>
          <Walls capital list={negative} state="held" /> {has}.
        </>,
      ];
    }
    case "descent":
      return ["Not optimal.", say("The objective f falls in a feasible direction.")];
  }
  if (!equation)
    return [
      "No better direction was found.",
      <>The {kkt} do not apply here, since f jumps, is infinitely steep or ends.</>,
    ];
  if (convexity === "proved")
    return [
      "Optimal.",
      <>
        The {kkt} hold, as the numbers below show. Since f is {say("convex")}, that proves that no feasible
        point is better.
      </>,
    ];
  const doubt = convexity === "refuted" ? "f is not convex" : "f is not known to be convex";
  return [
    "The first-order conditions hold.",
    say(`Since ${doubt}, that does not prove even a local minimum.`),
  ];
}

export function PointChecker({ compiled }: { compiled: CompiledScene }): ReactElement {
  const conditions = useConditions();
  const { x, failure, descent, nearby } = conditions;
  const { say, sign, minus } = goalOf(compiled);
  const [verdict, reason] = verdictOf(conditions, compiled);
  const f = withSenseSign(conditions.f, sign);
  return (
    <>
      <div className="point-field">
        <VectorTex tex="x =" />
        <DraftField
          label="Coordinates of the point"
          value={pointText(x, 10)
            .slice(1, -1)
            .replace(/×10(\S+?)(?=,|$)/g, (_, power) => `e${power.normalize("NFKC")}`)}
          apply={(text) => choosePoint(checkCoordinates(readPoint(text), compiled.dimension))}
        />
        {Number.isFinite(f.value) && <VectorTex tex={`f(x) ${equalsTex(f)} ${inlineNumber(f, 5)}`} />}
      </div>
      <div className="point-verdict" data-optimal={!failure} role="status" aria-label="Verdict">
        <p>
          <b>{verdict}</b> {reason}
        </p>
        {descent && (
          <p>
            {say("A feasible direction of descent is")}{" "}
            <VectorTex tex={`\\sym{d}{d} ${equalsTex(...descent.d)} ${inlinePoint(descent.d)}.`} />{" "}
            {descent.rate && (
              <>
                Along it,{" "}
                <VectorTex
                  tex={`f'(x; d) ${equalsTex(descent.rate)} ${inlineNumber(withSenseSign(descent.rate, sign))}.`}
                />
              </>
            )}
          </p>
        )}
        {nearby && (
          <p>
            It is within {formatNumber(nearby.within)} of{" "}
            {nearby.optimal ? "a point that meets the conditions" : "a constraint or a kink"}.{" "}
            <TextButton onClick={() => choosePoint(numbersIn(nearby.x))}>
              Check {pointText(nearby.x, 7)}
            </TextButton>
          </p>
        )}
      </div>
      <ConditionList conditions={conditions} compiled={compiled} />
      <p className="hint">
        {compiled.dimension === 2 &&
          `Drag the point on the plot. The conditions hold when ${minus}∂f(x) meets the green cone of the active constraints’ normals. `}
        A point counts as on a constraint or a kink if it is right to nine digits, so type 1/3 rather than
        0.333.
      </p>
    </>
  );
}
