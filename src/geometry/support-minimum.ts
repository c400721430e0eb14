/** The inner step of `shortestCombination`: the same problem on a few terms, with the signs of their weights set free. */
import type { Span } from "./span.ts";
import { addScaled, dot, subtract, type Vector, zeros } from "./vector.ts";

export interface Term {
  vector: Vector;
  /** |vector| */
  size: number;
  error: number;
  /** The weights of the convex terms sum to 1. The others span a cone. */
  convex: boolean;
}

export interface Setting {
  /** Only the part of the sum at right angles to this span counts. */
  span: Span;
  price: number;
  budget: number;
}

export type SupportMinimum =
  | { weights: number[]; sum: Vector; s: number }
  /** The terms are dependent: the weights can move along `drift` without changing the sum. */
  | { drift: number[] };

/** What a unit of a term's weight adds, once the anchor has given way to it. */
interface Edge extends Term {
  position: number;
}

function edgesFrom(terms: readonly Term[], anchor: number): Edge[] {
  const origin = terms[anchor];
  const edges: Edge[] = [];
  terms.forEach(({ vector, size, error, convex }, position) => {
    if (position === anchor) return;
    edges.push({
      vector: convex ? subtract(vector, origin.vector) : vector,
      size: convex ? size + origin.size : size,
      error: convex ? error - origin.error : error,
      convex,
      position,
    });
  });
  return edges;
}

/** Removes and returns the edge that changes the error most for its size, if any changes it at all. */
function takePivot(edges: Edge[], budget: number): Edge | null {
  let best = -1;
  edges.forEach(({ error, size }, k) => {
    if (Math.abs(error) <= 1e-14 * budget) return;
    if (best < 0 || Math.abs(error) * edges[best].size > Math.abs(edges[best].error) * size) best = k;
  });
  return best < 0 ? null : edges.splice(best, 1)[0];
}

/**
 * The anchor's weight makes the convex weights sum to 1. If the budget is `tight`, a pivot's weight spends it
 * exactly. What is left is least squares.
 */
export function supportMinimum(
  terms: readonly Term[],
  anchor: number,
  tight: boolean,
  { span: fixed, price, budget }: Setting,
): SupportMinimum {
  const edges = edgesFrom(terms, anchor);
  const pivot = tight ? takePivot(edges, budget) : null;
  const spare = budget - terms[anchor].error;

  const allWeights = (coefficients: Vector, total: 0 | 1): number[] => {
    const weights = zeros(terms.length);
    weights[anchor] = total;
    const give = (edge: Edge, weight: number) => {
      weights[edge.position] = weight;
      if (edge.convex) weights[anchor] -= weight;
    };
    let spent = 0;
    for (let k = 0; k + fixed.rank < coefficients.length; k++) {
      give(edges[k], coefficients[k + fixed.rank]);
      spent += coefficients[k + fixed.rank] * edges[k].error;
    }
    if (pivot) give(pivot, (total * spare - spent) / pivot.error);
    return weights;
  };

  const span = fixed.extension();
  const costs = zeros(fixed.rank);
  for (const { vector, size, error } of edges) {
    const ratio = pivot ? error / pivot.error : 0;
    const dependence = pivot
      ? span.add(addScaled(vector, -ratio, pivot.vector), size + Math.abs(ratio) * pivot.size)
      : span.add(vector, size);
    if (dependence) return { drift: allWeights([...dependence.map((value) => -value), 1], 0) };
    costs.push(price * error);
  }
  const origin = terms[anchor].vector;
  const base = pivot ? addScaled(origin, spare / pivot.error, pivot.vector) : origin;
  const { coefficients, sum } = span.minimise(base, costs);
  return { weights: allWeights(coefficients, 1), sum, s: pivot ? -dot(pivot.vector, sum) / pivot.error : 0 };
}
