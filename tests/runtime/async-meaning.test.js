// The same name means the same thing in both entries: results, errors, calls, reads and closing.
const fc = require("fast-check");
const later = require("pipewright/async");
const sync = require("pipewright/runtime");

const weigh = (value) => JSON.stringify(value ?? null).length + (Number(value) || 0);

/** Each stage's arguments. `f` makes a callback, `items` an iterable, and `n` is a small number. */
const key = ({ f, n }) => [f((value) => weigh(value) % (n + 2))];
const passes = ({ f, n }) => [f((value, index) => (weigh(value) + index) % 4 !== n)];
const folds = ({ f }) => [f((total, value) => total + weigh(value)), 1];
const other = ({ items, n }) => [items([1, 2, 2, 5].slice(n))];
const joins = (tools) => [...other(tools), ...key(tools), ...key(tools), tools.f((a, b) => [a, b])];
const counts = ({ n }) => [n];
const sizes = ({ n }) => [n + 1];
const missing = ({ f }) => [f((value) => [3, null, 1, NaN, 2][weigh(value) % 5])];
const BARE = undefined;

const LAZY = {
  chunk: sizes,
  chunkBy: key,
  concat: (tools) => [...other(tools), ...other(tools)],
  drop: counts,
  dropWhile: passes,
  except: other,
  filter: passes,
  flatMap: ({ f, items }) => [f((value) => items([value, 7].slice(weigh(value) % 3)))],
  flatten: BARE,
  fullJoin: joins,
  innerJoin: joins,
  intersect: other,
  leftJoin: joins,
  map: key,
  scan: folds,
  take: counts,
  takeWhile: passes,
  union: other,
  unique: BARE,
  uniqueBy: key,
  window: sizes,
  zip: other,
};
const FINISHERS = {
  at: ({ n }) => [n - 2],
  average: BARE,
  count: BARE,
  countBy: key,
  every: passes,
  find: passes,
  first: BARE,
  forEach: key,
  groupBy: key,
  join: () => ["-"],
  last: BARE,
  max: BARE,
  maxBy: missing,
  min: BARE,
  minBy: missing,
  partition: passes,
  reduce: folds,
  reverse: BARE,
  some: passes,
  sortBy: (tools) => [sync.desc(...missing(tools)), ...key(tools)],
  sum: BARE,
  toArray: BARE,
  toMap: (tools) => [...key(tools), ...(tools.n ? key(tools) : [])],
  toSet: BARE,
};

/** Runs a program, and gives all that it did. Its `failsAt`th effect throws. */
async function trace(library, { source, stages, failsAt }, waits) {
  const log = [];
  let made = 0;
  const effect = (...entry) => {
    if (log.push(JSON.stringify(entry)) === failsAt) throw new Error(`effect ${failsAt}`);
  };
  const maybeLater = (work) => (waits ? Promise.resolve().then(work) : work());
  const f = (callback) => {
    const name = made++;
    return (...given) => maybeLater(() => (effect("call", name, given), callback(...given)));
  };
  const items = (values) => {
    const name = made++;
    return {
      [waits ? Symbol.asyncIterator : Symbol.iterator]() {
        log.push(`open ${name}`);
        const iterator = values.values();
        return {
          next: () => maybeLater(() => (effect("read", name), iterator.next())),
          return: () => maybeLater(() => (effect("close", name), {})),
        };
      },
    };
  };
  try {
    const built = stages.map(([name, n]) => {
      const given = { ...LAZY, ...FINISHERS }[name];
      return given ? library[name](...given({ f, items, n })) : library[name];
    });
    return { result: await built.reduce((value, stage) => stage(value), items(source)), log };
  } catch (error) {
    return { error: error.message, log };
  }
}

test("the entry has every lazy stage and finisher, and each is compared here", () => {
  const fs = require("node:fs");
  const index = fs.readFileSync(require.resolve("../../packages/runtime/src/index.ts"), "utf8");
  const names = index.match(/\w+(?= \} from "\.\/(lazy|finish|sources)\/)/g).sort();
  expect(Object.keys(later).sort()).toEqual(names);
  expect([...Object.keys({ ...LAZY, ...FINISHERS }), "desc", "range", "repeat"].sort()).toEqual(
    names,
  );
});

test.each([
  ["async sources and callbacks", true],
  ["sync sources and callbacks", false],
])("with %s, every pipeline does what the sync one does", async (_, waits) => {
  const stage = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(3));
  const program = fc.record({
    source: fc.array(fc.nat(6), { maxLength: 7 }),
    stages: fc
      .tuple(fc.array(stage(LAZY), { maxLength: 4 }), stage(FINISHERS))
      .map(([lazy, finisher]) => [...lazy, finisher]),
    failsAt: fc.nat(60),
  });
  await fc.assert(
    fc.asyncProperty(program, async (each) => {
      expect(await trace(later, each, waits)).toEqual(await trace(sync, each, false));
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 1),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 1500),
    },
  );
});
