/** Functions that remember their answers. */

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Computes once for each first argument. By default that is an object, and the answer lives as long as it does. */
export function remembered<Key, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
  known = new WeakMap() as Store<Key, Value>,
): (key: Key, ...rest: Rest) => Value {
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key) as Value;
  };
}

/** Keeps the `capacity` answers that were asked for last. Arguments that have one key count as the same. */
export function rememberRecent<Args extends unknown[], Value>(
  compute: (...args: Args) => Value,
  capacity: number,
  keyOf: (...args: Args) => string = (...args) => args.join(" "),
): (...args: Args) => Value {
  const recent = new Map<string, Value>();
  return (...args) => {
    const key = keyOf(...args);
    const answer = recent.has(key) ? (recent.get(key) as Value) : compute(...args);
    recent.delete(key);
    recent.set(key, answer);
    if (recent.size > capacity) recent.delete(recent.keys().next().value as string);
    return answer;
  };
}
