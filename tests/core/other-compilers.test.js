// Output is input to bundlers, minifiers, coverage tools and other compilers.
const babel = require("@babel/core");
const esbuild = require("esbuild");
const terser = require("terser");
const { runModules } = require("../property/run-modules");
const { FOR_TYPESCRIPT } = require("../property/second-compilers");
const { compileText, PRINTERS } = require("../support/execute");

const RUNTIME = 'import { compose, flow, map, pipe, prop, sum, when } from "pipewright/runtime";';
const MODES = ["development", "production"];

describe.each(PRINTERS)("a pure mark, printed as %s", (_, compile) => {
  /** What each minifier keeps of a variable that nothing uses. */
  function leftOf(expression, mode) {
    const source = `${RUNTIME} import { f, load, scale } from "lib"; import * as ns from "lib";
      const unused = ${expression.replaceAll("#", "/*#__PURE__*/")};`;
    const code = compile(source, { mode, shiftPipes: true });
    const settings = {
      format: "esm",
      treeShaking: true,
      minifySyntax: true,
      minifyWhitespace: true,
    };
    return [
      esbuild.transformSync(code, settings).code,
      terser.minify_sync(code, { module: true, mangle: false, compress: { passes: 2 } }).code,
    ].map((left) => left.replace(/import[^;]*;|export\{\};/g, "").trim());
  }

  test.each([
    "# pipe(21, # scale(2))",
    "# pipe(# load(), # scale(2), f, # ns.scale(3))",
    "# pipe([1], # map(f), sum)",
    "# pipe(1, # when(f, f), (n) => n + n)",
    "# flow(f, # scale(2))",
    "# compose(# scale(2), f)",
    "# 21 |> # scale(2) |> f",
    "# (# load() |> f |> % + %)",
    "# ([1] |> # map(f) |> sum)",
    "# (21 >> f >> ns.f)",
    "[# pipe(1, f), { a: # pipe(# pipe(1, f), f) }]",
  ])("lets %s be dropped", (expression) => {
    for (const mode of MODES) expect(leftOf(expression, mode)).toEqual(["", ""]);
  });

  test.each([
    ["# pipe(load(), f)", "load()"],
    ["# pipe(1, scale(2), f)", "scale(2)"],
    ["# (load() |> f |> % + %)", "load()"],
    ["# load() |> f", "f(load())"],
    ["pipe(# load(), f)", "f(load())"],
    ["pipe(1, # scale(2))", "(1)"],
  ])("in %s keeps %s", (expression, kept) => {
    for (const left of leftOf(expression, "production")) expect(left).toContain(kept);
  });
});

describe.each(MODES)("in %s", (mode) => {
  const istanbul = require.resolve("babel-plugin-istanbul", {
    paths: [require.resolve("babel-jest")],
  });

  test.each([
    "function a() {\n/* istanbul ignore next */\nreturn ignored() |> % + %; }",
    "function a() { f(); /* istanbul ignore next */ return ignored() |> % + %; }",
    "/* istanbul ignore next */\nconst a = ignored() |> % + %;",
    "/* istanbul ignore next */\nexport const a = ignored() |> map(f) |> sum;",
    "function a() {\n// istanbul ignore next\nif (f) return pipe(ignored(), map(f), sum); }",
  ])("a coverage hint covers its statement in %j", (source) => {
    const settings = { filename: "/a.js", configFile: false, babelrc: false };
    const counted = (text) => {
      let statements;
      const onCover = (_file, coverage) => (statements = Object.values(coverage.statementMap));
      const code = compileText(RUNTIME + text, { mode });
      babel.transformSync(code, {
        ...settings,
        plugins: [[istanbul, { cwd: "/", include: ["**"], onCover }]],
      });
      const lines = code.split("\n");
      return statements.filter(({ start, end }) =>
        /ignored|_v|_item|_result/.test(lines[start.line - 1].slice(start.column, end.column)),
      );
    };
    expect(counted(source)).toEqual([]);
    expect(counted(source.replace("istanbul ignore", "see"))).not.toEqual([]);
  });

  test("terser keeps a top-level input ahead of an import that it changes", async () => {
    const source = 'import { db, open } from "./db"; const a = open() |> db + %; trace(a);';
    const main = terser.minify_sync(compileText(source, { mode }), { module: true }).code;
    const db = 'export let db = "unset"; export const open = () => ((db = "ready"), 1);';
    expect(await runModules({ main, db })).toEqual(['["ready1"]']);
  });

  test.each([
    "const a = f()\n  |> [%, %]\n  |> f\n  |> await;",
    "const a = f() |> [%, %] /* a\n */ |> await;",
    "const a = f() |> [%, %] |> ~%.length |> await;",
    "({ a: 1 }) |> await;",
    "({ a: 1 }) |> await %.a;",
    'await pipe({ a: 1 }, prop("a"));',
  ])("TypeScript emits the statement after %j once", async (statement) => {
    const code = compileText(`${RUNTIME} export const f = () => 1; ${statement}\ntrace("next");`, {
      mode,
    });
    for (const strip of Object.values(FOR_TYPESCRIPT))
      expect(await runModules({ main: strip(code, "main.ts") })).toEqual(['["next"]']);
  });

  test.each([
    ['@compose(sealed, entity("users"))', "users sealed"],
    ["@flow(sealed, table.sealed)", "sealed sealed"],
    ['@pipe("users", entity)', "users"],
    ['@pipe(table, prop("sealed"))', "sealed"],
    ['@("user" |> % + "s" |> entity)', "users"],
  ])("%s can be read by each compiler of decorators", async (decorator, expected) => {
    const source = `${RUNTIME}
      const entity = (name) => (target) => (trace(name), target), sealed = entity("sealed"), table = { sealed };
      ${decorator} export class User {}`;
    const code = compileText(source, { filename: "main.ts", mode });
    for (const strip of Object.values(FOR_TYPESCRIPT)) {
      const entries = await runModules({ main: strip(code, "main.ts") });
      expect(entries.join(" ").replace(/[["\]]/g, "")).toBe(expected);
    }
  });
});
