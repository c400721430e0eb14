import type { StageProps } from "../stage/stage-props.ts";
export default (_: StageProps): null => null;
