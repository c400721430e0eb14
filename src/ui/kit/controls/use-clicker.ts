import { useEffectEvent, useLayoutEffect } from "react";
import { useDialog } from "../../../state/dialog-store.ts";

const TURNS: Record<string, 1 | -1 | undefined> = { PageDown: 1, PageUp: -1 };

/** Offers a clicker's presses to a lesson or a question before they step the run. It returns whether it has taken one. */
export function useClicker(onPress: (by: 1 | -1) => boolean): void {
  const takes = useEffectEvent(onPress);
  useLayoutEffect(() => {
    function press(event: KeyboardEvent): void {
      const by = TURNS[event.key];
      if (!by || event.ctrlKey || event.metaKey || event.altKey || useDialog.getState().open || !takes(by))
        return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    addEventListener("keydown", press, true);
    return () => removeEventListener("keydown", press, true);
  }, []);
}
