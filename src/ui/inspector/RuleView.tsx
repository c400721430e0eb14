import type { ReactElement, ReactNode } from "react";
import { formatNumber, formatPair } from "../../draw/format.ts";
import type { RuleEvent, RuleTest } from "../../solver/events.ts";
import type { MethodName } from "../../solver/method-names.ts";
import { Multiplier, Term, Walls } from "../text/tags.tsx";
import { NotYet, nearest, Tick, type ViewProps, When } from "./subject.tsx";

const RULES: Partial<Record<MethodName, string>> = {
  panier: "Relax if 1, and either 2 or all of 3 to 5.",
  "byrd-shultz": "Relax if 1 and 5 hold, and either 2 or both 3 and 4.",
  eager: "Relax whenever this holds.",
};

function lineFor(test: RuleTest, met: boolean, rule: RuleEvent): [question: ReactNode, facts: ReactNode] {
  const against = (threshold: number): string => formatPair(rule.length, threshold).join(met ? " ≤ " : " > ");
  const length = (
    <>
      |<Term name="d" />|
    </>
  );
  switch (test) {
    case "negative":
      return [
        "Is a multiplier negative?",
        rule.candidate ? (
          <>
            the lowest is <Multiplier value={rule.candidate.multiplier} />, at{" "}
            <Walls list={[rule.candidate.wall]} state="held" />
          </>
        ) : (
          "no wall is held"
        ),
      ];
    case "within-alpha":
      return [
        <>
          Is {length} ≤ <Term name="alpha" />?
        </>,
        against(rule.alpha),
      ];
    case "within-d-bar":
      return [
        <>
          Is {length} ≤ <Term name="dBar" />?
        </>,
        against(rule.dBar),
      ];
    case "no-new-wall":
      return [
        "Arrived without hitting a wall?",
        met ? "no wall was just reached" : "a wall was just reached",
      ];
    case "nothing-relaxed":
      return ["The first relaxation here?", met ? "nothing is relaxed yet" : "one is relaxed already"];
    case "vanished":
      return [
        <>
          Is <Term name="d" /> zero?
        </>,
        <>
          {length} = {formatNumber(rule.length)}
        </>,
      ];
  }
}

export function RuleView(props: ViewProps): ReactElement {
  const found = nearest(props, "rule");
  if (!found) return <NotYet />;
  const rule = found.event;
  return (
    <>
      <When found={found} what="rule" />
      <p>{RULES[props.moment.run.method] ?? "Relax if all of these hold."}</p>
      <ol className="checklist">
        {rule.tests.map(({ test, met }) => {
          const [question, facts] = lineFor(test, met, rule);
          return (
            <li key={test} aria-current={test === rule.decidedBy || undefined}>
              <Tick met={met} />
              <span>
                {question}
                <span className="hint">{facts}</span>
              </span>
              {test === rule.decidedBy && <em>decides</em>}
            </li>
          );
        })}
      </ol>
      <p className="verdict" data-relaxes={rule.relax !== null}>
        {rule.relax !== null ? (
          <>
            Relax <Walls list={[rule.relax]} state="relaxed" />
          </>
        ) : rule.candidate ? (
          <>
            Keep holding <Walls list={[rule.candidate.wall]} state="held" />
          </>
        ) : (
          "Nothing to relax"
        )}
      </p>
    </>
  );
}
