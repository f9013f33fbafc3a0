import { items } from "./items";

/**
 * Gives the item at `index`, or undefined. As in an array's `at`, a negative index counts from the end.
 *
 * @example
 * pipe(new Set(["a", "b", "c"]), at(-2)); // => "b"
 */
export function at(index: number): <T>(input: Iterable<T>) => T | undefined {
  index = Math.trunc(index) || 0;
  return <T>(input: Iterable<T>) => {
    const ring: T[] = [];
    let count = 0;
    for (const value of items("at", input)) {
      if (index < 0) ring[count++ % -index] = value;
      else if (count++ === index) return value;
    }
    return ring[(count + index) % -index];
  };
}
