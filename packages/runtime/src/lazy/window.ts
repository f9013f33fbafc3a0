import { requireCount } from "../arguments";
import { convert } from "./convert";
import { keep } from "./keep";
import { open } from "./open";

/**
 * Gives each run of `size` neighbours as a new array, moving on one item at a time.
 *
 * @example
 * pipe([1, 2, 3, 4], window(3), toArray); // => [[1, 2, 3], [2, 3, 4]]
 */
export function window(size: number): <T>(input: Iterable<T>) => IterableIterator<T[]> {
  size = requireCount("window", size, 1);
  return <T>(input: Iterable<T>) => {
    const recent: T[] = [];
    const filled = keep(open("window", input), (value) => {
      if (recent.push(value) > size) recent.shift();
      return recent.length === size;
    });
    return convert(filled, () => recent.slice());
  };
}
