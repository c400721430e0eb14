import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { createDeferredAccess, StoreAccessContext } from "../../../state/pace.ts";

/** A part of the page that may fall behind a drag or a scrub on a slow machine, `unless` it is the one in use. */
export function LowPriority({ unless, children }: { unless?(): boolean; children: ReactNode }): ReactElement {
  const isUrgent = useRef(unless);
  isUrgent.current = unless;
  const [access] = useState(() => createDeferredAccess(() => isUrgent.current?.() ?? false));
  return <StoreAccessContext value={access}>{children}</StoreAccessContext>;
}
