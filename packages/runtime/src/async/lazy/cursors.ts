// The cursors that several stages are made of.
import type { Callback } from "../../types";
import { closeBoth, Cursor } from "../cursor";
import type { Awaitable } from "../types";

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The callback's result for each item of `source`. */
export function convert<T, U>(source: Cursor<T>, callback: Callback<T, U>): Cursor<Awaited<U>> {
  let index = 0;
  return new Cursor(async () => {
    const item = await source.pull();
    if (!item) return;
    const value = callback(item.value, index++);
    return { value: (isThenable(value) ? await value : value) as Awaited<U> };
  }, source.close);
}

/** The items of `source` that pass `test`. */
export function keep<T>(source: Cursor<T>, test: Callback<T, unknown>): Cursor<T> {
  let index = 0;
  return new Cursor(async () => {
    for (let item; (item = await source.pull());) {
      const result = test(item.value, index++);
      if (isThenable(result) ? await result : result) return item;
    }
  }, source.close);
}

/** The first item of `source` for each key. With no callback, an item is its own key. */
export function distinct<T>(source: Cursor<T>, keyOf?: Callback<T, unknown>): Cursor<T> {
  const seen = new Set();
  const isNew = (key: unknown) => seen.size < seen.add(key).size;
  return keep(source, keyOf ? async (value, index) => isNew(await keyOf(value, index)) : isNew);
}

/** The items of each cursor that `callback` gives, as a loop inside a loop would meet them. */
export function expand<T, U>(
  source: Cursor<T>,
  callback: Callback<T, Awaitable<Cursor<U>>>,
): Cursor<U> {
  let inner: Cursor<U> | undefined;
  let index = 0;
  let isClosed = false;
  return new Cursor<U>(
    async () => {
      for (;;) {
        const innerItem = await inner?.pull();
        if (innerItem) return innerItem;
        const item = await source.pull();
        if (!item) return;
        inner = await callback(item.value, index++);
        // A concurrent stage may have closed this one while the callback ran.
        if (isClosed) await inner.close();
      }
    },
    () => ((isClosed = true), closeBoth(inner, source)),
  );
}

/** The items of `source`, and then of each cursor that `next` gives, until it gives none. */
export function follow<T>(
  source: Cursor<T>,
  next: (index: number) => Cursor<T> | undefined,
): Cursor<T> {
  let current: Cursor<T> | undefined = source;
  let index = 0;
  return new Cursor<T>(
    async () => {
      for (; current; current &&= next(index++)) {
        const item = await current.pull();
        if (item) return item;
      }
    },
    async () => {
      const last = current;
      current = undefined;
      await last?.close();
    },
  );
}
