/** A handout is a copy of the page. Each component that belongs in it says what it is there. */
import { create } from "zustand";

/** True while the handout copies the page. A view may then show what paper needs, in place of what the screen has. */
export const usePrinting = create<boolean>(() => false);

type PrintRole =
  "page" | "title" | "caption" | "task" | "figures" | "question" | "answer" | "remark" | "verdict" | "view";

export const printedAs = (role: PrintRole): { "data-print": PrintRole } => ({ "data-print": role });

/** In the page's order. Their copies in a sheet are left out. */
export const partsPrintedAs = (...roles: PrintRole[]): Element[] => [
  ...document.querySelectorAll(roles.map((role) => `[data-print=page] [data-print=${role}]`).join()),
];
