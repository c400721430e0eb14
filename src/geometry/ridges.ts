import type { Field } from "./field.ts";
import type { Box } from "./polygon.ts";
import { add, between, distance, norm, scale, type Vector } from "./vector.ts";

/** Where f stops being differentiable between two points on different pieces; null if the pieces join smoothly. */
function kinkBetween(field: Field, from: Vector, to: Vector): Vector | null {
  const piece = field.piece(from);
  let [a, b] = [from, to];
  for (let halving = 0; halving < 16; halving++) {
    const middle = between(a, b, 0.5);
    if (field.piece(middle) === piece) a = middle;
    else b = middle;
  }
  const [ga, gb] = [field.evaluate(a).g, field.evaluate(b).g];
  const acrossCell = distance(field.evaluate(from).g, field.evaluate(to).g);
  const jump = distance(ga, gb);
  return jump > 0.05 * acrossCell && jump > 1e-4 * (norm(ga) + norm(gb)) ? a : null;
}

/** Joins segments that share end points, by identity, into polylines. */
function chain(segments: readonly [Vector, Vector][]): Vector[][] {
  const neighbours = new Map<Vector, Set<Vector>>();
  const linksOf = (point: Vector): Set<Vector> => {
    const links = neighbours.get(point) ?? new Set<Vector>();
    neighbours.set(point, links);
    return links;
  };
  for (const [a, b] of segments) {
    linksOf(a).add(b);
    linksOf(b).add(a);
  }
  const endsFirst = [...neighbours.keys()].sort((a, b) => (linksOf(b).size % 2) - (linksOf(a).size % 2));
  const lines: Vector[][] = [];
  for (const start of endsFirst) {
    while (linksOf(start).size > 0) {
      const points = [start];
      for (let at = start; linksOf(at).size > 0; at = points[points.length - 1]) {
        const [next] = linksOf(at);
        linksOf(at).delete(next);
        linksOf(next).delete(at);
        points.push(next);
      }
      lines.push(points);
    }
  }
  return lines;
}

/** Of crossings × the cost of f. Each crossing takes some twenty calls, so this is about a tenth of a second. */
const MOST_WORK = 1e6;

/** The curves along which a function of two variables has a kink; null if there are too many to trace on this grid. */
export function ridges(field: Field, box: Box, cell: number): Vector[][] | null {
  const [columns, rows] = [0, 1].map((axis) => Math.ceil((box.max[axis] - box.min[axis]) / cell) + 2);
  // The odd offsets keep grid points off the axes and diagonals, where kinks like to lie.
  const node = (k: number): Vector => [
    box.min[0] + ((k % columns) - 0.371) * cell,
    box.min[1] + (Math.floor(k / columns) - 0.593) * cell,
  ];
  const pieces = Array.from({ length: columns * rows }, (_, k) => field.piece(node(k)));
  const changes = (step: number): number =>
    pieces.filter((piece, k) => k >= step && k % columns > 0 && piece !== pieces[k - step]).length;
  const crossings = changes(1) + changes(columns);
  if (crossings > pieces.length || crossings * field.cost > MOST_WORK) return null;

  const crossing = (k: number, l: number): Vector | null =>
    l < pieces.length && pieces[k] !== pieces[l] ? kinkBetween(field, node(k), node(l)) : null;
  const across = pieces.map((_, k) => (k % columns < columns - 1 ? crossing(k, k + 1) : null));
  const up = pieces.map((_, k) => crossing(k, k + columns));

  const segments: [Vector, Vector][] = [];
  for (let k = 0; k < columns * (rows - 1); k++) {
    if (k % columns === columns - 1 || !(across[k] || across[k + columns] || up[k])) continue;
    const kinks = [across[k], across[k + columns], up[k], up[k + 1]].filter((kink) => kink !== null);
    if (kinks.length === 2) segments.push([kinks[0], kinks[1]]);
    if (kinks.length <= 2) continue;
    const junction = scale(kinks.reduce(add), 1 / kinks.length);
    for (const kink of kinks) segments.push([kink, junction]);
  }
  return chain(segments);
}
