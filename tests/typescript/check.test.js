const fs = require("node:fs");
const { createProject } = require("../support/project");
const { CLI, lean, outcome, tsconfig, typeScriptProject } = require("./hosts");

describe.each([5, 6, 7])("TypeScript %i", (version) => {
  test("on standard code, check prints and exits as tsc does", () => {
    const project = typeScriptProject(version, {
      "tsconfig.json": lean(),
      "src/a.ts":
        "export const a: { b: { c: string } } = { b: { c: 1 } } as { b: { c: number } };\n",
      "src/b.ts": "export const b: { c: string } = {};\nb.d;\n",
    });
    expect(outcome(project.check())).toEqual(outcome(project.tsc(["--noEmit"])));
    expect(project.exists("dist")).toBe(false);
    expect(outcome(project.check(["--emit", "--pretty"]))).toEqual(
      outcome(project.tsc(["--pretty"])),
    );
    project.write({
      "tsconfig.json": lean({ inlineSourceMap: true, sourceMap: true, nope: 1 }),
    });
    expect(outcome(project.check())).toEqual(outcome(project.tsc(["--noEmit"])));
  });
});

test("finds the tsconfig as tsc does, needs no entry in it, and takes options as flags", () => {
  const project = typeScriptProject(7, {
    "tsconfig.json": tsconfig({ plugins: [], noEmit: true }),
    "src/é a.ts": "export const a: string = 1 >> String;\n",
  });
  expect(project.check(["--shift-pipes"], { cwd: project.at("src") }).status).toBe(0);
  expect(project.check(["-p", "."]).stdout).toMatch(/^src\/é a.ts\(1,31\): error TS99009/);
  expect(project.check(["-p", "tsconfig.json", "--shift-pipes", "--emit"]).status).toBe(0);
  expect(project.read("dist/é a.js")).toBe("export const a = String(1);\n");
  expect(outcome(project.check(["-p", "nope"]))).toEqual({
    status: 1,
    stdout: "error TS5058: The specified path does not exist: 'nope'.\n",
  });
  expect(project.check(["-p", "src"]).stdout).toContain("TS5057");
  expect(project.check(["--noEmit", "--shift-pipes"]).status).toBe(0);
  expect(project.check(["src/a.ts"]).stderr).toContain("check takes no files");
  project.write({ "package.json": '{ "type": "module", }' });
  expect(project.check().stdout).toMatch(/TS99032: .*package\.json.*Make it valid JSON/);
  fs.rmSync(project.at("tsconfig.json"));
  expect(project.check().stdout).toContain("TS5081");
});

test.each([
  [undefined, "npm install --save-dev typescript\n"],
  ["4.9.5", "has TypeScript 4.9.5. Run: npm install --save-dev typescript@6"],
  ["7.0.2", "has TypeScript 7.0.2. Run: npm install --save-dev typescript@7.1"],
])("with TypeScript %s, check says what to install", (version, advice) => {
  const installed = version && { "node_modules/typescript/package.json": { version } };
  const { status, stdout } = createProject({ "tsconfig.json": {}, ...installed }, []).node([
    CLI,
    "check",
  ]);
  expect(stdout).toContain(advice);
  expect(status).toBe(1);
});

test("the transformer says what to install, and what its entry lacks", () => {
  const transformer = require("pipewright/ts");
  const under = (version) => () => transformer({}, {}, {}, { ts: { version } });
  expect(under("4.9.5")).toThrow("npm install --save-dev typescript@6");
  expect(under("7.1.2")).toThrow('Use "pipewright check --emit"');
  const project = typeScriptProject(6, {
    "tsconfig.json": tsconfig({ plugins: [{ transform: "pipewright/ts" }] }),
    "src/a.ts": "1 |> String;\n",
  });
  expect(project.tspc().stderr).toContain('Add "transformProgram": true');
});
