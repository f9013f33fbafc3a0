import type { SourceMap } from "../result";

const MAKER = Symbol("source map");

interface Holder {
  readonly [MAKER]: { made?: SourceMap; readonly make: () => SourceMap };
}

function readMap(this: Holder): SourceMap {
  return (this[MAKER].made ??= this[MAKER].make());
}

/**
 * Gives `result` a `map` that is made when it is first read. V8 would put a literal's `get map()` in
 * its old generation, and with it all that the getter can reach: a tenth of a compile.
 */
export function withLazyMap<Result extends object>(
  result: Result,
  make: () => SourceMap,
): Result & { readonly map: SourceMap } {
  Object.defineProperty(result, MAKER, { value: { make } });
  const descriptor = { get: readMap, enumerable: true, configurable: true };
  return Object.defineProperty(result, "map", descriptor) as Result & { map: SourceMap };
}
