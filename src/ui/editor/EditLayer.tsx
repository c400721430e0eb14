import type { Viewport } from "../../draw/viewport.ts";
export const EditLayer = (_: { viewport: Viewport; primary: boolean }): null => null;
