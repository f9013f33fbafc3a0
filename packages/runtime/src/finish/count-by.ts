import { requireFunctions } from "../arguments";
import type { Callback, Keyed, Stage, Uninferred } from "../types";
import { items } from "./items";

/**
 * Counts the items for each key, in an object with no prototype.
 *
 * @example
 * pipe([1, 2, 3], countBy((n) => (n % 2 ? "odd" : "even"))); // => { odd: 2, even: 1 }
 */
export function countBy<T, K extends PropertyKey>(
  keyOf: Callback<T, K>,
): Stage<Iterable<T>, Uninferred<Keyed<K, number>>> {
  requireFunctions("countBy", [keyOf]);
  return (input) => {
    const counts = Object.create(null);
    let index = 0;
    for (const value of items("countBy", input)) {
      const key = keyOf(value, index++);
      counts[key] = (counts[key] ?? 0) + 1;
    }
    return counts;
  };
}
