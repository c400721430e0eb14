export const METHOD_NAMES = [
  "panier",
  "eager",
  "exhaustive",
  "byrd-shultz",
  "rosen",
  "epsilon-active",
  "bending",
  "subgradient",
  "cutting-plane",
  "proximal",
] as const;

export type MethodName = (typeof METHOD_NAMES)[number];

export const isMethodName = (name: unknown): name is MethodName => METHOD_NAMES.includes(name as MethodName);
