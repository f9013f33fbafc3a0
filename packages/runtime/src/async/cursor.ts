/** An item in a box, since a promise could not hold an item that is a promise. None is the end. */
export type Pulled<T> = { readonly value: T } | undefined;

/**
 * The iterator that async lazy stages return: the sync `Cursor`, with promises. `pull` keeps giving
 * the end once it has. `close` closes whatever is still open upstream, and is harmless to repeat.
 */
export class Cursor<T> implements AsyncIterableIterator<T> {
  /** How many stages read this one. */
  readers = 0;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly step: () => Promise<Pulled<T>>,
    readonly close: () => Promise<void>,
  ) {}

  /** A lone reader waits for each item before it asks for the next, so only several need turns. */
  pull(): Promise<Pulled<T>> {
    return this.readers > 1 ? this.inTurn(this.step) : (this.latest = this.step());
  }

  next(): Promise<IteratorResult<T>> {
    // Callers of `next` need not wait for one another.
    this.readers = Infinity;
    return this.inTurn(async () => {
      try {
        const item = await this.step();
        return { value: item?.value, done: !item } as IteratorResult<T>;
      } catch (error) {
        return abandon(this, error);
      }
    });
  }

  return(value?: unknown): Promise<IteratorResult<T>> {
    return this.inTurn(async () => {
      await this.close();
      return { value: await value, done: true };
    });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    return (this.latest = this.latest.then(work, work));
  }
}

/** Closes a cursor because of an error. As in `for await`, that error wins over any from closing. */
async function abandon(cursor: Cursor<unknown>, error: unknown): Promise<never> {
  await cursor.close().catch(() => {});
  throw error;
}

/** Closes two cursors in turn, as leaving two nested loops would. */
export async function closeBoth(
  inner: Cursor<unknown> | undefined,
  outer: Cursor<unknown>,
): Promise<void> {
  await inner?.close().catch((error: unknown) => abandon(outer, error));
  await outer.close();
}
