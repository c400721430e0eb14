import type { MathNode } from "./mathml.ts";
import { GREEK } from "./syntax/spellings.ts";

const GREEK_COMMANDS = new Map([...GREEK].map(([command, letter]) => [letter, command]));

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

/** For TeX's mathematics mode, laid out as on the page. `if` needs amsmath. */
export function texOf(node: MathNode | string): string {
  if (typeof node === "string") return [...node].map((symbol) => SYMBOLS[symbol] ?? symbol).join("");
  const parts = node.children.map(texOf);
  const [first, second] = parts;
  switch (node.tag) {
    case "mi":
      if (GREEK_COMMANDS.has(first)) return `\\${GREEK_COMMANDS.get(first)}`;
      if (node.attributes?.class === "word" || /\P{ASCII}/u.test(first))
        return `\\text{${first.replaceAll("_", "\\_")}}`;
      return /^[a-z]{2,}$/.test(first) ? `\\${first}` : first;
    case "mspace":
      return node.attributes?.class === "word" ? "\\," : "";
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
