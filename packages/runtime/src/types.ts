/** One step of a pipeline: a function of one input. */
export type Stage<Input, Output> = (input: Input) => Output;

/** Any stage at all, for code that only passes values along. */
export type UnknownStage = Stage<unknown, unknown>;

/** A stage that maps an iterable to a lazy, single-use iterator. */
export type LazyStage<Item, Output> = (input: Iterable<Item>) => IterableIterator<Output>;

/** A collection stage's callback. `index` counts that stage's own inputs. */
export type Callback<Item, Result> = (value: Item, index: number) => Result;

export type Reducer<Item, Total> = (accumulator: Total, value: Item, index: number) => Total;

/** What is left of `Value` once a guard for `Guarded` has passed, as in an `if`. */
export type Narrowed<Value, Guarded> = [Guarded] extends [Value]
  ? Guarded
  : [Overlap<Value, Guarded>] extends [never]
    ? Value & Guarded
    : Overlap<Value, Guarded>;

type Overlap<Value, Guarded> = Value extends Guarded ? Value : Extract<Guarded, Value>;

/** What `<` orders in a way that people expect. */
export type Comparable = number | bigint | string | boolean | Date;

/** A key to order by. Null, undefined, NaN and an invalid date stand for a missing one. */
export type SortKey = Comparable | null | undefined;

/** With keys from a fixed set, some may be missing. */
export type Keyed<K extends PropertyKey, T> =
  Record<never, never> extends Record<K, T> ? Record<K, T> : Partial<Record<K, T>>;

/** The part of `Value` that is null or undefined. */
export type Nullish<Value> = unknown extends Value
  ? null | undefined
  : Extract<Value, null | undefined>;

/** `NonNullable`, as a conditional: a later stage's parameter must not outvote an earlier result. */
export type Present<Value> = Value extends null | undefined ? never : Value;

/** `T`, but no source of inference. Unlike `NoInfer`, it leaves no trace in the result. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/**
 * Stages that pass their input on declare `<T extends P, P = T>`: T is the input, and P is what the
 * callback accepts. With one parameter, `tap(console.log)` would turn the input into `any`.
 *
 * This is T, written so that the input also suggests P. A generic callback needs that.
 */
export type Hinted<T, P> = T & ([P] extends [unknown] ? unknown : P);
