import type { Present, SortKey } from "../types";
import { extreme } from "./extreme";

/**
 * Gives the greatest item, or undefined if there is none. Null, undefined and NaN are passed over.
 *
 * @example
 * pipe([2, NaN, 3, 1], max); // => 3
 */
export function max<T extends SortKey>(input: Iterable<T>): Present<T> | undefined {
  return extreme("max", input, true) as Present<T> | undefined;
}
