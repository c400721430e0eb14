import type { ColourName } from "../../draw/palette.ts";
import type { MethodName } from "../../solver/method-names.ts";

export const METHODS: Record<MethodName, { title: string; idea: string }> = {
  panier: { title: "Panier’s rule", idea: "Waits before leaving a wall that it has just reached." },
  eager: { title: "Relax eagerly", idea: "Leaves a wall as soon as its multiplier is negative." },
  exhaustive: {
    title: "Relax exhaustively",
    idea: "Leaves a wall only when nothing more is to be gained on it.",
  },
  "byrd-shultz": { title: "Byrd–Shultz", idea: "Panier’s rule, with one relaxation a point at most." },
  rosen: { title: "Rosen", idea: "Projects the newest subgradient, and remembers no other." },
  "epsilon-active": { title: "ε-active set", idea: "Respects every wall within ε, before touching it." },
  bending: { title: "Bending", idea: "Bends the search ray along the walls that it meets." },
  subgradient: {
    title: "Projected subgradient",
    idea: "Takes ever shorter steps, with no test for descent.",
  },
  "cutting-plane": { title: "Kelley’s cutting planes", idea: "Jumps to the lowest point of its cuts." },
  proximal: { title: "Proximal bundle", idea: "Minimises its cuts while staying near a centre." },
};

export const methodColour = (method: MethodName): ColourName =>
  method === "subgradient" ? "subgradientMethod" : method;

export const methodStyle = (method: MethodName): { color: string } => ({
  color: `var(--${methodColour(method)})`,
});
