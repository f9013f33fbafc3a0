const R = require("pipewright/runtime");

const through = (input, ...stages) => R.pipe(input, ...stages, R.toArray);
const same = (value) => value;

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

const WITH_CALLBACK = `map filter flatMap takeWhile dropWhile scan uniqueBy reduce find some every
  forEach groupBy sortBy chunkBy countBy minBy maxBy partition toMap`.split(/\s+/);
const BARE = "unique flatten toArray sum count first last min max average reverse toSet".split(" ");
const build = (name, callback, initial) =>
  name === "scan" || name === "reduce" ? R[name](callback, initial) : R[name](callback);

test.each(WITH_CALLBACK)("%s gives its callback the value, its own index and no this", (name) => {
  const callback = jest.fn(() => (name === "find" || name === "some" ? "" : "a"));
  const result = R.pipe(["skipped", "x", "y"], R.drop(1), build(name, callback, "a"));
  if (result?.next) R.count(result);
  const before = name === "scan" || name === "reduce" ? ["a"] : [];
  expect(callback.mock.calls).toEqual([
    [...before, "x", 0],
    [...before, "y", 1],
  ]);
  expect(callback.mock.contexts).toEqual([undefined, undefined]);
});

test.each([
  ...WITH_CALLBACK.map((name) => [name, build(name, same, 0)]),
  ...["take", "drop", "chunk", "window", "at"].map((name) => [name, R[name](1)]),
  ...BARE.map((name) => [name, R[name]]),
  ...["zip", "concat", "union", "intersect", "except"].map((name) => [name, R[name]([])]),
  ...["innerJoin", "leftJoin", "fullJoin"].map((name) => [name, R[name]([], same, same, same)]),
  ["join", R.join()],
])("%s refuses an input that is not iterable, by name and position", (name, stage) => {
  const inputs = [undefined, null, 5, { length: 1 }, Promise.resolve([])];
  for (const input of inputs) {
    const message = expect.stringContaining(`${name} (stage 2): input is not iterable`);
    expect(() => R.pipe(input, same, stage)).toThrow(
      expect.objectContaining({ name: "TypeError", message }),
    );
  }
  expect(() => stage((async function* () {})())).toThrow(`import ${name} from pipewright/async`);
});

test("any iterable is a source, and an array is read as its iterator reads it", () => {
  expect(through("a😀", R.map(same))).toEqual(["a", "😀"]);
  expect(through(new Map([[1, 2]]), R.map(same))).toEqual([[1, 2]]);
  expect(through(Uint8Array.of(1), R.map(same))).toEqual([1]);
  expect(through(Array(2), R.map(same))).toStrictEqual([undefined, undefined]);
  const custom = Object.assign([1], { [Symbol.iterator]: () => ["own"].values() });
  expect([through(custom, R.map(same)), through(custom)]).toEqual([["own"], ["own"]]);
  const queue = [3];
  expect(
    through(
      queue,
      R.map((n) => (n && queue.push(n - 1), n)),
    ),
  ).toEqual([3, 2, 1, 0]);
});

test("nothing runs before a pull, and an endless source is fine", () => {
  const source = { [Symbol.iterator]: jest.fn(naturals) };
  const lazy = R.pipe(source, R.flatMap(naturals), R.zip(naturals()), R.unique, R.chunk(2));
  expect(source[Symbol.iterator]).not.toHaveBeenCalled();
  expect(lazy.next()).toEqual({
    value: [
      [0, 0],
      [1, 1],
    ],
    done: false,
  });
});

test("an iterator serves once, and stays finished", () => {
  const items = [1];
  const lazy = R.map(same)(items);
  expect([...lazy]).toEqual([1]);
  items.push(2);
  expect(lazy.next()).toEqual({ value: undefined, done: true });

  const left = R.map(same)([1, 2]);
  left.return();
  expect([...left]).toEqual([]);

  const broken = R.map((text) => JSON.parse(text))(["{", "1"]);
  expect(() => broken.next()).toThrow();
  expect([...broken]).toEqual([]);
});

test("a stored stage starts afresh for each input", () => {
  const stage = R.flow(
    R.dropWhile((n) => n < 2),
    R.uniqueBy(same),
    R.scan((a, b) => a + b, 0),
    R.take(2),
    R.toArray,
  );
  expect([stage([1, 2, 2, 3, 4]), stage([1, 2, 2, 3, 4])]).toEqual([
    [2, 5],
    [2, 5],
  ]);
});

test("an iterator that breaks the protocol is refused, not looped over for ever", () => {
  expect(() => R.count({ [Symbol.iterator]: () => ({ next: () => 1 }) })).toThrow("not an object");
});

test("counts are truncated, and must not be negative or NaN", () => {
  expect(through("abc", R.take(1.9))).toEqual(["a"]);
  expect(through("abc", R.drop(1.9), R.take(Infinity), R.chunk(Infinity))).toEqual([["b", "c"]]);
  for (const make of [R.take, R.drop, R.chunk]) {
    for (const count of [-1, NaN, undefined]) expect(() => make(count)).toThrow(RangeError);
  }
});

test("unique compares as a Set does, called or not", () => {
  const items = [NaN, NaN, 0, -0, "0", {}, {}];
  expect(through(items, R.unique)).toEqual([NaN, 0, "0", {}, {}]);
  expect(through(items, R.unique())).toEqual([NaN, 0, "0", {}, {}]);
});

test("finishers have a result for no items", () => {
  const finishers = [
    R.toArray,
    R.sum,
    R.count,
    R.first,
    R.last,
    R.reduce(same, 7),
    R.find(same),
    R.some(same),
    R.every(same),
    R.groupBy(same),
    R.sortBy(same),
    R.join(),
  ];
  expect(finishers.map((finish) => finish([]))).toEqual([
    [],
    0,
    0,
    undefined,
    undefined,
    7,
    undefined,
    false,
    true,
    {},
    [],
    "",
  ]);
});

test("groupBy takes any key", () => {
  const keys = ["__proto__", "constructor", "toString"];
  const groups = R.groupBy(same)(keys);
  expect(Object.entries(groups)).toEqual(keys.map((key) => [key, [key]]));
  expect(groups.valueOf).toBeUndefined();
});

test("sortBy is stable, numeric for numbers, and leaves its input alone", () => {
  const items = Object.freeze(["10a", "9a", "10b", "9b"]);
  expect(R.sortBy((text) => parseInt(text))(items)).toEqual(["9a", "9b", "10a", "10b"]);
});

test("toArray copies, and join treats items as an array's join does", () => {
  const items = [1, null, [2, 3]];
  expect(R.toArray(items)).not.toBe(items);
  expect(R.join()(items)).toBe("1,,2,3");
});
