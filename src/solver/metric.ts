/** Problem (Q) of Panier's introduction: minimise ⟨g, d⟩ + ½⟨d, Hd⟩ on the held face, with H from BFGS updates. */
import { cholesky, solveLower, solveUpper } from "../geometry/cholesky.ts";
import { convexTerm, shortestCombination } from "../geometry/shortest-combination.ts";
import {
  add,
  addScaled,
  applyMatrix,
  dot,
  norm,
  scale,
  subtract,
  type Vector,
  vectorOf,
  zeros,
} from "../geometry/vector.ts";
import type { OracleAnswer } from "./bundle.ts";
import { fromOneCut } from "./direction.ts";
import type { DirectionEvent } from "./events.ts";
import { type Face, faceOf, heldMultipliers } from "./multipliers.ts";
import type { SolverState } from "./run.ts";

type Matrix = readonly Vector[];

/** An update that would spread H's curvatures wider than about this is skipped. A kink would spread them without end. */
const WIDEST_SPREAD = 1e10;
/** An event carries H itself up to this many variables. */
const MOST_REPORTED = 20;

const diagonal = (size: number, value: number): Matrix =>
  Array.from({ length: size }, (_, i) => vectorOf(size, (j) => (i === j ? value : 0)));

const traceOf = (matrix: Matrix): number => matrix.reduce((sum, row, i) => sum + row[i], 0);

/** trace(H)·trace(H⁻¹), which is at least the condition number. */
function spreadOf(matrix: Matrix): number {
  const lower = cholesky(matrix);
  if (!lower) return Infinity;
  const columns = diagonal(matrix.length, 1).map((axis) => solveLower(lower, axis));
  return traceOf(matrix) * columns.reduce((sum, column) => sum + dot(column, column), 0);
}

export class Metric {
  /** It estimates f's Hessian times `run.plainStep`, so that d has the units of a slope, as α and d̄ have. */
  private matrix: Matrix;
  /** The t at which the quadratic model is least, once H has learnt any curvature. */
  naturalStep: number | undefined;

  constructor(private readonly run: SolverState) {
    this.matrix = diagonal(run.first.y.length, 1);
  }

  /** Makes H agree with the change of slope over a step, unless f shows no curvature there. */
  learn(from: OracleAnswer, to: OracleAnswer): void {
    const step = subtract(to.y, from.y);
    const change = scale(subtract(to.g, from.g), this.run.plainStep);
    const curvature = dot(step, change);
    const noise = 1e-12 * this.run.plainStep * (norm(from.g) + norm(to.g));
    if (!(curvature > norm(step) * (1e-8 * norm(change) + noise))) return;
    // The identity has no scale of its own, so the first update gives it that of f.
    const before = this.naturalStep ? this.matrix : diagonal(step.length, curvature / dot(step, step));
    const expected = applyMatrix(before, step);
    const weight = dot(step, expected);
    const after = before.map((row, i) =>
      vectorOf(
        row.length,
        (j) => row[j] - (expected[i] * expected[j]) / weight + (change[i] * change[j]) / curvature,
      ),
    );
    if (!(spreadOf(after) <= WIDEST_SPREAD)) return;
    this.matrix = after;
    this.naturalStep = this.run.plainStep;
  }

  /** The factor of PHP + σ(I − P), which is H on the face and harmless across it. */
  private factorOn(project: (vector: Vector) => Vector): Matrix | null {
    const size = this.matrix.length;
    const across = traceOf(this.matrix) / size;
    return cholesky(
      diagonal(size, 1).map((axis) => {
        const along = project(axis);
        return addScaled(project(applyMatrix(this.matrix, along)), across, subtract(axis, along));
      }),
    );
  }

  /** The d of (Q) that crosses no relaxed wall, and those walls' multipliers ν. */
  private solve(face: Face, relaxed: readonly number[]): { d: Vector; nu: Vector } {
    const { walls, centre } = this.run;
    const project = (vector: Vector): Vector => face.span.split(vector).rest;
    const lower = this.factorOn(project) ?? diagonal(centre.y.length, 1);
    // In the coordinates in which H is the identity, (Q) is a projection.
    const [slope, ...normals] = [centre.g, ...relaxed.map((wall) => walls[wall].normal)].map((vector) => {
      const along = project(vector);
      return solveLower(lower, norm(along) > 1e-14 * norm(vector) ? along : zeros(along.length));
    });
    const { support, weights, sum } = shortestCombination([
      convexTerm(slope),
      ...normals.map((vector) => ({ vector, size: norm(vector), error: 0, convex: false })),
    ]);
    const nu = vectorOf(relaxed.length, (k) => weights[support.indexOf(k + 1)] ?? 0);
    // The change of coordinates magnifies rounding error, so d is put back along the walls that bind it.
    const rough = solveUpper(lower, sum);
    const binding = relaxed.filter((wall, k) => nu[k] > 0 || dot(walls[wall].normal, rough) < 0);
    const { span } = binding.length > 0 ? faceOf(walls, [...face.held, ...binding]) : face;
    return { d: subtract(zeros(rough.length), span.split(rough).rest), nu };
  }

  /** Steps 2 and 3, with the multipliers of (Q): g + Σνⱼaⱼ + ΣMⱼaⱼ + Hd = 0. */
  direction(face: Face, relaxed: readonly number[]): DirectionEvent {
    const { run, matrix } = this;
    const { walls, centre, parameters } = run;
    const { d, nu } = this.solve(face, relaxed);
    const w = relaxed.reduce((sum, wall, k) => addScaled(sum, nu[k], walls[wall].normal), centre.g);
    const hd = applyMatrix(matrix, d);
    const size = nu.reduce((sum, value) => sum + value, norm(centre.g) + norm(hd));
    const multipliers = heldMultipliers(walls, face, add(w, hd), size);
    const residual = face.held.reduce(
      (sum, wall, k) => addScaled(sum, multipliers[k], walls[wall].normal),
      w,
    );
    return run.report({
      ...fromOneCut(run, face, relaxed, nu),
      w,
      d,
      // A large H makes d short at a kink that is no minimum, so the slope that is left must vanish too.
      vanished: norm(d) === 0 || Math.max(norm(d), norm(residual)) <= parameters.tolerance,
      s: 0,
      v: 0 - dot(d, hd),
      multipliers,
      hd,
      ...(d.length <= MOST_REPORTED && { metric: matrix }),
    });
  }
}
