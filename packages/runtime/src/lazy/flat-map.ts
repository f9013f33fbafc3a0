import { requireFunctions } from "../arguments";
import type { Callback, LazyStage } from "../types";
import { expand } from "./expand";
import { open } from "./open";

/**
 * Gives every item of the iterable that the callback returns for each item.
 *
 * @example
 * pipe(["a b", "c"], flatMap((line) => line.split(" ")), toArray); // => ["a", "b", "c"]
 */
export function flatMap<T, U>(callback: Callback<T, Iterable<U>>): LazyStage<T, U> {
  requireFunctions("flatMap", [callback]);
  return (input) =>
    expand(open("flatMap", input), (value, index) =>
      open("flatMap", callback(value, index), "result"),
    );
}
