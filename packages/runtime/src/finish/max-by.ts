import { requireFunctions } from "../arguments";
import type { Callback, Hinted, SortKey, Stage } from "../types";
import { extreme } from "./extreme";

/**
 * Gives the first item with the greatest key, or undefined. Items whose key is null, undefined or
 * NaN are passed over.
 *
 * @example
 * pipe(["bb", "ccc", "a"], maxBy((text) => text.length)); // => "ccc"
 */
export function maxBy<T extends P, P = T>(
  keyOf: Callback<P, SortKey>,
): Stage<Iterable<Hinted<T, P>>, T | undefined> {
  requireFunctions("maxBy", [keyOf]);
  return (input) => extreme<T>("maxBy", input, true, keyOf);
}
