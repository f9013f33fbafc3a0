const { SOURCES } = require("../integrations/sample-app");
const { docFile } = require("../support/docs");
const { createStack, succeeds } = require("./support/stack");

const manual = (name) => docFile("docs/tools/bun-deno.md", name);

describe("Bun", () => {
  let stack;
  const bun = (...args) => stack.bin("bun", args);

  beforeAll(() => {
    stack = createStack(
      { add: { bun: "1.5.0" } },
      {
        ...SOURCES,
        "build.ts": manual("build.ts"),
        "mixed.tsx": `import count from "./count.cjs";
        import { pipe } from "pipewright/runtime";
        const isErased = !String(() => pipe(1, String)).includes("pipe");
        [count, require("./view.js").view, import.meta.main, isErased, ...process.argv.slice(2)] |> console.log(%.join());
        process.exitCode = 3;`,
        "count.cjs": "module.exports = 1 |> % + 1;",
        "view.js":
          "/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (tag) => tag;\nexport const view = (<b />) |> %.toUpperCase();",
        "bad.ts": "1 |> ;",
        "src/total.test.ts": `import { expect, mock, test } from "bun:test";
        import { total } from "./total";
        test("passes", () => [{ price: 2 }] |> total |> mock((n) => n) |> expect(%).toBe(4));
        test("fails", () => { 1 |> expect(%).toBe(2); });`,
      },
    );
    stack.edit("package.json", "{", '{ "scripts": { "test": "bun test" },');
  });

  test("pipewright/register and pipewright run work with no bunfig.toml", () => {
    expect(bun("--preload", "pipewright/register", "mixed.tsx", "x")).toMatchObject({
      status: 3,
      stdout: "2,B,true,false,x\n",
    });
    expect(bun("x", "--bun", "--no-install", "pipewright", "run", "mixed.tsx", "x")).toMatchObject({
      status: 3,
      stdout: "2,B,true,false,x\n",
    });
  });

  describe("after init", () => {
    beforeAll(() => {
      succeeds(stack.bin("pipewright", ["init"]));
      expect(stack.read("bunfig.toml")).toBe(manual("bunfig.toml"));
    });

    test("runs, with the user's lines in a stack trace", () => {
      const { stdout, stderr } = bun("run", "src/main.ts", "fail");
      expect(stdout).toBe("total 12\n");
      expect(stderr).toMatch(/total\.ts:9:\d+[^]*total\.ts:1[6-8]:/);
    });

    test("the flags of pipewright run override the preload", () => {
      const args = [
        "x",
        "--bun",
        "--no-install",
        "pipewright",
        "run",
        "--mode",
        "production",
        "mixed.tsx",
      ];
      expect(bun(...args).stdout).toBe("2,B,true,true\n");
    });

    test("an error shows the user's line, and none of the compiler's", () => {
      const { status, stderr } = bun("bad.ts");
      expect(status).toBe(1);
      expect(stderr).toMatch(/^1 \| 1 \|> ;[^]*bad\.ts:1:6 PW001/);
    });

    test("tests", () => {
      expect(bun("test").output).toMatch(/total\.test\.ts:4:[^]*1 pass\n 1 fail/);
    });

    test.each([
      ["", true],
      ["minify: true,", false],
    ])("builds with `%s`", (setting, hasRuntime) => {
      stack.write({ "build.ts": manual("build.ts").replace("outdir", `${setting} outdir`) });
      succeeds(bun("build.ts"));
      expect(bun("dist/main.js").stdout).toBe("total 12\n");
      expect(stack.read("dist/main.js").includes("TypeError")).toBe(hasRuntime);
    });

    test("a build keeps its loaders, and fails at a bad pipeline", () => {
      stack.write({
        "a.js":
          'import text from "./count.cjs" with { type: "text" };\n(text as string) |> console.log;',
        "build.ts": manual("build.ts").replace(
          '"src/main.ts"],',
          'process.argv[2]], loader: { ".js": "ts" },',
        ),
      });
      succeeds(bun("build.ts", "a.js"));
      expect(bun("dist/a.js").stdout).toBe("module.exports = 1 |> % + 1;\n");
      expect(bun("build.ts", "bad.ts")).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("bad.ts:1:6 PW001"),
      });
    });
  });
});

test("deno run compiles pipelines, and keeps its own rules for modules", () => {
  const stack = createStack(
    { add: { deno: "2.9.6" } },
    {
      ...SOURCES,
      "deno.json": {
        imports: { "@lib/": "./lib/" },
        compilerOptions: { jsx: "react", jsxFactory: "h" },
      },
      "src/main.ts": `import "@lib/script.ts";\nimport "@lib/view.tsx";\nimport plain from "@lib/plain.cjs";
      ${SOURCES["src/main.ts"].replace("./total", "./total.ts")}[plain, import.meta.main] |> console.log(%.join());`,
      "lib/script.ts": "(typeof require as string) |> console.log;",
      "lib/view.tsx": "const h = (tag: string) => tag;\nconsole.log(<b />);",
      "lib/plain.cjs": "module.exports = 1;",
    },
  );
  const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: stack.at(".deno") };
  const printed = "undefined\nb\ntotal 12\n1,true\n";
  stack.edit("package.json", "{", '{ "scripts": { "start": "deno run --allow-all src/main.ts" },');
  succeeds(stack.bin("pipewright", ["init"]));
  expect(succeeds(stack.script("start", [], { env }))).toBe(printed);

  stack.edit("package.json", /"file:.*"/, '"*"');
  const args = manual("deno.sh").trim().split(" ").slice(1);
  expect(succeeds(stack.bin("deno", args, { env }))).toBe(printed);
});
