// How the output reads. Its meaning is tested by running it, elsewhere.
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const babel = require("@babel/core");
const { transform } = require("pipewright");
const { compileText } = require("../support/execute");
const { createProject } = require("../support/project");

const HEAD = `import { g } from "g"; import * as A from "a"; const x = load(); function f() {} let m; m = 1;\n`;
const body = (source, options) => compileText(HEAD + source, options).slice(HEAD.length);

test.each([
  ["load() |> f |> g", "g(f(load()))"],
  ["m |> A.reverse |> JSON.stringify |> console.log", "console.log(JSON.stringify(A.reverse(m)))"],
  ["load() |> Object.keys(%) |> %.length |> f |> await", "await f(Object.keys(load()).length)"],
  [
    "/** Doc. */\nexport const a = load() |> [%, %]\n[0]",
    "let _v; /** Doc. */\nexport const a = (_v = load(), [_v, _v]\n[0])",
  ],
  ["x |> A.map(f)", "A.map(f)(x)"],
  ["x |> [%, %]", "[x, x]"],
  ["x |> (() => %) |> f", "f(() => x)"],
  ["load() |> f(1, x, %)", "f(1, x, load())"],
  ["(a, b) => a |> b |> g", "(a, b) => g(b(a))"],
  [
    "function h() { return load() |> later } const later = g",
    "function h() { return later(load()) } const later = g",
  ],
  [
    "load() |> [%, %] |> f(%, %) |> A.map(g)",
    "let _v; (_v = load(), _v = [_v, _v], _v = f(_v, _v), A.map(g)(_v))",
  ],
  ["const h = () => f() |> m", "const h = () => { let _v; return (_v = f(), m(_v)); }"],
  ["f() |> (() => %)", "((_v) => () => _v)(f())"],
])("%s", (source, output) => expect(body(source)).toBe(output));

test("assumePureStages nests every chain", () => {
  const source = "load() |> A.map(f) |> m |> m.push(%)";
  expect(body(source, { assumePureStages: true })).toBe("m.push(m(A.map(f)(load())))");
});

test("the runtime's stages nest, as building them cannot be noticed", () => {
  const head = 'import { map, sum } from "pipewright/runtime"; ';
  expect(compileText(`${head}load() |> map((n) => n) |> sum`)).toBe(
    `${head}sum(map((n) => n)(load()))`,
  );
});

test.each(["\n", "\r\n"])("comments and line numbers stay, with %j", (end) => {
  const source = [
    "before( 1 );",
    "const r = x // input",
    "  // about f",
    "  |> f /* f */",
    "  |> %.a",
    "  |> g; after( 2 );",
    "last",
  ];
  const lines = body(source.join(end)).split(end);
  expect(lines).toHaveLength(source.length);
  expect([lines[0], lines.at(-1)]).toEqual(["before( 1 );", "last"]);
  expect(lines.at(-2)).toMatch(/; after\( 2 \);$/);
  for (const comment of ["// input", "// about f", "/* f */"])
    expect(lines.join()).toContain(comment);
});

test("a purity annotation never moves to another call", () => {
  expect(body("/*#__PURE__*/ load() |> g")).toBe("g(/*#__PURE__*/ load())");
  expect(body("load() |> /*#__PURE__*/ g")).toBe("g(load())");
});

test.each([
  ["a.ts", "@sealed export class A { @field accessor a = x |> f; constructor(@Inject() b: B) {} }"],
  ["a.ts", "export @(a.b()) class A { m() { using r = x |> f; } }"],
  ["a.ts", "class A { @a().b m() { x |> f; } }"],
  ["a.ts", 'import type { A } from "a"; const A = <const T,>(v: T) => <A>v satisfies B; x |> f'],
  ["a.ts", 'import a = require("a"); export = x |> f'],
  ["a.tsx", "const a = <A<B> c={x |> f}>100% |</A>"],
  ["a.js", "const a = <p>{x |> f}</p>"],
  [
    "a.js",
    'import a from "a" with { type: "json" }; import defer * as b from "b"; import source c from "c"; x |> f',
  ],
  ["a.js", "// @flow\ntype A = {| a: 1 |}; (x |> f: A)"],
  ["a.cjs", "#!/usr/bin/env node\nif (new.target) return x |> f"],
  ["a.js", "\uFEFF#!/usr/bin/env node\nawait using a = x |> f; /[\\p{L}--a]/v"],
  [undefined, "const a: A = <A>(x |> f)"],
])("%s keeps the syntax around it: %s", (filename, source) => {
  expect(transform(source, { filename })).toMatchObject({
    code: source.replace("x |> f", "f(x)"),
    diagnostics: [],
  });
});

test.each(["", "a ( b", 'const a = "|>"', "let a: A<B<C>> = /|>/ // x |> f"])(
  "%j comes back untouched",
  (source) => {
    expect(transform(source, { filename: "a.ts", shiftPipes: true })).toMatchObject({
      code: source,
      diagnostics: [],
    });
  },
);

describe("source maps", () => {
  const source = `const ok = (v) => v, fail = () => { throw new Error("no"); }, later = () => fail;
[1]
  |> ok
  |> STAGE
  |> ok
  |> [%, %];
`;
  const printers = {
    text: (text) => transform(text, { filename: "app.js" }),
    Babel: (text) =>
      babel.transformSync(text, {
        filename: "app.js",
        configFile: false,
        sourceMaps: true,
        plugins: [require.resolve("pipewright/babel")],
      }),
  };

  describe.each(Object.entries(printers))("printed as %s", (_, compile) => {
    test.each(["fail", "fail(%)", "later()", "%.a.b", "[%, fail(%)]"])(
      "a stack trace names the stage %s",
      (stage) => {
        const { code, map } = compile(source.replace("STAGE", () => stage));
        const comment = `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
        const { stderr } = createProject({ "out.js": `${code}\n${comment}` }, []).node([
          "--enable-source-maps",
          "out.js",
        ]);
        expect(stderr).toMatch(/at Object\.<anonymous> \(.*app\.js:4:\d+\)/);
      },
    );
  });

  test("every name maps to itself", () => {
    const text = "const é = alpha\r\n  |> beta(gamma, %)\u2028  |> delta; epsilon";
    const { code, map } = transform(text, { filename: "a.js" });
    const linesOf = (each) => each.split(/\r\n|\u2028/);
    for (const name of ["é", "alpha", "beta", "gamma", "delta", "epsilon"]) {
      const line = linesOf(code).findIndex((each) => each.includes(name));
      const place = originalPositionFor(new TraceMap(map), {
        line: line + 1,
        column: linesOf(code)[line].indexOf(name),
      });
      expect(linesOf(text)[place.line - 1].slice(place.column)).toMatch(new RegExp(`^${name}`));
    }
    expect(map).toMatchObject({ version: 3, sources: ["a.js"], sourcesContent: [text] });
  });
});
