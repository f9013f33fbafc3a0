import type { Callback } from "../types";
import { closeBoth, Cursor, END } from "./cursor";

/** The items of each cursor that `callback` gives, as a loop inside a loop would meet them. */
export function expand<T, U>(source: Cursor<T>, callback: Callback<T, Cursor<U>>): Cursor<U> {
  let inner: Cursor<U> | undefined;
  let index = 0;
  return new Cursor<U>(
    source,
    () => {
      for (;;) {
        const item = inner ? inner.pull() : END;
        if (item !== END) return item;
        const value = source.pull();
        if (value === END) return END;
        inner = callback(value, index++);
      }
    },
    () => closeBoth(inner, source),
  );
}
