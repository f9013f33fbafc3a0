const util = require("node:util");
const runtime = require("pipewright/runtime");
const { docFile } = require("../support/docs");
const { PRINTERS, runModule } = require("../support/execute");

const HEAD =
  'import { chain, chunk, compose, dbg, filter, first, flow, flowAsync, map, pipe, pipeAsync, sum, take, tap, toArray } from "pipewright/runtime";';
const NATURALS =
  "function* naturals() { try { for (let n = 0; ; n++) yield n; } finally { console.log('closed'); } }";

/** What `run` gives, and what went to standard error meanwhile. */
async function listen(run) {
  const tables = [];
  const spy = jest.spyOn(console, "warn").mockImplementation((...values) => {
    tables.push(util.format(...values));
  });
  try {
    const result = await run();
    await new Promise(setImmediate);
    return { result, tables };
  } finally {
    spy.mockRestore();
  }
}

const compact = (table) => table.replace(/ {4,}/g, " = ").replaceAll("\n", "; ");

describe.each(PRINTERS)("printed as %s", (_, compile) => {
  const run = (source, options) => {
    const code = compile(source, { filename: "src/report.ts", shiftPipes: true, ...options });
    return listen(() => runModule(code, "report.ts")).then((heard) => ({ ...heard, code }));
  };

  test("prints what the manual says", async () => {
    const page = "docs/language/runtime.md";
    const { tables } = await run(docFile(page, "report.ts"));
    expect(tables).toEqual([docFile(page, "printed").trimEnd()]);
  });

  test.each([
    ["-1 |> Math.abs |> dbg |> % + 1", "2", "-1 = -1; |> Math.abs = 1"],
    ["1 |> % + 1 |> dbg(%)", "2", "1 = 1; |> % + 1 = 2"],
    ["1 |> dbg |> [%] |> dbg", "[1]", "1 = 1", "1 = 1; |> dbg = 1; |> [%] = [1]"],
    ["[2, 1] |> %.sort() |> dbg", "[1,2]", "[2, 1] = [2, 1]; |> %.sort() = [1, 2]"],
    ["1 |> [\n%, // why\n2] |> dbg", "[1,2]", "1 = 1; |> [ %, 2] = [1, 2]"],
    [
      "1 |> (async (n) => n) |> await |> dbg",
      "1",
      "1 = 1; |> (async (n) => n) = Promise; |> await = 1",
    ],
    ["-1 >> Math.abs >> dbg", "1", "-1 = -1; >> Math.abs = 1"],
    ["(1, 2) >> Math.max >> dbg", "2", ">> Math.max = 2"],
    ["dbg << String << -1", '"-1"', '-1 = -1; << String = "-1"'],
    ["((by) => 8 >> by >> dbg)(1)", "4", "8 = 8; >> by = 4"],
    ["dbg(1 + 2)", "3", "1 + 2 = 3"],
    ["pipe(-1, Math.abs, dbg, String)", '"1"', "-1 = -1; Math.abs = 1"],
    [
      "await pipeAsync(Promise.resolve(1), async (n) => -n, dbg)",
      "-1",
      "Promise.resolve(1) = 1; async (n) => -n = -1",
    ],
    ["flow(Math.max, dbg)(1, 2)", "2", "input = 1; Math.max = 2"],
    ["compose(dbg, String, Math.max)(1, 2)", '"2"', 'input = 1; Math.max = 2; String = "2"'],
    [
      "await Promise.all([1, 2].map(flowAsync(String, dbg)))",
      '["1","2"]',
      'input = 1; String = "1"',
      'input = 2; String = "2"',
    ],
    [
      "[1, 2] |> map(String) |> dbg |> toArray",
      '["1","2"]',
      '[1, 2] = [1, 2]; |> map(String) = iterator ["1", "2"]',
    ],
    [
      "[1, 2].values() |> map(Boolean) |> sum |> dbg",
      "2",
      "[1, 2].values() = iterator [1, 2]; |> map(Boolean) = iterator [true, true]; |> sum = 2",
    ],
    [
      "pipe(naturals(), chunk(2), dbg, first)",
      "closed\n[0,1]",
      "naturals() = iterator [0, 1, …]; chunk(2) = iterator [[0, 1], …]",
    ],
    [
      "naturals() |> dbg |> take(7) |> sum",
      "closed\n21",
      "naturals() = iterator [0, 1, 2, 3, 4, …]",
    ],
    ["typeof (naturals() |> dbg)", '"object"', "naturals() = iterator […]"],
    ["((it) => (it |> dbg) === it)([].values())", "true", "it = iterator […]"],
    [
      "await (async (it) => [...await it])([1].values() |> dbg)",
      "[1]",
      "[1].values() = iterator […]",
      "[1].values() = iterator [1]",
    ],
    [
      "await (async (it) => { for await (const n of it |> dbg); })((async function* () { yield 1; })())",
      "undefined",
      "it = async iterator [1]",
    ],
  ])("%s", async (expression, printed, ...expected) => {
    const source = `${HEAD} ${NATURALS} console.log(JSON.stringify(${expression}));`;
    const place = `report.ts:${expression.split("\n").length}; `;
    const development = await run(source);
    expect(development.result).toBe(`${printed}\n`);
    expect(development.tables.map(compact)).toEqual(expected.map((table) => place + table));

    const production = await run(source, { mode: "production" });
    expect(production).toMatchObject({ result: `${printed}\n`, tables: [] });
    expect(production.code).not.toMatch(/dbg|pipewright/);
  });

  test.each([
    "[1].map(dbg)[0]",
    "await Promise.resolve(1).then(dbg)",
    "pipe(1, tap(dbg))",
    "pipe([1], map(dbg), sum)",
    "chain(1).pipe(dbg).run()",
    "1 |> (true ? dbg : String)",
  ])("%s prints its input alone, and production removes it", async (expression) => {
    const source = `${HEAD} console.log(${expression});`;
    expect(await run(source)).toMatchObject({ result: "1\n", tables: ["1"] });
    const production = await run(source, { mode: "production" });
    expect(production).toMatchObject({ result: "1\n", tables: [] });
    expect(production.code).not.toMatch(/dbg|pipewright/);
  });

  test.each([
    ['import { dbg as peek, pipe } from "pipewright/runtime";', "pipe(1, peek)"],
    ['import * as R from "pipewright/runtime";', "R.pipe(1, R.dbg)"],
    ['const { dbg } = require("pipewright/runtime");', "1 |> dbg"],
  ])("follows %s", async (head, expression) => {
    expect((await run(head + expression)).tables.map(compact)).toEqual(["report.ts:1; 1 = 1"]);
    expect((await run(head + expression, { mode: "production" })).code).not.toContain("pipewright");
  });

  test("shows the items of async stages", async () => {
    const source = `${HEAD} import * as A from "pipewright/async";
      const slowly = A.map(async (n) => n * 2, { concurrency: 2 });
      console.log(await ([1, 2, 3] |> slowly |> A.take(2) |> dbg |> A.sum));`;
    const { result, tables } = await run(source);
    expect(result).toBe("6\n");
    expect(tables.map(compact)).toEqual([
      "report.ts:3; [1, 2, 3] = [1, 2, 3]; |> slowly = async iterator [2, 4, …]; |> A.take(2) = async iterator [2, 4]",
    ]);
  });

  test("leaves a function of the file's own alone", async () => {
    const source = `${HEAD} { const dbg = console.log; 1 |> dbg; pipe(2, dbg); }`;
    expect(await run(source)).toMatchObject({ result: "1\n2\n", tables: [] });
  });

  test("keeps the import that a component's markup mentions", () => {
    const code = compile(`${HEAD} pipe(1, dbg);\nif ([dbg]);`, { mode: "production" });
    expect(code).toContain('import { dbg } from "pipewright/runtime"');
  });

  test("does not come between the stages of one loop", () => {
    const compiled = (middle) =>
      compile(`${HEAD} export default (xs) => xs |> map(f)${middle} |> sum;`, {
        mode: "production",
      });
    expect(compiled(" |> dbg")).toBe(compiled(""));
  });

  test("keeps the runtime's errors, and prints the items before a throw", async () => {
    const attempt = (code) => run(`${HEAD} try { ${code} } catch (e) { console.log(e.message); }`);
    expect((await attempt("pipe(1, Math.abs, sum, dbg)")).result).toContain("sum (stage 2)");
    expect((await attempt("flow(dbg, 5 as any)")).result).toBe("flow: stage 2 is not a function\n");
    const { result, tables } = await attempt(
      "pipe(['1', '{'], map((s) => JSON.parse(s)), dbg, sum)",
    );
    expect(result).toContain("JSON");
    expect(tables).toEqual([expect.stringMatching(/ iterator \[1, …\]$/)]);
  });
});

