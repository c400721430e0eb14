/** A small seeded generator (mulberry32), so that a failure can be replayed from its seed alone. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const real = (low: number, high: number) => low + (high - low) * next();
  const integer = (low: number, high: number) => Math.floor(real(low, high + 1));
  return {
    real,
    integer,
    chance: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]) => items[integer(0, items.length - 1)],
    /** Whole numbers make ties, and ties make degeneracy. */
    vector: (dimension: number, size: number, whole = false) =>
      times(dimension, () => (whole ? integer(-size, size) : real(-size, size))),
  };
}

export type Random = ReturnType<typeof seeded>;

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
