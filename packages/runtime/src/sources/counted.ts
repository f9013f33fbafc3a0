import { Cursor, END } from "../lazy/cursor";

/** An iterable of `at(0)`, `at(1)` and so on while `has` holds, which may be read many times. */
export function counted<T>(has: (index: number) => boolean, at: (index: number) => T): Iterable<T> {
  return {
    [Symbol.iterator]() {
      let index = 0;
      let isOpen = true;
      return new Cursor<T>(
        undefined,
        () => (isOpen && has(index) ? at(index++) : END),
        () => (isOpen = false),
      );
    },
  };
}
