/**
 * On a machine that cannot keep up with a drag or a scrub, the plot that is being watched comes first. The other parts
 * of the page take turns, and one that is too slow even for that waits until the pointer rests.
 */
import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import type { StoreApi, UseBoundStore } from "zustand";

type Job = () => void;

const SLOW_FRAME_MILLISECONDS = 25;
/** A slow frame is only a hiccup, unless it comes this soon after another. */
const HICCUP_FRAMES = 5;
/** A part waits for rest once two of its turns have made a frame this slow. */
const SLOW_TURN_MILLISECONDS = 36;
const REST_MILLISECONDS = 150;

/** The drag or scrub that is going on. */
interface Motion {
  movedAt: number;
  strained: boolean;
  /** The pointer's latest move, while it waits for a frame. */
  move: Job | null;
  /** The update of each part that is behind, the longest waiting first. */
  waiting: Set<Job>;
}

const pace: { motion: Motion | null } = { motion: null };

function makeMove(motion: Motion): void {
  const { move } = motion;
  motion.move = null;
  move?.();
}

/** Brings everything up to date, as the pointer is lifted. */
export function endMotion(): void {
  const { motion } = pace;
  pace.motion = null;
  if (!motion) return;
  makeMove(motion);
  for (const update of motion.waiting) update();
}

function beginMotion(): Motion {
  const motion: Motion = { movedAt: 0, strained: false, move: null, waiting: new Set() };
  const slowTurns = new Map<Job, number>();
  let [count, slowAt, before] = [0, -Infinity, performance.now()];
  /** The quick frames in a row that end the strain. Each relapse asks for more. */
  let toRecover = HICCUP_FRAMES;
  let turn: Job | undefined;
  requestAnimationFrame(function frame(now) {
    if (pace.motion !== motion) return;
    const gap = now - before;
    before = now;
    if (now - motion.movedAt > REST_MILLISECONDS + gap) return endMotion();
    requestAnimationFrame(frame);
    count++;
    const isSlow = gap > SLOW_FRAME_MILLISECONDS;
    if (isSlow && !motion.strained && count - slowAt <= HICCUP_FRAMES) {
      motion.strained = true;
      toRecover *= 4;
    }
    if (isSlow) slowAt = count;
    if (count - slowAt >= toRecover) motion.strained = false;
    if (turn && gap > SLOW_TURN_MILLISECONDS) slowTurns.set(turn, (slowTurns.get(turn) ?? 0) + 1);
    turn = undefined;
    // Every other frame is left to the solver's answer and its painting.
    if (motion.strained && count % 2) return;
    makeMove(motion);
    if (gap > SLOW_TURN_MILLISECONDS) return;
    turn = [...motion.waiting].find((update) => slowTurns.get(update) !== 2);
    if (turn) motion.waiting.delete(turn);
    turn?.();
  });
  return motion;
}

/** To be called at each move of a drag or a scrub. On a slow machine, a `move` that is handed over may wait a frame. */
export function noteMotion(move: Job | null = null): void {
  pace.motion ??= beginMotion();
  Object.assign(pace.motion, { movedAt: performance.now(), move });
  if (!pace.motion.strained) makeMove(pace.motion);
}

/** Whether frames are being dropped in the drag or scrub that is going on. */
export const isStrained = (): boolean => pace.motion?.strained ?? false;

/** How a part of the page sees the stores. */
interface StoreAccess {
  subscribe(store: StoreApi<unknown>, tell: Job): Job;
  read(store: StoreApi<unknown>): unknown;
}

export const StoreAccessContext = createContext<StoreAccess>({
  subscribe: (store, tell) => store.subscribe(tell),
  read: (store) => store.getState(),
});

/** For a part that may fall behind. Until its turn it sees the stores as they were, so it never mixes two problems. */
export function createDeferredAccess(isUrgent: () => boolean): StoreAccess {
  const earlier = new Map<object, unknown>();
  const untold = new Set<Job>();
  function update(): void {
    earlier.clear();
    for (const tell of untold) tell();
    untold.clear();
  }
  return {
    read: (store) => earlier.get(store) ?? store.getState(),
    subscribe(store, tell) {
      const stop = store.subscribe((_, before) => {
        untold.add(tell);
        if (!isStrained() || isUrgent()) return update();
        if (!earlier.has(store)) earlier.set(store, before);
        pace.motion?.waiting.add(update);
      });
      return () => {
        stop();
        untold.delete(tell);
      };
    },
  };
}

/** The same store, whose hook goes through the nearest `StoreAccessContext`. */
export function paced<Store extends UseBoundStore<StoreApi<unknown>>>(store: Store): Store {
  function usePaced(select = (state: unknown): unknown => state): unknown {
    const access = useContext(StoreAccessContext);
    const subscribe = useMemo(() => (tell: Job) => access.subscribe(store, tell), [access]);
    const read = (): unknown => select(access.read(store));
    return useSyncExternalStore(subscribe, read, read);
  }
  return Object.assign(usePaced, store);
}
