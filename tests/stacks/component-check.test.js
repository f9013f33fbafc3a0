// What `pipewright check` does with components, beyond finding a type error.
const fs = require("node:fs");
const { docFile } = require("../support/docs");
const { errorAt, errorsIn } = require("./support/app");
const { startScript } = require("./support/serve");
const { createStack, succeeds } = require("./support/stack");

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
  types: [],
};

const FRAMEWORKS = {
  vue: {
    add: { vue: "3.5.48", "vue-tsc": "3.4.4", typescript: "6.0.3" },
    component: (script, expression) =>
      `<script setup lang="ts">\n${script}\n</script>\n\n<template>é {{ ${expression} }}</template>\n`,
  },
  svelte: {
    add: { svelte: "5.63.0", "svelte-check": "4.8.2", typescript: "6.0.3" },
    component: (script, expression) =>
      `<script lang="ts">\n${script}\n</script>\n\n<p>é {${expression}}</p>\n`,
  },
};

const check = (stack, ...args) => stack.bin("pipewright", ["check", ...args]);

describe.each(Object.keys(FRAMEWORKS))("%s", (extension) => {
  const { add, component } = FRAMEWORKS[extension];
  const tsconfig = { compilerOptions, include: ["src/**/*", `src/**/*.${extension}`] };
  const file = (name) => `src/${name}.${extension}`;
  let installed;
  function project(files) {
    installed ??= createStack({ add });
    for (const name of ["src", "lib"])
      fs.rmSync(installed.at(name), { recursive: true, force: true });
    installed.write({ "tsconfig.json": tsconfig, ...files });
    return installed;
  }

  test("each kind of error is reported at its place, in tsc's format", () => {
    const stack = project({
      "src/size.ts": 'export const size = " a " |> %.trim() |> %.length;\n',
      [file("Across")]: component('import { size } from "./size";', "size |> %.trim()"),
      [file("Lines")]: component("const a = 1\n  |> String\n  |> %.nope;", "a |> %").replaceAll(
        "\n",
        "\r\n",
      ),
      [file("Expected")]: component("const a = 1\n  // @ts-expect-error\n  |> %.nope;", "a"),
      [file("Ours")]: component('const a = 1 |> %;\n"no pipe";', "a |> String"),
      [file("Total")]: docFile("docs/tools/components.md", `Total.${extension}`),
      [file("Plain")]: component("const wrong: string = 1;", "wrong"),
    });
    const { status, output } = check(stack);
    expect(errorsIn(output)).toEqual([
      errorAt(stack, file("Across"), "trim", "TS2339"),
      errorAt(stack, file("Lines"), "nope", "TS2339"),
      errorAt(stack, file("Plain"), "wrong", "TS2322"),
    ]);
    expect(output).toContain(`${file("Ours")}(3,1): warning TS99`);
    expect(status).toBe(2);
  });

  test("a syntax error in a pipeline is one error, shown in the source", () => {
    const stack = project({ [file("A")]: component("const a = 1;", "a |> String |> * 2") });
    const { status, output } = check(stack, "--pretty");
    expect(output.match(/src.* - error TS\d+/g)).toEqual([expect.stringMatching(/:5:.*TS99001/)]);
    expect(output).toContain("a |> String |> * 2");
    expect(status).toBe(2);
  });

  test("a watch follows an edit to a component", async () => {
    const stack = project({ [file("A")]: component("const a = 1;", "a |> %.toFixed()") });
    stack.run("npm", ["pkg", "set", "scripts.watch=pipewright check --watch"]);
    const watcher = startScript(stack, "watch");
    await watcher.prints("Found 0 errors");
    stack.edit(file("A"), "toFixed", "toBroken");
    await watcher.prints(errorAt(stack, file("A"), "toBroken", "TS2339"));
    await watcher.prints("Found 1 error.");
  });

  test("a referenced project is read from its sources, not from a stale declaration", () => {
    const stack = project({
      "tsconfig.json": { ...tsconfig, references: [{ path: "lib" }] },
      "lib/tsconfig.json": {
        compilerOptions: { ...compilerOptions, composite: true, outDir: "out" },
      },
      "lib/size.ts": "export const size = 1 |> String;\n",
      "lib/fresh.ts": "export const fresh = 1 |> String;\n",
      "lib/out/size.d.ts": "export declare const size: number;\n",
      [file("A")]: component(
        'import { size } from "../lib/size";\nimport { fresh } from "../lib/fresh";',
        "size |> %.toFixed() + fresh",
      ),
    });
    expect(errorsIn(check(stack).output)).toEqual([errorAt(stack, file("A"), "toFixed", "TS2551")]);
  });

  test("a run that writes JavaScript writes the real code, and says what it leaves unchecked", () => {
    const stack = project({
      "src/size.ts": "export const size = -1 |> Math.abs;\n",
      [file("A")]: component("const a = 1;", "a"),
    });
    expect(succeeds(check(stack, "--emit"))).toMatch(/warning TS99077: .*--noEmit/);
    expect(stack.read("src/size.js")).toBe("export const size = Math.abs(-1);\n");
  });
});

test("a library of Vue components gets its declarations, and so does a project that uses it", () => {
  const { add, component } = FRAMEWORKS.vue;
  const library = { composite: true, emitDeclarationOnly: true, outDir: "out" };
  const stack = createStack(
    { add },
    {
      "lib/tsconfig.json": { compilerOptions: { ...compilerOptions, ...library } },
      "lib/A.vue": component("const size = 1 |> String;\ndefineExpose({ size });", "size"),
      "lib/index.ts": 'export { default as A } from "./A.vue";\n',
      "tsconfig.json": {
        compilerOptions: { ...compilerOptions, noEmit: true },
        files: ["main.ts"],
        references: [{ path: "lib" }],
      },
      "main.ts": 'import { A } from "./lib";\nexport const size: number = new A() |> %.size;\n',
    },
  );
  const errors = [errorAt(stack, "main.ts", "size", "TS2322")];
  expect(errorsIn(check(stack).output)).toEqual(errors);
  expect(stack.exists("lib/out")).toBe(false);
  expect(errorsIn(check(stack, "--build").output)).toEqual(errors);
  expect(stack.read("lib/out/A.vue.d.ts")).toContain("size: string");
  expect(stack.exists("lib/out/index.js")).toBe(false);
});

test("a compiler option that svelte-check would not get is refused", () => {
  const files = { "tsconfig.json": { compilerOptions }, "A.svelte": "<p>a</p>\n" };
  const { status, output } = check(createStack({ add: FRAMEWORKS.svelte.add }, files), "--strict");
  expect(output).toMatch(/error TS99077.*with --strict.*tsconfig/);
  expect(status).toBe(1);
});

test.each([
  ["without its checker", { vue: "3.5.48", typescript: "6.0.3" }, 0, /warning TS99077.* vue-tsc$/m],
  ["on TypeScript 7", { "vue-tsc": "3.4.4", typescript: "7.1.2" }, 1, /error TS99077.*script@6/],
])("a Vue project %s is told what to install", (_, add, status, message) => {
  const stack = createStack(
    { add },
    {
      "tsconfig.json": { compilerOptions },
      "a.ts": "export const a = 1 |> String;\n",
      "A.vue": "<template>a</template>\n",
    },
  );
  expect(check(stack)).toMatchObject({ status, output: expect.stringMatching(message) });
});
