export { projectExactly } from "../../optimality/subproblem.ts";
