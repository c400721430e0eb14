import { type ReactElement, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { useGoal } from "../runs/use-goal.ts";
import { definitionOf } from "./definitions.ts";
import type { TermName } from "./glossary.ts";

const MARGIN = 8;

interface Props {
  id: string;
  name: TermName;
  anchor: Element;
  close(): void;
}

/** A term's entry in the glossary, above the term where there is room. */
export default function Definition({ id, name, anchor, close }: Props): ReactElement {
  const goal = useGoal();
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!box.current) return;
    const { left, width, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = box.current;
    const furthest = document.documentElement.clientWidth - offsetWidth - MARGIN;
    const above = top - offsetHeight - MARGIN;
    style.left = `${Math.max(MARGIN, Math.min(left + (width - offsetWidth) / 2, furthest))}px`;
    style.top = `${above >= MARGIN ? above : bottom + MARGIN}px`;
  });
  // It can be dismissed from the moment that it shows.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), options);
    addEventListener("pointerdown", ({ target }) => anchor.contains(target as Node) || close(), options);
    addEventListener("scroll", () => anchor === document.activeElement || close(), options);
    return () => listening.abort();
  }, [anchor, close]);
  return createPortal(
    <div ref={box} id={id} role="tooltip" className="definition">
      {definitionOf(name, goal)}
    </div>,
    anchor.closest("dialog") ?? document.querySelector("main") ?? document.body,
  );
}
