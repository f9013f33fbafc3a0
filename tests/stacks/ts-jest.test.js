// ts-jest over ts-patch, in projects whose tsconfig has `isolatedModules`.
const { stripVTControlCharacters } = require("node:util");
const { docBlocks } = require("../support/docs");
const { installProject } = require("../support/install");
const { ENTRY } = require("../typescript/hosts");

const HOSTS = { jest: "30.5.2", "ts-jest": "29.4.15", "ts-patch": "3.3.0", typescript: "6.0.3" };

const DOCUMENTED = docBlocks("docs/tools/testing.md").find(({ text }) =>
  text.includes("ts-patch/compiler"),
).text;

const GOOD = `"use pipe";
import { expect, test } from "@jest/globals";
import { map, sum } from "pipewright/runtime";
const double = (n: number) => n * 2;
test("|>", () => { ["ab"] |> map((s) => s.length) |> sum |> expect(%).toBe(2); });
test(">>", () => { expect(5 >> double).toBe(10); });
`;

function runJest(module, config, bad) {
  const compilerOptions = { module, isolatedModules: true, rootDir: ".", plugins: [ENTRY] };
  const files = { "jest.config.cjs": config, "good.test.ts": GOOD, "bad.test.ts": bad };
  const project = installProject(
    { "package.json": {}, "tsconfig.json": { compilerOptions }, ...files },
    HOSTS,
  );
  const flags = ["-i", "--cacheDirectory", project.at(".cache")];
  return stripVTControlCharacters(project.bin("jest", flags).stderr);
}

test.each(["commonjs", "nodenext"])("the documented set-up compiles and checks %s", (module) => {
  const output = runJest(module, DOCUMENTED, '"a"\n  |> Math.abs;');
  expect(output).toContain("bad.test.ts:2:6 - error TS2345");
  expect(output).toMatch(/^Tests: +2 passed, 2 total/m);
  expect(output).not.toContain("WARN");
});

test("transpiling alone compiles pipelines, and reports their misuse", () => {
  const transform = { "\\.ts$": ["ts-jest", { compiler: "ts-patch/compiler" }] };
  const config = `module.exports = ${JSON.stringify({ transform })};`;
  const output = runJest("commonjs", config, "1\n  |> ;");
  expect(output).toMatch(/bad.test.ts:2:6 - error TS99\d+/);
  expect(output).toMatch(/^Tests: +2 passed, 2 total/m);
});
