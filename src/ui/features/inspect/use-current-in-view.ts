import { type RefObject, useEffect } from "react";

/** The share of the frame above its fading foot. */
const CLEAR = 0.95;

/**
 * Keeps the `aria-current` children of a list or a table's body whole in the frame around it. It scrolls by whole
 * rows, and not with scrollIntoView, which would move the page as well.
 */
export function useCurrentInView(list: RefObject<HTMLElement | null>, current: unknown): void {
  useEffect(() => {
    const rows = list.current;
    const frame = (rows?.closest("table") ?? rows)?.parentElement;
    if (!rows || !frame || current === undefined) return;
    const observer = new ResizeObserver(() => {
      const head = rows.parentElement?.querySelector(":scope > thead")?.clientHeight ?? 0;
      const topOf = (row: Element): number => (row as HTMLElement).offsetTop - head;
      const lit = [...rows.querySelectorAll<HTMLElement>(":scope > [aria-current]")];
      const last = lit.at(-1);
      if (!last) return;
      const [least, most] = [last.offsetTop + last.offsetHeight - CLEAR * frame.clientHeight, topOf(lit[0])];
      if (least <= frame.scrollTop && frame.scrollTop <= most) return;
      frame.scrollTop = Math.min(
        most,
        ...[0, ...[...rows.children].map(topOf)].filter((stop) => stop >= least),
      );
    });
    // The rows grow as their formulas are typeset.
    observer.observe(rows);
    observer.observe(frame);
    return () => observer.disconnect();
  }, [list, current]);
}
