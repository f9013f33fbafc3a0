const { docFile } = require("../support/docs");
const { bundlerProject, expectSuccess, expectWorkingBundle, modeOf } = require("./bundler-project");
const { BROKEN, WARNED } = require("./sample-app");

function build(files, settings = "") {
  const script = docFile("docs/tools/bundlers.md", "build.mjs").replace(
    "bundle:",
    `${settings} bundle:`,
  );
  const project = bundlerProject({ "build.mjs": script, ...files });
  return { project, ...project.node(["build.mjs"]) };
}

test.each([
  ["", "development"],
  ["minify: true,", "production"],
  [`define: { "process.env.NODE_ENV": '"production"' },`, "production"],
  [`minify: true, define: { "process.env.NODE_ENV": '"development"' },`, "development"],
])("with `%s` it builds for %s", (settings, mode) => {
  const result = build({}, settings);
  expectSuccess(result);
  expectWorkingBundle(result.project, "dist/main.js");
  expect(modeOf(result.project, "dist/main.js")).toBe(mode);
});

test("keeps the loaders that the build has chosen", () => {
  const files = {
    "src/main.ts": 'import text from "./text.mjs";\nimport "./view.js";\nconsole.log(text);',
    "src/text.mjs": "1 |> f",
    "src/view.js": "const h = (tag) => tag;\n(<b />) |> console.log;",
  };
  const { project } = build(files, 'loader: { ".mjs": "text", ".js": "jsx" }, jsxFactory: "h",');
  expect(project.node(["dist/main.js"]).stdout).toBe("b\n1 |> f\n");
});

test("the longest extension picks the loader, and the loader picks the language", () => {
  const files = {
    "src/main.ts": `import text from "./a.snippet.js";
      import "./typed.js"; import "./old.es6"; import "./code.js.txt"; import "./view.ts";
      console.log(text);`,
    "src/a.snippet.js": "1 |> f",
    "src/typed.js": "<number>1 |> console.log;",
    "src/old.es6": "2 >> console.log;",
    "src/code.js.txt": "3 |> console.log;",
    "src/view.ts": "const h = (tag: string) => tag;\n(<b />) |> console.log;",
  };
  const loader = {
    ".snippet.js": "text",
    ".js": "ts",
    ".es6": "js",
    ".js.txt": "js",
    ".ts": "tsx",
  };
  const { project } = build(files, `loader: ${JSON.stringify(loader)}, jsxFactory: "h",`);
  expect(project.node(["dist/main.js"]).stdout).toBe("1\n2\n3\nb\n1 |> f\n");
});

test("errors and warnings have esbuild's place and frame", () => {
  const { status, stderr } = build(BROKEN);
  expect(status).toBe(1);
  expect(stderr).toMatch(/\[ERROR\] PW001 .* \[plugin pipewright\]\s+src\/total\.ts:2:13:/);
  expect(stderr).toMatch(/2 │ "é" \|> f \|> ;\n +╵ {13}\^/);
  expect(build(WARNED).stderr).toMatch(/\[WARNING\] PW011 .*\s+src\/total\.ts:21:0:/);
});
