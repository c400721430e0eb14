import { useEffectEvent, useLayoutEffect } from "react";
import { useDialog } from "../../../state/dialog-store.ts";

const TURNS: Record<string, 1 | -1 | undefined> = { PageDown: 1, PageUp: -1 };

/** Offers a key to the caller before the page's shortcuts have it. The caller returns whether it has taken the key. */
export function useKeyCapture(onKey: (event: KeyboardEvent) => boolean): void {
  const takes = useEffectEvent(onKey);
  useLayoutEffect(() => {
    function press(event: KeyboardEvent): void {
      if (useDialog.getState().open || !takes(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    addEventListener("keydown", press, true);
    return () => removeEventListener("keydown", press, true);
  }, []);
}

/** The same for a clicker's presses, which would otherwise step the run. */
export function useClicker(onPress: (by: 1 | -1) => boolean): void {
  useKeyCapture(({ key, ctrlKey, metaKey, altKey }) => {
    const by = TURNS[key];
    return by !== undefined && !ctrlKey && !metaKey && !altKey && onPress(by);
  });
}
