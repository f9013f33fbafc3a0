import { items } from "./items";

/**
 * Collects the items into a new Set.
 *
 * @example
 * pipe([1, 2, 1], toSet); // => new Set([1, 2])
 */
export function toSet<T>(input: Iterable<T>): Set<T> {
  return new Set(items("toSet", input));
}
