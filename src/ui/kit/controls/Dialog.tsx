import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";
import { closeDialog } from "../../../state/dialog-store.ts";
import { IconButton } from "./IconButton.tsx";
import "./dialog.css";

interface DialogProps {
  title: string;
  wide?: boolean;
  /** A choice among its pages, which stands beside the title. */
  tabs?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, wide, tabs, children }: DialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const pressedOutside = useRef(false);
  const heading = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape does the same.
    <dialog
      ref={dialog}
      className={wide ? "dialog wide" : "dialog"}
      data-tabbed={tabs !== undefined}
      aria-labelledby={heading}
      onPointerDown={({ target, currentTarget, clientX, clientY }) => {
        // Its content fills it, so a press on the dialog itself is on the backdrop or the scroll bar.
        const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
        const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
        pressedOutside.current = target === currentTarget && isOutside;
      }}
      onClick={() => pressedOutside.current && closeDialog()}
      onClose={closeDialog}
    >
      <div className="row dialog-head">
        <h2 id={heading}>{title}</h2>
        {tabs}
        <IconButton icon="close" label="Close" onClick={closeDialog} />
      </div>
      <div className="stack dialog-body">{children}</div>
    </dialog>
  );
}
