export type { Concurrency, Source } from "./async/types";

export { desc } from "./finish/desc";
export { range } from "./sources/range";
export { repeat } from "./sources/repeat";

export { map, scan, zip } from "./async/lazy/converting";
export { concat, flatMap, flatten, union } from "./async/lazy/expanding";
export { chunk, chunkBy, window } from "./async/lazy/gathering";
export { fullJoin, innerJoin, leftJoin } from "./async/lazy/joins";
export { drop, dropWhile, except, filter, intersect, unique, uniqueBy } from "./async/lazy/keeping";
export { take, takeWhile } from "./async/lazy/taking";

export {
  countBy,
  groupBy,
  join,
  partition,
  reverse,
  sortBy,
  toArray,
  toMap,
  toSet,
} from "./async/finish/collecting";
export { average, count, forEach, reduce, sum } from "./async/finish/folding";
export { at, every, find, first, last, max, maxBy, min, minBy, some } from "./async/finish/picking";
