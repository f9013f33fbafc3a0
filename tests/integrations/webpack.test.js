const { docFile } = require("../support/docs");
const { ENTRY } = require("../typescript/hosts");
const { bundlerProject, expectSuccess, expectWorkingBundle, modeOf } = require("./bundler-project");
const { BROKEN, WARNED } = require("./sample-app");

const BUILD = `
  const config = { ...require("./webpack.config.cjs"), ...JSON.parse(process.argv[2]) };
  const compiler = require("webpack")(config, (error, stats) => {
    if (error) throw error;
    console.log(stats.toString("errors-warnings"));
    process.exitCode = Number(stats.hasErrors());
  });`;

describe.each([
  ["a plugin", 0],
  ["a loader", 1],
])("as %s", (_, nth) => {
  const projectWith = (files) =>
    bundlerProject({
      "build.cjs": BUILD,
      "webpack.config.cjs": docFile("docs/tools/bundlers.md", "webpack.config.cjs", nth),
      "tsconfig.json": { compilerOptions: { sourceMap: true, module: "preserve" } },
      // The loader's rule takes only TypeScript.
      ...(nth === 1 && {
        "src/shifts.ts": 'import { half } from "bits";\n`half ${half(8, 1)}` >> console.log;\n',
        "src/shifts.js": 'import "./shifts.ts";',
      }),
      ...files,
    });
  const build = (project, settings) => project.node(["build.cjs", JSON.stringify(settings)]);

  test.each(["development", "production"])("builds for %s", (mode) => {
    const project = projectWith();
    expectSuccess(build(project, { mode, optimization: { minimize: false } }));
    expectWorkingBundle(project, "dist/main.js");
    expect(modeOf(project, "dist/main.js")).toBe(mode);
  });

  test("an error gives its module, place and frame, and no stack", () => {
    const { status, stdout } = build(projectWith(BROKEN), { mode: "development" });
    expect(status).toBe(1);
    expect(stdout).toMatch(/ERROR in \.\/src\/total\.ts[^]*total\.ts:2:13 PW001[^]*> 2 \| "é"/);
    expect(stdout).not.toMatch(/^\s+at /m);
  });

  test("gives warnings, and its cache on disk follows package.json", () => {
    const project = projectWith(WARNED);
    const settings = { mode: "development", cache: { type: "filesystem" } };
    expect(build(project, settings).stdout).toMatch(/WARNING in .*[^]*:21:1 warning PW011/);
    project.write({ "package.json": { pipewright: { shiftPipes: true, mode: "production" } } });
    expectSuccess(build(project, settings));
    expect(modeOf(project, "dist/main.js")).toBe("production");
  });
});

test("a query is nothing special, and a file that is taken as data is left alone", () => {
  const project = bundlerProject({
    "build.cjs": BUILD,
    "webpack.config.cjs": `module.exports = {
      module: { rules: [
        { resourceQuery: /text/, type: "asset/source" },
        { resourceQuery: /loaded/, loader: "raw-loader" },
      ] },
      plugins: [require("pipewright/webpack")()],
    };`,
    "node_modules/raw-loader/index.js":
      "module.exports = (text) => `export default ${JSON.stringify(text)}`;",
    "src/index.js": ["url", "raw", "text", "loaded"]
      .map((query) => `import ${query} from "./p.js?${query}"; console.log(${query});`)
      .join("\n"),
    "src/p.js": "export default 1 |> % + 1",
  });
  expectSuccess(project.node(["build.cjs", '{ "mode": "development" }']));
  const text = "export default 1 |> % + 1";
  expect(project.node(["dist/main.js"]).stdout).toBe(`2\n2\n${text}\n${text}\n`);
});

test("ts-loader checks types through ts-patch", () => {
  const project = bundlerProject({
    "build.cjs": BUILD,
    "webpack.config.cjs": docFile("docs/tools/bundlers.md", "webpack.config.cjs", 2),
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "preserve", rootDir: "src", plugins: [ENTRY] },
      files: ["src/main.ts"],
    },
    "src/main.ts": `import { map, sum } from "pipewright/runtime";
      ["ab"] |> map((s) => s.length) |> sum |> console.log;`,
  });
  const build = () => project.node(["build.cjs", '{ "mode": "development" }']);
  expectSuccess(build());
  expect(project.node(["dist/main.js"]).stdout).toBe("2\n");
  project.write({ "src/main.ts": '"a"\n  |> Math.abs;' });
  expect(build().stdout).toMatch(/main\.ts\(2,6\)[^]*TS2345/);
});
