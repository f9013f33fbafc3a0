import { requireFunctions } from "../arguments";
import type { Callback, Hinted, LazyStage } from "../types";
import { Cursor, END } from "./cursor";
import { open } from "./open";

/**
 * Gathers neighbours that have the same key into arrays. Keys are compared as a Set does.
 *
 * @example
 * pipe([1, 3, 2, 4, 5], chunkBy((n) => n % 2), toArray); // => [[1, 3], [2, 4], [5]]
 */
export function chunkBy<T extends P, P = T>(
  keyOf: Callback<P, unknown>,
): LazyStage<Hinted<T, P>, T[]> {
  requireFunctions("chunkBy", [keyOf]);
  return (input) => {
    const source = open<T>("chunkBy", input);
    let batch: T[] = [];
    let latest: unknown;
    let index = 0;
    return new Cursor<T[]>(
      source,
      () => {
        const full = batch;
        for (let value; (value = source.pull()) !== END; full.push(value)) {
          const previous = latest;
          latest = keyOf(value, index++);
          if (full.length && latest !== previous && !Object.is(latest, previous)) {
            batch = [value];
            return full;
          }
        }
        batch = [];
        return full.length ? full : END;
      },
      () => {
        batch = [];
        source.close();
      },
    );
  };
}
