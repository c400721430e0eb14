import { memo, type ReactElement, type ReactNode } from "react";
import { type StepKind, stepMark } from "../../../draw/timeline.ts";
import { bouncesOf } from "../../../solver/record.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { Sample } from "../../kit/runs/Sample.tsx";
import { Term } from "../../kit/text/tags.tsx";

const SIZE = { width: 12, height: 12 };

/** The textbook methods have the same marks, but not the bundle methods' names for them. */
const ENTRIES = {
  serious: ["serious", <Term key="" name="serious" />, "x moves"],
  maximal: ["maximal", <Term key="" name="maximal" />, "as far as allowed"],
  null: ["null", <Term key="" name="null" />, "x stays"],
  step: ["blind", "step"],
  blocked: ["maximal", "step blocked by a constraint"],
  bounce: ["bounce", <Term key="" name="bounce" />, "reaches a constraint, then leaves it"],
} satisfies Record<string, [StepKind, ReactNode, meaning?: string]>;

function entriesFor({ events }: Run): string[] {
  const bounces = new Set(bouncesOf(events));
  return events.flatMap((event) => {
    if (event.kind !== "step") return [];
    if (bounces.has(event.iteration)) return "bounce";
    if (event.search?.exact) return event.type === "maximal" ? "blocked" : "step";
    return event.type === "blind" ? "step" : event.type;
  });
}

/** What the timeline's marks mean. Only those that the runs have are listed, and each mark once. */
export const TimelineKey = memo(function TimelineKey(): ReactElement {
  const runs = useRuns((state) => state.runs);
  const futureHidden = useMode(hidesFuture);
  const used = new Set(futureHidden ? [] : runs.flatMap(entriesFor));
  if (used.has("serious") && used.has("step")) used.delete("serious");
  if (used.has("maximal")) used.delete("blocked");
  return (
    <p className="timeline-key">
      {Object.entries(ENTRIES)
        .filter(([name]) => used.has(name))
        .map(([name, [kind, words, meaning]]) => (
          <span key={name}>
            <Sample marks={[stepMark(kind, 6, 6, 3.5, "muted")]} size={SIZE} />
            {words}
            {meaning && <span className="meaning">: {meaning}</span>}
          </span>
        ))}
    </p>
  );
});
