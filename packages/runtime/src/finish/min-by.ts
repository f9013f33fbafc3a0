import { requireFunctions } from "../arguments";
import type { Callback, Hinted, SortKey, Stage } from "../types";
import { extreme } from "./extreme";

/**
 * Gives the first item with the least key, or undefined. Items whose key is null, undefined or
 * NaN are passed over.
 *
 * @example
 * pipe(["bb", "ccc", "a"], minBy((text) => text.length)); // => "a"
 */
export function minBy<T extends P, P = T>(
  keyOf: Callback<P, SortKey>,
): Stage<Iterable<Hinted<T, P>>, T | undefined> {
  requireFunctions("minBy", [keyOf]);
  return (input) => extreme<T>("minBy", input, false, keyOf);
}
