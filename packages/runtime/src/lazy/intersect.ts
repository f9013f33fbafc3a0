import { byMembership } from "./membership";

/**
 * Keeps the items that are also in `other`, compared as a Set does. Repeats stay.
 *
 * @example
 * pipe([1, 2, 2, 3], intersect([2, 4]), toArray); // => [2, 2]
 */
export function intersect(
  other: Iterable<unknown>,
): <T>(input: Iterable<T>) => IterableIterator<T> {
  return (input) => byMembership("intersect", input, other, true);
}
