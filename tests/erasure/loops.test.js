// Each rewrite of a loop gives what the runtime gives. The generated programs mix them; these pin the edges.
const babel = require("@babel/core");
const { buildSync } = require("esbuild");
const { transform } = require("pipewright");
const { compileBabel, compileText, PRINTERS, runModule } = require("../support/execute");

const NAMES = Object.keys(require("pipewright/runtime")).join(", ");
const HEAD = `const { ${NAMES} } = require("pipewright/runtime");`;
const PRODUCTION = { mode: "production" };

const run = (code) =>
  JSON.parse(JSON.stringify(new Function("require", `"use strict"; return ${code}`)(require)));

const program = (body) => `(() => { ${HEAD} ${body} })()`;
const erased = (body) => compileText(program(body), PRODUCTION);

function expectResult(body, expected) {
  expect(run(compileText(program(body)))).toEqual(expected);
  expect(run(erased(body))).toEqual(expected);
  expect(erased(body)).not.toContain("pipewright");
}

describe.each([
  ["twice", "(n) => (touch(n), n)"],
  ["once", "(n) => (touch(n),\n n)"],
])("with a body printed %s, an index reads as the iterator does", (_, callback) => {
  const DETACH = "structuredClone(xs.buffer, { transfer: [xs.buffer] })";
  test.each([
    ["holes", "[1, , 3]", "0", [1, null, 3]],
    ["an own iterator", "Object.assign([1, 2], { *[Symbol.iterator]() { yield 9; } })", "0", [9]],
    ["a subclass", "class extends Array { *[Symbol.iterator]() { yield 9; } }.of(1, 2)", "0", [9]],
    ["growing", "[1, 2]", "n < 3 && xs.push(n + 2)", [1, 2, 3, 4]],
    ["shrinking", "[1, 2, 3, 4]", "xs.pop()", [1, 2]],
    ["a typed array", "Float64Array.of(0.5, 2)", "0", [0.5, 2]],
    [
      "a false length",
      "class extends Int8Array { get length() { return 1; } }.of(1, 2)",
      "0",
      [1, 2],
    ],
    ["a buffer detached meanwhile", "Int8Array.of(1, 2)", DETACH, "TypeError"],
    [
      "an array-like with an iterator",
      "{ length: 5, *[Symbol.iterator]() { yield 9; } }",
      "0",
      [9],
    ],
    ["a string", '"a😀"', "0", ["a", "😀"]],
  ])("%s", (_, items, touch, expected) => {
    const body = `const xs = ${items}, touch = (n) => ${touch};
      try { return pipe(xs, map(${callback}), toArray); } catch (error) { return error.name; }`;
    expectResult(body, expected);
  });
});

test.each([
  [
    "missing keys go last",
    "const xs = [5, NaN, 3, undefined, 9, null, 1]; return [sortBy((n) => n)(xs), sortBy(desc((n) => n))(xs)].map((all) => all.map(String));",
    [
      ["1", "3", "5", "9", "NaN", "undefined", "null"],
      ["9", "5", "3", "1", "NaN", "undefined", "null"],
    ],
  ],
  [
    "a key may turn out to be desc",
    "return [(n) => n, { descending: (n) => n }].map((key) => pipe([2, 3, 1], sortBy(key), first));",
    [1, 3],
  ],
  [
    "the first of a sort keep their ties in order, and every key is computed",
    "let calls = 0; return [range(0, 100) |> sortBy((n) => (calls++, n % 9 ? n % 4 : null)) |> take(3) |> toArray, calls];",
    [[4, 8, 12], 100],
  ],
  [
    "return gives its value back",
    "return pipe([1], map(String)).return(7);",
    { value: 7, done: true },
  ],
  [
    "continue still counts for take",
    "const seen = []; outer: for (const n of pipe(range(0, 9), take(3))) { for (;;) { seen.push(n); continue outer; } } return seen;",
    [0, 1, 2],
  ],
  [
    "break leaves flatMap, and not only a switch",
    "const seen = []; for (const n of pipe([1, 3], flatMap((n) => [n, n + 1]))) { switch (n) { case 1: break; } if (n === 2) break; seen.push(n); } return seen;",
    [1],
  ],
  [
    "a shadowed Set is no finisher",
    "class Set { constructor(items) { this.first = items.next().value; } } return [1] |> map((n) => n + 1) |> new Set(%);",
    { first: 2 },
  ],
  [
    "an object's spread reads no items",
    "let calls = 0; ({ ...pipe([1], map(() => calls++)) }); return calls;",
    0,
  ],
  [
    "a stored stage keeps its own variables",
    "const limit = 1; const large = filter((n) => n > limit); { const limit = 2; return pipe([1, 2, 3], large, take(limit), toArray); }",
    [2, 3],
  ],
  [
    "a stored stage's arguments are evaluated once, where they stand",
    "let n = 1; const few = flow(take(n++), map((v) => ({ v, n }))); n = 5; return [pipe([7, 8], few, toArray), [...few([9, 0])]];",
    [[{ v: 7, n: 5 }], [{ v: 9, n: 5 }]],
  ],
  [
    "a stored stage is still a function",
    "const twice = map((n) => n * 2); return [pipe([1], twice, twice, sum), [[2]].map(twice).map((it) => [...it])];",
    [4, [[4]]],
  ],
  [
    "a stored stage may use itself",
    "const leaves = flatMap((x) => (Array.isArray(x) ? pipe(x, leaves) : [x])); return pipe([1, [2, [3]]], leaves, toArray);",
    [1, 2, 3],
  ],
  [
    "an array that tap has seen may have changed",
    "return pipe([1], toArray, tap((all) => (all[Symbol.iterator] = () => [9].values())), sum);",
    9,
  ],
  ["a fractional step does not drift", "return pipe(range(0, 1, 0.1), count);", 10],
  [
    "a bad range is refused",
    "try { for (const n of range(0, NaN)); } catch (error) { return error.name; }",
    "RangeError",
  ],
])("%s", (_, body, expected) => expectResult(body, expected));

