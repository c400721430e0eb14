import type { ReactElement } from "react";
import type { SolverEvent } from "../../solver/events.ts";
import type { MethodName } from "../../solver/method-names.ts";
import { METHODS } from "../text/methods.ts";
import type { ViewProps } from "./subject.tsx";

/** A line of an algorithm, and the events that carry it out. */
type Line = [text: string, ...lit: (SolverEvent["kind"] | "move")[]];

const BEGIN: Line = ["Begin at a feasible point, with its subgradient.", "start"];
const MIX =
  "Mix the bundle’s subgradients, with a mean error of at most ℓ, into the shortest vector that the walls allow. d is its opposite.";
const SEARCH =
  "Search along d, up to the next wall. If f falls enough, move and go to 1. If not, add the trial’s subgradient to the bundle and go to 2.";

const activeSet = (rule: string, direction = MIX, search = SEARCH): Line[] => [
  BEGIN,
  ["Hold every wall that the point is on.", "move"],
  [direction, "direction"],
  ["Find each held wall’s multiplier, and the predicted slope v.", "direction"],
  [`If a multiplier is negative${rule}, relax the lowest one’s wall and go to 2.`, "rule"],
  ["If d is zero, stop, unless ℓ has still to shrink.", "shrink", "end"],
  [search, "step", "compress"],
];

const cone = (walls: string, search: string): Line[] => [
  BEGIN,
  [walls, "move"],
  [MIX, "direction"],
  ["If d is zero, tighten the tolerances, or stop when they are final.", "shrink", "end"],
  [search, "step", "compress"],
];

const ALGORITHMS: Record<MethodName, Line[]> = {
  panier: activeSet(" and the rule allows it"),
  eager: activeSet(""),
  exhaustive: activeSet(" and d is zero"),
  "byrd-shultz": activeSet(", the rule allows it and nothing is relaxed here yet"),
  rosen: activeSet(
    ", |d| ≤ d̄ and nothing is relaxed here yet",
    "Project the newest subgradient onto the held walls. d is its opposite.",
    "Search along d, up to the next wall. Move, and go to 1.",
  ),
  "epsilon-active": cone("Treat every wall within ε as one that d may not approach.", SEARCH),
  bending: cone(
    "Treat every wall that the point is on as one that d may not cross.",
    "Search along d, bending round the walls that it meets. If f falls enough, move and go to 1. If not, add the trial’s subgradient and go to 2.",
  ),
  subgradient: [
    BEGIN,
    [
      "Step against the subgradient by the scheduled length, and project back onto the region.",
      "subgradient",
    ],
    ["Move there, whatever f does, and go to 1.", "step", "compress"],
    ["Stop at the iteration limit, or once the subgradients prove the best point good enough.", "end"],
  ],
  "cutting-plane": [
    BEGIN,
    ["Minimise the highest of the cuts over the region. That gives a lower bound.", "cutting-plane"],
    ["If the best f is within ℓ of that bound, stop.", "end"],
    ["Move to the minimiser, add its cut, and go to 1.", "step", "compress"],
  ],
  proximal: [
    BEGIN,
    ["Minimise the highest of the cuts, plus a pull towards the centre, over the region.", "proximal"],
    ["If the cuts show that no real fall is left, stop.", "end"],
    [
      "Try the candidate and add its cut. If f fell enough, it is the new centre. Go to 1.",
      "step",
      "compress",
    ],
  ],
};

export function AlgorithmView({ moment: { run, event } }: ViewProps): ReactElement {
  const moved = event.kind === "step" && event.type !== "null";
  return (
    <>
      <p className="hint">{METHODS[run.method].idea}</p>
      <ol className="algorithm" start={0}>
        {ALGORITHMS[run.method].map(([text, ...lit]) => (
          <li
            key={text}
            aria-current={lit.includes(event.kind) ? "step" : undefined}
            data-next={moved && lit.includes("move")}
          >
            {text}
          </li>
        ))}
      </ol>
    </>
  );
}
