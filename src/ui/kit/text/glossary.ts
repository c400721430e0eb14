/** The glossary's names. Their definitions are apart, so that the first screen does not load them. */
import type { ColourName } from "../../../draw/palette.ts";
import { PARAMETER_SYMBOLS } from "../../../scene/parameters.ts";

export const TERMS = {
  active: "active",
  relax: "relax",
  kink: "kink",
  subgradient: "subgradient",
  bundle: "bundle",
  cut: "cutting plane",
  serious: "serious step",
  maximal: "maximal step",
  null: "null step",
  bounce: "bounce",
  jam: "jam",
  kkt: "KKT conditions",
};

/** A subscript is written as in "t_{max}". Parameters go by their names in a problem file. */
export const SYMBOLS = {
  x: "x",
  f: "f",
  fStar: "f*",
  a: "aⱼ",
  I: "I",
  P: "P",
  g: "g",
  G: "G",
  d: "d",
  lambda: "λᵢ",
  p: "pᵢ",
  M: "Mⱼ",
  nu: "ηⱼ",
  S: "S",
  v: "v",
  t: "t",
  t1: "t_{max}",
  t2: "t_{cap}",
  H: "H",
  epsilon: "ε",
  ell: PARAMETER_SYMBOLS.ell,
  ellFinal: PARAMETER_SYMBOLS.ellFinal,
  alpha: PARAMETER_SYMBOLS.alpha,
  beta: PARAMETER_SYMBOLS.beta,
  dBar: PARAMETER_SYMBOLS.dBar,
  c: PARAMETER_SYMBOLS.c,
  m1: PARAMETER_SYMBOLS.m1,
  m2: PARAMETER_SYMBOLS.m2,
  m3: PARAMETER_SYMBOLS.m3,
  tolerance: PARAMETER_SYMBOLS.tolerance,
  maxIterations: PARAMETER_SYMBOLS.maxIterations,
  lineSearch: PARAMETER_SYMBOLS.lineSearch,
};

export const GLOSSARY = { ...TERMS, ...SYMBOLS };

export type TermName = keyof typeof GLOSSARY;

export const TERM_COLOURS: Partial<Record<TermName, ColourName>> = {
  cut: "subgradient",
  jam: "negative",
  g: "subgradient",
  G: "subgradient",
  d: "direction",
};

export const isTerm = (name: string): name is TermName => Object.hasOwn(GLOSSARY, name);
