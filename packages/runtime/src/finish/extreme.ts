import type { Callback, SortKey } from "../types";
import { items } from "./items";

/** The first item with the least or the greatest key. Missing keys are passed over. */
export function extreme<T>(
  name: string,
  input: Iterable<T>,
  isGreatest: boolean,
  keyOf: Callback<T, SortKey> = (value) => value as SortKey,
): T | undefined {
  let result, best;
  let index = 0;
  for (const value of items(name, input)) {
    const key = keyOf(value, index++);
    if (key != null && (best === undefined ? key >= key : isGreatest ? key > best : key < best)) {
      best = key;
      result = value;
    }
  }
  return result;
}
