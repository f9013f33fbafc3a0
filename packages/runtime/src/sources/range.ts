import { counted } from "./counted";

/**
 * The numbers from `start` up to `end`, which is left out. A negative `step` counts down.
 *
 * @example
 * pipe(range(0, 10, 3), toArray); // => [0, 3, 6, 9]
 */
export function range(start: number, end: number, step: number = 1): Iterable<number> {
  const isValid =
    Number.isFinite(start) &&
    Number.isFinite(step) &&
    step &&
    typeof end === "number" &&
    end === end;
  if (!isValid)
    throw RangeError("range: it takes a finite start, an end, and a finite step other than 0");
  // Multiplied, as adding 0.1 ten times would not reach 1.
  const at = (index: number) => start + index * step;
  return counted((index) => (step > 0 ? at(index) < end : at(index) > end), at);
}
