// The plugin in real projects, found by its name, beside the common presets.
const fs = require("node:fs");
const path = require("node:path");
const { docFile } = require("../support/docs");
const { nodeBinary } = require("../support/node");
const { createProject, root } = require("../support/project");

const PRESETS = ["env", "typescript", "react", "flow"];
const FILES = {
  "compile.mjs": fs.readFileSync(path.join(__dirname, "fixtures/compile.mjs"), "utf8"),
  "typed.tsx": `import { map, toArray, type Stage } from "pipewright/runtime";
    const React = { createElement: (tag: string, _: unknown, ...children: unknown[]) => tag + children };
    const double: Stage<number, number> = (n) => n * 2;
    class Box { items = [1, 2] as number[] |> map(double) |> toArray |> [%, %.length]; }
    async function main() {
      const readers = [];
      for (const n of [1, 2]) n * 1 |> readers.push(await 0 || (() => %));
      new Box().items |> (async (v) => v) |> await |> <b>{%}</b> |> console.log(%, readers.map((r) => r()));
    }
    main();`,
  "flow.js": `// @flow
    const size = (text: string): number => text |> %.length;
    (("four": string) |> size: number) |> console.log;`,
  "throws.js": `const fail = () => { throw new Error("no"); };\n1\n  |> String\n  |> fail\n  |> String;`,
};

describe.each([
  [7, 20, "tests"],
  [8, 22, "tests/hosts/babel8"],
])("Babel %i on Node %i", (babel, node, host) => {
  const packages = ["core", ...PRESETS.map((name) => `preset-${name}`)].map(
    (name) => `@babel/${name}`,
  );
  const links = {
    ...Object.fromEntries(
      packages.map((name) => [name, path.join(root, host, "node_modules", name)]),
    ),
    "@pipewright/babel-plugin": path.join(root, "packages/babel-plugin"),
  };

  function build(files, names, env) {
    const project = createProject({ "package.json": {}, ...FILES, ...files }, [
      "pipewright",
      links,
    ]);
    const result = project.run(nodeBinary(node), ["compile.mjs", ...names], { env });
    expect(result.stdout).toBe(`Babel ${babel}\n`);
    return {
      project,
      result,
      run: (name) => project.node(["--enable-source-maps", `${name}.out.cjs`]),
    };
  }

  test.each([
    ["pipewright/babel", "development"],
    ["@pipewright/babel-plugin", "production"],
  ])("%s beside the presets, in %s", (plugin, BABEL_ENV) => {
    const config = {
      plugins: [plugin],
      presets: [
        ["@babel/preset-env", { targets: "ie 11", modules: "commonjs" }],
        "@babel/preset-typescript",
        ["@babel/preset-react", { runtime: "classic", development: false }],
      ],
      overrides: [{ test: "./flow.js", presets: ["@babel/preset-flow"] }],
    };
    const { project, result, run } = build(
      { "babel.config.json": config },
      ["typed.tsx", "flow.js", "throws.js"],
      { BABEL_ENV },
    );
    expect(result.stderr).toBe("");
    expect(run("typed.tsx").stdout).toBe("b2,4,2 [ 1, 2 ]\n");
    expect(run("flow.js").stdout).toBe("4\n");
    expect(run("throws.js").stderr).toMatch(/at Object\.<anonymous> \(.*throws\.js:4:/);
    expect(project.read("typed.tsx.out.cjs").includes('require("pipewright/runtime")')).toBe(
      BABEL_ENV === "development",
    );
  });

  test.each([
    [0, "1 |> String |> console.log(%)"],
    [1, "1 |> console.log(^^)"],
    [2, "1 >> String >> console.log"],
  ])("configuration %i of the docs", (nth, source) => {
    const files = {
      "babel.config.json": docFile("docs/tools/babel.md", "babel.config.json", nth),
      "a.js": source,
    };
    expect(build(files, ["a.js"]).run("a.js").stdout).toBe("1\n");
  });

  test("package.json's options apply, and an error has its place, frame and fix", () => {
    const files = {
      "package.json": { pipewright: { style: "hack" } },
      "babel.config.json": { plugins: ["pipewright/babel"] },
      "a.js": "1\n  |> String;",
    };
    const { result } = build(files, ["a.js"]);
    expect(result.status).toBe(1);
    expect(result.stderr).toContain(
      "a.js:2:6 PW003 This stage never uses %. Did you mean String(%)?",
    );
    expect(result.stderr).toContain("> 2 |   |> String;");
  });
});
