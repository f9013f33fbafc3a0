// Stages that close their source early.
import { requireCount, requireFunctions } from "../../arguments";
import type { Callback, Narrowed, Uninferred } from "../../types";
import { Cursor } from "../cursor";
import { open } from "../open";
import type { HintedStage, LazyStage, Passing } from "../types";

/** Gives the first `count` items, then closes the source without pulling another. */
export function take(count: number): Passing {
  count = requireCount("take", count);
  return (input) => {
    const source = open("take", input);
    let index = 0;
    const end = () => source.close().then(() => undefined);
    return new Cursor(() => (index++ < count ? source.pull() : end()), source.close);
  };
}

/** Gives items until one fails `test`, then closes the source. */
export function takeWhile<T extends P, S extends P, P = T>(
  test: (value: P, index: number) => value is S,
): HintedStage<T, P, Uninferred<Narrowed<T, S>>>;
export function takeWhile<T extends P, P = T>(test: Callback<P, unknown>): HintedStage<T, P, T>;
export function takeWhile<T>(test: Callback<T, unknown>): LazyStage<T, T> {
  requireFunctions("takeWhile", [test]);
  return (input) => {
    const source = open("takeWhile", input);
    let index = 0;
    return new Cursor(async () => {
      const item = await source.pull();
      if (!item || (await test(item.value, index++))) return item;
      await source.close();
    }, source.close);
  };
}
