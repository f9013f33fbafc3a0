const { docFile } = require("../support/docs");
const { bundlerProject, expectSuccess, expectWorkingBundle, modeOf } = require("./bundler-project");
const { BROKEN, WARNED } = require("./sample-app");

// The manual leaves out how a project finds its dependencies.
const RESOLVE = `{ name: "resolve", resolveId: (id) => /^[bp]/.test(id) ? new URL(import.meta.resolve(id)).pathname : null }`;
const config = docFile("docs/tools/bundlers.md", "rollup.config.mjs").replace(
  "plugins: [",
  `plugins: [${RESOLVE}, `,
);

function build(files, ...args) {
  const project = bundlerProject({ "rollup.config.mjs": config, ...files });
  return { project, ...project.bin("rollup", ["-c", ...args]) };
}

test.each(["development", "production"])("builds for %s", (mode) => {
  const result = build({}, "--environment", `NODE_ENV:${mode}`);
  expectSuccess(result);
  expectWorkingBundle(result.project, "dist/main.mjs");
  expect(modeOf(result.project, "dist/main.mjs")).toBe(mode);
});

test("runs first wherever it is listed, takes options and gives warnings", () => {
  const last = config.replace(
    "pipewright(), esbuild()",
    'esbuild(), pipewright({ mode: "production" })',
  );
  const result = build({ "rollup.config.mjs": last, ...WARNED });
  expectSuccess(result);
  expect(modeOf(result.project, "dist/main.mjs")).toBe("production");
  expect(result.stderr).toMatch(/\(!\) \[plugin pipewright\] src\/total\.ts \(21:0\): PW011/);
});

test("an error has Rollup's place and frame", () => {
  const { status, stderr } = build(BROKEN);
  expect(status).toBe(1);
  expect(stderr).toMatch(/\(plugin pipewright\).*src\/total\.ts \(2:12\): PW001/);
  expect(stderr).toContain('> 2 | "é" |> f |> ;');
});
