import { expand } from "./expand";
import { open } from "./open";

/**
 * Gives the items of each item, which must be iterable. It goes one level down.
 *
 * @example
 * pipe([[1, 2], [], [3]], flatten, toArray); // => [1, 2, 3]
 */
export function flatten<Inner extends Iterable<unknown>>(
  input: Iterable<Inner>,
): IterableIterator<Inner extends Iterable<infer T> ? T : never>;
export function flatten(input: Iterable<Iterable<unknown>>): IterableIterator<unknown> {
  return expand(open("flatten", input), (item) => open("flatten", item, "item"));
}
