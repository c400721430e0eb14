import type { Run } from "../../state/run.ts";

export interface StageProps {
  name: string;
  /** The last is drawn in full detail. */
  runs: readonly Run[];
  /** Whether this is the first of the stages on screen. */
  primary: boolean;
}
