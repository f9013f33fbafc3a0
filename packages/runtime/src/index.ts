export type { Stage } from "./types";

export { compose } from "./compose/compose";
export { flowAsync } from "./compose/flow-async";
export { flow } from "./compose/flow";
export { pipeAsync } from "./compose/pipe-async";
export { pipe } from "./compose/pipe";

export { dbg } from "./observe/dbg";
export { log } from "./observe/log";
export { tap } from "./observe/tap";

export { attempt } from "./branch/attempt";
export { cond } from "./branch/cond";
export { defaultTo } from "./branch/default-to";
export { ifElse } from "./branch/if-else";
export { maybe } from "./branch/maybe";
export { unless } from "./branch/unless";
export { until } from "./branch/until";
export { when } from "./branch/when";

export { dual } from "./adapt/dual";
export { invoke } from "./adapt/invoke";
export { prop } from "./adapt/prop";
export { stage } from "./adapt/stage";

export { range } from "./sources/range";
export { repeat } from "./sources/repeat";

export { chunk } from "./lazy/chunk";
export { chunkBy } from "./lazy/chunk-by";
export { concat } from "./lazy/concat";
export { drop } from "./lazy/drop";
export { dropWhile } from "./lazy/drop-while";
export { except } from "./lazy/except";
export { filter } from "./lazy/filter";
export { flatMap } from "./lazy/flat-map";
export { flatten } from "./lazy/flatten";
export { fullJoin } from "./lazy/full-join";
export { innerJoin } from "./lazy/inner-join";
export { intersect } from "./lazy/intersect";
export { leftJoin } from "./lazy/left-join";
export { map } from "./lazy/map";
export { scan } from "./lazy/scan";
export { take } from "./lazy/take";
export { takeWhile } from "./lazy/take-while";
export { union } from "./lazy/union";
export { unique } from "./lazy/unique";
export { uniqueBy } from "./lazy/unique-by";
export { window } from "./lazy/window";
export { zip } from "./lazy/zip";

export { at } from "./finish/at";
export { average } from "./finish/average";
export { count } from "./finish/count";
export { countBy } from "./finish/count-by";
export { desc } from "./finish/desc";
export { every } from "./finish/every";
export { find } from "./finish/find";
export { first } from "./finish/first";
export { forEach } from "./finish/for-each";
export { groupBy } from "./finish/group-by";
export { join } from "./finish/join";
export { last } from "./finish/last";
export { max } from "./finish/max";
export { maxBy } from "./finish/max-by";
export { min } from "./finish/min";
export { minBy } from "./finish/min-by";
export { partition } from "./finish/partition";
export { reduce } from "./finish/reduce";
export { reverse } from "./finish/reverse";
export { some } from "./finish/some";
export { sortBy } from "./finish/sort-by";
export { sum } from "./finish/sum";
export { toArray } from "./finish/to-array";
export { toMap } from "./finish/to-map";
export { toSet } from "./finish/to-set";

export { chain } from "./chain/chain";
export type { Chain, ChainFactory, StepsOptions } from "./chain/types";
