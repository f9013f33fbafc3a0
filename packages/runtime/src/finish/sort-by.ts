import type { Callback, Hinted, SortKey, Stage } from "../types";
import { items } from "./items";
import { readKeys, sortEntries, sortKey, type Descending, type Entry } from "./order";

type Key<T> = Callback<T, SortKey> | Descending<Callback<T, SortKey>>;

/**
 * Collects the items into a new array, in ascending order of their keys by `<`. A later key settles
 * a tie, and otherwise ties keep their order. Keys that are null, undefined or NaN go last.
 *
 * @example
 * pipe(["ccc", "a", "bb"], sortBy((text) => text.length)); // => ["a", "bb", "ccc"]
 */
export function sortBy<T extends P, P = T>(
  key: Key<P>,
  ...moreKeys: Key<P>[]
): Stage<Iterable<Hinted<T, P>>, T[]>;
export function sortBy<T>(...keys: Key<T>[]): Stage<Iterable<T>, T[]> {
  const { callbacks, directions } = readKeys(keys);
  const [keyOf, ...others] = callbacks;
  return (input) => {
    const entries: Entry<T>[] = [];
    for (const value of items("sortBy", input)) {
      const entry: Entry<T> = [value, sortKey(keyOf!(value, entries.length))];
      for (const other of others) entry.push(sortKey(other(value, entries.length)));
      entries.push(entry);
    }
    return sortEntries(entries, directions);
  };
}
