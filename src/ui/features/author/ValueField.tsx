import { type ReactElement, useState } from "react";
import { messageOf } from "../../../state/notice-store.ts";

type ValueFieldProps = { label: string; value: string; apply(text: string): void };

/** Text that is applied as it is typed. What cannot be used stays in the field, with its cause, and changes nothing. */
export function ValueField({ label, value, apply }: ValueFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; fault?: string } | null>(null);
  function type(text: string): void {
    try {
      apply(text);
      setDraft({ text });
    } catch (error) {
      setDraft({ text, fault: messageOf(error) });
    }
  }
  return (
    <>
      <input
        className="task-value"
        aria-label={label}
        aria-invalid={draft?.fault !== undefined}
        value={draft?.text ?? value}
        onChange={({ target }) => type(target.value)}
        onBlur={() => draft?.fault === undefined && setDraft(null)}
      />
      {draft?.fault && (
        <span className="task-warning task-value-fault">
          {draft.fault} The value is still {value}.
        </span>
      )}
    </>
  );
}
