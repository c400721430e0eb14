import { type Box, boxPolygon, centroid, clipPolygon } from "./polygon.ts";
import { between, distance, type Vector } from "./vector.ts";
import { slack, type Wall } from "./wall.ts";

export const GRID_SIZE = 100;
const STRIDES = [8, 4, 2, 1];

/** Cells are numbered by rows from the bottom left of the box. */
export interface StartGrid {
  box: Box;
  /** The cells that meet the region, coarse ones first, and a feasible point of each. */
  cells: number[];
  starts: Vector[];
}

export const gridNode = ({ min, max }: Box, column: number, row: number): Vector =>
  [column, row].map((k, axis) => min[axis] + ((max[axis] - min[axis]) * k) / GRID_SIZE);

export function cellAt({ min, max }: Box, point: Vector): number | null {
  const [column, row] = point.map((value, axis) =>
    Math.floor((GRID_SIZE * (value - min[axis])) / (max[axis] - min[axis])),
  );
  return Math.min(column, row) >= 0 && Math.max(column, row) < GRID_SIZE ? row * GRID_SIZE + column : null;
}

/** The cell itself and the coarser ones that stand in for it until it is known, the finest first. */
export function standIns(cell: number): number[] {
  const [column, row] = [cell % GRID_SIZE, Math.floor(cell / GRID_SIZE)];
  return STRIDES.map((stride) => (row - (row % stride)) * GRID_SIZE + column - (column % stride)).reverse();
}

export function startGrid(walls: readonly Wall[], box: Box): StartGrid {
  const radius = distance(box.min, box.max) / GRID_SIZE / 2;
  const levels = STRIDES.map((): [number, Vector][] => []);
  for (let cell = 0; cell < GRID_SIZE ** 2; cell++) {
    const [column, row] = [cell % GRID_SIZE, Math.floor(cell / GRID_SIZE)];
    const [min, max] = [gridNode(box, column, row), gridNode(box, column + 1, row + 1)];
    const centre = between(min, max, 0.5);
    const near = walls.filter((wall) => wall.equality || slack(wall, centre) < radius);
    if (near.some((wall) => slack(wall, centre) < -radius)) continue;
    const part = near.length > 0 ? clipPolygon(boxPolygon({ min, max }), near) : [centre];
    const level = STRIDES.findIndex((stride) => column % stride === 0 && row % stride === 0);
    if (part.length > 0) levels[level].push([cell, centroid(part)]);
  }
  const ordered = levels.flat();
  return { box, cells: ordered.map(([cell]) => cell), starts: ordered.map(([, start]) => start) };
}
