// Stages that give one item for each that they get.
import { requireFunctions } from "../../arguments";
import type { Callback, Reducer, Uninferred } from "../../types";
import { closeBoth, Cursor } from "../cursor";
import { open } from "../open";
import type { Awaitable, Concurrency, ConcurrentCallback, LazyStage, Source } from "../types";
import { concurrently, readConcurrency } from "./concurrent";
import { convert } from "./cursors";

/**
 * Gives the callback's result for each item. With `concurrency`, several calls are in flight.
 *
 * @example
 * await pipe([1, 2, 3], map(async (n) => n * 2, { concurrency: 2 }), toArray); // => [2, 4, 6]
 */
export function map<T, U>(callback: Callback<T, U>): LazyStage<T, Awaited<U>>;
export function map<T, U>(
  callback: ConcurrentCallback<T, U>,
  options: Concurrency,
): LazyStage<T, Awaited<U>>;
export function map<T, U>(
  callback: ConcurrentCallback<T, U>,
  options?: Concurrency,
): LazyStage<T, Awaited<U>> {
  requireFunctions("map", [callback]);
  if (options === undefined)
    return (input) => convert(open("map", input), callback as Callback<T, U>);
  const settings = readConcurrency("map", options);
  return (input) => concurrently(open("map", input), callback, settings);
}

/** Like `reduce`, but gives the accumulator after each item. `initial` itself is not given. */
export function scan<T, A>(
  reducer: (...given: Parameters<Reducer<T, A>>) => Awaitable<A>,
  initial: A,
): LazyStage<T, Uninferred<A>> {
  requireFunctions("scan", [reducer]);
  return (input) => {
    let accumulator = initial;
    return convert(
      open("scan", input),
      async (value, index) => (accumulator = await reducer(accumulator, value, index)),
    );
  };
}

/** Pairs each item with the next of `other`. When either ends, the other is closed. */
export function zip<U>(other: Source<U>): <T>(input: Source<T>) => AsyncIterableIterator<[T, U]> {
  return <T>(input: Source<T>) => {
    const source = open("zip", input);
    const partners = open("zip", other, "argument 1");
    const close = () => closeBoth(source, partners);
    return new Cursor<[T, U]>(async () => {
      const item = await source.pull();
      const partner = item && (await partners.pull());
      if (partner) return { value: [item.value, partner.value] };
      await close();
    }, close);
  };
}
