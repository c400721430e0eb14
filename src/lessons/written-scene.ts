import type { Scene } from "../scene/schema.ts";

/** A problem that is written out, so that a change to an example cannot change a slide or a student's work. */
export const sceneOf = (
  title: string,
  objective: string,
  constraints: string[],
  start: number[],
  parameters?: Scene["parameters"],
): Scene => ({ version: 1, title, objective, constraints, start, ...(parameters && { parameters }) });
