const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { nodeBinary, nodeEnvironment } = require("../support/node");
const { SOURCES, THROWING_STAGE } = require("./sample-app");

const success = (stdout) => ({ status: 0, stdout, stderr: "" });

describe.each([20, 22, 24])("on Node %i", (node) => {
  function run(files, args, flag = "--import") {
    const project = installProject({ "package.json": {}, ...files });
    return project.run(nodeBinary(node), [flag, "pipewright/register", ...[args].flat()]);
  }

  test("the manual's command runs its example", () => {
    const project = installProject({ "app.ts": docFile("docs/tools/node.md", "app.ts") });
    const command = docFile("docs/tools/node.md", "command.sh");
    const result = project.run("sh", ["-c", command], { env: nodeEnvironment(node) });
    expect(result).toMatchObject(success("3\n"));
  });

  test.each([
    ["module", "--import"],
    ["commonjs", "--import"],
    [undefined, "--require"],
  ])("in a package of type %s, %s runs and maps TypeScript", (type, flag) => {
    const result = run({ ...SOURCES, "package.json": { type } }, ["src/main.ts", "fail"], flag);
    expect(result).toMatchObject({ status: 1, stdout: "total 12\n" });
    expect(result.stderr).toContain(THROWING_STAGE);
  });

  test("require compiles and maps TypeScript", () => {
    const result = run({ ...SOURCES, "a.cjs": 'require("./src/main");' }, ["a.cjs", "fail"]);
    expect(result).toMatchObject({ status: 1, stdout: "total 12\n" });
    expect(result.stderr).toContain(THROWING_STAGE);
  });

  test("ES modules and CommonJS load one another, and share one cache", () => {
    const files = {
      "app.mts": `
        import { count } from "./count.cjs";
        import { name, same } from "./named.cjs";
        import all from "./assigned";
        import data from "./data.json";
        import legacy = require("./legacy.js");
        [count(), count(), name, same === count, all, data.n, legacy] |> %.join() |> await |> console.log;`,
      "count.cts": "let n: number = 0;\nexport const count = () => ++n |> String;",
      "named.cjs": `exports.name = typeof require.cache |> %.toUpperCase();
        exports.same = require("./count.cts").count;`,
      "assigned.ts": 'import { sep } from "node:path";\nexport = sep |> %.length;',
      "legacy.js": 'module.exports = require("./esm.mjs").default;\nreturn;',
      "esm.mjs": 'import { five } from "./five";\nexport default five |> -%;',
      "five.ts": "export const five: number = import.meta.url |> %.endsWith('five.ts') |> % * 5;",
      "data.json": { n: 4 },
    };
    expect(run(files, "app.mts")).toMatchObject(success("1,2,OBJECT,true,1,4,-5\n"));
  });

  test.each(["app.mts", "app.cts"])("%s finds files as TypeScript does", (name) => {
    const value = (text) => `export const v = "${text}" |> String;`;
    const files = {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } }, /* ok */ }',
      [name]: ["./a", "./a.js", "./a.ts", "./lib", "@/b", "./c.js", "./lib/"]
        .map((path, n) => `import { v as v${n} } from "${path}"; console.log(v${n});`)
        .join("\n"),
      "a.ts": value("a.ts"),
      "a.js": value("stale"),
      "lib/index.ts": value("index"),
      "lib/b.tsx": value("b"),
      "c.js": value("c"),
    };
    expect(run(files, name)).toMatchObject(success("a.ts\na.ts\na.ts\nindex\nb\nc\nindex\n"));
  });

  test.each([
    ["an import", { "app.mts": 'import "./bad.ts";' }],
    ["a require", { "app.mts": 'import "./b.cjs";', "b.cjs": 'require("./bad.ts");' }],
  ])("an error behind %s prints its frame and nothing else", (_, files) => {
    const { status, stderr } = run({ ...files, "bad.ts": "1 |> ;" }, "app.mts");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^\S+bad\.ts:1:6 PW001 .*\n\n> 1 \| 1 \|> ;\n +\| +\^\n$/);
  });

  test("a program can catch a compile error, and node_modules is left alone", () => {
    const files = {
      "app.mjs": `for (const name of ["./bad.js", "piped", "cached"])
        await import(name).catch((error) => console.log(error.code));`,
      "bad.js": "1 |> ;",
      "node_modules/cached/index.js": "console.log(typeof require.cache);",
      "node_modules/piped/index.js": "1 |> String;",
    };
    expect(run(files, "app.mjs").stdout).toBe("PW001\nundefined\nobject\n");
  });
});

