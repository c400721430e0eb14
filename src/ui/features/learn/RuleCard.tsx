import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { standingDirection } from "../../../draw/moment.ts";
import type { RuleEvent, RuleTest } from "../../../solver/events.ts";
import { useRuns } from "../../../state/runs-store.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { MultiplierOf, Term, Walls } from "../../kit/text/tags.tsx";

type Zone = "long" | "middling" | "short";

const ZONE_WORDS = { long: "large ‖d‖", middling: "middle zone", short: "small ‖d‖" };

const zoneOf = ({ length, alpha, dBar }: RuleEvent): Zone =>
  length <= alpha ? "short" : length <= dBar ? "middling" : "long";

/** Panier's rule as three zones of ‖d‖, with the one that this moment is in. */
export function RuleCard({ moment }: { moment: RunMoment }): ReactElement {
  const walls = useRuns((state) => state.compiled.walls);
  const rule = standingDirection(moment) && moment.rule;
  const lowest = rule?.candidate;
  const zone = rule && lowest && lowest.multiplier < 0 ? zoneOf(rule) : null;
  const row = (name: Zone, body: ReactNode): ReactElement => (
    <div className="rule-zone" aria-current={name === zone || undefined}>
      <span className="rule-length">
        {rule && name === zone ? <b>‖d‖ = {formatNumber(rule.length)}</b> : ZONE_WORDS[name]}
      </span>
      <span>{body}</span>
    </div>
  );
  const condition = (test: RuleTest, words: string): ReactElement => {
    const met = zone === "middling" ? rule?.tests.find((entry) => entry.test === test)?.met : undefined;
    return (
      <span className="rule-condition" data-met={met}>
        <i>{met === undefined ? "•" : met ? "✓" : "✗"}</i> {words}
      </span>
    );
  };
  return (
    <div className="rule-card" data-export-name="Panier’s rule, by the length of d">
      <p>
        {lowest ? (
          <>
            Lowest multiplier: <MultiplierOf wall={walls[lowest.wall]} scaled={lowest.multiplier} />, of{" "}
            <Walls list={[lowest.wall]} state={rule?.relax === null ? "held" : "relaxed"} />
          </>
        ) : (
          "If a multiplier is negative:"
        )}
      </p>
      {row("long", <b>Keep the constraint</b>)}
      <p className="row rule-threshold">
        <span>
          <Term name="dBar" /> = {formatNumber(moment.run.parameters.dBar)}
        </span>
        <span className="rule-line" />
      </p>
      {row(
        "middling",
        <>
          <b>Relax it only if both hold</b>
          {condition("no-new-wall", "no new constraint reached")}
          {condition("nothing-relaxed", "nothing relaxed at x yet")}
        </>,
      )}
      <p className="row rule-threshold">
        <span style={{ color: "var(--relaxed)" }}>
          <Term name="alpha" /> {rule && `= ${formatNumber(rule.alpha)}`}
        </span>
        <span className="rule-line" />
      </p>
      {row("short", <b>Relax it, always</b>)}
      <p className="rule-outcome" data-relaxes={rule ? rule.relax !== null : undefined}>
        {!rule || !lowest ? "…" : rule.relax === null ? "Kept" : "Relaxed"}
      </p>
    </div>
  );
}
