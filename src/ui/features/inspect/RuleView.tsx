import type { ReactElement, ReactNode } from "react";
import { standingDirection } from "../../../draw/moment.ts";
import { changesOf, PART_NAMES } from "../../../scene/rule-changes.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import type { RuleEvent, RuleTest } from "../../../solver/events.ts";
import { releasedBy } from "../../../solver/record.ts";
import {
  type Clauses,
  designWithout,
  partsOf,
  type RulePart,
  TEST_OF,
  testsOf,
} from "../../../solver/rule-parts.ts";
import { editsFreely, useMode } from "../../../state/mode-store.ts";
import { DropSwitch, PartControls, PROOF_ROLES } from "./Workshop.tsx";
import "./rule.css";
import { scaleWorking, testedValues } from "../../../report/working/rule.ts";
import { RULE_CONDITIONS } from "../../../solver/pseudocode.ts";
import { Term, Walls } from "../../kit/text/tags.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { Multipliers } from "./MultiplierView.tsx";
import { Prose, Tick, VectorTex, type ViewProps } from "./subject.tsx";
import { useWorking } from "./use-working.ts";

function Verdict({ rule }: { rule: RuleEvent }): ReactElement {
  const { relax, candidate } = rule;
  return (
    <p className="verdict" data-relaxes={relax !== null}>
      {relax !== null ? (
        <>
          Relax <Walls list={releasedBy(rule)} state="relaxed" />
        </>
      ) : candidate && candidate.multiplier < 0 ? (
        <>
          Keep <Walls list={[candidate.wall]} state="held" /> in the working set
        </>
      ) : (
        "There is nothing to relax"
      )}
    </p>
  );
}

const OTHER_PARTS: Partial<Record<RulePart, ReactNode>> = {
  shrink: (
    <>
      Each relaxation reduces <Term name="alpha" />
    </>
  ),
  t2: "Cap the step if a multiplier is negative",
  memory: "Remember earlier cutting planes",
};

/** The tests that every clause asks, and then what is left of each clause. */
function groupsOf(clauses: Clauses): { lead: string; tests: RuleTest[] }[] {
  const isShared = (test: RuleTest): boolean => clauses.every((clause) => clause.includes(test));
  const inOrder = testsOf(clauses).slice(1);
  const choices = clauses.length > 1 ? clauses : [];
  return [
    {
      lead: "Relax (drop) a constraint if",
      tests: ["negative", ...inOrder.filter(isShared)],
    },
    ...choices.map((clause, i) => ({
      lead: i === 0 ? "and either" : "or else",
      tests: inOrder.filter((test) => clause.includes(test) && !isShared(test)),
    })),
  ];
}

export default function RuleView(props: ViewProps): ReactElement | null {
  const { moment } = props;
  const { run, index } = moment;
  // A lesson or a question has chosen its runs, and the switches would only distract.
  const open = useMode(editsFreely);
  const worked = useWorking(props);
  const design = METHODS[run.method].rule;
  if (!design) return null;
  const direction = standingDirection(moment);
  const rule = direction && moment.rule;
  // The next event of the rule has the thresholds that are now in force.
  const coming =
    rule ?? run.events.find((event, i): event is RuleEvent => i > index && event.kind === "rule");
  const { without, dropsAll } = changesOf(run.settings);
  const asked = testsOf(designWithout(design, without).clauses);
  const constrained = props.compiled.walls.length > 0;
  const parts = partsOf(design).filter((part) => constrained || part === "memory");
  const controlsFor = (part: RulePart | undefined): ReactNode => open && part && <PartControls part={part} />;
  const others = parts.filter((part) => OTHER_PARTS[part] && (open || without.includes(part)));
  function row(test: RuleTest, place: number): ReactElement {
    const met = rule?.tests.find((entry) => entry.test === test)?.met;
    const decides = test === rule?.decidedBy;
    const values = coming ? testedValues(worked, direction, coming, test).join(" ") : "";
    return (
      <li key={test} aria-current={decides || undefined} data-removed={!asked.includes(test)}>
        {met === undefined ? <span /> : <Tick met={met} />}
        <span>
          <span className="part">
            <Prose text={`${place > 0 ? "**and** " : ""}${RULE_CONDITIONS[test]}`} />
          </span>
          <span className="hint">
            {asked.includes(test) ? values && <VectorTex tex={values} /> : "This test is switched off."}
            {decides && (
              <>
                {" "}
                <em>This decides.</em>
              </>
            )}
          </span>
        </span>
        {controlsFor(parts.find((part) => TEST_OF[part] === test))}
      </li>
    );
  }
  return (
    <>
      {!constrained ? (
        <p className="verdict">The problem has no constraints to relax</p>
      ) : rule ? (
        <Verdict rule={rule} />
      ) : (
        <p className="verdict pending">
          {direction ? "This is decided next" : "This is decided once d is found"}
        </p>
      )}
      {(constrained ? groupsOf(design.clauses) : []).map(({ lead, tests }) => (
        <fieldset key={lead} className="clause">
          <legend>{lead}</legend>
          <ul className="checklist">{tests.map(row)}</ul>
        </fieldset>
      ))}
      {direction && rule && <Working lines={scaleWorking(worked, direction)} />}
      {open && parts.length > 0 && <h3>Switch any part of the method off, to see what it is for</h3>}
      <ul className="other-parts">
        {others.map((part) => (
          <li key={part} data-removed={without.includes(part)}>
            <span className="part">{OTHER_PARTS[part]}</span>
            {controlsFor(part)}
          </li>
        ))}
        {constrained && (open || dropsAll) && (
          <li>
            <span>Relax several constraints at once</span>
            {open && <DropSwitch />}
          </li>
        )}
      </ul>
      {open && without.length > 0 && (
        <p className="hint">
          The paper’s proof uses{" "}
          {without.map((part) => `${PART_NAMES[part]} in ${PROOF_ROLES[part]}`).join(", and ")}.
        </p>
      )}
      {dropsAll && (
        <p className="hint">
          Panier cites Dembo and Sahi for a rule that relaxes several constraints at once. This simple rule is
          not theirs.
        </p>
      )}
      {constrained && design.clauses.length === 1 && <Multipliers {...props} />}
    </>
  );
}
