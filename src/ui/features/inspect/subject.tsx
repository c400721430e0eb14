import type { ReactElement } from "react";
import { withBoldVectors, withBoldVectorsInText } from "../../../report/notation.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { RunMoment } from "../../kit/runs/moments.ts";
import { RichText } from "../../kit/text/RichText.tsx";
import { Tex } from "../../kit/text/Tex.tsx";

/** What every view is given. */
export interface ViewProps {
  moment: RunMoment;
  compiled: CompiledScene;
  /** The last event that may be shown: the playhead's while predicting, and otherwise the run's last. */
  known: number;
}

/** What a view says in place of a decision that the run has yet to make. */
export function NotYet({ children }: { children: string }): ReactElement {
  return <p className="not-yet">{children}</p>;
}

/** Rich text whose symbols are set as they are in the working. */
export const Prose = ({ text }: { text: string }): ReactElement => (
  <RichText text={withBoldVectorsInText(text)} />
);

/** The same for one formula. */
export const VectorTex = ({ tex, display }: { tex: string; display?: boolean }): ReactElement => (
  <Tex tex={withBoldVectors(tex)} display={display} />
);

export const Tick = ({ met }: { met: boolean }): ReactElement => (
  <b className={met ? "met" : "unmet"} role="img" aria-label={met ? "yes" : "no"}>
    {met ? "✓" : "✗"}
  </b>
);
