import type { Callback, LazyStage } from "../types";
import { hashJoin } from "./hash-join";

/**
 * Combines each item with each of `other` that has the same key, compared as a Map does.
 *
 * @example
 * pipe([1, 2], innerJoin(["bb", "ccc"], (n) => n, (text) => text.length, (n, text) => [n, text]), toArray); // => [[2, "bb"]]
 */
export function innerJoin<Left, Right, Result>(
  other: Iterable<Right>,
  keyOf: Callback<Left, unknown>,
  otherKeyOf: Callback<Right, unknown>,
  combine: (left: Left, right: Right) => Result,
): LazyStage<Left, Result> {
  return hashJoin<Left, Right, Result>("innerJoin", other, keyOf, otherKeyOf, combine);
}
