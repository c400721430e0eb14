import type { ReactElement } from "react";
import { tex } from "../../../scene/rich-text.ts";
import type { SolverEvent } from "../../../solver/events.ts";
import { RichText } from "../../kit/text/RichText.tsx";

/** Each line, and the events that carry it out. */
const LINES: [text: string, ...lit: SolverEvent["kind"][]][] = [
  ["Put the active constraints in $I$.", "start"],
  ["Compute $d$ and the multipliers.", "direction"],
  ["If the rule relaxes, go to line 2.", "rule"],
  ["If $d = 0$, stop.", "shrink", "end"],
  [
    tex`Search along $d$, up to $\min(t_{\max}, t_{\mathrm{cap}})$, and add the new cut. If $x$ moved, go to line 1, and otherwise to line 2.`,
    "step",
    "compress",
  ],
];

/** Panier's method in brief, with the line that the run is on. */
export function MethodOutline({ event }: { event: SolverEvent }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which the keyboard must be able to do.
    <ol className="slide-list" data-export-name="The outline of Panier’s method" tabIndex={0}>
      {LINES.map(([text, ...lit]) => (
        <li key={text} aria-current={lit.includes(event.kind) ? "step" : undefined}>
          <RichText text={text} />
        </li>
      ))}
    </ol>
  );
}
