import { requireFunctions } from "../arguments";
import type { Callback, Hinted, Narrowed, Stage, Uninferred } from "../types";
import { items } from "./items";

/**
 * Gives the items that pass `test`, and those that fail it. A type guard narrows both.
 *
 * @example
 * pipe([1, 2, 3], partition((n) => n % 2)); // => [[1, 3], [2]]
 */
export function partition<T extends P, S extends P, P = T>(
  test: (value: P, index: number) => value is S,
): Stage<Iterable<Hinted<T, P>>, Uninferred<[passed: Narrowed<T, S>[], failed: Exclude<T, S>[]]>>;
export function partition<T extends P, P = T>(
  test: Callback<P, unknown>,
): Stage<Iterable<Hinted<T, P>>, [passed: T[], failed: T[]]>;
export function partition<T>(test: Callback<T, unknown>): Stage<Iterable<T>, [T[], T[]]> {
  requireFunctions("partition", [test]);
  return (input) => {
    const passed: T[] = [];
    const failed: T[] = [];
    let index = 0;
    for (const value of items("partition", input))
      (test(value, index++) ? passed : failed).push(value);
    return [passed, failed];
  };
}
