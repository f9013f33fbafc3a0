import type { Sequence } from "../../plan/sequence";

/** What loops call rather than spell out. Each is the text after `function name`. */
const DECLARATIONS = {
  // A typed array's iterator ignores a `length` of the user's own, and throws if it is detached.
  isIndexed: `(items) {
    return Array.isArray(items) ? items[Symbol.iterator] === [].values
      : ArrayBuffer.isView(items) && items[Symbol.iterator] === Int8Array.prototype.values
        && items.length > 0 && items.length === Reflect.get(Int8Array.prototype, "length", items);
  }`,

  failIfDetached: `(items) { if (items.length === 0) items[Symbol.iterator](); }`,

  // What `for await` reads from.
  iterateAsync: `(items) {
    if (items[Symbol.asyncIterator] != null) return items[Symbol.asyncIterator]();
    let awaited;
    async function* read() { for await (const item of items) yield item; }
    return { next: () => (awaited ??= read()).next(), return: () => (awaited ?? items[Symbol.iterator]()).return?.() };
  }`,

  wholeNumber: `(value, least, name) {
    if ((value = Math.trunc(value)) >= least) return value;
    throw RangeError(name + " is not a number of " + least + " or more");
  }`,

  rangeEnd: `(start, end, step) {
    if (Number.isFinite(start) && Number.isFinite(step) && step && typeof end === "number" && end === end) return end;
    throw RangeError("range: it takes a finite start, an end, and a finite step other than 0");
  }`,

  sortKey: `(key) { return key != null && key >= key ? (key instanceof Date ? +key : key) : void 0; }`,

  order: `(a, b, direction) {
    return a < b ? -direction : a > b ? direction : (a === void 0) - (b === void 0);
  }`,

  // Right in its first `count` entries. Keys of mixed kinds have no order, so only a full sort gives the runtime's.
  sortFirst: `(entries, count, compare) {
    if (typeof count !== "number" || count < 1 || !(count * 4 < entries.length)) return entries.sort(compare);
    const best = [], kinds = [];
    for (let i = 0, worst; i < entries.length; i++) {
      const entry = entries[i];
      for (let k = 1; k < entry.length; k++) {
        const key = entry[k];
        if (key !== void 0 && (Object(key) === key || typeof key !== (kinds[k] ??= typeof key))) return entries.sort(compare);
      }
      if ((!worst || compare(entry, worst) < 0) && best.push(entry) > count * 2) {
        best.sort(compare).length = count | 0;
        worst = best[best.length - 1];
      }
    }
    return best.sort(compare);
  }`,
} as const;

export type SharedFunction = keyof typeof DECLARATIONS;

/** The function's name in this file, which declares it once, on one line. */
export function shared({ plan, node }: Sequence, stem: SharedFunction): string {
  return plan.sharedFunction(stem, node, DECLARATIONS[stem].replace(/\s*\n\s*/g, " "));
}
