import { byMembership } from "./membership";

/**
 * Keeps the items that are not in `other`, compared as a Set does. Repeats stay.
 *
 * @example
 * pipe([1, 2, 2, 3], except([2, 4]), toArray); // => [1, 3]
 */
export function except(other: Iterable<unknown>): <T>(input: Iterable<T>) => IterableIterator<T> {
  return (input) => byMembership("except", input, other, false);
}
