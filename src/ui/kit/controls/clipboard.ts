import { create } from "zustand";

/** The older way, which is all that plain http and many frames have. It copies a selection, so it makes one. */
function copySelection(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), {
    value: text,
    readOnly: true,
    className: "unseen",
  });
  // Everything outside an open dialog is inert.
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

/** How the last copy went. It is made in a click, often before the field that reports it is on the page. */
export const useLastCopy = create<{ text?: string; copied?: boolean }>(() => ({}));

/** Call it straight from a click or a key: WebKit refuses at any other time. */
export async function copyText(text: string): Promise<void> {
  const copied = navigator.clipboard
    ? await navigator.clipboard.writeText(text).then(
        () => true,
        () => copySelection(text),
      )
    : copySelection(text);
  useLastCopy.setState({ text, copied });
}
