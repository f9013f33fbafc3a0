import { follow } from "./follow";
import { open } from "./open";

type ItemOf<Items> = Items extends Iterable<infer T> ? T : never;

/**
 * Gives the input's items, and then those of each of `others`.
 *
 * @example
 * pipe([1, 2], concat([3], new Set([4])), toArray); // => [1, 2, 3, 4]
 */
export function concat<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(input: Iterable<T>) => IterableIterator<T | ItemOf<Others[number]>>;
export function concat(...others: Iterable<unknown>[]): (input: Iterable<unknown>) => unknown {
  return (input) =>
    follow(open("concat", input), (index) =>
      index < others.length ? open("concat", others[index]!, `argument ${index + 1}`) : undefined,
    );
}
