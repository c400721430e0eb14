/** The rich text of a question, with the numbers of a run in its formulas. */
import { withoutNoise } from "../../draw/format.ts";
import type { Vector } from "../../geometry/vector.ts";
import { typedMultiplier } from "../../geometry/wall.ts";
import { numeralTex } from "../../optimality/numeral.ts";
import { multiplierTex } from "../../report/notation.ts";
import { type CompiledScene, ownValue, type SceneWall } from "../../scene/compile.ts";

function texOfValue(value: string | number | Vector): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numeralTex({ value });
  return `(${withoutNoise(value).map(texOfValue).join(", ")})`;
}

/** Numbers have four digits, so that what is worked from them is right to the usual 1%. They belong between dollars. */
export const withNumerals = (texts: TemplateStringsArray, ...values: (string | number | Vector)[]): string =>
  String.raw(texts, ...values.map(texOfValue));

export const constraintNamed = ({ label }: SceneWall): string => `[constraint ${label}](constraint ${label})`;

export const constraintsNamed = ({ walls }: CompiledScene, list: readonly number[]): string =>
  list.map((wall) => constraintNamed(walls[wall])).join(", ") || "none";

/** The multiplier as typed, and the scaled one too where the method uses it and it is another number. */
export function multiplierGiven(wall: SceneWall, scaled: number, isUsed: boolean): string {
  const typed = withNumerals`$${multiplierTex(wall.label)} = ${typedMultiplier(wall, scaled)}$`;
  return isUsed && wall.length !== 1
    ? withNumerals`${typed}, so $\|a_{${wall.label}}\| M_{${wall.label}} = ${scaled}$`
    : typed;
}

export const ownGradient = (compiled: CompiledScene, g: Vector): Vector =>
  g.map((entry) => ownValue(compiled, entry));

/** A student who is given 2.4 works in decimals, and would not recognise 12/5. */
export const isInDecimals = ({ scene }: CompiledScene): boolean =>
  [scene.objective, ...scene.constraints].some((text) => /\.\d/.test(text));
