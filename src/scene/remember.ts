type Reader<T> = (text: string, dimension: number) => T;

/** Keeps the answers for the `capacity` texts that were asked for last. */
export function rememberRecent<T extends object>(read: Reader<T>, capacity: number): Reader<T> {
  const recent = new Map<string, T>();
  return (text, dimension) => {
    const key = `${dimension} ${text}`;
    const answer = recent.get(key) ?? read(text, dimension);
    recent.delete(key);
    recent.set(key, answer);
    for (const oldest of recent.keys()) {
      if (recent.size <= capacity) break;
      recent.delete(oldest);
    }
    return answer;
  };
}
