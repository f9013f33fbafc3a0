// Finishers that give a collection.
import { requireFunctions } from "../../arguments";
import { readKeys, sortEntries, sortKey, type Descending, type Entry } from "../../finish/order";
import type { Callback, Keyed, Narrowed, SortKey, Uninferred } from "../../types";
import { items } from "../open";
import type { Awaitable, Finisher, HintedFinisher, Source } from "../types";

/** Collects the items into a new array. */
export async function toArray<T>(input: Source<T>): Promise<T[]> {
  const array = [];
  for await (const value of items("toArray", input)) array.push(value);
  return array;
}

/** Collects the items into a new array, last first. */
export async function reverse<T>(input: Source<T>): Promise<T[]> {
  return (await toArray(items("reverse", input))).reverse();
}

/** Joins the items into a string, as an array's `join` does. */
export function join(separator?: string): Finisher<unknown, string> {
  return async (input) => (await toArray(items("join", input))).join(separator);
}

/** Collects the items into a new Set. */
export async function toSet<T>(input: Source<T>): Promise<Set<T>> {
  const set = new Set<T>();
  for await (const value of items("toSet", input)) set.add(value);
  return set;
}

/** A new Map from each item's key to the item, or to what `valueOf` gives for it. */
export function toMap<T extends P, K, P = T>(
  keyOf: Callback<P, K>,
): HintedFinisher<T, P, Map<Awaited<K>, T>>;
export function toMap<T, K, V>(
  keyOf: Callback<T, K>,
  valueOf: Callback<T, V>,
): Finisher<T, Map<Awaited<K>, Awaited<V>>>;
export function toMap<T>(
  keyOf: Callback<T, unknown>,
  valueOf?: Callback<T, unknown>,
): Finisher<T, Map<unknown, unknown>> {
  requireFunctions("toMap", valueOf === undefined ? [keyOf] : [keyOf, valueOf]);
  return async (input) => {
    const map = new Map();
    let index = 0;
    for await (const value of items("toMap", input)) {
      map.set(await keyOf(value, index), valueOf ? await valueOf(value, index) : value);
      index++;
    }
    return map;
  };
}

/** Gathers the items into arrays by key, in an object that has no prototype. */
export function groupBy<T extends P, K extends PropertyKey, P = T>(
  keyOf: Callback<P, Awaitable<K>>,
): HintedFinisher<T, P, Uninferred<Keyed<K, T[]>>> {
  requireFunctions("groupBy", [keyOf]);
  return async (input) => {
    const groups = Object.create(null);
    let index = 0;
    for await (const value of items("groupBy", input)) {
      (groups[await keyOf(value, index++)] ??= []).push(value);
    }
    return groups;
  };
}

/** Counts the items for each key, in an object that has no prototype. */
export function countBy<T, K extends PropertyKey>(
  keyOf: Callback<T, Awaitable<K>>,
): Finisher<T, Uninferred<Keyed<K, number>>> {
  requireFunctions("countBy", [keyOf]);
  return async (input) => {
    const counts = Object.create(null);
    let index = 0;
    for await (const value of items("countBy", input)) {
      const key = await keyOf(value, index++);
      counts[key] = (counts[key] ?? 0) + 1;
    }
    return counts;
  };
}

/** Splits the items into those that pass `test` and those that fail. A type guard narrows both. */
export function partition<T extends P, S extends P, P = T>(
  test: (value: P, index: number) => value is S,
): HintedFinisher<T, P, Uninferred<[passed: Narrowed<T, S>[], failed: Exclude<T, S>[]]>>;
export function partition<T extends P, P = T>(
  test: Callback<P, unknown>,
): HintedFinisher<T, P, [passed: T[], failed: T[]]>;
export function partition<T>(test: Callback<T, unknown>): Finisher<T, [T[], T[]]> {
  requireFunctions("partition", [test]);
  return async (input) => {
    const [passed, failed]: [T[], T[]] = [[], []];
    let index = 0;
    for await (const value of items("partition", input)) {
      ((await test(value, index++)) ? passed : failed).push(value);
    }
    return [passed, failed];
  };
}

type KeyOf<T> = Callback<T, Awaitable<SortKey>>;
type Key<T> = KeyOf<T> | Descending<KeyOf<T>>;

/** Collects the items into a new array, in ascending order of their keys. Missing keys go last. */
export function sortBy<T extends P, P = T>(
  key: Key<P>,
  ...moreKeys: Key<P>[]
): HintedFinisher<T, P, T[]>;
export function sortBy<T>(...keys: Key<T>[]): Finisher<T, T[]> {
  const { callbacks, directions } = readKeys(keys);
  return async (input) => {
    const entries: Entry<T>[] = [];
    for await (const value of items("sortBy", input)) {
      const entry: Entry<T> = [value];
      for (const keyOf of callbacks) entry.push(sortKey(await keyOf(value, entries.length)));
      entries.push(entry);
    }
    return sortEntries(entries, directions);
  };
}
