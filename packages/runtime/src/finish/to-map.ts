import { requireFunctions } from "../arguments";
import type { Callback, Hinted, Stage, Uninferred } from "../types";
import { items } from "./items";

/**
 * Collects the items, or what `valueOf` gives for them, into a new Map. Of two with one key, the
 * later stays.
 *
 * @example
 * pipe(["a", "bb"], toMap((text) => text, (text) => text.length)); // => new Map([["a", 1], ["bb", 2]])
 */
export function toMap<T extends P, K, P = T>(
  keyOf: Callback<P, K>,
): Stage<Iterable<Hinted<T, P>>, Map<Uninferred<K>, T>>;
export function toMap<T, K, V>(
  keyOf: Callback<T, K>,
  valueOf: Callback<T, V>,
): Stage<Iterable<T>, Map<K, V>>;
export function toMap<T>(
  keyOf: Callback<T, unknown>,
  valueOf: Callback<T, unknown> = (value) => value,
): Stage<Iterable<T>, Map<unknown, unknown>> {
  requireFunctions("toMap", [keyOf, valueOf]);
  return (input) => {
    const map = new Map();
    let index = 0;
    for (const value of items("toMap", input))
      map.set(keyOf(value, index), valueOf(value, index++));
    return map;
  };
}
