import type { ReactElement } from "react";
import { formatName } from "../../../../draw/format.ts";
import { goalOf } from "../../../../draw/goal.ts";
import { equalsTex, type Numeral, numeralText, withSenseSign } from "../../../../optimality/numeral.ts";
import type { CompiledScene } from "../../../../scene/compile.ts";
import { sceneConvexity } from "../../../../scene/convexity.ts";
import { ownNames } from "../../../../scene/names.ts";
import type { SolutionAnswer } from "../../../../state/solution-store.ts";
import { NotYet, VectorTex } from "../subject.tsx";
import { inlineNumber, inlinePoint } from "./inline-tex.ts";
import "./result.css";

const DIGITS = 6;
/** A longer point is listed by name, so that it can wrap. */
const MOST_IN_A_ROW = 4;

/** A fraction such as 3253/1800 gives no sense of its size. */
const needsDecimals = (numerals: readonly Numeral[]): boolean =>
  numerals.some(({ exact }) => /\/\d\d\d|\d\d\d\//.test(exact ?? ""));
const inDecimals = (numerals: readonly Numeral[]): Numeral[] => numerals.map(({ value }) => ({ value }));

function Point({
  symbol,
  x,
  compiled,
}: {
  symbol: string;
  x: readonly Numeral[];
  compiled: CompiledScene;
}): ReactElement {
  const own = ownNames(compiled.scene);
  if (x.length <= MOST_IN_A_ROW && (!own || own.every((name, i) => name === `x${i + 1}`))) {
    const shown = x.length === 1 ? inlineNumber(x[0], DIGITS) : inlinePoint(x, DIGITS);
    const decimals = needsDecimals(x) && <VectorTex tex={`\\approx ${inlinePoint(inDecimals(x))}`} />;
    return (
      <>
        <VectorTex tex={`${symbol} ${equalsTex(...x)} ${shown}`} /> {decimals}
      </>
    );
  }
  return (
    <span className="listed">
      {x.map((entry, i) => (
        <span key={i}>
          {formatName(own?.[i] ?? `x${i + 1}`)} {entry.exact ? "=" : "≈"} {numeralText(entry, DIGITS)}
          {needsDecimals([entry]) && ` ≈ ${numeralText({ value: entry.value })}`}
        </span>
      ))}
    </span>
  );
}

export function ProblemSolution({
  answer,
  compiled,
}: {
  answer: SolutionAnswer | null;
  compiled: CompiledScene;
}): ReactElement {
  const { say, sign } = goalOf(compiled);
  if (!answer) return <NotYet>Solving the problem accurately…</NotYet>;
  if (answer.status === "failed") return <p role="alert">The accurate solve failed. {answer.cause}</p>;
  if (!("x" in answer)) {
    const why =
      answer.status === "infeasible"
        ? "No point meets all the constraints."
        : "There is no minimum: f falls without bound.";
    return <p className="verdict">{say(why)}</p>;
  }
  const f = withSenseSign(answer.f, sign);
  const { verdict } = sceneConvexity(compiled);
  const isSolved = answer.status === "optimal" && verdict !== "refuted";
  const value = `${f.exact ? "" : "about "}${numeralText(f, DIGITS)}`;
  const star = isSolved ? "^*" : "";
  const decimal = needsDecimals([f]) ? `\\approx ${inlineNumber({ value: f.value }, DIGITS)}` : "";
  return (
    <section className="solution" aria-label="Solution">
      <p>
        <b>
          {!isSolved
            ? say(`The lowest value found is ${value}.`)
            : say(`${verdict === "proved" ? "The" : "If f is convex, the"} minimum is ${value}.`)}
        </b>
      </p>
      <p className="listed">
        <span>
          <Point symbol={`x${star}`} x={answer.x} compiled={compiled} />
        </span>
        <VectorTex
          tex={`${isSolved ? "\\sym{fStar}{f^*}" : "f(x)"} ${equalsTex(f)} ${inlineNumber(f, DIGITS)} ${decimal}`}
        />
      </p>
      {answer.status === "unconfirmed" ? (
        <p>{say("This point could not be confirmed as a minimiser. The problem may have none.")}</p>
      ) : !isSolved ? (
        <p>
          {say(
            "This point meets the first-order conditions. But f is not convex, so a lower point may lie elsewhere.",
          )}
        </p>
      ) : (
        answer.other && (
          <p>
            {say(
              "The minimiser is not unique. The minimum is also reached all along the segment from this point to",
            )}{" "}
            <Point symbol="x" x={answer.other} compiled={compiled} />
          </p>
        )
      )}
    </section>
  );
}
