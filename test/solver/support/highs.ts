/** HiGHS, the independent judge of our linear and quadratic programmes. */
import loadHighs from "highs";
import type { Vector } from "../../../src/geometry/vector.ts";
import type { Wall } from "../../../src/geometry/wall.ts";
import { times } from "./random.ts";

const highs = await loadHighs();

export interface Programme {
  cost: Vector;
  rows: readonly Wall[];
  lower?: Vector;
  /** The objective gains ½x² for each of the first `squares` variables. */
  squares?: number;
}

export function highsModel({ cost, rows, lower, squares = 0 }: Programme) {
  const count = cost.length;
  const entries = rows.map(({ normal }) => normal.flatMap((value, i) => (value === 0 ? [] : [{ i, value }])));
  const starts = [0];
  for (const row of entries) starts.push(starts[starts.length - 1] + row.length);
  const hessian = {
    format: "triangular" as const,
    dimension: count,
    starts: times(count + 1, (i) => Math.min(i, squares)),
    indices: times(squares, (i) => i),
    values: times(squares, () => 1),
  };
  return {
    numCols: count,
    numRows: rows.length,
    colCost: cost,
    colLower: lower ?? cost.map(() => -Infinity),
    colUpper: cost.map(() => Infinity),
    rowLower: rows.map((row) => (row.equality ? row.offset : -Infinity)),
    rowUpper: rows.map((row) => row.offset),
    matrix: {
      format: "csr" as const,
      numRows: rows.length,
      numCols: count,
      starts,
      indices: entries.flat().map(({ i }) => i),
      values: entries.flat().map(({ value }) => value),
    },
    ...(squares > 0 && { hessian }),
  };
}

const OPTIONS = {
  output_flag: false,
  presolve: "off",
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
  qp_regularization_value: 1e-9,
  qp_iteration_limit: 2000,
};

function freshModel() {
  const fresh = highs.createModel();
  fresh.options.set(OPTIONS);
  return fresh;
}

let model = freshModel();

/** `failed` is for the few programmes on which HiGHS gives up. */
export function runHighs(data: ReturnType<typeof highsModel>) {
  const { optimal, infeasible, unbounded } = highs.constants.modelStatus;
  try {
    model.passModel(data);
    model.run();
  } catch {
    // An instance that has failed once fails from then on.
    model.dispose();
    model = freshModel();
    return { status: "failed", x: [], value: Number.NaN };
  }
  const names = { [optimal]: "optimal", [infeasible]: "infeasible", [unbounded]: "unbounded" };
  const status = names[model.getModelStatus()] ?? "failed";
  if (status !== "optimal") return { status, x: [], value: Number.NaN };
  const x = [...model.getSolution().colValue];
  return { status: x.every(Number.isFinite) ? status : "failed", x, value: model.getObjectiveValue() };
}

export const solveWithHighs = (programme: Programme) => runHighs(highsModel(programme));
