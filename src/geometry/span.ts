import { addScaled, dot, mapped, norm, scale, type Vector, vectorOf, zeros } from "./vector.ts";

/** A vector is dependent if what the others leave of it is this small beside the terms that cancelled. */
const DEPENDENT = 1e-14;

/** Takes a unit axis's component out of the vector, in place, and returns it. */
function removeComponent(vector: number[], axis: Vector): number {
  const along = dot(axis, vector);
  for (let i = 0; i < vector.length; i++) vector[i] -= along * axis[i];
  return along;
}

/** The span of independent vectors, as a QR factorisation that grows a column at a time (Gram–Schmidt). */
export class LinearSpan {
  private axes: Vector[] = [];
  /** The columns of R. */
  private columns: number[][] = [];
  private sizes = zeros(0);

  get rank(): number {
    return this.axes.length;
  }

  /** A copy to extend, which takes the present axes as exact. */
  extension(): LinearSpan {
    const copy = new LinearSpan();
    copy.axes = this.axes.slice();
    copy.columns = this.columns.slice();
    copy.sizes = zeros(this.rank);
    return copy;
  }

  /** Two passes leave `rest` at right angles to the span even when it is tiny beside the vector. */
  split(vector: Vector): { coordinates: number[]; rest: number[] } {
    const rest = vector.slice();
    const coordinates = zeros(this.rank);
    for (let k = 0; k < this.rank; k++) coordinates[k] = removeComponent(rest, this.axes[k]);
    for (let k = 0; k < coordinates.length; k++) coordinates[k] += removeComponent(rest, this.axes[k]);
    return { coordinates, rest: this.rank === rest.length ? rest.fill(0) : rest };
  }

  /**
   * Adds the vector and returns null or, if it is dependent, returns its coefficients on those already added.
   * `size` is that of the numbers it was computed from.
   */
  add(vector: Vector, size: number): number[] | null {
    const { coordinates, rest } = this.split(vector);
    const length = norm(rest);
    if (length <= 1e-6 * size) {
      const coefficients = this.coefficients(coordinates);
      const cancelled = coefficients.reduce((sum, value, k) => sum + Math.abs(value) * this.sizes[k], size);
      if (length <= DEPENDENT * cancelled) return coefficients;
    }
    coordinates.push(length);
    for (let i = 0; i < rest.length; i++) rest[i] /= length;
    this.axes.push(rest);
    this.columns.push(coordinates);
    this.sizes.push(size);
    return null;
  }

  /** Takes out the vector at `position`. Givens rotations make R triangular again. */
  remove(position: number): void {
    const { axes, columns } = this;
    columns.splice(position, 1);
    this.sizes.splice(position, 1);
    for (let k = position; k < columns.length; k++) {
      const length = Math.hypot(columns[k][k], columns[k][k + 1]);
      const [cos, sin] = [columns[k][k] / length, columns[k][k + 1] / length];
      for (let j = k; j < columns.length; j++) {
        const column = columns[j];
        const upper = column[k];
        column[k] = cos * upper + sin * column[k + 1];
        column[k + 1] = cos * column[k + 1] - sin * upper;
      }
      columns[k].pop();
      const [first, second] = [axes[k], axes[k + 1]];
      axes[k] = addScaled(scale(first, cos), sin, second);
      axes[k + 1] = addScaled(scale(second, cos), -sin, first);
    }
    axes.pop();
  }

  /** Q·coordinates. The span must not be empty. */
  point(coordinates: Vector): Vector {
    return this.axes.reduce(
      (sum, axis, k) => addScaled(sum, coordinates[k], axis),
      zeros(this.axes[0].length),
    );
  }

  /** R⁻¹·coordinates: the same point of the span, as a combination of the added vectors. */
  coefficients(coordinates: Vector): number[] {
    const result = coordinates.slice();
    for (let k = this.rank - 1; k >= 0; k--) {
      const column = this.columns[k];
      result[k] /= column[k];
      for (let i = 0; i < k; i++) result[i] -= result[k] * column[i];
    }
    return result;
  }

  /** The coefficients y that minimise ½|base + Σyₖvₖ|² + ⟨costs, y⟩, and that sum. The costs are the last vectors'. */
  minimise(base: Vector, costs: Vector): { coefficients: number[]; sum: number[] } {
    const { coordinates, rest: sum } = this.split(base);
    const unpriced = this.rank - costs.length;
    const pull = zeros(this.rank);
    for (let k = 0; k < this.rank; k++) {
      const column = this.columns[k];
      let value = k < unpriced ? 0 : costs[k - unpriced];
      for (let i = 0; i < k; i++) value -= column[i] * pull[i];
      pull[k] = value / column[k];
      coordinates[k] = -coordinates[k] - pull[k];
      for (let i = 0; i < sum.length; i++) sum[i] -= pull[k] * this.axes[k][i];
    }
    return { coefficients: this.coefficients(coordinates), sum };
  }
}

/** The span of unit vectors, and the positions of those that make it. Taking the most independent first reveals the rank. */
export function linearSpanOf(vectors: readonly Vector[]): { span: LinearSpan; basis: number[] } {
  const span = new LinearSpan();
  const basis: number[] = [];
  const rests = mapped(vectors, (vector) => vector.slice());
  while (basis.length < vectors.length) {
    const lengths = vectorOf(rests.length, (k) => norm(rests[k]));
    const best = lengths.indexOf(Math.max(...lengths));
    if (span.add(vectors[best], 1)) break;
    basis.push(best);
    const axis = scale(rests[best], 1 / lengths[best]);
    for (const rest of rests) removeComponent(rest, axis);
  }
  return { span, basis };
}
