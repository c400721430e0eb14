import type { Example } from "../gallery/example.ts";
import type { Scene } from "../schema.ts";
import { FAMILIES } from "./families.ts";
import { withFamily } from "./family-scene.ts";

const PENTAGON: Scene = {
  version: 1,
  objective: "0",
  constraints: ["x >= -3", "y >= -2", "x <= 2", "x + 2y <= 2", "-x + 2y <= 4"],
  start: [-3, -2],
};

export const FAMILY_EXAMPLES: Example[] = FAMILIES.map((family) => ({
  id: family.id,
  scene: withFamily(
    { ...PENTAGON, title: family.title, note: family.note },
    { family, points: family.points },
  ),
  methods: ["eager", "panier"],
}));
