const { transform } = require("pipewright");
const { compileText, PRINTERS, runModule } = require("../support/execute");

const on = (source, options) => compileText(source, { shiftPipes: true, ...options });
const asked = (source) => compileText(`"use pipe";${source}`).slice('"use pipe";'.length);
const codes = (source, options) =>
  transform(source, { filename: "a.ts", ...options }).diagnostics.map((d) => d.code);

describe("what babel-plugin-pipe-composition's users write", () => {
  const rows = [
    ["x >> f >> g", "g(f(x))"],
    ["f << g << x", "f(g(x))"],
    ["(a, b) >> f", "f(a, b)"],
    ["f << (a, b)", "f(a, b)"],
    ["x >> f(1)", "f(1)(x)"],
    ["x >> o.m", "o.m(x)"],
    ["(f << g)(x)", "f(g(x))"],
    ["(f << g)(a, ...b)", "f(g(a, ...b))"],
    ["x >> (f << g)", "f(g(x))"],
    ["f << (x >> g)", "f((g(x)))"],
    ["(f >> g)(x)", "(g(f))(x)"],
    ["x >> (f >> g)", "(g(f))(x)"],
    ["x >> f << y", "f(x)(y)"],
    ["a + 1 >> f", "f(a + 1)"],
    ["a || b >> f", "a || f(b)"],
    ["await x >> f", "f(await x)"],
    ["x >> (v => v + 1)", "(v => v + 1)(x)"],
    ["log(f << x)", "log(f(x))"],
    ["f << (g << x)", "f((g(x)))"],
    ["f << x >> g", "g(f(x))"],
    ["x |> f >> g", "g(f(x))"],
    ["x |> f << g", "f(g(x))"],
    ["x |> (f >> g) >> h", "h(g(f(x)))"],
    ["(x) => x |> % >> f", "(x) => f(x)"],
  ];
  test.each(rows)("%s", (source, output) => expect(asked(source)).toBe(output));

  test.each(["a >>> f", "a | f", "a & f", "a ^ f", "a >>= f", "a <<= f"])("%s stays", (source) => {
    expect(on(source)).toBe(source);
  });
});

describe.each(PRINTERS)("order, printed as %s", (_, compile) => {
  const prelude = `const seen = [];
    const at = (name, v) => (seen.push(name), v), stage = (name) => at(name, (v) => at(name + "()", v));
    const o = { get m() { return at("m", function () { at("m() " + (this === o)); }); } };`;
  test.each([
    ["at('x') >> stage('f') >> stage('g')", "x,f,f(),g,g()"],
    ["stage('f') << stage('g') << at('x')", "f,g,x,g(),f()"],
    ["(at('a'), at('b')) >> stage('f')", "a,b,f,f()"],
    ["at('x') |> stage('f') >> stage('g')", "x,f,g,f(),g()"],
    ["at('x') |> stage('f') << stage('g')", "x,f,g,g(),f()"],
    ["at('x') |> o.m >> stage('g')", "x,m,g,m() true,g()"],
  ])("%s", async (source, order) => {
    const code = compile(`${prelude}${source}; console.log(seen.join())`, { shiftPipes: true });
    expect(await runModule(code)).toBe(`${order}\n`);
  });
});

describe("a shift by what is evidently a number stays a shift", () => {
  test.each([
    "x >> 1",
    "1 << n",
    "1n << n",
    "x >> -1",
    "x >> n + 1",
    "x >> (n & 7)",
    "(a | b) << n",
    "1 << a << b",
    "x >> i++",
    "x >> (c ? 1 : 2)",
    "x >> Math.floor(n)",
    "x >> Math.PI",
    "x >> (n as number)",
    "const BITS = 4, TWICE = BITS * 2, ALIAS = BITS; x >> BITS; x >> TWICE; ALIAS << x",
    "for (let i = 0; i < 8; i += 2) x >> i",
    "(n: number, m = 1) => [x >> n, m << x]",
    "enum E { A } x >> E.A",
    "enum E { A = 1, B = A << 1, C = 8 >> B } enum E { D = C << 1 }",
    "namespace A.B { export const N = 1 } namespace A { export namespace B { x >> N } }",
    'import { A } from "a"; const enum E { B = A << 1 } enum F { C = (A << 1) | 1, D }',
    'function m(stdlib) { "use asm"; function f(a) { a = a | 0; return a << 2; } return f; }',
    "const SIZES = { word: 4 }; x >> SIZES.word",
  ])("%s", (source) => expect(on(source, { filename: "a.ts" })).toBe(source));

  test('but under "use pipe" a name that may hold anything is called', () => {
    expect(asked("let n = 1; n = f; x >> n")).toBe("let n = 1; n = f; n(x)");
    expect(asked("const n = 1; (n) => x >> n")).toBe("const n = 1; (n) => n(x)");
  });

  test("and shifts mix with pipes", () => expect(asked("x >> 1 >> f")).toBe("f(x >> 1)"));

  test("an imported constant gets a warning where it is called", () => {
    const source = 'import { BITS } from "b"; x >> BITS';
    expect(codes(`"use pipe"; ${source}`)).toEqual(["PW015"]);
    expect(codes(source, { shiftPipes: true })).toEqual([]);
  });

  test("a chain that is part pipe and part shift is refused", () => {
    expect(codes('"use pipe"; f << 1 << n')).toEqual(["PW010"]);
    expect(codes("String << 1 << n", { shiftPipes: true })).toEqual(["PW010"]);
  });
});

