import { requireFunctions } from "../arguments";
import type { Comparable, SortKey } from "../types";

/** What `desc` gives. Compiled code reads it too, so its shape is fixed. */
export interface Descending<Key> {
  readonly descending: Key;
}

/** An item, and then its keys. */
export type Entry<T> = [T, ...(Comparable | undefined)[]];

/** The arguments of `sortBy`, checked, as their callbacks and a 1 or a -1 for each. */
export function readKeys<Key extends (...values: never[]) => unknown>(
  keys: readonly (Key | Descending<Key>)[],
): { callbacks: Key[]; directions: number[] } {
  const callbacks = keys.map((key) => (typeof key === "function" ? key : key?.descending));
  requireFunctions("sortBy", keys.length ? callbacks : [undefined]);
  return { callbacks, directions: keys.map((key) => (typeof key === "function" ? 1 : -1)) };
}

/** A key as it is compared: undefined if it is missing, and a date as its time. */
export function sortKey(key: SortKey): Comparable | undefined {
  return key != null && key >= key ? (key instanceof Date ? +key : key) : undefined;
}

/** The items, in the order of their keys. */
export function sortEntries<T>(entries: Entry<T>[], directions: readonly number[]): T[] {
  const compare = (first: Entry<T>, second: Entry<T>): number => {
    let order = 0;
    for (let index = 0; !order && index < directions.length;) {
      const direction = directions[index++]!;
      const a = first[index] as number;
      const b = second[index] as number;
      order = a < b ? -direction : a > b ? direction : +(a === undefined) - +(b === undefined);
    }
    return order;
  };
  return entries.sort(compare).map((entry) => entry[0]);
}
