import { requireFunctions } from "../arguments";
import type { Callback, SortKey } from "../types";
import type { Descending } from "./order";

/**
 * Turns one key of `sortBy` round, so that the greatest comes first. Missing keys still go last.
 *
 * @example
 * pipe(["b", "aa", "a"], sortBy(desc((text) => text.length), (text) => text)); // => ["aa", "a", "b"]
 */
export function desc<T, K extends SortKey | PromiseLike<SortKey> = SortKey>(
  keyOf: Callback<T, K>,
): Descending<Callback<T, K>> {
  requireFunctions("desc", [keyOf]);
  return { descending: keyOf };
}
