import type { MethodName } from "../../solver/method-names.ts";
import type { Scene } from "../schema.ts";

export interface Example {
  id: string;
  /** It has a title, and a note that says what to watch. */
  scene: Scene;
  /** The one or two methods that it shows best. */
  methods: MethodName[];
}
