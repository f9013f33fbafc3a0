import { items } from "./items";

/**
 * Gives the mean of the numbers, or undefined if there are none.
 *
 * @example
 * pipe([1, 2, 6], average); // => 3
 */
export function average(input: Iterable<number>): number | undefined {
  let total = 0;
  let count = 0;
  for (const value of items("average", input)) {
    total += value;
    count++;
  }
  return count ? total / count : undefined;
}
