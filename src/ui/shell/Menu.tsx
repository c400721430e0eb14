import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { openDialog } from "../../state/dialog-store.ts";
import { setWriting } from "../../state/workspace.ts";
import { pickFile } from "../kit/controls/file-picker.ts";
import { IconButton } from "../kit/controls/IconButton.tsx";
import { toggleTheme, useTheme } from "../kit/theme/theme.ts";
import "./menu.css";

export function Menu(): ReactElement {
  const [open, setOpen] = useState(false);
  const host = useRef<HTMLDivElement>(null);
  const dark = useTheme((state) => state.theme === "dark");
  const items: [string, () => void][] = [
    ["Open a file…", pickFile],
    ["Write a lesson or homework", () => setWriting(true)],
    ["Mark homework…", () => openDialog("marking")],
    [dark ? "Light theme" : "Dark theme", toggleTheme],
    ["Keys and symbols", () => openDialog("help")],
  ];

  // The focus goes back to the menu's button.
  const close = useCallback(() => {
    host.current?.querySelector("button")?.focus();
    setOpen(false);
  }, []);

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const leave = ({ target }: Event): unknown =>
      (target instanceof Node && host.current?.contains(target)) || setOpen(false);
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), options);
    return () => listening.abort();
  }, [open, close]);

  return (
    <div ref={host} className="menu-host">
      <IconButton icon="more" label="Menu" worded aria-expanded={open} onClick={() => setOpen(!open)} />
      <div className="menu" hidden={!open}>
        {items.map(([label, action]) => (
          <button
            key={label}
            type="button"
            onClick={() => {
              close();
              action();
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
