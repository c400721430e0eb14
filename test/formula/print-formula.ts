import { childrenOf, type Expression, LETTERS } from "../../src/formula/expression.ts";

type Kind = Expression["kind"];

const LOOSER_THAN_PRODUCT: Kind[] = ["sum", "negate"];
const LOOSER_THAN_POWER: Kind[] = [...LOOSER_THAN_PRODUCT, "product", "divide"];

const bracketed = (node: Expression, loose: Kind[]): string =>
  loose.includes(node.kind) ? `(${printFormula(node)})` : printFormula(node);

function printTerm(term: Expression, i: number): string {
  if (term.kind !== "negate") return (i > 0 ? " + " : "") + bracketed(term, ["sum"]);
  return (i > 0 ? " - " : "-") + bracketed(term.operand, LOOSER_THAN_PRODUCT);
}

function printFactor(factor: Expression, i: number, factors: readonly Expression[]): string {
  const text = bracketed(factor, i === 0 && factor.kind === "divide" ? [] : LOOSER_THAN_POWER);
  const followsCoefficient = i === 1 && factors[0].kind === "number" && !/^\d/.test(text);
  return i === 0 || followsCoefficient ? text : `*${text}`;
}

/** Plain text that `parseFormula` reads back as the same tree. */
export function printFormula(node: Expression): string {
  switch (node.kind) {
    case "number":
      return String(node.value);
    case "constant":
      return node.name;
    case "variable":
      return node.subscripted ? `x${node.index + 1}` : LETTERS[node.index];
    case "negate":
      return printTerm(node, 0);
    case "sum":
      return node.terms.map(printTerm).join("");
    case "product":
      return node.factors.map(printFactor).join("");
    case "divide":
      return `${bracketed(node.numerator, LOOSER_THAN_PRODUCT)}/${bracketed(node.denominator, LOOSER_THAN_POWER)}`;
    case "power":
      return childrenOf(node)
        .map((part) => bracketed(part, [...LOOSER_THAN_POWER, "power"]))
        .join("^");
    case "call": {
      const inside = node.args.map(printFormula).join(", ");
      return node.name === "abs" && !inside.includes("|") ? `|${inside}|` : `${node.name}(${inside})`;
    }
    case "if": {
      const [left, right, whenTrue, whenFalse] = childrenOf(node).map(printFormula);
      return `if(${left} ${node.condition.comparison} ${right}, ${whenTrue}, ${whenFalse})`;
    }
  }
}
