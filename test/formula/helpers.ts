import fc from "fast-check";
import { compileFormula } from "../../src/formula/compile.ts";
import { FormulaError } from "../../src/formula/error.ts";
import { parseFormula } from "../../src/formula/parse.ts";

export const compile = (text, dimension = 2) => compileFormula(parseFormula(text, dimension), dimension);

/** The message of the FormulaError that `read` throws, and the text that it points at. */
export function faultOf(text, read = parseFormula) {
  try {
    read(text, 2);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { message: error.message, at: text.slice(error.start, error.end) };
  }
  throw new Error(`${text} was accepted`);
}

const small = fc.integer({ min: -2, max: 2 });

/** Whole coefficients and whole points put many samples exactly on kinks. */
export const latticePoint = fc.tuple(small, small);
const affineText = fc.tuple(small, small, small).map(([a, b, c]) => `(${a}x + ${b}y + ${c})`);

const built = (parts, join) => fc.tuple(...parts).map((texts) => join(...texts));

/** Any formula at all, convex or not. */
export const anyText = fc.letrec((tie) => {
  const node = tie("node");
  const name = fc.constantFrom("abs", "sqrt", "exp", "log", "sin", "cos", "sinh", "cosh", "-", "norm");
  return {
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "y", "x1", "x2", "pi", "e", "0", "1", "2", "0.5", "3", "1e-7", "2.5e21"),
      affineText,
      built([node, fc.constantFrom("+", "-", "*", "/", "^"), node], (a, op, b) => `(${a} ${op} ${b})`),
      built([node, fc.constantFrom("+", "-", "*", "/"), node], (a, op, b) => `${a} ${op} ${b}`),
      built([node, fc.constantFrom(2, 3, 4, 0.5, 1.5, -1, -2, -0.5)], (a, p) => `(${a})^${p}`),
      built([name, node], (f, a) => `${f}(${a})`),
      built([fc.constantFrom("max", "min", "norm"), node, node], (f, a, b) => `${f}(${a}, ${b})`),
      built(
        [node, fc.constantFrom("<", "<=", ">", ">="), node, node],
        (a, op, b, c) => `if(${a} ${op} y, ${b}, ${c})`,
      ),
    ),
  };
}).node;

/** Formulas that are convex by construction, though often written so as to hide it. */
export const convexText = fc.letrec((tie) => {
  const node = tie("node");
  return {
    node: fc.oneof(
      { maxDepth: 3 },
      affineText,
      built([affineText], (a) => `abs${a}`),
      built([affineText], (a) => `(max(${a}, -${a}) - abs${a}/2)`),
      built([affineText], (a) => `abs${a}^1.5`),
      built([affineText, affineText], (a, b) => `norm(${a}, ${b})`),
      built([affineText, affineText], (a, b) => `(${a}^2 - ${a}${b} + ${b}^2)^0.75`),
      built([affineText, affineText], (a, b) => `(${a}^4 + ${b}^4)^0.25`),
      built([node, node], (a, b) => `(${a} + ${b})`),
      built([node, node], (a, b) => `max(${a}, ${b})`),
      built([node, node], (a, b) => `if(${a} >= ${b}, ${a}, ${b})`),
      built([node, node], (a, b) => `(${a} + ${b} - min(${a}, ${b}))`),
      built([node], (a) => `(2max(${a}, 0) - max(0, ${a}))`),
      built([node], (a) => `sqrt(max(${a}, 0)^2)`),
    ),
  };
}).node;
