// Stages that read other sources, inside their own or after it.
import { requireFunctions } from "../../arguments";
import type { Callback } from "../../types";
import { open } from "../open";
import type { Awaitable, ItemOf, LazyStage, Source } from "../types";
import { distinct, expand, follow } from "./cursors";

/** Gives every item of the iterable, sync or async, that the callback gives for each item. */
export function flatMap<T, Inner extends Source<unknown>>(
  callback: Callback<T, Awaitable<Inner>>,
): LazyStage<T, ItemOf<Inner>>;
export function flatMap<T>(
  callback: Callback<T, Awaitable<Source<unknown>>>,
): LazyStage<T, unknown> {
  requireFunctions("flatMap", [callback]);
  return (input) =>
    expand(open("flatMap", input), async (value, index) =>
      open("flatMap", await callback(value, index), "result"),
    );
}

/** Gives the items of each item, which must be iterable. It goes one level down. */
export function flatten<Inner extends Source<unknown>>(
  input: Source<Inner>,
): AsyncIterableIterator<ItemOf<Inner>>;
export function flatten(input: Source<Source<unknown>>): AsyncIterableIterator<unknown> {
  return expand(open("flatten", input), (item) => open("flatten", item, "item"));
}

/** Gives the input's items, and then those of each of `others`. */
export function concat<Others extends Source<unknown>[]>(
  ...others: Others
): <T>(input: Source<T>) => AsyncIterableIterator<T | ItemOf<Others[number]>>;
export function concat(...others: Source<unknown>[]): (input: Source<unknown>) => unknown {
  return (input) =>
    follow(open("concat", input), (index) =>
      index < others.length ? open("concat", others[index]!, `argument ${index + 1}`) : undefined,
    );
}

/** Gives the input's items and then those of `other`, each once, compared as a Set does. */
export function union<U>(other: Source<U>): <T>(input: Source<T>) => AsyncIterableIterator<T | U> {
  return <T>(input: Source<T>) =>
    distinct(
      follow<T | U>(open("union", input), (index) =>
        index ? undefined : open("union", other, "argument 1"),
      ),
    );
}
