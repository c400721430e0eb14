/** A problem as data that can cross to a worker. It goes parsed, so the first picture does not fetch the parser twice. */
import { compileFormula } from "../formula/compile.ts";
import type { Expression } from "../formula/expression.ts";
import { remembered, rememberRecent } from "../geometry/cache.ts";
import { copy } from "../geometry/vector.ts";
import type { Problem } from "../solver/problem.ts";
import type { CompiledScene } from "./compile.ts";

export interface PackedProblem extends Pick<Problem, "walls" | "start" | "refuted"> {
  /** The formula's tree as JSON, which is quick to copy and to recognise. */
  objective: string;
}

const printed = remembered((expression: Expression) => JSON.stringify(expression));

export const packProblem = ({
  expression,
  problem: { walls, start, refuted },
}: CompiledScene): PackedProblem => ({
  objective: printed(expression),
  start,
  refuted,
  walls: walls.map(({ normal, offset, equality, length }) => ({ normal, offset, equality, length })),
});

const objectiveOf = rememberRecent(
  (tree: string, dimension: number) => compileFormula(JSON.parse(tree), dimension),
  2,
);

/** Arrays that were copied to a worker are of another kind than the solver's own, which would slow it. */
export const unpackProblem = ({ objective, walls, ...rest }: PackedProblem): Omit<Problem, "parameters"> => ({
  ...rest,
  oracle: objectiveOf(objective, rest.start.length).evaluate,
  walls: walls.map((wall) => ({ ...wall, normal: copy(wall.normal) })),
});
