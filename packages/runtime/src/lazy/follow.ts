import { Cursor, END } from "./cursor";

/** The items of `source`, and then of each cursor that `next` gives, until it gives none. */
export function follow<T>(
  source: Cursor<T>,
  next: (index: number) => Cursor<T> | undefined,
): Cursor<T> {
  let current: Cursor<T> | undefined = source;
  let index = 0;
  return new Cursor<T>(
    source,
    () => {
      for (; current; current = next(index++)) {
        const value = current.pull();
        if (value !== END) return value;
      }
      return END;
    },
    () => {
      const last = current;
      current = undefined;
      last?.close();
    },
  );
}
