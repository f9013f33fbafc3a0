// Finishers that read every item and keep a running result.
import { requireFunctions } from "../../arguments";
import type { Callback, Reducer, Uninferred } from "../../types";
import { map } from "../lazy/converting";
import { readConcurrency } from "../lazy/concurrent";
import { items } from "../open";
import type { Awaitable, Concurrency, ConcurrentCallback, Finisher, Source } from "../types";
import { last } from "./picking";

/** Adds the items up, from 0. */
export async function sum(input: Source<number>): Promise<number> {
  let total = 0;
  for await (const value of items("sum", input)) total += value;
  return total;
}

/** Counts the items. */
export async function count(input: Source<unknown>): Promise<number> {
  let total = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a loop needs a binding
  for await (const _ of items("count", input)) total++;
  return total;
}

/** The sum divided by the count, or undefined with no items. */
export async function average(input: Source<number>): Promise<number | undefined> {
  let [total, length] = [0, 0];
  for await (const value of items("average", input)) {
    total += value;
    length++;
  }
  return length ? total / length : undefined;
}

/** Folds the items into one value, from `initial`. */
export function reduce<T, A>(
  reducer: (...given: Parameters<Reducer<T, A>>) => Awaitable<A>,
  initial: A,
): Finisher<T, Uninferred<A>> {
  requireFunctions("reduce", [reducer]);
  return async (input) => {
    let accumulator = initial;
    let index = 0;
    for await (const value of items("reduce", input)) {
      accumulator = await reducer(accumulator, value, index++);
    }
    return accumulator;
  };
}

/** Calls `effect` for each item, and waits for it. With `concurrency`, several calls are in flight. */
export function forEach<T>(effect: Callback<T, unknown>): Finisher<T, void>;
export function forEach<T>(
  effect: ConcurrentCallback<T, unknown>,
  options: Concurrency,
): Finisher<T, void>;
export function forEach<T>(
  effect: ConcurrentCallback<T, unknown>,
  options?: Concurrency,
): Finisher<T, void> {
  requireFunctions("forEach", [effect]);
  const run =
    options === undefined
      ? map(effect as Callback<T, unknown>)
      : map(effect, readConcurrency("forEach", options));
  return async (input) => void (await last(run(items("forEach", input))));
}