describe("uncompiled", () => {
  const circle = {};
  circle.self = circle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  test.each([
    ["-0", () => -0],
    ["[1n, Symbol(a), null, undefined]", () => [1n, Symbol("a"), null, undefined]],
    [`"${"a".repeat(60)}"… (1000)`, () => "a".repeat(1000)],
    ["[0, 0, 0, 0, 0, …] (1000000)", () => Array(1e6).fill(0)],
    ["Uint8Array [0, 0]", () => new Uint8Array(2)],
    ['Map { "a" => Set { 1 } }', () => new Map([["a", new Set([1])]])],
    ["{ self: { self: { self: { … } } } }", () => circle],
    [
      '{ "a b": 1, next: (getter) }',
      () => ({
        "a b": 1,
        get next() {
          throw Error("ran");
        },
      }),
    ],
    [
      "Point { x: 1 }",
      () =>
        new (class Point {
          x = 1;
        })(),
    ],
    [
      '[1970-01-01T00:00:00.000Z, /a/g, RangeError "far", function max]',
      () => [new Date(0), /a/g, RangeError("far"), Math.max],
    ],
    ["iterator", () => Object.freeze([1].values())],
    ["(unreadable)", () => proxy],
  ])("prints %s, and passes it on", async (text, make) => {
    const value = make();
    expect(await listen(() => Object.is(runtime.dbg(value), value))).toEqual({
      result: true,
      tables: [text],
    });
  });

  test("an iterator may pass it any number of times", async () => {
    const { result } = await listen(() => {
      const iterator = Array(20_000).fill(1).values();
      let total = 0;
      for (let step; !(step = runtime.dbg(iterator).next()).done;) total += step.value;
      return total;
    });
    expect(result).toBe(20_000);
  });
});
