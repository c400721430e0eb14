import { type ReactElement, useMemo, useState } from "react";
import { isSmooth } from "../../../formula/quadratic.ts";
import { lacksObjective } from "../../../scene/blank.ts";
import { parseRun } from "../../../scene/run-id.ts";
import type { MethodName } from "../../../solver/catalogue.ts";
import { isExploring, useMode } from "../../../state/mode-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { ErrorBoundary } from "../../kit/controls/ErrorBoundary.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";

const TextbookMethods = onDemand(() => import("./TextbookMethods.tsx"));

/** A smooth problem of the user's own is probably an exercise, whose book uses another method than ours. */
export function TextbookOffer(): ReactElement | null {
  const { expression, objective, scene } = useScene((state) => state.compiled);
  const runIds = useScene((state) => state.runIds);
  const bare = useView((state) => state.presenting || state.embedded);
  const exploring = useMode(isExploring);
  const [declined, setDeclined] = useState(false);
  const methods = useMemo((): MethodName[] => {
    if (objective.evaluate.hessian()) return ["primal-active-set", "gradient-projection"];
    return isSmooth(expression) ? ["gradient-projection"] : [];
  }, [expression, objective]);
  const taken = runIds.some((id) => [...methods, "manual"].includes(parseRun(id).method));
  if (methods.length === 0 || taken || declined || bare || !exploring || scene.note || lacksObjective(scene))
    return null;
  return (
    <ErrorBoundary what="The offer of textbook methods">
      <TextbookMethods methods={methods} decline={() => setDeclined(true)} />
    </ErrorBoundary>
  );
}
