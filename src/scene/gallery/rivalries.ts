import type { Example } from "./example.ts";

export const RIVALRIES: Example[] = [];
