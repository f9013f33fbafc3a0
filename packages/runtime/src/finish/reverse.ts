import { items } from "./items";
import { toArray } from "./to-array";

/**
 * Collects the items into a new array, last first.
 *
 * @example
 * pipe(new Set([1, 2, 3]), reverse); // => [3, 2, 1]
 */
export function reverse<T>(input: Iterable<T>): T[] {
  return toArray(items("reverse", input)).reverse();
}
