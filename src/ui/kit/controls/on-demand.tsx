import { type ComponentType, type ReactElement, useEffect, useState } from "react";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { usePending } from "./pending.ts";

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would hold it back for 300 ms however
 * soon it came, and would never ask again after a failure. If it is given `what` it is, it has an error boundary of its own.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  what?: string,
): ComponentType<Props> {
  let loaded: { default: ComponentType<Props> } | null = null;
  function OnDemand(props: Props): ReactElement | null {
    const [module, setModule] = useState(loaded);
    const [failure, setFailure] = useState<unknown>(null);
    useEffect(() => {
      if (module) return;
      load().then((arrived) => {
        loaded = arrived;
        setModule(arrived);
      }, setFailure);
    }, [module, load]);
    usePending(!module);
    if (failure) throw failure;
    return module && <module.default {...props} />;
  }
  if (!what) return OnDemand;
  return (props) => (
    <ErrorBoundary what={what}>
      <OnDemand {...props} />
    </ErrorBoundary>
  );
}
