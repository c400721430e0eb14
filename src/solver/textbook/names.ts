export { isTextbook } from "../catalogue.ts";
