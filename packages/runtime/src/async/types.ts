/** What `for await` reads. */
export type Source<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

export type ItemOf<Items> =
  Items extends AsyncIterable<infer T> ? T : Items extends Iterable<infer T> ? Awaited<T> : never;

export type Awaitable<T> = T | PromiseLike<T>;

/** A stage that maps a source to a lazy, single-use async iterator. */
export type LazyStage<Item, Output> = (input: Source<Item>) => AsyncIterableIterator<Output>;

/** A lazy stage that works on items of any type, and passes some of them on. */
export type Passing = <T>(input: Source<T>) => AsyncIterableIterator<T>;

/** A lazy stage that gathers items of any type into arrays. */
export type Gathering = <T>(input: Source<T>) => AsyncIterableIterator<T[]>;

export type Finisher<Item, Result> = (input: Source<Item>) => Promise<Result>;

/** As `Hinted`: a source of T, written so that it also suggests P, the type that a callback takes. */
type HintedSource<T, P> = Source<T> & ([P] extends [unknown] ? unknown : Source<P>);

export type HintedStage<T, P, Output> = (
  input: HintedSource<T, P>,
) => AsyncIterableIterator<Output>;

export type HintedFinisher<T, P, Result> = (input: HintedSource<T, P>) => Promise<Result>;

export interface Concurrency {
  /** The most calls in flight, and the most items read ahead. */
  readonly concurrency?: number;
  /** With `false`, results and errors come as they settle. */
  readonly ordered?: boolean;
}

/** `signal` aborts if the call is still running when its result can no longer be used. */
export type ConcurrentCallback<Item, Result> = (
  value: Item,
  index: number,
  call: { readonly signal: AbortSignal },
) => Result;
