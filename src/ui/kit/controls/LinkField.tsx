import { type ReactElement, useDeferredValue } from "react";
import { Button } from "./Button.tsx";
import { copyText, useLastCopy } from "./clipboard.ts";
import "./link-field.css";

const inWords = (copied?: boolean): string =>
  copied
    ? "Copied to the clipboard."
    : "The browser would not copy it. Select the text and copy it yourself.";

/** Text to take away, with a button that copies it. It says whether it was the last text to be copied. */
export function LinkField({ label, text }: { label: string; text: string }): ReactElement {
  const outcome = useLastCopy((last) => (last.text === text ? inWords(last.copied) : ""));
  // A screen reader announces only what comes after the field has.
  const announced = useDeferredValue(outcome, "");
  return (
    <div className="link-field">
      <label>
        {label}
        <input readOnly value={text} onFocus={(event) => event.target.select()} />
      </label>
      <Button aria-label={`Copy ${label.toLowerCase()}`} onClick={() => copyText(text)}>
        Copy
      </Button>
      <p className="hint" aria-live="polite">
        {announced}
      </p>
    </div>
  );
}
