// Finishers that look for one item.
import { requireFunctions } from "../../arguments";
import type { Callback, Narrowed, Present, SortKey, Uninferred } from "../../types";
import { items } from "../open";
import type { Awaitable, Finisher, HintedFinisher, Source } from "../types";

/** The first item, or undefined. It closes the source. */
export async function first<T>(input: Source<T>): Promise<T | undefined> {
  for await (const value of items("first", input)) return value;
}

/** The last item, or undefined. */
export async function last<T>(input: Source<T>): Promise<T | undefined> {
  let latest;
  for await (const value of items("last", input)) latest = value;
  return latest;
}

/** The item at `index`, or undefined. A negative one counts from the end. */
export function at(index: number): <T>(input: Source<T>) => Promise<T | undefined> {
  index = Math.trunc(index) || 0;
  return async <T>(input: Source<T>) => {
    const ring: T[] = [];
    let count = 0;
    for await (const value of items("at", input)) {
      if (index < 0) ring[count++ % -index] = value;
      else if (count++ === index) return value;
    }
    return ring[(count + index) % -index];
  };
}

/** The first item that passes `test`, or undefined. A type guard narrows it. */
export function find<T extends P, S extends P, P = T>(
  test: (value: P, index: number) => value is S,
): HintedFinisher<T, P, Uninferred<Narrowed<T, S>> | undefined>;
export function find<T extends P, P = T>(
  test: Callback<P, unknown>,
): HintedFinisher<T, P, T | undefined>;
export function find<T>(test: Callback<T, unknown>): Finisher<T, T | undefined> {
  requireFunctions("find", [test]);
  return async (input) => {
    let index = 0;
    for await (const value of items("find", input)) if (await test(value, index++)) return value;
  };
}

/** Whether an item passes `test`. It stops at the first that does. */
export function some<T>(test: Callback<T, unknown>): Finisher<T, boolean> {
  requireFunctions("some", [test]);
  return async (input) => {
    let index = 0;
    for await (const value of items("some", input)) if (await test(value, index++)) return true;
    return false;
  };
}

/** Whether all items pass `test`. It stops at the first that does not. */
export function every<T>(test: Callback<T, unknown>): Finisher<T, boolean> {
  requireFunctions("every", [test]);
  return async (input) => {
    let index = 0;
    for await (const value of items("every", input))
      if (!(await test(value, index++))) return false;
    return true;
  };
}

/** The first item with the least or the greatest key. Missing keys are passed over. */
async function extreme<T>(
  name: string,
  input: Source<T>,
  isGreatest: boolean,
  keyOf?: Callback<T, Awaitable<SortKey>>,
): Promise<T | undefined> {
  let result, best;
  let index = 0;
  for await (const value of items(name, input)) {
    const key = keyOf ? await keyOf(value, index++) : (value as SortKey);
    if (key != null && (best === undefined ? key >= key : isGreatest ? key > best : key < best)) {
      best = key;
      result = value;
    }
  }
  return result;
}

/** The least item, or undefined. Null, undefined and NaN are passed over. */
export function min<T extends SortKey>(input: Source<T>): Promise<Present<T> | undefined> {
  return extreme("min", input, false) as Promise<Present<T> | undefined>;
}

/** The greatest item, or undefined. Null, undefined and NaN are passed over. */
export function max<T extends SortKey>(input: Source<T>): Promise<Present<T> | undefined> {
  return extreme("max", input, true) as Promise<Present<T> | undefined>;
}

/** The first item with the least key, or undefined. Missing keys are passed over. */
export function minBy<T extends P, P = T>(
  keyOf: Callback<P, Awaitable<SortKey>>,
): HintedFinisher<T, P, T | undefined> {
  requireFunctions("minBy", [keyOf]);
  return (input) => extreme<T>("minBy", input, false, keyOf);
}

/** The first item with the greatest key, or undefined. Missing keys are passed over. */
export function maxBy<T extends P, P = T>(
  keyOf: Callback<P, Awaitable<SortKey>>,
): HintedFinisher<T, P, T | undefined> {
  requireFunctions("maxBy", [keyOf]);
  return (input) => extreme<T>("maxBy", input, true, keyOf);
}
