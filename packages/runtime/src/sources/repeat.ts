import { requireCount } from "../arguments";
import { counted } from "./counted";

/**
 * The same value, `count` times or for ever.
 *
 * @example
 * pipe(repeat("ab", 3), join("")); // => "ababab"
 */
export function repeat<T>(value: T, count: number = Infinity): Iterable<T> {
  count = requireCount("repeat", count, 0, 2);
  return counted(
    (index) => index < count,
    () => value,
  );
}
