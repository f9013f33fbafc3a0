const vm = require("node:vm");
const { transform } = require("pipewright");
const { PRINTERS, runModule } = require("../support/execute");

const PRODUCTION = { mode: "production" };
const ALL =
  'import { pipe, flow, compose, pipeAsync, chain, tap, when, maybe, prop, log, map, filter, take, chunk, reduce, scan, sortBy, defaultTo, invoke, sum, toArray, unique } from "pipewright/runtime";\n';
const P = "const p = (v) => console.log(JSON.stringify(v));\n";

describe.each(PRINTERS)("printed as %s", (_, compile) => {
  /** Runs a program uncompiled and erased, and gives the erased code. */
  async function expectPrinted(source, printed, filename = "test.js") {
    const code = compile(source, { filename, ...PRODUCTION });
    expect(await runModule(compile(source, { filename }), filename)).toBe(`${printed}\n`);
    expect(await runModule(code, filename)).toBe(`${printed}\n`);
    return code;
  }

  test.each([
    ['import { pipe as run } from "pipewright/runtime";', "run"],
    ['import { "pipe" as run } from "pipewright/runtime";', "run"],
    ['import * as R from "pipewright/runtime";', "R.pipe"],
    ['import * as R from "pipewright/runtime"; const { pipe: run } = R;', "run"],
    ['const R = require("pipewright/runtime");', 'R["pipe"]'],
    ['const { pipe } = require("pipewright/runtime"), other = 1;', "pipe"],
    ['var run = require("pipewright/runtime").pipe;', "run"],
    ["", 'require("pipewright/runtime").pipe'],
  ])("follows %s %s", async (head, pipe) => {
    const source = `${head}${P}p(${pipe}(-1, Math.abs, String))`;
    expect(await expectPrinted(source, '"1"')).not.toContain("pipewright");
    const scoped = compile(source.replace("pipewright/", "@pipewright/"), PRODUCTION);
    expect(await runModule(scoped)).toBe('"1"\n');
  });

  test.each([
    ["a shadowed name", "p(((pipe) => pipe(1, String))(() => 'own'))", '"own"'],
    [
      "a member stage has no receiver",
      "const o = { m() { return this === o } }; p(pipe(0, o.m))",
      "false",
    ],
    [
      "a result has none either",
      "const o = { m() { return this === o } }; p([pipe(o, prop('m'))(), pipe(o.m)()])",
      "[false,false]",
    ],
    [
      "flow has no name and no length",
      "const f = flow(Math.max, String), g = flow(sum); p([f.name, f.length, g.length, f(1, 2)])",
      '["",0,0,"2"]',
    ],
    [
      "flow builds its stages once",
      "let n = 0; const make = () => (n++, String); const f = flow(make()); f(1); f(2); p(n)",
      "1",
    ],
    [
      "flow keeps each topic",
      "p([[1], [2]].map((v) => v[0] * 1 |> flow((w) => w + %)).map((f) => f(10)))",
      "[11,12]",
    ],
    [
      "a lazy result keeps each topic",
      "const its = []; for (const n of [1, 2]) n * 1 |> its.push(pipe([5, 6], take(%))); p(its.map((it) => [...it]))",
      "[[5],[5,6]]",
    ],
    [
      "a lazy result keeps this",
      "p([...{ a: 2, m() { return pipe([1], map((v) => v * this.a)) } }.m()])",
      "[2]",
    ],
    [
      "an endless source",
      "function* all() { for (let n = 0; ; n++) yield n } p(all() |> filter((n) => n % 2) |> take(2) |> toArray)",
      "[1,3]",
    ],
    [
      "a bad count",
      "const n = [-1][0]; try { pipe([1], take(n), sum) } catch (e) { p(e.message) }",
      '"take: argument 1 is not a number of 0 or more"',
    ],
    [
      "a composed function keeps each accumulator",
      "const fs = [(n) => n + 1, (n) => n * 2]; p([pipe(fs, reduce((f, g) => flow(f, g), Number))(1), ...pipe(fs, scan((f, g) => compose(g, f), Number), map((f) => f(1)))])",
      "[4,2,4]",
    ],
    [
      "an async pipeline keeps each accumulator",
      "const all = []; pipe([1, 2], reduce((n, m) => (all.push(pipeAsync(null, defaultTo(n)), chain(null).defaultTo(n).runAsync()), n + m), 0)); p(await Promise.all(all))",
      "[0,0,1,1]",
    ],
    [
      "stages as callbacks",
      "p(pipe([{ a: [3] }, { a: [1, 1] }], sortBy(prop('b')), map(prop('a')), map(sum), map(when((n) => n > 2, String)), map(invoke('valueOf')), toArray))",
      '["3",2]',
    ],
    [
      "a tagged template after chunk is one template",
      "const tag = (strings) => strings; p(pipe([1, 2, 3], chunk(2), map(() => tag`a`), unique, toArray))",
      '[["a"]]',
    ],
    [
      "in, in a loop's first clause",
      "for (let a = pipe('k', (k) => !k || k in {}), f = flow((k) => k in {}); f; f = 0) p([a, f('valueOf')])",
      "[false,true]",
    ],
    [
      "no line break comes to follow return",
      "p([(x) => { return pipe(x,\n (v) => (v + 1)) }, (x) => { return x\n |> pipe(%, prop('length')) }].map((f) => f('a')))",
      '["a1",1]',
    ],
    ["await among the operands", "p([0, pipe(await [1, 2], take(await 1), sum)][1])", "1"],
    ["an empty flow passes on one argument", "p(flow(flow(), Array.of)(1, 2))", "[1]"],
    ["a class field", "class C { a = pipe([1, 2], map((v) => v * 2), sum) } p(new C().a)", "6"],
    ["a loop's head", "let n = 0; while (pipe([n, 1], sum) < 3) n++; p(n)", "2"],
    ["a skipped branch", "const xs = null; p(xs && pipe(xs, sum))", "null"],
    ["a later declarator", "const xs = [1], total = pipe(xs, sum); p(total)", "1"],
    [
      "a parameter named like a neighbour",
      "const v = 10; p(pipe([1], map((v) => v + 1), map((w) => w + v), sum))",
      "12",
    ],
    [
      "a shorthand property",
      "p(pipe([1], map((__proto__) => ({ __proto__ })), map(Object.keys), toArray))",
      '[["__proto__"]]',
    ],
    ["a reassigned parameter", "p(pipe([1], map((v) => ++v), filter((v) => v), sum))", "2"],
    [
      "precedence",
      "p([pipe(1, when(Boolean, () => 2)) * 3, -pipe(1, (v) => v + 1), typeof pipe(1, maybe(String))])",
      '[6,-2,"string"]',
    ],
    ["no semicolons", "const a = 1\npipe(a, tap(p), (v) => [v]).length", "1"],
    ["a shadowed built-in", "const Set = null; p(pipe([1, 1], unique, toArray))", "[1]"],
  ])("%s", async (_, source, printed) => {
    expect(await expectPrinted(ALL + P + source, printed)).not.toMatch(/\bpipe\(\[?\w+\]?, [^S]/);
  });

  test.each([
    ["a spread", "p(pipe(-1, ...[Math.abs, String]))", '"1"', ["pipe"]],
    [
      "a stage in a variable",
      "let odd = filter((n) => n % 2); p(pipe([1, 2], odd, sum))",
      "1",
      ["filter"],
    ],
    ['"no pipe"', '{ "no pipe"; p(pipe([1], sum)) }', "1", ["pipe", "sum"]],
    ["a stored chain", "const c = chain(1).pipe(String); p(c.run())", '"1"', ["chain"]],
    [
      "an exported builder",
      "export const c = chain.extend({ up: () => (v) => v + 1 }); p(c(1).up().run())",
      "2",
      ["chain"],
    ],
    [
      "a builder with a stored chain",
      "const c = chain.extend({ up: () => (v) => v + 1 }), d = c(1).up(); p(c(d.run()).up().run())",
      "3",
      ["chain"],
    ],
    ["an export", "export { sum }; p(pipe([1], sum))", "1", ["sum"]],
    ["a direct eval", 'p(pipe(1, (v) => eval("v")))', "1", ["pipe"]],
  ])("%s stays a working call", async (_, source, printed, kept) => {
    const code = await expectPrinted(ALL + P + source, printed);
    if (!source.includes("eval")) expect(code).toContain(`import { ${kept.join(", ")} } from`);
  });

  test("a name that only eval uses keeps its import", async () => {
    await expectPrinted(`${ALL}${P}p(eval("sum([1, 2])"))`, "3");
  });

  test.each([
    "[lo < hi, lo + 1 |> n > %]",
    "[lo |> % < hi, n |> % > (lo + 1)]",
    "[pipe(lo, (x) => x < hi), pipe(n, (x) => { return x > (lo + 1) })]",
    "[lo < pipe({ hi }, prop('hi')) |> %, lo < (hi |> %) && n > (lo)]",
    "[lo < pipe(o, prop('hi')), n > (lo)]",
    "[lo + 1 |> lo < hi > % - 2, lo - 1 |> lo < hi > %]",
    "[(lo < hi |> % > (lo - 1) && %), true]",
  ])("%s does not become a generic call", async (expression) => {
    const head = "const lo = 1, hi = 2, n = 3, o = { hi };";
    await expectPrinted(`${ALL}${P}${head} p(${expression})`, "[true,true]", "test.ts");
  });

  test("a script's variable named await stays outside the async function", async () => {
    const source = `const { chain, pipeAsync } = require("pipewright/runtime"); var await = 2;
      Promise.all([pipeAsync(1, (n) => n + await), chain(1).pipe((n) => n * await).runAsync()]);`;
    const code = compile(source, { filename: "a.cjs", ...PRODUCTION }, { sourceType: "script" });
    expect(await vm.runInNewContext(code, { require })).toEqual([3, 2]);
  });

  test("TypeScript's syntax goes along", async () => {
    const source = `import { map, pipe, sum, type Stage } from "pipewright/runtime";${P}
      const double: Stage<number, number> = (n) => n * 2;
      p(pipe([{ a: 1 }] as const, map<{ a: number }, number>(({ a }: { a: number }): number => a!), sum, double))`;
    expect(await expectPrinted(source, "2", "test.ts")).toContain("import type { Stage } from");
  });
});

describe("how erased code reads", () => {
  const erase = (source) => transform(ALL + source, PRODUCTION).code.slice(1);

  test.each([
    ["pipe(x, f, g)", "g(f(x))"],
    ["compose(g, f)(x)", "g(f(x))"],
    ["x |> prop('a') |> (n => n + 1)", "x.a + 1"],
    ["(x) => pipe(x, tap(f), when(g, h))", "(x) => (f(x), g(x) ? h(x) : x)"],
    ["chain(x).call('trim').pipe(f).run()", "f(x.trim())"],
  ])("%s", (source, output) => {
    const head = 'import { x, f, g, h } from "a"; ';
    expect(erase(head + source)).toBe(head + output);
  });

  test("a merged namespace's own pipe is not the runtime's", () => {
    const source = "namespace N { export const pipe = f } namespace N { pipe(1, String) }";
    expect(transform(ALL + source, { ...PRODUCTION, filename: "a.ts" }).code).toBe(
      `export {};\n${source}`,
    );
  });

  test("a run of lazy stages is a loop for arrays and one for the rest, with no function in them", () => {
    const code = erase(
      "function total(xs) { return xs |> filter((o) => o.paid) |> map((o) => o.total) |> sum; }",
    );
    const [, body] = code.split("function ");
    expect(body.match(/\bfor\b/g)).toHaveLength(2);
    expect(body).not.toMatch(/=>|\[\]|_v\b/);
  });
});
