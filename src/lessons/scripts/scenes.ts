/** The scenes that several lessons share. */
import { RIVALRIES } from "../../scene/gallery/rivalries.ts";
import { TEACHING } from "../../scene/gallery/teaching.ts";
import type { Scene } from "../../scene/schema.ts";
import type { Show } from "../show.ts";
import { sceneOf } from "../written-scene.ts";

export function example(id: string): Scene {
  const found = [...TEACHING, ...RIVALRIES].find((entry) => entry.id === id);
  if (!found) throw new Error(`There is no example called “${id}”.`);
  return found.scene;
}

/** The scene with other parameters. Its note spoke of the original. */
export const withParameters = ({ note: _, ...scene }: Scene, parameters: Scene["parameters"]): Scene => ({
  ...scene,
  parameters: { ...scene.parameters, ...parameters },
});

/** A released link to a slide stands for this very scene, so it does not follow the gallery's note. */
export const FUNNEL_SCENE: Scene = {
  ...example("funnel"),
  note: "Only the relaxing rule differs: leaving each wall at once bounces between the two, and Panier's rule does not.",
};
export const FUNNEL_MOUTH = [-0.4, -1.5, 4.4, 1.3];
export const WHOLE_FUNNEL = [-0.4, -1.2, 9.5, 1.2];

/** The way down meets a second constraint, and then leads off the first. */
export const BEND = sceneOf("Round a bend", "((x - 7)^2 + (y + 2)^2)/4", ["y >= 0", "x - y <= 3"], [0, 0], {
  ell: 0.001,
});

/** Wolfe's example of 1975, on which steepest descent jams. */
export const WOLFE_1975 = withParameters(example("wolfe-1975-exact"), {
  ell: 5,
  ellFinal: 0.01,
  maxIterations: 20,
});

/** Wolfe's example of 1972, and the part of its region in which the runs stay. */
export const WOLFE_1972 = withParameters(example("wolfe-1972"), { maxIterations: 20 });
export const WOLFE_EDGE = [0, 0, 0.4, 0.3, 0.3, 2];

export const ROUND_BOWL = example("relaxing-too-late");
export const WHOLE_BOWL = [-7, -0.6, 7, 5.6];

/** For a slide about one decision, and for one about whole paths. */
export const DECISION: NonNullable<Show["hide"]> = ["future", "cuts"];
export const PATHS: NonNullable<Show["hide"]> = [
  "future",
  "cuts",
  "direction",
  "multipliers",
  "step",
  "idea",
];
