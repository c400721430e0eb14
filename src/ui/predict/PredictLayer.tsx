import type { Viewport } from "../../draw/viewport.ts";
export default (_: { viewport: Viewport }): null => null;