describe("lowering", () => {
  const run = (files, name = Object.keys(files)[0]) =>
    installProject({ "package.json": {}, ...files }).node([
      "--import",
      "pipewright/register",
      name,
    ]);

  test("enums, namespaces, decorators, parameter properties and using need no tsconfig", () => {
    const source = `
      enum Kind { A = 1 |> % + 1 }
      namespace Space { export const n = 3; }
      const twice = (method: () => number) => function (this: unknown) { return method.call(this) * 2; };
      class Box { constructor(private n: number) {} @twice get() { return this.n; } }
      { using held = { [Symbol.dispose]: () => console.log("freed") }; }
      [Kind.A, Space.n, new Box(4).get(), __filename.endsWith("a.ts")] |> console.log(...%);`;
    expect(run({ "a.ts": source })).toMatchObject(success("freed\n2 3 8 true\n"));
  });

  test("a file may be empty, hold only types, or end in another tool's map", () => {
    const map = { version: 3, sources: ["x", "y"], names: [], mappings: "AAAA;ACAA" };
    const comment = `sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
    const files = {
      "a.ts": `import "./empty";\nimport "./types";\nnull |> %.x;\n//# ${comment}\n`,
      "empty.ts": "",
      "types.ts": "export type T = 1;",
    };
    expect(run(files).stderr).toMatch(/TypeError[^]*a\.ts:3:/);
  });

  test("an await stage makes a file an ES module, and a method named await does not", () => {
    const files = {
      "a.js": "[1] |> await |> console.log;",
      "b.js": "({ await() {} }) |> typeof %.await |> console.log(%, typeof require);",
    };
    expect(run(files, "a.js")).toMatchObject(success("[ 1 ]\n"));
    expect(run(files, "b.js")).toMatchObject(success("function function\n"));
  });

  test("functions keep their names, and their text stands alone", () => {
    const files = {
      "a.ts": "function f() { function f() {} return f.name; }\nf() |> console.log;",
      "b.ts":
        "const f = () => { const g = () => 1; return g(); };\nFunction(`return (${f})()`)() |> console.log;",
    };
    expect(run(files, "a.ts")).toMatchObject(success("f\n"));
    expect(run(files, "b.ts")).toMatchObject(success("1\n"));
  });

  test.each([
    ["a.tsx", "", {}, "automatic"],
    ["a.js", "", {}, "automatic"],
    ["a.jsx", "const React = { createElement: () => 'classic' };", {}, "classic"],
    ["a.tsx", "/** @jsx h */ const h = () => 'pragma';", {}, "pragma"],
    ["a.tsx", "const h = () => 'factory';", { jsx: "react", jsxFactory: "h" }, "factory"],
    ["a.tsx", "", { jsx: "preserve" }, "automatic"],
  ])("JSX in %s after `%s` under %j is %s", (name, head, compilerOptions, printed) => {
    const files = {
      [name]: `${head}\n(<b>{1 |> String}</b>) |> console.log;`,
      "tsconfig.json": { compilerOptions },
      "node_modules/react/jsx-runtime.js": "exports.jsx = () => 'automatic';",
      "node_modules/react/package.json": { exports: { "./jsx-runtime": "./jsx-runtime.js" } },
    };
    expect(run(files)).toMatchObject(success(`${printed}\n`));
  });

  test("tsconfig.json turns on the older decorators, through what it extends", () => {
    const files = {
      "a.ts":
        "const tell = (_: object, key: string) => key |> console.log;\nclass A { @tell m() {} }",
      "tsconfig.json": { extends: "./base.json" },
      "base.json": { compilerOptions: { experimentalDecorators: true } },
    };
    expect(run(files)).toMatchObject(success("m\n"));
    const broken = { ...files, "tsconfig.json": { extends: "./missing.json" } };
    expect(run(broken)).toMatchObject({ status: 1, stderr: expect.stringContaining("PW046") });
  });

  test("what only esbuild refuses is reported at the user's own place", () => {
    const { stderr } = run({ "a.cts": 'export {};\n"é" |> String |> String; await 1;' });
    expect(stderr).toMatch(/a\.cts:2:26 PW001 Top-level await/);
  });
});

test("Node's test runner reports the user's own line", () => {
  const project = installProject({
    ...SOURCES,
    "src/total.test.ts": `import { test } from "node:test";\nimport { fail } from "./total";\ntest("t", () => fail(1));`,
  });
  const { stdout } = project.run("sh", ["-c", docFile("docs/tools/testing.md", "node-test.sh")]);
  expect(stdout).toContain(THROWING_STAGE);
});
