/** One step of a recursion: it yields a key to get that key's value, and returns its own. */
export type Step<K, V> = Generator<K, V, V>;

/**
 * A memoised recursive function that runs on an explicit stack, so that a chain of any length is safe.
 * A key that depends on itself sees `onCycle`.
 */
export function recursive<K, V>(step: (key: K) => Step<K, V>, onCycle: V): (key: K) => V {
  const values = new Map<K, V>();
  return start => {
    const stack: { key: K; steps: Step<K, V> }[] = [];
    const request = (key: K): V => {
      if (!values.has(key)) {
        values.set(key, onCycle);
        stack.push({ key, steps: step(key) });
      }
      return values.get(key) as V;
    };
    let value = request(start);
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const next = top.steps.next(value);
      if (next.done) {
        values.set(top.key, (value = next.value));
        stack.pop();
      } else value = request(next.value);
    }
    return value;
  };
}
