import type { Callback } from "../types";

/** What `pull` gives when there are no more items. */
export const END: unique symbol = Symbol();
export type End = typeof END;

/**
 * The iterator that lazy stages return. Between stages, items travel through `pull`, which needs
 * neither a result object nor a generator's frame.
 *
 * `pull` keeps giving END once it has. `close` closes whatever is still open upstream, and is
 * harmless to repeat. Only `next` guards against throws, so stages need no `try` of their own.
 */
export class Cursor<T> implements IterableIterator<T> {
  declare pull: () => T | End;
  declare close: () => void;
  // State for the commonest stages, which share one `pull` each: on ten items, making closures
  // would cost half as much again as the work.
  declare source: unknown;
  declare callback: unknown;
  declare index: number;

  constructor(
    source: unknown,
    pull: (this: never) => T | End,
    close: (this: never) => void = closeSource,
    callback?: unknown,
  ) {
    this.pull = pull;
    this.close = close;
    this.source = source;
    this.callback = callback;
    this.index = 0;
  }

  next(): IteratorResult<T> {
    let value;
    let hasThrown = true;
    // Not `catch`: after a rethrow, Node would show this line instead of the user's.
    try {
      value = this.pull();
      hasThrown = false;
    } finally {
      if (hasThrown) abandon(this);
    }
    const done = value === END;
    return { value: done ? undefined : value, done } as IteratorResult<T>;
  }

  /** It gives `value` back, as does the generator that a production build puts in its place. */
  return(value?: unknown): IteratorResult<T> {
    this.close();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A cursor as its shared `pull` sees it. */
export interface Pulling<Item, Result> {
  source: Cursor<Item>;
  callback: Callback<Item, Result>;
  index: number;
}

function closeSource(this: Pulling<unknown, unknown>): void {
  this.source.close();
}

/** Closes a cursor because of an error. As in `for…of`, that error wins over any from closing. */
function abandon(cursor: Cursor<unknown>): void {
  try {
    cursor.close();
  } catch {
    // The first error is the one to report.
  }
}

/** Closes two cursors in turn, as leaving two nested loops would. */
export function closeBoth(inner: Cursor<unknown> | undefined, outer: Cursor<unknown>): void {
  try {
    inner?.close();
  } catch (error) {
    abandon(outer);
    throw error;
  }
  outer.close();
}
