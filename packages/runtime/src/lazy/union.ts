import { distinct } from "./distinct";
import { follow } from "./follow";
import { open } from "./open";

/**
 * Gives the input's items and then those of `other`, each once, compared as a Set does.
 *
 * @example
 * pipe([1, 2, 1], union([2, 3]), toArray); // => [1, 2, 3]
 */
export function union<U>(other: Iterable<U>): <T>(input: Iterable<T>) => IterableIterator<T | U> {
  return <T>(input: Iterable<T>) => {
    const both = follow<T | U>(open("union", input), (index) =>
      index ? undefined : open("union", other, "argument 1"),
    );
    return distinct(both, (value) => value);
  };
}
