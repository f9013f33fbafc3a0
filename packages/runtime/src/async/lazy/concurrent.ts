import { Cursor, type Pulled } from "../cursor";
import type { Concurrency, ConcurrentCallback } from "../types";

/** A generator cannot be closed during a read, and a quiet socket's read may never end. */
const LONGEST_WAIT_TO_CLOSE = 100;

function briefly(closing: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_TO_CLOSE);
    void closing.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

export function readConcurrency(name: string, options: Concurrency): Required<Concurrency> {
  const { concurrency = 1, ordered = true } =
    Object(options) === options ? options : { concurrency: 0 };
  if (concurrency >= 1) return { concurrency: Math.trunc(concurrency), ordered };
  throw RangeError(`${name}: argument 2 is not { concurrency } with a number of 1 or more`);
}

/** The callback's result for each item of `source`, with several calls in flight. */
export function concurrently<T, U>(
  source: Cursor<T>,
  callback: ConcurrentCallback<T, U>,
  { concurrency, ordered }: Required<Concurrency>,
): Cursor<Awaited<U>> {
  type Outcome = () => Pulled<Awaited<U>>;
  // A signal for each call: a shared one would also abort the body of a response already given.
  const running = new Map<number, AbortController>();
  /** By their turn to be given. */
  const outcomes = new Map<number, Outcome>();
  let [started, settled, given, limit] = [0, 0, 0, 0];
  let [isReading, isStopped] = [false, false];
  let wake = (): void => {};

  /** Starts no more calls, and gives up those from `first` on. */
  function stop(first: number): void {
    isStopped = true;
    for (const [index, controller] of running) {
      if (index >= first && running.delete(index)) controller.abort();
    }
  }

  function settle(index: number, outcome: Outcome): void {
    outcomes.set(ordered ? index : settled++, outcome);
    wake();
  }

  function fail(index: number, error: unknown): void {
    stop(ordered ? index : 0);
    settle(index, () => {
      throw error;
    });
  }

  async function call(item: T, index: number): Promise<void> {
    const controller = new AbortController();
    running.set(index, controller);
    try {
      // Node makes the signal when it is asked for, and slowly.
      const value = await callback(item, index, {
        get signal() {
          return controller.signal;
        },
      });
      if (running.delete(index)) settle(index, () => ({ value }));
    } catch (error) {
      if (running.delete(index)) fail(index, error);
    }
  }

  async function read(): Promise<void> {
    isReading = true;
    try {
      while (!isStopped && started < limit) {
        const item = await source.pull();
        if (item && !isStopped) void call(item.value, started++);
        else isStopped = true;
      }
    } catch (error) {
      if (!isStopped) fail(started, error);
    }
    isReading = false;
    wake();
  }

  return new Cursor<Awaited<U>>(
    async () => {
      limit = given + concurrency;
      if (!isReading) void read();
      while (!outcomes.has(given)) {
        if (isStopped && running.size === 0) return;
        await new Promise<void>((resolve) => (wake = resolve));
      }
      const outcome = outcomes.get(given)!;
      outcomes.delete(given++);
      return outcome();
    },
    () => {
      stop(0);
      outcomes.clear();
      wake();
      return isReading ? briefly(source.close()) : source.close();
    },
  );
}
