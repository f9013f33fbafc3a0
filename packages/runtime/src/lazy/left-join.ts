import type { Callback, LazyStage } from "../types";
import { hashJoin } from "./hash-join";

/**
 * Like `innerJoin`, but an item that has no match is combined with undefined.
 *
 * @example
 * pipe([1, 2], leftJoin(["bb", "ccc"], (n) => n, (text) => text.length, (n, text) => [n, text]), toArray); // => [[1, undefined], [2, "bb"]]
 */
export function leftJoin<Left, Right, Result>(
  other: Iterable<Right>,
  keyOf: Callback<Left, unknown>,
  otherKeyOf: Callback<Right, unknown>,
  combine: (left: Left, right: Right | undefined) => Result,
): LazyStage<Left, Result> {
  return hashJoin<Left, Right, Result>("leftJoin", other, keyOf, otherKeyOf, combine);
}
