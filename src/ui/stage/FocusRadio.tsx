import type { ReactElement } from "react";
import type { MethodName } from "../../solver/method-names.ts";
import { arrange, useView } from "../../state/view-store.ts";
import { METHODS } from "../text/methods.ts";

/** Chooses the run that is narrated and inspected. */
export function FocusRadio({ method }: { method: MethodName }): ReactElement {
  const focused = useView((state) => state.focus === method);
  return (
    <input
      type="radio"
      name="focus"
      aria-label={`Explain ${METHODS[method].title}`}
      checked={focused}
      onChange={() => arrange({ focus: method })}
    />
  );
}
