import type { Field } from "./field.ts";
import { boundingBox, boxWalls, centroid, clipPolygon } from "./polygon.ts";
import { between, dot, norm, scale, subtract, type Vector } from "./vector.ts";

/** Cuts a cell along the line where the tangent planes of two of its pieces meet, so that a kink becomes an edge. */
function splitAtKinks(field: Field, cell: Vector[], depth: number): Vector[][] {
  const centre = centroid(cell);
  const probes = cell.map((corner) => between(corner, centre, 0.02));
  const other = probes.find((probe) => field.piece(probe) !== field.piece(probes[0]));
  if (!other || depth === 0) return [cell];
  const [a, b] = [probes[0], other].map((at) => ({ at, ...field.evaluate(at) }));
  const jump = subtract(a.g, b.g);
  if (!(norm(jump) > 0)) return [cell];
  const offset = (b.f - dot(b.g, b.at) - a.f + dot(a.g, a.at)) / norm(jump);
  return [1, -1]
    .map((side) =>
      clipPolygon(cell, [{ normal: scale(jump, side / norm(jump)), offset: side * offset, equality: false }]),
    )
    .filter((half) => half.length > 2)
    .flatMap((half) => splitAtKinks(field, half, depth - 1));
}

/** The graph of f over a convex polygon, as small polygons in space. Those where f is undefined are left out. */
export function graphMesh(field: Field, domain: readonly Vector[], divisions: number): Vector[][] {
  const { min, max } = boundingBox(domain);
  const node = (i: number, j: number): Vector =>
    [i, j].map((k, axis) => min[axis] + ((max[axis] - min[axis]) * k) / divisions);
  const cells = Array.from({ length: divisions ** 2 }, (_, k) => {
    const [i, j] = [k % divisions, Math.floor(k / divisions)];
    return clipPolygon(domain, boxWalls({ min: node(i, j), max: node(i + 1, j + 1) }));
  });
  return cells
    .filter((cell) => cell.length > 2)
    .flatMap((cell) => splitAtKinks(field, cell, 2))
    .map((cell) => cell.map((corner) => [...corner, field.value(corner)]))
    .filter((cell) => cell.every((corner) => Number.isFinite(corner[2])));
}