test.each([
  ["whole numbers", "(n * 37) % 101"],
  ["falling keys", "-n"],
  ["keys of mixed kinds, which have no order", "[n % 7, `a${n % 5}`, null][n % 3]"],
])("the first of a sort are those of the full sort: %s", (_, key) => {
  const body = `const xs = [...range(0, 300)];
    return [0, 1, 2.5, 10, 74, 75, 400, "3"].map((most) => pipe(xs, sortBy((n) => ${key}, desc((n) => n % 2)), take(most), toArray));`;
  expect(erased(body)).toContain("_sortFirst(");
  expectResult(body, run(program(body)));
});

test.each([
  "[...pipe(xs, map(f))]",
  "xs |> map(f) |> [...%]",
  "xs |> map(f) |> new Set(%)",
  "pipe(xs, map(f), Array.from)",
  "pipe(xs, map(f), (items) => Array.from(items))",
  "Math.max(...pipe(xs, map(f)))",
  "for (const x of xs |> map(f)) g(x)",
  "const a = filter(f); const b = flow(a, map(g)); xs |> b |> sum",
])("%s needs no generator", (body) => {
  expect(erased(body)).not.toMatch(/function\*|pipewright/);
});

test.each(PRINTERS)("loops stand at a module's top level, printed as %s", async (_, compile) => {
  const source = `import { filter, map, range, sortBy, sum } from "pipewright/runtime"
    import * as later from "pipewright/async"
    const xs: number[] = [3, 1, 2], seen: unknown[] = []
    // Odd ones.
    const odd = filter((n: number) => n % 2 /* rest */)
    export const doubled = map((n: number) => n * 2)
    if (xs) for (const n of xs |> odd |> doubled) seen.push(n)
    else for (const n of range(0, 2)) seen.push(n)
    a: b: for (const [n] of (xs |> map((n) => [n])) as Iterable<number[]>) { if (n > 2) continue a; seen.push(n |> % + %) }
    for await (const n of xs |> later.map(async (n) => -n) |> later.take(1)) seen.push(n)
    export default xs |> sortBy((n) => n) |> doubled |> sum
    console.log(seen.join(), [...doubled([4])].join())`;
  const code = compile(source, { filename: "a.ts", ...PRODUCTION });
  expect(code).not.toContain("pipewright");
  expect(code.match(/Odd ones|rest \*/g)).toHaveLength(2);
  expect(await runModule(code, "a.ts")).toBe("6,2,2,4,-3 8\n");
});

test("a long body is printed once", () => {
  const long = `(n) => marker(n, "${"long ".repeat(30)}")`;
  for (const before of ["", "chunk(2), ", "flatMap(f), ", "concat(ys), chunk(2), chunkBy(f), "])
    expect(erased(`pipe(xs, ${before}map(${long}), sum)`).match(/marker/g)).toHaveLength(1);
});

test.each([
  "filter((o) => o.paid), map((o) => o.total), sum",
  "map((o) => o.total), toArray",
  "sortBy(desc((o) => o.total), (o) => o.name), take(10), toArray",
])("%s is half the size of the runtime that it replaces, or less", (stages) => {
  const source = `import { ${NAMES} } from "pipewright/runtime"; export default (xs) => pipe(xs, ${stages});`;
  const [compiled, uncompiled] = [compileText(source, PRODUCTION), source].map((contents) => {
    const stdin = { contents, resolveDir: __dirname };
    return buildSync({ stdin, bundle: true, minify: true, write: false, format: "esm" })
      .outputFiles[0].contents.length;
  });
  expect(compiled).toBeLessThan(uncompiled / 2);
});

test("async stages are one for await loop on each side of a concurrent stage", () => {
  const source = `import { filter, map, sum, take } from "pipewright/async";
    export default (xs) => xs |> map(f) |> filter(g) |> map(h, { concurrency: 2 }) |> take(3) |> sum;`;
  const { code } = transform(source, PRODUCTION);
  expect(code).toContain('import { map } from "pipewright/async"');
  expect(code.match(/for await \(const _item/g)).toHaveLength(2);
});

test("React Compiler counts again when the items change", () => {
  const source = `${HEAD} function useCount(xs) { useNothing(); return [pipe(xs, take(2), count)]; }`;
  const { code } = babel.transformSync(compileText(source, PRODUCTION), {
    filename: "a.js",
    configFile: false,
    plugins: [require.resolve("babel-plugin-react-compiler")],
  });
  expect(code).toContain("_c(");
  const slots = Array(9).fill(Symbol.for("react.memo_cache_sentinel"));
  const body = `${code.replace(/^import .*/, "")} return useCount;`;
  const useCount = new Function("_c", "useNothing", body)(
    () => slots,
    () => {},
  );
  expect([[1, 2, 3], [1], []].flatMap((xs) => useCount(xs))).toEqual([2, 1, 0]);
});

test.each(["iterableIsArray", "skipForOfIteratorClosing"])(
  "under Babel's assumption %s, stages stay calls",
  (assumption) => {
    const source = program("return pipe(new Set([1, 2]), map(String), toArray);");
    const code = compileBabel(source, PRODUCTION, { assumptions: { [assumption]: true } });
    expect(code).not.toContain("for (");
    expect(run(code)).toEqual(["1", "2"]);
  },
);
