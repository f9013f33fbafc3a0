// With `shiftPipes: true`, a program that shifts bits must do what it did.
const vm = require("node:vm");
const fc = require("fast-check");
const { transform } = require("pipewright");
const { compileText, PRINTERS, runModule } = require("../support/execute");
const { createProject } = require("../support/project");

const on = (source, options) => compileText(source, { shiftPipes: true, ...options });
const IMPORTS = 'import d, { f, g, N, o } from "a"; import * as A from "b"; ';
const compiled = (source) => on(IMPORTS + source, { filename: "a.ts" }).slice(IMPORTS.length);

test.each([
  ["1 >> f >> g", "g(f(1))"],
  ["(1 >> f) >> g", "g((f(1)))"],
  ["f << g << 1", "f(g(1))"],
  ["(x) => x >> d >> A.f", "(x) => A.f(d(x))"],
  ["(x) => x >> A.map(1)", "(x) => A.map(1)(x)"],
  ["(x) => f(1) << x", "(x) => f(1)(x)"],
  ['"a" >> f', 'f("a")'],
  ["function h() {} 1 >> h", "function h() {} h(1)"],
  ["const h = () => 1, k = h; 1 >> k", "const h = () => 1, k = h; k(1)"],
  ["const h = (a) => (b) => a; h(1) << 2", "const h = (a) => (b) => a; h(1)(2)"],
  ["(h: (n: number) => void) => 1 >> h", "(h: (n: number) => void) => h(1)"],
  ["type F = () => 1; (h: F) => 1 >> h", "type F = () => 1; (h: F) => h(1)"],
  ["(h, k) => (h << k)(1)", "(h, k) => h(k(1))"],
  ["(h, k) => 1 |> h >> k", "(h, k) => k(h(1))"],
  ['(h) => { "use pipe"; 1 >> h }', '(h) => { "use pipe"; h(1) }'],
])("%s is the plain call", (source, output) => expect(compiled(source)).toBe(output));

test.each([
  "(x, n) => x >> n",
  "(x) => x >> N",
  "(x) => x >> A.BITS",
  "(x) => x >> o.bits",
  "(x) => (x >> f) & 1",
  "(x) => ~(f << x)",
  "(x) => (x |= f << x)",
  "(x) => x >> f >> 1",
  "(x) => [x >> f, f - 1]",
  "(x) => [x >> A.f, 1 << A.f]",
  "(x) => [x >> f(1), 2 * f(2)]",
  "256 >> f",
  "f << 8",
  "(x) => f << 8 << x",
  'const { h } = require("c"); (x) => x >> h',
  "type F = () => 1; <F,>(x, h: F) => x >> h",
])("%s is decided when it runs, with no diagnostic", (source) => {
  const { code, diagnostics } = transform(IMPORTS + source, { filename: "a.ts", shiftPipes: true });
  expect([code, diagnostics]).toEqual([expect.stringContaining('=== "function"'), []]);
});

test("names need no temporary", () => {
  expect(on("(c, n) => c >> n")).toBe('(c, n) => typeof n === "function" ? n(c) : c >> n');
});

describe.each(PRINTERS)("printed as %s", (_, compile) => {
  test.each(["development", "production"])("both readings work in %s", async (mode) => {
    const source = `import { map, sum, toArray } from "pipewright/runtime";
      import { check } from "pipewright/contracts";
      const double = (n) => n * 2, o = { by: 3, add(a, b = 0) { return a + b + this.by; } };
      const all = (k) => [8 >> k, k << 3, k << k << 3, 64 >> (k << k), (1, 8) >> k, String << k << 3];
      const mixed = (a, b) => a << b << 3;
      const lazy = (k) => [[1, 2] >> map((n) => n >> k) >> sum >> k, k << sum << map(double) << [1]];
      class Field { k = [2]; v = this.k[0] << 1; m(w = this.k[0] << 2) { return w; } }
      const later = async (k) => (await 8) >> (await k) |> % << 1;
      console.log(all(1).join(), all(double).join(), mixed(double, 1), mixed(1, double));
      console.log(1 >> o.add, (1, 2) >> o.add, o.add << o.add << 1, o.by << check("number") << 1);
      console.log(lazy(1).join(), lazy(double).join(), new Field().v, new Field().m());
      console.log(await later(1), await later(double));`;
    expect(await runModule(compile(source, { shiftPipes: true, mode }))).toBe(
      "4,8,16,16,4,8 16,6,12,256,2,6 16 64\n4 6 7 6\n0,4 12,4 4 8\n8 32\n",
    );
  });
});

test("a << in parentheses that ends in a number is worked out first", () => {
  const run = vm.runInThisContext(on("(k) => [64 >> (k << 1), (k << 1) << 2]"));
  expect([run(1), run((n) => n + 2), run((a) => (b) => a + b)].join(" ")).toBe("16,8 8,12 65,3");
});

test("an imported variable is read when the source reads it", () => {
  const project = createProject({
    "state.mjs": "export let N = 1; export const bump = () => ++N;",
    "main.mjs": on(`import { N, bump } from "./state.mjs"; import * as S from "./state.mjs";
      console.log(N << bump(), S.N << bump(), N >> bump() - 3, N << N << bump());`),
  });
  expect(project.node(["main.mjs"]).stdout).toBe("4 16 1 2048\n");
});

test("shifts of anything but functions do what the language does, in its order", () => {
  const atom = fc.constantFrom(
    ...["a", "b", "K", "3", "-2", "a++", "(b = 5)", "big", "box", "o.n", "list[a & 1]", "o?.n"],
    ...["at(1)", "at(box)", "(at(2), b)", '"2"', "undefined", "(a ? b : 1)", "\n/* c */ K"],
  );
  const { shifts } = fc.letrec((tie) => ({
    operand: fc.oneof(
      { maxDepth: 3 },
      atom,
      atom,
      tie("shifts").map((text) => `(${text})`),
    ),
    shifts: fc
      .array(fc.tuple(fc.constantFrom("<<", "<<", ">>", "|"), tie("operand")), {
        minLength: 2,
        maxLength: 4,
      })
      .map((links) => links.flat().slice(1).join(" ")),
  }));
  const programs = fc.sample(shifts, { seed: 7, numRuns: 600 }).map(
    (text) => `(function (a, b, K, big) {
      const seen = [], list = [2, 3], at = (v) => (seen.push("at"), a++, v);
      const box = { valueOf: () => (seen.push("valueOf"), ++b) }, o = { get n() { return at(2); } };
      try { seen.push(String(${text})); } catch (error) { seen.push(error.name); }
      return [${JSON.stringify(text)}, seen, a, b].join();
    })(1, 2, 3, 2n)`,
  );
  const source = `[${programs.join(",\n")}]`;
  const expected = vm.runInThisContext(source);
  const actual = vm.runInThisContext(on(source));
  expect(expected.filter((line, index) => line !== actual[index]).slice(0, 3)).toEqual([]);
});
