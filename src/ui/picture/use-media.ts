import { useCallback, useSyncExternalStore } from "react";

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (changed: () => void) => {
      const list = matchMedia(query);
      list.addEventListener("change", changed);
      return () => list.removeEventListener("change", changed);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/** Follows the browser's zoom, and a window that moves to another screen. */
export function usePixelRatio(): number {
  useMedia(`(resolution: ${devicePixelRatio}dppx)`);
  return devicePixelRatio;
}
