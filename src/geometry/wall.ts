import { dot, type Vector } from "./vector.ts";

/** ⟨normal, x⟩ ≤ offset, or = offset for an equality. The normal has unit length and points out of the region. */
export interface Wall {
  normal: Vector;
  offset: number;
  equality: boolean;
}

/** The distance from x to the wall: positive inside, negative outside. */
export const slack = (wall: Wall, x: Vector): number => wall.offset - dot(wall.normal, x);
