import type { Callback, LazyStage } from "../types";
import { hashJoin } from "./hash-join";

/**
 * Like `leftJoin`, and then combines undefined with each of `other` that had no match.
 *
 * @example
 * pipe([1, 2], fullJoin(["bb", "ccc"], (n) => n, (text) => text.length, (n, text) => [n, text]), toArray); // => [[1, undefined], [2, "bb"], [undefined, "ccc"]]
 */
export function fullJoin<Left, Right, Result>(
  other: Iterable<Right>,
  keyOf: Callback<Left, unknown>,
  otherKeyOf: Callback<Right, unknown>,
  combine: (left: Left | undefined, right: Right | undefined) => Result,
): LazyStage<Left, Result> {
  return hashJoin<Left, Right, Result>("fullJoin", other, keyOf, otherKeyOf, combine);
}
