import type { Present, SortKey } from "../types";
import { extreme } from "./extreme";

/**
 * Gives the least item, or undefined if there is none. Null, undefined and NaN are passed over.
 *
 * @example
 * pipe([2, NaN, 3, 1], min); // => 1
 */
export function min<T extends SortKey>(input: Iterable<T>): Present<T> | undefined {
  return extreme("min", input, false) as Present<T> | undefined;
}