describe("with shift pipes off", () => {
  test("an enum's members hide the functions of their names", () => {
    const source = "class Read {} enum E { String = 1, Read = String << 1, Write = Read << 1 }";
    expect(codes(source, { filename: "a.ts" })).toEqual([]);
  });

  test.each([
    "x >> (v => v)",
    "x >> ((a, b) => a)",
    "(v => v) << x",
    "x >> function () {}",
    "function f() {} x >> f",
    "function* f() {} f << x",
    "const f = (v: number): number => v;\nx\n  // next\n  >> f",
    "const f: F = async v => v; x >> f",
    "x >> console.log",
    "JSON.stringify << x",
    "x >> String",
    'import { map } from "pipewright/runtime"; x >> map(f)',
  ])("%s is an error that names the switch", (source) => {
    const [{ code, message }] = transform(source, { filename: "a.ts" }).diagnostics;
    expect([code, message]).toEqual(["PW009", expect.stringContaining("shiftPipes")]);
  });

  test.each([
    "(r << 16) | g",
    "x >> f",
    "x >> Math.PI",
    "let f = () => 1; f = 2; x >> f",
    "x >> f()",
  ])("%s stays", (source) =>
    expect(transform(source)).toMatchObject({ code: source, diagnostics: [] }),
  );
});

describe.each(PRINTERS)("directives, printed as %s", (_, compile) => {
  const run = (source, options = { shiftPipes: true }) =>
    runModule(
      compile(
        source.replaceAll("TRY", "console.log(8 >> { valueOf: () => 1, __proto__: null }.valueOf)"),
        options,
      ),
    );
  // Shifting by a function gives 8, and calling it gives 1.
  const [SHIFTS, PIPES] = ["8\n", "1\n"];

  test.each([
    ['"no pipe"; TRY', SHIFTS],
    ["'no pipe'\nTRY", SHIFTS],
    ['"use strict"; "no pipe"; TRY', SHIFTS],
    ['"no pipe"; "use strict"; TRY', SHIFTS],
    ['"use client"; (function () { "no pipe"; (() => TRY)(); })(); TRY', SHIFTS + PIPES],
    ['({ m() { "no pipe"; TRY; } }).m()', SHIFTS],
    ['{ "no pipe"; TRY; } TRY', SHIFTS + PIPES],
    [
      'if (1) { "other"; "no pipe"; TRY; } try { "no pipe"; TRY; } finally { TRY; }',
      SHIFTS + SHIFTS + PIPES,
    ],
    ['class C { static { "no pipe"; TRY; } }', SHIFTS],
    ['"no pipe"; { "use pipe"; TRY; { "no pipe"; TRY; } }', PIPES + SHIFTS],
    ['((a = TRY) => { "no pipe"; })()', PIPES],
  ])("%s", async (source, printed) => expect(await run(source)).toBe(printed));

  test('"use pipe" needs no option', async () => {
    expect(await run('(() => { "use pipe"; TRY; })(); TRY', {})).toBe(PIPES + SHIFTS);
  });

  test.each(["development", "production"])("compiling twice is harmless in %s", async (mode) => {
    const options = { shiftPipes: true, mode };
    const once = compile(
      '"use pipe"; const n = [1][0]; { "no pipe"; console.log(8 >> n); } 8 >> 1 >> console.log',
      options,
    );
    expect(once.includes("use pipe")).toBe(mode === "development");
    expect(await runModule(compile(once, options))).toBe("4\n4\n");
  });
});

test("a directive after a statement does nothing, and says so", () => {
  expect(transform('a; "no pipe"; x >> String', { shiftPipes: true })).toMatchObject({
    code: 'a; "no pipe"; String(x)',
    diagnostics: [{ code: "PW011", severity: "warning" }],
  });
});
