import { requireFunctions } from "../arguments";
import type { Callback, Hinted, Keyed, Stage, Uninferred } from "../types";
import { items } from "./items";

/**
 * Collects the items into arrays by key. Like `Object.groupBy`, it gives an object with no
 * prototype, so any key is safe.
 *
 * @example
 * pipe([1, 2, 3], groupBy((n) => (n % 2 ? "odd" : "even"))); // => { odd: [1, 3], even: [2] }
 */
export function groupBy<T extends P, K extends PropertyKey, P = T>(
  keyOf: Callback<P, K>,
): Stage<Iterable<Hinted<T, P>>, Uninferred<Keyed<K, T[]>>> {
  requireFunctions("groupBy", [keyOf]);
  return (input) => {
    const groups = Object.create(null);
    let index = 0;
    for (const value of items("groupBy", input)) (groups[keyOf(value, index++)] ??= []).push(value);
    return groups;
  };
}
