import { createElement, type ReactElement, type ReactNode } from "react";
import type { MathNode } from "../../formula/mathml.ts";

const toElement = (node: MathNode | string): ReactNode =>
  typeof node === "string" ? node : createElement(node.tag, node.attributes, ...node.children.map(toElement));

/** Typeset mathematics. It is built from elements, never from markup, so users' text stays text. */
export function MathView({ node }: { node: MathNode }): ReactElement {
  return <>{toElement(node.tag === "math" ? node : { tag: "math", children: [node] })}</>;
}
