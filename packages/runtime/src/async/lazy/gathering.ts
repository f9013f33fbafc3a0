// Stages that gather neighbours into arrays.
import { requireCount, requireFunctions } from "../../arguments";
import type { Callback } from "../../types";
import { Cursor } from "../cursor";
import { open } from "../open";
import type { Gathering, HintedStage, Source } from "../types";
import { convert, keep } from "./cursors";

/** Gathers items into arrays of `size`. The last may be shorter, but is never empty. */
export function chunk(size: number): Gathering {
  size = requireCount("chunk", size, 1);
  return <T>(input: Source<T>) => {
    const source = open("chunk", input);
    let isClosed = false;
    return new Cursor<T[]>(
      async () => {
        const batch: T[] = [];
        for (let item; batch.length < size && (item = await source.pull());) batch.push(item.value);
        if (batch.length && !isClosed) return { value: batch };
      },
      () => ((isClosed = true), source.close()),
    );
  };
}

/** Gathers neighbours that have the same key into arrays. Keys are compared as a Set does. */
export function chunkBy<T extends P, P = T>(keyOf: Callback<P, unknown>): HintedStage<T, P, T[]> {
  requireFunctions("chunkBy", [keyOf]);
  return (input) => {
    const source = open<T>("chunkBy", input);
    let batch: T[] = [];
    let latest: unknown;
    let index = 0;
    return new Cursor<T[]>(
      async () => {
        for (let item; (item = await source.pull()); batch.push(item.value)) {
          const previous = latest;
          latest = await keyOf(item.value, index++);
          if (batch.length && latest !== previous && !Object.is(latest, previous)) {
            return { value: batch.splice(0, batch.length, item.value) };
          }
        }
        if (batch.length) return { value: batch.splice(0) };
      },
      () => ((batch = []), source.close()),
    );
  };
}

/** Gives each run of `size` neighbours as a new array, moving on one item at a time. */
export function window(size: number): Gathering {
  size = requireCount("window", size, 1);
  return <T>(input: Source<T>) => {
    const recent: T[] = [];
    const filled = keep(open("window", input), (value) => {
      if (recent.push(value) > size) recent.shift();
      return recent.length === size;
    });
    return convert(filled, () => recent.slice());
  };
}
