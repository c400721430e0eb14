import type { Expression } from "./expression.ts";
import { type MathNode, toMathMl } from "./mathml.ts";

const SYMBOLS: Record<string, string> = {
  "−": "-",
  "×": "\\times",
  "⋅": "\\cdot",
  "≤": "\\le",
  "≥": "\\ge",
  "‖": "\\|",
  π: "\\pi",
  "\u2062": "",
};

function texOf(node: MathNode | string): string {
  if (typeof node === "string") return [...node].map((symbol) => SYMBOLS[symbol] ?? symbol).join("");
  const parts = node.children.map(texOf);
  const [first, second] = parts;
  switch (node.tag) {
    case "mi":
      return /^[a-z]{2,}$/.test(first) ? `\\${first}` : first;
    case "mo":
      if (first === "{") return "";
      return node.attributes?.form
        ? `\\${node.attributes.form === "prefix" ? "left" : "right"}${first}`
        : first;
    case "mtext":
      return `\\text{${first === "if" ? "if " : first}}`;
    case "msub":
      return `${first}_{${second}}`;
    case "msup":
      return `${first}^{${second}}`;
    case "mfrac":
      return `\\frac{${first}}{${second}}`;
    case "msqrt":
      return `\\sqrt{${first}}`;
    case "mtable":
      return `\\begin{cases} ${parts.join(" \\\\ ")} \\end{cases}`;
    case "mtr":
      return parts.join(" & ");
    default:
      return parts.filter((part) => part !== "").join(" ");
  }
}

/** For TeX's mathematics mode, laid out as on the page. `if` needs amsmath. */
export const toTex = (expression: Expression): string => texOf(toMathMl(expression));
